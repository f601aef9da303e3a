"""Linear algebra over the field with two elements. A vector is an integer, read in binary."""

from collections.abc import Iterable


def reduced_basis(vectors: Iterable[int]) -> list[int]:
    """Return the reduced row echelon basis of the span, largest vector first.

    >>> reduced_basis([0b110, 0b011, 0b101])
    [5, 3]
    """
    by_leading_bit: dict[int, int] = {}
    for vector in vectors:
        while vector.bit_length() in by_leading_bit:
            vector ^= by_leading_bit[vector.bit_length()]
        if vector:
            by_leading_bit[vector.bit_length()] = vector

    pivots = 0
    for leading in sorted(by_leading_bit):
        while uncleared := by_leading_bit[leading] & pivots:
            by_leading_bit[leading] ^= by_leading_bit[uncleared.bit_length()]
        pivots |= 1 << (leading - 1)
    return sorted(by_leading_bit.values(), reverse=True)


def rank(vectors: Iterable[int]) -> int:
    return len(reduced_basis(vectors))


def span(vectors: Iterable[int]) -> list[int]:
    """Return the sums of all subsets of `vectors`. Bit j of a sum's index selects vector j."""
    sums = [0]
    for vector in vectors:
        sums += [vector ^ earlier for earlier in sums]
    return sums


def is_subspace(vectors: Iterable[int]) -> bool:
    """Whether distinct vectors form a subspace. In order, one has a basis at the powers of two.

    >>> is_subspace([0, 3, 5, 6]), is_subspace([0, 3, 5, 7]), is_subspace([0, 3, 5])
    (True, False, False)
    """
    ordered = sorted(vectors)
    return ordered == span(ordered[2**j] for j in range(len(ordered).bit_length() - 1))
