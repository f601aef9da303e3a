"""The sets A′ that an exhaustive search must try.

A′ may be taken to span as much as it can: lifting it to a larger span, and B′ along with it, keeps
the sums distinct and B′ no smaller. After a change of basis it is 0, unit vectors, and extras.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, permutations

from ..fast import gf2


def spanning_sets(n_a: int, m: int) -> Iterator[list[int]]:
    """At least one set from each affine class of n_a + 1 points with the largest possible span."""
    units = [1 << i for i in range(min(n_a, m))]
    count = n_a - len(units)
    relabellings = [
        gf2.span(basis)
        for basis in permutations(range(1, 2**count), count)
        if gf2.rank(basis) == count
    ]
    seen: set[tuple[int, ...]] = set()
    # The order of the unit vectors is free. Each gets a label that says which extras contain it.
    for labels in combinations_with_replacement(range(2**count), len(units)):
        extras = [
            sum(unit for unit, label in zip(units, labels, strict=True) if label >> j & 1)
            for j in range(count)
        ]
        points = [0, *units, *extras]
        if len(set(points)) == n_a + 1:
            relations = _affine_relations(labels, count)
            if relations not in seen:
                seen.update(tuple(sorted(new[x] for x in relations)) for new in relabellings)
                yield points


def _affine_relations(labels: Sequence[int], count: int) -> tuple[int, ...]:
    """For each point, the basic relations that it takes part in. These fix the affine class.

    Relation j is extra j with its unit vectors, and with 0 where that makes their number even.
    """
    others = [*labels, *(1 << j for j in range(count))]
    of_zero = 0
    for label in others:
        of_zero ^= label
    return tuple(sorted([of_zero, *others]))
