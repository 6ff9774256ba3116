import json

NUT = "id: n\ntype: nut\nthread: M12\nproperty_class: 8\nhardness: 250..310 HV\n"
WAIVERS = "waivers: [{part: n, topic: hardness, reason: Tested, approver: Quality, expires: 2999-01-01}]"


def run_of(cli, *arguments):
    return json.loads(cli("check", *arguments, "--profile", "design", "--format", "sarif").stdout)["runs"][0]


def test_a_result_has_its_rule_file_and_line(write, cli):
    run = run_of(cli, write("my nuts/n#1.yaml", NUT))
    (result,) = run["results"]
    assert (result["level"], result["ruleId"]) == ("error", run["tool"]["driver"]["rules"][0]["id"])
    place = result["locations"][0]["physicalLocation"]
    assert place == {"artifactLocation": {"uri": "my%20nuts/n%231.yaml"}, "region": {"startLine": 5}}


def test_a_fingerprint_outlives_a_move_and_tells_namesakes_apart(write, cli):
    (before,) = run_of(cli, write("a.yaml", NUT))["results"]
    moved, namesake = run_of(cli, write("b.yaml", "# moved\n" + NUT.replace("310", "312")), "a.yaml")["results"]
    assert before["partialFingerprints"] == moved["partialFingerprints"] != namesake["partialFingerprints"]


def test_githubs_fingerprint_outlives_a_move_of_a_line_with_no_id(write, cli):
    def hashes(*lines):
        run = run_of(cli, write("bom.csv", "Description,Qty\n" + "".join(f"{line},4\n" for line in lines)))
        return [result["partialFingerprints"]["primaryLocationLineHash"] for result in run["results"]]

    (before,), (added, moved, twin) = hashes("Hex nut M8"), hashes("Hex nut M6", "Hex nut M8", "Hex nut M8")
    assert before == moved
    assert len({added, moved, twin}) == 3


def test_a_rule_has_the_texts_that_github_shows(write, cli):
    (rule,) = run_of(cli, write("n.yaml", NUT))["tool"]["driver"]["rules"]
    assert "ISO 898-2" in rule["fullDescription"]["text"]
    assert "--waivers" in rule["help"]["text"]


def test_waivers_and_the_baseline_show(write, cli):
    cli("check", write("n.yaml", NUT), "-o", "old.json")
    (result,) = run_of(cli, "n.yaml", "--waivers", write("w.yaml", WAIVERS), "--baseline", "old.json")["results"]
    assert result["suppressions"][0]["justification"] == "Tested (approved by Quality, until 2999-01-01)"
    assert (result["baselineState"], result["level"]) == ("unchanged", "note")
    assert run_of(cli, "n.yaml", "--baseline", "old.json")["results"][0]["level"] == "warning"


def test_what_was_not_checked_is_not_silent(write, cli):
    run = run_of(cli, write("n.yaml", NUT.replace("M12", "M42")), "absent.yaml")
    assert [(result["ruleId"], result["level"]) for result in run["results"]] == [("speccheck/out-of-scope", "error")]
    assert "M39" in run["results"][0]["message"]["text"]
    assert run["invocations"][0]["executionSuccessful"] is False
