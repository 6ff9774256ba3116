"""A BOM's description, size and count. Their headings vary without end, so the cells decide."""

import re

from speccheck.readers.stage1_formats.content import Row
from speccheck.readers.stage3_roles.labels import Label
from speccheck.readers.stage3_roles.rows import cell_at
from speccheck.readers.stage3_roles.shapes import describes
from speccheck.readers.stage3_roles.subjects import is_characteristic

STRUCTURE = frozenset(("level", "parent", "position", "quantity", "product_of_bom"))
DESCRIBING = ("designation", "component", "name", "product")  # the best first

_ROWS_SEARCHED = 300
_WORD = re.compile(r"(?<![/.])\b[^\W\d]{3,}\b(?![/.:])")  # and no piece of a link
_SIZE = re.compile(r"[MМ] ?\d{1,2}(?:[.,]\d)?(?: ?[xX×*-] ?[\d.,]+)*(?: ?mm)?")


def states_results(labels: list[Label]) -> bool:
    return any(
        (is_characteristic(each) and each.subject != "length")
        or each.side
        or (each.role == "result" and not each.subjects)
        for each in labels
    )


def with_bom_columns(labels: list[Label], rows: list[Row], top: int, left: int) -> list[Label]:
    """The cells under the labels start at `rows[top]`, in column `left`. A table that is no BOM keeps its labels."""
    if states_results(labels):
        return labels
    below = rows[top : top + _ROWS_SEARCHED]  # past any sub-heading
    columns = [[cell_at(row, left + at) for row in below] for at in range(len(labels))]
    own = [_as_in_a_bom(each) for each in labels]
    described = {
        at: [line for line, text in enumerate(columns[at]) if describes(text)]
        for at, each in enumerate(own)
        if _may_describe(each)
    }
    fasteners = {at: len(lines) for at, lines in described.items()}
    if STRUCTURE.isdisjoint(each.subject for each in own):
        counting = (at for at, each in enumerate(own) if _may_count(each, columns[at]))
        if sum(fasteners.values()) < 2 or (counted := max(counting, default=None)) is None:
            return labels
        own[counted] = own[counted].taken_as("quantity")
    if (best := _description(own, columns, fasteners)) is not None:
        own = [each.about("name") if each.subject == "designation" else each for each in own]
        own[best] = own[best].taken_as("designation")
    if (sizes := _size_column(own, columns, described, best)) is not None:
        own[sizes] = own[sizes].taken_as("thread")
    return own


def _size_column(
    labels: list[Label], columns: list[list[str]], described: dict[int, list[int]], description: int | None
) -> int | None:
    """The column that has a size on most of the fasteners' lines, unless a heading already names one."""
    if any(each.subject == "thread" for each in labels):
        return None
    lines = [line for own in described.values() for line in own]
    free = (at for at, each in enumerate(labels) if at != description and not each.is_exact)
    return next((at for at in free if 2 * sum(bool(_SIZE.fullmatch(columns[at][n])) for n in lines) > len(lines)), None)


def _as_in_a_bom(label: Label) -> Label:
    """A 'Specification' or a 'Value' is no limit here, but more of the description."""
    if label.role in ("limit", "value") and not label.subjects:
        return Label(label.text, ("name",))
    return label if label.role == "judgement" else label._replace(role=None)


def _may_describe(label: Label) -> bool:
    return label.subject in (None, "id", "type", "remark", *DESCRIBING)


def _may_count(label: Label, cells: list[str]) -> bool:
    texts = [text for text in cells if text]
    is_free = label.subject == "total" or not label.says_something
    return is_free and 2 * sum(text.isdecimal() and len(text) < 3 for text in texts) > len(texts)


def _description(labels: list[Label], columns: list[list[str]], fasteners: dict[int, int]) -> int | None:
    """The column that names the most fasteners. Among equals its heading decides, and then how wordy it is."""

    def rank(at: int) -> tuple[bool, int, int, int]:
        subject = labels[at].subject
        headed = -DESCRIBING.index(subject) if subject in DESCRIBING and labels[at].is_known else -len(DESCRIBING)
        return (
            subject != "remark",
            fasteners[at],
            headed,
            sum(len(_WORD.findall(text[:40])) for text in set(columns[at])),
        )

    # A part number or a type that describes its line is read as such anyway.
    best = max((at for at in fasteners if labels[at].subject not in ("id", "type")), key=rank, default=None)
    if best is None or labels[best].subject in DESCRIBING:
        return best
    has_sizes = any(each.subject == "thread" for each in labels)
    is_likely = fasteners[best] == max(fasteners.values()) and (fasteners[best] or (rank(best)[3] and not has_sizes))
    return best if is_likely else None
