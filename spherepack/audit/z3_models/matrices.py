"""The z3 model of Theorem 3.2: a linear code whose H is symbolic, with its conditions and d_D.

Column i is the bit-vector `h<i>`. There is one query for each shape, so this model has a bound. The
default audit tries every H with n ≤ 8. generators.py has the model for every length.
"""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import combinations, product

import z3

from ...codes.linear_code import LinearCode
from ...errors import UndecidedError
from ...fast.bits import matrix_from_columns
from ..domains import Layout, cover_of
from ..language.trees import Tree
from ..results import CheckError
from .terms import Model, apply, every, mask, negate, some

Columns = tuple[int, ...]

_PLAIN_STEPS = 500_000  # z3 counts its own steps, so this limit is the same on every machine


class CodeModel(Model):
    def __init__(self, layout: Layout, m: int) -> None:
        super().__init__(layout)
        self._m = m

    def solve(self, *terms: str) -> Columns | None:
        """Columns that satisfy all `terms`, or None if there are none."""
        query = every(terms)
        return None if query == "false" else _solve(query, self._n, self._m)

    def script(self, *terms: str) -> str:
        """The same question as text, about an H in echelon form."""
        setting = _declarations(self._n, self._m) + _echelon_form(self._n, self._m)
        return f"(set-logic QF_BV)\n{setting}(assert {every(terms)})\n(check-sat)\n"

    def least(self, *terms: str) -> Columns | None:
        """The lexicographically least solution, which is the same in every run."""
        if (columns := self.solve(*terms)) is None:
            return None
        for i in range(self._n):
            kept = self.fixing(columns[:i])
            while found := self.solve(*terms, kept, f"(bvult h{i} (_ bv{columns[i]} {self._m}))"):
                columns = found
        return columns

    def fixing(self, columns: Sequence[int]) -> str:
        return every(f"(= h{i} (_ bv{value} {self._m}))" for i, value in enumerate(columns))

    def has_distance(self, d: int) -> str:
        return self.has_min_weight(d)

    def has_distance_at_least(self, d: int) -> str:
        return self._none_lighter_than(d)

    def is_perfect(self, radius: int) -> str:
        """The ball has as many words as there are syndromes, and no two share a syndrome."""
        ball = self._ball(radius)
        if len(ball).bit_count() != 1:
            return "false"
        differences = sorted({x ^ y for x, y in combinations(ball, 2)})
        apart = [negate(self._in_code(word)) for word in differences]
        return every([*apart, self.has_rank(len(ball).bit_length() - 1)])

    def has_size(self, size: int) -> str:
        return some(self.has_rank(r) for r in range(self._n + 1) if 2 ** (self._n - r) == size)

    def has_size_at_least(self, size: int) -> str:
        return some(self.has_rank(r) for r in range(self._n + 1) if 2 ** (self._n - r) >= size)

    def has_rank(self, rank: int, *numbers: int) -> str:
        if rank > min(self._m, len(numbers) or self._n):
            return "false"
        if not numbers:
            return f"(= top{self._n} (_ bv{2**rank} {self._m + 1}))"
        # k columns of rank r have 2^(k − r) subsets that sum to zero.
        subsets = (s for size in range(len(numbers) + 1) for s in combinations(numbers, size))
        counts = 1, 0, 2 ** (len(numbers) - rank)
        one, zero, wanted = (f"(_ bv{count} {len(numbers) + 1})" for count in counts)
        zero_sums = " ".join(f"(ite {self.sums_to_zero(*x)} {one} {zero})" for x in subsets)
        return f"(= (bvadd {zero_sums}) {wanted})"

    def sums_to_zero(self, *numbers: int) -> str:
        return self._in_code(mask(numbers) >> 1)

    def condition_1(self) -> str:
        return self._no_zero_sum(s for size in (1, 2) for s in combinations(range(self._n), size))

    def condition_2(self) -> str:
        triples = {mask(t) for subset in self._subsets for t in combinations(subset, 3)}
        return self._has_word(sorted(triples))

    def condition_3(self) -> str:
        a, b, _ = self._regions()
        return self._no_zero_sum(product(a, b, range(self._n)))

    def condition_4_as_printed(self) -> str:
        a, b, _ = self._regions()
        return self._no_zero_sum(product(a, b, repeat=2))

    def condition_4_repaired(self) -> str:
        a, b, _ = self._regions()
        return self._no_zero_sum(x + y for x, y in combinations(product(a, b), 2))

    def _no_zero_sum(self, groups: Iterable[Sequence[int]]) -> str:
        return every(negate(self._in_code(word)) for word in dict.fromkeys(map(mask, groups)))

    def _in_code(self, word: int) -> str:
        return _zero_syndrome(word, self._m)


@lru_cache(maxsize=200)
def _model(kind: type[CodeModel], layout: Layout, m: int) -> CodeModel:
    return kind(layout, m)


class SymbolicMatrices:
    objects = "every matrix"

    def __init__(self, kind: type[CodeModel] = CodeModel) -> None:
        self._kind = kind
        self._last: Columns = ()

    def exists(self, layout: Layout, formula: Tree, most: int) -> bool:
        model = _model(self._kind, layout, most)
        term = model.term(formula)
        # The last solution often fits the next cover too, and z3 confirms that without a search.
        if len(self._last) == layout.n and model.solve(model.fixing(self._last), term):
            return True
        found = model.solve(term)
        self._last = found or self._last
        return found is not None

    def least(self, layout: Layout, formula: Tree, most: int) -> LinearCode | None:
        model = _model(self._kind, layout, most)
        if model.solve(model.term(formula)) is None:
            return None
        for rows in range(1, most + 1):
            model = _model(self._kind, layout, rows)
            if columns := model.least(model.term(formula)):
                return LinearCode(matrix_from_columns(columns, rows), cover_of(layout))
        raise CheckError("a counterexample vanished while it was being shrunk")

    def cases(self, n: int, most: int) -> int:
        return 1


@lru_cache(maxsize=1024)  # covers with one metric, and claims with one premise, ask the same
def _solve(query: str, n: int, m: int) -> Columns | None:
    # Rank needs the echelon form. It also spares a hard query all bases but one.
    attempts = [(_echelon_form(n, m), 0)]
    if "top" not in query:
        attempts.insert(0, ("", _PLAIN_STEPS))
    for form, steps in attempts:
        solver = _strategy().solver()
        solver.set(rlimit=steps)
        solver.from_string(f"{_declarations(n, m)}{form}(assert {query})")
        if (answer := solver.check()) != z3.unknown:
            break
    else:
        raise UndecidedError(f"z3 gave up ({solver.reason_unknown()})")
    if answer == z3.unsat:
        return None
    model = solver.model()
    return tuple(model.eval(h, model_completion=True).as_long() for h in _columns(n, m))


def _declarations(n: int, m: int) -> str:
    return "".join(f"(declare-const h{i} (_ BitVec {m}))\n" for i in range(n))


@cache
def _strategy() -> z3.Tactic:
    """Most queries yield to rewriting, which costs far less than setting up a search."""
    return z3.Then("simplify", "propagate-values", "smt")


@cache
def _columns(n: int, m: int) -> list[z3.BitVecRef]:
    return [z3.BitVec(f"h{i}", m) for i in range(n)]


@cache
def _echelon_form(n: int, m: int) -> str:
    """Row operations change no property, so let the first i columns span 0, …, top<i> − 1."""
    sort = f"(_ BitVec {m + 1})"
    lines = [f"(define-fun top0 () {sort} (_ bv1 {m + 1}))"]
    for i in range(n):
        column, top = f"((_ zero_extend 1) h{i})", f"top{i}"
        grown = f"(ite (= {column} {top}) (bvadd {top} {top}) {top})"
        lines += [f"(assert (bvule {column} {top}))", f"(define-fun top{i + 1} () {sort} {grown})"]
    return "".join(f"{line}\n" for line in lines)


@cache
def _zero_syndrome(word: int, m: int) -> str:
    zero = f"#b{'0' * m}"
    total = apply("bvxor", zero, (f"h{i}" for i in range(word.bit_length()) if word >> i & 1))
    return f"(= {total} {zero})"
