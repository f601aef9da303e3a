"""Split into cases until each is plainly impossible. proofs/kernel/Formulas.v checks them.

Coq's `lia` settles a few inequalities at once, but multiplies out every "or". So the splitting is
done here. z3 gives words that meet the answers so far, and the next question is one on which those
words fail the formula. A question that turns out not to matter is dropped.
"""

from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from ...language.trees import Join, Not, Tree
from ...results import CheckError
from .counts import Answer, Counts, Values
from .witnesses import Bound


class Split(NamedTuple):
    bound: Bound
    if_met: "Cases"
    if_not: "Cases"


Lemma = frozenset[Answer]  # no words give all these answers
Cases = Split | Lemma | None  # None where the formula is false


@dataclass(frozen=True)
class _Each:
    parts: tuple["_Open", ...]


@dataclass(frozen=True)
class _OneOf:
    parts: tuple["_Open", ...]
    because: frozenset[Answer] = frozenset()  # the answers that ruled its other parts out


_Open = Answer | _Each | _OneOf  # what is left of a formula
_TRUE = _Each(())


def split_into_cases(formula: Tree, witnesses: int) -> Cases:
    cases, _ = _Splitting(witnesses).close(_without_not(formula, True), [], None)
    return cases


class _Splitting:
    def __init__(self, witnesses: int) -> None:
        self._counts = Counts(witnesses)
        self._lemmas: list[Lemma] = []

    def close(
        self, formula: _Open, known: list[Answer], values: Values | None
    ) -> tuple[Cases, frozenset[Answer]]:
        """The cases, and the known answers that they use. `values` meet `known`, if given."""
        if isinstance(formula, _OneOf) and not formula.parts:
            return None, formula.because
        if values is None:
            found = self._solve(known)
            if not isinstance(found, Values):
                return found, found
            values = found

        _, lacking = _cheapest_repair(formula, values)
        if lacking is None:
            raise CheckError("the solvers find no counterexample, but the cases for Coq leave one")
        branches, used = {}, frozenset[Answer]()
        for answer, its_values in ((lacking.opposite, values), (lacking, None)):
            cases, reasons = self.close(_assuming(formula, answer), [*known, answer], its_values)
            if answer not in reasons:
                return cases, reasons
            branches[answer.is_met] = cases
            used |= reasons - {answer}
        return Split(lacking.bound, branches[True], branches[False]), used

    def _solve(self, known: list[Answer]) -> Values | Lemma:
        answers = set(known)
        for lemma in self._lemmas:
            if lemma <= answers:
                return lemma
        found = self._counts.solve(known)
        if not isinstance(found, Values):
            self._lemmas.append(found)
        return found


def _without_not(tree: Tree, wanted: bool) -> _Open:
    match tree:
        case bool():
            return _TRUE if tree == wanted else _OneOf(())
        case Bound():
            return Answer(tree, wanted)
        case Not(part):
            return _without_not(part, not wanted)
    assert isinstance(tree, Join)
    parts = [_without_not(part, wanted) for part in tree.parts]
    return _each(parts) if (tree.connective == "and") == wanted else _one_of(parts, frozenset())


def _assuming(formula: _Open, known: Answer) -> _Open:
    if isinstance(formula, _Each):
        return _each([_assuming(part, known) for part in formula.parts])
    if isinstance(formula, _OneOf):
        return _one_of([_assuming(part, known) for part in formula.parts], formula.because)
    if not known.settles(formula.bound):
        return formula
    return _TRUE if formula.is_met == known.is_met else _OneOf((), frozenset([known]))


def _each(parts: list[_Open]) -> _Open:
    kept: list[_Open] = []
    for part in parts:
        if isinstance(part, _OneOf) and not part.parts:
            return part
        kept += part.parts if isinstance(part, _Each) else [part]
    return _Each(tuple(kept))


def _one_of(parts: list[_Open], because: frozenset[Answer]) -> _Open:
    kept: list[_Open] = []
    for part in parts:
        if isinstance(part, _Each) and not part.parts:
            return _TRUE
        if isinstance(part, _OneOf):
            kept += part.parts
            because |= part.because
        else:
            kept.append(part)
    return _OneOf(tuple(kept), because)


def _cheapest_repair(formula: _Open, values: Values) -> tuple[int, Answer | None]:
    """The fewest cases in which the formula can be mended, and an answer that the first lacks.

    There is no such answer if the values satisfy the formula.
    """
    if isinstance(formula, Answer):
        return (0, None) if values.give(formula) else (1, formula)
    repairs = []
    for part in formula.parts:
        cost, lacking = _cheapest_repair(part, values)
        if lacking:
            repairs.append((cost, lacking))
        elif isinstance(formula, _OneOf):
            return 0, None
    if isinstance(formula, _OneOf):
        return sum(cost for cost, _ in repairs), repairs[0][1]
    return min(repairs, key=itemgetter(0), default=(0, None))
