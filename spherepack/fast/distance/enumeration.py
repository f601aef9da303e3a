"""List the sums of a generator matrix's rows, cheapest first, and keep the lightest."""

from collections.abc import Iterator, Sequence
from functools import partial
from math import sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...system.limits import Deadline
from ..bits import Bits
from ..packed import Lanes, Weigher, count_ones, pack_rows
from ..parity import Indices
from ..threads import in_order
from ..venn_diagram import Membership
from .bounds import Bracket
from .codewords_by_level import CodewordsByLevel
from .costs import listing_level

Block = tuple[Lanes, Lanes]  # stands for every sum of a word of one list and a word of the other

# Sizes in machine words. Shorter blocks keep the threads waiting for the GIL.
_BLOCK_WORDS = 2**17
_TASK_WORDS = 2**21
_BUFFER_ITEMS = 1024  # NumPy copies rows that are shorter than its buffer, which triples the time


class Form(NamedTuple):
    """Codewords as rows, restricted to `positions`. Row i alone has a one in column `pivots[i]`."""

    rows: Bits
    positions: Indices
    pivots: Indices


class Enumeration:
    """Each row has a cost. Level t holds the sums of rows whose costs add up to t.

    The caller promises that a word of level t with s ones in the `screened` columns has
    w_D ≥ (t + s) / `share`. So a count over a few machine words dismisses nearly all of them.
    """

    def __init__(
        self,
        form: Form,
        costs: Indices,
        membership: Membership,
        screened: NDArray[np.bool_],
        share: int,
    ) -> None:
        front, back = np.flatnonzero(screened), np.flatnonzero(~screened)
        # The screened columns get machine words of their own, filled up with zeros.
        filling = np.zeros(-len(front) % 64, np.intp)
        columns = np.concatenate([front, filling, back])
        by_cost = np.argsort(costs, kind="stable")
        rows = form.rows[by_cost].take(columns, axis=1)
        rows[:, len(front) : len(front) + len(filling)] = 0
        packed = pack_rows(rows).T
        self._lanes, self._dimension = len(packed), len(rows)
        self._sums = CodewordsByLevel(packed, costs[by_cost].tolist())
        self._positions = form.positions[columns]
        self._weigh = Weigher(membership[:, self._positions])
        self._screened, self._share, self._subsets = len(front), share, len(membership)

    def size(self, level: int) -> int:
        """The number of non-zero words on a level."""
        words = self._sums.size(level)
        return words - 1 if level == 0 else words

    def seconds(self, level: int, upper: int) -> float:
        """An estimate of what `search` takes."""
        if not (size := min(self.size(level), 2**200)):
            return 0
        lanes = self._screen(level, upper)[0] or self._lanes * self._subsets
        return listing_level(level, self._dimension, lanes, size)

    def search(self, level: int, bracket: Bracket, deadline: Deadline) -> None:
        """Offer the first lightest word of a level. Stops early if the bounds meet."""
        if not self.size(level):
            return
        lanes = self._screen(level, bracket.bounds.upper)[0] or self._lanes
        most = max(1, min(_BLOCK_WORDS // lanes, _TASK_WORDS // self._lanes))
        tasks = _tasks(self._sums.blocks(level, most), _TASK_WORDS // lanes)
        work = partial(self._lightest, level, bracket, deadline)
        # A thread may see a newer or an older upper bound. It comes from earlier tasks in either
        # case, so the first lightest word is offered all the same.
        for weight, word in in_order(work, tasks, deadline):
            if word is not None:
                bits = np.unpackbits(word.astype("<u8").view(np.uint8), bitorder="little")
                ones = np.sort(self._positions[np.flatnonzero(bits)])
                bracket.offer(weight, tuple(ones.tolist()))
            if bracket.bounds.exact:
                return

    def _screen(self, level: int, upper: int) -> tuple[int, int]:
        """How many machine words to count, and the most ones there of a word lighter than `upper`.

        They are as few as let hardly any random word pass, and none if too many would pass anyway.
        """
        most = self._share * (upper - 1) - level
        # A random word has b/2 ones in b columns, with a standard deviation of √b/2.
        bits = min(self._screened, (1.5 + sqrt(2.25 + 2 * max(most, 0))) ** 2)
        return (-int(-bits // 64) if 2 * most < bits - sqrt(bits) else 0), most

    def _lightest(
        self, level: int, bracket: Bracket, deadline: Deadline, blocks: Sequence[Block]
    ) -> tuple[int, Lanes | None]:
        upper, lightest = bracket.bounds.upper, None
        lanes, most = self._screen(level, upper)
        with np.errstate():  # restores the buffer size, too
            np.setbufsize(_BUFFER_ITEMS)
            for short, long in blocks:
                deadline.check()
                if lanes:
                    ones = count_ones(short[:lanes, :, None] ^ long[:lanes, None, :])
                    if int(ones.min()) > most:
                        continue
                    i, j = np.divmod(np.flatnonzero(ones <= most), long.shape[1])
                    words = short[:, i] ^ long[:, j]
                else:
                    words = (short[:, :, None] ^ long[:, None, :]).reshape(self._lanes, -1)
                weights = self._weigh(words)
                weights[weights == 0] = self._weigh.too_heavy
                if weights[best := weights.argmin()] < min(upper, self._weigh.too_heavy):
                    upper, lightest = int(weights[best]), words[:, best].copy()
                    lanes, most = self._screen(level, upper)
        return upper, lightest


def _tasks(blocks: Iterator[Block], words: int) -> Iterator[list[Block]]:
    task, size = [], 0
    for short, long in blocks:
        task.append((short, long))
        size += short.shape[1] * long.shape[1] + words // 256  # even the least block takes time
        if size >= words:
            yield task
            task, size = [], 0
    if task:
        yield task
