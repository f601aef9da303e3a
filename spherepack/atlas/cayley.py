"""Large independent sets in a Cayley graph of F₂^m: sets with no two points a given sum apart."""

from collections.abc import Collection, Iterable
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from ..fast import gf2
from ..system.limits import Deadline


def differences(points: Iterable[int]) -> frozenset[int]:
    return frozenset(x ^ y for x, y in combinations(points, 2))


def find_exactly(
    m: int, forbidden: Collection[int], size: int, deadline: Deadline
) -> list[int] | None:
    """A set of `size` ≥ 3 points that holds 0, or None if there is no set of that size at all."""
    # One side of any hyperplane holds half of the set, and is much quicker to search.
    half = (size + 1) // 2
    if half >= 3 and not find_exactly(m - 1, _densest_half(m, forbidden), half, deadline):
        return None
    points = np.arange(2**m)
    symmetries = _symmetries(m, forbidden)
    barred = {0, *forbidden}
    # Large orbits first: once one is searched, all of its differences are barred.
    for orbit in _orbits(symmetries, points):
        if (second := orbit[0]) in barred:
            continue
        clashes = [sum(1 << (x ^ d) for d in barred) for x in range(2**m)]  # sets as bit masks
        free = (2**2**m - 1) & ~clashes[0] & ~clashes[second]
        for thirds in _orbits(symmetries[symmetries[:, second] == second], points):
            if free >> (third := thirds[0]) & 1:
                if (
                    rest := _extend(clashes, free & ~clashes[third], size - 3, deadline)
                ) is not None:
                    return sorted([0, second, third, *rest])
                free &= ~sum(1 << x for x in thirds)
        # Any set with two points this far apart could have been moved onto 0 and `second`.
        barred.update(orbit)
    return None


def _densest_half(m: int, forbidden: Collection[int]) -> set[int]:
    """The forbidden sums in a hyperplane that holds most of them, in coordinates of its own."""
    normal = min(range(1, 2**m), key=lambda f: sum((f & d).bit_count() % 2 for d in forbidden))
    basis = gf2.reduced_basis(x for x in range(2**m) if (normal & x).bit_count() % 2 == 0)
    return {place for place, x in enumerate(gf2.span(basis)) if x in forbidden}


def _symmetries(m: int, forbidden: Collection[int]) -> NDArray[np.int64]:
    """Linear maps x ↦ x + f(x)·d that are seen to keep `forbidden`, each as its list of values."""
    points = np.arange(2**m)
    is_forbidden = np.isin(points, list(forbidden))
    functionals = np.bitwise_count(points[1:, None] & points) & 1 == 1
    found = [points[None, :]]
    for d in sorted(forbidden):
        # With f(d) = 0 the map is its own inverse.
        maps = points ^ (functionals[~functionals[:, d]] * d)
        found.append(maps[is_forbidden[maps[:, is_forbidden]].all(axis=1)])
    return np.concatenate(found)


def _orbits(maps: NDArray[np.int64], points: NDArray[np.int64]) -> list[list[int]]:
    least = points
    while ((lowered := np.minimum(least, least[maps].min(axis=0))) != least).any():
        least = lowered
    return sorted((np.flatnonzero(least == x).tolist() for x in np.unique(least)), key=len)[::-1]


def _extend(clashes: list[int], free: int, wanted: int, deadline: Deadline) -> list[int] | None:
    if wanted == 0:
        return []
    deadline.check()
    # The set has at most one point in each clique. So once wanted − 1 cliques are put aside,
    # it needs one of the points that remain.
    remaining = free
    for _ in range(wanted - 1):
        if not (joinable := remaining):
            return None
        while joinable:
            point = joinable.bit_length() - 1
            remaining ^= 1 << point
            joinable &= clashes[point] & remaining
    while remaining:
        point = (remaining & -remaining).bit_length() - 1
        if (rest := _extend(clashes, free & ~clashes[point], wanted - 1, deadline)) is not None:
            return [point, *rest]
        remaining ^= 1 << point
        free ^= 1 << point
    return None


def find_by_tabu_search(
    m: int, forbidden: Collection[int], steps: int, random: np.random.Generator
) -> list[int]:
    """The largest set met on a random walk that adds and swaps points. It holds 0."""
    offsets = np.array([0, *forbidden])
    blockers = np.zeros(2**m, np.int32)  # how many chosen points each point clashes with
    banned_until = np.zeros(2**m, np.int32)
    chosen: set[int] = set()
    best: list[int] = []
    for step, luck in enumerate(random.random(steps).tolist(), 1):
        cost = np.where(banned_until < step, blockers, 2**m)
        cheapest = np.flatnonzero(cost == cost.min())
        # Now and then any point is forced in, to leave a plateau.
        pool = cheapest if step % 200 else np.flatnonzero(banned_until < step)
        if not len(pool):
            break
        point = int(pool[int(luck * len(pool))])
        for other in [x for x in chosen if x ^ point in forbidden or x == point]:
            chosen.remove(other)
            blockers[offsets ^ other] -= 1
            banned_until[other] = step + 2 + int(luck * 1000) % 8
        chosen.add(point)
        blockers[offsets ^ point] += 1
        banned_until[point] = steps + 1
        if len(chosen) > len(best):
            best = sorted(chosen)
    return sorted(x ^ best[0] for x in best)
