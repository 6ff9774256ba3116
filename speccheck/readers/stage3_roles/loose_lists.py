"""A list of parts whose header is absent, or not understood. What its cells say shows where it is."""

from collections import Counter

from speccheck.readers.stage1_formats.content import Grid, Row
from speccheck.readers.stage3_roles.headers import Header
from speccheck.readers.stage3_roles.labeller import Labeller
from speccheck.readers.stage3_roles.labels import NO_LABEL
from speccheck.readers.stage3_roles.rows import cell_at, filled
from speccheck.readers.stage3_roles.shapes import describes_a_size
from speccheck.readers.stage3_roles.subjects import BEFORE_A_DESCRIPTION

_ROWS_SEARCHED = 500
_LONGEST_COUNT = 5  # digits


class LooseList:
    def __init__(self, grid: Grid, label: Labeller) -> None:
        self.rows, self.label = grid.rows, label
        rows = grid.rows[:_ROWS_SEARCHED]
        found = [(row, at) for row in rows for at in filled(row) if self._is_a_part(row, at)]
        self.column = Counter(at for _, at in found).most_common(1)[0][0] if found else 0
        lines = [row for row, at in found if at == self.column]
        counts = Counter(at for row in lines for at in filled(row) if _is_count(row.cells[at]))
        self.counted = max((at for at in counts if 2 * counts[at] > len(lines)), key=self._nearness, default=None)
        is_plain_list = grid.has_columns and len(lines) > max(1, sum(any(row.cells) for row in rows) / 2)
        self.is_there = (self.counted is not None or is_plain_list) and not any(map(self._names_a_result, rows))

    def header_at(self, at: int) -> Header | None:
        """Where the list starts in this row: with its own headings, or with its first line."""
        row = self.rows[at]
        cells = filled(row)
        if not self.is_there or self.column not in cells or self._follows_a_label(row, self.column):
            return None
        is_line = describes_a_size(row.cells[self.column]) or any(_is_count(text) for text in row.cells)
        if not is_line and (len(cells) < 2 or row.cells[cells[0]].endswith(":")):
            return None
        labels = [NO_LABEL if is_line else self.label(text) for text in row.cells]
        labels += [NO_LABEL] * ((self.counted or 0) + 1 - len(labels))
        labels[self.column] = labels[self.column].taken_as("designation")
        if self.counted is not None and not any(each.subject == "quantity" for each in labels):
            labels[self.counted] = labels[self.counted].taken_as("quantity")
        return Header([], at, labels) if is_line else Header([row], at + 1, labels)

    def _is_a_part(self, row: Row, at: int) -> bool:
        return describes_a_size(row.cells[at]) and not self._follows_a_label(row, at)

    def _follows_a_label(self, row: Row, at: int) -> bool:
        before = self.label(cell_at(row, at - 1)) if at else NO_LABEL
        return before.is_known and before.subject in BEFORE_A_DESCRIPTION and not before.is_piece

    def _names_a_result(self, row: Row) -> bool:
        labels = (self.label(row.cells[at]) for at in filled(row))
        return any(each.is_known and each.subject in ("hardness", "proof_load", "tensile_strength") for each in labels)

    def _nearness(self, at: int) -> tuple[bool, int]:
        """A number before the description is rather a position."""
        return at > self.column, -abs(at - self.column)


def _is_count(text: str) -> bool:
    return text.removesuffix("x").isdecimal() and len(text) <= _LONGEST_COUNT
