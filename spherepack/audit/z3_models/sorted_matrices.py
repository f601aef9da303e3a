"""The z3 model of H for one long cover, where a search must not meet the same code many times."""

from itertools import pairwise

import z3

from ...errors import UndecidedError
from ...system.limits import Deadline
from ..domains import Layout
from ..language.properties import PROPERTIES
from ..language.trees import Atom, Tree, leaves
from .matrices import CodeModel, Columns
from .terms import every, limit_time, mask


class SortedCodeModel(CodeModel):
    """It also asks for rising columns wherever the formula cannot tell two indices apart.

    Take a solution, and all that row operations and swaps of such indices make of it. The
    lexicographically least of them is in echelon form and rises, so no solution is lost.
    """

    def __init__(self, layout: Layout, m: int, deadline: Deadline | None = None) -> None:
        super().__init__(layout, m)
        self._deadline = deadline
        self._columns = [z3.BitVec(f"h{i}", m) for i in range(self._n)]

    def term(self, formula: Tree) -> str:
        named = [_indices_named(leaf) for leaf in leaves(formula) if isinstance(leaf, Atom)]
        marks = [*self._masks, *set(named)]
        alike: dict[tuple[int, ...], list[int]] = {}
        for i in range(self._n):
            alike.setdefault(tuple(mark >> i & 1 for mark in marks), []).append(i)
        rising = (f"(bvule h{i} h{j})" for each in alike.values() for i, j in pairwise(each))
        return every([super().term(formula), *rising])

    def solve(self, *terms: str) -> Columns | None:
        return self._solution(self._solver(terms))

    def least(self, *terms: str) -> Columns | None:
        """Bit by bit, with one solver, which keeps what it has learnt."""
        solver = self._solver(terms)
        if (columns := self._solution(solver)) is None:
            return None
        for i, column in enumerate(self._columns):
            for bit in reversed(range(self._m)):
                place = z3.Extract(bit, bit, column)
                if columns[i] >> bit & 1:
                    columns = self._solution(solver, place == 0) or columns
                solver.add(place == (columns[i] >> bit & 1))
        return columns

    def _solver(self, terms: tuple[str, ...]) -> z3.Solver:
        solver = z3.SolverFor("QF_BV")
        solver.from_string(self.script(*terms))
        return solver

    def _solution(self, solver: z3.Solver, *assumed: z3.BoolRef) -> Columns | None:
        limit_time(solver, self._deadline, share=0.5)  # one hard shape must not starve the rest
        if (answer := solver.check(*assumed)) == z3.unknown:
            raise UndecidedError(f"z3 gave up ({solver.reason_unknown()})")
        if answer == z3.unsat:
            return None
        model = solver.model()
        return tuple(model.eval(h, model_completion=True).as_long() for h in self._columns)


def _indices_named(atom: Atom) -> int:
    """As a mask. A property says the same after a swap of two indices inside it, or two outside."""
    match atom:
        case Atom("contains", bits):
            return mask(i for i, bit in enumerate(bits) if bit)
        case Atom("sums_to_zero", numbers):
            return mask(numbers) >> 1
        case Atom("has_rank", (_, *columns)):
            return mask(set(columns)) >> 1  # here a column that is named twice does not cancel
    kind = PROPERTIES[atom.name]
    assert kind.decidable or kind.decidable_by_shape, f"which indices does {atom.name} name?"
    return 0
