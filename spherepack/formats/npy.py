"""NumPy's .npy and .npz files, and SciPy's sparse .npz. Pickles are never loaded."""

import io
import math
from tokenize import TokenError
from typing import Any

import numpy as np

from ..errors import InputError
from ..fast.bits import Bits
from ..system.files import unpacking
from ..system.limits import check_matrix_size
from .entries import Array, binary, from_compressed, scatter
from .source import Source

MAGIC = b"\x93NUMPY"


def read(data: bytes) -> Bits:
    return binary(_array(data, is_matrix=True))


def read_archive(members: dict[str, bytes], source: Source) -> Bits:
    arrays = {name.removesuffix(".npy"): data for name, data in members.items()}
    if {"format", "shape", "data"} <= arrays.keys():
        with unpacking("the sparse matrix"):
            return _sparse({name: _array(data) for name, data in arrays.items()})
    names = [name for name, data in arrays.items() if len(_header(data)[0]) == 2] or list(arrays)
    return read(arrays[names[source.choose(names)]])


def write(matrix: Bits) -> bytes:
    stream = io.BytesIO()
    np.save(stream, matrix, allow_pickle=False)
    return stream.getvalue()


def _header(data: bytes) -> tuple[tuple[int, ...], bool, np.dtype[Any], int]:
    stream = io.BytesIO(data)
    try:
        old = np.lib.format.read_magic(stream) == (1, 0)
        header = np.lib.format.read_array_header_1_0 if old else np.lib.format.read_array_header_2_0
        return *header(stream), stream.tell()
    except (ValueError, TypeError, SyntaxError, TokenError) as error:
        raise InputError(f"the .npy header is damaged: {error}") from None


def _array(data: bytes, *, is_matrix: bool = False) -> Array:
    shape, by_columns, dtype, start = _header(data)
    if dtype.kind not in ("biuf" if is_matrix else "biufSU"):
        kind = "pickled objects, which are never loaded" if dtype.hasobject else f"type {dtype}"
        raise InputError(f"the array holds {kind}; save it with dtype=uint8")
    if is_matrix:
        if len(shape) != 2 or min(shape) < 0:
            raise InputError(f"the array has shape {shape}, but a matrix needs two axes")
        check_matrix_size(*shape)
    if (expected := math.prod(shape) * dtype.itemsize) != (found := len(data) - start):
        raise InputError(f"the header announces {expected} bytes of entries, but {found} follow")
    return np.frombuffer(data, dtype, offset=start).reshape(shape, order="F" if by_columns else "C")


def _sparse(parts: dict[str, Array]) -> Bits:
    """What `scipy.sparse.save_npz` writes. SciPy is not needed, and would trust the indices."""
    layout, values = str(parts["format"].astype(str)), parts["data"]
    if parts["shape"].shape != (2,):
        raise InputError(f"the array has {parts['shape'].size} axes, but a matrix needs two")
    rows, columns = parts["shape"].tolist()
    if layout in ("csr", "csc", "bsr"):
        return from_compressed((rows, columns), layout, parts["indptr"], parts["indices"], values)
    if layout == "coo":
        row, column = parts["coords"] if "coords" in parts else (parts["row"], parts["col"])
        return scatter((rows, columns), row + 1, column + 1, values)
    if layout != "dia":
        raise InputError(f"the sparse layout {layout[:20]!r} is unknown; save it as csr")
    diagonal, column = np.nonzero(values[:, :columns])
    row = column - parts["offsets"][diagonal]
    kept = (row >= 0) & (row < rows)  # the rest is padding
    return scatter((rows, columns), row[kept] + 1, column[kept] + 1, values[diagonal, column][kept])
