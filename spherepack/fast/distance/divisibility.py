"""What divides the weights of all codewords, read off a generator matrix."""

from typing import NamedTuple

import numpy as np

from ..bits import Bits
from ..parity import Indices

_MAX_PRODUCTS = 2**27


class Divisibility(NamedTuple):
    """Every codeword has a value that is a multiple of `divisor`, or at most `slack` below one."""

    divisor: int
    slack: int

    @classmethod
    def of(cls, generator: Bits, values: Indices) -> "Divisibility":
        """The value of a word is the sum of `values` over its ones.

        If some values are odd, a parity bit makes them even, and the result may then be divisible
        by more. So Golay's code of length 23 has only weights 0 and 3 mod 4:

        >>> golay = [np.roll([1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1] + [0] * 11, i) for i in range(12)]
        >>> Divisibility.of(np.array(golay), np.ones(23, int))
        Divisibility(divisor=4, slack=1)
        """
        parities = generator @ values % 2
        extended = np.column_stack([generator, parities])
        return cls(_even_divisor(extended, np.append(values, 1)), int(parities.any()))

    def round_up(self, value: int) -> int:
        """The least value from `value` on that a codeword can have."""
        return value + max(0, -value % self.divisor - self.slack)


def _even_divisor(rows: Indices, values: Indices) -> int:
    """2, 4 or 8, for rows of even value. A test that would take too long counts as failed.

    By inclusion and exclusion, the value of a sum of rows is Σ singles − 2 Σ pairs + 4 Σ triples
    − 8 …, where each term is the value of the ones that those rows have in common.
    """
    valued = rows * values
    singles = valued.sum(axis=1)
    if (
        (singles % 4).any()
        or len(rows) * rows.size > _MAX_PRODUCTS
        or ((pairs := valued @ rows.T) % 2).any()
    ):
        return 2
    if (singles % 8).any() or (pairs % 4).any() or len(rows) ** 2 * rows.size > _MAX_PRODUCTS:
        return 4
    return 4 if any((valued * row @ rows.T % 2).any() for row in rows) else 8
