"""The z3 model of Theorem 3.2 for every length: all linear codes of one dimension, in integers.

A code is given by its generators. Read downwards, each index carries a pattern of their bits, and
up to the order of the indices only the numbers matter: `a5` counts the indices of A with the
pattern 101. The sizes, and the profile of each codeword, are sums of these counts.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
import z3

from ...codes.cover import Shape
from ...codes.linear_code import LinearCode
from ...errors import UndecidedError
from ...fast.bits import matrix_from_columns
from ...fast.parity import ParityCheck
from ...system.limits import Deadline
from ..language.perfect_shapes import Multiple
from ..language.profiles import DimensionAtLeast, SomeWord
from ..language.sizes import Comparison, as_smtlib, is_linear
from ..language.trees import Leaf, Tree, fold, leaves
from .terms import SMT, apply, limit_time, some

Values = Mapping[str, int]

_REGIONS = "acb"  # in the order of a shape's indices
_SHAPE_ORDER = ["one_sided", "n_c", "n_a"]  # that of the bounded searches
_BRIEF_STEPS = 2_000_000  # z3's own count, which ends a search alike on any machine


class GeneratorModel:
    """The codes of this dimension that satisfy a formula in profiles."""

    def __init__(
        self,
        formula: Tree,
        dimension: int,
        *,
        brief: bool = False,
        deadline: Deadline | None = None,
    ) -> None:
        self.dimension, self._is_brief, self._deadline = dimension, brief, deadline
        sizes = (leaf for leaf in leaves(formula) if isinstance(leaf, Comparison))
        self._logic = "QF_LIA" if all(map(is_linear, sizes)) else "QF_NIA"
        self._patterns = range(2**dimension)
        self._counts = [f"{region}{p}" for region in _REGIONS for p in self._patterns]
        self._messages = range(1, 2**dimension)  # each selects the generators of one codeword

        sums = {f"n_{region}": [f"{region}{p}" for p in self._patterns] for region in _REGIONS}
        sums["n"] = ["n_a", "n_b", "n_c"]
        sums["one_sided"] = ["(ite (or (= n_a 0) (= n_b 0)) 1 0)"]
        for message in self._messages:
            ones = [p for p in self._patterns if (p & message).bit_count() % 2]
            sums |= {f"w{message}_{region}": [f"{region}{p}" for p in ones] for region in _REGIONS}
        # In systematic form each generator has an index to itself, so they are independent.
        units = (" ".join(f"{region}{2**j}" for region in _REGIONS) for j in range(dimension))
        facts = [
            *(f"(>= {count} 0)" for count in self._counts),
            *(f"(= {name} {apply('+', '0', terms)})" for name, terms in sums.items()),
            "(>= n 1)",
            *(f"(>= (+ {counts}) 1)" for counts in units),
            fold(formula, self._leaf, SMT),
        ]
        self._body = "".join(f"(declare-const {name} Int)\n" for name in [*self._counts, *sums])
        self._body += "".join(f"(assert {fact})\n" for fact in facts)

    @property
    def script(self) -> str:
        return f"(set-logic {self._logic})\n{self._body}(check-sat)\n"

    def solve(self, *limits: z3.BoolRef) -> Values | None:
        # Preprocessing costs more than a small query, and saves minutes on a large one.
        is_small = self.dimension <= 2 and self._logic == "QF_LIA"
        solver = z3.SimpleSolver() if is_small else z3.SolverFor(self._logic)
        if self._is_brief:
            solver.set(rlimit=_BRIEF_STEPS)
        limit_time(solver, self._deadline)
        solver.add(self._assertions, *limits)
        if (answer := solver.check()) == z3.unknown:
            raise UndecidedError(f"z3 gave up ({solver.reason_unknown()})")
        if answer == z3.unsat:
            return None
        model, names = solver.model(), ["n", "n_b", *_SHAPE_ORDER, *self._counts]
        return {x: model.eval(z3.Int(x), model_completion=True).as_long() for x in names}

    def shortest(self, longer_than: int, at_most: int | None) -> Values | None:
        longer = z3.Int("n") > longer_than
        found = self.solve(longer, *([] if at_most is None else [z3.Int("n") <= at_most]))
        return found and self._least(["n"], found, [longer])

    def first_of_its_length(self, found: Values) -> LinearCode:
        """The least by shape, and then by its counts, so that every run gives the same code."""
        least = self._least([*_SHAPE_ORDER, *self._counts], found, [z3.Int("n") == found["n"]])
        columns = [p for r in _REGIONS for p in self._patterns for _ in range(least[f"{r}{p}"])]
        n, n_a, n_c = least["n"], least["n_a"], least["n_c"]
        spanned = LinearCode.from_generator(matrix_from_columns(columns, max(self.dimension, 1)))
        # Upside down, the reduced form has the columns 1, 2, 4, …, as in the other searches.
        checks = ParityCheck(spanned.matrix).reduced[::-1]
        cover = Shape(n_a, n - n_a - n_c, n_c).cover()
        return LinearCode(checks if len(checks) else np.zeros((1, n), np.uint8), cover)

    def _least(self, names: Sequence[str], found: Values, fixed: list[z3.BoolRef]) -> Values:
        for name in names:
            floor, limit = 0, found[name] - 1  # the value is often the least already
            while floor < found[name]:
                if smaller := self.solve(*fixed, z3.Int(name) <= limit):
                    found = smaller
                else:
                    floor = limit + 1
                limit = min(2 * floor, (floor + found[name]) // 2)  # or else it is small
            fixed = [*fixed, z3.Int(name) == found[name]]
        return found

    @cached_property
    def _assertions(self) -> z3.AstVector:
        return z3.parse_smt2_string(self._body)

    def _leaf(self, leaf: Leaf) -> str:
        match leaf:
            case DimensionAtLeast(dimension):
                return "true" if self.dimension >= dimension else "false"
            case SomeWord(condition):
                return some(self._of_codeword(condition, message) for message in self._messages)
            case Multiple(term, divisor):
                return f"(= (mod {as_smtlib(term, {})} {divisor}) 0)"
        assert isinstance(leaf, Comparison)
        return as_smtlib(leaf, {})

    def _of_codeword(self, condition: Tree, message: int) -> str:
        names = {f"w_{region}": f"w{message}_{region}" for region in _REGIONS}
        return str(fold(condition, lambda comparison: as_smtlib(comparison, names), SMT))
