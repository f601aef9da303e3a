"""The sums of packed rows, sorted into levels by what their rows cost together."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise, product

import numpy as np

from ..packed import Lanes

_TABLE_WORDS = 2**17  # machine words in the table of one level,
_ALL_TABLE_WORDS = 2**23  # and in those of all levels
_KEPT_WORDS = 2**16  # small tables are kept for the next level: their cost is NumPy's calls


class CodewordsByLevel:
    """Each sum is that of a word from the first half of the rows and one from the second."""

    def __init__(self, rows: Lanes, costs: list[int]) -> None:
        middle = (len(costs) + 1) // 2
        self._low = _Half(rows[:, :middle], costs[:middle])
        self._high = _Half(rows[:, middle:], costs[middle:])
        self._sizes: dict[int, int] = {}

    def size(self, level: int) -> int:
        if level not in self._sizes:
            low, high = self._low.counts, self._high.counts
            self._sizes[level] = sum(low(t)[-1] * high(level - t)[-1] for t in range(level + 1))
        return self._sizes[level]

    def blocks(self, level: int, most: int) -> Iterator[tuple[Lanes, Lanes]]:
        """Pairs of lists with at most `most` sums each. Together these are the level, once."""
        low_tables, high_tables = self._low.tables(level), self._high.tables(level)
        for part in range(level + 1):
            if not self._high.counts(level - part)[-1]:
                continue
            for low, low_offset in self._low.pieces(part, low_tables):
                for high, high_offset in self._high.pieces(level - part, high_tables):
                    # NumPy is fast along a long last axis.
                    short, long = sorted((high, low), key=lambda piece: piece.shape[1])
                    short = short ^ (low_offset ^ high_offset)
                    width = min(long.shape[1], most)
                    height = most // width
                    starts = range(0, short.shape[1], height), range(0, long.shape[1], width)
                    for i, j in product(*starts):
                        yield short[:, i : i + height], long[:, j : j + width]


class _Half:
    def __init__(self, rows: Lanes, costs: list[int]) -> None:
        self._lanes, self._rows, self._costs = len(rows), rows.T[:, :, None], costs
        self._counts: list[list[int]] = []
        self._kept: list[Lanes] = []

    def counts(self, level: int) -> list[int]:
        """For each i, how many sums of the first i rows are on the level."""
        for total in range(len(self._counts), level + 1):
            self._counts.append(counts := [int(total == 0)])
            for i, cost in enumerate(self._costs):
                counts.append(counts[i] + (self._counts[total - cost][i] if cost <= total else 0))
        return self._counts[level]

    def tables(self, top: int) -> list[Lanes]:
        """The start of each level, in an order that puts the sums of the first i rows first."""
        longest = max(1, min(_TABLE_WORDS, _ALL_TABLE_WORDS // (top + 1)) // self._lanes)
        tables = self._kept.copy()
        for level in range(len(tables), top + 1):
            counts = self.counts(level)
            counts = counts[: bisect_right(counts, longest)]
            tables.append(table := np.zeros((self._lanes, counts[-1]), np.uint64))
            for i, (start, end) in enumerate(pairwise(counts)):
                if start < end:
                    without = tables[level - self._costs[i]][:, : end - start]
                    np.bitwise_xor(without, self._rows[i], out=table[:, start:end])
            if sum(each.size for each in tables) <= _KEPT_WORDS:
                self._kept.append(table)
        return tables

    def pieces(self, top: int, tables: list[Lanes]) -> Iterator[tuple[Lanes, Lanes]]:
        """A level as lists, each with an offset to add to its words.

        Decides on the last rows, one by one, until a table holds the sums of the others.
        """
        stack = [(len(self._costs), top, np.zeros((self._lanes, 1), np.uint64))]
        while stack:
            rows, level, offset = stack.pop()
            if (count := self._counts[level][rows]) > tables[level].shape[1]:
                if (rest := level - self._costs[rows - 1]) >= 0:
                    stack.append((rows - 1, rest, offset ^ self._rows[rows - 1]))
                stack.append((rows - 1, level, offset))
            elif count:
                yield tables[level][:, :count], offset
