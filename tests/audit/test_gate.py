import pytest
from support import ROOT, invoke
from warm_start import warm

from spherepack import InputError
from spherepack.audit.checks import Settings
from spherepack.audit.expectations import read_expected
from spherepack.audit.gate import find_problems
from spherepack.audit.running.runner import Request, run_audit

CLAIM = "cond-4-unsatisfiable"
PINNED = (
    f'["{CLAIM}"]\nverdict = "proved"\nassumptions = ["linear-algebra"]\nscope.z3 = {{ n = 8 }}\n'
)


@pytest.fixture(scope="module")
def claims():
    return run_audit(Request([CLAIM], kernel="unwanted"), lambda done, total: None).claims


@pytest.mark.xdist_group("gate")
@pytest.mark.parametrize(
    ("expected", "message"),
    [
        (PINNED, None),
        (PINNED.replace("proved", "refuted"), "expected refuted, found proved"),
        (PINNED.replace("proved", "bounded"), "expected bounded, found proved"),
        (PINNED.replace("n = 8", "n = 9"), "scope has shrunk"),
        (PINNED.replace("scope.z3", "scope.sympy"), "scope has shrunk"),
        (PINNED.replace('"linear-algebra"', ""), "it assumes ['linear-algebra']"),
        (PINNED + '[gone]\nverdict = "proved"', "no such claim"),
        ("", "not listed"),
        (PINNED + 'says = "Less."', "sentence has changed from “Less.”"),
        (PINNED + "rests_on = []", "now rests on printed-condition-4"),
        (PINNED + 'rests_on = ["printed-condition-4", "more"]', "no longer rests on more"),
        (PINNED + 'checks = ["z3: only_with_an_empty_side"]', None),
        (
            PINNED + 'checks = ["z3: only_with_an_empty_side", "z3: more"]',
            "no longer has the check",
        ),
        (PINNED + "digests = {}", None),
        (PINNED + 'digests.more = "0"', "no longer depends on the more"),
        (PINNED + 'digests."Coq definitions" = "0"', "change was made to the Coq definitions"),
        (PINNED + 'evidence = "finite"', None),
        (PINNED + 'refutations.more = { statement = "0" }', "more no longer refutes it"),
    ],
)
def test_the_gate_notices_every_difference(tmp_path, claims, expected, message):
    (path := tmp_path / "expected.toml").write_text(expected, "utf-8")
    problems = find_problems(claims, read_expected(path), Settings(), all_listed=True, all_run=True)
    assert [message in problem.message for problem in problems] == ([True] if message else [])


@pytest.mark.parametrize(
    "text",
    [
        "[x",
        '[x]\nverdict = "unknown"',
        '[thm-4.1]\nverdict = "proved"',
        '[x]\nverdict = "proved"\nscope = 8',
        '[x]\nverdict = "proved"\nassumption = []',
        '[x]\nverdict = "proved"\nsays = 1',
        '[x]\nverdict = "proved"\nrests_on = "y"',
        '[x]\nverdict = "proved"\ndigests = ["y"]',
        '[x]\nverdict = "proved"\nevidence = 1',
        '[x]\nverdict = "refuted"\nrefutations.y = "z"',
        "format = 2",
    ],
)
def test_a_faulty_expected_file_is_refused(tmp_path, text):
    (path := tmp_path / "expected.toml").write_text(text, "utf-8")
    with pytest.raises(InputError, match=r"expected\.toml"):
        read_expected(path)


def test_bounds_that_hide_a_counterexample_fail_the_gate():
    done = warm("audit", "thm-4.1-proof-step", "--max-n", 3)
    assert done.returncode == 1
    assert "expected refuted, found bounded" in " ".join(done.stdout.split())


def test_lower_bounds_that_passed_in_a_release_still_pass():
    newer = "perfect-codes-are-linear", "atlas-table", "atlas-larger-radii"
    assert warm("audit", *newer, "--max-n", 4, "--max-m", 3).returncode == 0


def test_an_unknown_id_gets_a_suggestion():
    done = invoke("audit", "thm-41")
    assert done.exit_code == 2
    assert "Did you mean thm-4.1" in done.stderr


def test_no_check_can_see_the_expected_verdicts():
    sources = list((ROOT / "proofs").rglob("*.py"))
    assert sources
    assert not [path for path in sources if "expected.toml" in path.read_text("utf-8")]
