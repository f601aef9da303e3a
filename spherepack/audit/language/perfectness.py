"""Where a formula speaks of perfect codes. The profiles have only what follows from that."""

from .trees import Atom, Leaf, Tree, estimates, leaves, substituted

PERFECT = Atom("is_perfect", (1,))


def says_perfect(leaf: Leaf) -> bool:
    return isinstance(leaf, Atom) and leaf.name == PERFECT.name


def speaks_of_perfectness(formula: Tree) -> bool:
    return any(map(says_perfect, leaves(formula)))


def has_other_radii(formula: Tree) -> bool:
    return any(says_perfect(leaf) and leaf != PERFECT for leaf in leaves(formula))


def denies_perfectness(formula: Tree) -> bool:
    """Whether `is_perfect` stands under an odd number of negations anywhere."""
    _, above = estimates(formula, lambda leaf: (leaf if says_perfect(leaf) else False, True))
    return speaks_of_perfectness(above)


def if_never_perfect(formula: Tree) -> Tree:
    """If `is_perfect` is never denied, a code that satisfies this satisfies the formula."""
    return substituted(formula, lambda leaf: False if says_perfect(leaf) else leaf)
