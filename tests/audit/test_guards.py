"""Slips of Python that would leave a part of a claim unchecked."""

import re

import pytest
from support import audit_claims, invoke, write_claims

IN_A_LOOP = """
for d in (2, 1):
    Claim(f"d{d}", says="").z3(lambda h%s: Implication(given=True, then=h.has_distance_at_least(d)))
"""


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (IN_A_LOOP % "", "line 4: <lambda> reads d, which is set again"),
        ("k = 1\nf = lambda: k\nlemma('')(lambda: f())\nk = 2", "line 4: <lambda> reads k"),
        ("def f():\n    Same('', 1, 2)\n    yield", "line 3: the result of Same"),
        ("def f():\n    yield\ndef g():\n    f()", "line 5: the result of f"),
        ("f = lambda h: h.is_perfect and h.condition_1()", "is_perfect lacks its brackets"),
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

        Claim("number.1.stands", says="").searches("reference", "", order="")(
            lambda: [ValuesCase({"n": 2}, given=True, then="n % 4 == 0 or 1")])
        Claim("literally.true", says="").z3(
            lambda h: Implication(given=True, then=h.sums_to_zero() | h.sums_to_zero(0)))
    """
    _, claims = audit_claims(tmp_path, source, "--max-n", 2)
    assert len(claims) == 5
    for message, claim in claims.items():
        assert claim["verdict"] == "error"
        assert re.search(message, claim["scope"])
