"""What a heading or a row's label says: of what, in which role, and in which unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from speccheck.fasteners.field_set import BUILT_IN_FIELDS
from speccheck.fasteners.fields import Measured
from speccheck.quantities.hardness import find_scale
from speccheck.quantities.notation import tidy, without_footnote
from speccheck.quantities.units import FORCE, find_unit
from speccheck.readers.stage3_roles.label_units import split_unit
from speccheck.readers.stage3_roles.shapes import (
    CODE,
    THREAD,
    SizeRange,
    describes,
    is_citation,
    size_range,
    without_citations,
)
from speccheck.readers.stage3_roles.symbols import symbol_of
from speccheck.readers.vocabulary import Hit, is_syllable, says_only, scan

MEASURED = frozenset(name for name, kind in BUILT_IN_FIELDS.by_type[None].items() if isinstance(kind, Measured))
COUNTS = ("sample_size", "accepted_count", "rejected_count")
TESTS = ("test", "defect")
# Fields that built-in packs declare. In a run without the pack, each is one more test.
OF_PACKS = ("coating_thickness", "flange_diameter", "flange_thickness", "thread_height", "prevailing_torque")
# Where a label names several things, it is about the one that stands first here: "thread gauge" is a test.
_RANKS = (
    ("method",),
    OF_PACKS,
    TESTS,
    (*sorted(MEASURED - {"length", "hold_time"}), "proof_result", "hold_time", "length"),
    ("pitch", "thread_tolerance", "heat_treatment", "manufacturer_mark", "marking", "bolt_class", "free_cutting"),
    ("sample_size", "heat", "lot", "order", "certificate"),
    ("admin",),
    ("id", "thread", "property_class", "material", "coating", "product_standard", "standard", "designation"),
    ("supplier", "date", "quantity", "parent", "mates_with", "style", "condition", "level", "position", "remark"),
    ("name", "component", "product", "item", "type", "characteristic", "sample", "unit", "total", "analysis"),
    ("accepted_count", "rejected_count"),
)
_RANK = {subject: rank for rank, subject in enumerate(subject for group in _RANKS for subject in group)}
_ROLES = ("limit", "result", "value", "judgement")
_SIDES = ("plus", "minus", "tolerance", "mean", "min", "max", "nominal")
_OF_ANOTHER_THING = {"other_object", "coating", "material", "thread", "admin"}
_OF_A_DESCRIPTION = {"style", "property_class", "thread", "material", "coating", "type", "standard"}
_IN_A_LABEL = (*_RANK, *_ROLES, *_SIDES, "filler", "number", "other_object")
_LITTLE_WORD = 2  # letters, as in "de"
_LONGEST = 160
_SEGMENT_END = re.compile(r"\s/|/\s|(?<=[^\W\d]{3})/(?=[^\W\d]{3})|\|")
_FORM_CODE = re.compile(r"^[A-DZ]\d\d(?:[-/ ]+[A-DZ]\d\d)?\s+(?=\w)")  # EN 10168 numbers a certificate's boxes
_HOW_LONG = re.compile(r"(?<![\w.,])\d\d ?(?:s|secs?|с|秒|초)\b")  # as in "Proof load (held 15 s)"
_NUMBERING = re.compile(
    r"^(?:\d{1,2}(?:\.\d)?|[A-H]|[IVX]{1,4}|[一二三四五六七八九])(?:[.)、] +|[)、]|\.(?=[^\W\d]{2}))(?=[^\W\d]\w)"
)
_PIECE = re.compile(r"(?<![^\s(])(?:[XxNnSMV#№]|(?i:n[or])\.?|#\.)? ?[1-9]\d?\.?(?![^\s)])")
_PIECE_LETTER = re.compile(r"\s[A-H]$")  # "Piece A"
_DEVIATION = re.compile(r"(?i)^(?:([+-]) ?tol\w*\.?|tol\w*\.? ?\(?([+-])\)?)$")
_CLASS = re.compile(r"[ .:]*(\d{1,2}(?:[.,]\d)?)(?![\d.,]|[A-Z]\d)")
_CYRILLIC_LOOKALIKES = str.maketrans("СРВМАТНоа", "CPBMATHoa")


class Label(NamedTuple):
    text: str = ""
    subjects: tuple[str, ...] = ()  # fields, or entries of the vocabulary; the cells choose among several
    role: str | None = None
    side: str | None = None
    unit: str | None = None
    symbol: str | None = None  # a drawing's letter or an element, which the neighbours give a subject
    is_piece: bool = False  # one of several numbered results
    is_known: bool = False  # it has no word that is not understood
    is_exact: bool = False  # a field's own name, or mapped by the user
    names: tuple[tuple[str, str], ...] = ()  # which part it is about, as in "Class 8"
    sizes: SizeRange | None = None
    is_declared: bool = False  # its subject is a field of a pack
    stem: str = ""  # of a heading in several cells, the one that the others only qualify: what a user would map

    @property
    def subject(self) -> str | None:
        return self.subjects[0] if self.subjects else None

    @property
    def says_something(self) -> bool:
        return bool(self.is_known or self.subjects or self.role or self.side)

    @property
    def only_qualifies(self) -> bool:
        """As 'max' and '[mm]' do, which need another label to say of what."""
        return self.is_known and not self.subjects and not self.symbol

    def about(self, subject: str | None) -> "Label":
        return self._replace(subjects=(subject,) if subject else (), symbol=None)

    def taken_as(self, subject: str) -> "Label":
        """For a column whose cells show what it is, whatever its heading says."""
        return Label(
            self.text or subject, (subject,), is_known=True, is_exact=self.is_exact and self.subject == subject
        )


NO_LABEL = Label(is_known=True)


@dataclass
class _Segment:
    """The words of one language in a label."""

    hits: list[Hit] = field(default_factory=list)
    outcome: list[Hit] = field(default_factory=list)  # as in "load held"
    others: int = 0

    @property
    def unknown(self) -> int:
        return self.others + (0 if any(hit.means("proof_load") for hit in self.hits) else len(self.outcome))

    def subjects(self) -> list[str]:
        named = [_subjects_of(hit) for hit in self.hits]
        certain = {found[0] for hit, found in zip(self.hits, named, strict=True) if found and _is_only_subject(hit)}
        all_named = {subject for found in named for subject in found}
        if certain & MEASURED and (_OF_ANOTHER_THING & certain or any(map(_is_another_object, self.hits))):
            return ["test"]
        if "proof_load" in certain and any(hit.means("denial") for hit in self.outcome):
            return ["proof_load"]  # "without stripping"
        if (counted := certain & {*COUNTS[1:]}) and certain - counted <= {"quantity", "sample", "sample_size"}:
            return sorted(counted, reverse=True)  # "defective pieces"
        if "date" in certain and len(certain) > 1:
            return ["admin"]
        if len(certain) > 1 and certain <= MEASURED:  # a group's heading stands before its own
            return next(found for found in reversed(named) if found)
        if "property_class" in certain and certain & {"material", "coating"}:
            all_named.discard("property_class")
        return sorted(all_named, key=lambda subject: (subject not in certain, _RANK[subject]))


def _subjects_of(hit: Hit) -> list[str]:
    return sorted(hit.meanings & _RANK.keys(), key=_RANK.__getitem__)


def _is_only_subject(hit: Hit) -> bool:
    return not hit.means("filler", *_ROLES, *_SIDES, "number")


def _is_another_object(hit: Hit) -> bool:
    return hit.means("other_object") and not hit.means("filler")


@lru_cache(maxsize=1 << 14)
def read_label(text: str) -> Label:
    """
    >>> label = read_label("对边 Width across flats s, max. (mm)")
    >>> label.subject, label.side, label.unit
    ('across_flats', 'max', 'mm')
    """
    if len(text) > _LONGEST:
        return Label(text)
    plain = (
        "\n".join(map(tidy, without_footnote(text.replace("mm²", "mm2")).splitlines()))
        .replace("N°", "No")
        .replace("n°", "no")
    )
    if sizes := size_range(plain):
        return Label(text, is_known=True, sizes=sizes)
    if deviation := _DEVIATION.match(plain):
        return Label(text, side="plus" if "+" in deviation.groups() else "minus", is_known=True)
    plain, unit = split_unit(_NUMBERING.sub("", _FORM_CODE.sub("", _HOW_LONG.sub("", plain))))
    cited = plain != (own := without_citations(plain))
    plain, names = split_names(own)
    label = _read_words(text, plain, unit)._replace(names=names)
    if _is_a_value(label, plain, cited):
        return Label(text, names=names)
    if unit and label.subject in ("lot", "heat") and (found := find_unit(unit)) and found.dimension == FORCE:
        label = label.about("proof_load")  # the French "charge"
    if cited and label.is_known and not (label.subjects or label.role or label.symbol):
        label = label._replace(role="limit")  # a column headed by a standard holds its limits
    if unit and find_scale(unit) and label.is_known and label.subject in (None, "analysis", "sample"):
        label = label.about("hardness")
    return label


def _is_a_value(label: Label, plain: str, cites: bool) -> bool:
    """A reference number or a part's description, though it has words of a label."""
    if label.role:
        return False
    if (
        re.search(r"(?<![\d.,])(?!10+\b)\d{4}", plain)
        and not label.side
        and {*MEASURED, *TESTS}.isdisjoint(label.subjects)
    ):
        return True
    is_named = cites or label.names or (label.subjects and re.search(r"\d", plain))
    is_of_a_test = label.is_known and not label.names and not {*MEASURED, *TESTS, *COUNTS}.isdisjoint(label.subjects)
    may_describe = set(label.subjects) <= _OF_A_DESCRIPTION or (cites and not is_of_a_test)
    return bool(is_named and may_describe) and not is_citation(label.text) and describes(label.text)


def split_names(text: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    """Takes out the thread, class, lot or heat that a heading is about."""
    names = []
    for word in re.findall(r"(?<![\w-])\(?[MМ]\d[^\s/]*", text):
        if THREAD.fullmatch(word) and not re.fullmatch(r"M[1-2]", word):
            names.append(("thread", word))
            text = text.replace(word, " ")
    for hit in reversed(scan(text)):
        rest = text[hit.end :]
        if hit.means("property_class") and (found := _CLASS.match(rest)):
            names.append(("property_class", found[1]))
        elif hit.means("lot", "heat") and (found := re.match(r"[ .:#-]*([\w/-]*\d[\w/-]*)", rest)):
            names.append(("lot" if hit.means("lot") else "heat", found[1]))
        else:
            continue
        text = text[: hit.start] + " " + rest[found.end() :]
    return text, tuple(names)


def _read_words(text: str, plain: str, unit: str | None) -> Label:
    plain, symbol = _split_symbol(plain)
    plain, pieces = _PIECE.subn(" ", plain) if not re.search(r"0[.,]2", plain) else (plain, 0)
    segments = _segments(plain)
    hits = [hit for segment in segments for hit in segment.hits]
    meanings = {meaning for hit in hits for meaning in hit.meanings}
    subjects, is_sure = _subjects(segments)
    if "sample" in subjects and _PIECE_LETTER.search(text):
        subjects, symbol, pieces = ["sample"], None, 1
    if len(subjects) > 1 and "filler" in meanings and len(hits) > 1:  # the "dimension" of "dimension s"
        subjects = [s for s in subjects if any(hit.means(s) and not hit.means("filler") for hit in hits)] or subjects
    if symbol and all(hit.means("filler", "analysis", "characteristic") for hit in hits if hit.means(*subjects)):
        subjects = []
    if "number" in meanings and not subjects and not symbol and not meanings & {*_ROLES, *_SIDES}:
        subjects = ["item"] if is_sure else ["admin"]
    role = next((role for role in _ROLES if role in meanings), None)
    side = next((side for side in _SIDES if side in meanings), None)
    if {"min", "max"} <= meanings and not any({"min", "max"} <= hit.meanings for hit in hits):
        side = None  # "Min - Max" heads a range
    is_known = is_sure and bool(hits or unit or symbol or pieces or not plain.strip(" ()[]:,-/\n"))
    return Label(text, tuple(subjects), role, side, unit, symbol, bool(pieces), is_known)


def _split_symbol(text: str) -> tuple[str, str | None]:
    """Takes out a drawing's letter or an element's, unless it belongs to a phrase such as 'A/F'."""
    text = re.sub(r"(?<=\w{3}) ?[(\[]s[)\]]", " ", text)  # seconds
    phrases = [hit for hit in scan(text) if len(hit.text) > 2 and (_subjects_of(hit) or _is_phrase(hit))]
    words = list(re.finditer(r"[A-Za-zβθø⌀ØСРВМАТНоа]+(?: ?0[.,]2|\d|')?(?![^\W\d_\u3040-\ud7af])", text))
    for word in reversed(words):
        if (word.start() and text[word.start() - 1].isalpha() and not is_syllable(text[word.start() - 1])) or any(
            hit.start <= word.start() < hit.end for hit in phrases
        ):
            continue
        letters = word[0].translate(_CYRILLIC_LOOKALIKES)
        head, side = (letters[:-3], letters[-3:]) if letters.lower().endswith(("min", "max")) else (letters, "")
        is_little_word = len(words) > 2 and word is not words[-1] and word is not words[0]
        if not is_little_word and (symbol := symbol_of(head)):
            return f"{text[: word.start()]} {side} {text[word.end() :]}", symbol
    return text, None


def _is_phrase(hit: Hit) -> bool:
    return " " in hit.text and hit.means(*_ROLES, *_SIDES)


def _segments(text: str) -> list[_Segment]:
    ends = [found.start() for found in _SEGMENT_END.finditer(text)]
    segments, script = [_Segment()], None
    for hit in _label_words(text):
        if not (hit.is_word or hit.meanings):
            continue
        own_script = is_syllable(hit.text), "\u0400" <= hit.text[0] <= "\u04ff"
        if script not in (None, own_script) or (ends and ends[0] < hit.start):
            segments.append(_Segment())
        script, ends = own_script, [end for end in ends if end >= hit.end]
        if hit.means(*_IN_A_LABEL):
            segments[-1].hits.append(hit)
        elif hit.means("good", "denial", "done") and (len(hit.text) > _LITTLE_WORD or is_syllable(hit.text)):
            segments[-1].outcome.append(hit)
        elif is_syllable(hit.text) or len(hit.text) > (_LITTLE_WORD if hit.meanings or hit.text.islower() else 1):
            segments[-1].others += 1
    return segments


def _label_words(text: str) -> Iterator[Hit]:
    """A phrase that belongs to sentences, such as 'test results', is read word by word."""
    for hit in scan(text):
        if hit.means(*_IN_A_LABEL) or " " not in hit.text:
            yield hit
        else:
            yield from (own._replace(start=hit.start, end=hit.end) for word in hit.text.split() for own in scan(word))


def _subjects(segments: list[_Segment]) -> tuple[list[str], bool]:
    """What the label may be about, and whether one language says so with no unknown word."""
    named = [(segment.subjects(), not segment.unknown) for segment in segments]
    named = [(subjects, is_sure) for subjects, is_sure in named if subjects]
    if not named:
        return [], not any(each.unknown for each in segments) or any(
            each.hits and not each.unknown for each in segments
        )
    sure = [subjects for subjects, is_sure in named if is_sure] or [subjects for subjects, _ in named]
    shared = [subject for subject in sure[-1] if all(subject in others for others in sure)]
    firsts = {subjects[0] for subjects in sure}
    if not shared and len(firsts & MEASURED - {"proof_stress"}) > 1:
        return [], False  # clues that conflict decide nothing
    others = sorted(
        {subject for subjects in sure for subject in subjects} - {*shared}, key=lambda s: (s not in firsts, _RANK[s])
    )
    return shared + others, any(is_sure for _, is_sure in named)


def may_be_label(text: str) -> bool:
    """Turns values and part numbers away cheaply."""
    return (
        bool(text)
        and len(text) <= _LONGEST
        and not CODE.fullmatch(text)
        and not re.fullmatch(r"(?![×*] ?10|1/10)[\d\W]{3,}", text)
    )


def caption_in(text: str) -> Label:
    """What a line above a table says of all of it: 'Proof load test', 'Dimensions (inch)', 'Analysis x1000'."""
    if len(text) > _LONGEST:
        return NO_LABEL
    rest, unit = split_unit(tidy(text))
    named = {
        subject for hit in scan(rest) for subject in hit.meanings & {*MEASURED, "analysis", "proof_result", "test"}
    }
    named = {"proof_load" if subject == "proof_result" else subject for subject in named}
    role = "limit" if says_only(rest.strip(" :"), "limit") else None
    return Label(text, tuple(named) if len(named) == 1 else (), role, unit=unit, is_known=True)
