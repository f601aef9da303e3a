"""`@claim.decides`, held to the reference implementation and to the bounded layers."""

import json
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from statements import atoms, formulas_of, small
from support import DECIDABLE, audit_claims, by_id, codes, examples
from warm_start import warm

from spherepack import InputError, UndecidedError, reference
from spherepack.audit import Implication, all_of, any_of
from spherepack.audit.agreement import _disagree
from spherepack.audit.code_search import search_by_listing
from spherepack.audit.domains import Domain, Rows
from spherepack.audit.language.every_code import EveryCode
from spherepack.audit.language.expressions import evaluate
from spherepack.audit.language.facts import CodeFacts, codewords_by_elimination, sizes_of
from spherepack.audit.language.formulas import tree_of
from spherepack.audit.language.profiles import DimensionAtLeast, SomeWord, in_profiles, witnesses
from spherepack.audit.language.trees import Atom, fold
from spherepack.audit.provers import decision, premises
from spherepack.audit.provers.lemmas import Solving
from spherepack.audit.provers.solvers import Answer
from spherepack.audit.results import CheckError
from spherepack.report import standalone

CASES = Path(__file__).with_name("cases")


def decide(statement, cvc5=False):
    return decision.decide(statement, Solving(60, cvc5=cvc5))


def holds_in_profiles(formula, code):
    words = reference.codewords(code.columns)[1:]
    names = ("w_a", "w_b", "w_c")
    profiles = {reference.profile(word, code.cover.subsets) for word in words}

    def leaf(part):
        if isinstance(part, SomeWord):
            named = (dict(zip(names, profile, strict=True)) for profile in profiles)
            return any(evaluate(str(part.condition), None, values) for values in named)
        if isinstance(part, DimensionAtLeast):
            return code.dimension >= part.dimension
        return evaluate(str(part), None, sizes_of(code.cover))

    return fold(formula, leaf)


@examples(300)
@given(codes(max_n=7, subsets=(2, 2)), st.tuples(small, small, small))
def test_the_table_of_profiles_follows_the_reference(code, profile):
    facts = CodeFacts(code.columns, code.cover)
    for name, parameters in DECIDABLE.items():
        arguments = [(k,) for k in range(10)]
        if len(parameters) != 1:
            arguments = [profile[: len(parameters)]]
        for numbers in arguments:
            found = holds_in_profiles(in_profiles(Atom(name, numbers)), code)
            assert found == bool(getattr(facts, name)(*numbers)), (name, numbers)


@given(codes(max_n=9))
def test_both_eliminations_list_the_codewords(code):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(standalone, "MATRIX", code.matrix.tolist())
        in_script = standalone.codewords_of_a_long_code.__wrapped__()
    assert in_script == codewords_by_elimination(code.columns) == reference.codewords(code.columns)


@examples(150)
@given(formulas_of(atoms), formulas_of(atoms))
def test_a_decision_agrees_with_the_listing_of_short_codes(premises, conclusion):
    def statement(h):
        return Implication(given=premises(h), then=conclusion(h))

    h = EveryCode()
    assume(witnesses(in_profiles(tree_of(premises(h) & ~conclusion(h)))) <= 3)  # more are slow
    listed = search_by_listing(statement, Domain(), 5, Rows(5))
    try:
        decided = decide(statement)
    except CheckError:  # it says nothing, so no layer may refute it
        assert listed.verdict != "refuted"
        return
    length = decided.counterexample and len(decided.counterexample.data["columns"])
    shortest = listed.counterexample and len(listed.counterexample.data["columns"])
    assert shortest == (length if length and length <= 5 else None)
    assert not _disagree(decided, listed)
    assert not _disagree(listed, decided)


@pytest.mark.parametrize(
    ("formula", "count"),
    [
        (lambda h: h.condition_1() & h.condition_3(), 0),
        (lambda h: ~h.condition_1() | h.condition_2(), 1),
        (lambda h: ~h.condition_1() & h.condition_2(), 2),
        (lambda h: h.has_size_at_least(5) & h.condition_2(), 4),
        (lambda h: all_of(~h.has_distance(d) for d in range(9)), 1),
    ],
)
def test_the_count_of_witnesses(formula, count):
    assert witnesses(in_profiles(tree_of(formula(EveryCode())))) == count


def test_a_counterexample_that_needs_three_words_is_found():
    def statement(h):
        profiles = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
        words = all_of(h.has_codeword(w_a=a, w_b=b, w_c=c) for a, b, c in profiles)
        return Implication(given=words, then=h.n > np.int64(3))

    assert len(decide(statement).counterexample.data["codewords"]) == 8


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ("h.is_perfect and h.condition_1()", "is_perfect lacks its brackets"),
        ("h.has_rank and h.condition_1()", r"has_rank\(\) is outside"),
        ("(h.has_distance == 2) | h.has_distance(3)", "has_distance lacks its brackets"),
        ("h.condition_1() & (2 != h.has_size)", "has_size lacks its brackets"),
        ("h.has_rank != 2", r"has_rank\(\) is outside"),
        ("h.has_rank(3)", r"has_rank\(\) is outside .* @claim.z3"),
        ("h.sums_to_zero(0, 1)", r"sums_to_zero\(\) is outside"),
        ("len(h.a) > 0", "h.a names indices"),
        ("h.condition_1() if h.n_a else True", "n_a is symbolic .* true or false"),
        ("h.condition_1() if h.n_a > 0 else True", r"\(n_a > 0\) has no truth value .*implies"),
        ("any_of(h.has_distance(d) for d in range(h.n))", "n is symbolic .* range"),
        ("h.has_distance(h.n_a)", "n_a is symbolic .* argument"),
        ("1 <= h.n_a <= 2", "no truth value"),
        ("h.n in (3, 4)", "no truth value"),
        ("h.n in {3, 4}", "looked up"),
        ("max(h.n_a, h.n_b) > 1", "no truth value"),
        ("h.n_a == 0 | h.n_b == 0", "in brackets"),
        ("h.condition_1() & h.n_a > 0", "brackets"),
        ("abs(h.n_a - h.n_b) < 2", "abs"),
        ("h.n % 2 == 0", "division"),
        ("2**h.n > 4", "power"),
        ("h.n.bit_count() == 1", "bit_count"),
        ("h.n == 2.5", "not with a float"),
        ("h.n_a == True", "not with a bool"),
    ],
)
def test_what_is_outside_the_fragment_is_named(part, message):
    with pytest.raises((InputError, TypeError), match=message):
        decide(lambda h: Implication(given=True, then=eval(part, {"h": h, "any_of": any_of})))


@pytest.mark.parametrize(
    ("premises", "conclusion", "failure", "message"),
    [
        (lambda h: h.condition_1() & h.has_distance(1), lambda h: h.n < 0, CheckError, "no linear"),
        (lambda h: h.n < 1, lambda h: h.condition_1(), CheckError, "no linear code"),
        (lambda h: h.condition_1(), lambda h: h.condition_1(), CheckError, "only repeats"),
        (lambda h: h.condition_1(), lambda h: h.n < 300, UndecidedError, "false.* n = 300"),
    ],
)
def test_what_gives_neither_a_proof_nor_a_counterexample(premises, conclusion, failure, message):
    with pytest.raises(failure, match=message):
        decide(lambda h: Implication(given=premises(h), then=conclusion(h)))


def necessity_of_1(h):
    return Implication(given=h.has_distance(3), then=h.condition_1())


@pytest.mark.parametrize(
    ("answer", "failure"), [("unknown", UndecidedError), ("sat", CheckError), ("unsat", CheckError)]
)
def test_cvc5_must_agree(monkeypatch, answer, failure):
    for module in (decision, premises):
        monkeypatch.setattr(module, "ask_cvc5", lambda *_: Answer(answer))
    with pytest.raises(failure, match="cvc5"):
        decide(necessity_of_1, cvc5=True)


def test_the_layers_must_agree_on_the_shortest_length():
    def from_length(least):
        return lambda h: Implication(given=h.n >= least, then=h.condition_1())

    listed = search_by_listing(from_length(3), Domain(), 4, Rows(4))
    others = [decide(from_length(least)) for least in (2, 3, 4)] + [decide(necessity_of_1)]
    disagree = [_disagree(other, listed) or _disagree(listed, other) for other in others]
    assert disagree == [True, False, True, True]
    held = replace(listed, verdict="bounded", counterexample=None)
    assert [_disagree(decide(from_length(least)), held) for least in (4, 5)] == [True, False]


def test_a_file_of_revised_theorems(tmp_path):
    path = CASES / "decided.py"
    done = warm("audit", "--claims", path, "--reports", tmp_path, "--export-smt", tmp_path)
    claims = by_id(json.loads((tmp_path / "audit.json").read_text("utf-8")))
    assert [claims[name]["evidence"] for name in ("six", "four")] == ["decided"] * 2
    assert [len(claims[name]["counterexample"]["columns"]) for name in ("nine", "long")] == [10, 22]
    assert claims["four"]["checks"][0]["decided"]["given"] == "has_distance(3) and (n_a <= 1)"
    for text in (done.stdout, *(path.read_text("utf-8") for path in tmp_path.glob("audit.*"))):
        assert re.search(r"has.{1,20}distance\(3\) and \(n.{1,20}a .{1,20}= 1\)", text)
    assert len(list(tmp_path.glob("six.*.smt2"))) == 3
    assert "2 of 2 counterexamples" in warm("replay", tmp_path / "audit.json").stdout


def test_a_long_counterexample_replays_and_has_its_script(tmp_path):
    source = """
        Claim("long", says="").decides(lambda h: Implication(
            given=h.has_distance(32) & h.condition_3() & (h.n_a == h.n_b), then=h.n_c > 0))
        Claim("longer", says="").decides(lambda h: Implication(
            given=h.has_size(4) & h.has_distance(5), then=h.n < 100))
    """
    _, claims = audit_claims(tmp_path, source, "--reports", tmp_path)
    assert [claim["scope"][-14:] for claim in claims.values()] == [
        "n = 64, m = 63",
        " = 100, m = 98",
    ]
    assert "2 of 2 counterexamples" in warm("replay", tmp_path / "audit.json").stdout
    script = warm("explain", "long", "--script", "--claims", tmp_path / "claims.py").stdout
    assert subprocess.run([sys.executable, "-I", "-S", "-c", script]).returncode == 0


def test_a_decision_proves_only_a_claim_that_it_covers_whole(tmp_path):
    source = """
        def true(h):
            return Implication(given=h.has_distance(3), then=h.condition_1())

        def late(h):
            return Implication(given=h.has_distance(11), then=h.condition_1())

        def false(h):
            return Implication(given=h.has_distance(3), then=h.condition_2())

        def other(h):
            return Implication(given=h.is_perfect(), then=h.condition_1())

        def claim(name, decided, *also):
            made = Claim(name, says="")
            made.decides(decided)
            for add in also:
                add(made)

        claim("cross-checked", true, lambda c: c.z3(true), lambda c: c.exhaustive(true))
        claim("beyond-the-bounds", late, lambda c: c.z3(late))
        claim("another-part", true, lambda c: c.z3(other))
        claim("other-covers", true, lambda c: c.z3(subsets=1)(true))
        claim("a-false-part", true, lambda c: c.decides(false))
        claim("refuted-twice", false, lambda c: c.z3(false))
    """
    _, claims = audit_claims(tmp_path, source, "--max-n", 4)
    assert {name: (x["verdict"], len(x["warnings"])) for name, x in claims.items()} == {
        "cross-checked": ("proved", 0),
        "beyond-the-bounds": ("proved", 0),
        "another-part": ("bounded", 1),
        "other-covers": ("bounded", 1),
        "a-false-part": ("refuted", 0),
        "refuted-twice": ("refuted", 0),
    }


def test_no_decision_sees_what_another_check_has_changed(tmp_path):
    source = """
        premises = {"three": lambda h: h.has_distance(3)}

        def printed(h):
            given = all_of(premise(h) for premise in premises.values())
            return Implication(given=given, then=h.condition_2())

        def one_side(h):
            premises["empty"] = lambda h: h.n_a == 0  # a copy was meant
            return printed(h)

        for name, statement in (("first", one_side), ("printed", printed), ("last", one_side)):
            Claim(name, says="").decides(statement)
    """
    assert audit_claims(tmp_path, source, "--jobs", 1)[1]["printed"]["verdict"] == "refuted"


def test_a_decision_sees_a_helper_module_as_one_load_leaves_it(tmp_path):
    (tmp_path / "bounds.py").write_text("least = 3")
    source = """
        import bounds
        bounds.least += 1
        Claim("x", says="").decides(
            lambda h: Implication(given=h.n >= bounds.least, then=h.n >= 5))
    """
    assert audit_claims(tmp_path, source)[1]["x"]["verdict"] == "refuted"


def test_the_formula_is_shown_as_it_was_written():
    def statement(h):
        then = h.has_distance(3).iff(h.condition_1() & h.condition_2())
        return Implication(given=h.n_a == 0, then=(h.n > 0).implies(then))

    assert decide(statement).decided == (
        "(n_a == 0)",
        "(n > 0) implies (has_distance(3) iff (condition_1() and condition_2()))",
    )
