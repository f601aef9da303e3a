"""`decides` where it searches the shapes in doubt, held to the listing of every short code."""

import json
import operator
from pathlib import Path

import pytest
import z3
from hypothesis import event, given
from hypothesis import strategies as st
from statements import atoms, call, formulas_of, joined
from support import audit_claims, by_id, examples, write_claims
from warm_start import warm

from spherepack import Shape, UndecidedError
from spherepack.audit import Formula, Implication, SymbolicCode
from spherepack.audit.code_search import search_by_listing
from spherepack.audit.domains import Domain, Rows, shapes_of_length
from spherepack.audit.language.every_code import EveryCode
from spherepack.audit.language.formulas import tree_of
from spherepack.audit.listing import ListedMatrices
from spherepack.audit.provers import decision, premises
from spherepack.audit.provers.lemmas import Solving
from spherepack.audit.provers.shapes.search import search_if_finite
from spherepack.audit.provers.solvers import ask_cvc5_briefly
from spherepack.audit.results import CheckError
from spherepack.audit.z3_models.matrices import CodeModel
from spherepack.audit.z3_models.sorted_matrices import SortedCodeModel

CASES = Path(__file__).with_name("cases")


def decide(given, then, **options):
    def statement(h):
        return Implication(given=given(h), then=then(h))

    return decision.decide(statement, Solving(60, **{"cvc5": False} | options))


def shape(n_a, n_b, n_c):
    return lambda h: (h.n_a == n_a) & (h.n_b == n_b) & (h.n_c == n_c)


def both(*parts):
    return joined(operator.and_, *parts)


def length_of(outcome):
    return outcome.counterexample and len(outcome.counterexample.data["columns"])


perfect = call("is_perfect", 1)
shapes = st.integers(1, 6).flatmap(lambda n: st.sampled_from(shapes_of_length(n)))
beyond_the_profiles = st.one_of(
    st.builds(call, st.just("is_perfect"), st.sampled_from([0, 1, 1, 1, 2, 3])),
    st.builds(call, st.sampled_from(["has_size", "has_size_at_least"]), st.sampled_from([8, 33])),
)
formulas = formulas_of(atoms | beyond_the_profiles)
finite = st.one_of(
    shapes.map(lambda x: shape(x.n_a, x.n_b, x.n_c)),
    st.integers(1, 6).map(lambda n: lambda h: h.n <= n),
)


@examples(40)
@given(finite, formulas, formulas, st.sampled_from([operator.and_, operator.or_]), st.data())
def test_a_finite_question_agrees_with_the_listing(bound, given, then, sign, data):
    then = joined(sign, then, data.draw(formulas_of(beyond_the_profiles)))
    given = both(bound, given)
    listed = search_by_listing(
        lambda h: Implication(given=given(h), then=then(h)), Domain(), 6, Rows(6)
    )
    try:
        decided = decide(given, then)
    except CheckError:  # it says nothing, so no code may refute it
        event("says nothing")
        assert listed.verdict != "refuted"
    else:
        event(f"{decided.verdict}{' by a search' if decided.assumptions else ''}")
        assert length_of(decided) == length_of(listed)


@examples(40)
@given(shapes, formulas)
def test_the_search_finds_the_listings_first_code_of_a_shape(sizes, formula):
    sought = tree_of(both(shape(sizes.n_a, sizes.n_b, sizes.n_c), formula)(EveryCode()))
    searched = search_if_finite(sought, 60)
    on_the_shape = tree_of(joined(lambda x: x, formula)(SymbolicCode(sizes)))
    listed = ListedMatrices().least(sizes, on_the_shape, sizes.n)
    event("a code" if listed else "no code")
    assert not searched.first_in_doubt
    assert (searched.code and searched.code.columns) == (listed and listed.columns)


@examples(60)
@given(shapes, st.integers(1, 5), st.data())
def test_sorted_columns_keep_the_least_solution(sizes, rows, data):
    index, word = st.integers(0, sizes.n - 1), st.tuples(*[st.integers(0, 1)] * sizes.n)
    on_indices = st.one_of(
        st.builds(call, st.just("sums_to_zero"), index, index, index),
        st.builds(call, st.just("has_rank"), st.integers(0, 2), columns=st.sets(index, max_size=3)),
        st.builds(call, st.just("contains"), word),
    )
    formula = formulas_of(atoms | beyond_the_profiles | on_indices)
    tree = tree_of(both(data.draw(formula), data.draw(formula))(SymbolicCode(sizes)))
    plain, in_order = CodeModel(sizes, rows), SortedCodeModel(sizes, rows)
    least = plain.least(plain.term(tree))
    event("a code" if least else "no code")
    assert in_order.least(in_order.term(tree)) == least


# Each of the next tests catches a fault of the catalogue.


def test_named_columns_need_not_rise():
    h, model = SymbolicCode(Shape(0, 0, 2)), SortedCodeModel(Shape(0, 0, 2), 1)
    assert model.least(model.term(tree_of(~h.sums_to_zero(0) & h.sums_to_zero(1)))) == (1, 0)


def test_a_column_that_a_rank_names_twice_is_still_named():
    model = SortedCodeModel(Shape(0, 0, 2), 1)
    formula = Formula("has_rank(1, 1, 1) and has_distance(1)")
    assert model.least(model.term(tree_of(formula))) == (1, 0)


def test_columns_may_be_equal():
    outcome = decide(both(shape(0, 0, 4), call("has_size", 8)), perfect)
    assert outcome.counterexample.data["columns"] == [0, 0, 0, 1]


def test_a_may_be_the_larger_side():
    assert length_of(decide(both(shape(6, 3, 4), perfect), lambda h: h.has_size(512))) == 13


def test_every_rank_is_tried():
    outcome = decide(both(shape(0, 0, 10), call("has_distance", 10)), perfect)
    assert outcome.scope == "counterexample at n = 10, m = 9"


def test_an_open_entry_rules_nothing_out():
    with pytest.raises(UndecidedError, match=r"\(19, 23, 32\), of length 74: .* is open"):
        decide(shape(19, 23, 32), lambda h: ~h.is_perfect())


def test_a_search_that_runs_out_of_time_rules_nothing_out(monkeypatch):
    def out_of_time(*_):
        raise UndecidedError("z3 gave up (timeout)")

    monkeypatch.setattr(SortedCodeModel, "least", out_of_time)
    with pytest.raises(UndecidedError, match=r"\(1, 15, 0\).* ran out of time.* --timeout"):
        decide(both(shape(1, 15, 0), perfect), call("condition_2"))


def test_a_side_may_be_empty():
    assert length_of(decide(both(shape(0, 7, 8), perfect), lambda h: h.has_size(2))) == 15


def test_one_ball_may_be_the_whole_space():
    assert length_of(decide(shape(5, 5, 0), lambda h: ~h.is_perfect(5))) == 10


def test_a_file_of_finite_questions(tmp_path):
    options = "--reports", tmp_path, "--export-smt", tmp_path / "smt", "--require-cvc5"
    warm("audit", "--claims", CASES / "finite_questions.py", *options)
    claims = by_id(json.loads((tmp_path / "audit.json").read_text("utf-8")))
    assert claims.pop("no-19-23")["verdict"] == "unknown"
    found = claims.pop("long-cond-2")["counterexample"]
    assert list(map(len, found["subsets"])) == [1, 15]
    assert "rules out each shape with n < 16" in found["smallest"]
    assert "1 of 1 counterexample" in warm("replay", tmp_path / "audit.json").stdout

    assert {(x["verdict"], x["evidence"]) for x in claims.values()} == {("proved", "decided")}
    assert claims["example-size"]["assumptions"] == []
    assert claims["no-9-9"]["assumptions"] == ["atlas-9-9-28-radius-1", "listing-of-shapes"]
    assert "order-of-the-columns" in claims["cond-2-at-13"]["assumptions"]
    assert "1 shape in doubt, and ruled out: 1 by z3's model" in claims["cond-2-at-13"]["scope"]
    for name in ("audit.md", "audit.html"):
        assert "exhaustive search of 3 classes" in (tmp_path / name).read_text("utf-8")

    texts = [x.read_text("utf-8") for x in (tmp_path / "smt").glob("cond-2-at-13.*[0-9].smt2")]
    assert sum("(set-logic QF_BV)" in text for text in texts) == 1
    for text in texts:
        solver = z3.Solver()
        solver.from_string(text)
        assert (solver.check(), ask_cvc5_briefly(text, 60)) == (z3.unsat, "unsat")


def test_cvc5_may_run_out_of_time_on_a_search_but_not_disagree(monkeypatch):
    sides = both(shape(1, 2, 2), perfect), call("condition_2")
    monkeypatch.setattr(decision, "ask_cvc5_briefly", lambda *_: "unknown")
    outcome = decide(*sides, cvc5=True)
    assert (outcome.solvers, outcome.scope.endswith("z3 stands alone")) == (["z3"], True)
    monkeypatch.setattr(decision, "ask_cvc5_briefly", lambda *_: "sat")
    with pytest.raises(CheckError, match="the solvers disagree"):
        decide(*sides, cvc5=True)


def test_premises_that_a_search_finds_empty_are_reported():
    outcome = decide(both(shape(9, 9, 28), perfect), call("condition_2"))
    assert outcome.warnings == [
        "No perfect code meets the premises, so the statement says nothing."
    ]
    too_large = both(call("has_distance_at_least", 3), call("has_size", 1024))
    with pytest.raises(CheckError, match="no linear code of any length"):
        decide(both(shape(4, 8, 4), too_large), call("condition_2"))


def test_an_infinite_question_says_what_would_make_it_finite(monkeypatch):
    monkeypatch.setattr(decision, "_SECONDS_IF_INFINITE", 0.0)
    with pytest.raises(UndecidedError, match=r"infinitely many.* add a bound"):
        decide(lambda h: h.is_perfect() & (h.n >= 17), call("condition_2"))


def test_a_search_answers_if_the_question_for_all_lengths_does_not_end(tmp_path):
    source = """
        import time
        from spherepack.audit.provers import decision
        decision.Question = lambda *_: time.sleep(60)
        Claim("x", says="").decides(lambda h: Implication(
            given=h.has_distance_at_least(3) & (h.n == 9) & (h.n_c == 9),
            then=~h.has_size_at_least(32)))
    """
    _, claims = audit_claims(tmp_path, source, "--timeout", 6)
    assert claims["x"]["scope"] == "counterexample at n = 9, m = 4"


def test_a_proof_stands_if_the_time_limit_falls_while_its_premises_are_examined(tmp_path):
    source = """
        import time
        from spherepack.audit.provers import decision
        decision.examined = lambda *_: time.sleep(60)
        Claim("x", says="").decides(lambda h: Implication(
            given=h.has_distance(3), then=h.condition_1()))
    """
    status, claims = audit_claims(tmp_path, source, "--timeout", 3)
    assert (status, claims["x"]["verdict"]) == (0, "proved")
    assert claims["x"]["scope"].endswith(premises.UNEXAMINED)


def test_pins_hold_the_steps_that_a_search_trusts(tmp_path):
    source = """
        Claim("x", says="").decides(lambda h: Implication(
            given=(h.n_a == 1) & (h.n_b == 2) & (h.n_c == 2) & h.is_perfect(),
            then=h.condition_2()))
    """
    audit, pins = ("audit", "--claims", write_claims(tmp_path, source)), tmp_path / "pins.toml"
    assert (
        warm(*audit, "--pin", pins).returncode == warm(*audit, "--expected", pins).returncode == 0
    )
    pins.write_text(pins.read_text("utf-8").replace("order-of-the-columns", "other"), "utf-8")
    done = warm(*audit, "--expected", pins)
    assert (done.returncode, "order-of-the-columns" in done.stdout) == (1, True)
