"""Property classes, the marks that show them, and the materials that they imply."""

import re
from functools import lru_cache
from typing import NamedTuple

from speccheck.fasteners.designations.materials import find_traits, traits_in
from speccheck.fasteners.designations.strength import stainless_grade
from speccheck.fasteners.designations.vocabulary import fold
from speccheck.quantities.notation import tidy

UNMARKED = "none"

_LONGEST_NAME = 200
_PREFIX = re.compile(
    r"^(?:(?:property class|festigkeitsklasse|classe?|clase|klass?[ae]|grade|cl|kl|gr|fk|pc)[ .:-]*)+", re.IGNORECASE
)
_BARRED = re.compile(r"[|Il] ?(\d{1,2}) ?[|Il]")
_STEEL_CLASS = re.compile(r"(?<![\w.])(?:\|\d{1,2}\||\d{1,2}(?:\.\d)?)(?![\w.])")
_NO_MARK = {"none", "no", "false", "unmarked", "not marked", "absent", "missing", "keine", "ohne", "nein", "fehlt"}
_CLASS = re.compile(r"(\d{1,2}|0\d\d(?=\.[1-9]))(?:\.([1-9])?0*)?")  # a spreadsheet may write 8.0 or 8.80
_STAINLESS_CLASS = re.compile(r"\b[acfd][1-68]l?-(?:0?[2-8][05]|100|110)\b")  # ISO 3506
_STAINLESS_SYMBOL = re.compile(r"(?<![a-z\d])([acfd]\d)l?(?:[ /_-]{0,3}(\d{2,3}))?p?(?![a-z\d])")
_THIN_STAINLESS_CLASS = re.compile(r"0[2-5][05]")
_CORROSIVITY = re.compile(r"\bC[1-5]\b(?!-\d)", re.IGNORECASE)  # ISO 12944; C1 to C4 are also stainless grades
_NON_FERROUS_CLASS = re.compile(r"\b(?:cu[1-7]|al[1-6])\b")  # ISO 8839


def parse_class(text: str) -> str:
    """A class in its usual spelling. Whether it exists is for a pack to say."""
    name = _PREFIX.sub("", tidy(text)).replace(",", ".")
    if barred := _BARRED.fullmatch(name):
        return f"|{barred[1]}|"
    if figures := _CLASS.fullmatch(name):
        return ".".join(filter(None, figures.groups()))
    if _THIN_STAINLESS_CLASS.fullmatch(name):  # the material gives the grade
        return name
    if len(name.upper()) <= _LONGEST_NAME and material_family(name) != "steel":
        return name.upper()
    raise ValueError("is not one property class such as 8, 04, 10.9 or A2-70")


def parse_mark(text: str) -> str:
    """A mark as it is written, or UNMARKED where the document says that there is none."""
    mark = tidy(text)
    return UNMARKED if mark.lower() in _NO_MARK else mark


def marked_class(marking: str) -> str | None:
    """The class that a marking such as 'XY 8' shows; None where it shows no one class in figures."""
    if marking == UNMARKED:
        return UNMARKED
    shown = set(_STEEL_CLASS.findall(_BARRED.sub(r"|\1|", marking.replace(",", "."))))
    return shown.pop() if len(shown) == 1 else None


class StainlessSymbol(NamedTuple):
    grade: str | None
    property_class: str | None


@lru_cache(maxsize=1024)
def stainless_symbol(text: str) -> StainlessSymbol:
    """The ISO 3506 grade and class in a text, whether or not they exist.

    >>> stainless_symbol("XY A4L-80"), stainless_symbol("A2"), stainless_symbol("8.8")  # doctest: +ELLIPSIS
    (StainlessSymbol(grade='A4', property_class='80'), ...(grade='A2', property_class=None), ...(grade=None, ...))
    """
    folded = fold(text[:_LONGEST_NAME]).replace("а", "a")  # Cyrillic
    found = _STAINLESS_SYMBOL.search(folded) if material_family(text) == "stainless" else None
    return StainlessSymbol(found[1].upper(), found[2]) if found else StainlessSymbol(None, None)


def with_stainless_grade(property_class: str, material: str) -> str | None:
    """The class A2-70, where a document gives 70 as the class and A2 as the material."""
    grade = stainless_symbol(material).grade
    return f"{grade}-{property_class}" if grade and re.fullmatch(r"0?[2-9][05]|1[01]0", property_class) else None


@lru_cache(maxsize=1024)
def material_family(text: str) -> str:
    """stainless, non-ferrous, plastic or other where a material or a class says so, else steel.

    Steel that is named beside another material, as in 'steel, nylon insert', is what the part is made of.
    """
    if _CLASS.fullmatch(text):  # the usual case needs no vocabulary
        return "steel"
    folded = fold(text[:_LONGEST_NAME])
    named = {value for name, value in find_traits(folded, is_material=True) if name == "material"}
    if "stainless steel" in named or stainless_grade(folded)[0] or _STAINLESS_CLASS.search(folded):
        return "stainless"
    if "steel" in named or not (named or _NON_FERROUS_CLASS.search(folded)):
        return "steel"
    if named & {"cast iron", "ceramic"}:
        return "other"
    return "plastic" if named == {"plastic"} else "non-ferrous"


@lru_cache(maxsize=1024)
def finish_says_stainless(finish: str) -> bool:
    """Beside a coating's name, a code such as A2 is the coating's.

    >>> finish_says_stainless("A4-70, plain"), finish_says_stainless("Zinc A2"), finish_says_stainless("C4")
    (True, False, False)
    """
    traits = traits_in(finish)
    if any(name == "coating" for name, _ in traits):
        return ("material", "stainless steel") in traits
    return material_family(_CORROSIVITY.sub(" ", finish)) == "stainless"
