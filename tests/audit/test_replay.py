import copy
import json
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
from support import by_id, invoke

from spherepack.audit.results import Counterexample
from spherepack.report.script import replay_script


def refuted(report):
    return [claim for claim in report["claims"] if claim["verdict"] == "refuted"]


def spoil(found):
    if found["kind"] == "code":
        for row in found["matrix"]:
            row[1] = row[0]
    elif found["kind"] == "words":
        del found["codewords"][-1]
    else:
        values = found["values"]
        found["values"] = {k: ["00", "11"] if isinstance(v, list) else 0 for k, v in values.items()}


def replay(report):
    return invoke("replay", "-", input=json.dumps(report))


def run_script(claim):
    found = claim["counterexample"]
    stored = Counterexample(found["kind"], found, found["given"], found["then"], {}, "", [], [])
    script = replay_script(SimpleNamespace(**{**claim, "counterexample": stored}))
    return subprocess.run(
        [sys.executable, "-I", "-S", "-c", script], capture_output=True, encoding="utf-8"
    )


def test_replay_needs_no_solver_and_says_what_it_left_out(audit_folder, report):
    blocked = (
        "import sys; sys.modules.update(z3=None, cvc5=None, sympy=None); import spherepack.cli"
    )
    command = [
        sys.executable,
        "-c",
        f"{blocked} as c; c.main()",
        "replay",
        audit_folder / "audit.json",
    ]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 0
    assert len(re.findall("^confirmed", done.stdout, re.MULTILINE)) == len(refuted(report)) > 0
    assert "were not re-checked" in done.stdout


def test_each_script_passes_and_fails_once_spoiled(report):
    for claim in refuted(report):
        assert run_script(claim).stdout.startswith("Confirmed"), claim["id"]
        spoil(claim["counterexample"])
        spoiled = run_script(claim)
        assert (spoiled.returncode, spoiled.stderr[:13]) == (1, "NOT CONFIRMED"), claim["id"]


def test_each_spoiled_counterexample_fails_replay(report):
    for claim in refuted(report):
        spoil(claim["counterexample"])
        assert replay({**report, "claims": [claim]}).exit_code == 1, claim["id"]


def test_every_flipped_bit_fails_replay(report):
    claim = by_id(report)["thm-3.2-necessity-cond-4"]
    for row in range(3):
        for column in range(4):
            altered = copy.deepcopy(claim)
            altered["counterexample"]["matrix"][row][column] ^= 1
            assert replay({**report, "claims": [altered]}).exit_code == 1


@pytest.mark.parametrize(
    "change",
    [
        {"then": "False"},
        {"then": "__import__('os').getpid()"},
        {"then": "codewords()"},
        {"then": "has_distance()"},
        {"then": "sums_to_zero(0)"},
        {"matrix": [[2]]},
        {"matrix": [[1] * 60], "subsets": [list(range(1, 61))]},
        {"subsets": None},
        {"kind": "other"},
    ],
)
def test_a_malformed_counterexample_fails_replay(report, change):
    by_id(report)["thm-3.2-necessity-cond-2"]["counterexample"].update(change)
    done = replay(report)
    assert done.exit_code == 1
    assert "FAILED    thm-3.2-necessity-cond-2" in done.stdout


@pytest.mark.parametrize(
    "change",
    [
        {"then": "has_rank(1)"},
        {"then": "contains(0)"},
        {"codewords": ["01", "10", "10"]},
        {"codewords": ["01", "1"]},
        {"codewords": ["01", "12"]},
        {"codewords": [[0, 1], [1, 0]]},
        {"codewords": []},
        {"codewords": None},
        {"subsets": [[1]]},
        {"subsets": None},
    ],
)
def test_a_malformed_list_of_words_fails_replay(report, change):
    claim = by_id(report)["min-distance-any-subset"]
    claim["counterexample"].update(change)
    assert "FAILED" in replay({**report, "claims": [claim]}).stdout


def test_a_number_that_an_older_report_took_for_a_truth_value_still_replays():
    found = {"kind": "values", "values": {"n": 2}, "given": "n", "then": "n % 2", "facts": {}}
    claim = {"id": "odd", "verdict": "refuted", "counterexample": found}
    assert replay({"format": 1, "versions": {}, "claims": [claim]}).exit_code == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"format": 1, "claims": [{"id', "cut short"),
        ('{"format": 1, "matrix": [[1]]}', "not a report"),
        ('{"format": 1, "versions": {}, "claims": [3]}', "claim 1 lacks"),
        ('{"format": 2}', "format 2"),
        ("[]", "must be an object"),
        ("<html>", "line 1"),
    ],
)
def test_a_truncated_or_foreign_file_is_bad_input(text, message):
    done = invoke("replay", "-", input=text)
    assert done.exit_code == 2
    assert message in done.stderr
