"""When a code is perfect: the criterion of Section 5, and the distance that Section 3 asks for."""

from collections.abc import Iterator
from math import factorial

from spherepack import Cover, reference
from spherepack.audit import Claim, Depth, Formula, Implication, Same, SymbolicCode
from spherepack.audit.claims import Corrected

from .assumptions import PIGEONHOLE
from .lemmas.perfect_codes import (
    ball_syndromes_differ,
    perfect_fixes_distance,
    tiling_by_syndromes,
)
from .models import small
from .proposition_3_1 import is_a_metric
from .proposition_3_2 import radius_one
from .theorem_3_2 import conditions_1_3_4
from .theorem_3_2_corrected import theorem_a

criterion = Claim(
    "perfect-iff",
    where="Section 5",
    says="With two subsets, a linear code is perfect at radius 1 just when conditions 1, 3 and 4′ "
    "hold and 1 + n + n_A·n_B = 2^rank(H).",
    formula=r"1 + n + n_A n_B = 2^{\operatorname{rank} H}",
    reading="repaired",
)


def meets_criterion(h: SymbolicCode) -> Formula:
    ball = 1 + h.n + h.n_a * h.n_b
    return conditions_1_3_4(h) & (ball.bit_count() == 1) & h.has_rank(ball.bit_length() - 1)


@criterion.z3
@criterion.exhaustive
def criterion_suffices(h: SymbolicCode) -> Implication:
    return Implication(given=meets_criterion(h), then=h.is_perfect())


@criterion.z3
@criterion.exhaustive
def criterion_is_necessary(h: SymbolicCode) -> Implication:
    return Implication(given=h.is_perfect(), then=meets_criterion(h))


# A one-to-one map from the ball to the 2^rank syndromes is onto just when the two sizes agree.
criterion.rests_on(tiling_by_syndromes, ball_syndromes_differ, radius_one, PIGEONHOLE)

theorem_b = Corrected(
    "Theorem B",
    about="the criterion for a perfect code",
    claims=[criterion, *theorem_a.claims],
    statement=[
        "Let L, H, I₁ and I₂ be as in Theorem A. The balls of radius 1 around the words of L "
        "partition Bⁿ if and only if conditions 1, 3 and 4′ hold and 1 + n + n_A·n_B = 2^rank(H).",
    ],
    proof=[
        "The ball around the zero word consists of that word, the n words with a single one, and "
        "the n_A·n_B words with two ones, one in A and one in B. For these words e, the products "
        "H·e form the list",
        "(∗) 0; h_i for i ∈ N; h_a ⊕ h_b for a ∈ A and b ∈ B.",
        "Its 1 + n + n_A·n_B members are distinct exactly when conditions 1, 3 and 4′ hold: "
        "condition 1 separates the columns from each other and from 0, and with that each sum from "
        "0; condition 3 separates the sums from the columns; and condition 4′ separates the sums "
        "from each other.",
        "A word x lies in the ball around a word c exactly when e = x ⊕ c lies in the ball around "
        "the zero word, and c is a codeword exactly when H·e = H·x. So the number of balls that "
        "hold x is the number of times that H·x occurs in the list. The products H·x take "
        "2^rank(H) values, which include all members of the list. Hence the balls partition Bⁿ "
        "exactly when the members are distinct and there are 2^rank(H) of them.",
    ],
)


needs_distance_3 = Claim(
    "perfect-needs-distance-3",
    where="Section 3, before Theorem 3.2",
    says="With two subsets, a perfect code of radius 1 with at least two codewords has d_D = 3.",
)


@needs_distance_3.z3
@needs_distance_3.exhaustive
def perfect_gives_distance_3(h: SymbolicCode) -> Implication:
    return Implication(given=h.is_perfect() & ~h.has_rank(h.n), then=h.has_distance(3))


needs_distance_3.rests_on(perfect_fixes_distance, is_a_metric)


needs_distance_3_for_any_cover = Claim(
    "perfect-needs-distance-3-any-cover",
    where="Section 3, before Theorem 3.2",
    says="With any number of subsets, a perfect code of radius 1 with at least two codewords has "
    "d_D = 3.",
    reading="extension",
    repair="With three subsets, a perfect code can have d_D = 2. The paper has fixed two subsets "
    "by this point, so this marks a limit, not an error.",
    repaired_by="perfect-needs-distance-3",
)


@needs_distance_3_for_any_cover.z3(subsets="any")
@needs_distance_3_for_any_cover.exhaustive(subsets="any")
def on_every_cover(h: SymbolicCode) -> Implication:
    return Implication(given=h.is_perfect() & h.has_size_at_least(2), then=h.has_distance(3))


all_are_linear = Claim(
    "perfect-codes-are-linear",
    where="Definition 2.3",
    says="With two subsets, a perfect code of radius 1 that holds 0 is linear.",
    reading="extension",
    repair="At n = 8, but not before, a perfect code that holds 0 can be non-linear. The paper "
    "allows any set of words as a code, but studies linear ones, and does not claim that there are "
    "no others.",
    repaired_by="short-perfect-codes-are-linear",
)


@all_are_linear.z3(linear=False, n=Depth(8, 8, 8))
@all_are_linear.exhaustive(linear=False)
def on_every_code(h: SymbolicCode) -> Implication:
    return Implication(given=h.is_perfect() & h.contains(h.zero), then=h.is_linear())


short_ones_are_linear = Claim(
    "short-perfect-codes-are-linear",
    where="Definition 2.3",
    says="With two subsets and n ≤ 7, a perfect code of radius 1 that holds 0 is linear.",
    reading="extension",
)


@short_ones_are_linear.compares(
    "exhaustive", "every perfect code that holds 0, of every shape with n ≤ 7", whole=True
)
def on_every_tiling() -> Iterator[Same]:
    # The listing must miss nothing: 7! orders of columns, of which |GL(3, 2)| give each code.
    yield Same("Hamming codes", len(small.perfect_codes(Cover.hamming(7))), factorial(7) // 168)
    for shape in small.shapes(7):
        for words in small.perfect_codes(shape.cover()):
            yield Same((shape, words), reference.stray_sum(words), None)
