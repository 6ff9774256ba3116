"""The kinds of field. Each reads its own text."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from speccheck.fasteners.records import Written
from speccheck.quantities.display import STATED_DIGITS, show_span
from speccheck.quantities.hardness import VICKERS
from speccheck.quantities.notation import tidy
from speccheck.quantities.span import Span
from speccheck.quantities.units import HARDNESS, LENGTH, NUMBER, Unit, find_unit, symbol_of
from speccheck.quantities.values import Measure, parse_value

_PLAIN = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,9})?").fullmatch
_PLAIN_WHATEVER_THE_MARK = re.compile(r"(?![1-9][0-9]{0,2}\.[0-9]{3}$)[0-9]{1,9}(?:\.[0-9]{1,9})?").fullmatch


@dataclass(frozen=True, eq=False)
class Field:
    """Free text, such as a coating. The other kinds build on this one."""

    label: str
    headers: tuple[str, ...] = field(default=(), kw_only=True)  # what else a column or a key may call it

    def read(self, written: Written) -> object:
        """The field's value. A ValueError's message goes on from the text: "'74.2' needs a unit"."""
        return written.text.strip()


@dataclass(frozen=True, eq=False)
class Identifier(Field):
    """Free text that names a part or its paper, such as a lot. Two documents may give it differently."""


@dataclass(frozen=True, eq=False)
class Measured(Field):
    """A number, a range, a one-sided limit or a list, with a unit."""

    measure: Measure
    unit: str | None = None  # as it was declared, where that is not the base unit; a bare figure is in it

    def read(self, written: Written) -> Span:
        unit = written.unit or (None if self.measure.needs_unit else self.unit)
        return _parse_value(written.text, self.measure, unit, written.decimal_mark)

    def show(self, low: float | None, high: float | None, digits: int = STATED_DIGITS) -> str:
        """Figures in base units, in the unit of the declaration: a film is 8 µm thick, not 0.008 mm."""
        unit = find_unit(self.unit) if self.unit and self.measure.dimension == LENGTH else None
        if unit is None:
            return show_span(low, high, symbol_of(self.measure.dimension), digits)
        return show_span(_in(unit, low), _in(unit, high), "µm" if self.unit == "um" else str(self.unit), digits)


@dataclass(frozen=True, eq=False)
class InOwnUnit(Measured):
    """A figure in a unit that only its pack knows, such as hours of salt spray. It is never converted."""

    def read(self, written: Written) -> Span:
        own = re.compile(rf"(?<![^\W\d]){re.escape(str(self.unit))}(?!\w)", re.IGNORECASE)
        figures, stated = own.subn("", tidy(written.text))
        wrong_header = written.unit and not stated and not own.fullmatch(tidy(written.unit))
        if wrong_header or (self.measure.needs_unit and not stated and not written.unit):
            raise ValueError(f"must be in {self.unit}")
        try:
            return _parse_value(figures, _as_number(self.measure), None, written.decimal_mark)
        except ValueError as cause:
            raise ValueError(f"{cause}; give it in {self.unit}") from None


@dataclass(frozen=True, eq=False)
class Choice(Field):
    """One of a few values, each with its spellings in lower case."""

    spellings: Mapping[Any, tuple[str, ...]]

    def read(self, written: Written) -> object:
        return _choose(self, written.text)


@dataclass(frozen=True, eq=False)
class Parsed(Field):
    """Text with a grammar of its own."""

    parse: Callable[[str], object]

    def read(self, written: Written) -> object:
        return _parse(self, written.text)


@lru_cache(maxsize=1 << 16)  # a large table repeats few distinct texts
def _parse_value(text: str, measure: Measure, unit: str | None, decimal_mark: str | None) -> Span:
    """Most of a large table is plain figures. The full parser takes twenty times as long over one."""
    is_plain = _PLAIN if decimal_mark == "." else _PLAIN_WHATEVER_THE_MARK
    if is_plain(text) and (reading := _how_to_read(measure, unit)):
        to_base, scale, least, most = reading
        if least <= (figure := to_base(float(text))) <= most:
            return Span(figure, figure, scale, scale)
    return parse_value(text, measure, unit, decimal_mark)


@lru_cache(maxsize=1024)
def _how_to_read(
    measure: Measure, spelling: str | None
) -> tuple[Callable[[float], float], str | None, float, float] | None:
    """For a plain figure: its conversion, its scale and what is possible. None leaves it to the full parser."""
    if measure.dimension == HARDNESS:
        return (float, VICKERS, *measure.possible) if spelling == VICKERS else None
    if spelling is None:
        return None if measure.needs_unit else (float, None, *measure.possible)
    unit = find_unit(spelling)
    return (unit.to_base, None, *measure.possible) if unit and unit.dimension == measure.dimension else None


def _in(unit: Unit, figure: float | None) -> float | None:
    return None if figure is None else figure / unit.factor


@lru_cache(maxsize=64)
def _as_number(measure: Measure) -> Measure:
    return Measure(NUMBER, measure.possible)


@lru_cache(maxsize=1024)
def _choose(choice: Choice, text: str) -> object:
    spelling = tidy(text).lower()
    for value, spellings in choice.spellings.items():
        if spelling in spellings:
            return value
    raise ValueError(f"is not one of {', '.join(spellings[0] for spellings in choice.spellings.values())}")


@lru_cache(maxsize=4096)
def _parse(parsed: Parsed, text: str) -> object:
    return parsed.parse(text)
