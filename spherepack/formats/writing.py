"""Write a code in each of the formats that `construct` offers."""

from collections.abc import Callable

from ..codes.linear_code import LinearCode
from ..system.files import dump_document
from . import alist, json_code, matrix_market, npy

# What fits beside "H =" in the 345 pt line of LaTeX's article: as usual, and with thin spaces.
_MOST_SPACED_COLUMNS, MOST_LATEX_COLUMNS = 20, 44


def _lines(code: LinearCode, separator: str, end: str = "\n") -> str:
    rows = (separator.join((row + ord("0")).tobytes().decode()) for row in code.matrix)
    return end.join(rows) + "\n"


def _latex(code: LinearCode) -> str:
    rows = _lines(code, " & ", " \\\\\n")  # in an array, as pmatrix stops at ten columns
    column = "c" if code.length <= _MOST_SPACED_COLUMNS else r"@{\,}c@{}"
    columns = f"*{{{code.length}}}{{{column}}}"
    return f"\\left(\\begin{{array}}{{{columns}}}\n{rows}\\end{{array}}\\right)\n"


WRITERS: dict[str, Callable[[LinearCode], str | bytes]] = {
    "text": lambda code: _lines(code, " "),
    "json": lambda code: dump_document(json_code.to_fields(code)),
    "csv": lambda code: _lines(code, ","),
    "latex": _latex,
    "alist": lambda code: alist.write(code.matrix),
    "mtx": lambda code: matrix_market.write(code.matrix),
    "npy": lambda code: npy.write(code.matrix),
}
