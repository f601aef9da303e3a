"""Linear codes and perfect codes, from Section 2. Column i of H is h[i], read in binary."""

from collections.abc import Collection, Iterable, Sequence
from functools import reduce
from itertools import combinations_with_replacement, compress
from operator import xor

from .definitions import Subsets, Word, add, ball, distance, space


def syndrome(h: Sequence[int], x: Word) -> int:
    """H·x: the sum of the columns at the ones of x.

    >>> syndrome([0b01, 0b10, 0b11], (1, 0, 1))
    2
    """
    return reduce(xor, compress(h, x), 0)


def codewords(h: Sequence[int]) -> list[Word]:
    """The words x with H·x = 0, in increasing order.

    >>> codewords([0b01, 0b10, 0b11])
    [(0, 0, 0), (1, 1, 1)]
    """
    return [x for x in space(len(h)) if syndrome(h, x) == 0]


def span(vectors: Iterable[int]) -> set[int]:
    """The sums of all subsets of the vectors.

    >>> sorted(span([0b001, 0b100]))
    [0, 1, 4, 5]
    """
    sums = {0}
    for vector in vectors:
        sums |= {vector ^ earlier for earlier in sums}
    return sums


def rank(vectors: Iterable[int]) -> int:
    """The dimension of the span. A space of dimension r has 2^r vectors.

    >>> rank([0b01, 0b10, 0b11])
    2
    """
    return len(span(vectors)).bit_length() - 1


def stray_sum(words: Collection[Word]) -> tuple[Word, Word] | None:
    """Two words, perhaps equal, whose sum is not among `words`. A linear code has none.

    >>> stray_sum([(0, 0), (0, 1), (1, 0)])
    ((0, 1), (1, 0))
    """
    code, pairs = set(words), combinations_with_replacement(words, 2)
    return next((pair for pair in pairs if add(*pair) not in code), None)


def centers_near(x: Word, words: Iterable[Word], subsets: Subsets, radius: int = 1) -> list[Word]:
    """The words whose balls hold x. Decoding succeeds when there is exactly one.

    >>> centers_near((1, 1, 0), [(0, 0, 0), (1, 1, 1)], ((0, 1, 2),))
    [(1, 1, 1)]
    """
    return [center for center in words if distance(center, x, subsets) <= radius]


def is_perfect(words: Sequence[Word], subsets: Subsets, radius: int = 1) -> bool:
    """The sizes of the balls add up to that of the space, and no two balls meet.

    >>> is_perfect([(0, 0, 0), (1, 1, 1)], ((0, 1, 2),))
    True
    """
    n = len(words[0])
    errors = ball((0,) * n, radius, subsets)  # D sees only x ⊕ y, so each ball is a shift of this
    if len(words) * len(errors) != 2**n:
        return False
    covered = {add(center, error) for center in words for error in errors}
    return len(covered) == len(words) * len(errors)
