"""Excel workbooks, through openpyxl. A sheet becomes tab-separated text, a row to a line."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from ..errors import InputError
from ..system.files import unpacking
from ..system.limits import check_matrix_size
from .entries import from_extra
from .source import Source

MEMBER = "xl/workbook.xml"

_STRICT = re.compile(rb"purl\.oclc\.org/ooxml/(\w+)/")  # a namespace of Strict Open XML
_HIDDEN = re.compile(rb'<(?:\w+:)?(?:row|col) [^>]*\bhidden="(?:1|true)"')  # <row hidden="1">


def as_text(members: dict[str, bytes], source: Source) -> str:
    openpyxl = from_extra("openpyxl", "a workbook")
    with unpacking("the workbook"):
        data = _transitional(members)
        book = openpyxl.load_workbook(data, read_only=True)
        names = [sheet.title for sheet in book.worksheets if any(map(any, _rows(sheet)))]
        if not names:
            raise InputError("every sheet is empty")
        name = names[source.choose(names, "sheets")]
        # In its read-only mode, openpyxl does not tell what is hidden.
        if _HIDDEN.search(members[book[name]._worksheet_path]):
            source.note("The sheet has hidden rows or columns. They are read like the others.")
        lines = ["\t".join(row) for row in _rows(book[name])]
        if any("\t=" in f"\t{line}" for line in lines):
            results = openpyxl.load_workbook(data, read_only=True, data_only=True)
            lines = list(_with_results(lines, _rows(results[name])))
    return "\n".join(lines)


def _transitional(members: dict[str, bytes]) -> io.BytesIO:
    """Strict Open XML has other names for its namespaces, which openpyxl does not know."""
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, data in members.items():
            archive.writestr(name, _STRICT.sub(rb"schemas.openxmlformats.org/\1/2006/", data))
    return stream


def _rows(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some writers understate them, which would cut the matrix short
    width = 1
    for number, row in enumerate(sheet.iter_rows(), 1):
        check_matrix_size(number, width := max(width, len(row)))
        yield list(map(_spell, row))


def _spell(cell: Any) -> str:
    if (value := cell.value) is None:
        return ""
    if isinstance(value, float) and value.is_integer() and value < 1e15:  # longer ones are rounded
        value = int(value)
    if isinstance(value, int):
        shown = cell.number_format  # 0000 shows the number 110 as the word 0110
        return str(value).zfill(len(shown) if set(shown) == {"0"} else 0)
    return "=" if hasattr(value, "ref") else re.sub(r"\s", " ", str(value))  # an array formula


def _with_results(lines: list[str], results: Iterator[list[str]]) -> Iterator[str]:
    for number, (line, row) in enumerate(zip(lines, results, strict=True), 1):
        for column, (cell, result) in enumerate(zip(line.split("\t"), row, strict=False), 1):
            if cell.startswith("=") and not result:
                lack = f"the formula in row {number}, column {column} has no stored result"
                raise InputError(f"{lack}; open the workbook in a spreadsheet program and save it")
        yield "\t".join(row)
