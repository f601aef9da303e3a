"""No false lemma passes, and each failure names its cause."""

import json
import re
from importlib.util import find_spec
from pathlib import Path

import pytest
import z3
from support import needs, write_claims
from warm_start import warm

from spherepack import UndecidedError
from spherepack.audit import Sample, Sequent, lemma
from spherepack.audit.provers import sequents
from spherepack.audit.provers.lemmas import Solving
from spherepack.audit.provers.solvers import Answer
from spherepack.audit.results import CheckError

CASES = Path(__file__).parent.parent / "cases"
a, b, c = z3.Ints("a b c")
S = z3.DeclareSort("Set")
x, p, q = z3.Consts("x p q", S)
f, g = z3.Function("f", S, S), z3.Function("g", z3.IntSort(), S)


def prove(make):
    return sequents.prove(lemma("")(lambda: [make()]), Solving(20, cvc5=bool(find_spec("cvc5"))))


@pytest.mark.parametrize(
    ("name", "verdicts", "message"),
    [
        ("false_lambda", ["error"], "a lambda has no faithful form"),
        ("false_integer_sample", ["error"], "no model .*only for an uninterpreted sort"),
        ("false_python_and", ["error"], "line 11: .*Write z3.And"),
        ("false_spent_iterator", ["error"], "all_of"),
        ("false_no_values", ["error"], "does not follow: take n = 1"),
        ("true_operators", ["proved"] * 6, "all parameters"),
        (
            "true_even_product",
            ["unknown"],
            "time limit .* cvc5 was seeking a proof in part 1; z3 says unsat",
        ),
    ],
)
def test_files_that_users_wrote(name, verdicts, message):
    needs(find_spec("cvc5"), "cvc5")
    limit = ["--timeout", 4] if verdicts == ["unknown"] else []
    done = warm("audit", "--claims", CASES / f"{name}.py", "--format", "json", *limit)
    claims = json.loads(done.stdout)["claims"]
    assert [claim["verdict"] for claim in claims] == verdicts
    assert re.search(message, claims[0]["scope"])


def both(first, second):
    return first and second


@pytest.mark.parametrize(
    "conclusion",
    [
        lambda: both(a == 1, b == 1),
        lambda: a == 2 or b == 2,
        lambda: z3.Or(not a == b, a == 7),  # noqa: SIM201
        lambda: z3.And(a == b == c),
        lambda: 0 <= a <= 5,
        lambda: z3.And(all([a == 1, b == 1])),
        lambda: z3.Implies(a in (1, 2), b == 7),
        lambda: b == (1 if a == 1 else 2),
    ],
)
def test_python_may_not_swallow_a_formula(conclusion):
    with pytest.raises(TypeError, match=r"Write z3\.And"):
        prove(lambda: Sequent(given=[a == 1, b == 2], then=conclusion()))
    assert bool(a == b) is False  # outside a lemma, z3 is left as it was


@pytest.mark.parametrize(
    ("conclusion", "message"),
    [
        (lambda: z3.Sum([a, 1 / 2]) <= a, "cut 0.5 down"),
        (lambda: z3.Real("r") * 3 != 3 * (z3.Real("r") - 1 / 3) + 1, "has rounded"),
        (lambda: z3.RealVal(1 / 3) * 3 < 1 + z3.ToReal(a), "has rounded"),
        (lambda: z3.Implies(b > 0, a + b > 0, a > b), "would drop a > b"),
    ],
)
def test_z3_may_not_change_a_formula(conclusion, message):
    with pytest.raises(TypeError, match=message):
        prove(lambda: Sequent(given=[a >= 0], then=conclusion()))


def test_a_sequent_keeps_the_premises_that_it_was_given():
    def growing():
        facts = [a >= 0]
        yield Sequent(given=facts, then=a * a > a)
        facts.append(a >= 2)

    with pytest.raises(CheckError, match="does not follow"):
        sequents.confirm_with_z3(growing)


def test_no_formula_is_swallowed_while_the_file_loads(tmp_path):
    source = "import z3\na, b = z3.Ints('a b')\nBOTH = a == 1 and b == 2"
    done = warm("audit", "--claims", write_claims(tmp_path, source))
    assert (done.returncode, "line 4" in done.stderr) == (2, True)


def test_terms_may_still_be_keys():
    assert prove(lambda: Sequent(given=[a > 1], then={z3.Int("a"): a > 0}[a])).verdict == "proved"


@pytest.mark.parametrize(
    ("given", "then", "message"),
    [
        ([a > 0], z3.BoolVal(True), "literally true"),
        ([a > 0], z3.And([z3.And([]), z3.Not(z3.Or([]))]), "literally true"),
        ([a > 0], z3.ForAll([b], z3.Implies(b > a, z3.And([]))), "literally true"),
        ([a > 0], z3.Implies(z3.Or([]), a < 0), "literally true"),
        ([a > 0], a == a, "literally true"),
        ([a > 0], True, "literally true"),
        ([a > 0, b > 0], z3.And(b > 0, a > 0), "one of the premises"),
        ([z3.ForAll([b], b * b >= a)], z3.ForAll([c], c * c >= a), "one of the premises"),
        ([a > 0], z3.Real("a") > -1, "two different symbols are named a"),
        ([a > 0], a + 1, "not a z3 formula"),
        (iter([a > 0, a < 0]), a > 5, "no model"),
        ([z3.Bool("p", z3.Context())], z3.Bool("q", z3.Context()), "take p = True, q = False"),
    ],
)
def test_a_sequent_that_says_nothing_or_is_false(given, then, message):
    with pytest.raises(CheckError, match=message):
        prove(lambda: Sequent(given=given, then=then))


word, flag = z3.BitVec("word", 2), z3.Bool("flag")
shelf = z3.Array("shelf", z3.IntSort(), S)


@pytest.mark.parametrize(
    ("given", "domain"),
    [
        (z3.ForAll([word], word != 3), [z3.BitVecVal(i, 2) for i in range(3)]),
        (z3.ForAll([flag], flag), [z3.BoolVal(True)]),
        (z3.ForAll([x, a], z3.Or(x != p, a > 0)), [p, q]),
        # Each of these has a model only with an element that the quantifier does not reach.
        (z3.And(z3.ForAll([x], x == p), f(p) != p), [p]),
        (z3.And(z3.ForAll([x], x == p), g(0) != p), [p]),
        (z3.And(z3.ForAll([x], x == p), shelf[0] != p), [p]),
        (z3.And(z3.ForAll([x], x == f(p)), p != f(p)), [f(p)]),
    ],
)
def test_a_sample_hides_no_contradiction(given, domain):
    with pytest.raises(CheckError, match="no model"):
        prove(lambda: Sequent(given=[given], then=b > c, sample=Sample([domain])))


def test_premises_that_quantify_over_integers_can_have_a_real_model():
    size = z3.Function("size", z3.IntSort(), z3.IntSort())
    outcome = prove(lambda: Sequent(given=[z3.ForAll([a], size(a) >= 0)], then=size(3) > -1))
    assert outcome.verdict == "proved"


@pytest.mark.parametrize(
    ("answer", "outcome", "message"),
    [
        ("unknown", UndecidedError, "cvc5 gave up .* before the time limit"),
        ("sat", CheckError, "disagree"),
        ("unsat", CheckError, "disagree"),
    ],
)
def test_a_second_solver_that_does_not_agree_stops_the_proof(monkeypatch, answer, outcome, message):
    needs(find_spec("cvc5"), "cvc5")
    monkeypatch.setattr(sequents, "ask_cvc5", lambda *_: Answer(answer))
    with pytest.raises(outcome, match=message):
        prove(lambda: Sequent(given=[a > 1], then=a > 0))


def test_a_proof_with_unchecked_steps_says_so():
    needs(find_spec("cvc5"), "cvc5")
    other = z3.BitVec("other", 2)
    witnessed = prove(lambda: Sequent(given=[], then=z3.Exists([word], word * other == 0)))
    assert witnessed.scope.endswith("has steps that it does not check")
    assert prove(lambda: Sequent(given=[a > 1], then=a > 0)).scope.endswith("z3 and cvc5")
