"""Matrix Market files.

SciPy's reader is not used: it adds up repeated entries, and importing it takes longer than a
whole `verify` may.
"""

import io
import re
import warnings

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..fast.bits import Bits
from ..system.limits import check_matrix_size
from .entries import binary, scatter
from .source import Source

_BANNER = re.compile(r"%+MatrixMarket\b(.*)", re.IGNORECASE)
_SIZE_LINE = re.compile(r"^[^\S\n]*([^%#\s][^%#\n]*)", re.MULTILINE)
_KINDS = re.compile(
    r"matrix (coordinate|array) (?:(pattern)|real|double|(?:unsigned-)?integer) (general|symmetric)"
)


def recognise(text: str) -> bool:
    return bool(_BANNER.search(text, 0, 4096))


def read(text: str, source: Source) -> Bits:
    banner = _BANNER.search(text)
    assert banner
    if not (kind := _KINDS.fullmatch(described := " ".join(banner[1].lower().split()))):
        raise InputError(f"a Matrix Market file of kind {described!r} is not a binary matrix")
    sparse, symmetric = kind[1] == "coordinate", kind[3] == "symmetric"

    size_line = _SIZE_LINE.search(text, banner.end())
    sizes = size_line[1].split() if size_line else []
    if len(sizes) != 2 + sparse or not all(re.fullmatch("[0-9]{1,30}", size) for size in sizes):
        wanted = "rows, columns and entries" if sparse else "rows and columns"
        raise InputError(f"the line after the Matrix Market banner must count the {wanted}")
    rows, columns = int(sizes[0]), int(sizes[1])
    check_matrix_size(rows, columns)
    if symmetric and rows != columns:
        raise InputError(f"a symmetric matrix must be square, not {rows} x {columns}")

    assert size_line
    source.labels += text[: size_line.start()].split("\n")
    numbers = _numbers(text, size_line.end(), width=(2 if kind[2] else 3) if sparse else 1)
    dense_count = rows * (rows + 1) // 2 if symmetric else rows * columns
    if len(numbers) != (expected := int(sizes[2]) if sparse else dense_count):
        raise InputError(f"the header announces {expected} entries, but {len(numbers)} follow")
    if sparse:
        values = np.ones(len(numbers), np.uint8) if kind[2] else numbers[:, 2]
        matrix = scatter((rows, columns), numbers[:, 0], numbers[:, 1], values)
        if symmetric:
            _refuse_if_asymmetric(matrix, numbers[values == 0, :2].astype(int))
    elif symmetric:
        lower = np.zeros((rows, columns))
        lower.T[np.triu_indices(rows)] = numbers[:, 0]
        matrix = binary(lower)
    else:
        matrix = binary(numbers.reshape(columns, rows).T)
    return matrix | matrix.T if symmetric else matrix


def write(matrix: Bits) -> str:
    lines = [
        "%%MatrixMarket matrix coordinate pattern general\n",
        f"{matrix.shape[0]} {matrix.shape[1]} {np.count_nonzero(matrix)}\n",
    ]
    for number, row in enumerate(matrix, 1):
        lines.append("".join(f"{number} {j}\n" for j in (np.flatnonzero(row) + 1).tolist()))
    return "".join(lines)


def _numbers(text: str, start: int, width: int) -> NDArray[np.float64]:
    body = io.BytesIO(text[start:].replace("#", "%").encode("ascii", "replace"))
    try:
        with warnings.catch_warnings(action="ignore"):  # a zero matrix has no lines of entries
            return np.loadtxt(body, [("line", float, (width,))], comments="%", ndmin=1)["line"]
    except ValueError:
        body.seek(0)
    number = rb"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
    well_formed = re.compile(
        rb"\s*(?:%s(?:\s+%s){%d}\s*)?(?:%%.*)?\s*" % (number, number, width - 1)
    )
    lines = enumerate(body, text.count("\n", 0, start) + 1)
    place = next((f"line {i}" for i, line in lines if not well_formed.fullmatch(line)), "each line")
    raise InputError(
        f"{place} must hold {('one number', 'two numbers', 'three numbers')[width - 1]}"
    )


def _refuse_if_asymmetric(matrix: Bits, zeros: NDArray[np.int_]) -> None:
    if (mirrored := matrix[zeros[:, 1] - 1, zeros[:, 0] - 1]).any():
        row, column = zeros[mirrored.argmax()]
        raise InputError(
            f"the file says it is symmetric, but it has 0 in row {row}, column {column} "
            f"and 1 in row {column}, column {row}"
        )
