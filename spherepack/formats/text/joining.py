"""Join lines into statements. Inside brackets, and after an operator, a line break ends nothing."""

import re
from collections.abc import Iterator

from ...errors import InputError
from . import titles
from .heads import split_head
from .lines import Line, check_nesting, refuse_switches

# Most lines of a large file are like `1 1 0` or `[1, 1, 0]`, and need no closer look.
PLAIN_ROW = re.compile(r"[ \t]*+(?:[01][01 \t,;.]*+|\[[01][ ,][01 ,]*+\])")

_PROMPT = re.compile(r"""(?x) \s* (?:
      (?: [a-z]{3,} (?::\d+)? )? >+     # >>>  or  gap>  or  octave:1>
    | sage:
    | In\ ?\[\d+\]:=?                   # IPython and Mathematica
    | i\d+\ :                           # Macaulay2
)""")
_NEXT_STATEMENT = re.compile(r";(?<=[\])}];);* *(?=[A-Za-z])")  # the ; of `H = [1 1]; disp(H)`
_STATEMENT_START = re.compile(r"\s*(?!(?i:true|false)\b|[Zc]\()[A-Za-z_]")  # a word, not an entry
_ROWS_IN_BRACES = re.compile(r"= *\n* *\{\s*\{ *[01] *, *[01]")  # = {{1, 0
_END = r";|(?<![-+*/=,@])\n"  # of a statement; after an operator, a line break ends nothing
_NEARBY = 500  # how much of a long line is looked at


def statements(lines: Iterator[Line]) -> Iterator[Line]:
    """Each statement as one `Line`, with the number of its first line.

    >>> lines = [Line(1, "H = [1 1"), Line(2, "0 1]; disp(H)")]
    >>> [statement.text for statement in statements(iter(lines))]
    ['H = [1 1\\n0 1]', 'disp(H)']
    """
    for line in lines:
        if PLAIN_ROW.fullmatch(line.text):
            yield line
            continue
        first = line._replace(text=_without_decoration(line.text))
        rest = _take_continuation(first, lines)
        whole = _joined(first, rest)
        if _opens_a_scope(first, rest) and _holds_a_matrix(whole.text):
            check_nesting(whole)
            yield first
            yield from statements(iter(rest))
            continue
        refuse_switches(rest)
        del rest  # a second copy of the entries
        text, *others = _NEXT_STATEMENT.split(whole.text)
        statement = whole._replace(text=text)
        if text or first.remark:
            yield statement
        for other in others:
            yield (statement := Line(statement.last_number, other))


def statements_in(text: str) -> Iterator[str]:
    """The statements that share a line or a scope, each with single spaces."""
    start = 0
    for end in outside_brackets(_END, text + ";"):
        if statement := " ".join(text[start : end.start()].split()).lstrip("{} "):
            yield statement
        start = end.end()
    if rest := " ".join(text[start:].split()):  # a bracket stayed open
        yield rest


def outside_brackets(pattern: str, text: str) -> Iterator[re.Match[str]]:
    depth = 0
    for found in re.finditer(rf"[()\[\]]|{pattern}", text):
        if found[0] in ("(", "["):
            depth += 1
        elif found[0] in (")", "]"):
            depth -= 1
        elif depth <= 0:
            yield found


def _without_decoration(text: str) -> str:
    """Drop a rule or a row of empty cells. A prompt becomes spaces, so that columns stay true."""
    is_rule = "--" in text and not text.strip("-+|:[] ")
    if is_rule or not text.strip(" \t,;|"):
        return ""
    if prompt := _PROMPT.match(text):
        return (" " * prompt.end() + text[prompt.end() :]).rstrip(" ")
    return text


def _take_continuation(first: Line, lines: Iterator[Line]) -> list[Line]:
    """Take from `lines` those that belong to the statement which begins with `first`."""
    head, value = split_head(first.text)
    has_angles = value[:_NEARBY].lstrip().startswith(("<", "LinearCode<"))  # Maple and Magma
    goes_on = value.endswith(tuple("([{<,|=")) or (head and titles.CALL_OR_LIST.match(value))
    if goes_on or not titles.is_title(head, value):
        depth = _brackets_opened(value, has_angles)
    else:
        depth = 0  # a title may leave a bracket open by a slip

    taken, last_text = [], first.text
    while depth > 0 or _awaits_operand(last_text[-_NEARBY:]):
        line = next(lines, None)
        if line is None:
            break
        taken.append(line)
        depth += _brackets_opened(line.text, has_angles)
        last_text = line.text or last_text
    if depth > 0:
        raise InputError(f"line {first.number}: the brackets do not match, or it is cut short")
    return taken


def _joined(first: Line, rest: list[Line]) -> Line:
    """Blank lines are kept, so that an error can name its line. So are the two outer remarks."""
    parts, last = [first.text], first
    for line in rest:
        parts += ["\n" * (line.number - last.number), line.text]
        last = line
    remark = first.remark if last.remark == first.remark else f"{first.remark}\n{last.remark}"
    return Line(first.number, "".join(parts), remark)


def _opens_a_scope(first: Line, rest: list[Line]) -> bool:
    """Whether a brace opens statements, as that of a namespace does, and not a list."""
    head, value = split_head(first.text)
    if head or not value.endswith("{"):
        return False
    inside = next((line.text for line in rest if line.text.strip()), "")
    return bool(_STATEMENT_START.match(inside))


def _holds_a_matrix(scope: str) -> bool:
    """A scope that does not stays whole, and is skipped as one statement."""
    return bool(_ROWS_IN_BRACES.search(scope)) or not titles.is_title("", scope)


def _awaits_operand(text: str) -> bool:
    """True of `H = P *` and of `P @`, but not of the titles `C++` and `n = 7, OK!`."""
    text = text.removesuffix(" ...")
    before, sign = text[:-1], text[-1:]
    if sign == "@":
        return True
    is_negation = sign == "!" and not before[-1:].isalnum()
    is_operator = is_negation or (sign in tuple("-+*/^&~") and not text.endswith("<-"))
    is_variable = before.strip().isalnum() and len(before.strip()) <= 2
    return is_operator and (is_variable or "=" in before or "<-" in before)


def _brackets_opened(text: str, with_angles: bool) -> int:
    opening, closing = ("([{<", ")]}>") if with_angles else ("([{", ")]}")
    return sum(map(text.count, opening)) - sum(map(text.count, closing))
