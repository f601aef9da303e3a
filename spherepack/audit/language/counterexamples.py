"""Candidates for a counterexample, and their replay on the reference implementation."""

import ast
import keyword
import re
from collections.abc import Callable, Mapping
from typing import Any, Literal, NamedTuple

from ...codes.linear_code import LinearCode
from ...codes.word_code import WordCode
from ...errors import InputError
from ...fast.bits import as_text
from ...formats import json_code
from ...numbering import cover_from_paper, subsets_to_paper
from ...system.limits import whole_number
from ..results import Counterexample
from . import workings
from .code_sizes import is_a_size
from .expressions import evaluate
from .facts import (
    MAX_LISTED_WORDS,
    MAX_REPLAY_LENGTH,
    VALUE_FUNCTIONS,
    facts_of,
    is_large,
    sizes_of,
)
from .formulas import Formula
from .perfectness import PERFECT
from .properties import PROPERTIES, require_meaning
from .trees import Atom, Tree

# A long code must be linear. If it has few words, they are listed from generators.
MAX_LONG_LENGTH = 256
# With more, it must have few syndromes, as a perfect code does.
MAX_PERFECT_LENGTH = 1024
_MAX_RANK = 18
# Of such a code, all but its size and `is_perfect(1)` take a search among the columns.
_MAX_SEARCHED_LENGTH, _MAX_SEARCHED_RANK = 128, 13
_MAX_VALUE = 4096
_LISTED_CODEWORDS = 16
_TAKEN = {*VALUE_FUNCTIONS, "__debug__"}


class Evaluation(NamedTuple):
    given: bool
    then: bool
    facts: dict[str, Any]

    @property
    def refutes(self) -> bool:
        return self.given and not self.then


class CodeCase:
    """A concrete code, and a statement to try on it.

    The code is a `LinearCode`, or a `WordCode` of at most 1,024 words, with any cover and a length
    of at most 16. For a `WordCode`, build `h` with `linear=False`.

    A `LinearCode` may be longer if the statement is one that `decides` takes. With at most 1,024
    words its length may be 256. With more it needs two subsets, and may have a length of 128 and a
    rank of 13; or 1,024 and 18, if the statement speaks only of sizes and of `is_perfect(1)`.

    >>> from spherepack import construct
    >>> from spherepack.audit import SymbolicCode
    >>> code = construct(6)
    >>> h = SymbolicCode(code.cover)
    >>> case = CodeCase(code, given=h.is_perfect(), then=h.has_distance(3))
    """

    def __init__(
        self,
        code: LinearCode | WordCode,
        *,
        given: Formula | bool | str,
        then: Formula | bool | str,
    ) -> None:
        _check_limits(code)
        self._code, self._given, self._then = code, str(given), str(then)
        self._atoms: dict[Atom, bool] = {}

    def _evaluate(self, not_truths: list[str] | None) -> Evaluation:
        def call(name: str, arguments: tuple[Any, ...]) -> bool:
            require_meaning(name, subsets=len(code.cover.subsets), has_matrix=has_matrix)
            if code.length > MAX_REPLAY_LENGTH:
                _check_on_a_long_code(Atom(name, arguments), code)
            holds = self._atoms[Atom(name, arguments)] = bool(getattr(facts, name)(*arguments))
            return holds

        code, facts = self._code, facts_of(self._code)
        has_matrix = isinstance(code, LinearCode)
        return _evaluation(self._given, self._then, call, sizes_of(code.cover), not_truths)

    def _record(self, found: Evaluation, smallest: str) -> Counterexample:
        code = self._code
        kind: Literal["code", "words"]
        data: dict[str, Any]
        if isinstance(code, LinearCode):
            kind, data = "code", {**json_code.to_fields(code), "columns": list(code.columns)}
        else:
            kind, data = "words", {"subsets": subsets_to_paper(code.cover)}
        shown = kind == "words" or code.size <= _LISTED_CODEWORDS
        listed = data["codewords"] = list(map(as_text, facts_of(code).codewords)) if shown else None
        steps, marked = workings.for_code(code, self._given, self._then, self._atoms, listed)
        return Counterexample(
            kind, data, self._given, self._then, found.facts, smallest, steps, marked
        )


class ValuesCase:
    """Named integers, or lists of words such as ["01", "10"], and a statement to try on them.

    `given` and `then` are Python expressions. They may use `+ - * %`, single comparisons, `and`,
    `or`, `not`, `min`, `max`, `comb(n, k)`, `space_size(n)`, `ball_size(n_a, n_b, n_c)` for
    radius 1, and Hamming's `min_distance(words)` and `min_weight(words)`.

    >>> case = ValuesCase({"n": 3}, given="n >= 3", then="space_size(n) % (n + 1) == 0")
    """

    def __init__(self, values: Mapping[str, int | list[str]], *, given: str, then: str) -> None:
        for name, value in values.items():
            if not name.isidentifier() or keyword.iskeyword(name) or name in _TAKEN:
                raise InputError(f"{name!r} cannot name a value")
            if not isinstance(value, list):
                whole_number(name, value, most=_MAX_VALUE)
            elif len(value) > 256 or not all(re.fullmatch("[01]{1,64}", word) for word in value):
                raise InputError(f"{name} must list up to 256 words of up to 64 zeros and ones")
        self._values, self._given, self._then = dict(values), str(given), str(then)

    def _evaluate(self, not_truths: list[str] | None) -> Evaluation:
        def call(name: str, arguments: tuple[Any, ...]) -> Any:
            if name not in VALUE_FUNCTIONS:
                raise InputError(f"{name} is not one of {', '.join(VALUE_FUNCTIONS)}")
            for argument in arguments:
                if isinstance(argument, int):
                    whole_number(f"an argument of {name}", argument, most=_MAX_VALUE)
            return VALUE_FUNCTIONS[name](*arguments)

        return _evaluation(self._given, self._then, call, self._values, not_truths)

    def _record(self, found: Evaluation, smallest: str) -> Counterexample:
        steps = workings.for_values(self._values, self._given, self._then, found.facts)
        data = {"values": self._values}
        return Counterexample(
            "values", data, self._given, self._then, found.facts, smallest, steps, []
        )


Case = CodeCase | ValuesCase


def stored_code(kind: str, data: Mapping[str, Any]) -> LinearCode | WordCode:
    """The code in the data of a counterexample."""
    if kind == "code":
        matrix, subsets = json_code.from_fields(data)
        return LinearCode(matrix, cover_from_paper(matrix.shape[1], subsets or []))
    if kind != "words":
        raise InputError(f"its kind is {kind!r}")
    words = [list(map(int, word)) for word in data["codewords"]]
    return WordCode(words, cover_from_paper(len(words[0]), data["subsets"]))


def try_case(
    case: Case, smallest: str, not_truths: list[str] | None = None
) -> tuple[Evaluation, Counterexample | None]:
    """Evaluate without a solver. This is the only source of counterexamples."""
    found = case._evaluate(not_truths)
    return found, case._record(found, smallest) if found.refutes else None


def satisfies(code: LinearCode, formula: Tree) -> bool:
    """Raises `InputError` if that is past the limits of replay."""
    return CodeCase(code, given=str(formula), then=True)._evaluate(None).given


def _check_limits(code: LinearCode | WordCode) -> None:
    if isinstance(code, LinearCode) and len(code.cover.subsets) == 2 and is_large(code):
        whole_number("the length of a counterexample", code.length, most=MAX_PERFECT_LENGTH)
        name = f"the rank of a counterexample with over {MAX_LISTED_WORDS:,} words"
        whole_number(name, code.length - code.dimension, most=_MAX_RANK)
        return
    most = MAX_LONG_LENGTH if isinstance(code, LinearCode) else MAX_REPLAY_LENGTH
    whole_number("the length of a counterexample", code.length, most=most)
    if isinstance(code, WordCode) or code.length > MAX_REPLAY_LENGTH:
        whole_number("the number of words of a counterexample", code.size, most=MAX_LISTED_WORDS)


def _check_on_a_long_code(atom: Atom, code: LinearCode | WordCode) -> None:
    kind = PROPERTIES[atom.name]
    if not (kind.decidable or (kind.decidable_by_shape and len(code.cover.subsets) == 2)):
        raise InputError(f"{atom.name}() is replayed only up to n = {MAX_REPLAY_LENGTH}")
    if is_large(code) and not (is_a_size(atom) or atom == PERFECT):
        syndromes = 2**code.length // code.size
        if code.length > _MAX_SEARCHED_LENGTH or syndromes > 2**_MAX_SEARCHED_RANK:
            raise InputError(
                f"on so many words, {atom.name}() is replayed only up to "
                f"n = {_MAX_SEARCHED_LENGTH} and rank {_MAX_SEARCHED_RANK}"
            )


def _evaluation(
    given: str,
    then: str,
    call: Callable[[str, tuple[Any, ...]], Any],
    values: Mapping[str, Any],
    not_truths: list[str] | None,
) -> Evaluation:
    facts: dict[str, Any] = {}

    def recorded(name: str, arguments: tuple[Any, ...], node: ast.Call) -> Any:
        if (text := ast.unparse(node)) not in facts:
            facts[text] = call(name, arguments)
        return facts[text]

    premise = evaluate(given, recorded, values, not_truths)
    conclusion = not premise or evaluate(then, recorded, values, not_truths)
    return Evaluation(premise, conclusion, facts)
