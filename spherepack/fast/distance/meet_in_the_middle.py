"""Find a codeword with a given number of ones in each region, by meeting in the middle."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import islice
from math import comb, inf, prod

import numpy as np

from ...errors import UndecidedError
from ...system.limits import MAX_CHECK_BITS, MAX_LISTED_WORDS, Deadline
from ..bits import Support
from ..key_search import first_repeat, zero_sum, zero_sum_by_convolution
from ..parity import Keys, ParityCheck
from ..venn_diagram import Membership, profiles, regions_of
from . import costs
from .bounds import Bracket

Counts = tuple[int, ...]  # the number of ones in each region

_CACHED_WORDS = 2**22


class MeetInTheMiddle:
    """Goes up through the weights: either a codeword has the lower bound's weight, or none has."""

    def __init__(self, parity: ParityCheck, membership: Membership) -> None:
        self._parity, self._membership = parity, membership
        self._regions = regions_of(membership)
        self._sizes = [len(region.indices) for region in self._regions]
        # With many regions there are thousands of profiles, and they share their halves.
        self._cache: dict[Counts, Keys] = {}
        self._cached_words = 0
        self._given_up = False

    def seconds(self, bracket: Bracket, enough: float, deadline: Deadline) -> float:
        """An estimate of what `advance` takes. Adding up stops once it is past `enough`."""
        if self._given_up:
            return inf
        total = 0.0
        for profile in self._profiles(bracket.bounds.lower, deadline):
            total += costs.profile_setup(len(profile)) + self._seconds(profile)
            if total > enough:
                break
        return total

    def expects_codeword(self, bracket: Bracket, deadline: Deadline) -> bool:
        """Whether a random code would have a word of the lower bound's weight."""
        some = islice(self._profiles(bracket.bounds.lower, deadline), 100)
        return bool(sum(map(self._count, some)) >= 2**self._parity.rank)

    def advance(self, bracket: Bracket, deadline: Deadline) -> None:
        weight = bracket.bounds.lower
        for profile in self._profiles(weight, deadline):
            try:
                if found := self._find_codeword(profile, deadline):
                    ones = self._parity.codeword(found)
                    bracket.offer(int(self._membership[:, ones].sum(axis=1).max()), ones)
                    return
            except UndecidedError:
                self._given_up = True  # but another profile may still show this weight
        if not self._given_up:
            bracket.rule_out_below(weight + 1)

    def _profiles(self, weight: int, deadline: Deadline) -> Iterator[Counts]:
        # Some lightest codeword is a minimal dependent set, so it has at most rank + 1 ones.
        for profile in profiles(self._regions, weight, self._parity.rank + 1, deadline):
            if not any(sum(profile[place] for place in even) % 2 for even in self._even_subsets):
                yield profile

    @cached_property
    def _even_subsets(self) -> list[list[int]]:
        """The regions of each subset that is a sum of rows of H, and so a parity check."""
        reduced, pivots = self._parity.reduced, self._parity.pivots
        return [
            [place for place, region in enumerate(self._regions) if j in region.subsets]
            for j, held in enumerate(self._membership)
            if np.array_equal(np.bitwise_xor.reduce(reduced[held[pivots]], axis=0), held)
        ]

    def _find_codeword(self, profile: Counts, deadline: Deadline) -> Support | None:
        """None if no codeword has `profile`. Otherwise positions whose columns sum to zero.

        Repeated positions cancel, which leaves a non-zero word with no more ones in any region.
        """
        parts, rank = self._parts(profile), self._parity.rank
        places: Sequence[int] | None
        if len(parts) == 2:  # two different words with the same syndrome
            keys = self._keys(parts[0], min(2**rank + 1, MAX_LISTED_WORDS))
            deadline.check()
            if not (places := first_repeat(keys)) and len(keys) < self._count(parts[0]):
                raise UndecidedError("too many words to list")
        else:  # some region gets an odd number of positions, so they cannot all cancel
            if max(map(self._count, parts)) > MAX_LISTED_WORDS:
                raise UndecidedError("too many words to list")
            listed = {part: self._keys(part, MAX_LISTED_WORDS) for part in set(parts)}
            lists = [listed[part] for part in parts]
            if len(lists) == 3:
                places = zero_sum(lists[0], lists[1], lists[2], rank, deadline)
            else:
                places = zero_sum_by_convolution(lists, rank, deadline)
        return None if places is None else sum(map(self._support, parts, places), ())

    def _parts(self, profile: Counts) -> list[Counts]:
        """Counts that add up to `profile`: two halves, three parts, or more for a convolution."""
        half = tuple(ones // 2 for ones in profile)
        odd = [place for place, ones in enumerate(profile) if ones % 2]
        odd.sort(key=lambda place: -self._sizes[place])
        singles = [tuple(int(other == place) for other in range(len(half))) for place in odd]
        sides = [half, half]
        for single in singles[1:]:
            sides[1] = tuple(map(sum, zip(sides[1], single, strict=True)))
            sides.sort(key=self._count, reverse=True)
        if self._parity.rank <= MAX_CHECK_BITS and self._count(sides[0]) > 2**self._parity.rank:
            return [half, half, *singles]
        return [*sides, *singles[:1]]

    def _seconds(self, profile: Counts) -> float:
        sizes, rank = list(map(self._count, self._parts(profile))), self._parity.rank
        if len(sizes) == 2:
            sizes = [min(sizes[0], 2**rank + 1)]
        if max(sizes) > MAX_LISTED_WORDS:
            return costs.LONG_SHOT
        if len(sizes) == 1:
            return costs.sorting(sizes[0])
        lookups = costs.looking_up(sizes[1], sizes[2]) if len(sizes) == 3 else inf
        convolution = costs.convolution(len(sizes), rank) if rank <= MAX_CHECK_BITS else inf
        return costs.sorting(sizes[0]) + min(lookups, convolution)

    def _count(self, counts: Counts) -> int:
        return prod(map(comb, self._sizes, counts))

    def _keys(self, counts: Counts, limit: int) -> Keys:
        """The keys of the first `limit` words with these counts. The first region runs fastest."""
        if counts in self._cache:
            return self._cache[counts][:limit]
        keys = np.zeros(1, self._parity.keys.dtype)
        for region, count in zip(self._regions, counts, strict=True):
            if count:
                sums = _sums_of(self._parity.keys[region.indices], count, -(-limit // len(keys)))
                keys = np.bitwise_xor.outer(sums, keys).ravel()[:limit]
        if len(keys) < limit and self._cached_words + len(keys) <= _CACHED_WORDS:
            self._cached_words += len(keys) + 64
            self._cache[counts] = keys
        return keys

    def _support(self, counts: Counts, place: int) -> Support:
        """The ones of the word at a place in `_keys`."""
        ones = []
        for region, size, count in zip(self._regions, self._sizes, counts, strict=True):
            place, rest = divmod(place, comb(size, count))
            for left in range(count, 0, -1):
                last = bisect_right(range(size), rest, key=partial(_choose, left)) - 1
                ones.append(int(region.indices[last]))
                rest -= comb(last, left)
        return tuple(ones)


def _choose(count: int, size: int) -> int:
    return comb(size, count)


def _sums_of(keys: Keys, count: int, limit: int) -> Keys:
    """The first `limit` sums of `count` keys, ordered by their last key, then the one before."""
    sums = keys[:limit]
    for terms in range(2, count + 1):
        # Later terms need room, so this one is not among the last count − terms keys.
        fewer, start = sums, 0
        sums = np.empty(min(limit, comb(len(keys) - count + terms, terms)), keys.dtype)
        for last in range(terms - 1, len(keys)):
            if (end := min(comb(last + 1, terms), len(sums))) == start:
                break
            np.bitwise_xor(fewer[: end - start], keys[last], out=sums[start:end])
            start = end
    return sums
