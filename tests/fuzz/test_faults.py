"""One input for each kind of fault that fuzzing has found, and the harnesses on their own seeds."""

import re

import pytest

from speccheck import SpeccheckError
from speccheck.engine.expressions.compiler import Compiler
from speccheck.engine.expressions.expression import PLAIN_NUMBER
from speccheck.engine.expressions.facts import Facts
from speccheck.engine.expressions.table_keys import parse_plain
from speccheck.fasteners.classes import parse_class
from speccheck.fasteners.records import Written
from speccheck.fasteners.threads import Thread, parse_thread
from speccheck.quantities.span import Span
from speccheck.readers.files import Document, read_document
from speccheck.readers.stage3_roles.labeller import Labeller
from tests.fuzz.formats import package
from tests.fuzz.targets import TARGETS


@pytest.mark.parametrize("name", TARGETS)
def test_a_harness_accepts_its_seeds(name):
    seeds = TARGETS[name].inputs()
    assert seeds
    for seed in seeds[:3]:
        TARGETS[name].check(seed)


def test_a_figure_in_a_pack_cannot_be_infinite():
    with pytest.raises(SpeccheckError, match="too large"):
        Compiler({}, {}, {}).compile(f"{'3' * 400} mm", "test")
    with pytest.raises(ValueError, match="too large"):
        parse_plain("3" * 400, PLAIN_NUMBER)


def test_a_long_sum_of_ranges_ends():
    total = Compiler({}, {}, {}).compile(" + ".join(["height"] * 36), "test")
    facts = Facts({"height": Span(10.0, 11.0)}, {"height": Written("", "f")}, "design", {})
    assert total.run(facts)[:2] == (360, 396)


def test_a_long_run_of_figures_is_no_label():
    assert not Labeller({})("0.3" * 20_000 + "!").is_known


def test_a_non_breaking_hyphen_is_a_hyphen():
    assert parse_thread("M12\u20116H") == Thread(12, 1.75, "6H")
    assert parse_class("A2\u201170") == "A2-70"


@pytest.mark.parametrize("text", ["stainless " + "x" * 200, "001,"], ids=["a page of text", "three figures"])
def test_what_is_no_class(text):
    with pytest.raises(ValueError, match="not one property class"):
        parse_class(text)


def test_a_class_may_have_two_words_before_it():
    assert parse_class("Grade cl. A2-70") == "A2-70"


def test_a_sheet_that_is_only_a_row_is_refused():
    workbook = TARGETS["xlsx"].inputs()[0].decode()
    broken = re.sub(r"(?s)<worksheet>.*?</worksheet>", "<row/>", workbook)
    with pytest.raises(SpeccheckError, match=r"is damaged \(a row stands outside any sheet\)"):
        read_document(Document("a.xlsx", package(broken.encode())), {})
