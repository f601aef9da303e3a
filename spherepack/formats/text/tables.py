"""A matrix with a row to a line: CSV, bare digits, or a tool's display of it."""

import re
from itertools import pairwise

import numpy as np

from ...errors import InputError
from ...fast.bits import Bits
from ...system.limits import check_matrix_size
from ..source import Source
from .hints import lists_words
from .lines import Line
from .rows import (
    cells_of,
    indent_of,
    matrix_of,
    refuse_if_left_out,
    separator_of,
    split_rows,
    words_in,
)
from .titles import DATE, HEADING

_R_LABEL = re.compile(r" *\[(\d{1,9}),\](?= )")  # [1,]
_WRAPPED_BY_SYMPY = re.compile(r" *\[ *[01][01 ]*+(?:>\n|\n+ *\[)")  # [1 1 0 >
DRAWN = (HEADING, _R_LABEL, _WRAPPED_BY_SYMPY)  # whose brackets only label or frame a table
_LEFT, _RIGHT = "[({⎡⎢⎣⎛⎜⎝", "])}⎤⎥⎦⎞⎟⎠"
_LABEL_NAMES = ("", "#", "row", "index", "id", "unnamed: 0")
_CELL = re.compile(r"(?i)[01]([.,]0*)?|true|false|nan|n/a|null|none")  # which no header has
_SMUDGED = re.compile(r"[01OoIl]{3,}|\S*[01]\S*[01]\S*")  # OlO, or x1x0x
_LAST_BITS = re.compile(r"(?<![^\s:,;\[])[01][01\s,;\]]*$")  # the end of `It is 0 1 1`


def read(body: list[Line], header: str, source: Source) -> Bits:
    if label := _R_LABEL.match(body[-1].text):
        source.sizes.append((int(label[1]), None))
        body = [row._replace(text=_R_LABEL.sub("", row.text, count=1)) for row in body]
    if HEADING.fullmatch(body[0].text):
        panels = _under_headings(body, source)
    else:
        parts = _unframed(body) if body[0].text.lstrip().startswith(tuple(_LEFT)) else [body]
        panels = [_read_panel(rows, header, source) for rows in parts]
        _note_if_maybe_several(body, source)
    if len(set(heights := [len(panel) for panel in panels])) > 1:
        raise InputError(f"the blocks of columns differ in their numbers of rows: {heights}")
    check_matrix_size(heights[0], sum(panel.shape[1] for panel in panels))
    return np.hstack(panels) if len(panels) > 1 else panels[0]


def _under_headings(body: list[Line], source: Source) -> list[Bits]:
    headings = {i: found for i, row in enumerate(body) if (found := HEADING.fullmatch(row.text))}
    panels, last = [], 0
    for start, end in pairwise([*headings, len(body)]):
        panels.append(matrix_of(body[start + 1 : end], source, " "))
        first, last, heading = last + 1, last + panels[-1].shape[1], headings[start]
        if (int(heading[1]), int(heading[2] or heading[1])) != (first, last):
            raise InputError(f"line {body[start].number} stands above columns {first} to {last}")
    return panels


def _unframed(body: list[Line]) -> list[list[Line]]:
    """The rows of each panel. SymPy opens the frame in the first one and closes it in the last."""
    if len(body) == 1:
        body = [Line(*line) for line in enumerate(body[0].text.split("\n"), body[0].number)]
    rows = [Line(n, text.strip(" \t,;↪>").replace("].", "]")) for n, text, _ in body]
    rows = [row for row in rows if row.text.strip(_LEFT + _RIGHT + " \t↪>")]
    height = sum(row.text[0] in _LEFT for row in rows)
    closed = [row.text[-1] in _RIGHT for row in rows]
    is_whole = height and (rows[0].text[0] in "⎡⎛") == (rows[-1].text[-1] in "⎦⎠")
    if not is_whole or any(closed[:-height]) or not all(closed[-height:]):
        raise InputError(f"line {body[-1].number}: the brackets do not match, or it is cut short")
    rows = [Line(n, text.lstrip(_LEFT).rstrip(_RIGHT).strip()) for n, text, _ in rows]
    return [rows[start : start + height] for start in range(0, len(rows), height)]


def _read_panel(rows: list[Line], header: str, source: Source) -> Bits:
    if len(rows) == 1 and re.search(r"[01][\s,]*[01].*;", rows[0].text[:2000]):
        rows = split_rows(rows[0])  # in a longer table, semicolons separate cells
    elif len(words := words_in(rows)) > len(rows):
        if not lists_words(source):
            advice = "If each is a codeword, use --kind codewords; if they make one row, join them"
            raise InputError(f"line {rows[0].number} has several strings of bits. {advice}")
        source.note("Read each string of bits as a word, though some share a line.")
        rows = words
    rows, separator = list(rows), separator_of(rows)
    if _has_labels(rows, header, separator, source):
        if len(set(_first_column(rows, separator))) < len(rows):
            raise InputError("the header has no name for column 1, but its values are not labels")
        source.note("Skipped the first column, which labels the rows.")
        rows = [Line(n, separator.join(cells_of(text, separator)[1:])) for n, text, _ in rows]
    return matrix_of(rows, source, separator)


def _has_labels(rows: list[Line], header: str, separator: str, source: Source) -> bool:
    """Whether column 1 labels the rows. A first row that numbers the columns is taken off."""
    width = len(top := cells_of(rows[0].text, separator))
    if len(rows) > 1 and _counts_past_1(top):
        source.skip(rows[0].number, rows[0].text)
        number, following = rows.pop(0).number, len(cells_of(rows[0].text, separator))
        if following not in (width, width + 1):
            raise InputError(f"line {number} numbers {width} columns, but {following} follow")
        return following > width
    has_empty_corner = re.match(r"\s*\|\s*\|", header)  # as Markdown writes it
    header = header.replace("|", " ")
    names = [name.strip() for name in header.split(None if separator in ("", " ") else separator)]
    all_names, names = names, _without_padding(names, rows[0].text, separator)
    if has_empty_corner and len(names) == width - 1:
        names.insert(0, "")
    if separator and not indent_of(rows[0].text, separator):
        if len(names) == width > 1 and all(names[1:]) and names[0].lower() in _LABEL_NAMES:
            return True
        is_pair = len(rows) == 2 and _first_column(rows, separator) == ["0", "1"]
        # pandas and R print no name above the labels. A title may have that many words by chance.
        if len(names) == width - 1 > 0:
            if is_pair and header.startswith("  "):
                raise InputError("cannot tell whether column 1 labels the rows; remove the header")
            if _counts_past_1(_first_column(rows, separator)):
                return True
            if len(rows) == 1 < len(names):
                source.note("The header is one name short: the first entry could be a row's label.")
        elif is_pair and not header and separator != " ":
            source.note("Read the first column as entries, but 0, 1 could be row labels.")
    refuse_if_a_row(header, names, width, rows[0].number)
    is_named = separator.strip(" ") and len(names) > width and all(names[: width + 1])
    if is_named and rows[0].text.count(separator) + 1 == len(all_names):
        lack = f"line {rows[0].number} has no entry there"
        raise InputError(f"the header names a column {names[width][:40]!r}, but {lack}")
    return False


def _without_padding(names: list[str], row: str, separator: str) -> list[str]:
    """Where the rows end in empty cells, so may the header."""
    end = len(names)
    for _ in range(indent_of(row[::-1], separator)):
        if end > 1 and not names[end - 1]:
            end -= 1
    return names[:end]


def refuse_if_a_row(header: str, names: list[str], width: int, number: int) -> None:
    """Skipping a row as a title would give a verdict on another matrix."""
    last_bits = _LAST_BITS.search(header[-2000:])
    damaged = len(names) == width and any(map(_CELL.fullmatch, names))
    if width > 1 and (damaged or (last_bits and len(re.findall("[01]", last_bits[0])) == width)):
        doubt = "looks like a row with entries that are not 0 or 1; put # before a title"
        raise InputError(f"the line {header.strip()[:40]!r} above line {number} {doubt}")


def refuse_if_a_last_row(line: Line, width: int) -> None:
    """Below a table, a line that is no assignment and no call may be a damaged row."""
    text = line.text.strip()[:2000]
    if re.search(r"=|<-|\w[(\[]", text) or text.rstrip(";") in ("true", "false"):
        return
    refuse_if_left_out(line)
    if _resembles_a_row(text, width):
        fault = f"the matrix has text after it: {text[:40]!r}, which could be a damaged row"
        raise InputError(f"line {line.number}: {fault}. Put # before a remark")


def _resembles_a_row(text: str, width: int) -> bool:
    """Whether it has only entries, half as many as a row, or a row's cells and is no sentence."""
    cells = re.findall(r"[^\s,;|]+", DATE.sub("date", text))
    entries = [_entries_in(cell, width) for cell in cells]
    if all(entries) or 2 * sum(entries) >= width:
        return True
    is_spaced = not re.search(r"[,;|\t]\S", text)
    is_sentence = is_spaced and not any(entries) and max(map(len, cells)) > 3
    return len(cells) == width > 1 and not is_sentence


def _entries_in(cell: str, width: int) -> int:
    """A number such as 2011 is no run of entries, unless it is as long as a row."""
    if _CELL.fullmatch(cell):
        return 1
    if not _SMUDGED.fullmatch(cell) or (re.search("[2-9]", cell) and len(cell) != width):
        return 0
    return len(re.findall("[01OoIl]", cell))


def _first_column(rows: list[Line], separator: str) -> list[str]:
    return [cells_of(row.text, separator, 1)[0].strip() for row in rows]


def _counts_past_1(cells: list[str]) -> bool:
    """Whether the cells run 0, 1, 2, … or 1, 2, …, and so cannot be entries."""
    first = 0 if cells[0].strip() == "0" else 1
    in_order = all(cell.strip() == str(number) for number, cell in enumerate(cells, first))
    return in_order and len(cells) + first > 2


def _note_if_maybe_several(body: list[Line], source: Source) -> None:
    ends = ((above.last_number + 1, below) for above, below in pairwise(body))
    gaps = [end for end, below in ends if end < below.number]
    parts = body[0].text.split("\n")
    if len(body) > 1 and len(parts) > 1 and len({len(part.split()) for part in parts}) == 1:
        source.note("Read each pair of brackets as one wrapped row, and not as a matrix.")
    if 0 < len(gaps) < len(body) - 1 and not source.warnings:  # remarks may have drawn one
        source.warn(f"Line {gaps[0]} parts the rows, but they are all read as one matrix.")
