"""What goes into the HTML and PDF reports, however large the run."""

import base64
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import get_args

from speccheck.errors import shortened
from speccheck.gate.concerns import name_of
from speccheck.phrases import listed
from speccheck.reports import wording
from speccheck.reports.conclusion import conclude
from speccheck.reports.cuttings import cutting_name, cuttings_of
from speccheck.reports.survey import Survey, survey
from speccheck.reports.wording import field_label
from speccheck.result import (
    Correction,
    Finding,
    Input,
    Options,
    PartResult,
    Result,
    Source,
    Status,
    Verdict,
    topic_rank,
)

_TOPIC_NAMES = {"class": "Property class", "proof": "Proof load"}
_MAX_NAMED = 6  # lots, or heats, on page one
# What a correction without a field is about, and what it makes of it where it gives no value.
_CORRECTION_KINDS = {
    "value": ("Value", ""),
    "confirmed": ("Value", "Confirmed as read"),
    "absent": ("Value", "Not stated"),
    "context": ("Unread text", "Context: not judged"),
    "settled": ("Review", "Settled"),
}


@dataclass(frozen=True, slots=True)
class Room:
    """The most that a report lists. It says what it leaves out."""

    findings: int  # that need attention
    gate: int  # in each list of waived findings, waivers, and findings that have gone
    lines: int  # in the list of parts, and of files
    tables: int  # parts with a table of all their checks
    small_run: int  # up to this many parts, those that simply pass get a table too
    key_figures: int = 5  # joints whose figures stand under the verdict


@dataclass(frozen=True, slots=True)
class Line:
    """A part in the list of parts."""

    id: str
    verdict: Verdict
    description: str
    remark: str
    statuses: list[Status]
    table: int | None  # the number of its table of checks


@dataclass(frozen=True, slots=True)
class Coverage:
    subject: str
    worst: Status
    made: int  # checks
    total: int

    @property
    def state(self) -> str:
        """A pass would mislead where most of the checks were not made."""
        return "partly-checked" if self.worst == "pass" and 2 * self.made < self.total else self.worst


@dataclass(frozen=True, slots=True)
class CorrectionRow:
    correction: Correction
    parts: str  # those that it applies to
    subject: str
    before: str
    after: str


class Contents:
    def __init__(self, result: Result, room: Room) -> None:
        self.result = result
        self.room = room
        self.seen = survey(result, keep=room.findings + 1)
        self.conclusion = conclude(result, self.seen)
        self.packs = sorted(result.packs, key=lambda pack: (pack.id not in self.seen.standards, not pack.built_in))
        self.tables = self._parts_with_tables()
        self.only_part = self.tables[0] if len(result.parts) == len(self.tables) == 1 else None
        self.attention, self.attention_is_whole = self._attention()
        waived = ((part, finding) for part in self.seen.waived for finding in part.findings if finding.waiver)
        self.waived = list(islice(waived, room.gate))
        self.lines = self._lines()
        present = {status for line in self.lines for status in (line.verdict, *line.statuses)}
        self.statuses = [status for status in wording.FILTERS if status in present]
        self.identity = identity_of(self.seen.identity)
        self.coverage = _coverage(self.seen)
        self.corrections = _corrections(result)
        self.assumed = [(field_label(name), text, parts) for (name, text), parts in self.seen.assumed.most_common()]
        self.scanned = list(map(field_label, self.seen.scanned))
        self.unchecked_lines = [source for read in result.inputs for source in read.unchecked]
        self.context = [(read.file, sentence) for read in result.inputs for sentence in context_of(read)]
        self.options = _flags(result.options)

    def _parts_with_tables(self) -> list[PartResult]:
        if self.seen.fasteners <= self.room.small_run:
            return list(self.result.parts_with("fail", "incomplete", "out-of-scope", "pass"))
        return [part for part in self.seen.notable if part.findings][: self.room.tables]

    def _attention(self) -> tuple[list[tuple[PartResult, Finding | None]], bool]:
        """None stands for the reason that a part is out of scope. Waived findings have a list of their own."""
        rows: list[tuple[PartResult, Finding | None]] = []
        for part in self.seen.notable:
            rows += [(part, finding) for finding in wording.noted(part) if not finding.waiver]
            rows += [(part, None)] if part.reason else []
        at_least = sum(tally.parts for tally in self.result.tallies if tally.status != "waived")
        return rows[: self.room.findings], at_least <= len(rows) <= self.room.findings

    def _lines(self) -> list[Line]:
        """In the order of the documents; but where there is no room for all, the worst first."""
        result = self.result
        fits = len(result.parts) <= self.room.lines
        parts = result.parts if fits else chain.from_iterable(map(result.parts_with, get_args(Verdict)))
        numbers = {(part.id, part.source.place): number for number, part in enumerate(self.tables, 1)}
        return [_line(part, numbers.get((part.id, part.source.place))) for part in islice(parts, self.room.lines)]

    def cutting(self, source: Source | None) -> str | None:
        """The picture of a value's place, in base64."""
        name = cutting_name(self.result, source)
        png = cuttings_of(self.result).get(name) if name else None
        return base64.b64encode(png).decode() if png else None

    @staticmethod
    def skipped_in(part: PartResult) -> tuple[list[str], list[str]]:
        """The titles of the checks whose value is simply not stated, and the messages of the others."""
        skipped = [finding for finding in part.findings if finding.status == "skipped"]
        plain = [finding for finding in skipped if finding.message.startswith(f"{finding.title} is not stated")]
        return list(dict.fromkeys(f.title for f in plain)), [f.message for f in skipped if f not in plain]

    @staticmethod
    def place_within(source: Source, part: PartResult) -> str:
        """Without the file and sheet, where they are the part's."""
        if (source.file, source.sheet) != (part.source.file, part.source.sheet):
            return source.place
        return replace(source, file="", sheet=None).place.removeprefix("cell ")

    def place_in_run(self, source: Source) -> str:
        """Without the file, where there is only one."""
        return (len(self.result.inputs) == 1 and source.spot) or source.place


def context_of(read: Input) -> list[str]:
    """Without the file's name, with which each sentence starts."""
    sentences = (text.removeprefix(f"{read.file}, ").removeprefix(f"{read.file}: ") for text in read.unused)
    return [text if text.startswith(read.file) else text[:1].upper() + text[1:] for text in sentences]


def _line(part: PartResult, table: int | None) -> Line:
    titles = ", ".join(dict.fromkeys(finding.title for finding in wording.noted(part)))
    statuses = sorted({finding.status for finding in part.findings})
    remark = titles or part.reason or ("Checked as a design only" if part.profile == "design" else "")
    return Line(part.id, part.verdict, wording.describe(part), remark, statuses, table)


def _corrections(result: Result) -> list[CorrectionRow]:
    """One row for an entry of a corrections file, however many parts it applies to."""
    entries: dict[tuple[str, int, str | None], tuple[Correction, list[str]]] = {}
    for part in result.parts if result.correction_files else ():
        for correction in part.corrections:
            key = correction.file, correction.line, correction.field
            entries.setdefault(key, (correction, []))[1].append(name_of(part))
    return [_correction_row(*entry) for entry in entries.values()]


def _correction_row(correction: Correction, parts: list[str]) -> CorrectionRow:
    subject, outcome = _CORRECTION_KINDS[correction.kind]
    first = correction.first_read.text if correction.first_read else "Not read"
    return CorrectionRow(
        correction,
        parts=_first_few(parts),
        subject=field_label(correction.field) if correction.field else subject,
        before=first if correction.field else " ".join(correction.cleared) or first,
        after=outcome or correction.value or "",
    )


def _first_few(names: Iterable[str]) -> str:
    return listed((shortened(name, 100) for name in names), most=_MAX_NAMED)


def identity_of(stated: Mapping[str, Collection[str]]) -> dict[str, str]:
    """What an auditor looks for first, by its label. Empty where the documents state none of it."""

    def named(field: str) -> str:
        return _first_few(stated.get(field, ()))

    rows = {field.capitalize(): named(field) for field in ("supplier", "certificate", "order", "lot", "heat")}
    if not any(rows.values()):
        return {}
    if len(stated.get("certificate", ())) <= 1:
        kind, date = named("certificate_type"), named("date")
        of_type = f"type {kind}" if kind[:1].isdigit() else ""  # of EN 10204; a title's bare word says nothing here
        details = [rows["Certificate"], of_type, date and f"dated {date}"]
        rows["Certificate"] = ", ".join(filter(None, details))
    if len(stated.get("lot", ())) <= 1 and len(stated.get("quantity", ())) == 1:
        rows["Quantity"] = named("quantity")
    return rows


def _coverage(seen: Survey) -> list[Coverage]:
    rows = []
    for topic in sorted({topic for topic, _ in seen.checks}, key=topic_rank):
        counts = {status: checks for status in get_args(Status) if (checks := seen.checks[topic, status])}
        if topic != "input":
            made = sum(checks for status, checks in counts.items() if status not in ("skipped", "missing"))
            subject = _TOPIC_NAMES.get(topic) or topic.replace("-", " ").capitalize()
            rows.append(Coverage(subject, next(iter(counts)), made, sum(counts.values())))
    return rows


def _flags(options: Options) -> list[str]:
    return [
        *([f"--profile {options.profile}"] if options.profile else []),
        *(f"--standard {pack}" for pack in options.standards),
        *(f"--rules {path}" for path in options.rules),
        *(f"--set {name}={value}" for name, value in options.defaults.items()),
        *(f"label '{column}' read as {name}" for column, name in options.columns.items()),
        *(["--allow out-of-scope"] if options.allow_out_of_scope else []),
        *(["--allow unread"] if options.allow_unread else []),
        *(f"--corrections {path}" for path in options.corrections),
        *([f"--order {options.order}"] if options.order else []),
        *(["--strict"] if options.strict else []),
        *(f"--waivers {path}" for path in options.waivers),
        *([f"--as-of {options.as_of}"] if options.waivers else []),
        *([f"--baseline {options.baseline}"] if options.baseline else []),
        *([f"--config {options.config}"] if options.config else []),
    ]
