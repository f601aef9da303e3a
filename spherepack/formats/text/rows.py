"""Turn rows of cells into bits. Tables, LaTeX and literals all end here."""

import re
from decimal import Decimal
from itertools import islice

import numpy as np

from ...errors import InputError
from ...fast.bits import Bits
from ...system.limits import MAX_ENTRIES, MAX_LENGTH, check_matrix_size
from ..entries import not_binary
from ..source import Source
from .lines import Line

# 1, 1.000e+00 or 1,0, perhaps with a type's ending as in 1L and 1.0f.
_NUMBER = re.compile(r"([-+]?[0-9]([.,][0-9]{,40})?([eE][-+]?[0-9]{1,3})?)([LuU]|(?<=\.)0?f)?")
_SPELLED = {
    **dict.fromkeys(["False", "false", "FALSE", ".", "⋅", "·", "0*Z(2)", "0*Z(2)^0"], "0"),
    **dict.fromkeys(["True", "true", "TRUE", "Z(2)", "Z(2)^0"], "1"),
}
_PLAIN = {  # for each separator, a row of single digits
    "": re.compile(r"[01]++"),
    " ": re.compile(r"[01](?>[ \n]++[01])*+"),
    **{mark: re.compile(rf"[01](?> *+{mark}[ \n]*+[01])*+") for mark in ",;&\t"},
}
_BITS = bytes.maketrans(b"01", b"\0\1")
WORD = re.compile(r"[^\s,;']+")
_SUMMARY = "(dense|sparse) matrix over|GF2 vector of length|matrix over GF2>"  # by Sage and GAP
_LEFT_OUT = re.compile(rf"\.\.\.|[…⋯⋮⋱\u2800-\u28ff]|dots|max\.print|{_SUMMARY}")
ONLY_BITS = (
    "Write out each row in bits: integers, hexadecimal, lists of indices and the base matrix of "
    "a quasi-cyclic code are not read"
)


def separator_of(rows: list[Line]) -> str:
    """One separator serves the whole matrix, so that a decimal comma cannot split an entry."""
    if all(row.text.strip().isalnum() and row.text.strip() not in _SPELLED for row in rows):
        return ""
    sample = [row.text[:2000].strip() for row in rows[:3]]
    for separator, sign in (("&", "&"), (";", ";."), (",", r",\s"), ("\t", "\t"), (",", ",")):
        if any(re.search(sign, text) for text in sample):
            return separator
    return " "


def cells_of(text: str, separator: str, most: int = MAX_LENGTH) -> list[str]:
    text = _trimmed(text, separator)
    if not separator:
        return list(text[: most + 1])
    return text.split(None if separator == " " else separator, most + 1) or [""]


def indent_of(text: str, separator: str) -> int:
    """The number of empty cells before the first entry."""
    start = len(text) - len(text.lstrip(" \n" + separator))
    return 0 if separator in ("", " ") else text.count(separator, 0, start)


def bits_of(row: Line, separator: str, above: int, width: int = 0) -> bytes:
    """The line holds the row below `above` others, or several rows if they are `width` long."""
    text = _trimmed(row.text, separator)
    if _is_evenly_spaced(text, separator) or _PLAIN[separator].fullmatch(text):
        return text.encode().translate(_BITS, b" \n\t,;&")
    most = MAX_ENTRIES if width else MAX_LENGTH
    if len(cells := cells_of(text, separator, most)) > most:
        raise InputError(f"line {row.number} is past the limit of {most:,} entries")
    digits = {cell: _digit(cell.strip()) for cell in set(cells)}
    if "" in digits.values():
        refuse_if_left_out(row)
        index, cell = next((i, cell.strip()) for i, cell in enumerate(cells) if not digits[cell])
        down, across = divmod(index, width or most)
        place = f"line {row.number}: row {above + down + 1}, column {across + 1}"
        raise InputError(f"{not_binary(place, cell)}. {ONLY_BITS}" if cell else f"{place} is empty")
    return "".join(map(digits.__getitem__, cells)).encode().translate(_BITS)


def matrix_of(rows: list[Line], source: Source, separator: str | None = None) -> Bits:
    if not rows:
        raise InputError("found no rows of zeros and ones")
    separator = separator_of(rows) if separator is None else separator
    entries, width, indent = bytearray(), 0, indent_of(rows[0].text, separator)
    for number, row in enumerate(rows, 1):
        bits = bits_of(row, separator, number - 1)
        if not width:
            check_matrix_size(len(rows), width := len(bits))
            entries = bytearray(len(rows) * width)
        place = f"line {row.number}: row {number}"
        if len(bits) != width:
            raise InputError(f"{place} has {len(bits)} entries, but row 1 has {width}")
        if indent_of(row.text, separator) != indent:
            raise InputError(f"{place} and row 1 begin in different columns: an entry is missing")
        entries[(number - 1) * width : number * width] = bits
    source.lines = [row.number for row in rows]
    return np.frombuffer(entries, np.uint8).reshape(len(rows), width)


def split_rows(run: Line) -> list[Line]:
    """As in MATLAB, a semicolon or a line break ends a row, and dots may follow the semicolon."""
    if re.search(r";;\s*[01]", run.text):
        raise InputError("Julia's ;; ends a column; print the matrix, or end rows with one ;")
    run = run._replace(text=re.sub(r"; *\.\.\. *\n", "\n", run.text))
    return [row for row in pieces(run, r"[^;\n]+") if row.text.strip(" \t,")]


def pieces(run: Line, pattern: str | re.Pattern[str]) -> list[Line]:
    """Each match with the number of its line."""
    found, number, place = [], run.number, 0
    for piece in re.finditer(pattern, run.text):
        number, place = number + run.text.count("\n", place, piece.start()), piece.end()
        found.append(Line(number, piece[0]))
    return found


def words_in(rows: list[Line]) -> list[Line]:
    """Each cell as a row, if the first line begins with strings of bits of one length."""
    first = [word[0] for word in islice(WORD.finditer(rows[0].text), 3)]
    if len({*map(len, first)}) != 1 or len(first[0]) < 2 or "".join(first).strip("01"):
        return []
    return [word for row in rows for word in pieces(row, WORD)]


def refuse_if_left_out(line: Line) -> None:
    if mark := _LEFT_OUT.search(line.text):
        number = line.number + line.text.count("\n", 0, mark.start())
        raise InputError(
            f"the entries were left out (line {number} has {mark[0]!r}). Print the whole matrix: "
            "print(H.tolist()) in NumPy or SymPy, print(H.str()) in Sage, Display(H) in GAP, "
            "mat2str(H) in Octave or MATLAB, show(Matrix(H)) in Julia"
        )


def _is_evenly_spaced(text: str, separator: str) -> bool:
    """True of `1 1 0` and `1, 1, 0`, as tools write long rows. This is quicker than a pattern."""
    gap = f"{separator} " if text[2:3] == " " else separator
    digits = text[:: len(gap) + 1]
    gaps = len(digits) - 1
    if not separator or len(text) != len(digits) + gaps * len(gap):
        return False
    return text.count(gap) == gaps and not digits.encode().translate(None, b"01")


def _trimmed(text: str, separator: str) -> str:
    return text.replace("|", " ").rstrip(" \t\n;" + separator).lstrip(" \t\n" + separator)


def _digit(cell: str) -> str:
    number = _NUMBER.fullmatch(cell)
    if number and (value := Decimal(number[1].replace(",", "."))) in (0, 1):
        return str(int(value))
    return _SPELLED.get(cell.replace(" ", ""), "")
