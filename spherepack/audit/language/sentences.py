"""For each property, a sentence that shows why a given code has it or lacks it."""

from collections.abc import Iterable, Sequence
from itertools import combinations, product
from typing import NamedTuple

from ... import reference
from ...codes.linear_code import LinearCode
from ...codes.word_code import WordCode
from ...fast.bits import as_text
from ...fast.packing import Packing
from ...notation import counted, describe_cover, index_set, subscript, word_text
from ...numbering import from_paper, to_paper
from ...reference.conditions import Condition
from ...reference.definitions import Word
from .facts import MAX_REPLAY_LENGTH, CodeFacts, facts_of, is_large
from .syndrome_facts import ball_syndromes, words_in_a_ball

_MAX_LISTED = 8


class Sentence(NamedTuple):
    text: str
    columns: Sequence[int] = ()  # those that it points at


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


class WordSentences:
    """One method for each property that any set of words can have."""

    def __init__(self, code: LinearCode | WordCode) -> None:
        self._given, self._facts, self._cover = code, facts_of(code), code.cover

    @property
    def _words(self) -> Sequence[Word]:
        return self._facts.codewords

    def introduce(self, listed: list[str] | None) -> list[str]:
        return [f"The code is {{{', '.join(listed or [])}}}.", describe_cover(self._cover)]

    def has_size(self, size: int) -> Sentence:
        return Sentence(f"The code has {counted(len(self._words), 'word')}.")

    def has_size_at_least(self, size: int) -> Sentence:
        return self.has_size(size)

    def contains(self, *word: int) -> Sentence:
        return Sentence(f"{as_text(word)} is {'a' if word in self._words else 'not a'} codeword.")

    def is_linear(self) -> Sentence:
        if self._given.is_linear or (pair := reference.stray_sum(self._words)) is None:
            return Sentence("Every sum of two codewords is a codeword.")
        x, y, total = map(as_text, (*pair, reference.add(*pair)))
        return Sentence(
            f"The sum {x} ⊕ {y} = {total} is not a codeword. So the code is not linear."
        )

    def has_distance(self, d: int) -> Sentence:
        if len(self._words) == 1:
            return Sentence("There is only one codeword, so there is no minimum distance.")
        x, y = min(combinations(self._words, 2), key=lambda pair: self._cover.distance(*pair))
        apart = self._cover.partial_distances(x, y)
        return Sentence(
            f"The closest codewords are {as_text(x)} and {as_text(y)}, with D = {_maximum(apart)}. "
            f"So d_D = {max(apart)}."
        )

    def has_distance_at_least(self, d: int) -> Sentence:
        return self.has_distance(d)

    def has_min_weight(self, w: int) -> Sentence:
        if (word := min(filter(any, self._words), key=self._cover.weight, default=None)) is None:
            return Sentence("No codeword is non-zero.")
        weight = _maximum(self._cover.partial_weights(word))
        return Sentence(f"The lightest non-zero codeword is {as_text(word)}, with w_D = {weight}.")

    def has_codeword(self, *counts: int) -> Sentence:
        profiles = self._facts.profiles
        if len(profiles) <= _MAX_LISTED:
            listed = ", ".join(map(str, sorted(profiles)))
            return Sentence(f"The codewords have just these values of (w_A, w_B, w_C): {listed}.")
        which = "Some" if counts in profiles else "No"
        return Sentence(f"{which} codeword has (w_A, w_B, w_C) = {counts}.")

    def is_perfect(self, radius: int) -> Sentence:
        return Sentence(packing_sentence(self._given, self._given.packing(radius)))


class MatrixSentences(WordSentences):
    """The same for a linear code, and the properties of its H. Column numbers are 1-based."""

    def __init__(self, code: LinearCode) -> None:
        super().__init__(code)
        self._code, self._of_h = code, CodeFacts(code.columns, code.cover)

    def introduce(self, listed: list[str] | None) -> list[str]:
        if self._code.length <= MAX_REPLAY_LENGTH:
            columns = self._sums([i] for i in range(self._code.length))
            matrix = f"The columns of H, read downwards, are {columns}."
        else:
            matrix = f"H has {len(self._code.matrix)} rows and {self._code.length} columns."
        return [
            matrix,
            describe_cover(self._cover),
            f"The words with H·x = 0 are {', '.join(listed)}."
            if listed
            else f"There are 2^{self._code.dimension} words with H·x = 0.",
        ]

    def has_distance(self, d: int) -> Sentence:
        if (least := self._facts.distance()) is None:
            return Sentence("Zero is the only codeword, so there is no minimum distance.")
        return Sentence(f"{self.has_min_weight(d).text} So d_D = {least}.")

    def is_perfect(self, radius: int) -> Sentence:
        if self._code.length <= MAX_REPLAY_LENGTH:
            return super().is_perfect(radius)
        rank = self._code.length - self._code.dimension
        if radius == 1:
            syndromes = ball_syndromes(self._code.columns, self._cover.split)
            why = (
                f"The {len(syndromes)} words x within 1 of zero give {len(set(syndromes))} "
                f"different values of H·x, and there are 2^{rank} in all."
            )
        else:
            ball = words_in_a_ball(self._cover.split, radius)
            why = (
                f"A ball of radius {radius} has {ball} words, and it takes 2^{rank} to fill the "
                f"space. The balls are disjoint just if d_D ≥ {2 * radius + 1}. "
                f"{self.has_distance_at_least(2 * radius + 1).text}"
            )
        verdict = "perfect" if self._facts.is_perfect(radius) else "not perfect"
        return Sentence(f"{why} So the code is {verdict}.")

    def has_rank(self, rank: int, *numbers: int) -> Sentence:
        chosen = from_paper(numbers)
        which = f"columns {index_set(chosen)}" if chosen else "columns"
        found = reference.rank(self._of_h.chosen(numbers) or self._code.columns)
        return Sentence(f"The {which} span a space of dimension {found}.", chosen)

    def sums_to_zero(self, *numbers: int) -> Sentence:
        chosen = from_paper(numbers)
        return Sentence(
            f"{self._sum(chosen)}.", chosen if self._of_h.sums_to_zero(*numbers) else ()
        )

    def condition_1(self) -> Sentence:
        return self._by_witness("1", self._of_h.condition_1()) or Sentence(
            "Condition 1 holds: the columns are non-zero and distinct."
        )

    def condition_2(self) -> Sentence:
        if shown := self._by_witness("2", self._of_h.condition_2()):
            return shown
        triples = [t for subset in self._cover.subsets for t in combinations(subset, 3)]
        if not triples:
            return Sentence("Condition 2 fails: neither I₁ nor I₂ has three indices.")
        return Sentence(
            "Condition 2 fails: no three columns inside I₁ or inside I₂ sum to zero"
            f"{self._sums_if_few(triples)}.",
            sorted({i for triple in triples for i in triple}),
        )

    def condition_3(self) -> Sentence:
        return self._on_pairs("3", self._of_h.condition_3(), "is a column")

    def condition_4_as_printed(self) -> Sentence:
        return self._on_pairs("4 as printed", self._of_h.condition_4_as_printed(), "occurs twice")

    def condition_4_repaired(self) -> Sentence:
        return self._on_pairs("4′", self._of_h.condition_4_repaired(), "occurs twice")

    def _on_pairs(self, label: str, found: Condition, forbidden: str) -> Sentence:
        if shown := self._by_witness(label, found):
            return shown
        if not (pairs := list(product(self._cover.split.a, self._cover.split.b))):
            return Sentence(f"Condition {label} holds, because A or B is empty.")
        sums = self._sums_if_few(pairs)
        return Sentence(f"Condition {label} holds: no sum h_a ⊕ h_b {forbidden}{sums}.")

    def _by_witness(self, label: str, found: Condition) -> Sentence | None:
        if (ones := found.witness) is None:
            return None
        lead = f"Condition {label} {'holds' if found else 'fails'}"
        if len(ones) == 4:
            a1, b1, a2, b2 = to_paper(ones)
            lead += f" for (a₁, b₁) = ({a1}, {b1}) and (a₂, b₂) = ({a2}, {b2})"
        return Sentence(f"{lead}: {self._sum(ones)}.", ones)

    def _sums_if_few(self, groups: Sequence[Sequence[int]]) -> str:
        return f" ({self._sums(groups)})" if len(groups) <= _MAX_LISTED else ""

    def _sums(self, groups: Iterable[Sequence[int]]) -> str:
        return ", ".join(map(self._sum, groups))

    def _sum(self, indices: Sequence[int]) -> str:
        total = reference.syndrome([self._code.columns[i] for i in indices], (1,) * len(indices))
        names = " ⊕ ".join(f"h{subscript(number)}" for number in to_paper(indices))
        return f"{names or 'The empty sum'} = {total:0{len(self._code.matrix)}b}"


class LargeCodeSentences(MatrixSentences):
    """The same for a code whose words are too many to list."""

    def has_size(self, size: int) -> Sentence:
        return Sentence(f"The code has 2^{self._code.dimension} words.")

    def has_min_weight(self, w: int) -> Sentence:
        return Sentence(f"The lightest non-zero codeword has w_D = {self._facts.distance()}.")

    def has_codeword(self, *counts: int) -> Sentence:
        which = "Some" if self._facts.has_codeword(*counts) else "No"
        return Sentence(f"{which} codeword has (w_A, w_B, w_C) = {counts}.")


def sentences_for(code: LinearCode | WordCode) -> WordSentences:
    if isinstance(code, WordCode):
        return WordSentences(code)
    return LargeCodeSentences(code) if is_large(code) else MatrixSentences(code)


def _maximum(parts: Sequence[int]) -> str:
    return f"max({', '.join(map(str, parts))})" if len(parts) > 1 else str(parts[0])
