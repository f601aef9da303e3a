"""Ask z3 whether any linear code with two subsets satisfies a formula.

By `few-words-suffice` it is enough to ask about the codes of a few small dimensions, and each of
those is one query with no bound on the length or the rows. For `is_perfect` only its consequences
stand, so where the formula has it, a solution need not be a code.
"""

from collections.abc import Sequence
from contextlib import suppress

import z3

from ...codes.cover import Shape
from ...errors import UndecidedError
from ...system.limits import Deadline
from ..language.code_sizes import by_sizes
from ..language.perfectness import PERFECT, denies_perfectness
from ..language.profiles import in_profiles, witnesses
from ..language.sizes import Comparison
from ..language.trees import Leaf, Tree, estimates, leaves
from ..z3_models.generators import GeneratorModel, Values

MAX_WITNESSES = 5
FEW_WITNESSES = 3  # with more, one query can take a minute

_MAX_SIDES = 32


class Question:
    """`sides` is as for `in_profiles`. A `brief` question gives up soon, with `UndecidedError`."""

    def __init__(
        self,
        formula: Tree,
        sides: Sequence[int] | None = None,
        *,
        brief: bool = False,
        deadline: Deadline | None = None,
    ) -> None:
        assert can_be_asked(formula)
        self.formula, self.sides = formula, sides
        translated = in_profiles(formula, sides)
        self.models = [
            GeneratorModel(translated, dimension, brief=brief, deadline=deadline)
            for dimension in range(witnesses(translated) + 1)
        ]

    def first_with_a_solution(self) -> GeneratorModel | None:
        return next((model for model in self.models if model.solve()), None)

    def solve(self, *limits: z3.BoolRef) -> Values | None:
        return next(filter(None, (model.solve(*limits) for model in self.models)), None)

    def allows(self, shape: Shape) -> bool:
        sizes = (z3.Int(name) == getattr(shape, name) for name in ("n_a", "n_b", "n_c"))
        return self.solve(*sizes) is not None

    def shortest(self, longer_than: int = 0) -> tuple[GeneratorModel, Values] | None:
        """At one length a larger dimension wins, since it means fewer rows."""
        best: tuple[GeneratorModel, Values] | None = None
        for model in self.models:
            if found := model.shortest(longer_than, at_most=best[1]["n"] if best else None):
                best = model, found
        return best


def can_be_asked(formula: Tree, most_witnesses: int = MAX_WITNESSES) -> bool:
    return not denies_perfectness(formula) and witnesses(in_profiles(formula)) <= most_witnesses


def relaxed(formula: Tree, most_witnesses: int = FEW_WITNESSES) -> Tree:
    """The formula if it can be asked, and otherwise a consequence that can."""
    if can_be_asked(formula, most_witnesses):
        return formula
    arithmetic = by_sizes(formula, ())
    return arithmetic if can_be_asked(arithmetic, most_witnesses) else on_shapes(arithmetic)


def on_shapes(formula: Tree) -> Tree:
    """A consequence that speaks of no codewords, and so is quick to ask about."""

    def of_leaf(leaf: Leaf) -> tuple[Tree, Tree]:
        if isinstance(leaf, Comparison):
            return leaf, leaf
        return False, leaf if leaf == PERFECT else True

    return estimates(formula, of_leaf)[1]


def ruling_out(
    formula: Tree, *, sizes_too: bool = False, deadline: Deadline | None = None
) -> Question | None:
    """A question with as much of the count and the bound as leaves it no solution; or None.

    Each solution gets a case that counts its ball, unless that is a power of two already. With
    `sizes_too`, the question is about `by_sizes` of the formula, which any count can sharpen. The
    questions are brief, since among remainders z3 can search for ever.
    """

    def asked(sides: Sequence[int]) -> Tree:
        return by_sizes(formula, sides) if sizes_too else formula

    if PERFECT not in leaves(asked(())) or not can_be_asked(asked(())):
        return None
    sides: list[int] = []
    with suppress(UndecidedError):
        while len(sides) <= _MAX_SIDES:
            question = Question(asked(sides), tuple(sides), brief=True, deadline=deadline)
            if (found := question.solve()) is None:
                return question
            ball = 1 + found["n"] + found["n_a"] * found["n_b"]
            if ball.bit_count() == 1 and not sizes_too:
                break
            if (side := _side_with_few_values(asked(()), found)) in sides:
                break
            sides.append(side)
    return None


def _side_with_few_values(formula: Tree, found: Values) -> int:
    """The smaller side, unless the formula holds only the larger one in check."""
    question = Question(formula, brief=True)

    def is_held(name: str) -> bool:
        return not question.solve(z3.Abs(z3.Int(name) - found[name]) >= _MAX_SIDES)

    smaller, larger = sorted(("n_a", "n_b"), key=found.__getitem__)
    return found[larger if not is_held(smaller) and is_held(larger) else smaller]
