"""Write a code in each of the formats that `construct` offers."""

from collections.abc import Callable

from ..codes.linear_code import LinearCode
from ..system.files import dump_document
from . import alist, json_code, matrix_market, npy
from .entries import spell_rows


def _lines(code: LinearCode, separator: str) -> str:
    return "\n".join(spell_rows(code.matrix, separator)) + "\n"


def _latex(code: LinearCode) -> str:
    # pmatrix stops at ten columns.
    rows = " \\\\\n".join(spell_rows(code.matrix, " & "))
    return f"\\left(\\begin{{array}}{{*{{{code.length}}}{{c}}}}\n{rows}\n\\end{{array}}\\right)\n"


WRITERS: dict[str, Callable[[LinearCode], str | bytes]] = {
    "text": lambda code: _lines(code, " "),
    "json": lambda code: dump_document(json_code.to_fields(code)),
    "csv": lambda code: _lines(code, ","),
    "latex": _latex,
    "alist": lambda code: alist.write(code.matrix),
    "mtx": lambda code: matrix_market.write(code.matrix),
    "npy": lambda code: npy.write(code.matrix),
}
