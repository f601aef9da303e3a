"""Work a counterexample through in sentences that a reader can check with a pencil."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations, product
from typing import Any

from ... import reference
from ...codes.linear_code import LinearCode
from ...codes.word_code import WordCode
from ...fast.bits import as_text
from ...fast.packing import Packing
from ...notation import describe_cover, index_set, subscript, word_text
from ...numbering import from_paper, to_paper
from ...reference.definitions import add
from .expressions import evaluate
from .facts import CodeFacts, facts_of

_MAX_STEPS = 12
_MAX_LISTED = 8
_AS_MATHEMATICS = {
    " <= ": " ≤ ",
    " >= ": " ≥ ",
    " != ": " ≠ ",
    " == ": " = ",
    " - ": " − ",
    " % ": " mod ",
    r"\bcomb\(": "C(",
    r"\bspace_size\((\w+)\)": r"2^\1",
    r"\bball_size\(n_A, n_B, n_C\)": "|B₁|",
    r"\bmin_(distance|weight)\((\w+)\)": r"the minimum \1 of \2",
}


def for_values(
    values: Mapping[str, Any], given: str, then: str, facts: Mapping[str, Any]
) -> list[str]:
    def show(value: Any) -> str:
        return "{" + ", ".join(value) + "}" if isinstance(value, list) else str(value)

    premise = "" if given == "True" else f"“{given}” is true, and "
    steps = [
        "Take " + ", ".join(f"{name} = {show(value)}" for name, value in values.items()) + ".",
        *(f"Then {call} = {value}." for call, value in facts.items()),
        f"So {premise}“{then}” is false.",
    ]
    for pattern, replacement in _AS_MATHEMATICS.items():
        steps = [re.sub(pattern, replacement, step) for step in steps]
    return steps


def for_code(
    code: LinearCode | WordCode,
    given: str,
    then: str,
    facts: Mapping[str, bool],
    listed: list[str] | None,
) -> tuple[list[str], list[int]]:
    """The steps, and the 1-based columns that the failing conclusion turns on."""
    teller = _MatrixTeller(code) if isinstance(code, LinearCode) else _Teller(code)
    steps = teller.introduce(listed)
    marked: set[int] = set()
    # True sums are the few that matter among the many that a hand-written condition asks about.
    ordered = sorted(facts, key=lambda fact: fact.startswith("sums_to_zero") and not facts[fact])
    for fact in ordered[:_MAX_STEPS]:
        name, arguments = evaluate(fact, lambda name, arguments, _: (name, arguments))
        sentence, columns = teller.tell(name, arguments, facts[fact])
        steps.append(sentence)
        if fact in then:
            marked.update(columns)
    if len(ordered) > _MAX_STEPS:
        steps.append(f"The script checks the other {len(ordered) - _MAX_STEPS} facts.")
    steps.append(
        "So the statement is false."
        if given == "True"
        else "So the premises hold, and the conclusion fails."
    )
    return list(dict.fromkeys(steps)), to_paper(sorted(marked))


def packing_sentence(code: LinearCode | WordCode, packing: Packing) -> str:
    size = (
        f"Each of the {code.size} balls of radius {packing.radius} has "
        f"{packing.ball_size} points, and the space has {2**code.length}."
    )
    if (witness := packing.witness) is None:
        return f"{size} No two balls meet, so the code is perfect."
    point = word_text(witness.point, code.length)
    if witness.kind == "uncovered":
        covered = packing.ball_size * code.size
        return f"{size} They cover {covered}: {point} is in none. The code is not perfect."
    centers = " and ".join(word_text(center, code.length) for center in witness.centers)
    return f"{size} The balls around {centers} share {point}. The code is not perfect."


class _Teller:
    """A sentence for each property of a set of words, and the columns that it points at."""

    def __init__(self, code: LinearCode | WordCode) -> None:
        self._given, self._words, self._cover = code, facts_of(code).codewords, code.cover

    def introduce(self, listed: list[str] | None) -> list[str]:
        return [f"The code is {{{', '.join(listed or [])}}}.", describe_cover(self._cover)]

    def tell(self, name: str, arguments: tuple[int, ...], holds: bool) -> tuple[str, Sequence[int]]:
        match name:
            case "has_size" | "has_size_at_least":
                sentence = f"The code has {self._given.size} word{'s' * (self._given.size > 1)}."
            case "contains":
                sentence = f"{as_text(arguments)} is {'a' if holds else 'not a'} codeword."
            case "is_linear":
                sentence = self._linearity()
            case "has_min_weight":
                sentence = self._lightest() or "No codeword is non-zero."
            case "is_perfect":
                sentence = packing_sentence(self._given, self._given.packing(*arguments))
            case "has_codeword":
                which = "Some" if holds else "No"
                sentence = f"{which} codeword has (w_A, w_B, w_C) = {arguments}."
            case _:
                sentence = self._distance()
        return sentence, ()

    def _linearity(self) -> str:
        if self._given.is_linear or (pair := reference.stray_sum(self._words)) is None:
            return "Every sum of two codewords is a codeword."
        x, y = pair
        return (
            f"The sum {as_text(x)} ⊕ {as_text(y)} = {as_text(add(x, y))} is not a codeword. "
            "So the code is not linear."
        )

    def _lightest(self) -> str | None:
        if (word := min(filter(any, self._words), key=self._cover.weight, default=None)) is None:
            return None
        weight = _maximum(self._cover.partial_weights(word))
        return f"The lightest non-zero codeword is {as_text(word)}, with w_D = {weight}."

    def _distance(self) -> str:
        if len(self._words) == 1:
            return "There is only one codeword, so there is no minimum distance."
        x, y = min(combinations(self._words, 2), key=lambda pair: self._cover.distance(*pair))
        apart = self._cover.partial_distances(x, y)
        return (
            f"The closest codewords are {as_text(x)} and {as_text(y)}, with D = {_maximum(apart)}. "
            f"So d_D = {max(apart)}."
        )


class _MatrixTeller(_Teller):
    def __init__(self, code: LinearCode) -> None:
        super().__init__(code)
        self._code, self._facts = code, CodeFacts(code.columns, code.cover)

    def introduce(self, listed: list[str] | None) -> list[str]:
        columns = self._sums([i] for i in range(self._code.length))
        return [
            f"The columns of H, read downwards, are {columns}.",
            describe_cover(self._cover),
            f"The words with H·x = 0 are {', '.join(listed)}."
            if listed
            else f"There are 2^{self._code.dimension} words with H·x = 0.",
        ]

    def tell(self, name: str, arguments: tuple[int, ...], holds: bool) -> tuple[str, Sequence[int]]:
        if name == "has_rank":
            chosen = from_paper(arguments[1:])
            which = f"columns {index_set(chosen)}" if chosen else "columns"
            rank = reference.rank(self._facts.chosen(arguments[1:]) or self._code.columns)
            return f"The {which} span a space of dimension {rank}.", chosen
        if name == "sums_to_zero":
            return self._sum(from_paper(arguments)) + ".", from_paper(arguments) * holds
        if name.startswith("condition_"):
            return self._condition(name)
        return super().tell(name, arguments, holds)

    def _distance(self) -> str:
        if (least := self._facts.distance()) is None:
            return "Zero is the only codeword, so there is no minimum distance."
        return f"{self._lightest()} So d_D = {least}."

    def _condition(self, name: str) -> tuple[str, Sequence[int]]:
        found = getattr(self._facts, name)()
        label = name.removeprefix("condition_").replace("_repaired", "′").replace("_", " ")
        lead = f"Condition {label} {'holds' if found else 'fails'}"
        ones = found.witness
        if ones is not None:
            if len(ones) == 4:
                a1, b1, a2, b2 = to_paper(ones)
                lead += f" for (a₁, b₁) = ({a1}, {b1}) and (a₂, b₂) = ({a2}, {b2})"
            return f"{lead}: {self._sum(ones)}.", ones
        if name == "condition_1":
            return f"{lead}: the columns are non-zero and distinct.", ()
        if name == "condition_2":
            triples = [t for subset in self._code.cover.subsets for t in combinations(subset, 3)]
            if not triples:
                return f"{lead}: neither I₁ nor I₂ has three indices.", ()
            shown = f" ({self._sums(triples)})" if len(triples) <= _MAX_LISTED else ""
            used = sorted({i for triple in triples for i in triple})
            return f"{lead}: no three columns inside I₁ or inside I₂ sum to zero{shown}.", used
        if not (pairs := list(product(self._cover.split.a, self._cover.split.b))):
            return f"{lead}, because A or B is empty.", ()
        shown = f" ({self._sums(pairs)})" if len(pairs) <= _MAX_LISTED else ""
        what = "is a column" if name == "condition_3" else "occurs twice"
        return f"{lead}: no sum h_a ⊕ h_b {what}{shown}.", ()

    def _sums(self, groups: Iterable[Sequence[int]]) -> str:
        return ", ".join(map(self._sum, groups))

    def _sum(self, indices: Sequence[int]) -> str:
        total = reference.syndrome([self._code.columns[i] for i in indices], (1,) * len(indices))
        names = " ⊕ ".join(f"h{subscript(number)}" for number in to_paper(indices))
        return f"{names or 'The empty sum'} = {total:0{len(self._code.matrix)}b}"


def _maximum(parts: Sequence[int]) -> str:
    return f"max({', '.join(map(str, parts))})" if len(parts) > 1 else str(parts[0])
