"""The facts of a linear code with two subsets that is too long to list, from its syndromes.

Replay scripts are given the source of these functions, so keep them to the standard library.
"""

from collections.abc import Sequence
from itertools import product
from math import comb

Regions = Sequence[Sequence[int]]  # A, B and C, as indices from 0


def ball_syndromes(h: Sequence[int], split: Regions) -> list[int]:
    """A word within 1 of zero has no ones, a single one, or a one in A and a one in B."""
    a, b, _ = split
    return [0, *h, *(h[i] ^ h[j] for i, j in product(a, b))]


def words_in_a_ball(split: Regions, radius: int) -> int:
    """The ones in C leave the rest of the radius to A, and to B."""
    a, b, c = split
    total = 0
    for w_c in range(min(len(c), radius) + 1):
        in_a = sum(comb(len(a), w_a) for w_a in range(min(len(a), radius - w_c) + 1))
        in_b = sum(comb(len(b), w_b) for w_b in range(min(len(b), radius - w_c) + 1))
        total += comb(len(c), w_c) * in_a * in_b
    return total


def has_profile(h: Sequence[int], split: Regions, profile: Sequence[int]) -> bool:
    """Whether some columns, so many from each of A, B and C, sum to zero."""
    reached = {0}
    for region, wanted in zip(split, profile, strict=True):
        if wanted > len(region):
            return False
        with_ones = [reached, *(set[int]() for _ in range(wanted))]
        for i in region:
            for ones in range(wanted, 0, -1):  # downwards, so that no column is used twice
                with_ones[ones] |= {total ^ h[i] for total in with_ones[ones - 1]}
        reached = with_ones[wanted]
    return 0 in reached


def least_weight(h: Sequence[int], split: Regions) -> int | None:
    for weight in range(1, len(h) + 1):
        for w_a, w_b, w_c in product(range(weight + 1), repeat=3):
            if w_c + max(w_a, w_b) == weight and has_profile(h, split, (w_a, w_b, w_c)):
                return weight
    return None
