"""The engine remembers what it has worked out for a kind of part. No part may feel which parts came before it."""

import pickle
import random
from dataclasses import replace

import pytest

import speccheck
from speccheck.engine.evaluate.evaluator import Evaluator
from speccheck.engine.load.pack_files import packs_at
from speccheck.readers.documents import document_from_mapping
from speccheck.result import Finding, Options
from speccheck.run.checking import Checker, catalogue_with
from speccheck.run.reading import parts_in, read_all
from tests.nuts import checked, finding, nut

# A measurement or a label steers each thing that a pack can do: scope, exclusion, condition, limit, case and wording.
PACK = """
pack: acme
title: Acme rules
covers: type != "joint" and first(hardness <= 320 HV, locking)
excludes:
  hot: {clause: A0, when: service_temperature > 180 degC, say: "It works at {service_temperature}."}
let:
  floor: if status("height") == "pass" then 9 mm else 20 mm
infer:
  coating:
    - {when: hardness > 250 HV, value: '"plain"', why: "It is {hardness}."}
rules:
  - {id: a, topic: height, clause: A1, when: hardness > 250 HV, value: across_flats, min: floor}
  - {id: b, topic: height, clause: A2, value: height, min: 10.4 mm, advice: "Tell {supplier}."}
  - {id: c, topic: height, clause: A3, value: across_flats, min: floor, required_from: design}
  - {id: d, topic: chamfer, clause: A4, value: chamfered_ends, min: 2, advice: "It is {height} high."}
  - {id: e, topic: input, clause: A5, require: 'lot != "7" and coating != "zinc"'}
  - {id: f, topic: hardness, clause: A6, value: hardness, min: 210 HV, max: 300 HV, evidence: unverified}
  - {id: g, topic: height, clause: A7, value: height, max: 0.6 * least(across_flats)}
  - {id: h, topic: hardness, clause: A8, value: hardness, max: 33 HRC, if_met: [{when: 'lot == "7"', status: warn}]}
  - {id: i, topic: strength, clause: A9, when: stated(mate.id), value: mate.hardness, min: 260 HV}
"""
SHARED = {
    "standard": ["ISO 898-2:1992", "ISO 898-2:2022", "PAES 311", "ASTM A563"],
    "coating": ["zinc", "plain"],
    "material": ["steel", "stainless steel"],
    "profile": ["design", "certificate"],
    "free_cutting": ["yes", "no", "?"],
    "heat_treatment": ["QT", "NQT"],
    "locking": ["yes", "no"],
    "proof_result": ["passed", "failed"],
    "supplier": ["A", "B"],
    "lot": ["7", "8"],
    "service_temperature": ["-20..120", "200", "<= 200", "-60..320"],
    "chemistry": [{"C": 0.3, "S": 0.02}, {"C": 0.6, "S": 0.02}, {"C": 0.3, "S": 0.2}, {"C": "?", "S": "<= 0.1"}],
    "proof_stress": ["880", "600", "1500", "<= 900"],
}
NUT = {
    "thread": ["M12"] * 5 + ["M12-6G", "M12x1.5", "M20", "M4", "1/2-13", "?"],
    "property_class": ["8"] * 5 + ["10", "10", "04", "5", "7", "8.8", "A2-70"],
    "hardness": ["215..260 HV", "280..340 HV", "120 HV", "400 HV", "30 HRC", "90 HRB", "250 HB", "<= 302 HV", "?"],
    "proof_load": ["74.2 kN", "90 kN", "60 kN", "200 kN", ">= 75 kN", "74"],
    "height": ["10.37..10.8", "10.5", "11.6..12", "9.7", "5.8", ">= 10.4", "<= 10", "?"],
    "across_flats": ["17.73..18", "18.8", "16", ">= 17.8"],
}
NUT_EXTRAS = SHARED | {
    "product_standard": ["ISO 4032", "DIN 934", "ISO 4035", "ISO 4161"],
    "style": ["0", "1", "2", "?"],
    "bolt_class": ["8.8", "12.9"],
    "from_table": ["yes"],
    "marking": ["8", "10"],
    "chamfered_ends": ["1", "2"],
    "countersink_diameter": ["12..13", "15"],
    "specified": [{"hardness": "200..302 HV"}, {"hardness": "150..400 HV"}],
}
BOLT = {
    "thread": ["M12", "M12", "M12", "M10"],
    "property_class": ["8.8", "8.8", "10.9", "?"],
    "hardness": ["250..320 HV", "270 HV", "35 HRC", "?"],
    "tensile_strength": ["800", "1100", "700", "?"],
}
JOINT = {
    "bolt": [{"designation": "Hexagon bolt ISO 4014 M12x55 10.9", "shank_length": shank} for shank in ("25", "10")],
    "nut": [{"designation": f"Hexagon nut ISO 4032 M12 {grade}"} for grade in (10, 8)],
    "layers": [[{"thickness": mm, "material": "42CrMo4", "youngs_modulus": "205 GPa"}] * 2 for mm in (20, 12, 30)],
    "hole": [{"diameter": "13"}, {"diameter": "16"}, {"diameter": "?"}],
    "interface": [{"outer_diameter": mm, "slip_planes": 1} for mm in (50, 22)],
    "loads": [{"axial": f"0..{kn} kN", "transverse": "1.5 kN", "introduction_factor": 0.5} for kn in (12, 5, 60)],
    "friction": [{"thread": mu, "head": mu, "interface": 0.15} for mu in ("0.12..0.16", "0.08")],
    "tightening": [{"method": "torque", "torque": f"{torque} N m"} for torque in (110, 40, 300)],
}


def family(chance, part_type, usual, extras):
    """Parts that state the same fields, and differ from the first in a few values. Many of them are of one kind."""
    fields = {name: values for name, values in usual.items() if chance.random() < 0.92}
    fields |= {name: values for name, values in extras.items() if chance.random() < 0.15}
    first = {"type": part_type} | {name: chance.choice(values) for name, values in fields.items()}
    return [
        first | {name: chance.choice(values) for name, values in fields.items() if chance.random() < 0.3}
        for _ in range(6)
    ]


def records_from(seed):
    chance = random.Random(seed)
    parts = family(chance, "joint", JOINT, {})
    for number in range(12):
        nuts = family(chance, "nut", NUT, NUT_EXTRAS)
        bolts = family(chance, "bolt", BOLT, SHARED) if number % 2 else []
        for position, (one, other) in enumerate(zip(nuts, bolts, strict=False)):
            other["id"] = f"bolt-{number}-{position}"
            if number % 4 == 1:
                one["mates_with"] = other["id"]
            else:
                one["parent"] = other["parent"] = f"assembly-{number}-{position // 2}"
        parts += nuts + bolts
    chance.shuffle(parts)
    named = [{"id": f"part-{position}"} | part for position, part in enumerate(parts)]
    return parts_in(read_all([document_from_mapping({"parts": named})], {}), {})


@pytest.fixture(scope="module", params=["built-in packs", "a user's pack"])
def catalogue(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("packs") / "acme.yaml"
    path.write_text(PACK, encoding="utf-8")
    return catalogue_with([] if request.param == "built-in packs" else packs_at(str(path)))


def fresh_checker(catalogue):
    checker = Checker(Options())
    checker.evaluator = Evaluator(catalogue)
    return checker


@pytest.mark.parametrize("seed", range(2))
def test_each_part_is_judged_alone_as_in_a_shuffled_batch(catalogue, seed):
    records, shared = records_from(seed), fresh_checker(catalogue)
    together = [shared.evaluate(record) for record in records]  # their passes are worded only below
    assert len({part.verdict for part in together}) >= 3
    for record, among_others in zip(records, together, strict=True):
        assert among_others == fresh_checker(catalogue).evaluate(record)


def test_forgetting_the_kinds_changes_nothing(catalogue, monkeypatch):
    records = records_from(0)[:40]
    remembered = list(map(fresh_checker(catalogue).evaluate, records))
    monkeypatch.setattr("speccheck.engine.evaluate.planner.MAX_KINDS_REMEMBERED", 3)
    assert list(map(fresh_checker(catalogue).evaluate, records)) == remembered


def test_each_lot_keeps_the_remark_on_its_calculation():
    wide = [nut(id=name, across_flats="24 mm") for name in "ab"]  # two diameters, past the range of C1
    for part in speccheck.check({"parts": wide}).parts:
        assert "taken not to dilate" in finding(part, "iso898-2/stripping").message


def test_a_limit_that_asks_for_a_status_is_worked_out_again_for_each_rule(write):
    pack = """
pack: acme
title: Acme rules
let:
  floor: if status("chamfer") == "fail" then 20 mm else 9 mm
rules:
  - {id: before, topic: height, clause: A, value: least(across_flats), min: floor}
  - {id: between, topic: chamfer, clause: A, require: diameter > 99 mm}
  - {id: after, topic: height, clause: A, value: least(across_flats), min: floor}
"""
    for part in speccheck.check({"parts": [nut(id="a"), nut(id="b")]}, rules=write("acme.yaml", pack)).parts:
        assert [finding(part, f"acme/{rule}").status for rule in ("before", "after")] == ["pass", "fail"]


def test_a_pass_that_is_worded_late_is_a_finding_like_any_other():
    def late():
        checker = Checker(Options())
        (record,) = parts_in(read_all([document_from_mapping(nut())], {}), {})
        return finding([checker.evaluate(record) for _ in range(2)][1], "iso898-2/proof-load")

    at_once = finding(checked(nut()), "iso898-2/proof-load")
    assert type(late()) is not Finding
    assert late() == at_once == pickle.loads(pickle.dumps(late()))
    assert late() != replace(at_once, margin=1)
    assert late() != "pass"
    assert not hasattr(late(), "colour")
