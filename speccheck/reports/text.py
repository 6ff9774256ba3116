"""The report for a terminal: the verdict, what limits it, and what is wrong. -v adds all that it rests on."""

from collections import defaultdict
from collections.abc import Iterator
from typing import BinaryIO

from speccheck.errors import shortened
from speccheck.gate.concerns import OUT_OF_SCOPE, concerns_of, name_of
from speccheck.phrases import count_of, listed
from speccheck.reports import causes, gate, wording
from speccheck.reports.causes import Block, Case
from speccheck.reports.conclusion import conclude
from speccheck.reports.screen import TAG_WIDTH
from speccheck.reports.screen import Screen as Screen
from speccheck.reports.survey import Survey, survey
from speccheck.result import Finding, PartResult, Result, Source, WaiverUse

# Without -v, a list stops at these lengths and says so.
MAX_BLOCKS = 30
MAX_LINES = 15
# Walking every part again would double the time of a large run.
MAX_WALKED = 1000

_MAX_COLUMN_WIDTH = 44
_JUDGED_BY = "Judged by "


def write(result: Result, stream: BinaryIO, verbose: bool) -> None:
    screen = Screen(stream)
    seen = survey(result, keep=MAX_WALKED if len(result.parts) <= MAX_WALKED else MAX_BLOCKS, walk=MAX_WALKED)
    conclusion = conclude(result, seen)
    opening = [sentence for sentence in conclusion.sentences if sentence not in result.caveats]
    screen.say(" ".join([f"{conclusion.headline}.", *opening]), tag=conclusion.word, bold=True)
    if not verbose and not seen.notable and seen.whole and seen.fasteners == 1 and not seen.with_figures:
        screen.say(_heading_of(next(result.parts_with("pass"))))
    _write_key_figures(screen, seen.with_figures, None if verbose else MAX_LINES)
    for caveat in result.caveats:
        screen.say(caveat)
    if not seen.whole:
        screen.section("Summary", list(_summary(result)), None if verbose else MAX_LINES)

    all_shown = _write_every_part(screen, result) if verbose else _write_causes(screen, result, seen)
    limit = None if verbose else MAX_LINES
    screen.section("Corrections", list(_corrections(result)), limit)
    _write_gate(screen, result, limit, all_findings_shown=all_shown)
    screen.section("Not read", [error.file for error in result.errors if error.file], limit)
    changes = [f"{pack.id} {wording.describe_override(change)}" for pack in result.packs for change in pack.overrides]
    screen.section("Overrides", changes)
    if verbose:
        _write_basis(screen, result, seen)
    elif seen.fasteners:
        if result.tallies or seen.notable or changes or result.errors or result.waivers or result.correction_files:
            screen.say()
        screen.say(" ".join(_short_basis(result, seen)), dim=True)


def _write_key_figures(screen: Screen, parts: list[PartResult], limit: int | None) -> None:
    for part in parts[:limit]:
        screen.say(f"{name_of(part)}: {wording.key_figures(part)}", bold=True)
    if limit and parts[limit:]:
        screen.say("-v gives these figures for the other parts.")


def _summary(result: Result) -> Iterator[str]:
    width = max((len(count_of(tally.parts, "part")) for tally in result.tallies), default=0)
    for tally in result.tallies:
        parts = count_of(tally.parts, "part")
        yield f"{tally.status.upper():{TAG_WIDTH}}{parts:>{width}}  {tally.title} ({tally.rule})"


def _write_causes(screen: Screen, result: Result, seen: Survey) -> bool:
    """Returns whether no finding was left out."""
    blocks, advised = causes.blocks_of(seen.notable), set[str]()
    if blocks and not seen.whole:
        screen.say()
        screen.say(f"The findings of the first {count_of(len(seen.notable), 'part')} that have any:")
    for block in blocks[:MAX_BLOCKS]:
        if len(block.parts) == 1:
            _write_part(screen, block.parts[0], [case.finding for case in block.cases], verbose=False)
        else:
            _write_shared(screen, block, names_file=len(result.inputs) > 1)
        for remedy in causes.remedies(block.cases, result.options):
            if remedy not in advised:
                screen.say(remedy, indent=2, tag="next")
            advised.add(remedy)
    if blocks[MAX_BLOCKS:] or (result.tallies and not seen.whole):
        screen.say()
        screen.say("Some findings are left out. -v lists them all, as does -o findings.csv.")
        return False
    return all(len(block.parts) <= MAX_LINES for block in blocks)


def _write_shared(screen: Screen, block: Block, *, names_file: bool) -> None:
    """The causes, and then the lines of the parts, each with what is said of it alone."""
    screen.say()
    unstated = [cause[0].finding for cause in block.causes if causes.is_unstated(cause[0].finding)]
    own: dict[int, list[str]] = defaultdict(list)
    for cause in block.causes:
        finding, subject = cause[0].finding, causes.counted(block.parts)
        if causes.is_unstated(finding):
            if finding is unstated[0]:
                heading = f"{subject} state no {causes.what_is_unstated(unstated)}."
                screen.say(_marked(heading, finding), tag="missing", bold=True)
            continue
        shared, rest = causes.shared_and_own(cause)
        heading = f"{subject}: {finding.title if any(rest) else shared}"
        screen.say(_marked(heading, finding), tag=causes.tag_of(finding), bold=True)
        if any(rest) and shared:
            screen.say(shared, indent=2)
        if citations := dict.fromkeys(filter(None, (_citation(case.finding) for case in cause))):
            screen.say("; ".join(citations), indent=2, dim=True)
        for position, (case, said) in enumerate(zip(cause, rest, strict=True)):
            origin = wording.origin_of(case.finding, case.part)
            origin = origin and f"({wording.field_name(case.finding.field or 'value')}: {origin})"
            own[position] += filter(None, [f"{said} {origin}".strip(), *_waiver_lines(case.finding)])
    for position, line in enumerate(_lines(block.causes[0][:MAX_LINES], names_file)):
        screen.say(line, indent=2)
        for said in own[position]:
            screen.say(said, indent=6)
    if rest_of_parts := len(block.parts[MAX_LINES:]):
        screen.say(f"... and {rest_of_parts:,} more, which -v lists.", indent=2)


def _lines(cases: list[Case], names_file: bool) -> Iterator[str]:
    """Each part's id, its line as written, and its place, in columns."""
    rows = []
    for part, finding in cases:
        source = _source_of(finding, part)
        written = wording.as_written(part)
        rows.append(
            ("" if written == name_of(part) else name_of(part), written, source.place if names_file else source.spot)
        )
    widths = [min(max(map(len, column)), _MAX_COLUMN_WIDTH) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True) if width).rstrip()


def _write_every_part(screen: Screen, result: Result) -> bool:
    for part in result.parts:
        scope = [finding for finding in concerns_of(part) if finding.rule == OUT_OF_SCOPE]
        _write_part(screen, part, [*scope, *wording.worst_first(part.findings)], verbose=True)
        for piece in (piece for finding in part.findings for piece in finding.unread or ()):
            screen.say(f"Unread: '{piece.quote}' ({piece.source.place})", indent=2)
        for remark in wording.origins(part):
            screen.say(remark, indent=2)
    return True


def _write_part(screen: Screen, part: PartResult, findings: list[Finding], *, verbose: bool) -> None:
    screen.say()
    screen.say(_heading_of(part), tag=part.verdict, bold=True)
    for line in (*(f"in {path}" for path in part.paths if path != part.id), *(part.notes if verbose else ())):
        screen.say(line, indent=2, dim=True)
    if part.verdict == "ignored":
        screen.say(f"{part.reason} ({part.source.place})", indent=2, dim=True)
    for finding in findings:
        is_scope = finding.rule == OUT_OF_SCOPE
        screen.say(_marked(finding.message, finding), indent=2, tag="" if is_scope else finding.status)
        indent = 2 if is_scope else 2 + TAG_WIDTH
        if finding.status != "skipped":
            citation = [_citation(finding), _source_of(finding, part).place, wording.origin_of(finding, part)]
            citation += [f"rule {finding.rule}"] if verbose and not is_scope else []
            screen.say(" | ".join(filter(None, citation)), indent=indent, dim=True)
        for line in _waiver_lines(finding):
            screen.say(line, indent=indent)


def _heading_of(part: PartResult) -> str:
    written = shortened(wording.as_written(part), 100)
    return name_of(part) if written in ("", part.id) else f"{name_of(part)}  ({written})"


def _source_of(finding: Finding, part: PartResult) -> Source:
    return finding.source if finding.source and finding.source.file != "--set" else part.source


def _marked(message: str, finding: Finding) -> str:
    return f"[{finding.change}] {message}" if finding.change else message


def _citation(finding: Finding) -> str:
    return " | ".join(filter(None, [finding.clause, finding.evidence and f"{finding.evidence} evidence"]))


def _waiver_lines(finding: Finding) -> list[str]:
    if not finding.waiver:
        return []
    return [f"{gate.waived_what(finding)}. {finding.waiver.reason}", gate.approval_of(finding.waiver)]


def _corrections(result: Result) -> Iterator[str]:
    names: dict[str, list[str]] = defaultdict(list)
    for part in result.parts if result.correction_files else ():
        for correction in part.corrections:
            names[gate.correction_sentence(correction)].append(name_of(part))
    return (f"{listed(its, most=3)}: {sentence}" for sentence, its in names.items())


def _write_gate(screen: Screen, result: Result, limit: int | None, *, all_findings_shown: bool) -> None:
    if not all_findings_shown:
        screen.section("Waivers applied", [_waiver_line(use) for use in result.waivers if use.findings], limit)
    screen.section("Waivers that did not apply", list(map(_waiver_line, gate.waivers_with_remarks(result))), limit)
    gone = [
        f"{fate.capitalize()}: {name} (was {old.status}). {old.message} {old.note or ''}".rstrip()
        for fate, name, old in (gate.former_findings(result.baseline) if result.baseline else ())
    ]
    screen.section("Gone since the baseline", gone, limit)


def _waiver_line(use: WaiverUse) -> str:
    head = f"{gate.state_of(use).capitalize()}: {gate.subject_of(use.waiver)}."
    return " ".join([head, *use.notes, gate.approval_of(use.waiver), f"Reason: {use.waiver.reason}"])


def _short_basis(result: Result, seen: Survey) -> Iterator[str]:
    if standards := [note.removeprefix(_JUDGED_BY) for note in seen.notes if note.startswith(_JUDGED_BY)]:
        yield f"{_JUDGED_BY}{listed(dict.fromkeys(standard.partition(': ')[0] for standard in standards))}."
    if seen.profiles["design"] and seen.whole and not seen.design_only:
        yield f"Checked as a design only: {count_of(seen.profiles['design'], 'part')}."
    if seen.evidence["carried"]:
        yield "Some limits are from an earlier edition."
    yield from (f"{setting}." for setting in _gate_settings(result))
    yield "-v gives every check."


def _gate_settings(result: Result) -> Iterator[str]:
    options = result.options
    if options.config:
        yield f"Policy: {options.config}"
    if options.order:
        yield f"Order: {options.order}"
    if options.waivers:
        yield f"Waivers: {', '.join(options.waivers)}, as of {options.as_of}"
    if result.baseline:
        yield f"Baseline: {result.baseline.file}, of {result.baseline.date}"


def _write_basis(screen: Screen, result: Result, seen: Survey) -> None:
    ordered = [
        f"{line.id}  {line.description}: {listed(line.parts) or 'outstanding'}"
        for line in (result.order.lines if result.order else ())
    ]
    screen.section("Order", ordered)
    numbers = [f"{line.text} ({line.place})" for read in result.inputs for line in read.unchecked]
    screen.section("Only a catalogue number or a size, so not checked", numbers)
    screen.section("Context, not checked", [sentence for read in result.inputs for sentence in read.unused])
    screen.section("Basis" if seen.whole else f"Basis of the first {MAX_WALKED:,} parts", list(_basis(seen)))
    screen.section("Gate", list(_gate_settings(result)))
    screen.section("Notes on the rules", [f"{pack.id}: {note}" for pack in result.packs for note in pack.notes])
    unchecked = [f"{pack.id}, {gap.clause}: {gap.subject}" for pack in result.packs for gap in pack.not_checked]
    screen.section("Not covered by these rules, so not checked", unchecked)
    screen.section("Files, with their SHA-256", [f"{read.file}  {read.sha256}" for read in result.inputs])


def _basis(seen: Survey) -> Iterator[str]:
    def share(parts: int) -> str:
        return "" if parts == seen.fasteners else f" ({count_of(parts, 'part')})"

    for profile, parts in seen.profiles.items():
        yield f"Profile: {profile}{share(parts)}. {wording.PROFILE_MEANINGS[profile]}"
    if checks := seen.evidence["unverified"]:
        yield f"The limit of {count_of(checks, 'check')} is not verified, so it gives no plain pass or fail."
    if checks := seen.evidence["carried"]:
        yield f"The limit of {count_of(checks, 'check')} is taken from an earlier edition, and presumed unchanged."
    for note, parts in seen.notes.most_common():
        yield note + share(parts)
