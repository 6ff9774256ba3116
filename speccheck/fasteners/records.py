"""A part as a document states it, before any text is given a meaning."""

from dataclasses import dataclass, field
from typing import NamedTuple

from speccheck.result import Area as Area
from speccheck.result import Source

# Where one of these is doubted in a picture, its likeliest reading is used, but no failure rests on it.
CHOOSING_LIMITS = frozenset({
    "designation", "type", "thread", "property_class", "style", "standard", "product_standard", "heat_treatment",
})  # fmt: skip


@dataclass(slots=True)
class Written:
    """One value as written, and where it stood.

    `text` is in the notation that `quantities` reads: two cells or a {min, max} mapping are joined as `a..b`, one
    of them alone is `>= a` or `<= b`, and a list is `[a; b]`. `unit` and `decimal_mark` are what the value's header,
    column or file says of it.
    """

    text: str
    file: str
    line: int | None = None  # or the row of a sheet
    column: str | None = None  # a spreadsheet's letter; two, as in "H:I", for a value joined from several cells
    sheet: str | None = None
    page: int | None = None
    unit: str | None = None
    decimal_mark: str | None = None
    area: Area | None = None
    scanned: bool | None = None  # true where it was recognised in a picture

    def source(self) -> Source:
        """The form in which a finding shows it."""
        cell = self.column and f"{self.column}{self.line}".replace(":", f"{self.line}:")
        return Source(self.text, self.file, self.line, cell, self.sheet, self.page, self.area, self.scanned)


class Doubt(NamedTuple):
    """Something in a part's text that a person must settle. It becomes an `input` review."""

    message: str
    field: str | None = None
    source: Written | None = None


def with_doubt(doubts: tuple[Doubt, ...], doubt: Doubt) -> tuple[Doubt, ...]:
    """The same tuple, if it holds that message already."""
    return doubts if any(known.message == doubt.message for known in doubts) else (*doubts, doubt)


class Unread(NamedTuple):
    """Text that is neither used nor known to be harmless. All of a part's becomes one `input/unread` review."""

    source: Written  # its text is what the review quotes
    label: str | None = None  # the heading or row label that `--columns` could map


class Mate(NamedTuple):
    """A bolt that a nut goes on."""

    record: "Record"
    inferred: bool  # from a shared parent and thread, not from `mates_with`


@dataclass(slots=True)
class Record:
    """A part's fields by name. Nested names are dotted: `chemistry.C`, `specified.hardness`, `layers.0.thickness`."""

    fields: dict[str, Written]
    origin: Written  # where the part starts; its text is the id to use if the part states none
    doubts: tuple[Doubt, ...] = ()
    paths: tuple[str, ...] = ()  # each place that a BOM gives it, such as "A-000 / A-100 / N-100"
    mates: tuple[Mate, ...] = field(default=(), compare=False, repr=False)  # a nut's bolts
    unread: tuple[Unread, ...] = ()
