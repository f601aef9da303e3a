"""MATLAB's binary files, through SciPy."""

import io
import struct
import zlib
from collections.abc import Iterator

from ..errors import InputError
from ..fast.bits import Bits
from ..system.files import check_unpacked, unpacking
from ..system.limits import MAX_FILE_BYTES, check_matrix_size
from .entries import binary, from_compressed, from_extra
from .source import Source

MAGIC = b"MATLAB "

_HEADER_BYTES = 128
_COMPRESSED = 15
_OPAQUE = 17  # the class of strings, tables and other objects, on which `whosmat` fails
_PLAIN_TYPES = {1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 16}  # numbers, and UTF-8 for a name
_NUMERIC = ("double", "single", "logical", "sparse", "int", "uint")


def read(data: bytes, source: Source) -> Bits:
    if data.startswith(MAGIC + b"7.3") or data[124:_HEADER_BYTES] == b"\0\2IM":
        raise InputError("this is a MAT-file of version 7.3; save it again with the option -v7")
    scipy_io = from_extra("scipy.io", "a MAT-file")
    with unpacking("the MAT-file"):
        header, elements = data[:_HEADER_BYTES], []
        tag = struct.Struct("<II" if header.endswith(b"IM") else ">II")  # a type and a size
        if data.startswith(MAGIC):
            elements = list(_variables(data, tag))
            data = b"".join([header, *elements])
        variables = scipy_io.whosmat(io.BytesIO(data))
        shapes = {
            name: shape
            for name, shape, kind in variables
            if kind.startswith(_NUMERIC) and len(shape) == 2 and shape[0] * shape[1] > 1
            if name != "__function_workspace__"  # where MATLAB keeps the insides of its objects
        }
        if not shapes:
            held = ", ".join(f"{name[:40]} ({kind})" for name, _, kind in variables[:20])
            raise InputError(f"it holds no numeric matrix, only {held or 'objects or a header'}")
        name = list(shapes)[source.choose(list(shapes))]
        check_matrix_size(*shapes[name])
        if elements:
            data = header + _checked(elements[[v[0] for v in variables].index(name)], tag)
        matrix = scipy_io.loadmat(io.BytesIO(data), variable_names=[name])[name]
        if not hasattr(matrix, "tocsc"):
            return binary(matrix)
        sparse = matrix.tocsc()
        return from_compressed(sparse.shape, "csc", sparse.indptr, sparse.indices, sparse.data)


def _variables(data: bytes, tag: struct.Struct) -> Iterator[bytes]:
    """Each variable with its tag. They are unpacked here, as SciPy would know no limit."""
    place, total = _HEADER_BYTES, 0
    while place < len(data):
        kind, size = tag.unpack_from(data, place)
        start, place = place, place + tag.size + size
        if place > len(data):
            raise InputError("the MAT-file is cut short")
        element = data[start:place]
        if kind == _COMPRESSED:
            element = zlib.decompressobj().decompress(element[8:], MAX_FILE_BYTES + 1 - total)
        check_unpacked(total := total + len(element))
        if tag.unpack_from(element, 16)[0] & 0xFF != _OPAQUE:
            yield element


def _checked(element: bytes, tag: struct.Struct) -> bytes:
    """SciPy crashes on a numeric variable that has a part of an unknown type."""
    place = tag.size
    while place < len(element):
        kind, size = tag.unpack_from(element, place)
        if kind >> 16:  # up to four bytes of data share the tag
            kind, size = kind & 0xFFFF, 0
        if kind not in _PLAIN_TYPES or place + tag.size + size > len(element):
            raise InputError("the MAT-file is damaged: a part of the matrix has a bad type or size")
        place += tag.size + size + -size % 8
    return element
