"""The zipped XML that XLSX, ODS and DOCX files consist of."""

import posixpath
from collections.abc import Iterable, Iterator
from io import BytesIO
from typing import Any, TypeAlias
from urllib.parse import unquote
from zipfile import ZipFile

from lxml import etree

from speccheck.errors import SpeccheckError
from speccheck.readers.stage1_formats.content import Grid
from speccheck.readers.stage1_formats.pictures import Picture

MAX_UNPACKED_BYTES = 1_000_000_000
MAX_PART_BYTES = 50_000_000  # of a picture, or of XML that is held whole
MAX_PICTURE_BYTES = 200_000_000  # of all pictures together
EMU_PER_POINT = 12_700

Element: TypeAlias = Any  # lxml ships no types

_SAFELY = {"resolve_entities": False, "no_network": True, "remove_comments": True, "remove_pis": True}
_CHUNK = 1 << 16


class Package:
    def __init__(self, content: bytes, file: str) -> None:
        self.file = file
        self.archive = ZipFile(BytesIO(content))
        self.members = {member.filename.replace("\\", "/").lower(): member for member in self.archive.infolist()}
        self.pictures_read: dict[str, bytes] = {}
        if sum(member.file_size for member in self.archive.infolist()) > MAX_UNPACKED_BYTES:
            cause = f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6:,} MB."
            raise SpeccheckError(f"{cause} Split it, or save it as CSV.", file)

    def __contains__(self, part: str) -> bool:
        return part.lower() in self.members

    def chunks(self, part: str) -> Iterator[bytes]:
        with self.archive.open(self.members[part.lower()]) as stream:
            while chunk := stream.read(_CHUNK):
                yield chunk

    def read(self, part: str) -> bytes:
        if self.members[part.lower()].file_size > MAX_PART_BYTES:
            cause = f"has a part ({part}) that unpacks to more than the limit of {MAX_PART_BYTES // 10**6:,} MB."
            raise SpeccheckError(f"{cause} Split the file.", self.file)
        return b"".join(self.chunks(part))

    def xml(self, part: str) -> Element:
        """A part that is absent is empty."""
        return etree.fromstring(self.read(part) if part in self else b"<absent/>", etree.XMLParser(**_SAFELY))

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to, by the reference's id."""
        folder, name = posixpath.split(part)
        return {
            link.get("Id"): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, unquote(link.get("Target", "")))).lstrip("/"),
            )
            for link in self.xml(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    def linked(self, part: str, *kinds: str) -> list[str]:
        return list(dict.fromkeys(name for kind, name in self.links(part).values() if kind in kinds and name in self))

    def picture_bytes(self, part: str) -> bytes | None:
        if part not in self:
            return None
        if (name := part.lower()) not in self.pictures_read:
            if sum(self.members[read].file_size for read in [name, *self.pictures_read]) > MAX_PICTURE_BYTES:
                cause = f"has pictures of more than the limit of {MAX_PICTURE_BYTES // 10**6:,} MB."
                raise SpeccheckError(f"{cause} Split it.", self.file)
            self.pictures_read[name] = self.read(part)
        return self.pictures_read[name]

    def drawn_picture(
        self, fill: Element, links: dict[str, tuple[str, str]], size: tuple[float, float] | None, grid: Grid
    ) -> Picture:
        """From a drawing's `blipFill`, which names a picture and says how it is cropped."""
        _, part = links.get(attribute(fill.find("{*}blip"), "embed") or "", ("", ""))
        cut = fill.find("{*}srcRect")
        crop = tuple(max(0, number(attribute(cut, side))) / 100_000 for side in "ltrb")
        return Picture(self.picture_bytes(part), size, grid, crop=crop)


def stream_elements(chunks: Iterable[bytes], *names: str) -> Iterator[Element]:
    """Each element of these names as it ends. It is then emptied, so a long sheet takes little memory."""
    parser = etree.XMLPullParser(tag=[f"{{*}}{name}" for name in names], **_SAFELY)
    for chunk in chunks:
        parser.feed(chunk)
        for _, element in parser.read_events():
            if element.getparent() is None:
                raise etree.DocumentInvalid(f"a {name_of(element)} stands outside any sheet")
            yield element
            element.clear()
            if (before := element.getprevious()) is not None and before.tag == element.tag:
                element.getparent().remove(before)
    parser.close()


def name_of(element: Element) -> str:
    """Without the namespace, of which each format has two editions."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def attribute(element: Element | None, name: str) -> str | None:
    if element is not None:
        for key, value in element.items():
            if key.rpartition("}")[2] == name:
                return str(value)
    return None


def is_on(switch: Element | None) -> bool:
    """Whether an element such as `<strike/>` is there, and not turned off."""
    return switch is not None and attribute(switch, "val") not in ("0", "false", "off")


def number(text: str | None, otherwise: int = 0) -> int:
    try:
        return int(text or "")
    except ValueError:
        return otherwise
