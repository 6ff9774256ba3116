import pytest

from speccheck import SpeccheckError
from speccheck.calculations import FUNCTIONS
from speccheck.engine.expressions.compiler import Compiler
from speccheck.engine.expressions.facts import Facts, Gap
from speccheck.fasteners.records import Written
from speccheck.fasteners.threads import Thread
from speccheck.quantities.span import Span

VALUES = {
    "type": "nut",
    "thread": Thread(12, 1.75, "6H"),
    "property_class": "8",
    "product_standard": "ISO 4032",
    "height": Span(10.0, 11.0),
    "across_flats": Span(17.73, None),
    "hardness": Span(29.8, 15.0, "HRC", "HRC"),
}
SOURCES = dict.fromkeys([*VALUES, "proof_load"], Written("", "f"))  # the proof load is stated but unreadable


def run(text, **definitions):
    return Compiler({}, definitions, FUNCTIONS).compile(text, "test").run(Facts(VALUES, SOURCES, "design", {}))


def test_a_calculation_takes_its_arguments_by_name_in_any_order():
    nut = "nut(thread, 200 HV, 10 mm, 18 mm, 13 mm, 90 deg, 2)"
    assembly = run("on_bolt(strength = 800 MPa, nut = ours)", ours=nut)
    assert (assembly.bolt_strength, assembly.height) == (800, 10)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3", 7),
        ("(1 + 2) * 3", 9),
        ("10 - 3 - 2", 5),
        ("12 / 3 / 2", 2),
        ("-2 ^ 2", -4),
        ("0.9 * diameter", 10.8),
        ("90 % * diameter", 10.8),
        ("2 * 0.3 %", 0.6),
        ("(0.3 % / 2 mm) / (0.1 % / 1 mm)", 1.5),
        ("2 ^ 10 + 2 ^ -10", 1024 + 1 / 1024),
        ("least(2 * (height - 10.5 mm))", -1),
        ("1 inch + 1 mm", 26.4),
        ("800 N/mm2 * 10 mm2 / 1 kN", 8),
        ("-40 degF", -40),
        ("29.8 HRC", 300),
        ("least(hardness)", 300),
        ("most(height) - least(height)", 1),
        ("abs(-3 mm)", 3),
        ("min(3, 1, 2) + max(4, 6)", 7),
        ("round_up(10.301 mm, 0.01 mm)", 10.31),
        ("round_up(10.3 mm, 0.01 mm)", 10.3),
        ("number(property_class)", 8),
        ("if diameter > 16 mm then 1 else 2", 2),
        ("first(least(wrenching_height), 5 mm)", 5),
        ("first(most(across_flats), 18 mm)", 18),
        ("stress_area(thread)", 84.3),
    ],
)
def test_figures(text, expected):
    assert run(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("64.1 kN >= 64100 N and 64.1 kN <= 64100 N", True),
        ("64.1 kN > 64100 N or 64.1 kN < 64100 N", False),
        ("height >= 10 mm", True),
        ("height > 10 mm", False),
        ("height <= 10.5 mm", False),
        ("height < 11.1 mm", True),
        ("height / diameter >= 0.83", True),
        ("20 mm - height <= 9.5 mm", False),
        ('property_class in ["8", "10"]', True),
        ('property_class not in ["8", "10"]', False),
        ('"8" == property_class', True),
        ('"Nut" == type', True),
        ('product_standard == "DIN EN ISO 4032"', True),
        ("50 % * 0.3 % / 1 % > 14.9 %", True),
        ('"8" in ["10", property_class]', True),
        ("10.5 mm >= height or 10.5 mm <= height", False),
        ("11 mm >= height and 10 mm <= height", True),
        ('type != "Nut"', False),
        ('thread == "M12x1.75"', True),
        ('thread == "M12x1.5"', False),
        ("diameter in [10 mm, 12 mm]", True),
        ("not diameter > 16 mm and true", True),
        ("true or false and false", True),
        ('matches(type, "b*", "N*")', True),
        ("stated(proof_load) and not known(proof_load)", True),
        ("stated(coating)", False),
        ("free_cutting or true", True),
        ("free_cutting and false", False),
    ],
)
def test_conditions(text, expected):
    assert run(text) is expected


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("free_cutting and true", "unstated"),
        ("false or free_cutting", "unstated"),
        ("not free_cutting", "unstated"),
        ("if free_cutting then 1 else 1", "unstated"),
        ("across_flats <= 18 mm", "unstated"),
        ("first(least(proof_load), 1 kN)", "unreadable"),
        ("first(most(hardness), 300 HV)", "out of range"),
        ("1 / (diameter - 12 mm)", "out of range"),
        ("1 mm / (height - 10.5 mm)", "out of range"),
        ("1 mm / (height - 10 mm)", "out of range"),
        ("(-1) ^ 0.5", "out of range"),
        ("(1e99 ^ 3) * (1e99 ^ 3)", "out of range"),
        ("number(type)", "out of range"),
    ],
)
def test_what_is_not_known_is_never_taken_for_true_or_false(text, kind):
    gap = run(text)
    assert isinstance(gap, Gap)
    assert gap.kind == kind


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("hight > 1 mm", "Did you mean 'height'"),
        ("diameter + 5 MPa", "must be a length, but it is a stress"),
        ("diameter > 5", "give it a unit"),
        ("property_class == 8", "put it in quotes"),
        ('heat_treatment == "hot"', "is not one of qt, nqt"),
        ("height == 10 mm", "cannot equal"),
        ("abs(height)", "least() or most()"),
        ("1 < 2 < 3", "cannot follow another"),
        ("style = 1", "write =="),
        ("1 +", "expected a value"),
        ("type * 2", "needs numbers"),
        ("2 * type", "needs numbers"),
        ("2 ^ diameter", "exponent"),
        ("2 ^ style", "exponent"),
        ("2 ^ (2 mm)", "exponent"),
        ("2 ^ 11", "exponent"),
        ("2 ^ -11", "exponent"),
        ('locking == "yes"', "must be true or false"),
        ("75 HRC", "outside the hardness conversion table"),
        ("stress_area(diameter)", "must be a thread"),
        ("stress_area()", "takes thread"),
        ("least(height, height)", "too many"),
        ('status("no-such-rule")', "earlier rule"),
        ("__import__('os')", "is not a function"),
        ("thread.__class__", "is not known"),
        ("type; 1", "cannot read"),
        ("(" * 100 + "1" + ")" * 100, "nests deeper"),
        ("1" + " + 1" * 100, "nests deeper"),
        ("1" * 3000, "longer than"),
    ],
)
def test_faults_are_found_before_any_part_is_checked(text, says):
    with pytest.raises(SpeccheckError) as error:
        run(text)
    assert says in str(error.value)


def test_definitions_may_use_one_another_but_not_themselves():
    assert run("a", a="2 * b", b="diameter") == 24
    with pytest.raises(SpeccheckError, match="defined by itself"):
        run("a", a="b", b="a")
