"""What one rule says of a part, for the first part of a kind and for those that take the shortcut after it."""

import pytest

import speccheck
from speccheck.result import Finding
from tests.nuts import finding, nut

RULES = """
pack: acme
title: Acme rules
subject: "{thread}"
tables:
  floors: {clause: T1, evidence: unverified, columns: {width: mm}, rows: [[1]]}
rules:
  - {id: plain, topic: height, clause: A, value: wrenching_height, min: 8 mm, max: 9 mm, advice: Grind it.}
  - {id: named, topic: height, clause: A, value: wrenching_height, min: 8 mm, limit: that we want}
  - {id: noted, topic: height, clause: A, value: wrenching_height, min: 1 mm, if_met: [{status: warn}]}
  - {id: unsure, topic: height, clause: A, value: wrenching_height, min: 1 mm, evidence: unverified}
  - {id: moving, topic: height, clause: A, value: wrenching_height, max: least(bearing_diameter) / 2}
  - {id: maybe, topic: height, clause: A, when: free_cutting, value: wrenching_height, max: 8.7 mm}
  - {id: guide, topic: height, clause: A, when: free_cutting, value: wrenching_height, max: 8.7 mm, if_not_met: warn}
  - {id: unread, topic: height, clause: A, when: locking, value: wrenching_height, max: 8.7 mm}
  - {id: soft, topic: hardness, clause: A, value: mandrel_hardness, min: 20 HV, max: 300 HV}
  - {id: gentle, topic: hardness, clause: A, value: mandrel_hardness, max: 300 HV, if_not_met: warn}
  - {id: sum, topic: height, value: wrenching_height + floors.width, max: 20 mm, clause: A}
  - {id: least-sum, topic: height, value: least(wrenching_height) + floors.width, max: 20 mm, clause: A}
  - {id: tabled, topic: height, value: wrenching_height, min: floors.width}
  - {id: condition, topic: height, clause: A, require: wrenching_height <= 9 mm}
  - {id: tabled-condition, topic: height, require: wrenching_height >= floors.width}
  - {id: silent, topic: height, clause: A, require: wrenching_height <= 9 mm, met: "{coating}", not_met: "{coating}"}
  - {id: valued, topic: height, clause: A, value: wrenching_height, require: clearance_hole <= 14 mm}
  - {id: impossible, topic: height, clause: A, require: 1 mm / (diameter - 12 mm) > 1}
  - {id: no-range, topic: height, clause: A, value: style, min: 2, advice: '{height}'}
  - {id: twin, topic: height, clause: A, require: diameter > 1 mm}
  - {id: thread, topic: height, clause: A, value: thread, require: diameter > 1 mm}
  - {id: unstated, topic: height, clause: A, require: clearance_hole <= 14 mm}
  - {id: wanted, topic: height, clause: A, value: test_temperature, min: 5 degC, required_from: design}
  - {id: needs-wanted, topic: height, clause: A, require: test_temperature <= 30 degC}
  - {id: wanted-again, topic: height, clause: A, value: test_temperature, max: 30 degC, required_from: design}
  - {id: optional, topic: height, clause: A, value: hold_time, max: 30 s}
  - {id: required, topic: height, clause: A, value: hold_time, max: 40 s, required_from: design}
  - {id: optional-again, topic: height, clause: A, value: hold_time, max: 50 s}
"""
FIRST = nut(wrenching_height="8.5", bearing_diameter="18", mandrel_hardness="250 HV", locking="?")
CHANGES = {
    "same": {},
    "edges": {"wrenching_height": "8..9"},
    "low": {"wrenching_height": "7.9..8.5"},
    "high": {"wrenching_height": "8.5..9.1"},
    "no-min": {"wrenching_height": "<= 8.5"},
    "no-max": {"wrenching_height": ">= 8.5"},
    "narrow": {"bearing_diameter": "16.8"},
    "rockwell": {"mandrel_hardness": "45 HRC"},
    "mixed": {"mandrel_hardness": "250 HV - 45 HRC"},
    "close": {"mandrel_hardness": "30.5 HRC"},
    "garbled": {"wrenching_height": "?"},
}


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    path = tmp_path_factory.mktemp("packs") / "acme.yaml"
    path.write_text(RULES, encoding="utf-8")
    return path


@pytest.fixture
def judged(pack):
    def judged(*names):
        parts = [FIRST | {"id": name} | CHANGES.get(name, {}) for name in ("first", *names)]
        return {part.id: part for part in speccheck.check({"parts": parts}, rules=pack).parts}

    return judged


def test_statuses(judged):
    expected = {
        ("same", "plain"): ["pass"],
        ("edges", "plain"): ["pass"],
        ("low", "plain"): ["fail"],
        ("high", "plain"): ["fail"],
        ("no-min", "plain"): ["skipped", "pass"],
        ("no-max", "plain"): ["pass", "skipped"],
        ("garbled", "plain"): ["skipped"],
        ("same", "noted"): ["warn"],
        ("same", "unsure"): ["warn"],
        ("same", "sum"): ["warn"],
        ("same", "least-sum"): ["warn"],
        ("same", "moving"): ["pass"],
        ("narrow", "moving"): ["fail"],
        ("same", "maybe"): ["pass"],
        ("high", "maybe"): ["review"],
        ("high", "guide"): ["warn"],
        ("high", "unread"): ["skipped"],
        ("rockwell", "soft"): ["pass", "fail"],
        ("mixed", "soft"): ["pass", "fail"],
        ("close", "soft"): ["pass", "review"],
        ("close", "gentle"): ["warn"],
        ("high", "condition"): ["fail"],
        ("no-max", "condition"): ["review"],
        ("garbled", "condition"): ["skipped"],
        ("same", "unstated"): ["skipped"],
        ("same", "valued"): ["review"],
        ("same", "impossible"): ["review"],
        ("same", "no-range"): ["fail"],
        ("same", "twin"): ["pass"],
        ("same", "thread"): ["pass"],
        ("same", "wanted"): ["missing"],
        ("same", "needs-wanted"): ["skipped"],
        ("same", "wanted-again"): [],
        ("same", "optional"): [],  # the standard's own rule has said that it is not stated
        ("same", "required"): ["missing"],
        ("same", "optional-again"): [],
    }
    parts = judged(*CHANGES)
    assert expected == {
        (name, rule): [found.status for found in parts[name].findings if found.rule == f"acme/{rule}"]
        for name, rule in expected
    }


def test_messages(judged):
    expected = {
        ("same", "plain"): "Wrenching height 8.5 mm is within the 8 to 9 mm required for M12.",
        ("same", "named"): "Wrenching height 8.5 mm meets the 8 mm that we want.",
        ("low", "plain"): "required for M12. Grind it.",
        ("no-min", "named"): "The minimum wrenching height is not stated, so it was not checked.",
        ("garbled", "plain"): "Wrenching height could not be read, so it was not checked.",
        ("same", "unsure"): "This limit is unverified: check it in the standard.",
        ("high", "guide"): "is not known: the free-cutting steel is not stated. Ask the supplier to state it.",
        ("same", "condition"): "The condition wrenching_height <= 9 mm is met.",
        ("high", "condition"): "The condition wrenching_height <= 9 mm is not met.",
        ("same", "silent"): "acme/silent: met.",
        ("same", "unstated"): "acme/unstated: the clearance hole is not stated, so it was not checked.",
        ("same", "needs-wanted"): "could not be checked: the test temperature is not stated.",
    }
    parts = judged(*CHANGES)
    for (name, rule), ending in expected.items():
        assert finding(parts[name], f"acme/{rule}").message.endswith(ending), (name, rule)


def test_a_finding_cites_its_rule_or_else_its_table_even_where_nothing_was_judged(judged):
    parts = judged("same", "no-min")
    for part in parts.values():
        cited = [finding(part, f"acme/{rule}") for rule in ("named", "tabled", "condition")]
        assert [(found.clause, found.evidence) for found in cited] == [("A", None), ("T1", "unverified"), ("A", None)]
    unjudged = judged("garbled")["garbled"]
    assert [finding(unjudged, f"acme/{rule}").clause for rule in ("condition", "tabled-condition")] == ["A", "T1"]
    absent = finding(parts["no-min"], "acme/named")
    assert (absent.unit, absent.required.min, absent.actual) == ("mm", 8, None)


def test_whether_a_gap_is_already_reported_is_settled_for_each_part(write):
    pack = """
        pack: acme
        title: Acme rules
        tables:
          floors: {clause: T1, keys: [diameter], columns: {width: mm}, rows: [[5, 1]]}
        rules:
          - {id: class, topic: class, clause: A, value: height, min: 10.4 mm, if_not_met: fail}
          - {id: no-row, topic: height, require: diameter > floors.width}
    """
    parts = [nut(id=height, height=height, specified={"height": ">= 10.38"}) for height in ("10.39", "10.5")]
    low, high = speccheck.check({"parts": parts}, rules=write("acme.yaml", pack)).parts
    assert [finding(part, "acme/no-row").status for part in (low, high)] == ["skipped", "review"]
    assert finding(low, "speccheck/specified-limit").status == "warn"


def test_a_plain_pass_takes_the_shortcut(judged):
    """It is what makes a large table quick, and no result would show that it was lost."""
    parts = judged("same", "edges")
    for name, rule in [("same", "acme/plain"), ("edges", "acme/plain"), ("same", "acme/soft")]:
        assert type(finding(parts[name], rule)) is not Finding


def test_a_measurement_that_no_rule_limits_is_listed_as_not_checked():
    parts = [nut(id=name, clearance_hole="13", chemistry={"C": 0.3, "Cr": 0.1}) for name in "ab"]
    for part in speccheck.check({"parts": parts}).parts:
        unjudged = [(found.field, found.status) for found in part.findings if found.rule == "speccheck/no-rule"]
        assert sorted(unjudged) == [("chemistry.Cr", "skipped"), ("clearance_hole", "skipped")]
    assert len(speccheck.check(nut(material="brass", property_class=None)).parts[0].findings) == 1


@pytest.mark.parametrize(
    ("specified", "warns"),
    [
        ({"hardness": "200..310 HV"}, True),
        ({"chemistry": {"S": "<= 0.2"}}, True),  # its rule may be softened, but can fail a part
        ({"hardness": "200..302 HV"}, False),
        ({"hardness": "150..302 HV"}, False),  # the minimum is only a guide for this nut
        ({"height": "10.37..12"}, False),  # and so is the maximum
    ],
)
def test_a_documents_own_limit_is_queried_where_it_is_looser_than_one_that_binds(specified, warns):
    part = speccheck.check(nut(specified=specified)).parts[0]
    assert ("speccheck/specified-limit" in [found.rule for found in part.findings]) is warns
