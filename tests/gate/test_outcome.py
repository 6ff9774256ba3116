"""Verdicts, exit codes and tallies, from findings made for the purpose."""

import pytest

from speccheck.gate.outcome import Outcome
from speccheck.result import Finding, Options, PartResult, Source, Tally, verdict_of


def part(*statuses, covered=True, rule="r"):
    findings = [Finding(rule, "height", status, "Height", "") for status in statuses]
    standard, reason = ("pack", None) if covered else (None, "It is stainless.")
    verdict = verdict_of(findings, covered=covered)
    return PartResult("n", verdict, standard, {}, findings, "design", Source("", "f"), reason=reason)


def outcome_of(*parts):
    outcome = Outcome()
    for one in parts:
        outcome.count(one)
    return outcome


@pytest.mark.parametrize(
    ("statuses", "verdict"),
    [
        (["pass", "skipped", "warn", "waived"], "pass"),
        (["pass", "review"], "incomplete"),
        (["pass", "missing"], "incomplete"),
        (["missing", "fail"], "fail"),
    ],
)
def test_a_parts_verdict(statuses, verdict):
    assert verdict_of(part(*statuses).findings) == verdict
    assert part(*statuses, covered=False).verdict == ("fail" if verdict == "fail" else "out-of-scope")


@pytest.mark.parametrize(
    ("parts", "verdict", "exit_codes"),  # by default, with --strict, and with --allow out-of-scope
    [
        ([part("pass", "skipped", "waived")], "pass", [0, 0, 0]),
        ([part("warn")], "pass", [0, 1, 0]),
        ([part("review")], "incomplete", [3, 3, 3]),
        ([part("missing")], "incomplete", [3, 3, 3]),
        ([part("pass"), part(covered=False)], "out-of-scope", [3, 3, 0]),
        ([part("review", "missing", covered=False)], "out-of-scope", [3, 3, 0]),
        ([part("missing"), part(covered=False)], "incomplete", [3, 3, 3]),
        ([part("review"), part("fail")], "fail", [1, 1, 1]),
        ([part("fail", covered=False)], "fail", [1, 1, 1]),
    ],
)
def test_a_runs_verdict_and_exit_code(parts, verdict, exit_codes):
    outcome, options = outcome_of(*parts), [Options(), Options(strict=True), Options(allow_out_of_scope=True)]
    assert outcome.verdict(has_errors=False) == verdict
    assert [outcome.exit_code(each, has_errors=False) for each in options] == exit_codes
    assert outcome.verdict(has_errors=True) == ("fail" if verdict == "fail" else "incomplete")
    assert outcome.exit_code(Options(), has_errors=True) == 2


def test_a_line_that_is_no_fastener_is_counted_apart():
    washer = PartResult("w", "ignored", None, {}, [], "design", Source("", "f"), reason="It is not a fastener.")
    outcome = outcome_of(washer, part("pass"), part("pass"), part("fail"))
    assert outcome.fasteners == 3
    assert outcome.counts() == {"fail": 1, "incomplete": 0, "out-of-scope": 0, "pass": 2, "ignored": 1}


def test_tallies_count_parts_and_come_worst_first_then_most_frequent():
    parts = [part("warn", "warn", rule="a"), *[part("warn", rule="b")] * 2, part("fail", rule="c"), part(covered=False)]
    assert outcome_of(*parts).tallies() == [
        Tally("c", "Height", "fail", 1),
        Tally("b", "Height", "warn", 2),
        Tally("a", "Height", "warn", 1),
    ]
