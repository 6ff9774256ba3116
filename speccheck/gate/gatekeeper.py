"""Takes a run's parts past its waivers and its baseline, and counts them."""

from collections.abc import Iterable
from datetime import date

from speccheck.gate.baseline import Comparer
from speccheck.gate.baselinefile import Baseline
from speccheck.gate.caveats import AS_DATASHEET, Caveats
from speccheck.gate.concerns import QUIET
from speccheck.gate.outcome import Outcome
from speccheck.gate.waivers import Waivers
from speccheck.result import PartResult, Source, Waiver

_PLAIN_PASS = PartResult("", "pass", None, {}, [], "datasheet", Source("", ""))  # any part that is only counted


class Gatekeeper:
    def __init__(self, waivers: Iterable[Waiver], as_of: date, baseline: Baseline | None) -> None:
        self.waivers = Waivers(waivers, as_of)
        self.comparer = Comparer(baseline) if baseline else None
        self.outcome = Outcome()
        self.caveats = Caveats()

    def admit(self, position: int, part: PartResult) -> PartResult:
        """The part as the result shows it. Call it once for each part, in order."""
        part = self.waivers.apply(part)
        self.waivers.count(part)
        if self.comparer:
            self.comparer.match(position, part)
            part = self.comparer.mark(position, part)
        self.outcome.count(part)
        self.caveats.count(part)
        return part

    def in_brief(self, part: PartResult, *, keep_name: bool) -> PartResult:
        """What `admit` reads of a part, so that a worker has little to send. Only a baseline asks what passed."""
        if self.comparer:
            return part
        part.findings = [found for found in part.findings if found.status not in QUIET or found.rule == AS_DATASHEET]
        has_more = part.findings or part.assumed or part.scanned or part.corrections or self.waivers.mention(part)
        return part if keep_name or has_more or part.verdict != "pass" else _PLAIN_PASS

    def recall(self, position: int, part: PartResult) -> PartResult:
        """What `admit` gave for this part, without counting it again."""
        part = self.waivers.apply(part)
        return self.comparer.mark(position, part) if self.comparer else part
