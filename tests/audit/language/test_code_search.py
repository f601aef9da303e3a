"""The two searches, on every kind of cover and code."""

import re
from dataclasses import replace
from itertools import combinations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import audit_claims, examples

from spherepack import Cover, InputError, Shape, UndecidedError, WordCode
from spherepack.audit import CodeCase, Implication, SymbolicCode, ValuesCase, all_of, any_of
from spherepack.audit.agreement import _disagree
from spherepack.audit.code_search import search_by_listing, search_with_z3
from spherepack.audit.domains import Domain, Rows
from spherepack.audit.language.counterexamples import try_case
from spherepack.audit.results import CheckError, CheckResult
from spherepack.report.details import evidence

SEARCHES = [search_with_z3, search_by_listing]
PROPERTIES = [
    lambda h, k: h.has_size(k),
    lambda h, k: h.has_size_at_least(k),
    lambda h, k: h.has_distance(k),
    lambda h, k: h.has_distance_at_least(k),
    lambda h, k: h.has_min_weight(k),
    lambda h, k: h.is_perfect(k),
    lambda h, k: h.contains([k >> i & 1 for i in range(h.n)]),
]
atoms = st.tuples(st.sampled_from(PROPERTIES), st.integers(0, 3))


def run(statement, search=search_by_listing, n=3, **options):
    domain = Domain(**options)
    return search(statement, domain, n, Rows(3) if domain.linear else None)


def true(h):
    return Implication(given=h.has_distance(2), then=h.has_size_at_least(2))


@examples(40)
@given(st.sampled_from([1, 2, 3, "any"]), st.booleans(), st.tuples(atoms, atoms, atoms))
def test_both_searches_find_the_same(subsets, linear, chosen):
    def statement(h):
        first, second, third = (make(h, k) for make, k in chosen)
        return Implication(given=first & ~second & (h.n > 1), then=third)

    options = {"subsets": subsets, "linear": linear, "n": 2 if subsets == 3 else 3}
    one, other = (run(statement, search, **options) for search in SEARCHES)
    assert (one.verdict, one.vacuous) == (other.verdict, other.vacuous)
    assert one.counterexample == other.counterexample


@pytest.mark.parametrize("search", SEARCHES)
def test_fewer_words_come_before_an_earlier_cover(search):
    def statement(h):
        size = h.has_size_at_least(2 if h.n_c == 2 else 3)
        return Implication(given=size & (h.n == 2), then=h.contains(h.zero))

    found = run(statement, search, linear=False).counterexample
    assert found.data == {"codewords": ["01", "10"], "subsets": [[1, 2], [1, 2]]}


def test_no_cover_by_three_subsets_is_missed():
    def up_to_order(cover):
        return tuple(sorted(map(tuple, cover.membership.T.tolist())))

    subsets = [s for size in range(4) for s in combinations(range(3), size)]
    every = [Cover(3, c) for c in product(subsets, repeat=3) if len(set().union(*c)) == 3]
    assert sorted(map(up_to_order, Domain(3).layouts(3))) == sorted(set(map(up_to_order, every)))
    assert [len(Domain("any").layouts(n)) for n in range(1, 5)] == [1, 2, 9, 114]


@pytest.mark.parametrize(
    ("options", "scope", "cases"),
    [
        ({}, "every linear code of every shape with n ≤ 2", 3 * 2 + 6 * 5),
        ({"linear": False}, "every non-empty set of words of every shape with n ≤ 2", 9 + 6 * 15),
        ({"subsets": 3}, "on every cover by 3 subsets (up to the order of", 7 * 2 + 28 * 5),
        ({"subsets": "any"}, "on every cover with no subset inside another", 2 + 2 * 5),
    ],
)
def test_a_scope_says_what_was_searched(options, scope, cases):
    outcome = run(true, n=2, **options)
    assert (outcome.verdict, outcome.bounds["cases"]) == ("bounded", cases)
    assert scope in outcome.scope


def test_covers_that_meet_no_premise_are_counted():
    check = CheckResult("", "exhaustive", run(true, n=2, subsets="any"))
    assert evidence(check).endswith("Nothing meets the premises for 2 of 3 covers")


@pytest.mark.parametrize(
    ("options", "ask", "why"),
    [
        ({"subsets": 3}, lambda h: h.condition_2(), "two subsets .* this cover has 3"),
        ({"subsets": 1}, lambda h: h.n_a == 0, "n_a is defined for two subsets"),
        ({"linear": False}, lambda h: h.has_rank(1), "parity-check matrix"),
        ({}, lambda h: h.is_linear(), "pass linear=False"),
        ({}, lambda h: h.contains(0), "a word of n = 1 bits"),
    ],
)
def test_a_property_that_makes_no_sense_says_why(options, ask, why):
    with pytest.raises(InputError, match=why):
        run(lambda h: Implication(given=True, then=ask(h)), **options)


def test_a_search_too_large_to_list_is_undecided():
    with pytest.raises(UndecidedError, match="keep n at most 5"):
        Domain("any").layouts(6)


def test_layers_are_compared_only_on_the_same_codes():
    def statement(h):
        return Implication(given=h.has_size(3) | h.has_size(4), then=h.contains(h.zero))

    refuted, linear = run(statement, linear=False), run(statement)
    assert (refuted.verdict, linear.verdict) == ("refuted", "bounded")
    assert not _disagree(refuted, linear)
    missed = run(true, linear=False)
    assert _disagree(refuted, missed)
    assert not _disagree(refuted, replace(missed, bounds={"n": 1}))


def test_a_case_may_hold_a_code_given_by_its_words():
    code = WordCode([[0, 0, 1], [1, 1, 0]], Shape(0, 0, 3).cover())
    h = SymbolicCode(code.cover, linear=False)
    _, found = try_case(CodeCase(code, given=h.is_perfect(), then=h.is_linear()), "")
    assert "The sum 001 ⊕ 001 = 000 is not a codeword. So the code is not linear." in found.steps
    with pytest.raises(InputError, match="parity-check matrix"):
        try_case(CodeCase(code, given=True, then="condition_1()"), "")


def test_a_case_may_hold_words_as_a_value():
    case = ValuesCase({"L": ["01", "10"]}, given="True", then="min_distance(L) == min_weight(L)")
    assert try_case(case, "")[1].facts == {"min_distance(L)": 2, "min_weight(L)": 1}


def zero_sums(h, groups, join=any_of):
    return join(h.sums_to_zero(*group) for group in groups)


def in_the_conclusion(h):
    pairs = combinations(range(h.n), 2)
    return Implication(given=zero_sums(h, pairs), then=zero_sums(h, pairs, all_of))


def in_a_part_of_the_conclusion(h):
    pairs = combinations(range(h.n), 2)
    some = zero_sums(h, pairs)
    return Implication(given=some, then=~h.condition_1() & ~zero_sums(h, pairs))


def in_the_premises_of_a_true_claim(h):
    singles = combinations(range(h.n), 1)
    then = ~zero_sums(h, singles)
    return Implication(given=~zero_sums(h, singles), then=then)


@pytest.mark.parametrize(
    "statement", [in_the_conclusion, in_a_part_of_the_conclusion, in_the_premises_of_a_true_claim]
)
def test_a_join_that_is_always_empty_is_an_error(statement):
    with pytest.raises(CheckError, match=r"test_code_search.py, line \d+: a.._of is empty"):
        run(statement)


def test_an_iterator_from_outside_the_check_is_an_error():
    sizes = iter([1, 2])
    with pytest.raises(CheckError, match="another statement when it is called again"):
        run(lambda h: Implication(given=True, then=any_of(map(h.has_size, sizes))))


def triples(h):
    return zero_sums(h, combinations(range(h.n), 3))


@pytest.mark.parametrize(
    ("premises", "conclusion"),
    [
        (SymbolicCode.is_perfect, lambda h: True),
        (SymbolicCode.is_perfect, lambda h: h.n_a >= 0),
        (SymbolicCode.is_perfect, lambda h: h.condition_1() | True),
        (SymbolicCode.is_perfect, lambda h: h.condition_1().implies(True) & True),
        (SymbolicCode.is_perfect, SymbolicCode.is_perfect),
        (lambda h: h.condition_1() & ~h.condition_2(), lambda h: ~h.condition_2()),
        (lambda h: triples(h) & h.condition_1(), triples),
        (lambda h: h.n > 1, lambda h: h.condition_1() | (h.n > 1)),
    ],
)
def test_a_conclusion_that_adds_nothing_is_an_error(premises, conclusion):
    outcome = run(lambda h: Implication(given=premises(h), then=conclusion(h)))
    assert outcome.verdict == "error"
    assert outcome.scope.startswith("the conclusion is literally true or only repeats premises")


def sevens(h):
    return zero_sums(h, combinations(range(h.n), 7))


def no_column_repeats(h):
    earlier = (zero_sums(h, ((j, i) for j in range(i))) for i in range(h.n))
    return all_of(~repeats for repeats in earlier)


@pytest.mark.parametrize(
    ("premises", "conclusion"),
    [
        (SymbolicCode.is_perfect, lambda h: (1 + h.n + h.n_a * h.n_b).bit_count() == 1),
        (lambda h: h.condition_4_as_printed() & (h.n_b > 0), lambda h: h.n_a == 0),
        (SymbolicCode.condition_2, triples),
        (SymbolicCode.condition_1, no_column_repeats),
        (lambda h: h.has_rank(0) | sevens(h), lambda h: ~h.has_size(1)),
    ],
)
def test_plain_booleans_and_joins_that_are_empty_on_short_covers_are_fine(premises, conclusion):
    outcome = run(lambda h: Implication(given=premises(h), then=conclusion(h)), n=4)
    assert outcome.verdict == "bounded"


def test_slips_through_the_command(tmp_path):
    source = """
        from itertools import combinations

        def both(name, **options):
            claim = Claim(name, says=name)
            return lambda f: claim.z3(**options)(claim.exhaustive(n=Depth(2, 2, 2))(f))

        @both("spent")
        def _(h):
            triples = combinations(range(h.n), 3)
            some = any_of(h.sums_to_zero(*t) for t in triples)
            return Implication(given=some, then=all_of(h.sums_to_zero(*t) for t in triples))

        def from_length_3(h):
            return Implication(given=True, then=h.has_distance_at_least(1) | (h.n < 3))

        both("late")(from_length_3)
        both("late-on-other-covers", subsets=1)(from_length_3)
    """
    _, claims = audit_claims(tmp_path, source, "--max-n", 3, "--jobs", 1)
    assert [claim["verdict"] for claim in claims.values()] == ["error", "bounded", "error"]
    assert re.search(r"claims\.py, line 13: all_of is empty", claims["spent"]["scope"])


@pytest.mark.parametrize("search", SEARCHES)
def test_ranks_that_are_left_out_are_named(search):
    def statement(h):
        return Implication(given=h.has_size(1), then=h.is_perfect(h.n) & (h.n != 4))

    few_rows = search(statement, Domain(), 4, Rows(2, every_rank_up_to=3))
    assert (few_rows.verdict, few_rows.bounds["m"]) == ("bounded", 2)
    assert few_rows.scope.endswith(
        "except, from n = 4 on, those of rank above 2: the codes with fewer than 2^(n − 2) words"
    )
    every_rank = search(statement, Domain(), 4, Rows(2, every_rank_up_to=4))
    assert (every_rank.scope, every_rank.bounds["m"]) == ("counterexample at n = 4, m = 4", 4)
    assert not _disagree(every_rank, few_rows)


@pytest.mark.parametrize("search", SEARCHES)
def test_a_conclusion_that_every_code_meets_gets_a_warning(search):
    def with_premises(given):
        return run(lambda h: Implication(given=given(h), then=h.has_distance_at_least(1)), search)

    assert "Every code tried meets" in with_premises(SymbolicCode.is_perfect).warnings[0]
    assert with_premises(lambda h: True).warnings == run(true, search).warnings == []


def test_an_empty_list_of_parts_gets_a_warning_since_it_may_be_meant():
    outcome = run(lambda h: Implication(given=h.is_perfect() & all_of([]), then=h.condition_1()))
    assert outcome.verdict == "bounded"
    assert re.search(r"line \d+: all_of is always given an empty list", outcome.warnings[0])
