"""Recognise a file's format by its content, and read the code in it."""

import logging
import os
from pathlib import PurePath

import numpy as np

from ..codes.cover import Cover
from ..codes.linear_code import LinearCode
from ..codes.word_code import WordCode
from ..errors import InputError
from ..fast.bits import Bits
from ..numbering import cover_from_paper
from ..system import files
from ..system.limits import MAX_WORDS, check_matrix_size, whole_number
from . import alist, json_code, kinds, matlab, matrix_market, npy, sheets, stated, text
from .source import KINDS, SIDES, Kind, Side, Source, shortened


def read_code(
    path: str | os.PathLike[str],
    *,
    cover: Cover | None = None,
    transpose: bool = False,
    kind: Kind | None = None,
    matrix: str | int | None = None,
    identity: Side | None = None,
    strict: bool = False,
) -> LinearCode | WordCode:
    """The code whose parity checks, generators or codewords are the rows of a file.

    The file's content decides its format, and `-` is standard input. `kind` says what the rows are:
    "check", "generator" or "codewords". Without it the file decides, and a warning says so where
    that is a guess. `matrix` chooses among several matrices, by name or by number from 1 up.
    `transpose` swaps rows and columns. With `identity`, "left" or "right", the rows are then the
    part of G or H beside an identity block, which stands on that side. The cover is the one given,
    or else the one in the file, or else Hamming's.

    The matrix is read as written, over GF(2). Each choice made in reading, such as a skipped line,
    is a warning of the logger "spherepack". A file that cannot be read raises `InputError`. With
    `strict`, so does one whose kind is a guess, or that has a line which is neither read, nor a
    comment, nor blank.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "hamming.txt")
    ...     _ = path.write_text("0001111\\n0110011\\n1010101\\n")
    ...     hamming = read_code(path, kind="check")
    ...     simplex = read_code(path, kind="generator")
    >>> hamming.dimension, hamming.is_perfect()
    (4, True)
    >>> simplex.dimension, simplex.is_perfect()
    (3, False)
    """
    if kind not in (None, *KINDS):
        raise InputError(f"the kind must be one of {', '.join(KINDS)}, not {kind!r}")
    if identity not in (None, *SIDES):
        raise InputError(f"identity must be {' or '.join(SIDES)}, not {identity!r}")
    wanted = None if matrix is None else str(matrix)
    source = Source(logging.getLogger("spherepack").warning, wanted, identity=identity)
    rows = read_rows(path, source, kind=kind, transpose=transpose, strict=strict)
    for quote in source.quotes():
        source.tell(quote)
    with files.naming(path):
        if cover is None and source.subsets is not None:
            cover = cover_from_paper(rows.shape[1], source.subsets)
        return build_code(rows, cover, source)


def read_rows(
    path: str | os.PathLike[str],
    source: Source,
    *,
    kind: Kind | None,
    transpose: bool,
    strict: bool = False,
) -> Bits:
    name = PurePath(os.fspath(path).removesuffix(".gz"))
    source.given, source.is_transposed = kind, transpose
    source.has_last_word = bool(source.wanted or source.identity)
    with files.naming(path):
        content = _unpack(files.gunzip(files.read_bytes(path)), name, source)
        rows = _read_text(content, name, source) if isinstance(content, str) else content
        if source.wanted not in (None, "1"):
            raise InputError(f"it holds one matrix, which is not named {source.wanted!r}")
        if not rows.size:
            raise InputError("the matrix has no entries")
        stated.compare_size(source, rows.shape)
        if transpose:
            rows = rows.T
            source.note(f"Transposed to {rows.shape[0]} rows and {rows.shape[1]} columns.")
        if source.identity:
            rows = _with_identity(rows, source)
        source.reading = kinds.settle(source, rows, name)
        if source.kind == "codewords":
            if source.identity:
                fault = "--identity is for a part of G or H, but the rows are read as codewords"
                raise InputError(f"{fault}; use --kind generator or --kind check")
            _refuse_repeats(rows, "columns" if transpose else "rows", source)
        if strict:
            _refuse_doubts(source)
    source.shape = rows.shape
    return rows


def build_code(rows: Bits, cover: Cover | None, source: Source) -> LinearCode | WordCode:
    if source.kind == "codewords":
        kinds.explain(source, None)
        stated.compare_parameters(source, words := WordCode(rows, cover))
        return words
    is_check, advice = source.kind == "check", "For a list of words, use --kind codewords."
    code = LinearCode(rows, cover) if is_check else LinearCode.from_generator(rows, cover)
    kinds.explain(source, None if source.reading.is_certain else code.rank)
    if len(rows) > code.length:
        if code.dimension == (0 if is_check else code.length):
            tall = "The matrix is tall and has full column rank, so the code is trivial."
            source.note(f"{tall} --transpose swaps its rows and columns.")
        source.note(f"There are more rows than columns. {advice}")
    elif is_check and len(rows) > 1 and not rows[0].any():
        source.note(f"The first row is zero. {advice}")
    stated.compare_parameters(source, code)
    return code


def _unpack(data: bytes, name: PurePath, source: Source) -> Bits | str:
    if data.startswith(npy.MAGIC):
        return npy.read(data)
    # Version 4 has no signature, and a title may begin with "MATLAB" too.
    is_version_4 = name.suffix == ".mat" and b"\0\0" in data[:4]
    if is_version_4 or (data.startswith(matlab.MAGIC) and b"\0" in data[:128]):
        return matlab.read(data, source)
    if not data.startswith(files.ZIP_MAGIC):
        return files.decode(data)
    members = files.unzip(data)
    if sheets.MEMBER in members:
        return sheets.as_text(members, source)
    if members and all(member.startswith(npy.MAGIC) for member in members.values()):
        return npy.read_archive(members, source)
    raise InputError("this archive is neither .npz nor .xlsx; unpack it, or save a sheet as CSV")


def _read_text(content: str, name: PurePath, source: Source) -> Bits:
    source.mentions_generator = kinds.mentions("generator", content)
    if json_code.recognise(content):
        return json_code.read(content, source)
    if banner := matrix_market.BANNER.search(content, 0, 4096):
        return matrix_market.read(banner, source)
    if alist.recognise(content) or name.suffix == ".alist":
        return alist.read(content, source)
    return text.read(content, source)


def _with_identity(rows: Bits, source: Source) -> Bits:
    height, width = len(rows), sum(rows.shape)
    check_matrix_size(height, width)
    source.note(
        f"Put an identity block on the {source.identity}, which makes {height} rows and "
        f"{width} columns."
    )
    block = np.eye(height, dtype=np.uint8)
    return np.hstack([block, rows] if source.identity == "left" else [rows, block])


def _refuse_doubts(source: Source) -> None:
    doubts = []
    if not source.reading.is_certain:
        doubts.append("the file does not say for certain what its rows are, so give --kind")
    if source.skipped:
        first, *others = sorted(source.skipped)
        more = f", nor {len(others)} more" if others else ""
        doubt = f"line {first.line} was not read ({shortened(first.text)!r}){more}"
        doubts.append(f"{doubt}; remove what is no part of the matrix, or make it a comment")
    if doubts:
        raise InputError(f"--strict refuses it: {'; and '.join(doubts)}")


def _refuse_repeats(words: Bits, unit: str, source: Source) -> None:
    whole_number("the number of words", len(words), most=MAX_WORDS)
    seen: dict[bytes, int] = {}
    for second, word in enumerate(np.packbits(words, axis=1)):
        if (first := seen.setdefault(word.tobytes(), second)) != second:
            places = f"{unit} {first + 1} and {second + 1}"
            if unit == "rows" and source.lines and source.lines[first] != source.lines[second]:
                places = f"lines {source.lines[first]} and {source.lines[second]}"
            raise InputError(f"{places} hold the same word; a code lists each word once")
