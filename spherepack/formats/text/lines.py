"""Part each line of a text from its remark."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError
from ..entries import not_binary


class Line(NamedTuple):
    number: int
    text: str  # has line breaks in it where a bracket stayed open
    remark: str = ""


_PIECE = re.compile(
    r"""
    # Macaulay2 ends a matrix with its type, and raises the two sizes above it.
    (?P<type> ^[ Z]++ \d+ [ Z]++ \d+ \ *\n \ *o\d+\ :\ Matrix.* (?:\n\ +2\ +2\ *$)? )
    | (?P<text> (?:
        [^\n\#%/()\]}\\]++
        # After a value these are operators, not remarks: % 2, R's %*%, Mathematica's // Transpose.
        | (?:\)|\]\]) (?: \ *%[^%\s]+%
            | \ *(?:%%?|//)\ * (?:\d+\b(?!\ +[\w×]|-by) | [\w.()\[\]]+\ *[@*+]) )+
        | \}\} (?:\ *//\ *[A-Z]\w+ (?=\ *(?:[\[@/;]|\(\*|$)))+
        | ^\#(?=[,;]\ *[A-Za-z])  # a header's name for the row labels
        | [)\]}] | /(?!/|\*[^.]) | \((?!\*\s) | \\\\ | (?<=[A-Ya-z])\\ | \\(?!\ *\n.)
    )*+ ) (?:
        (?P<error> \#N/A | \#[A-Z][A-Z/0]+[!?](?!\ +[A-Za-z]) | \#++(?=[,;]) )  # in a spreadsheet
        | (?P<percentage> (?<=\d)%(?="?[,;\t ]+"?[\d.]+%) )
        | (?P<remark> (?:\#|%|//).* | /\*(?s:.*?)(?:\*/|\Z) | \(\*(?s:.*?)(?:\*\)|\Z) )
        | (?P<continued> \\\ *\n )  # by GAP, even inside a word
        | \n | \Z
    )""",
    re.MULTILINE | re.VERBOSE,
)
_QUOTED_DECIMAL = re.compile(r'(?<=,)"(\d+),(\d+)"|"(\d+),(\d+)"(?=,)')
_BLANKS = str.maketrans(dict.fromkeys('"`\xa0\u202f\u2009\u200b\ufeff', " "))


def lines_of(text: str) -> Iterator[Line]:
    """The lines that hold something. Quotes count as spaces."""
    first = number = 1
    kept = remark = ""
    for piece in _PIECE.finditer(text):
        if piece["error"] or piece["percentage"]:
            raise not_binary(f"a cell in line {number}", piece["error"] or "a percentage")
        kept += piece["text"] or ""
        aside = piece["remark"] or piece["type"] or ""
        remark += aside
        if aside and "\n" not in aside:
            kept += " " * len(aside)
            continue
        number += aside.count("\n") or 1
        if piece["continued"]:
            continue
        if '"' in kept or "`" in kept or not kept.isascii():
            kept = _QUOTED_DECIMAL.sub(r"\1\3.\2\4", kept).translate(_BLANKS)
        if remark or kept.strip():
            yield Line(first, kept.rstrip(" "), remark)
        first, kept, remark = number, "", ""


def refuse_switches(lines: list[Line]) -> None:
    for line in lines:
        if re.fullmatch(r"(?:#\s*if\w* +\w+|%\{)\s*", line.remark):
            raise InputError(f"line {line.number} may switch rows off; keep only those that count")
