"""A table with a characteristic in each column, and a part, a piece or a role in each row."""

import re
from collections.abc import Iterator
from itertools import pairwise

from speccheck.readers.stage1_formats.content import Row
from speccheck.readers.stage3_roles.bom_columns import states_results, with_bom_columns
from speccheck.readers.stage3_roles.headers import Header
from speccheck.readers.stage3_roles.labeller import Labeller
from speccheck.readers.stage3_roles.labels import COUNTS, NO_LABEL, Label
from speccheck.readers.stage3_roles.line_roles import CONTEXT, role_of, settle_bounds
from speccheck.readers.stage3_roles.part_lists import classify, name_columns
from speccheck.readers.stage3_roles.rows import cell_at, filled
from speccheck.readers.stage3_roles.shapes import is_blank, is_citation, is_figure
from speccheck.readers.stage3_roles.subjects import SAMPLED, is_characteristic, settle_subjects
from speccheck.readers.stage3_roles.table import Block, Column, Line, Sheet, Table, Text
from speccheck.readers.vocabulary import says

STUB = "stub"  # the subject of a column that holds the lines' own labels

_STUB_SUBJECTS = (None, "characteristic", "sample", "sample_size", "analysis", "name", "condition")
_ROLE_SUBJECTS = ("method", "unit", "total", "remark", *COUNTS)
_NUMBERED = ("id", "lot", "heat")
_EXPONENTS = re.compile(r"(?:\d ?[=:] ?[x×X] ?10+[ ,;]*)+")  # "2=x100 3=x1000" explains a row of 2s and 3s
_WELL_FILLED = 4


class UprightTable:
    def __init__(self, header: Header, label: Labeller, caption: Label) -> None:
        self.header, self.label, self.caption = header, label, caption
        self.rows: list[Row] = []
        self.width = max((at + 1 for at, each in enumerate(header.labels) if each.text), default=0)
        counted = [at for at, each in enumerate(header.labels) if each.subject in ("quantity", "level", "position")]
        self.measured = [
            at for at, each in enumerate(header.labels) if is_characteristic(each) or each.role or each.side
        ]
        if counted and not states_results(header.labels):
            self.measured = []
        self.figures = self.measured or counted
        self.is_of_descriptions = bool(counted) and not self.measured

    def plainly_takes(self, row: Row) -> bool:
        """Quick, for the body of a long table."""
        cells = row.cells
        if not self.figures or len(cells) <= self.figures[-1] or not cells[self.figures[-1]][:1].isdigit():
            return False
        return not self.measured or len(cells) - cells.count("") >= max(_WELL_FILLED, 0.7 * self.width) <= len(
            set(cells)
        )

    def may_take(self, row: Row, cells: list[int], is_apart: bool) -> bool:
        first = row.cells[cells[0]]
        if is_apart and (cells[-1] >= max(self.width, len(self.header.labels)) or not self._is_aligned(row)):
            return False
        if len(cells) == 1:
            return self._takes_alone(row, cells[0], is_apart)
        own = self.label(first)
        if not is_apart and self._subject_at(cells[0]) in _NUMBERED and re.search(r"\d", first) and ":" not in first:
            return True
        is_label = own.is_known and own.subjects and not (own.names or self._is_role(own))
        if (is_label and (self.measured or is_apart) and own.subject != "analysis") or (
            first.endswith(":") and not self._is_role(own)
        ):
            return False
        if self.measured and (is_apart or len(cells) < self.width / 2):
            return any(
                is_figure(text := cell_at(row, at)) or (says(text[:60], "good", "bad") and len(cells) > 2)
                for at in self.measured
            ) or (not is_apart and own.text[:1].isalnum() and len(first) < 30)
        return True

    def _subject_at(self, at: int) -> str | None:
        return self.header.labels[at].subject if at < len(self.header.labels) else None

    def _is_aligned(self, row: Row) -> bool:
        """On a page, each table has columns of its own."""
        return row.line is not None or len(row.cells) == len(self.header.labels)

    def _takes_alone(self, row: Row, at: int, is_apart: bool) -> bool:
        text = row.cells[at]
        if (
            row.fault
            or (at in self.measured and is_figure(text) and not is_apart and at > 0)
            or _EXPONENTS.fullmatch(text)
        ):
            return True
        is_spread = cell_at(row, at + 1) == text
        is_naming = self._subject_at(at) in ("designation", "name", "item", "id", "component", "product", "type")
        return (
            is_naming
            and not (self.measured or is_spread)
            and ":" not in text
            and bool(re.search(r"\d", text) or at)
            and len(text) < 120
            and self.label(text).names[:1] != (("property_class", text.split()[-1]),)
        )

    @staticmethod
    def _is_role(label: Label) -> bool:
        return bool(
            label.role or label.side or label.is_piece or label.subject in (*_ROLE_SUBJECTS, "sample", "product")
        )

    def blocks(self, sheet: Sheet) -> Iterator[Block]:
        width = max(len(self.header.labels), max(len(row.cells) for row in self.rows))
        headings = self.header.labels + [NO_LABEL] * (width - len(self.header.labels))
        rows = (
            [row for row in self.rows if not _EXPONENTS.fullmatch(" ".join(row.cells[at] for at in filled(row)))]
            if len(self.rows) < SAMPLED
            else self.rows
        )
        for row in self.rows if len(rows) < len(self.rows) else ():
            if row not in rows:
                yield Text(sheet.written(row, filled(row)[0], row.cells[filled(row)[0]]), is_heading=True)
        rows = [self._checked(row, sheet) for row in rows]
        headings = _with_exponents(headings, rows)
        for start, end in pairwise(_side_by_side(headings)):
            yield self._table(sheet, headings[start:end], rows, start)

    def _checked(self, row: Row, sheet: Sheet) -> Row:
        is_typed = sheet.grid.has_columns and sheet.grid.sheet is None
        if is_typed and len(row.cells) > len(self.header.labels) and any(row.cells[len(self.header.labels) :]):
            return row._replace(fault=row.fault or "has more cells than its header")
        return row

    def _table(self, sheet: Sheet, headings: list[Label], rows: list[Row], start: int) -> Table:
        width, end = len(headings), start + len(headings)
        lines = [
            Line(
                row.cells if not start and len(row.cells) == width else [cell_at(row, at) for at in range(start, end)],
                row,
            )
            for row in rows
            if not start or any(row.cells[start:end])
        ]
        stubs = self._stubs(headings, lines[:SAMPLED])
        if stubs:
            lines = self._with_labels(lines, stubs, headings)
        sample = [
            line
            for line in lines[:: max(1, len(lines) // SAMPLED)]
            if line.label.role in (None, "result", "limit", "value")
        ]
        cells = [[line.cells[at] for line in sample] for at in range(width)]
        corner = next((each for each in headings if each.subject == "analysis" and not each.symbol), self.caption)
        labels = settle_subjects(_with_pieces(headings, cells), cells, corner, self.label)
        labels = [each.about(STUB) if stubs.get(at) else each for at, each in enumerate(labels)]
        labels = with_bom_columns(labels, sheet.grid.rows, self.header.end, start)
        top = (self.header.rows or rows)[-1]
        columns = [
            Column(each, start + at, heading=sheet.written(top, start + at, each.text))
            for at, each in enumerate(_with_roles(name_columns(labels), cells))
        ]
        return classify(Table(sheet, columns, lines), self.label)

    def _stubs(self, headings: list[Label], lines: list[Line]) -> dict[int, bool]:
        """The columns that hold 'Spec', 'Actual' or 'Mean', and whether they hold nothing else of use."""
        stubs = {}
        for at, heading in enumerate(headings) if self.measured and not all(each.is_exact for each in headings) else ():
            if (
                is_characteristic(heading)
                or heading.side
                or (heading.role and heading.subject is None)
                or heading.subject == "remark"
            ):
                continue
            own = [self.label(text) for line in lines if not is_blank(text := line.cells[at])]
            is_left = not any(
                is_characteristic(each) and each.subject != "thread" and each.symbol not in ("d", "d1", "p")
                for each in headings[:at]
            )
            is_roles = any(self._names_a_role(each, heading) for each in own) and is_left
            is_pieces = heading.subject in ("sample", "characteristic", "analysis") and not any(
                (each.subjects and each.names) or len(each.text) > 30 for each in own
            )
            if is_roles or (is_pieces and is_left):
                stubs[at] = heading.subject in (*_STUB_SUBJECTS, "item", "position") and not any(
                    " M" in each.text for each in own
                )
        return stubs

    def _names_a_role(self, own: Label, heading: Label) -> bool:
        if is_citation(own.text):
            return heading.subject in (*_STUB_SUBJECTS, "item")
        return own.is_known and bool(
            own.role
            or own.side
            or own.subject in _ROLE_SUBJECTS
            or (own.names and not heading.subjects and own.names[0][0] != "thread")
        )

    def _with_labels(self, lines: list[Line], stubs: dict[int, bool], headings: list[Label]) -> list[Line]:
        """Moves each line's 'Spec', 'Actual' or number from its cells to its label."""
        measured = [at for at, each in enumerate(headings) if is_characteristic(each) or each.role or each.side]
        labelled, label = [], NO_LABEL
        for line in lines:
            own = [
                at
                for at, is_whole in stubs.items()
                if line.cells[at] and (is_whole or self._names_a_role(self.label(line.cells[at]), headings[at]))
            ]
            above = label if len(stubs) > 1 and not line.cells[min(stubs)] else NO_LABEL
            label = self._line_label([line.cells[at] for at in own], headings[own[-1]], above) if own else NO_LABEL
            cells = ["" if at in own and not stubs[at] else text for at, text in enumerate(line.cells)]
            role = role_of(label, [cells[at] for at in measured]) if label.text else None
            labelled.append(line._replace(cells=cells, label=label._replace(role=role)))
        figures = [[line.cells[at] for at in measured] for line in labelled]
        settled = settle_bounds([line.label for line in labelled], figures)
        return [line._replace(label=label) for line, label in zip(labelled, settled, strict=True)]

    def _line_label(self, texts: list[str], heading: Label, above: Label) -> Label:
        label = self.label.joined(list(dict.fromkeys(texts)))
        if not label.role and (label.side in ("min", "max") or label.is_piece):
            label = label._replace(role=above.role)  # "Spec" stands once, beside its Min and Max
        if not (label.role or label.side) and (len(label.text) < 3 or heading.subject == "sample"):
            label = label._replace(is_piece=True, symbol=None)
        return label


def _with_exponents(headings: list[Label], rows: list[Row]) -> list[Label]:
    """Mills put a row of 2s and 3s under the elements, for hundredths and thousandths."""
    first = filled(rows[0]) if len(rows) > 1 else []
    if len(first) < 3 or not all(rows[0].cells[at] in ("2", "3", "4") and headings[at].symbol for at in first):
        return headings
    exponents = rows.pop(0).cells
    return [
        each._replace(unit=f"%/1{'0' * int(exponents[at])}") if at in first else each
        for at, each in enumerate(headings)
    ]


def _side_by_side(headings: list[Label]) -> list[int]:
    """Where each list starts, if the same header stands several times in a row."""
    texts = [each.text for each in headings]
    first = next((at for at, text in enumerate(texts) if text), 0)
    again = [
        at
        for at in range(first + 2, len(texts))
        if texts[at : at + 2] == texts[first : first + 2] and texts[first] != texts[first + 1]
    ]
    return [0, *again, len(texts)]


def _with_pieces(headings: list[Label], cells: list[list[str]]) -> list[Label]:
    """Figures with no heading go with the results to their left."""
    labels = list(headings)
    for at in range(1, len(labels)):
        before = labels[at - 1]
        if (labels[at].text == before.text and before.text) or (
            not labels[at].text and before.role == "result" and any(map(is_figure, cells[at]))
        ):
            labels[at - 1] = labels[at] = before._replace(is_piece=True)
    return labels


def _with_roles(labels: list[Label], cells: list[list[str]]) -> list[Label]:
    """Among the columns of one characteristic, which are its limits. A bare 'OK' column judges the one before it."""
    by_subject: dict[str | None, list[int]] = {}
    for at, each in enumerate(labels):
        by_subject.setdefault(each.subject, []).append(at)
    settled = list(labels)
    for subject, positions in by_subject.items():
        if subject and len(positions) > 1 and is_characteristic(labels[positions[0]]):
            group = settle_bounds([labels[at] for at in positions], [cells[at] for at in positions])
            for at, each in zip(positions, group, strict=True):
                settled[at] = each
    return [each._replace(role=CONTEXT) if each.subject == "unit" else each for each in settled]
