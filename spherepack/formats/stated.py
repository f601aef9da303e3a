"""Hold what a file states against what was read: its size and its code's parameters."""

import re

from ..codes.base import Code
from ..codes.linear_code import LinearCode
from ..errors import InputError
from . import field
from .source import DUAL, Source
from .text.titles import PARAMETERS

_SIZE = re.compile(r"(?<![\w.])(\d{1,9}) ?[×x] ?(\d{1,9})\b")  # 3 x 7
_FIELD = re.compile(r"(?:over|\w+ *:?=) *(GF\([\d^]+\))")
_DIMENSION = re.compile(r"(?<![\w-])(?<!- )(k *:?= *(\d{1,9}))\b")  # k = 4, but not n - k = 3


def compare_size(source: Source, shape: tuple[int, ...]) -> None:
    """A size in passing may belong to something else, so only a declared one is binding."""
    (height, width), found = shape, f"{shape[0]} x {shape[1]}"
    for size in source.sizes:
        if size[0] not in (None, height) or size[1] not in (None, width):
            said = " x ".join("?" if number is None else str(number) for number in size)
            raise InputError(f"the file gives the size {said}, but the rows make {found}")
    sizes = [size for label in source.labels for size in _SIZE.finditer(label[:300])]
    if sizes and all((int(size[1]), int(size[2])) != shape for size in sizes):
        source.note(f"The title gives {sizes[-1][0]}, but the matrix is {found}.")


def compare_parameters(source: Source, code: Code) -> None:
    n, labels = code.length, "\n".join(label[:300] for label in source.labels)
    others = [x[0] for x in _FIELD.finditer(labels) if field.decide(x[1]) == "another"]
    if others:  # a comment is not quoted, and prose may mean the field of something else
        source.warn(f"The file says {others[0]!r}, but the code is read as a binary one.")
    claims = [(text, n, int(k)) for text, k in _DIMENSION.findall(labels)[-1:]]
    # (n, M) counts the words, but (n, k) is written too.
    if (said := _parameters(source, code)) and (said[0][0] == "[" or int(said[2]) != code.size):
        claims.append((said[0], int(said[1]), int(said[2])))
    for text, length, k in claims:
        if length == n and 2 ** min(k, n + 1) == code.size:
            continue
        found = f"[{n}, {code.dimension}]" if isinstance(code, LinearCode) else (n, code.size)
        if isinstance(code, LinearCode) and (length, k) == (n, code.rank):
            found = f"{found}. That is its dual: try --kind {DUAL[source.kind]}"
        source.note(f"The file gives {text}, but the code is {found}.")


def compare_distance(source: Source, code: Code, lower: int, upper: int) -> None:
    stated = _parameters(source, code)
    if stated and stated[3] and not stated[4] and not lower <= int(stated[3]) <= upper:
        found = upper if lower == upper else f"between {lower} and {upper}"
        metric = "" if len(code.cover.membership) == 1 else " under this cover"
        source.note(f"The title gives {stated[0]}, but the minimum distance{metric} is {found}.")


def _parameters(source: Source, code: Code) -> re.Match[str] | None:
    """The nearest [n, k] or [n, k, d]. Round brackets have other uses too, as in RM(1, 3)."""
    found = (x for label in reversed(source.labels) for x in PARAMETERS.finditer(label[:300]))
    return next((x for x in found if x[0][0] == "[" or int(x[1]) == code.length), None)
