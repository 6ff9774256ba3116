"""What there is to say against a part, in the one form that baselines and CI reports use."""

from speccheck.gate.unread import UNREAD
from speccheck.result import BLOCKING, Finding, Options, PartResult

OUT_OF_SCOPE = "speccheck/out-of-scope"
QUIET = frozenset({"pass", "skipped"})


def is_concern(finding: Finding) -> bool:
    return finding.status not in QUIET


def is_out_of_scope(part: PartResult) -> bool:
    """Also where a user's rule fails it, and so gives it another verdict."""
    return part.standard is None and part.reason is not None and part.verdict != "ignored"


def is_about_scope(finding: Finding, part: PartResult) -> bool:
    """Whether --allow out-of-scope lets it by. Unread text might bring the part into scope, or reject it."""
    undecided = finding.status in ("review", "missing")
    return undecided and is_out_of_scope(part) and finding.rule != UNREAD and finding.topic != "order"


def stops_release(finding: Finding, part: PartResult, options: Options) -> bool:
    """Whatever a baseline knows."""
    if finding.status == "warn":
        return options.strict
    return finding.status in BLOCKING and not (options.allow_out_of_scope and is_about_scope(finding, part))


def concerns_of(part: PartResult) -> list[Finding]:
    """The findings that are neither passed nor skipped, and last one that stands for being out of scope."""
    found = list(filter(is_concern, part.findings))
    if is_out_of_scope(part):
        found.append(Finding(OUT_OF_SCOPE, "scope", "review", "Scope", part.reason or "", change=part.scope_change))
    return found


def lot_of(part: PartResult) -> str | None:
    lot = part.spec.get("lot")
    return None if lot is None else str(lot)


def name_of(part: PartResult) -> str:
    return f"{part.id}, lot {lot}" if (lot := lot_of(part)) and not part.id.endswith(f" {lot}") else part.id
