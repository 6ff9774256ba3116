"""Calls the reader's stages in order."""

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from speccheck.fasteners.field_set import FieldSet
from speccheck.readers.account import Account
from speccheck.readers.reading import Reading
from speccheck.readers.stage1_formats import read_content
from speccheck.readers.stage1_formats.content import Content
from speccheck.readers.stage2_layout import find_grids
from speccheck.readers.stage3_roles import find_roles
from speccheck.readers.stage3_roles.labeller import Labeller
from speccheck.readers.stage4_values import read_overlays, read_values
from speccheck.readers.stage5_assemble import assemble

_MANY_OBJECTS = 500_000


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """A long table makes a million objects and no cycles. Searching them for cycles would take half the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if gc.get_count()[0] > _MANY_OBJECTS:  # into the oldest generation, or the next collection would search them
            gc.freeze()
            gc.unfreeze()
        if was_on:
            gc.enable()


@_without_garbage_collection()
def read_stages(source: bytes | Content, file: str, columns: Mapping[str, str], fields: FieldSet) -> Reading:
    """`source` is a file's bytes, or what stage 1 has made of them. `columns` maps the user's labels to fields."""
    account = Account()
    content = source if isinstance(source, Content) else read_content(source, file)
    grids = find_grids(content)
    blocks = find_roles(file, [grid for grid in grids if not grid.is_hidden], Labeller(columns, fields))
    listings = list(read_values(blocks, fields, account))
    overlays = list(read_overlays(file, grids, account))
    return assemble(listings, overlays, fields, account)
