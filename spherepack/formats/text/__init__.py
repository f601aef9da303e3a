"""Matrices as tools print them and as people type them. Nothing is evaluated."""

import re

from ...errors import InputError
from ...fast.bits import Bits
from ...system.limits import MAX_ENTRIES, MAX_LENGTH
from ..source import Source
from . import blocks, choosing, hints, later_statements, latex_matrices, names, rows, tables, titles
from .blocks import Block
from .fields import Fields, take_settings
from .joins import Joins
from .lines import Line, check_nesting
from .passed_over import lines_around, skip_lines

_NO_CAPTION = re.compile(r"[:=]\s*$|\w\(")  # `# G =` or `# print(G)`
_STATEMENT = re.compile(r"=|<-|\w\(")  # an assignment or a call
_FORMULA_START = re.compile(r"\$|\\[\[(]|\\begin\{\w+\*?\}|\\label\{.*?\}|\\q?quad|[,:] ")
_SIZE_IN_REMARKS = re.compile(r"# rows: (\d{1,18})\s+# columns: (\d{1,18})\b")  # as Octave saves
_FORMS = (
    "a table of zeros and ones, lists in brackets as a programming language writes them, LaTeX, "
    "JSON, alist, Matrix Market, .npy, .npz, .mat and .xlsx"
)


def read(text: str, source: Source) -> Bits:
    if text.count("\n") > MAX_LENGTH:
        raise InputError(f"the text is past the limit of {MAX_LENGTH:,} lines")
    most = MAX_ENTRIES + 7 * MAX_LENGTH  # with a header
    is_long = len(text) > most and text.count("0") + text.count("1") > most
    if is_long and not any(sign in text for sign in (".0", ",00", "0,0;", "Z")):  # of wide entries
        raise InputError(f"the matrix is past the limit of {MAX_ENTRIES:,} entries")
    lists_words = source.given == "codewords"
    found = latex_matrices.cut(text) or blocks.cut(text, lists_words=lists_words)
    if not found:
        rows.refuse_if_left_out(Line(1, text))
        check_nesting(Line(1, text))
        raise InputError(f"found no matrix. The forms that are read: {_FORMS}. {rows.ONLY_BITS}")
    block, later = choosing.choose(found, source)
    _take_labels(block, is_last=not later, source=source)
    source.own_labels += _own_labels(block)
    if block.form == "latex":
        take_settings(block.above)
        matrix = latex_matrices.read(block, source)
        skip_lines(text, latex_matrices.lines_around(block), source)
        return matrix
    source.span = block.body[0].number, block.body[-1].last_number
    header, sizes = _take_titles(block, source)
    try:
        return _read_block(block, header, found, later, source)
    finally:  # a skipped line may explain a refusal
        skip_lines(text, lines_around(block, found, sizes), source)


def _read_block(
    block: Block, header: str, found: list[Block], later: list[Block], source: Source
) -> Bits:
    if block.rows_above_name and abs(len(block.body) - 2 * block.rows_above_name - 1) > 1:
        raise InputError(f"line {block.body[block.rows_above_name].number} begins a second matrix")
    fields = Fields((x for each in found[: len(found) - len(later)] for x in each.above), source)
    if block.form == "literal":
        fields.take_call(block.body[0])
    if not fields.is_named:
        take_settings(block.above)
    if block.form == "table" or len(block.body) > 1:
        matrix = tables.read(block.body, header, source)
    else:
        from . import literals  # only these need Lark, which is slow to load

        body = block.body[0]._replace(text=fields.spelled_out(block.body[0].text))
        matrix = literals.read(body, block.head, source)
        tables.refuse_if_a_row(header, [], matrix.shape[1], block.body[0].number)
    later_statements.check(block, later, matrix.shape[1], fields, source)
    _take_join_in_titles(block, source)
    if len(matrix) == 1 < len(found) and not names.kind_named_by(block.head or block.name):
        source.warn("The chosen matrix has only one row, so it may be a part of another.")
    return matrix


def _take_labels(block: Block, *, is_last: bool, source: Source) -> None:
    """The farthest come first: a caption below, then the titles, and last the name."""
    above = [label for line in block.above for label in (line.text, line.remark)]
    remarks = "\n".join([*above, *(line.remark for line in block.below[:1])])
    source.sizes += [(int(m), int(n)) for m, n in _SIZE_IN_REMARKS.findall(remarks)[-1:]]
    below = [line for line in block.below if is_last and (line.text or names.plain(line.remark))]
    # A remark below is a caption, unless it introduces something or is a disabled command.
    caption = [x.remark for x in below[-1:] if not (x.text or _NO_CAPTION.search(x.remark))]
    labels = "\n".join([*caption, *above, block.body[-1].remark, block.body[0].remark, block.head])
    source.labels += [label for label in labels.split("\n") if label.strip()]
    naming = [block.head, *filter(hints.kinds_in, source.labels)]
    if any(names.TRANSPOSED.search(names.plain(name)) or "ransposed" in name for name in naming):
        source.note("The matrix is named as a transpose, but read as written. See --transpose.")


def _take_join_in_titles(block: Block, source: Source) -> None:
    """A title or a remark such as `G = [I | P], where` is no statement, so it refuses nothing."""
    joins = Joins(block.head or block.name, {block.name}, source)
    for number, text, remark in block.above:
        joins.in_prose(Line(number, (text or remark)[:300]), refuses=False)


def _own_labels(block: Block) -> list[str]:
    """The labels that are surely about this matrix: no caption, none above another statement."""
    if block.form == "latex":
        nearest = [line.text or line.remark for line in block.above if names.plain(line.text)]
        return [*nearest[-1:], _FORMULA_START.split(block.head)[-1]]
    own: list[str] = []
    for line in block.above:
        is_statement = line.text != block.head and _STATEMENT.search(line.text[:300])
        if is_statement and not titles.SIZE.fullmatch(line.text):
            # A command names what it prints, but not a matrix with a name of its own.
            own = [] if block.head else [line.text]
        else:
            own += [line.remark, line.text]
    beside = block.body[0].remark.split("\n") if len(block.body) == 1 else []
    return [label for label in (*own, *beside, block.head) if label.strip()]


def _take_titles(block: Block, source: Source) -> tuple[str, list[Line]]:
    """Take the declared sizes. Return the title that may be a header, and the mere sizes."""
    header, sizes = "", []
    for index, line in enumerate(block.above):
        text = line.text
        if size := titles.BARE_SIZE.fullmatch(text) or (index < 5 and titles.SIZE.fullmatch(text)):
            source.sizes.append((int(size[1]), int(size[2])))
            if not text[size.end(2) :].strip():
                sizes.append(line)
        if text and text != block.head:
            is_setting = text.count("=") == 1 and text.partition("=")[2].strip(" ,;.)").isdigit()
            header = "" if size or is_setting else text
    return header, sizes
