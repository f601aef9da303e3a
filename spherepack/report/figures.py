"""What the pictures of a code show: its matrix or its words in bands, and its balls on the cube."""

from collections.abc import Iterable
from itertools import groupby
from math import comb
from typing import NamedTuple

from .. import reference
from ..audit.language.counterexamples import stored_code
from ..audit.results import Counterexample
from ..codes.linear_code import LinearCode
from ..codes.word_code import WordCode
from ..fast.bits import all_words, as_text
from ..numbering import from_paper, to_paper

_MAX_COLUMNS, _MAX_ROWS = 32, 40
_MAX_CUBE = 4
_BANDS = {(True, False): "A", (False, True): "B", (True, True): "C"}  # by the subsets of an index
_STEP_X, _STEP_Y = 62, 58


class MatrixColumn(NamedTuple):
    number: int
    band: str  # A, B or C; empty unless there are two subsets
    marked: bool
    entries: list[int]


class MatrixFigure(NamedTuple):
    columns: list[MatrixColumn]
    bands: list[tuple[str, int]]  # runs of columns
    complete: bool
    lists_words: bool  # the rows are codewords, not those of H


class Point(NamedTuple):
    word: str
    x: float
    y: float
    balls: list[int]
    is_center: bool


class CubeFigure(NamedTuple):
    points: list[Point]
    edges: list[tuple[Point, Point]]
    centers: list[str]
    width: int
    height: int


def code_of(found: Counterexample) -> tuple[LinearCode | WordCode, list[int]]:
    return stored_code(found.kind, found.data), from_paper(found.marked)


def matrix_figure(code: LinearCode | WordCode, marked: Iterable[int]) -> MatrixFigure | None:
    """H, or the list of words. A wide one is cut down to its marked columns."""
    rows = code.words if isinstance(code, WordCode) else code.matrix
    chosen = sorted(set(marked))
    complete = code.length <= _MAX_COLUMNS
    shown = range(code.length) if complete else chosen[:_MAX_COLUMNS]
    if not shown or len(rows) > _MAX_ROWS:
        return None
    table = code.cover.membership
    columns = [
        MatrixColumn(
            number,
            _BANDS.get(tuple(table[:, i].tolist()), ""),
            i in chosen,
            rows[:, i].tolist(),
        )
        for i, number in zip(shown, to_paper(shown), strict=True)
    ]
    bands = [(band, len(list(run))) for band, run in groupby(c.band for c in columns) if band]
    return MatrixFigure(columns, bands, complete, isinstance(code, WordCode))


def cube_figure(code: LinearCode | WordCode, radius: int) -> CubeFigure | None:
    """The words in rows by Hamming weight, each with the balls that hold it."""
    if (n := code.length) > _MAX_CUBE:
        return None
    centers = sorted(code.codewords())
    width, points = comb(n, n // 2) * _STEP_X, []
    for weight in range(n + 1):
        level = [word for word in all_words(n) if sum(word) == weight][::-1]
        for place, word in enumerate(level):
            near = reference.centers_near(word, centers, code.cover.subsets, radius)
            x, y = width / 2 + (place - (len(level) - 1) / 2) * _STEP_X, 20 + weight * _STEP_Y
            points.append(
                Point(as_text(word), x, y, [centers.index(c) for c in near], word in centers)
            )
    edges = [
        (p, q)
        for p in points
        for q in points
        if p.y < q.y and (int(p.word, 2) ^ int(q.word, 2)).bit_count() == 1
    ]
    return CubeFigure(points, edges, list(map(as_text, centers)), width, 40 + n * _STEP_Y)
