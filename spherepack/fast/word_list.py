"""Minimum distance and perfectness of a code that is given by its words."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from ..errors import UndecidedError
from ..system.limits import MAX_BRIEF_WORDS, MAX_LISTED_WORDS, Deadline
from .bits import Bits, Support, ones_of
from .distance.bounds import Bracket, DistanceBounds, Progress
from .key_search import first_gap, first_repeat
from .listed_ball import ListedBall
from .packed import Weigher, count_ones, pack_rows
from .packing import Packing, Witness
from .parity import KEY_BITS, unit_keys
from .threads import in_order
from .venn_diagram import Membership, ball_size, halve, regions_of

_BLOCK_WORDS = 2**18  # machine words that are compared at once
_TASK_WORDS = 2**21
_FEW_WORDS = 2**12  # so few that comparing all pairs is quicker than listing their balls


class WordList:
    def __init__(self, words: Bits, membership: Membership, *, is_coset: bool) -> None:
        self._words, self._membership, self._n = words, membership, words.shape[1]
        self._lanes = np.ascontiguousarray(pack_rows(words).T)
        largest = membership[membership.sum(axis=1).argmax()]
        self._screened = np.ascontiguousarray(pack_rows(words.compress(largest, axis=1)).T)
        self._weigh = Weigher(membership)
        # In a coset of a linear code, every difference occurs at the first word.
        self._starts = 1 if is_coset and len(words) > 1 else len(words) - 1

    def bound_distance(self, deadline: Deadline, progress: Progress | None) -> DistanceBounds:
        """Compare all pairs, of which there is at least one."""
        first = int(self._weigh(self._lanes[:, :1] ^ self._lanes[:, 1:2])[0])
        bracket = Bracket(DistanceBounds(1, first, self._ones(1), self._ones(0)), progress)
        with suppress(UndecidedError):
            if self._starts > _FEW_WORDS and len(self._membership) <= 2:
                self._try_small_balls(bracket, deadline)
            for found in in_order(partial(self._closest, bracket), self._tasks(), deadline):
                if found:
                    bracket.offer(found[0], self._ones(found[2]), self._ones(found[1]))
                if bracket.bounds.exact:
                    break
            bracket.rule_out_below(bracket.bounds.upper)
        return bracket.bounds

    def decide_packing(self, radius: int, deadline: Deadline) -> Packing:
        size, space = ball_size(self._membership, radius), 2**self._n
        covered = size * len(self._words)
        with suppress(UndecidedError):
            if min(covered, space + size) <= MAX_LISTED_WORDS:
                witness = self._witness_by_listing(radius, size)
            elif covered < space:
                witness = self._uncovered_by_sampling(radius, deadline)
            else:  # the balls have room for the whole space, so they tile it unless they overlap
                witness = self._overlap_from_pairs(radius, deadline)
            return Packing(radius, size, witness is None, witness)
        return Packing(radius, size, None if covered == space else False)

    def _try_small_balls(self, bracket: Bracket, deadline: Deadline) -> None:
        """With one or two subsets, disjoint balls of radius r mean d_D > 2r."""
        for radius in range(1, self._n):
            deadline.check()
            size = ball_size(self._membership, radius)
            if size * len(self._words) > MAX_BRIEF_WORDS:
                return
            witness = self._witness_by_listing(radius, size)
            if witness and witness.kind == "overlap":
                return
            bracket.rule_out_below(2 * radius + 1)

    def _blocks(self) -> Iterator[range]:
        """Runs of words that are compared with all later ones at once."""
        start = 0
        while start < self._starts:
            rows = max(1, _BLOCK_WORDS // self._lanes[:, start + 1 :].size)
            yield range(start, start := min(start + rows, self._starts))

    def _tasks(self) -> Iterator[list[range]]:
        blocks = self._blocks()
        count = max(1, _TASK_WORDS // (self._lanes.size * len(self._membership)))
        return iter(lambda: list(islice(blocks, min(count, 16))), [])

    def _pairs_within(self, rows: range, reach: int) -> NDArray[np.intp]:
        """A line (distance, word, later word) for each pair within `reach`, in order."""
        later = self._screened[:, None, rows.start + 1 :]
        # No partial distance exceeds D, so one subset dismisses most pairs.
        near = count_ones(self._screened[:, rows.start : rows.stop, None] ^ later) <= reach
        one, other = np.divmod(np.flatnonzero(near), later.shape[2])
        one, other = one[other >= one] + rows.start, other[other >= one] + rows.start + 1
        if not one.size:
            return np.empty((0, 3), np.intp)
        distances = self._weigh(self._lanes.take(one, axis=1) ^ self._lanes.take(other, axis=1))
        pairs: NDArray[np.intp] = np.column_stack([distances, one, other])[distances <= reach]
        return pairs

    def _closest(self, bracket: Bracket, blocks: list[range]) -> list[int]:
        """The first closest pair in the blocks, if it beats the upper bound."""
        reach, closest = bracket.bounds.upper - 1, []
        for rows in blocks:
            if (pairs := self._pairs_within(rows, reach)).size:
                closest = pairs[pairs[:, 0].argmin()].tolist()
                reach = closest[0] - 1
        return closest

    def _witness_by_listing(self, radius: int, size: int) -> Witness | None:
        """An overlap if there is one, and otherwise a gap. Past 64 bits, keys are hashes."""
        n, units = self._n, unit_keys(self._n)
        budgets = [min(radius, n)] * len(self._membership)
        ball = ListedBall(units, regions_of(self._membership), budgets, size)
        centers = self._words[: 2**n // size + 1]  # so many balls cannot be disjoint
        center_keys = np.zeros(len(centers), units.dtype)
        for start in range(0, n, step := max(1, 2**20 // len(centers))):
            piece = slice(start, start + step)
            center_keys ^= np.bitwise_xor.reduce(centers[:, piece] * units[piece], axis=1)
        keys = np.bitwise_xor.outer(center_keys, ball.keys).ravel()
        if pair := first_repeat(keys):
            one, other = (self._ones(place // size) for place in pair)
            point = _sum(one, ball.support(pair[0] % size))
            if point != _sum(other, ball.support(pair[1] % size)):
                raise UndecidedError("two different words have the same 64-bit hash")
            return Witness("overlap", point, (one, other))
        if len(keys) == 2**n:
            return None
        gap = first_gap(keys)
        return Witness("uncovered", tuple(i for i in range(KEY_BITS) if gap >> i & 1))

    def _uncovered_by_sampling(self, radius: int, deadline: Deadline) -> Witness:
        random = np.random.default_rng(0)
        while True:
            point = random.integers(2, size=(1, self._n), dtype=np.uint8)
            if int(self._weigh(self._lanes ^ pack_rows(point).T).min()) > radius:
                return Witness("uncovered", ones_of(point[0]))
            deadline.check()

    def _overlap_from_pairs(self, radius: int, deadline: Deadline) -> Witness | None:
        for rows in self._blocks():
            if rows.start:
                deadline.check()
            for _, row, later in self._pairs_within(rows, 2 * radius):
                one, other = self._ones(row), self._ones(later)
                if (
                    half := halve(self._membership, _sum(one, other), radius, deadline)
                ) is not None:
                    return Witness("overlap", _sum(one, half), (one, other))
                deadline.check()
        return None

    def _ones(self, row: int) -> Support:
        return ones_of(self._words[row])


def _sum(first: Support, second: Support) -> Support:
    return tuple(sorted(set(first) ^ set(second)))
