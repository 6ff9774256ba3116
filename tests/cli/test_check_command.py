import io
import json
import os
import subprocess
import sys
from contextlib import redirect_stderr
from dataclasses import replace
from hashlib import sha256
from pathlib import Path

import jsonschema
import pytest
import yaml

import speccheck
from speccheck.cli import progress
from speccheck.cli.output import write_file
from speccheck.resources import SCHEMAS
from speccheck.run import batch, parallel
from tests.nuts import nut

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def document(write):
    return lambda name, *parts: write(name, json.dumps({"parts": parts}))


@pytest.mark.parametrize(
    ("changes", "flags", "exit_code"),
    [
        ({}, [], 0),
        ({"proof_load": "67 kN"}, [], 1),
        ({"proof_load": None}, [], 3),
        ({"proof_load": None}, ["--set", "proof_load=74.2 kN"], 0),
        ({"proof_load": "67 kN"}, ["--set", "proof_load=74.2 kN"], 1),
        ({"across_flats": "19"}, [], 0),
        ({"across_flats": "19"}, ["--strict"], 1),
        ({"thread": "M42"}, [], 3),
        ({"thread": "M42"}, ["--allow", "out-of-scope"], 0),
        ({"type": "other"}, [], 2),
        ({}, ["--set", "hight=3"], 2),
        ({}, ["--set", "height"], 2),
        ({}, ["--standard", "iso9001"], 2),
        ({}, ["-o", "report.docx"], 2),
        ({}, ["-o", "n.json"], 2),
    ],
)
def test_exit_codes(cli, document, changes, flags, exit_code):
    assert cli("check", document("n.json", nut(**changes)), *flags).exit_code == exit_code


def test_a_bad_file_does_not_cost_the_others(cli, document, write):
    run = cli("check", write("bad.yaml", "thread: [M12"), "absent.csv", document("n.json", nut()), "--format", "json")
    result = json.loads(run.stdout)
    assert (run.exit_code, result["verdict"], result["parts"][0]["verdict"]) == (2, "incomplete", "pass")
    assert "bad.yaml, line 1" in run.stderr
    assert "absent.csv" in run.stderr


def test_a_report_that_cannot_be_written_does_not_cost_the_others(cli, document, write):
    run = cli("check", document("n.json", nut()), "-o", f"{write('file', '')}/report.csv", "-o", "report.txt")
    assert run.exit_code == 2
    assert "PASS" in Path("report.txt").read_text()


def test_an_interrupted_report_leaves_the_old_file_and_nothing_else(write):
    def interrupted(stream):
        stream.write(b"half")
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_file(write("report.txt", "old"), interrupted)
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"report.txt": "old"}


@pytest.mark.parametrize(("stop", "exit_code"), [(KeyboardInterrupt, 130), (RuntimeError, 2)])
def test_no_other_way_of_stopping_looks_like_a_verdict(cli, document, monkeypatch, stop, exit_code):
    def stopping(*arguments):
        raise stop

    monkeypatch.setattr("speccheck.run.checking.Checker.check", stopping)
    assert cli("check", document("n.json", nut())).exit_code == exit_code


def test_files_read_on_several_cores_give_the_same_result(cli, document, write, monkeypatch):
    for number in range(12):
        document(f"in/{number:02}.json", nut(id=f"n{number}", proof_load=f"{70 + number} kN"))
    write("in/bad.yaml", "[")
    alone = cli("check", "in", "--format", "json").stdout
    monkeypatch.setattr(parallel, "SECONDS_ALONE", 0)
    assert cli("check", "in", "--format", "json").stdout == alone


def test_a_large_run_works_its_parts_out_again_to_the_same(monkeypatch):
    parts = {"parts": [nut(id=f"n{number}", proof_load=f"{70 + number} kN") for number in range(8)]}
    kept = speccheck.check(parts)
    monkeypatch.setattr(batch, "MAX_KEPT", 2)
    large = speccheck.check(parts)
    assert not isinstance(large.parts, list)
    assert (list(large.parts), large.parts[-2:]) == (kept.parts, kept.parts[-2:])
    assert [part.id for part in large.parts_with("fail")] == ["n0", "n1", "n2", "n3", "n4"]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"defaults": {"nut.coating": "zinc"}},
        {"corrections": "corrections.yaml"},
        {"order": "order.csv"},
        {"waivers": "waivers.yaml"},
    ],
)
def test_a_large_run_counts_what_a_small_one_does(monkeypatch, write, options):
    write("order.csv", "Description,Qty\nHex nut M12 class 8,10\n")
    write(
        "waivers.yaml", "waivers: [{part: n1, topic: hardness, reason: Trial, approver: Quality, expires: 2999-01-01}]"
    )
    passing = [nut(id="n1"), nut(id="n2"), nut(id="n3", certificate="C-1")]
    others = [{"id": "w", "type": "other"}, {"id": "big", "type": "nut", "thread": "M64"}]
    content = json.dumps({"parts": passing + others})
    write("nuts.json", content)
    write(
        "corrections.yaml",
        f"document: {sha256(content.encode()).hexdigest()}\nby: Quality\ndate: 2026-01-01\n"
        "corrections: [{part: n1, field: lot, value: '7', reason: Trial}]",
    )
    kept = speccheck.check("nuts.json", **options)
    monkeypatch.setattr(batch, "MAX_KEPT", 2)
    large = speccheck.check("nuts.json", **options)
    assert kept.counts["pass"] == 3
    assert replace(large, parts=list(large.parts)) == kept


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_long_work_shows_a_bar_on_a_terminal_only(monkeypatch, capsys):
    monkeypatch.setattr(progress, "SECONDS_UNSEEN", 0)
    monkeypatch.setenv("TERM", "xterm")
    assert list(progress.tracked([1, 2, 3], "Checking")) == [1, 2, 3]
    assert capsys.readouterr().err == ""
    with redirect_stderr(Terminal()) as screen:
        assert list(progress.tracked([1, 2, 3], "Checking")) == [1, 2, 3]
    assert "Checking" in screen.getvalue()


def test_a_plain_run_imports_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "speccheck", "check", EXAMPLES / "nut.yaml"]
    imported = {
        line.split()[-1] for line in subprocess.run(command, capture_output=True, text=True).stderr.splitlines()
    }
    assert "click" in imported
    assert not imported & {"numpy", "pint", "jinja2", "jsonschema", "weasyprint", "pdfplumber", "rich", "fastapi"}


def test_the_shell_completes_commands():
    request = {"_SPECCHECK_COMPLETE": "bash_complete", "COMP_WORDS": "speccheck ver", "COMP_CWORD": "1"}
    run = subprocess.run([sys.executable, "-m", "speccheck"], env=os.environ | request, capture_output=True, text=True)
    assert run.stdout.split() == ["plain,verify"]


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_the_examples_meet_the_document_schema(example):
    is_valid = jsonschema.Draft202012Validator(json.loads((SCHEMAS / "document.schema.json").read_text())).is_valid
    assert is_valid(yaml.safe_load(example.read_text()))
    assert not is_valid({"hardnes": "200 HV"})


def test_output_is_utf8_under_a_windows_code_page(write):
    write("螺母.yaml", "id: 螺母\ntype: nut\nthread: M12\nproperty_class: 8\n")
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "PYTHONPATH": str(Path(__file__).parents[2])}
    for words in (["check", "螺母.yaml", "缺.yaml"], ["extract", "螺母.yaml", "缺.yaml"]):
        run = subprocess.run([sys.executable, "-m", "speccheck", *words], env=environment, capture_output=True)
        assert ("螺母" in run.stdout.decode(), "缺.yaml" in run.stderr.decode()) == (True, True)
