"""Cut a text into blocks: a name, the titles and remarks around it, and a body."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ...errors import InputError
from ...system.limits import check_title_count
from . import tables, titles
from .lines import Line, check_nesting, lines_of, refuse_switches
from .names import COMMAND

_HEAD_PART = re.compile(r"""(?x)
      (?P<entries> [(\[{]? (?:[01][ ,;]+){2}[01] | [(\[{] [01]{3,}, )   # 1 1 0  or  {110,
    | (?P<sizes> [(\[{] [^()\[\]{}:]* [)\]}] )                          # [3]  or  (3 x 7)
    | (?P<other> [-+*/^&|!<>=~%@.] :?= | :== | [()\[\]{}] )             # +=  or a call
    | (?P<sign> :?= | <- | :(?=\ *[\w.]*[\[({]) | (?:code\ is|words\ are)(?=\ \{) )
""")
_PROMPT = re.compile(r"\s*(?:(?:[a-z]{3,}(?::\d+)?)?>+|sage:|In ?\[\d+\]:=?|i\d+ :)")  # gap>, >>>
_NEXT_STATEMENT = re.compile(r";(?<=[\])}];);* *(?=[A-Za-z])")  # the ; of `H = [1 1]; disp(H)`
_STATEMENT_START = re.compile(r"\s*(?!(?i:true|false)\b|[Zc]\()[A-Za-z_]")  # a word, not an entry
_ROWS_IN_BRACES = re.compile(r"= *\n* *\{\s*\{ *[01] *, *[01]")  # = {{1, 0
_BAD_WORD = re.compile(r"\s*+\d\w{,20}")  # such as 0f, which is no title below a row
# [1 1 0], (1, 1, 0) or {1, 1, 0}, with the punctuation after it.
_BRACKETED_ROW = re.compile(r"\s*(?:\[[^\[\];]*+\]|\([^()\[\];]*+\)|\{[^{};]*+\})[\s,;]*\.?")
# Most lines of a large file are like `1 1 0` or `[1, 1, 0]`, and need no closer look.
_PLAIN = re.compile(r"[ \t]*+(?:[01][01 \t,;.]*+|\[[01][ ,][01 ,]*+\])")


@dataclass
class Block:
    form: str  # "table", "bracketed rows", "literal" or "latex"
    above: list[Line]
    head: str  # the name with its type and sign
    body: list[Line]
    below: list[Line] = field(default_factory=list)  # as far as the next body
    rows_above_name: int = 0
    remarks_between: dict[int, list[Line]] = field(default_factory=dict)  # by the row below them

    @cached_property
    def name(self) -> str:
        labels = [self.head, *(line.text or line.remark for line in reversed(self.above))]
        return next(filter(None, map(titles.name_in, labels)), "")


def cut(text: str, *, lists_words: bool) -> list[Block]:
    blocks = [Block("literal", [], "", [])]  # stands for the start of the text
    is_open = False  # whether the last block may take more rows
    count = 0  # of the titles above it
    for line in _statements(lines_of(text)):
        last, (head, value) = blocks[-1], _split(line.text)
        check_title_count(count + len(last.below))
        is_plain = not head and _PLAIN.fullmatch(value)
        is_size = line.number == 1 and titles.BARE_SIZE.fullmatch(line.text)
        is_bad_word = is_open and not head and _BAD_WORD.fullmatch(value)
        is_title = not (is_plain or is_bad_word) and titles.is_title(head, value)
        is_answer = last.body and last.below and _is_answer(value, last.below[-1].text)
        is_later = not is_plain and last.body and titles.is_statement(head, value)
        if is_title or is_answer or is_later or (is_size and not (lists_words and is_plain)):
            last.below.append(line)
            is_open = is_open and not (line.text or titles.begins_a_matrix(line.remark, last.name))
            continue
        form = _form(value)
        is_next_row = is_open and form == last.form != "literal"
        if is_next_row and not head:
            refuse_switches(last.below)
            if last.below:
                last.remarks_between[len(last.body)] = last.below
                last.below = []
            last.body.append(line)
            continue
        block = Block(form, last.below, head, [line._replace(text=" " * len(head) + value)])
        if is_next_row and not last.below:
            _take_rows_above_name(last, block)
        nearest = next((title.text for title in reversed(last.below) if title.text), "")
        if not head and not _split(nearest)[1]:
            block.head = nearest  # the name has a line of its own
        blocks.append(block)
        is_open, count = True, count + len(last.below) + 1
    return [block for block in blocks if block.body]


def _split(text: str) -> tuple[str, str]:
    """The head runs to the last sign of assignment before the entries: `int H[3][7] =`."""
    end = 0
    if text[:500].lstrip()[:1].isidentifier():
        for part in _HEAD_PART.finditer(text, 0, 500):
            if part["entries"] or part["other"]:
                break
            if part["sign"]:
                end = len(text) - len(text[part.end() :].lstrip())
    return text[:end], text[end:]


def _is_answer(value: str, above: str) -> bool:
    """True of the 3 below `C.minimum_distance()`."""
    is_number = value.strip().isdigit() and bool(value.strip("01 "))
    return is_number and bool(COMMAND.fullmatch(above[:300]))


def _form(value: str) -> str:
    has_brackets = "[" in value or "{" in value or "<" in value or "(" in value.replace("Z(", "")
    if not has_brackets or any(pattern.match(value) for pattern in tables.DRAWN):
        return "table"
    return "bracketed rows" if _BRACKETED_ROW.fullmatch(value) else "literal"


def _take_rows_above_name(table: Block, block: Block) -> None:
    """Maple, like people, puts `H :=` beside the middle row."""
    rows, start, number = table.body, len(table.body), block.body[0].number
    for row in reversed(rows):
        if row.number != number - 1 or len(row.text) - len(row.text.lstrip(" ")) != len(block.head):
            break
        start, number = start - 1, row.number
    if start or not table.head:
        block.above = block.above if start else table.above
        block.rows_above_name = len(rows) - start
        table.body, block.body = rows[:start], rows[start:] + block.body
        table.remarks_between = {i: x for i, x in table.remarks_between.items() if i < start}


def _statements(lines: Iterator[Line]) -> Iterator[Line]:
    """Inside brackets, and after an operator, a line break ends nothing."""
    for line in lines:
        if _PLAIN.fullmatch(line.text):
            yield line
            continue
        is_rule = "--" in line.text and not line.text.strip("-+|:[] ")
        text = "" if is_rule or not line.text.strip(" \t,;|") else line.text
        if prompt := _PROMPT.match(text):
            text = (" " * prompt.end() + text[prompt.end() :]).rstrip(" ")
        head, value = _split(text)
        has_angles = value[:500].lstrip().startswith(("<", "LinearCode<"))
        brackets = ("([{<", ")]}>") if has_angles else ("([{", ")]}")
        goes_on = value.endswith(tuple("([{<,|=")) or (head and titles.CALL_OR_LIST.match(value))
        # A title may leave a bracket open by a slip.
        depth = _depth(value, *brackets) if goes_on or not titles.is_title(head, value) else 0
        parts, last, tail, inner = [text], line, text, []
        while (depth > 0 or _awaits_operand(tail[-500:])) and (following := next(lines, None)):
            inner.append(following)
            parts += ["\n" * (following.number - last.number), following.text]
            depth += _depth(following.text, *brackets)
            last, tail = following, following.text or tail
        if depth > 0:
            raise InputError(f"line {line.number}: the brackets do not match, or it is cut short")
        if not head and _is_scope(text, inner) and _holds_a_matrix("".join(parts)):
            check_nesting(Line(line.number, "".join(parts)))
            yield line._replace(text=text)
            yield from _statements(iter(inner))
            continue
        refuse_switches(inner)
        first, *others = _NEXT_STATEMENT.split("".join(parts))
        if first or line.remark:
            yield Line(line.number, first, "\n".join(dict.fromkeys([line.remark, last.remark])))
        yield from (Line(last.number, other) for other in others)


def _is_scope(opening: str, inner: list[Line]) -> bool:
    """Whether a brace opens statements, as that of a namespace does, and not a list."""
    first = next((line.text for line in inner if line.text.strip()), "")
    return opening.endswith("{") and bool(_STATEMENT_START.match(first))


def _holds_a_matrix(scope: str) -> bool:
    return bool(_ROWS_IN_BRACES.search(scope)) or not titles.is_title("", scope)


def _awaits_operand(text: str) -> bool:
    """True of `H = P *` and of `P @`, but not of the titles `C++` and `n = 7, OK!`."""
    operand, sign = (text := text.removesuffix(" ..."))[:-1], text[-1:]
    is_short = operand.strip().isalnum() and len(operand.strip()) <= 2
    is_operator = sign in tuple("-+*/^&~") or (sign == "!" and not operand[-1:].isalnum())
    is_formula = "=" in operand or "<-" in operand or is_short
    return sign == "@" or (is_formula and is_operator and not text.endswith("<-"))


def _depth(text: str, opening: str, closing: str) -> int:
    return sum(map(text.count, opening)) - sum(map(text.count, closing))
