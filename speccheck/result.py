"""The one result of a check. Every report is a view of it, and its JSON form is these fields."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from operator import attrgetter
from typing import Literal, get_args

Status = Literal["fail", "review", "missing", "waived", "warn", "pass", "skipped"]
Verdict = Literal["fail", "incomplete", "out-of-scope", "pass", "ignored"]
Evidence = Literal["primary", "secondary", "carried", "unverified"]
Profile = Literal["design", "datasheet", "certificate"]
Change = Literal["new", "unchanged"]
WaiverState = Literal["applied", "not-held", "expired", "unused"]
Topic = Literal[
    "input", "scope", "class", "pairing", "hardness", "proof", "height", "across-flats", "chamfer", "dimensions",
    "chemistry", "heat-treatment", "marking", "stripping", "plausibility", "strength", "joint", "order",
]  # fmt: skip
# In the order of a report. A pack may name topics of its own.
TOPICS: tuple[str, ...] = get_args(Topic)
CorrectionKind = Literal["value", "confirmed", "absent", "context", "settled"]
# Left, top, right and bottom, as shares of the width and height of the page as it is shown.
Area = tuple[float, float, float, float]

# The statuses that keep a part from passing.
BLOCKING: frozenset[Status] = frozenset({"fail", "review", "missing"})
_STATUS_OF = attrgetter("status")


@dataclass(slots=True)
class Bounds:
    """None is an open side."""

    min: float | None
    max: float | None


@dataclass(slots=True)
class Source:
    """A value as it was written, and where."""

    text: str
    file: str
    line: int | None = None
    cell: str | None = None
    sheet: str | None = None
    page: int | None = None
    area: Area | None = None
    scanned: bool | None = None  # true where it was recognised in a picture

    @property
    def place(self) -> str:
        """The file and the place in it, for a person to read."""
        return ", ".join(filter(None, (self.file, self.spot)))

    @property
    def spot(self) -> str:
        """The place within the file."""
        last = f"cell {self.cell}" if self.cell else self.line and f"line {self.line}"
        steps = [self.sheet and f"sheet {self.sheet}", self.page and f"page {self.page}", last]
        return ", ".join(step for step in steps if step)


@dataclass(slots=True)
class UnreadText:
    """Text in a document that was neither used nor known to be harmless."""

    source: Source
    label: str | None = None  # the heading or row label that --columns could map

    @property
    def quote(self) -> str:
        text = " ".join(self.source.text.split())
        label = " ".join((self.label or "").split())
        return text if label in text else f"{label}: {text}"


@dataclass(slots=True)
class Correction:
    """What a person says that a document states, beside what was first read."""

    kind: CorrectionKind
    by: str
    date: date
    reason: str
    file: str  # the corrections file
    line: int
    field: str | None = None
    value: str | None = None  # the new value, as written
    first_read: Source | None = None  # None where nothing was read
    cleared: tuple[str, ...] = ()  # the reviews that it settled, or the text that it took for context


@dataclass(slots=True)
class Waiver:
    """An approver's acceptance of one part's findings under one rule or topic."""

    part: str
    reason: str
    approver: str
    expires: date  # the last day on which it holds
    file: str
    line: int
    rule: str | None = None
    topic: str | None = None
    lot: str | None = None
    max_deviation: str | None = None  # as written


@dataclass(slots=True)
class Finding:
    """What one rule says of one part."""

    rule: str
    topic: str
    status: Status
    title: str  # what was checked, such as "Proof load"
    message: str  # whole sentences, fit to forward to a supplier
    clause: str | None = None
    evidence: Evidence | None = None  # None where no limit is involved, or a user's rule gives none
    unit: str | None = None  # of `actual`, `required` and `margin`
    actual: Bounds | None = None
    required: Bounds | None = None
    margin: float | None = None  # to the nearest limit; negative outside it
    field: str | None = None
    source: Source | None = None
    waiver: Waiver | None = None
    original_status: Status | None = None  # of a waived finding
    change: Change | None = None  # against the baseline; None without one, and for a pass or a skip
    unread: list[UnreadText] | None = None  # every piece, on the rule input/unread


@dataclass(slots=True)
class KeyFigure:
    """What a reader wants before the findings, such as a joint's torque."""

    label: str
    text: str  # the figure with its unit
    remark: str | None = None


@dataclass(slots=True)
class PartResult:
    id: str
    verdict: Verdict
    standard: str | None  # the id of the pack that governs the part
    spec: dict[str, str | float | int | bool | None]  # what the part is: type, thread, diameter, pitch, class, ...
    findings: list[Finding]
    profile: Profile
    source: Source  # where the part starts
    packs: list[str] = field(default_factory=list)  # the id of each pack that was run
    notes: list[str] = field(default_factory=list)  # why this edition, and what was inferred
    paths: list[str] = field(default_factory=list)  # where it stands in the assembly
    reason: str | None = None  # why the part is out of scope or ignored
    scope_change: Change | None = None  # whether the baseline knew that the part is out of scope
    id_stated: bool = True  # otherwise the id is made from the part's size or place, and may change
    assumed: dict[str, str] = field(default_factory=dict)  # the values that --set filled in, by field
    scanned: list[str] = field(default_factory=list)  # the fields whose values were recognised in a picture
    corrections: list[Correction] = field(default_factory=list)
    key_figures: list[KeyFigure] = field(default_factory=list)


@dataclass(slots=True)
class Input:
    """A file that was read."""

    file: str
    sha256: str
    unused: list[str] = field(default_factory=list)  # the context: what cannot change a verdict, a sentence each
    unchecked: list[Source] = field(default_factory=list)  # BOM lines that give only a catalogue number or a size


@dataclass(slots=True)
class Error:
    """A file that could not be read."""

    message: str  # with its file and place
    file: str | None = None
    line: int | None = None


@dataclass(slots=True)
class Unchecked:
    """A clause that a pack cannot check."""

    clause: str
    subject: str


@dataclass(slots=True)
class Override:
    """A change that a user's pack makes to another."""

    pack: str  # the pack that is changed
    target: str  # the rule or table
    change: str
    confirmed_by: str | None = None


@dataclass(slots=True)
class PackInfo:
    id: str
    title: str
    version: str | None
    sha256: str  # of its files and those that it draws on
    built_in: bool
    notes: list[str] = field(default_factory=list)  # what every reader of a report must know about this pack
    not_checked: list[Unchecked] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)


@dataclass(slots=True)
class Options:
    """What the run was asked to do."""

    profile: Profile | None = None
    standards: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    defaults: dict[str, str] = field(default_factory=dict)  # --set
    columns: dict[str, str] = field(default_factory=dict)
    allow_out_of_scope: bool = False
    strict: bool = False
    waivers: list[str] = field(default_factory=list)
    as_of: date | None = None  # the day by which waivers are judged; a result always gives it
    baseline: str | None = None
    config: str | None = None  # the policy file, whose settings are already among these
    allow_unread: bool = False
    corrections: list[str] = field(default_factory=list)
    order: str | None = None


@dataclass(slots=True)
class WaiverUse:
    """What came of a waiver. `not-held` names a finding, but its conditions are not met."""

    waiver: Waiver
    state: WaiverState
    findings: int = 0  # how many it waived
    notes: list[str] = field(default_factory=list)  # why it did not hold, or was not used


@dataclass(slots=True)
class FormerFinding:
    """A finding of the baseline that this run does not have."""

    part: str
    lot: str | None
    rule: str
    status: Status
    message: str
    note: str | None = None  # why it cannot be called fixed


@dataclass(slots=True)
class Comparison:
    """This run's findings against an earlier result's. Being out of scope counts as one finding."""

    file: str
    sha256: str
    date: date  # of the earlier run
    new: int
    unchanged: int
    fixed: list[FormerFinding]  # checked again, and met
    unconfirmed: list[FormerFinding]  # gone, but not shown to be met


@dataclass(slots=True)
class OrderLine:
    id: str
    description: str
    quantity: str | None
    source: Source
    parts: list[str] = field(default_factory=list)  # the certified parts, by id and lot; none if it is outstanding


@dataclass(slots=True)
class Order(Input):
    """The order that the parts were held against."""

    lines: list[OrderLine] = field(default_factory=list)  # all but those that are known to order no fastener


@dataclass(slots=True)
class Tally:
    """How many parts have one rule at one status, other than pass and skipped."""

    rule: str
    title: str
    status: Status
    parts: int


@dataclass(kw_only=True)
class Result:
    format_version: Literal[1] = 1
    tool_version: str
    date: date
    verdict: Verdict
    exit_code: int
    counts: dict[Verdict, int]
    tallies: list[Tally]  # worst status first, then the most frequent
    caveats: list[str] = field(default_factory=list)  # what limits the verdict, a sentence each
    options: Options
    inputs: list[Input]
    errors: list[Error]
    packs: list[PackInfo]
    waiver_files: list[Input] = field(default_factory=list)
    waivers: list[WaiverUse] = field(default_factory=list)
    baseline: Comparison | None = None
    correction_files: list[Input] = field(default_factory=list)
    order: Order | None = None
    parts: Sequence[PartResult]  # a large run's are computed as they are read: iterate, and keep only what is needed

    def __post_init__(self) -> None:
        self._inputs_used: object = None  # as no field, it stays out of the JSON and of comparisons

    def parts_with(self, *verdicts: Verdict) -> Iterator[PartResult]:
        """The parts that have one of these verdicts. In a large run, the others are not computed."""
        known = getattr(self.parts, "verdicts", None) or [part.verdict for part in self.parts]
        return (self.parts[index] for index, verdict in enumerate(known) if verdict in verdicts)


def topic_rank(topic: str) -> tuple[int, str]:
    """A key that sorts topics as reports list them: the built-in ones, then those of packs by name."""
    return TOPICS.index(topic) if topic in TOPICS else len(TOPICS), topic


def verdict_of(findings: Iterable[Finding], *, covered: bool = True) -> Verdict:
    """A fastener's verdict. `covered` is whether any pack takes it in scope."""
    statuses = set(map(_STATUS_OF, findings))
    if "fail" in statuses:
        return "fail"
    if not covered:
        return "out-of-scope"
    return "pass" if BLOCKING.isdisjoint(statuses) else "incomplete"
