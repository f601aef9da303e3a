"""The algorithm of Theorem 4.1, on sets. A vector of m bits is an integer, read in binary."""

from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from .definitions import Subsets

# Makes a free choice: it is given the vectors that the paper allows, in order, and returns one.
Choose = Callable[[list[int]], int]


class Run(NamedTuple):
    m: int
    h: tuple[int, ...]  # the columns of H
    subsets: Subsets


def run(n: int, choose: Choose = min) -> Run:
    """One run of the algorithm for n ≥ 3: the number `m` of rows, the columns `h`, and `subsets`.

    `choose` makes each free choice, from the list of the vectors that the paper allows. The paper
    does not order the columns within A, B or C; we sort them.

    >>> run(13).h  # Example 4.1
    (1, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 2, 4)
    """
    # Step 1. The paper names no subsets here. I₁ = I₂ = N makes D the Hamming distance.
    for m in range(2, n.bit_length() + 1):
        if n == 2**m - 1:
            return Run(m, tuple(range(1, n + 1)), (tuple(range(n)), tuple(range(n))))

    # Step 2
    m = next(m for m in count(1) if 2**m - 1 > n)
    n_a, n_b = 1, 2**m - n - 1
    n_c = n - n_a - n_b

    # Step 3
    available = set(range(1, 2**m))
    h_b: set[int] = set()

    # Step 4
    h_a = choose(sorted(available))
    available.remove(h_a)

    # Step 5. Taking b removes its whole coset {b, b ⊕ h_a}, so the next is from another one.
    def take(b: int) -> int:
        h_b.add(b)
        available.remove(b)
        available.remove(b ^ h_a)
        return b

    if n_c == 0:
        b1 = take(choose(sorted(available)))
        b2 = take(choose(sorted(available)))
        take(b1 ^ b2)
    while len(h_b) < n_b:
        take(choose(sorted(available)))

    # Step 6
    h_c = available

    # Step 7. H is [H_A | H_C | H_B], so I₁ = A ∪ C comes first, and I₂ = C ∪ B last.
    h = (h_a, *sorted(h_c), *sorted(h_b))
    return Run(m, h, (tuple(range(n_a + len(h_c))), tuple(range(n_a, len(h)))))
