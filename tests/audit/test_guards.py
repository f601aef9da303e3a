"""Slips of Python that would leave a part of a claim unchecked."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
import z3
from support import audit_claims, by_id, invoke, write_claims
from warm_start import warm

from spherepack.audit import Formula, any_of
from spherepack.audit.checks import Settings
from spherepack.audit.guards.z3_operators import missing_guards, strict_z3
from spherepack.audit.provers.lemmas import Solving
from spherepack.audit.suite import load

CASES = Path(__file__).with_name("cases")
IN_A_LOOP = """
for d in (2, 1):
    Claim(f"d{d}", says="").z3(lambda h%s: Implication(given=True, then=h.has_distance_at_least(d)))
"""
HOLDS_AN_EMPTY_LIST = """
for d in (1, 3):
    Claim(f"d{d}", says="").decides(
        lambda h: Implication(given=h.has_distance(d) & all_of([]), then=h.condition_1()))
"""
LOOP_IN_A_FUNCTION = """
def make():
    for d in (1, 3):
        Claim(f"d{d}", says="").z3(lambda h: Implication(given=h.has_distance(d), then=below(h)))
make()
def below(h):
    return h.condition_1()
"""
LOOP_OVER_LISTS = """
for extra in ([], [3]):
    Claim(f"d{len(extra)}", says="").decides(lambda h: Implication(
        given=all_of([h.has_distance(d) for d in extra]), then=h.condition_1()))
"""
HELPER_BELOW = """
wanted = []
for d in (3, 4):
    Claim(f"d{d}", says="").decides(lambda h, d=d: Implication(given=far(h, d), then=met(h)))
wanted.append("condition_1")
def far(h, d):
    return h.has_distance(d)
def met(h):
    return all_of([getattr(h, name)() for name in wanted])
"""


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (IN_A_LOOP % "", "line 4: <lambda> gives another statement"),
        (IN_A_LOOP.replace("z3", "decides") % "", "line 4: <lambda> gives another statement"),
        (
            (CASES / "false_changed_later.py").read_text("utf-8"),
            "far_apart gives another statement",
        ),
        (
            (CASES / "false_loop_helper_below.py").read_text("utf-8"),
            "check gives another statement",
        ),
        (HOLDS_AN_EMPTY_LIST, "<lambda> gives another statement"),
        (LOOP_IN_A_FUNCTION, "<lambda> gives another statement"),
        (LOOP_OVER_LISTS, "<lambda> gives another statement"),
        ((CASES / "three_subsets.py").read_text("utf-8"), "such as @claim.z3(subsets=3)"),
        ("Formula('is_odd(3)')", "cannot contain 'is_odd(3)'"),
        ("Formula('has_distance(d)')", "takes whole numbers"),
        ("Claim('x', says='').solves(lambda: [])", "needs its scope"),
        ("Claim('x', says='').solves('', n=5)", "n must be a Depth"),
        ("Claim('x', says='').solves('all of {0,1}')", "braces in a scope"),
    ],
)
def test_a_slip_in_the_file_is_bad_input(tmp_path, source, message):
    done = invoke("audit", "--claims", write_claims(tmp_path, source))
    assert (done.exit_code, message in done.stderr) == (2, True), done.stderr


def test_the_remedy_for_a_loop_works(tmp_path):
    _, claims = audit_claims(tmp_path, IN_A_LOOP % ", d=d", "--max-n", 2)
    assert claims["d2"]["verdict"] == "refuted"


def test_a_slip_in_a_check_is_an_error(tmp_path):
    source = """
        import z3

        def returns():
            yield Same("", 1, 1)
            return Same("", 1, 2)

        def swallows():
            x, solver = z3.Int("x"), z3.Solver()
            solver.add(x == 1 or x == 2, x != 2)
            yield Same("", solver.check(), z3.unsat)

        for name, check in {
            "yield.that.too": returns,
            "Write.z3.And": swallows,
            "must.yield.each": lambda: Same("sum", 3, 3),
        }.items():
            Claim(name, says="").compares("reference", "", whole=True)(check)

        Claim("is.1..which.is.not.a.truth", says="").searches("reference", "", order="")(
            lambda: [ValuesCase({"n": 2}, given=True, then="n % 4 == 0 or 1")])
        Claim("literally.true", says="").z3(
            lambda h: Implication(given=True, then=h.sums_to_zero() | h.sums_to_zero(0)))
    """
    _, claims = audit_claims(tmp_path, source, "--max-n", 2)
    assert len(claims) == 5
    for message, claim in claims.items():
        assert claim["verdict"] == "error"
        assert re.search(message, claim["scope"])


ALSO = "\nClaim('x', says='').z3(lambda h: Implication(given=True, then=h.condition_1()))"


@pytest.mark.parametrize(
    ("source", "warning"),
    [
        ("k = 1\nf = lambda: k\nlemma('')(lambda: f())\nk = 2", "line 4: <lambda> reads k"),
        ("def f():\n    Same('', 1, 2)\n    yield", "line 3: the result of Same"),
        ("def f():\n    yield\ndef g():\n    f()", "line 5: the result of f"),
        ("def f(h):\n    return Implication(given=True, then=True)", "line 2: f returns an Impl"),
        ("def f(h):\n    return Implication(given=True, then=True)\ng = f", None),
        ("def f(h, x):\n    x & h.condition_1()", "line 3: the result of & or | is thrown"),
        # Neither statement is finished at its decorator.
        ("Claim('y', says='').z3(lambda h: late(h))\nlate = lambda h: 0", None),
        (
            "sizes = []\nClaim('y', says='').z3(lambda h: Implication(given=True, "
            "then=any_of([h.has_size(k) for k in sizes])))\nsizes.append(1)",
            "reads sizes, which is set again or changed",
        ),
    ],
)
def test_what_may_be_meant_is_a_warning_at_most(tmp_path, source, warning):
    warnings = load(write_claims(tmp_path, source + ALSO)).warnings
    found = warnings.get("x") or warnings.get("y", [])
    assert [warning in text for text in found] == ([True] if warning else [])


def test_a_doubt_inside_a_check_falls_on_its_claim_alone(tmp_path):
    source = (
        "@Claim('y', says='').compares('reference', '')\ndef f():\n    Same('', 1, 2)\n    yield"
    )
    assert list(load(write_claims(tmp_path, source + ALSO)).warnings) == ["y"]


@pytest.mark.parametrize(
    "source",
    [
        IN_A_LOOP.replace("(d)", "(d if h.n > 6 else 1)") % "",  # no short code tells them apart
        """
parts = [lambda h: h.condition_1()]
Claim("d2", says="").z3(
    lambda h: Implication(given=h.has_distance(3), then=all_of(part(h) for part in parts)))
parts.append(lambda h: h.condition_3())
""",
    ],
)
def test_a_change_that_hides_no_counterexample_is_a_warning(tmp_path, source):
    (warning,) = load(write_claims(tmp_path, source)).warnings["d2"]
    assert "gives another statement" in warning


def test_a_statement_in_a_helper_module_is_watched_too(tmp_path):
    source = "from spherepack.audit import *\n" + IN_A_LOOP % ""
    (tmp_path / "looping.py").write_text(source, "utf-8")
    done = warm("audit", "--claims", write_claims(tmp_path, "import looping"))
    assert (done.returncode, "looping.py, line 4" in done.stderr) == (2, True)


def test_two_sentences_with_one_formula_get_a_warning_and_each_shows_it(tmp_path):
    source = """
        made = {k: lambda h: Implication(given=h.condition_2(), then=h.n >= k)
                for k in range(15, 2, -1)}
        for k, function in made.items():
            Claim(f"at-least-{k}", says=f"Condition 2 needs n ≥ {k}.").decides(function)
    """
    done = invoke("audit", "--claims", write_claims(tmp_path, source), "--strict", "--jobs", 1)
    assert done.exit_code == 1
    assert "at-least-15: under --strict: It checks the same formula as at-least-14" in done.stdout
    assert done.stdout.count("Says  Condition 2 needs") == done.stdout.count("Then  (n >= 3)") == 13


def audit_case(name, *options):
    return warm("audit", "--claims", CASES / f"{name}.py", *options)


@pytest.mark.parametrize(
    ("name", "verdict", "scope"),
    [
        ("true_attribute", "bounded", "every matrix of every shape with n ≤ 8"),
        ("false_beyond_six_rows", "refuted", "at n = 8, m = 7"),
        ("true_formula_from_text", "bounded", "every linear code of every shape with n ≤ 6"),
        ("long_sum", "error", "limit of about 250 operations"),
    ],
)
def test_files_that_users_wrote(name, verdict, scope):
    (claim,) = json.loads(audit_case(name, "--format", "json").stdout)["claims"]
    assert (claim["verdict"], scope in claim["scope"], claim["warnings"]) == (verdict, True, [])


@pytest.mark.parametrize("name", ["true_number_as_truth", "false_number_as_truth"])
def test_a_number_as_a_truth_value_is_a_warning(name):
    (claim,) = load(CASES / f"{name}.py").claims
    outcome = claim._checks[0].run(Settings(), Solving(60))
    assert outcome.verdict == "bounded"
    assert ["is not a truth value" in text for text in outcome.warnings] == [True]


def test_a_sum_within_the_stated_limit_is_decided(tmp_path):
    source = (CASES / "long_sum.py").read_text("utf-8").replace("1200", "250")
    assert audit_claims(tmp_path, source)[1]["sum"]["verdict"] == "proved"


def test_a_correct_file_with_its_helpers_below_has_no_warning(tmp_path):
    assert load(write_claims(tmp_path, HELPER_BELOW)).warnings == {}


def test_an_attribute_that_changes_behind_a_later_helper_is_a_warning():
    warnings = load(CASES / "false_changed_attribute.py").warnings
    assert list(warnings) == ["d1"]
    assert "gives another statement" in warnings["d1"][0]


@pytest.mark.parametrize(
    ("build", "text"),
    [
        (lambda x, y: x.implies(y) | y, "not condition_1() or condition_2() or condition_2()"),
        (lambda x, y: x.implies(False), "not condition_1()"),
        (lambda x, y: x.implies(any_of([])), "not condition_1() or False"),
        (lambda x, y: x.iff(False), "not condition_1() and (not False or condition_1())"),
        (lambda x, y: x.iff(True), "(not condition_1() or True) and (not True or condition_1())"),
    ],
)
def test_a_formula_prints_as_stored_pins_have_it_and_reads_back(build, text):
    assert str(build(Formula("condition_1()"), Formula("condition_2()"))) == text
    assert str(Formula(text)) == text


def test_a_warning_is_in_every_report_and_fails_only_under_strict(tmp_path):
    done = audit_case("false_always_true", "--max-n", 4, "--reports", tmp_path)
    assert done.returncode == 0
    for text in (done.stdout, *(path.read_text("utf-8") for path in tmp_path.iterdir())):
        assert "Every code tried meets the conclusion" in " ".join(text.split())
    assert by_id(json.loads((tmp_path / "audit.json").read_text("utf-8")))["light-word"]["warnings"]
    assert audit_case("false_always_true", "--max-n", 4, "--strict").returncode == 1


def test_no_name_of_a_value_breaks_its_script(tmp_path):
    names = ["distance", "given", "then", "print", "statement", "product", "sum", "SystemExit"]
    source = f"""
        Claim("far", says="").searches("exhaustive", "", order="")(lambda: [ValuesCase(
            dict.fromkeys({names}, 2),
            given="ball_size(1, 1, 1) > 0",
            then="{" + ".join(names)} < 3")])
    """
    script = warm("explain", "far", "--script", "--claims", write_claims(tmp_path, source))
    done = subprocess.run([sys.executable, "-I", "-S", "-c", script.stdout], capture_output=True)
    assert done.stdout.startswith(b"Confirmed")


def test_a_name_that_z3_lacks_costs_its_guard_alone(monkeypatch):
    assert missing_guards() == []
    monkeypatch.delattr(z3.z3, "_to_int_str")
    (warning,) = missing_guards()
    assert "_to_int_str" in warning
    with strict_z3(), strict_z3(), pytest.raises(TypeError, match="has rounded"):
        z3.RealVal(1 / 3)
