"""Definitions 2.1 to 3.4. Those of Section 2 take D, as Section 3 has them do."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import combinations, product
from operator import xor
from typing import NamedTuple

Word = tuple[int, ...]
Subset = tuple[int, ...]
Subsets = tuple[Subset, ...]  # I₁, …, I_k, which together hold every index


def space(n: int) -> list[Word]:
    """Bⁿ: all words of length n, in increasing order.

    >>> space(2)
    [(0, 0), (0, 1), (1, 0), (1, 1)]
    """
    return list(product((0, 1), repeat=n))


def add(x: Word, y: Word) -> Word:
    """x ⊕ y: the sum mod 2 at each index.

    >>> add((1, 1, 0), (0, 1, 1))
    (1, 0, 1)
    """
    return tuple(map(xor, x, y))


def hamming_distance(x: Word, y: Word) -> int:
    """d, from the start of Section 2: the number of indices at which x and y differ.

    >>> hamming_distance((1, 1, 0), (0, 1, 1))
    2
    """
    return sum(abs(x[i] - y[i]) for i in range(len(x)))


def sphere(center: Word, radius: int, subsets: Subsets) -> list[Word]:
    """Definition 2.1: the words at distance exactly `radius` from `center`.

    >>> sphere((0, 0, 0), 2, ((0, 1), (2,)))
    [(1, 1, 0), (1, 1, 1)]
    """
    return [x for x in space(len(center)) if distance(center, x, subsets) == radius]


@lru_cache(maxsize=256)  # exhaustive checks ask for the same few balls and weights again and again
def ball(center: Word, radius: int, subsets: Subsets) -> tuple[Word, ...]:
    """Definition 2.2: the words at distance at most `radius` from `center`.

    >>> ball((0, 0, 0), 1, ((0, 1), (1, 2)))
    ((0, 0, 0), (0, 0, 1), (0, 1, 0), (1, 0, 0), (1, 0, 1))
    """
    return tuple(x for x in space(len(center)) if distance(center, x, subsets) <= radius)


def min_distance(words: Iterable[Word], subsets: Subsets) -> int | None:
    """Definition 2.3: the least distance between two of the words. Fewer than two have none.

    >>> min_distance([(0, 0, 0), (1, 1, 1)], ((0, 1), (2,)))
    2
    """
    return min((distance(x, y, subsets) for x, y in combinations(words, 2)), default=None)


def hamming_weight(x: Word) -> int:
    """Definition 2.4: the number of ones.

    >>> hamming_weight((1, 0, 1))
    2
    """
    return sum(x)


def min_weight(words: Iterable[Word], subsets: Subsets) -> int | None:
    """The least weight of a non-zero word, which the text after Definition 2.4 speaks of.

    >>> min_weight([(0, 0, 0), (1, 1, 1)], ((0, 1), (2,)))
    2
    """
    return min((weight(x, subsets) for x in words if any(x)), default=None)


def partial_distance(x: Word, y: Word, subset: Subset) -> int:
    """Definition 3.1: the number of indices in the subset at which x and y differ.

    >>> partial_distance((1, 1, 0), (0, 1, 1), (0, 1))
    1
    """
    return sum(abs(x[i] - y[i]) for i in subset)


def distance(x: Word, y: Word, subsets: Subsets) -> int:
    """Definition 3.2: D, the largest partial distance.

    >>> distance((0, 1, 0, 1, 0), (1, 0, 1, 1, 0), ((1, 2, 3), (0, 1), (4,)))  # Example 3.1
    2
    """
    return max(partial_distance(x, y, subset) for subset in subsets)


def partial_weight(x: Word, subset: Subset) -> int:
    """Definition 3.3: the number of ones in the subset.

    >>> partial_weight((1, 0, 1), (0, 1))
    1
    """
    return sum(x[i] for i in subset)


@lru_cache(maxsize=2**14)
def weight(x: Word, subsets: Subsets) -> int:
    """Definition 3.4: w_D, the largest partial weight.

    >>> weight((1, 1, 1), ((0, 1), (2,)))
    2
    """
    return max(partial_weight(x, subset) for subset in subsets)


class Split(NamedTuple):
    """The indices that lie in I₁ only, in I₂ only, and in both."""

    a: Subset
    b: Subset
    c: Subset


@lru_cache(maxsize=256)
def split(subsets: Subsets) -> Split:
    """A, B and C, from the text after Definition 3.4: what is in I₁ only, in I₂ only, and in both.

    >>> split(((0, 1, 2, 3), (2, 3, 4)))  # Example 3.2
    Split(a=(0, 1), b=(4,), c=(2, 3))
    """
    i1, i2 = map(set, subsets)
    indices = sorted(i1 | i2)
    return Split(
        a=tuple(i for i in indices if i not in i2),
        b=tuple(i for i in indices if i not in i1),
        c=tuple(i for i in indices if i in i1 and i in i2),
    )


@lru_cache(maxsize=2**14)
def profile(x: Word, subsets: Subsets) -> tuple[int, ...]:
    """(w_A, w_B, w_C): the number of ones in each of A, B and C.

    >>> profile((1, 1, 0, 1, 0), ((0, 1, 2, 3), (2, 3, 4)))
    (2, 0, 1)
    """
    return tuple(partial_weight(x, region) for region in split(subsets))
