"""Matrix Market files. SciPy's reader would add up repeated entries, and is slow to import."""

import io
import re
import warnings

import numpy as np

from ..errors import InputError
from ..fast.bits import Bits
from ..system.limits import check_matrix_size
from .entries import Array, binary, scatter
from .source import Source

BANNER = re.compile(r"%+MatrixMarket\b(.*)", re.IGNORECASE)
_SIZE_LINE = re.compile(r"^[^\S\n]*([^%#\s][^%#\n]*)", re.MULTILINE)  # the first that is no remark
_NUMBER = re.compile(rb"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")  # 1, 1.0 or 1e0
_VALUES = "(pattern)|real|double|integer|unsigned-integer"
_KINDS = re.compile(f"matrix (coordinate|array) (?:{_VALUES}) (general|symmetric)")


def read(banner: re.Match[str], source: Source) -> Bits:
    text = banner.string
    if not (kind := _KINDS.fullmatch(described := " ".join(banner[1].lower().split()))):
        raise InputError(f"a Matrix Market file of kind {described!r} is not a binary matrix")
    sparse, symmetric = kind[1] == "coordinate", kind[3] == "symmetric"

    size_line = _SIZE_LINE.search(text, banner.end())
    sizes = size_line[1].split() if size_line else []
    is_counts = all(size.isascii() and size.isdigit() and len(size) <= 30 for size in sizes)
    if not (size_line and is_counts and len(sizes) == (3 if sparse else 2)):
        wanted = "rows, columns and entries" if sparse else "rows and columns"
        raise InputError(f"the line after the Matrix Market banner must count the {wanted}")
    rows, columns = int(sizes[0]), int(sizes[1])
    check_matrix_size(rows, columns)
    if symmetric and rows != columns:
        raise InputError(f"a symmetric matrix must be square, not {rows} x {columns}")

    source.take_titles(text[: size_line.start()].split("\n"))
    numbers = _numbers(text, size_line.end(), width=(2 if kind[2] else 3) if sparse else 1)
    dense_count = rows * (rows + 1) // 2 if symmetric else rows * columns
    if len(numbers) != (expected := int(sizes[2]) if sparse else dense_count):
        raise InputError(f"the header announces {expected} entries, but {len(numbers)} follow")
    if sparse:
        values = np.ones(len(numbers), np.uint8) if kind[2] else numbers[:, 2]
        matrix = scatter((rows, columns), numbers[:, 0], numbers[:, 1], values)
        zeros = numbers[values == 0, :2].astype(int)
        if symmetric and (mirrored := matrix[zeros[:, 1] - 1, zeros[:, 0] - 1]).any():
            row, column = zeros[mirrored.argmax()]
            found = f"0 in row {row}, column {column} and 1 in row {column}, column {row}"
            raise InputError(f"the file says it is symmetric, but it has {found}")
    elif symmetric:
        lower = np.zeros((rows, columns))
        lower.T[np.triu_indices(rows)] = numbers[:, 0]
        matrix = binary(lower)
    else:
        matrix = binary(numbers.reshape(columns, rows).T)
    return matrix | matrix.T if symmetric else matrix


def write(matrix: Bits) -> str:
    sizes = f"{matrix.shape[0]} {matrix.shape[1]} {np.count_nonzero(matrix)}"
    lines = [f"%%MatrixMarket matrix coordinate pattern general\n{sizes}\n"]
    for number, row in enumerate(matrix, 1):
        lines.append("".join(f"{number} {j}\n" for j in (np.flatnonzero(row) + 1).tolist()))
    return "".join(lines)


def _numbers(text: str, start: int, width: int) -> Array:
    body = io.BytesIO(text[start:].replace("#", "%").encode("ascii", "replace"))
    try:
        with warnings.catch_warnings(action="ignore"):  # a zero matrix has no lines of entries
            return np.loadtxt(body, [("line", float, (width,))], comments="%", ndmin=1)["line"]
    except ValueError:
        body.seek(0)
    wanted = ("one number", "two numbers", "three numbers")[width - 1]
    for number, line in enumerate(body, text.count("\n", 0, start) + 1):
        cells = line.partition(b"%")[0].split()
        if len(cells) not in (0, width) or not all(map(_NUMBER.fullmatch, cells)):
            raise InputError(f"line {number} must hold {wanted}")
    raise InputError(f"each line must hold {wanted}")
