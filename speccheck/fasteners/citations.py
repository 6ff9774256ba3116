"""References to standards, as documents of many countries write them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from speccheck.quantities.notation import tidy

_ALSO_WORDS = ("AS", "IS", "SS", "NS", "DS")  # alone: "as ISO 4032", and SS for stainless steel
# The bodies that publish an ISO or EN text under their own prefix, as in "DIN EN ISO 4032" and "KS B ISO 898-2".
_ADOPTER = (
    r"(?:DIN|BS|NF|UNI|UNE|SN|SFS|NEN|NBN|NP|PN|[CČ]SN|STN|MSZ|SR|SIST|HRN|SRPS|ELOT|EVS|LVS|LST|BDS|БДС|(?:OE|[OÖ])NORM"
    r"|TSE?|KS(?: ?B)?|JIS|CNS|TCVN|SNI|SANS|ABNT|NBR|IRAM|NTC|NZS|(?:GOST|ГОСТ)(?: ?[RР])?|DSTU|ДСТУ|СТБ|EN|ЕН"
    rf"|(?:{'|'.join(_ALSO_WORDS)})(?=[/-]| EN))"
)
_NUMBERS = {
    "ISO(?:/TR)?|ИСО|DIN|PAES|VDI|UNI": r"\d{3,6}|\d\d(?![.,]\d)",  # the 10 of "ISO 10.9" is a class
    "EN|BS|IS|CNS|TCVN|NBR": r"\d{4,6}",
    "AS(?:/NZS)?": r"\d{4}\.\d",
    "GB(?: ?/? ?T)?|(?:GOST|ГОСТ)(?: ?[RР])?": r"\d{2,6}(?:\.\d{1,2})?",
    "ASTM|ASME|ANSI|SAE|JIS": r"[A-L][ -]?\d{1,4}(?:\.\d+){0,3}M?",
    "KS": r"B[ -]?\d{4}",
    "NF": r"E ?\d\d[ -]\d{3}",
    "[CČ]SN|STN": r"02 ?\d{4}",
    r"PN(?:[ -]?\d\d)?[ /-]{0,2}M": r"\d{5}",
}
_CITATION = re.compile(
    rf"(?<![A-ZА-Я])(?P<adopter>(?:{_ADOPTER}[ /_-]{{0,3}}){{1,4}}(?=ISO|ИСО|EN[ -]?\d|NBR))?(?:"
    + "|".join(rf"({bodies})(?: - |[ _.:-])?({number})" for bodies, number in _NUMBERS.items())
    + r")(?!\d)(?:(?: ?[-/] ?|(?:,? | ?(?P<bracket>\() ?)?(?:PARTE?|PARTIE|PT|TEIL)[ .-]{0,3}|(?<=898)\.)"
    r"(?P<part>\d{1,2}|(?<=[T -])(?:III|VI|VIII)\b)(?!\d|[.,]\d)(?(bracket) ?\)))?"
    r"(?:(?: ?[:(/-] ?|,? (?:EDITION |AUSGABE )?)(?P<year>(?:19|20)\d\d)(?:-\d\d)?\b)?"
)
_ROMAN_PARTS = {"III": "3", "VI": "6", "VIII": "8"}  # of IS 1364 and IS 1367
# The standard after one of these is only compared with, and not claimed.
COMPARISON = (
    r"(?i)(?<!\w)(?:replac(?:es|ing|ed by|ement for)|supersede(?:s|d by)|former(?:ly)?|previously|was|similar(?: to)?"
    r"|comparable to|ersetzt(?: durch)?|ersatz für|früher|ehemals|vormals|ähnl(?:ich|\.))(?!\w)[: ]*"
)
_BODY_SPELLINGS = {
    r"ИСО": "ISO",
    r"GB.*": "GB/T",
    r"GOST|ГОСТ": "GOST",
    r"(?:GOST|ГОСТ) ?[RР]": "GOST R",
    r"AS/NZS": "AS",
    r"ČSN": "CSN",
    r"PN.*": "PN-M",
}


class Citation(NamedTuple):
    name: str  # such as "ISO 898-2"
    year: str | None = None
    adopter: str | None = None  # the prefix of a national edition, such as "DIN EN"

    def __str__(self) -> str:
        return f"{self.name}:{self.year}" if self.year else self.name

    @property
    def written(self) -> str:
        """With its national prefix. Reading this again gives the same citation."""
        joint = "-" if self.adopter in _ALSO_WORDS else " "
        return f"{self.adopter}{joint}{self}" if self.adopter else str(self)


def find_citations(text: str) -> tuple[Citation, ...]:
    """Each standard that a text cites, once.

    >>> find_citations("DIN EN ISO 898-2:2012-08")
    (Citation(name='ISO 898-2', year='2012', adopter='DIN EN'),)
    """
    found: dict[str, Citation] = {}
    for piece in split_citations(text):
        if isinstance(piece, Citation):
            found.setdefault(str(piece), piece)
    return tuple(found.values())


def split_citations(text: str) -> Iterator[str | Citation]:
    """A text in upper case, cut into its citations and what stands round them."""
    plain = tidy(text).upper()
    end = 0
    for found in _CITATION.finditer(plain):
        yield plain[end : found.start()]
        yield _citation(found)
        end = found.end()
    yield plain[end:]


def _citation(found: re.Match[str]) -> Citation:
    body, number, *_ = filter(None, found.groups()[1:])
    body = next((usual for spelt, usual in _BODY_SPELLINGS.items() if re.fullmatch(spelt, body)), body)
    part = f"-{_ROMAN_PARTS.get(found['part'], found['part'])}" if found["part"] else ""
    number = re.sub(r"[ -]", "", number)
    if body == "NF":
        number = f"{number[:3]}-{number[3:]}"
    return Citation(f"{body} {number}{part}", found["year"], (found["adopter"] or "").strip(" /_-") or None)


def parse_citations(text: str) -> tuple[Citation, ...]:
    """As `find_citations`, for a field that must cite something. A company's own standard is kept as it is written."""
    return find_citations(text) or (Citation(tidy(text)),)
