"""Bounded checks on the covers that a user names."""

import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import audit_claims, covers, examples, write_claims
from warm_start import warm

from spherepack import Cover, InputError, Shape
from spherepack.audit import Claim, Depth, Implication
from spherepack.audit.code_search import search_by_listing, search_with_z3
from spherepack.audit.domains import NamedCovers, Rows

CASES = Path(__file__).parent / "cases"

ONE_CLAIM = """
from spherepack import Cover, Shape
claim = Claim("c", says="If d_D = 3, condition 1 holds.")
{decorators}
def necessity(h):
    return Implication(given=h.has_distance(3), then=h.condition_1())
"""


def test_the_two_conjectures_get_their_verdicts(tmp_path):
    status, claims = audit_claims(tmp_path, (CASES / "named_covers.py").read_text("utf-8"))
    triangle, rank = claims["triangle"], claims["rank"]
    assert (status, triangle["verdict"], rank["verdict"]) == (1, "refuted", "bounded")
    assert triangle["counterexample"]["subsets"] == [[1, 2, 3, 4], [3, 4, 5, 6], [1, 2, 5, 6]]
    assert "n < 6" not in triangle["counterexample"]["smallest"]  # no shorter cover was tried
    assert rank["scope"] == "every matrix on the cover I₁ = {1–7}, I₂ = {4–13}"


def test_at_length_16_every_rank_is_tried_whatever_the_options(tmp_path):
    source = """
    from spherepack import Cover
    @Claim("c", says="H never has rank 16.").z3(covers=[Cover(16, [range(9), range(7, 16)])])
    def rank(h):
        return Implication(given=h.condition_1(), then=~h.has_rank(16))
    """
    _, claims = audit_claims(tmp_path, source, "--max-n", "3", "--max-m", "3")
    assert claims["c"]["scope"] == "counterexample at n = 16, m = 16"


@pytest.mark.parametrize(
    ("cover", "verdict"), [("Shape(1, 2, 2).cover()", "proved"), ("Cover.hamming(3)", "bounded")]
)
def test_a_decision_answers_for_a_named_cover_only_if_that_has_two_subsets(
    tmp_path, cover, verdict
):
    decorators = f"@claim.decides\n@claim.z3(covers=[{cover}])"
    assert (
        audit_claims(tmp_path, ONE_CLAIM.format(decorators=decorators))[1]["c"]["verdict"]
        == verdict
    )


def test_a_pin_notices_another_cover_of_the_same_length(tmp_path):
    def audit(shape, *options):
        source = ONE_CLAIM.format(decorators=f"@claim.z3(covers=[Shape{shape}.cover()])")
        return warm("audit", "--claims", write_claims(tmp_path, source), *options).returncode

    pins = tmp_path / "expected.toml"
    assert audit((1, 2, 2), "--pin", pins) == audit((1, 2, 2), "--expected", pins) == 0
    assert audit((2, 1, 2), "--expected", pins) == 1


@pytest.mark.parametrize(
    ("layer", "options", "message"),
    [
        ("z3", {"covers": []}, "covers is empty"),
        ("z3", {"covers": Cover.hamming(3)}, "must be a list"),
        ("z3", {"covers": [Shape(1, 1, 1)]}, "must be a Cover"),
        ("z3", {"covers": [Cover.hamming(17)]}, "n = 17, and @claim.z3 takes n ≤ 16"),
        ("z3", {"covers": [Cover.hamming(11)], "linear": False}, "n ≤ 10 with linear=False"),
        ("exhaustive", {"covers": [Cover.hamming(9)]}, "@claim.exhaustive takes n ≤ 8"),
        ("exhaustive", {"covers": [Cover.hamming(5)], "linear": False}, "n ≤ 4"),
        ("z3", {"covers": [Cover.hamming(3)], "subsets": 2}, "excludes subsets and n"),
        ("z3", {"covers": [Cover.hamming(3)], "n": Depth(3, 3, 3)}, "excludes subsets and n"),
    ],
)
def test_what_cannot_be_searched_is_refused(layer, options, message):
    with pytest.raises(InputError, match=re.escape(message)):
        getattr(Claim("c", says="Anything."), layer)(**options)


@examples(25)
@given(st.lists(covers(5), min_size=1, max_size=2, unique=True), st.integers(1, 3), st.data())
def test_z3_and_the_listing_find_the_same_code(named, distance, data):
    last = data.draw(st.integers(0, min(cover.n for cover in named) - 1))

    def statement(h):
        then = h.has_rank(2, columns=range(last + 1)) | ~h.sums_to_zero(last, h.n - 1)
        return Implication(given=h.has_distance_at_least(distance), then=then)

    domain = NamedCovers.checked(named, linear=True, listed=True)
    by_z3, listed = (
        search(statement, domain, domain.longest, Rows(domain.longest))
        for search in (search_with_z3, search_by_listing)
    )
    assert (by_z3.verdict, by_z3.counterexample) == (listed.verdict, listed.counterexample)
