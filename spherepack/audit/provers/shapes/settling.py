"""Settle one case: by its profiles, by the atlas, or by a z3 model that is exact on it."""

from collections.abc import Iterator
from contextlib import suppress
from math import comb
from typing import NamedTuple

from ....atlas import radii
from ....atlas.entries import Atlas
from ....atlas.entry import Entry
from ....codes.counting import ball_size
from ....codes.cover import Cover, Shape
from ....codes.linear_code import LinearCode
from ....errors import InputError, UndecidedError
from ....fast.bits import matrix_from_columns
from ....system.limits import MAX_CHECK_BITS, Deadline
from ...language.counterexamples import MAX_LONG_LENGTH, MAX_PERFECT_LENGTH, satisfies
from ...language.profiles import in_profiles
from ...language.sizes import Comparison
from ...language.trees import Atom, Leaf, Not, Tree, join, leaves, substituted
from ...z3_models.generators import GeneratorModel
from ...z3_models.sorted_matrices import SortedCodeModel
from ..questions import FEW_WITNESSES, Question, can_be_asked
from .cases import Case, at_least
from .trusted import BY_ARITHMETIC, BY_GENERATORS, BY_MATRICES, BY_PROFILES, Ground, by_atlas

MAX_SHORT_LENGTH = 8  # up to here a counterexample is the one that the bounded searches find
OUT_OF_TIME = "z3 ran out of time on it"

_MAX_MATRIX_LENGTH = 32
_MAX_WORDS = 30_000  # that one query about H may name
_MAX_DIMENSION = 4  # for a query about generators


class Query(NamedTuple):
    script: str
    meaning: str  # of the answer unsat


class Fallen(NamedTuple):
    ground: Ground
    query: Query | None = None


class Doubted(NamedTuple):
    why: str
    took_a_code: bool = False  # one was built and tried, which costs time


Result = Fallen | Doubted | LinearCode


class Settler:
    """`formula` is the whole one, whose counterexamples must be within the limits of replay."""

    def __init__(self, formula: Tree, for_solvers: Deadline) -> None:
        self._formula, self._deadline = formula, for_solvers
        self._atlas = Atlas.using(None)
        self._questions: dict[Tree, Question] = {}
        self._allowed: dict[Tree, dict[Shape, bool]] = {}

    def at_a_glance(self, case: Case) -> Result | None:
        """None if it takes a search. `Doubted` has what the atlas knows. A search may follow."""
        if case.left is False:
            return Fallen(BY_ARITHMETIC)
        if not self._profiles_allow(case.capped, case.shape):
            return Fallen(BY_PROFILES)
        if case.shape.n <= MAX_SHORT_LENGTH or not (entry := self._entry(case)):
            return None
        if entry.status == "open":
            return Doubted(f"this entry of the atlas is open ({entry.reason})")
        if entry.status == "exists":
            return self._code_of_the_atlas(case, entry)
        assert case.most_distance
        imperfect = join("and", [case.left, Not(at_least(case.most_distance))])
        if self._profiles_allow(imperfect, case.shape):
            return None
        return Fallen(by_atlas(case.shape, case.most_distance // 2, entry))

    def can_search(self, case: Case) -> bool:
        return _suits_generators(case) or _suits_matrices(case)

    def by_search(self, case: Case) -> Result:
        try:
            found = None
            if _suits_generators(case):
                with suppress(UndecidedError):
                    found = self._by_generators(case)
            if found is None and _suits_matrices(case):
                found = self._by_matrices(case)
        except UndecidedError:
            return Doubted(OUT_OF_TIME)
        if isinstance(found, LinearCode) and (limit := self._past_replay(found)):
            return Doubted(f"z3 finds a counterexample, but {limit}")
        return found or Doubted("z3 gave up on it")

    def queries_of_profiles(self) -> Iterator[Query]:
        """One set for each formula, about all the shapes on which it had no solution."""
        for formula, allowed in self._allowed.items():
            if shapes := [shape for shape in allowed if not allowed[shape]]:
                among = join("or", map(_has_shape, shapes))
                for model in Question(join("and", [formula, among])).models:
                    yield Query(model.script, "the profiles rule out a part of these shapes")

    def _profiles_allow(self, formula: Tree, shape: Shape) -> bool:
        if formula not in self._allowed:
            self._allowed[formula] = {}
            if can_be_asked(formula, FEW_WITNESSES):
                self._questions[formula] = Question(formula, brief=True)
        allowed = self._allowed[formula]
        if shape not in allowed and formula in self._questions:
            with suppress(UndecidedError):
                allowed[shape] = self._questions[formula].allows(shape)
        return allowed.setdefault(shape, True)

    def _entry(self, case: Case) -> Entry | None:
        shape, radius = case.shape, case.perfect_at
        if radius == 1:
            return self._atlas.decide(shape.n_a, shape.n_b, case.rank)
        if radius and radius <= radii.MAX_RADIUS and shape.n <= radii.MAX_LENGTH:
            return radii.decide(shape, radius)
        return None

    def _code_of_the_atlas(self, case: Case, entry: Entry) -> LinearCode | Doubted:
        if case.shape.n > MAX_PERFECT_LENGTH or case.rank > MAX_CHECK_BITS:
            return Doubted(f"the atlas has a code, but a replay stops at n = {MAX_PERFECT_LENGTH}")
        assert case.perfect_at
        if case.perfect_at == 1:
            code = self._atlas.build(entry)
        else:
            code = radii.construct_of_shape(case.shape, case.perfect_at)
        try:
            if satisfies(code, _if_perfect(case)) and satisfies(code, self._formula):
                return code
        except InputError as error:
            return Doubted(f"the atlas has a code, but {error}", took_a_code=True)
        return Doubted(
            "the atlas's code is no counterexample, and z3 cannot reach the others", True
        )

    def _by_generators(self, case: Case) -> Fallen | LinearCode:
        formula = in_profiles(join("and", [case.left, _has_shape(case.shape)]))
        model = GeneratorModel(formula, case.dimension, brief=True, deadline=self._deadline)
        if values := model.solve():
            return model.first_of_its_length(values)
        return Fallen(BY_GENERATORS, Query(model.script, _none_in(case)))

    def _by_matrices(self, case: Case) -> Fallen | LinearCode:
        shape, rows = case.shape, max(case.rank, 1)
        order = _order_of_search(shape)
        subsets = ([order.index(i) for i in subset] for subset in shape.cover().subsets)
        deadline = None if shape.n <= MAX_SHORT_LENGTH else self._deadline
        model = SortedCodeModel(Cover(shape.n, subsets), rows, deadline)
        terms = model.term(case.left), model.has_rank(case.rank)
        if found := model.least(*terms):
            columns = [found[order.index(i)] for i in range(shape.n)]
            return LinearCode(matrix_from_columns(columns, rows), shape.cover())
        return Fallen(BY_MATRICES, Query(model.script(*terms), _none_in(case)))

    def _past_replay(self, code: LinearCode) -> str:
        try:
            satisfies(code, self._formula)
        except InputError as error:
            return str(error)
        return ""


def _order_of_search(shape: Shape) -> list[int]:
    """The indices. z3 is far quicker if the smaller side comes first, and C last."""
    if shape.n <= MAX_SHORT_LENGTH:
        return list(range(shape.n))
    a, b, c = shape.cover().split
    return [*a, *b, *c] if len(a) <= len(b) else [*b, *a, *c]


def _if_perfect(case: Case) -> Tree:
    """What is left of a case, for a code that is known to have the most distance."""
    assert case.most_distance
    most = at_least(case.most_distance)
    return substituted(case.left, lambda leaf: True if leaf == most else leaf)


def _suits_generators(case: Case) -> bool:
    return MAX_SHORT_LENGTH < case.shape.n <= MAX_LONG_LENGTH and case.dimension <= _MAX_DIMENSION


def _suits_matrices(case: Case) -> bool:
    if case.shape.n > _MAX_MATRIX_LENGTH:
        return False
    return sum(_words_named(leaf, case.shape) for leaf in set(leaves(case.left))) <= _MAX_WORDS


def _words_named(leaf: Leaf, shape: Shape) -> int:
    """At most. A condition names some words of weight 3 or less, but far from all."""
    match leaf:
        case Atom("has_distance" | "has_min_weight", (distance,)):
            return ball_size(shape, distance)
        case Atom("has_distance_at_least", (distance,)):
            return ball_size(shape, max(distance - 1, 0))
        case Atom("has_codeword", (w_a, w_b, w_c)):
            return comb(shape.n_a, w_a) * comb(shape.n_b, w_b) * comb(shape.n_c, w_c)
    return comb(shape.n, 3)


def _has_shape(shape: Shape) -> Tree:
    return join("and", (Comparison("==", x, getattr(shape, x)) for x in ("n_a", "n_b", "n_c")))


def _none_in(case: Case) -> str:
    return f"no code of shape {case.shape} and rank {case.rank} refutes it"
