"""Applies waivers to parts, and keeps account of what came of each."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from speccheck.gate.concerns import is_out_of_scope, lot_of, name_of
from speccheck.gate.deviation import read_bound
from speccheck.result import BLOCKING, Finding, PartResult, Waiver, WaiverUse, verdict_of

MAX_NOTES = 10


class Waivers:
    """The waivers of one run. `apply` keeps no state, so a part may be worked out any number of times."""

    def __init__(self, waivers: Iterable[Waiver], as_of: date) -> None:
        self._as_of = as_of
        self._uses = [WaiverUse(waiver, "unused") for waiver in waivers]
        self._by_part: dict[str, list[WaiverUse]] = defaultdict(list)
        self._idle_because: dict[int, str] = {}  # by the id() of a use
        for use in self._uses:
            self._by_part[use.waiver.part].append(use)

    def mention(self, part: PartResult) -> bool:
        return part.id in self._by_part

    def apply(self, part: PartResult) -> PartResult:
        if not self.mention(part):
            return part
        findings = [self._waived(finding, part) for finding in part.findings]
        if not any(finding.waiver for finding in findings):
            return part
        return replace(part, findings=findings, verdict=verdict_of(findings, covered=part.standard is not None))

    def count(self, part: PartResult) -> None:
        """Call it once for each part that `apply` gave."""
        for use in self._by_part.get(part.id, ()):
            named = [finding for finding in part.findings if _names(use.waiver, finding)]
            for finding in named:
                self._record(use, finding, part)
            if not named:
                self._idle_because[id(use)] = _why_idle(use.waiver, part)

    def uses(self) -> list[WaiverUse]:
        return [self._settled(use) for use in self._uses]

    def _waived(self, finding: Finding, part: PartResult) -> Finding:
        for waiver in (use.waiver for use in self._by_part[part.id]):
            if _names(waiver, finding) and not self._objection(waiver, finding, part):
                return replace(finding, status="waived", original_status=finding.status, waiver=waiver)
        return finding

    def _objection(self, waiver: Waiver, finding: Finding, part: PartResult) -> str | None:
        if waiver.expires < self._as_of:
            return f"its last day was {waiver.expires}"
        if waiver.lot not in (None, lot_of(part)):
            return f"it is for lot {waiver.lot}" + ("" if lot_of(part) else ", and the part states no lot")
        if part.standard is None and not is_out_of_scope(part):
            return "no pack has checked this part, so it cannot pass"
        return read_bound(waiver.max_deviation).objection(finding) if waiver.max_deviation else None

    def _record(self, use: WaiverUse, finding: Finding, part: PartResult) -> None:
        if finding.waiver is use.waiver:
            use.state = "applied"
            use.findings += 1
            return
        if objection := self._objection(use.waiver, finding, part):
            note = f"Does not hold for {finding.rule} on {name_of(part)}: {objection}."
            use.state = "applied" if use.findings else "not-held"
        else:
            note = f"An earlier waiver already covers {finding.rule} on {name_of(part)}."
        if note not in use.notes and len(use.notes) < MAX_NOTES:
            use.notes.append(note)

    def _settled(self, use: WaiverUse) -> WaiverUse:
        notes = use.notes
        if not notes and not use.findings:
            notes = [self._idle_because.get(id(use), f"No part has the id {use.waiver.part}.")]
        return replace(use, state="expired" if use.waiver.expires < self._as_of else use.state, notes=notes)


def _names(waiver: Waiver, finding: Finding) -> bool:
    is_blocking = (finding.original_status or finding.status) in BLOCKING
    return is_blocking and waiver.rule in (None, finding.rule) and waiver.topic in (None, finding.topic)


def _why_idle(waiver: Waiver, part: PartResult) -> str:
    if is_out_of_scope(part):
        return f"{part.id} is out of scope, which no waiver can change."
    still_open = dict.fromkeys(f"{found.rule} ({found.topic})" for found in part.findings if found.status in BLOCKING)
    hint = f" Its open findings are {', '.join(still_open)}." if still_open else ""
    return f"{part.id} has nothing to waive under {waiver.rule or waiver.topic}.{hint}"
