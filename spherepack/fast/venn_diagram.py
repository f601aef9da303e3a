"""The regions of a cover's Venn diagram. A word's weight depends only on its count in each."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import comb
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..system.limits import Deadline, usable_radius
from .bits import Support
from .counting import two_subset_ball_size
from .parity import Indices

_MAX_COUNTING_STEPS = 2_000_000

Membership = NDArray[np.bool_]  # a cover: entry (j, i) says whether subset j holds index i


class Region(NamedTuple):
    subsets: tuple[int, ...]
    indices: Indices


def regions_of(membership: Membership) -> list[Region]:
    """Group the indices by the subsets that hold them. Regions in many subsets come first."""
    signature = np.zeros(membership.shape[1], np.min_scalar_type(2 ** len(membership) - 1))
    for j, row in enumerate(membership):
        signature |= row.astype(signature.dtype) << j
    order = np.argsort(signature, kind="stable").astype(np.int32)
    groups = np.split(order, np.flatnonzero(np.diff(signature[order])) + 1)
    regions = [Region(tuple(np.flatnonzero(membership[:, g[0]]).tolist()), g) for g in groups]
    return sorted(regions, key=lambda region: -len(region.subsets))


def ball_size(membership: Membership, radius: int) -> int:
    """The number of words of weight at most `radius`, for any number of subsets."""
    n = membership.shape[1]
    radius = usable_radius(radius, n)
    if len(membership) <= 2:
        n_a, n_b = (n - int(np.count_nonzero(subset)) for subset in membership[[-1, 0]])
        return two_subset_ball_size(n_a, n_b, n - n_a - n_b, radius)

    regions = regions_of(membership)
    last_use = {j: place for place, region in enumerate(regions) for j in region.subsets}
    ways = Counter({(0,) * len(membership): 1})  # by the weight so far in each subset
    steps = 0
    for place, region in enumerate(regions):
        choices = [
            comb(len(region.indices), w) for w in range(min(radius, len(region.indices)) + 1)
        ]
        steps += len(ways) * len(choices)
        if steps > _MAX_COUNTING_STEPS:
            raise InputError(
                f"counting a ball of radius {radius} for these {len(membership)} subsets "
                f"is past the limit of {_MAX_COUNTING_STEPS:,} steps"
            )
        earlier, ways = ways, Counter()
        for weights, count in earlier.items():
            for ones, chosen in enumerate(choices[: _room(region, weights, radius) + 1]):
                after = list(weights)
                for j in region.subsets:
                    # Forgetting a finished subset lets more states merge.
                    after[j] = 0 if last_use[j] == place else after[j] + ones
                ways[tuple(after)] += count * chosen
    return ways.total()


def profiles(
    regions: Sequence[Region], weight: int, most_ones: int, deadline: Deadline
) -> Iterator[tuple[int, ...]]:
    """Each way to put at most `most_ones` ones into the regions that gives exactly `weight`."""
    subset_count = 1 + max(j for region in regions for j in region.subsets)
    stack: list[tuple[tuple[int, ...], list[int]]] = [((), [0] * subset_count)]
    while stack:
        deadline.check()
        profile, weights = stack.pop()
        if len(profile) == len(regions):
            if max(weights) == weight:
                yield profile
            continue
        region = regions[len(profile)]
        room = min(_room(region, weights, weight), len(region.indices), most_ones - sum(profile))
        for ones in range(room + 1):
            after = [w + ones if j in region.subsets else w for j, w in enumerate(weights)]
            stack.append(((*profile, ones), after))


def halve(membership: Membership, ones: Support, radius: int, deadline: Deadline) -> Support | None:
    """Some of `ones`, such that they and the rest both weigh at most `radius`.

    With one or two subsets there are such, if the word weighs at most 2·radius.
    """
    table = membership[:, list(ones)]
    kinds, kind_of, sizes = np.unique(table.T, axis=0, return_inverse=True, return_counts=True)
    order = np.argsort(-kinds.sum(axis=1), kind="stable")  # C first, then A and B
    # Each entry: the counts taken so far, and the weights of what is taken and what is left.
    stack: list[tuple[tuple[int, ...], Indices]] = [((), np.zeros((2, len(table)), int))]
    seen = set()
    while stack:
        taken, weights = stack.pop()
        if len(taken) == len(order):
            parts = (np.flatnonzero(kind_of.ravel() == kind) for kind in order)
            chosen = (i for part, count in zip(parts, taken, strict=True) for i in part[:count])
            return tuple(sorted(ones[i] for i in chosen))
        kind, size = kinds[order[len(taken)]], int(sizes[order[len(taken)]])
        room_taken, room_left = (radius - weights[:, kind].max(axis=1)).tolist()
        for count in range(max(0, size - room_left), min(size, room_taken) + 1):
            after = weights + np.outer([count, size - count], kind)
            if (state := (len(taken), after.tobytes())) not in seen:
                seen.add(state)
                stack.append(((*taken, count), after))
        deadline.check()
    return None


def _room(region: Region, weights: Sequence[int], radius: int) -> int:
    return radius - max(weights[j] for j in region.subsets)
