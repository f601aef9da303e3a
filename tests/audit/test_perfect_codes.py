"""`decides` on perfect codes, held to a listing of the shapes and to the reference."""

import json
import subprocess
import sys
from collections import Counter
from itertools import islice, product
from pathlib import Path

import pytest
from hypothesis import given
from shapes import size_claims
from support import audit_claims, by_id, codes
from warm_start import warm

from spherepack import InputError, UndecidedError, construct, reference
from spherepack.atlas import construct_with
from spherepack.audit import CodeCase, Implication
from spherepack.audit.code_search import search_by_listing
from spherepack.audit.domains import Domain, Rows
from spherepack.audit.guards.trivial_statements import HYPOTHESIS_UNMET
from spherepack.audit.language import facts, syndrome_facts
from spherepack.audit.language.counterexamples import try_case
from spherepack.audit.language.facts import CodeFacts, LargeCodeFacts
from spherepack.audit.provers import decision
from spherepack.audit.provers.lemmas import Solving
from spherepack.audit.results import CheckError
from spherepack.audit.suite import load
from spherepack.report import standalone

CASES = Path(__file__).with_name("cases")


def decide(statement):
    return decision.decide(statement, Solving(60, cvc5=False))


def decide_file(name):
    return [decide(claim._checks[0].function) for claim in load(CASES / name).claims]


def length_of(outcome):
    return outcome.counterexample and len(outcome.counterexample.data["columns"])


def test_statements_about_sizes_agree_with_a_listing_of_the_shapes():
    verdicts = Counter()
    for claim in islice(size_claims(), 60):
        shortest = next(claim.counterexamples(), None)
        try:
            outcome = decide(claim.statement)
        except UndecidedError:
            verdicts["unknown"] += 1
        except CheckError:  # nothing meets its premises
            assert shortest is None
        else:
            assert length_of(outcome) == (shortest and shortest.n), outcome.decided
            verdicts[outcome.verdict] += 1
    assert min(verdicts["proved"], verdicts["refuted"]) >= 15
    assert verdicts["unknown"] <= 0.05 * verdicts.total()


def test_a_file_of_questions_with_its_replay_and_a_script(tmp_path):
    path = CASES / "perfect_codes.py"
    warm("audit", "--claims", path, "--reports", tmp_path)
    claims = by_id(json.loads((tmp_path / "audit.json").read_text("utf-8")))
    for name in ("not-five", "two-in-a", "no-2-9", "one-shared"):
        assert claims[name]["scope"] == "every linear code with two subsets, of every length"
        assert (claims[name]["verdict"], claims[name]["warnings"]) == ("proved", [])
    refuted = [claims[name]["counterexample"] for name in ("no-3-6", "no-8-8", "triple")]
    assert [len(found["columns"]) for found in refuted] == [13, 63, 4]
    assert refuted[-1]["codewords"] == ["0000", "1111"]
    assert claims["no-19-23"]["verdict"] == "unknown"
    assert "length 74: this entry of the atlas is open" in claims["no-19-23"]["scope"]
    assert "3 of 3 counterexamples" in warm("replay", tmp_path / "audit.json").stdout


def test_the_script_of_a_code_with_too_many_words_to_list(tmp_path):
    source = """
        Claim("x", says="").decides(lambda h: Implication(
            given=h.is_perfect() & h.has_distance(3) & h.has_min_weight(3) & (h.n_a == 8),
            then=(h.n_b != 8) | ~h.has_size_at_least(2) | ~h.has_codeword(w_a=0, w_b=0, w_c=3)))
    """
    _, claims = audit_claims(tmp_path, source)
    assert claims["x"]["scope"] == "counterexample at n = 63, m = 7"
    script = warm("explain", "x", "--script", "--claims", tmp_path / "claims.py").stdout
    damaged = script.replace("MATRIX = [\n    [0,", "MATRIX = [\n    [1,")
    runs = (subprocess.run([sys.executable, "-I", "-S", "-c", x]) for x in (script, damaged))
    assert [run.returncode for run in runs] == [0, 1]


@given(codes(max_n=7, subsets=(2, 2)))
def test_the_facts_from_syndromes_are_those_from_the_words(code):
    listed, large = CodeFacts(code.columns, code.cover), LargeCodeFacts(code.columns, code.cover)
    profiles = list(product(range(4), repeat=3))
    expected = listed.size, listed.distance(), [listed.has_codeword(*p) for p in profiles]
    assert (large.size, large.distance(), [large.has_codeword(*p) for p in profiles]) == expected

    ball = reference.ball((0,) * code.length, 1, code.cover.subsets)
    syndromes = syndrome_facts.ball_syndromes(code.columns, code.cover.split)
    assert sorted(syndromes) == sorted(reference.syndrome(code.columns, x) for x in ball)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(standalone, "MATRIX", code.matrix.tolist())
        patch.setattr(standalone, "SUBSETS", [[i + 1 for i in x] for x in code.cover.subsets])
        for name in ("number_of_words", "has_codeword", "distances"):
            patch.setattr(standalone, name, getattr(standalone, f"{name}_of_a_large_code"))
        distance = min(standalone.distances_of_a_large_code(), default=None)
        found = [standalone.has_codeword(*p) for p in profiles]
        assert (standalone.number_of_words(), distance, found) == expected
        perfect = [listed.is_perfect(radius) for radius in range(5)]
        assert [standalone.is_perfect_of_a_long_code(radius) for radius in range(5)] == perfect
        patch.setattr(facts, "MAX_REPLAY_LENGTH", 0)
        assert [large.is_perfect(radius) for radius in range(5)] == perfect


def test_the_golay_code_refutes_at_radius_3_with_its_script(tmp_path):
    source = """
        Claim("x", says="").decides(lambda h: Implication(
            given=(h.n_c == h.n) & (h.n >= 8) & (h.n <= 24), then=~h.is_perfect(3)))
    """
    _, claims = audit_claims(tmp_path, source)
    assert claims["x"]["scope"] == "counterexample at n = 23, m = 11"
    script = warm("explain", "x", "--script", "--claims", tmp_path / "claims.py").stdout
    damaged = script.replace("MATRIX = [\n", f"MATRIX = [\n    {[1] + [0] * 22},\n")
    runs = (subprocess.run([sys.executable, "-I", "-S", "-c", x]) for x in (script, damaged))
    assert [run.returncode for run in runs] == [0, 1]


def test_a_long_code_that_is_not_perfect_does_not_replay_as_one():
    code = construct_with(63, 8, 8)
    assert try_case(CodeCase(code, given="is_perfect(1)", then=False), "")[0].given
    for other in (construct(63).matrix, code.matrix[1:], [*code.matrix, [1] + [0] * 62]):
        case = CodeCase(type(code)(other, code.cover), given="is_perfect(1)", then=False)
        assert not try_case(case, "")[0].given


def test_the_limits_of_replay_are_named():
    with pytest.raises(InputError, match="past the limit of 1,024"):
        CodeCase(construct(1025), given=True, then=False)
    with pytest.raises(InputError, match=r"condition_2\(\) is replayed only up to n = 128"):
        try_case(CodeCase(construct(129), given="condition_2()", then=False), "")


def test_a_counterexample_is_shortest_only_if_no_shorter_shape_is_in_doubt():
    outcome = decide(lambda h: Implication(given=h.is_perfect() & (h.n_a == 19), then=h.n_b < 23))
    assert outcome.counterexample.smallest.startswith("There may be a shorter one.")
    assert (outcome.domain, outcome.may_be_shortened) == (None, True)


def test_a_perfect_code_too_long_to_replay_leaves_the_verdict_unknown():
    with pytest.raises(UndecidedError, match="has a code, but a replay stops at n = 1024"):
        decide(lambda h: Implication(given=h.is_perfect() & (h.n_a == 1), then=h.n < 2000))


@pytest.mark.parametrize(
    "premises",
    [
        lambda h: h.n >= 3_000_000,
        lambda h: h.n_a * h.n_b == 1_000_003 * 1_000_033,
        lambda h: h.has_codeword(w_a=30, w_b=30, w_c=30) & h.has_size_at_least(8),
    ],
)
def test_premises_too_hard_to_meet_leave_the_proof_as_it_is(premises):
    outcome = decide(
        lambda h: Implication(given=h.is_perfect() & premises(h), then=h.has_distance(3))
    )
    assert (outcome.verdict, outcome.warnings) == ("proved", [])


def test_a_premise_at_a_larger_radius_is_seen_to_be_met():
    five, *_ = decide_file("perfect_premise.py")
    assert five.scope == "every linear code with two subsets, of every length"


def test_a_search_for_the_premises_that_runs_out_of_time_costs_no_proof(tmp_path):
    source = (CASES / "long_code.py").read_text("utf-8")
    status, claims = audit_claims(tmp_path, source, "--timeout", 4)
    assert (status, claims["long"]["verdict"]) == (0, "proved")


def test_premises_that_only_an_open_entry_could_meet_keep_their_caveat():
    outcome = decide(
        lambda h: Implication(
            given=h.is_perfect() & (h.n_a == 19) & (h.n == 74), then=h.has_distance(3)
        )
    )
    assert (outcome.scope.endswith("is not known"), outcome.warnings) == (True, [])


@pytest.mark.parametrize(
    ("name", "warning"),
    [
        ("vacuous_perfect.py", "No perfect code meets the premises"),
        ("vacuous_implies.py", "the left side of .implies"),
    ],
)
def test_a_statement_about_nothing_passes_with_a_warning(name, warning):
    (outcome,) = decide_file(name)
    assert outcome.verdict == "proved"
    assert [warning in text for text in outcome.warnings] == [True]


@pytest.mark.parametrize(("distance", "warnings"), [(1, 1), (3, 0)])
def test_each_method_warns_of_a_hypothesis_that_nothing_meets(distance, warnings):
    def statement(h):
        then = h.has_size_at_least(2).implies(h.has_distance(distance).implies(h.condition_3()))
        return Implication(given=h.condition_1(), then=then)

    decided, listed = decide(statement), search_by_listing(statement, Domain(), 4, Rows(4))
    assert decided.warnings == listed.warnings
    assert decided.warnings.count(HYPOTHESIS_UNMET) == warnings


def test_a_size_that_is_no_power_of_two_needs_no_witness():
    assert [outcome.verdict for outcome in decide_file("hundred_words.py")] == ["proved"]
