"""Recognise a file's format by its content, and read the code in it."""

import logging
import os
import re
from pathlib import PurePath

import numpy as np

from ..codes.cover import Cover
from ..codes.linear_code import LinearCode
from ..codes.word_code import WordCode
from ..errors import InputError
from ..fast.bits import Bits
from ..numbering import cover_from_paper
from ..system import files
from ..system.limits import MAX_WORDS, whole_number
from . import alist, json_code, matlab, matrix_market, npy, printed, sheets, titles
from .source import KINDS, Kind, Source


def read_code(
    path: str | os.PathLike[str],
    *,
    cover: Cover | None = None,
    transpose: bool = False,
    kind: Kind | None = None,
    matrix: str | int | None = None,
) -> LinearCode | WordCode:
    """Read a code in any supported format.

    `kind` is "check", "generator" or "codewords". Without it the file decides, and one that does
    not say holds a parity-check matrix. `matrix` chooses among several, by name or from 1 up.
    The cover is the one given, or else the one in the file, or else Hamming's. Each choice
    made in reading, such as a skipped line, is logged as a warning.
    """
    if kind not in (None, *KINDS):
        raise InputError(f"the kind must be one of {', '.join(KINDS)}, not {kind!r}")
    source = Source(
        logging.getLogger("spherepack").warning, None if matrix is None else str(matrix)
    )
    rows = read_rows(path, source, kind=kind, transpose=transpose)
    with files.naming(path):
        if cover is None and source.subsets is not None:
            cover = cover_from_paper(rows.shape[1], source.subsets)
        return build_code(rows, cover, source)


def read_rows(
    path: str | os.PathLike[str], source: Source, *, kind: Kind | None, transpose: bool
) -> Bits:
    name = PurePath(os.fspath(path).removesuffix(".gz"))
    with files.naming(path):
        content = _unpack(files.gunzip(files.read_bytes(path)), name, source)
        rows = _read_text(content, name, source) if isinstance(content, str) else content
        if source.wanted not in (None, "1"):
            raise InputError(f"it holds one matrix, which is not named {source.wanted!r}")
        if not rows.size:
            raise InputError("the matrix has no entries")
        titles.refuse_other_fields(source)
        titles.compare_size(source, rows.shape)
        titles.settle_kind(source, kind, name)
        if transpose:
            rows = rows.T
            source.note(f"Transposed to {rows.shape[0]} rows and {rows.shape[1]} columns.")
        if source.kind == "codewords":
            _refuse_repeats(rows, "columns" if transpose else "rows", source)
    source.shape = rows.shape
    return rows


def build_code(rows: Bits, cover: Cover | None, source: Source) -> LinearCode | WordCode:
    code: LinearCode | WordCode
    if source.kind == "codewords":
        code = WordCode(rows, cover)
    else:
        is_check = source.kind == "check"
        code = LinearCode(rows, cover) if is_check else LinearCode.from_generator(rows, cover)
        if is_check and 1 < len(rows) <= code.length and not rows[0].any():
            source.note("The first row is zero. For a list of words, use --kind codewords.")
        if len(rows) > code.length:
            if code.dimension == (0 if is_check else code.length):
                source.note(
                    "The matrix is tall and has full column rank, so the code is trivial. "
                    "--transpose swaps its rows and columns."
                )
            source.note(
                "There are more rows than columns. For a list of words, use --kind codewords."
            )
    titles.compare_parameters(source, code)
    return code


def _unpack(data: bytes, name: PurePath, source: Source) -> Bits | str:
    if data.startswith(npy.MAGIC):
        return npy.read(data)
    # Version 4 has no signature, and a title may begin with "MATLAB" too.
    if (data.startswith(matlab.MAGIC) and b"\0" in data[:128]) or (
        name.suffix == ".mat" and b"\0\0" in data[:4]
    ):
        return matlab.read(data, source)
    if not data.startswith(files.ZIP_MAGIC):
        return files.decode(data)
    members = files.unzip(data)
    if sheets.MEMBER in members:
        del members
        return sheets.as_text(data, source)
    if members and all(member.startswith(npy.MAGIC) for member in members.values()):
        return npy.read_archive(members, source)
    raise InputError("this archive is neither .npz nor .xlsx; unpack it, or save a sheet as CSV")


def _read_text(text: str, name: PurePath, source: Source) -> Bits:
    if json_code.recognise(text):
        return json_code.read(text, source)
    if matrix_market.recognise(text):
        return matrix_market.read(text, source)
    try:
        if alist.recognise(text) or name.suffix == ".alist":
            return alist.read(text, source)
        return printed.read(text, source)
    except InputError as error:
        numbers = set(re.findall(r"-?[\d.]+", re.sub(r"[#%A-Za-z].*", "", text[:4096])))
        shifts = numbers - {"-1"}
        if name.suffix == ".qc" or (
            "-1" in numbers and shifts - {"1"} and all(map(str.isdigit, shifts))
        ):
            raise InputError(
                f"{error}. This looks like the base matrix of a quasi-cyclic code, with shifts for "
                "entries; expand it to zeros and ones first"
            ) from None
        raise


def _refuse_repeats(words: Bits, unit: str, source: Source) -> None:
    whole_number("the number of words", len(words), most=MAX_WORDS)
    seen: dict[bytes, int] = {}
    for second, word in enumerate(np.packbits(words, axis=1)):
        if (first := seen.setdefault(word.tobytes(), second)) != second:
            places = f"{unit} {first + 1} and {second + 1}"
            if unit == "rows" and source.lines and source.lines[first] != source.lines[second]:
                places = f"lines {source.lines[first]} and {source.lines[second]}"
            raise InputError(f"{places} hold the same word; a code lists each word once")
