"""Cut a text into blocks: a body of entries, with its name and the lines around it.

Each statement of the text does one of three things. If it holds no entries, it goes below the last
block. If it is the next row of that block, it joins its body. Otherwise it begins a new block.
"""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from ...system.limits import check_title_count
from . import tables, titles
from .heads import split_head
from .joining import PLAIN_ROW, statements
from .lines import Line, lines_of, refuse_switches
from .names import COMMAND

Form = Literal["table", "bracketed rows", "literal", "latex"]

_BAD_WORD = re.compile(r"\s*+\d\w{,20}")  # such as 0f
_BRACKETED_ROW = re.compile(r"""(?x) \s*
    (?: \[ [^\[\];]*+ \]        # [1 1 0]
      | \( [^()\[\];]*+ \)      # (1, 1, 0)
      | \{ [^{};]*+ \}          # {1, 1, 0}
    ) [\s,;]* \.?
""")


@dataclass
class Block:
    form: Form
    above: list[Line]  # as far as the body before
    head: str  # the name with its type and sign, such as `int H[3][7] =`
    body: list[Line]
    below: list[Line] = field(default_factory=list)  # as far as the next body
    rows_above_name: int = 0
    remarks_between: dict[int, list[Line]] = field(default_factory=dict)  # by the row below them
    is_ended: bool = False  # by a line below it, so that no more rows can follow
    join: str = ""  # where LaTeX has an identity block beside it, as in [I | P]
    environment: re.Match[str] | None = None  # of LaTeX, in the text without its remarks

    @cached_property
    def name(self) -> str:
        """The name in the head, or else in the nearest line above that gives one."""
        labels = [self.head, *(line.text or line.remark for line in reversed(self.above))]
        for label in labels:
            if name := titles.name_in(label):
                return name
        return ""


def cut(text: str, *, lists_words: bool) -> list[Block]:
    """The blocks in order. With `lists_words`, a first line `10 11` is no size.

    >>> blocks = cut("G = [1 1 1]\\nH:\\n1 1 0\\n0 1 1", lists_words=False)
    >>> [(block.name, block.form, len(block.body)) for block in blocks]
    [('G', 'bracketed rows', 1), ('H', 'table', 2)]
    """
    start_of_text = Block("literal", above=[], head="", body=[], is_ended=True)
    blocks = [start_of_text]
    titles_so_far = 0
    for line in statements(lines_of(text)):
        last = blocks[-1]
        check_title_count(titles_so_far + len(last.below))
        head, value = split_head(line.text)
        if _is_size(line, lists_words) or not _holds_entries(head, value, last):
            _add_below(last, line)
        elif not head and _takes_row(last, _form_of(value)):
            _add_row(last, line)
        else:
            titles_so_far += len(last.below) + 1
            blocks.append(_begin_block(last, line, head, value))
    return [block for block in blocks if block.body]


def _is_size(line: Line, lists_words: bool) -> bool:
    """Whether this is a first line such as `3 7`."""
    if line.number != 1 or not titles.BARE_SIZE.fullmatch(line.text):
        return False
    return not (lists_words and PLAIN_ROW.fullmatch(line.text))


def _holds_entries(head: str, value: str, last: Block) -> bool:
    if not head and PLAIN_ROW.fullmatch(value):
        return True
    if last.body and (_is_answer(value, last.below) or titles.is_statement(head, value)):
        return False
    if not head and not last.is_ended and _BAD_WORD.fullmatch(value):
        return True  # below a row it is no title, but a row that will be refused
    return not titles.is_title(head, value)


def _is_answer(value: str, above: list[Line]) -> bool:
    """True of the 3 below `C.minimum_distance()`."""
    is_number = value.strip().isdigit() and bool(value.strip("01 "))
    return bool(is_number and above and COMMAND.fullmatch(above[-1].text[:300]))


def _form_of(value: str) -> Form:
    without_gap_entries = value.replace("Z(", "")  # Z(2)^0
    has_brackets = "[" in value or "{" in value or "<" in value or "(" in without_gap_entries
    if not has_brackets or any(pattern.match(value) for pattern in tables.DRAWN):
        return "table"
    return "bracketed rows" if _BRACKETED_ROW.fullmatch(value) else "literal"


def _takes_row(block: Block, form: Form) -> bool:
    return not block.is_ended and form == block.form and form != "literal"


def _add_below(block: Block, line: Line) -> None:
    """Any text ends the block. A remark does only if it names another matrix."""
    block.below.append(line)
    if not block.is_ended:
        block.is_ended = bool(line.text) or titles.begins_a_matrix(line.remark, block.name)


def _add_row(block: Block, row: Line) -> None:
    if block.below:  # they were between two rows
        refuse_switches(block.below)
        block.remarks_between[len(block.body)] = block.below
        block.below = []
    block.body.append(row)


def _begin_block(last: Block, line: Line, head: str, value: str) -> Block:
    """The head becomes spaces in the body, so that columns stay true."""
    first_row = line._replace(text=" " * len(head) + value)
    block = Block(_form_of(value), above=last.below, head=head, body=[first_row])
    if not head:
        block.head = _head_on_its_own_line(block.above)
    elif _takes_row(last, block.form) and not last.below:
        _take_rows_above_name(last, block)
    return block


def _head_on_its_own_line(above: list[Line]) -> str:
    """The nearest text, if it is like Octave's `H =`."""
    nearest = next((line.text for line in reversed(above) if line.text), "")
    _, value = split_head(nearest)
    return "" if value else nearest


def _take_rows_above_name(last: Block, block: Block) -> None:
    """Maple, like people, puts `H :=` beside the middle row. Move the rows above it to its block.

    Those are the rows on the lines directly above that are indented as far as the head is long.
    """
    count = 0
    for row in reversed(last.body):
        is_adjacent = row.number == block.body[0].number - count - 1
        indent = len(row.text) - len(row.text.lstrip(" "))
        if not is_adjacent or indent != len(block.head):
            break
        count += 1

    kept = len(last.body) - count
    if not kept:
        if last.head:  # the rows have a name of their own
            return
        block.above = last.above
    block.rows_above_name = count
    block.body = last.body[kept:] + block.body
    last.body = last.body[:kept]
    last.remarks_between = {i: lines for i, lines in last.remarks_between.items() if i < kept}
