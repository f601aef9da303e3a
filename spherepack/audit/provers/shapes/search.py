"""Look for a code that satisfies a formula, by length, among the shapes that are in doubt."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from math import inf
from typing import NamedTuple

import z3

from ....atlas import radii
from ....codes.cover import Shape
from ....codes.linear_code import LinearCode
from ....errors import UndecidedError
from ....system.limits import MAX_LENGTH, Deadline
from ...language.code_sizes import speaks_of_size
from ...language.counterexamples import MAX_PERFECT_LENGTH
from ...language.perfectness import PERFECT, denies_perfectness, has_other_radii, if_never_perfect
from ...language.sizes import Comparison
from ...language.trees import Not, Tree, join
from ..questions import Question, can_be_asked, relaxed, ruling_out
from .cases import Case, all_cases, perfect_cases
from .settling import MAX_SHORT_LENGTH, Doubted, Fallen, Query, Result, Settler
from .trusted import BY_ARITHMETIC, Ground

_MAX_COSTLY_DOUBTS = 32
# Few shapes of a length can be perfect, so it is quicker to list some lengths than to ask z3.
_LENGTHS_AT_A_TIME = 16
_PAST_THE_MODEL = "it is past the reach of z3's model of H"


class Budget(NamedTuple):
    """In seconds. The solvers get only a part, so that the atlas's codes are still tried."""

    in_all: float
    if_finite: float
    if_infinite: float


@dataclass
class Searched:
    """With no code, no doubt and no `stop`, no code satisfies the formula."""

    code: LinearCode | None = None
    by_solver: bool = False  # the code is past the short lengths, and is not the atlas's
    is_finite: bool = True
    fallen: dict[Shape, set[Ground]] = field(default_factory=dict)
    doubts: dict[Shape, str] = field(default_factory=dict)  # why, in the order of their lengths
    stop: int | None = None  # the first length that was not searched whole, if it matters
    queries: Callable[[], Iterable[Query]] = tuple

    @property
    def first_in_doubt(self) -> int | None:
        return min((shape.n for shape in self.doubts), default=self.stop)


def has_exact_part(formula: Tree) -> bool:
    """Whether one question settles the codes that need not be perfect, which is far quicker."""
    if denies_perfectness(formula) or has_other_radii(formula):
        return False
    return can_be_asked(if_never_perfect(formula))


def search(formula: Tree, budget: Budget, shorter_than: float = inf) -> Searched:
    """If the formula `has_exact_part`, only perfect codes are tried, and the caller asks that."""
    return _Search(formula, budget, has_exact_part(formula), shorter_than).run()


def search_if_finite(formula: Tree, seconds: float) -> Searched | None:
    """Among all codes, whether or not one question could settle some of them."""
    searching = _Search(formula, Budget(seconds, seconds, 0), only_perfect=False)
    return searching.run() if searching.is_finite else None


class _Search:
    def __init__(
        self, formula: Tree, budget: Budget, only_perfect: bool, shorter_than: float = inf
    ) -> None:
        self._only_perfect = only_perfect
        self._formula, self._shorter_than = formula, shorter_than
        self._sought = join("and", [PERFECT, formula]) if self._only_perfect else formula
        self._deadline = Deadline(budget.in_all)
        self._lengths = Question(relaxed(self._sought), brief=True, deadline=self._deadline)
        self.is_finite = self._is_finite()
        self._found = Searched(is_finite=self.is_finite, queries=self._queries)
        if not (self.is_finite or self._only_perfect):
            self._deadline = Deadline(min(budget.in_all, budget.if_infinite + 1))
        seconds = budget.if_finite if self.is_finite else budget.if_infinite
        self._settler = Settler(formula, Deadline(seconds))
        self._listed: list[range] = []
        self._tail: Question | None = None  # it rules out all beyond the last that was listed
        self._of_cases: list[Query] = []
        self._costly_doubts = 0

    def run(self) -> Searched:
        found, n = self._found, 1
        try:
            for n in self._lengths_in_doubt():
                if self._try_length(n):
                    break
        except UndecidedError:
            found.stop = n
        if found.code:
            found.doubts = {x: why for x, why in found.doubts.items() if x.n < found.code.length}
        return found

    def _is_finite(self) -> bool:
        with suppress(UndecidedError):
            return not self._lengths.solve(z3.Int("n") > MAX_LENGTH)
        return False

    def _lengths_in_doubt(self) -> Iterator[int]:
        """z3 finds the next length that is worth a look, and from there some are listed."""
        step = _LENGTHS_AT_A_TIME if self._only_perfect else 1
        n, horizon = 0, 0
        while (start := self._next_length(n)) and start < self._shorter_than:
            horizon = horizon or self._horizon(start)
            if start > horizon:
                if not self._rules_out_all_past(n):
                    self._found.stop = start
                return
            self._listed.append(range(start, int(min(start + step, self._shorter_than))))
            yield from self._listed[-1]
            n = self._listed[-1][-1]

    def _next_length(self, n: int) -> int | None:
        with suppress(UndecidedError):
            solution = self._lengths.shortest(longer_than=n)
            return solution and solution[1]["n"]
        return n + 1

    def _horizon(self, first: int) -> int:
        """The last length at which a listing may start."""
        if not self._only_perfect:
            return radii.MAX_LENGTH
        if self.is_finite:
            return MAX_LENGTH
        return min(max(first, MAX_PERFECT_LENGTH + 1), MAX_LENGTH)

    def _rules_out_all_past(self, n: int) -> bool:
        longer = join("and", [self._sought, Comparison(">", "n", n)])
        by_sizes = speaks_of_size(longer) or not can_be_asked(longer)
        self._tail = ruling_out(longer, sizes_too=by_sizes, deadline=self._deadline)
        return self._tail is not None

    def _try_length(self, n: int) -> bool:
        """Whether a code was found. The atlas's codes of a length come before the solvers'."""
        cases = perfect_cases if self._only_perfect else all_cases
        deferred: list[Case] = []
        for case in cases(self._formula, n, self._deadline):
            result = self._settler.at_a_glance(case)
            if isinstance(result, Doubted | None) and self._settler.can_search(case):
                if self._only_perfect:
                    deferred.append(case)
                    continue
                result = self._by_search(case)
            if self._record(case, result or Doubted(_PAST_THE_MODEL)):
                return True
        return any(self._record(case, self._by_search(case)) for case in deferred)

    def _by_search(self, case: Case) -> Result:
        result = self._settler.by_search(case)
        self._found.by_solver = isinstance(result, LinearCode) and case.shape.n > MAX_SHORT_LENGTH
        return result

    def _record(self, case: Case, result: Result) -> bool:
        """Whether it is a code. Raises `UndecidedError` once more doubts would tell nothing new."""
        found = self._found
        if isinstance(result, LinearCode):
            found.code = result
        elif isinstance(result, Fallen):
            grounds = found.fallen.setdefault(case.shape, set())
            grounds.add(result.ground)
            self._of_cases += filter(None, [result.query])
            if result.ground is not BY_ARITHMETIC:
                self._deadline.check()
        else:
            found.doubts.setdefault(case.shape, result.why)
            self._costly_doubts += result.took_a_code or not self._only_perfect
            if self._costly_doubts >= _MAX_COSTLY_DOUBTS or case.shape.n > MAX_PERFECT_LENGTH:
                raise UndecidedError("enough shapes are in doubt")
        return found.code is not None

    def _queries(self) -> Iterator[Query]:
        """Those of a search in which every shape fell."""
        parts = [self._lengths.formula, *(Not(_is_among(lengths)) for lengths in self._listed)]
        questions = [self._tail] if self._tail else []
        if self._tail:
            parts.append(Comparison("<=", "n", self._listed[-1][-1] if self._listed else 0))
        for question in (Question(join("and", parts)), *questions):
            for model in question.models:
                yield Query(model.script, "no counterexample has a length that was not listed")
        yield from self._settler.queries_of_profiles()
        yield from self._of_cases


def _is_among(lengths: range) -> Tree:
    return join("and", [Comparison(">=", "n", lengths.start), Comparison("<", "n", lengths.stop)])
