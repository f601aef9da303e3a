"""One reader for matrices as tools print them and as people type them. Nothing is evaluated."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..fast.bits import Bits
from ..system.limits import MAX_ENTRIES, MAX_LENGTH, check_matrix_size
from . import headers, sections
from .decoration import strip
from .entries import not_binary
from .layout import Line, blocks_of
from .source import Source

_NUMBER = re.compile(r"[-+]?[0-9](?:[.,][0-9]{0,40})?(?:[eE][-+]?[0-9]{1,3})?")


class _Row(NamedTuple):
    line: int
    indent: int  # empty cells before the first entry
    cells: list[str]


def read(text: str, source: Source) -> Bits:
    _refuse_if_plainly_too_large(text)
    body, header, sizes = strip(text := sections.pick(text, source), source)
    is_table = not re.match(r"\s*[\[({]", body) and any(sign in body for sign in ",;\t")
    blocks = [_read_block(lines, header, source, is_table) for lines in blocks_of(body)]
    if len(heights := [len(block) for block in blocks]) != heights.count(heights[0]):
        raise InputError(f"the blocks of columns differ in their numbers of rows: {heights}")
    check_matrix_size(heights[0], sum(block.shape[1] for block in blocks))
    if len(blocks) == 1:
        sections.look_between_rows(text, source)
    matrix = np.hstack(blocks)
    shape = " x ".join(map(str, matrix.shape))
    for size in sizes:
        if any(said not in (None, found) for said, found in zip(size, matrix.shape, strict=True)):
            said = " x ".join("?" if number is None else str(number) for number in size)
            raise InputError(f"the file gives the size {said}, but the rows make {shape}")
    return matrix


def _refuse_if_plainly_too_large(text: str) -> None:
    if text.count("\n") > MAX_LENGTH:
        raise InputError(f"the text is past the limit of {MAX_LENGTH:,} lines")
    in_a_header = 7 * MAX_LENGTH
    one_digit_each = not any(sign in text for sign in (".0", ",00", "0,0;", "Z"))
    if one_digit_each and text.count("0") + text.count("1") > MAX_ENTRIES + in_a_header:
        raise InputError(f"the matrix is past the limit of {MAX_ENTRIES:,} entries")


def _read_block(lines: list[Line], header: str, source: Source, is_table: bool) -> Bits:
    if not lines:
        raise InputError("found no rows of zeros and ones")
    separator = _separator(lines)
    top = _cells(lines[0], separator)
    bare = all(re.fullmatch(r"\s*[0-9A-Za-z]+\s*", line.text) for line in lines)
    width = len(lines[0].text.strip()) if bare else len(top.cells)

    def first_column() -> Iterator[str]:
        return (_cells(line, separator).cells[0].strip() for line in lines)

    labelled = not (bare or top.indent) and headers.names_row_labels(
        header, separator, width, first_column
    )
    if len(lines) == 1 and not bare and len(header.split(separator)) == width - 1 > 1:
        source.note("The header is one name short, so the first entry could be a row's label.")
    if not labelled:
        headers.refuse_if_a_row(header, separator, width, lines[0])
    headers.refuse_if_a_column_is_blank(header, separator, width, lines[0])
    if len(lines) > 1 and headers.counts_past_1(top.cells):
        source.skip(top.line, lines[0].text, "the numbers of the columns")
        lines = lines[1:]
        width = len(_cells(lines[0], separator).cells)
        labelled = width == len(top.cells) + 1
        if not labelled and width != len(top.cells):
            raise InputError(
                f"line {top.line} numbers {len(top.cells)} columns, but {width} follow"
            )

    rows = (
        _Row(line.number, 0, list(line.text.strip()[: MAX_LENGTH + 1]))
        if bare
        else _cells(line, separator)
        for line in lines
    )
    if labelled:
        if len(set(first_column())) < len(lines):
            raise InputError("the header has no name for column 1, but its values are not labels")
        source.note("Skipped the first column, which labels the rows.")
        rows = (row._replace(cells=row.cells[1:]) for row in rows)
    elif is_table and not header and len(lines) == 2 and list(first_column()) == ["0", "1"]:
        source.note(
            "Read the first column as entries, but 0, 1 could be row labels. If so, remove them."
        )
    source.lines = [line.number for line in lines]
    return np.array(list(_entries(rows, len(lines))), np.uint8)


def _separator(lines: list[Line]) -> str | None:
    """One separator serves the whole matrix, so that a decimal comma cannot split an entry."""
    sample = [line.text[:2000].strip() for line in lines[:3]]
    for separator, sign in (("&", "&"), (";", ";."), (",", r",\s"), ("\t", "\t"), (",", ",")):
        if any(re.search(sign, text) for text in sample):
            return separator
    return None


def _cells(line: Line, separator: str | None) -> _Row:
    text = line.text.rstrip(" \t\n;" + (separator or ""))
    entries = text.lstrip(" \n" + (separator or ""))
    indent = text.count(separator, 0, len(text) - len(entries)) if separator else 0
    return _Row(line.number, indent, entries.split(separator, MAX_LENGTH + 1) or [""])


def _entries(rows: Iterator[_Row], count: int) -> Iterator[Bits]:
    first = None
    for number, row in enumerate(rows, 1):
        first = first or row
        if len(row.cells) > MAX_LENGTH:
            raise InputError(f"line {row.line} is past the limit of {MAX_LENGTH:,} columns")
        check_matrix_size(count, len(row.cells))
        place = f"line {row.line}: row {number}"
        values = {cell: _value(cell.strip()) for cell in set(row.cells)}
        if None in values.values():
            column, cell = next((i, c) for i, c in enumerate(row.cells, 1) if values[c] is None)
            if not cell.strip():
                raise InputError(f"{place}, column {column} is empty")
            raise not_binary(f"{place}, column {column}", cell.strip())
        if len(row.cells) != len(first.cells):
            raise InputError(
                f"{place} has {len(row.cells)} entries, but row 1 has {len(first.cells)}"
            )
        if row.indent != first.indent:
            raise InputError(f"{place} and row 1 begin in different columns: an entry is missing")
        yield np.fromiter(map(values.__getitem__, row.cells), np.uint8, len(row.cells))


def _value(cell: str) -> int | None:
    if cell == ".":  # GAP's zero
        return 0
    if _NUMBER.fullmatch(cell) and (value := Decimal(cell.replace(",", "."))) in (0, 1):
        return int(value)
    return None
