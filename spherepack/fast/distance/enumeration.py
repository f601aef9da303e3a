"""List the sums of a generator matrix's rows, cheapest first, and keep the lightest."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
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
from . import compiled
from .bounds import Bracket
from .codewords_by_level import CodewordsByLevel
from .costs import listing_level

Block = tuple[Lanes, Lanes]  # stands for every sum of a word of one list and a word of the other
# Gives the first lightest sum of a block and its weight, if that is below the bound.
_BlockSearch = Callable[[Block, int], tuple[int, Lanes] | None]

# Sizes in machine words. Shorter blocks keep the threads waiting for the GIL.
_BLOCK_WORDS = 2**17
_TASK_WORDS = 2**21
_COMPILED_BLOCK_WORDS = 2**24  # the compiled loop needs no memory for the sums
_COMPILED_TASK_WORDS = 2**22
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
        self._membership = membership[:, self._positions]
        self._weigh = Weigher(self._membership)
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
        # Either kind of block holds a whole list, so both meet the words in the same order.
        if loop := compiled.loop:
            lightest_in = partial(self._by_loop, loop, level)
            block_size = max(1, _COMPILED_BLOCK_WORDS // lanes)
            task_size = _COMPILED_TASK_WORDS // lanes
        else:
            lightest_in = partial(self._by_numpy, level)
            block_size = max(1, min(_BLOCK_WORDS // lanes, _TASK_WORDS // self._lanes))
            task_size = _TASK_WORDS // lanes
        tasks = _tasks(self._sums.blocks(level, block_size), task_size)
        work = partial(self._lightest, lightest_in, bracket, deadline)
        # A thread may see a newer or an older upper bound. It comes from earlier tasks in either
        # case, so the first lightest word is offered all the same.
        for weight, word in in_order(work, tasks, deadline):
            if word is not None:
                bits = np.unpackbits(word.astype("<u8").view(np.uint8), bitorder="little")
                ones = np.sort(self._positions[np.flatnonzero(bits)])
                bracket.offer(weight, tuple(ones.tolist()))
            if bracket.bounds.exact:
                return

    def _screen(self, level: int, upper: int, deviations: float = 3) -> tuple[int, int]:
        """How many machine words to count, and the most ones there of a word lighter than `upper`.

        They are as few as keep a random word so many standard `deviations` from passing, and none
        if too many would pass anyway.
        """
        most = self._share * (upper - 1) - level
        # A random word has b/2 ones in b columns, with a standard deviation of √b/2.
        bits = min(self._screened, (deviations + sqrt(deviations**2 + 8 * max(most, 0))) ** 2 / 4)
        return (-int(-bits // 64) if 2 * most < bits - sqrt(bits) else 0), most

    def _lightest(
        self, lightest_in: _BlockSearch, bracket: Bracket, deadline: Deadline, blocks: list[Block]
    ) -> tuple[int, Lanes | None]:
        upper, lightest = bracket.bounds.upper, None
        with np.errstate():  # restores the buffer size, too
            np.setbufsize(_BUFFER_ITEMS)
            for block in blocks:
                deadline.check()
                if found := lightest_in(block, upper):
                    upper, lightest = found
        return upper, lightest

    def _by_numpy(self, level: int, block: Block, upper: int) -> tuple[int, Lanes] | None:
        short, long = block
        lanes, most = self._screen(level, upper)
        if lanes:
            ones = count_ones(short[:lanes, :, None] ^ long[:lanes, None, :])
            if int(ones.min()) > most:
                return None
            i, j = np.divmod(np.flatnonzero(ones <= most), long.shape[1])
            words = short[:, i] ^ long[:, j]
        else:
            words = (short[:, :, None] ^ long[:, None, :]).reshape(self._lanes, -1)
        weights = self._weigh(words)
        weights[weights == 0] = self._weigh.too_heavy
        if weights[best := weights.argmin()] < min(upper, self._weigh.too_heavy):
            return int(weights[best]), words[:, best].copy()
        return None

    def _by_loop(
        self, loop: compiled.Loop, level: int, block: Block, upper: int
    ) -> tuple[int, Lanes] | None:
        short, long = block
        # One word that passes makes the loop count a thousand others again.
        lanes, most = self._screen(level, upper, deviations=4)
        if lanes:
            screen = np.full(lanes, 2**64 - 1, np.uint64)
        else:  # no partial weight exceeds w_D, so the largest subset is a screen too
            screen, most = self._masks[0], upper - 1
        weight, i, j = loop(short, long, self._masks, screen, most, upper)
        return (weight, short[:, i] ^ long[:, j]) if weight < upper else None

    @cached_property
    def _masks(self) -> Lanes:
        """The subsets as packed rows, the largest first."""
        by_size = np.argsort(-self._membership.sum(axis=1), kind="stable")
        return pack_rows(self._membership[by_size].view(np.uint8))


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
