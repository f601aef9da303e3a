"""The size of a code as arithmetic, so that it needs no witnesses.

A perfect code of radius 1 has 2^j words or more just when 2^j balls fit into the space, and a code
with d_D ≥ 3 only then. A ball has 1 + n + n_A·n_B words, which is linear only once a side is given.
So it is counted for chosen sizes of a side, and otherwise estimated. proofs/kernel/CodeSizes.v
makes the same formulas, and proves them right.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

from .formulas import Formula, any_of, tree_of
from .perfectness import PERFECT, says_perfect
from .sizes import Size
from .trees import Atom, Leaf, Not, Tree, estimates, join, leaves

n, n_a, n_b = map(Size, ("n", "n_a", "n_b"))

_BALLS_ARE_DISJOINT = Atom("has_distance_at_least", (3,))


def is_a_size(leaf: Leaf) -> bool:
    return isinstance(leaf, Atom) and leaf.name in ("has_size", "has_size_at_least")


def speaks_of_size(formula: Tree) -> bool:
    return any(map(is_a_size, leaves(formula)))


def by_sizes(formula: Tree, sides: Sequence[int]) -> Tree:
    """A consequence of the formula that never denies `is_perfect`, and has no large size."""
    _, if_perfect = estimates(formula, partial(_estimates, sides=sides, is_perfect=True))
    _, otherwise = estimates(formula, partial(_estimates, sides=sides, is_perfect=False))
    return join("or", [join("and", [PERFECT, if_perfect]), otherwise])


def _estimates(leaf: Leaf, sides: Sequence[int], is_perfect: bool) -> tuple[Tree, Tree]:
    match leaf:
        case Atom("has_size_at_least", (size,)):
            return _of_at_least(size, sides, is_perfect)
        case Atom("has_size", (size,)) if size.bit_count() == 1:
            reaches, may_reach = _of_at_least(size, sides, is_perfect)
            passes, may_pass = _of_at_least(size + 1, sides, is_perfect)
            return join("and", [reaches, Not(may_pass)]), join("and", [may_reach, Not(passes)])
    if leaf == PERFECT:
        return is_perfect, is_perfect
    return (False if says_perfect(leaf) else leaf), leaf


def _of_at_least(size: int, sides: Sequence[int], is_perfect: bool) -> tuple[Tree, Tree]:
    j = max(size - 1, 0).bit_length()
    may_fit = ~_surely_overflow(j, sides)
    if is_perfect:
        return tree_of(_surely_fit(j, sides)), tree_of(may_fit)
    return False, tree_of((n >= j) & Formula(_BALLS_ARE_DISJOINT).implies(may_fit))


def _surely_fit(j: int, sides: Sequence[int]) -> Formula:
    return (n >= j + _spare(j)) | any_of(
        (own <= side) & (n >= j + e) & (1 + n + side * other <= 2**e)
        for side, e, own, other in _cases(j, sides)
    )


def _surely_overflow(j: int, sides: Sequence[int]) -> Formula:
    return any_of(
        (own >= side) & (n <= j + e) & (1 + n + side * other > 2**e)
        for side, e, own, other in _cases(j, [0, *sides])
    )


def _cases(j: int, sides: Sequence[int]) -> Iterator[tuple[int, int, Size, Size]]:
    """A size of one side, an exponent, that side and the other."""
    for side, e in product(sides, range(_spare(j))):
        yield side, e, n_a, n_b
        yield side, e, n_b, n_a


def _spare(j: int) -> int:
    """From length j + this on, 2^j balls always fit, since one has at most (n + 2)²/4 words."""
    return 2 * (j + 7).bit_length()
