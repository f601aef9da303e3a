"""Indices, words and covers in the paper's notation, for people to read."""

import re
from collections.abc import Iterable
from typing import Self

from .codes.cover import Cover
from .fast.bits import Support, as_text, word_with_ones
from .numbering import format_numbers, to_paper

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_MAX_CHARACTERS = 200
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\ud800-\udfff\ufffe\uffff]")


class Marked(str):
    """A text of ours, with each formula between dollar signs, or double ones for a line of its own.

    It equals the text without the marks, so only a typesetter need know of them.

    >>> Marked("So $d_D = 3$.")
    'So d_D = 3.'
    """

    source: str

    def __new__(cls, source: str) -> Self:
        text = super().__new__(cls, source.replace("$", ""))
        text.source = source
        return text


def printable(text: str) -> str:
    """Spell out the characters that would steer a terminal or break XML, and keep to one line."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], re.sub(r"\s*\n\s*", " ", text))


def counted(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number} {noun}s"


def subscript(number: int) -> str:
    return str(number).translate(_SUBSCRIPTS)


def index_set(indices: Iterable[int]) -> str:
    """
    >>> index_set([1, 2, 3]), index_set(range(3, 13)), index_set([])
    ('{2, 3, 4}', '{4–13}', '∅')
    """
    if not (numbers := to_paper(indices)):
        return "∅"
    if len(numbers) <= 6:
        return "{" + ", ".join(map(str, numbers)) + "}"
    runs = format_numbers(numbers).replace(",", ", ").replace("-", "–")
    if len(runs) > _MAX_CHARACTERS:
        runs = runs[:_MAX_CHARACTERS].rpartition(",")[0] + f", … ({len(numbers)} in all)"
    return "{" + runs + "}"


def word_text(ones: Support, n: int) -> str:
    if n <= 64:
        return as_text(word_with_ones(ones, n))
    return f"the word with ones at {index_set(ones)}" if ones else "the zero word"


def named_subsets(cover: Cover) -> str:
    numbered = enumerate(cover.subsets, 1)
    return ", ".join(f"I{subscript(j)} = {index_set(subset)}" for j, subset in numbered)


def describe_cover(cover: Cover) -> str:
    subsets = named_subsets(cover)
    if len(cover.subsets) != 2:
        return f"The cover is {subsets}."
    a, b, c = map(index_set, cover.split)
    return f"The cover is {subsets}, so A = {a}, B = {b}, C = {c}."
