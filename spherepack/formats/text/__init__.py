"""Matrices as tools print them and as people type them. Nothing is evaluated."""

import re

from ...errors import InputError
from ...fast.bits import Bits
from ...system.limits import MAX_ENTRIES, MAX_LENGTH, check_matrix_size
from ..source import Source
from . import blocks, latex, rows, statements, tables, titles
from .blocks import Block

_SUMMARY = re.compile(r"(?:dense|sparse) matrix over|GF2 vector of length|matrix over GF2>")
_OTHER_FIELD = re.compile(r"= *GF\((?!2\))[\d^]+\)|BASE *= *(?!2\b)\d+")
_TRANSPOSED = re.compile(r"(?:\^\{?\s*(?:\\\w+\{)?(?:[Tt]|\\top|\\intercal)|\w'|\.T)[}\s&]*:?=")
_SIZE_IN_REMARKS = re.compile(  # by Octave and by Macaulay2
    r"# rows: (\d{1,18})\s+# columns: (\d{1,18})\b|(\d{1,9})[ Z]+(\d{1,9}) *\n *o\d+ : Matrix"
)


def read(text: str, source: Source) -> Bits:
    _refuse_if_plainly_too_large(text)
    found = latex.cut(text) or blocks.cut(text, lists_words=source.given == "codewords")
    if not found:
        if _SUMMARY.search(text):
            raise rows.left_out("this only describes a matrix")
        raise InputError("found no matrix: no line is a row of zeros and ones")
    block = found[index := _choose(found, source)]
    _take_labels(block, is_last=block is found[-1], source=source)
    if block.form == "latex":
        return latex.read(block, source)
    header = _skip_titles(block, source)
    if block.rows_above_name and abs(len(block.body) - 2 * block.rows_above_name - 1) > 1:
        raise InputError(f"line {block.body[block.rows_above_name].number} begins a second matrix")
    if block.form == "table" or len(block.body) > 1:
        matrix = tables.read(block.body, header, source)
    else:
        from . import literals  # only these need Lark, which is slow to load

        matrix = literals.read(block.body[0], block.head, source)
        tables.refuse_if_a_row(header, [], matrix.shape[1], block.body[0].number)
    statements.skip(block, found[index + 1 :], source)
    return matrix


def _refuse_if_plainly_too_large(text: str) -> None:
    if text.count("\n") > MAX_LENGTH:
        raise InputError(f"the text is past the limit of {MAX_LENGTH:,} lines")
    most = MAX_ENTRIES + 7 * MAX_LENGTH  # a header may number the columns
    may_be_too_many = len(text) > most and not any(s in text for s in (".0", ",00", "0,0;", "Z"))
    if may_be_too_many and text.count("0") + text.count("1") > most:
        raise InputError(f"the matrix is past the limit of {MAX_ENTRIES:,} entries")


def _choose(found: list[Block], source: Source) -> int:
    names = [block.name for block in found]
    if len(found) == 1:
        return source.choose(names) if names[0] and source.wanted else 0
    second = found[1].above[0] if found[1].above else found[1].body[0]
    place = f"line {second.number} begins a second matrix"
    if not all(names):
        raise InputError(f"{place}; keep one or name each, or put # before a remark")
    try:
        return source.choose(names)
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _take_labels(block: Block, *, is_last: bool, source: Source) -> None:
    """The farthest come first: a caption below, then the titles, and last the name."""
    below = [line.text or line.remark for line in block.below] if is_last else []
    beside = [block.body[-1].remark, block.body[0].remark]
    above = [label for line in block.above for label in (line.text, line.remark)]
    remarks = "\n".join([*above, *(line.remark for line in block.below[:1])])
    for size in _SIZE_IN_REMARKS.finditer(remarks):
        source.sizes.append((int(size[1] or size[3]), int(size[2] or size[4])))
    if field := _OTHER_FIELD.search("\n".join(above)):
        raise InputError(f"the file sets {field[0].lstrip('= ')}, which is not binary")
    # A remark below is a caption, unless it introduces something or is a disabled command.
    caption = [x for x in below[-1:] if titles.is_remark(x) and not re.search(r"[:=]\s*$|\w\(", x)]
    labels = "\n".join([*caption, *above, *beside, block.head])
    source.labels += [label for label in labels.split("\n") if label.strip()]
    if _TRANSPOSED.search(block.head):
        source.note("The matrix is named as a transpose, but read as written. See --transpose.")


def _skip_titles(block: Block, source: Source) -> str:
    """Take the sizes that the titles declare, and return the one that may be a header."""
    header = ""
    for index, (number, text, _) in enumerate(block.above):
        size = titles.BARE_SIZE.fullmatch(text) or (index < 5 and titles.SIZE.fullmatch(text))
        if size:
            check_matrix_size(int(size[1]), int(size[2]))
            source.sizes.append((int(size[1]), int(size[2])))
        if text and text != block.head:
            source.skip(number, text)
            header = "" if size or re.fullmatch(r"[^=]*= *\d+\W*", text) else text
    return header
