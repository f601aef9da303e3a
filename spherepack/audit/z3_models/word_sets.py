"""The z3 model of a code that need not be linear, as in Definition 2.3.

The boolean `w<x>` says that x is a codeword. The default audit tries every code with n ≤ 8.
"""

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import product

import z3

from ...codes.word_code import WordCode
from ...errors import UndecidedError
from ..domains import Layout, cover_of
from ..language.trees import Tree
from .terms import Model, every, negate, some

_MAX_LENGTH = 10


class WordModel(Model):
    def __init__(self, layout: Layout) -> None:
        if layout.n > _MAX_LENGTH:
            raise UndecidedError(f"z3 takes sets of words up to n = {_MAX_LENGTH}; keep n that low")
        super().__init__(layout)
        self._space = range(2**self._n)

    def solve(self, *terms: str) -> int | None:
        """The size of some non-empty code that satisfies all `terms`, or None if there is none."""
        query = every(terms)
        return None if query == "false" else _solve(query, self._n)

    def least(self, *terms: str) -> list[tuple[int, ...]] | None:
        """The solution with the fewest words, and the lexicographically first of those."""
        if (size := self.solve(*terms)) is None:
            return None
        while smaller := self.solve(*terms, negate(self.has_size_at_least(size))):
            size = smaller
        solver, words = _solver(every([*terms, self.has_size(size)]), self._n), []
        for bits in product((0, 1), repeat=self._n):
            chosen = z3.Bool(self.contains(*bits))
            if possible := _satisfiable(solver, chosen):
                words.append(bits)
            solver.add(chosen if possible else z3.Not(chosen))
        return words

    def has_size(self, size: int) -> str:
        return f"(= size {self._number(size)})" if size <= len(self._space) else "false"

    def has_size_at_least(self, size: int) -> str:
        return f"(bvuge size {self._number(size)})" if size <= len(self._space) else "false"

    def has_distance(self, d: int) -> str:
        attained = self._some_pair_differs_by(self._sphere(d))
        return every([self.has_distance_at_least(d), attained])

    def has_distance_at_least(self, d: int) -> str:
        return negate(self._some_pair_differs_by(self._ball(d - 1)))

    def is_perfect(self, radius: int) -> str:
        """Each word is near exactly one codeword. The size follows, but z3 is slow to count."""
        ball = self._ball(radius)
        size, rest = divmod(len(self._space), len(ball))
        if rest:
            return "false"
        exactly_one = f"(_ pbeq 1{' 1' * len(ball)})"
        near = (" ".join(self._in_code(x ^ error) for error in ball) for x in self._space)
        return every([self.has_size(size), *(f"({exactly_one} {words})" for words in near)])

    def is_linear(self) -> str:
        return _linear(self._n)

    def _some_pair_differs_by(self, differences: Iterable[int]) -> str:
        listed = list(differences)
        later = ((x, self._has_word(x ^ e for e in listed if x ^ e > x)) for x in self._space)
        return some(every([self._in_code(x), partners]) for x, partners in later)

    def _number(self, value: int) -> str:
        return f"(_ bv{value} {self._n + 1})"

    def _in_code(self, word: int) -> str:
        return f"w{word}"


class SymbolicSets:
    objects = "every non-empty set of words"

    def exists(self, layout: Layout, formula: Tree, most: int) -> bool:
        model = _model(layout)
        return model.solve(*self._terms(model, formula, most)) is not None

    def least(self, layout: Layout, formula: Tree, most: int) -> WordCode | None:
        model = _model(layout)
        words = model.least(*self._terms(model, formula, most))
        return None if words is None else WordCode(words, cover_of(layout))

    def cases(self, n: int, most: int) -> int:
        return 1

    def _terms(self, model: WordModel, formula: Tree, most: int) -> list[str]:
        return [model.term(formula), negate(model.has_size_at_least(most + 1))]


_model = lru_cache(maxsize=1)(WordModel)


@lru_cache(maxsize=64)  # covers with one metric ask the same
def _solve(query: str, n: int) -> int | None:
    if not _satisfiable(solver := _solver(query, n)):
        return None
    return int(solver.model().eval(z3.BitVec("size", n + 1), model_completion=True).as_long())


def _solver(query: str, n: int) -> z3.Solver:
    solver = z3.SolverFor("QF_FD")
    solver.from_string(f"{_non_empty_code(n)}(assert {query})")
    return solver


def _satisfiable(solver: z3.Solver, *assumed: z3.BoolRef) -> bool:
    if (answer := solver.check(*assumed)) == z3.unknown:
        raise UndecidedError(f"z3 gave up ({solver.reason_unknown()})")
    return bool(answer == z3.sat)


@cache
def _non_empty_code(n: int) -> str:
    """Declare the words, and count them in pairs with one more bit at each level."""
    declared = "".join(f"(declare-const w{x} Bool)" for x in range(2**n))
    counts = [f"(ite w{x} #b1 #b0)" for x in range(2**n)]
    while len(counts) > 1:
        wider = [f"((_ zero_extend 1) {count})" for count in counts]
        counts = [f"(bvadd {x} {y})" for x, y in zip(wider[::2], wider[1::2], strict=True)]
    size = f"(declare-const size (_ BitVec {n + 1}))(assert (= size {counts[0]}))"
    return f"{declared}{size}(assert (distinct size (_ bv0 {n + 1})))"


@cache
def _linear(n: int) -> str:
    """Of x, y and x + y, two share the highest bit. Call one of those x, and the third y."""
    closed = (
        f"(=> w{x} {every(f'(= w{y} w{x ^ y})' for y in range(2 ** x.bit_length() // 2))})"
        for x in range(1, 2**n)
    )
    return every(["w0", *closed])
