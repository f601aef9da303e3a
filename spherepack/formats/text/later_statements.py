"""What follows a matrix. A statement is skipped if it cannot reach the matrix, or only reads it.

It reaches the matrix by its name, by an alias, as the last result, or by continuing its expression.
"""

import re
from collections.abc import Iterator

from ...errors import InputError
from ..source import Source
from . import calls, tables
from .blocks import Block
from .lines import MAX_NESTING, Line
from .names import kind_named_by
from .rows import refuse_if_left_out

# While a statement is simplified, these stand for its values.
_MATRIX = "\0"  # one that may share entries with the matrix
_OTHER = "0"

_LAST_RESULT = {"ans", "_"}
_KEYWORDS = {"return", "assert", "print", "for", "in", "if", "elif", "else", "while", "and", "or"}

_END = r";|(?<![-+*/=,@])\n"  # of a statement; after an operator, a line break ends nothing
_ASSIGNS = r"(?<![=!<>~])=(?!=)|<<=|>>=|<-"
_LOOP = re.compile(r"for (?P<target>[\w ,()]+?) in (?P<value>.*)", re.DOTALL)
_INNER_LOOP = re.compile(  # of [row.pop() for row in H]
    r"\bfor (?P<target>[\w ,()]{1,80}?) in (?=(?P<value>.{1,80}))"
)
_INDEXED = re.compile(r"\s*[\w.]+ *[\[(]")  # H[0] or H(1, :)
_PROSE = re.compile(r"(?!.*(?:[=~]|\bdel\b|\.\w+\())[^\W\d].*[ :].*")  # Checks (from G):
_DEFINITION = re.compile(r"def (\w+)")
_CALL = re.compile(  # CheckMatCode(H, GF(2))
    r"(?:\w+\.)*(?P<name>\w+)\( ?(?P<argument>\w+) ?(?:,[^()]*(?:\(2\))? ?)?\)"
)
_CONTINUES = re.compile(r"[-…⋯⋮=+*/^&|.,'\\!~<>)\](\[]|@(?!\w)|(?i:transposed?\b(?! *[(\[]))")

_VALUE = rf"{_MATRIX}[\w.']*"  # H, H.T or H'
_INNERMOST = re.compile(rf"""(?x)
    (?<! [\w.!{_MATRIX})\]}}] )                        # in a chain, the first call goes first
    (?: (?P<callee> [\w.!{_MATRIX}]++ ) \ ? | (?<!\w\ ) )
    [(\[{{] (?P<inside> [^()\[\]{{}}]*+ ) [)\]}}]
""")
_ATTRIBUTE = re.compile(rf"{_MATRIX}\.(\w+)\b(?! ?[(\[])")  # H.shape, but not H.pop()
_OPERATOR = r" ?(?:\.?[-*@&^%/]|[=!<>~]=|<<?|>) ?"  # not +, which joins Python's lists of rows
_ARITHMETIC = re.compile(rf"{_VALUE}{_OPERATOR}(?=[\w{_MATRIX}])|(?<=[\w'])({_OPERATOR}){_VALUE}")
_WRITES = re.compile(rf"""(?x)
      {_VALUE} \ ? (?: [-+*/^&|%@:.]* = (?!=|\ ?(?:,|$)) | <- | \+\+ | -- )  # H = 0, but not "H =",
    | (?: ~ | \+\+ | -- | -> | >> | \bdel | \bout\ ?= ) \ ? {_MATRIX}        # Magma's ~H
    | ^ {_VALUE} \ ? <<                                                      # Eigen's H << 1, 0
""")
_COMMAND = re.compile(rf"(\w+) {_VALUE}(?: |$)|{_VALUE} ([^\W\d]\w*)")  # clear H, or H transposed


class _MayChangeError(Exception):
    """The statement does more than read the matrix."""


def skip(block: Block, later: list[Block], width: int, source: Source) -> None:
    """Skip each line below the matrix with a note, or refuse the first that may change it."""
    script = _Script(block)
    may_have_more_rows = block.form != "literal" and (len(block.body) > 1 or not block.head)
    for line, role in _lines_after(block, later):
        if role == "statement" and may_have_more_rows:
            tables.refuse_if_a_last_row(line, width)
        for statement in _statements_in(line.text):
            script.follow(Line(line.number, statement), is_title=role == "title")
        if role != "matrix":
            source.skip(line.number, line.text, "it leaves the matrix alone")
    for name in script.calls_on_it:
        if kind := calls.CONSTRUCTORS.get(name.lower()):
            source.constructors.append((kind, name))
    made = sorted(filter(kind_named_by, script.names - script.own_names))
    if made and not kind_named_by(block.head):  # as from P in `G = [I P]`
        source.own_labels.clear()
        source.warn(f"The file makes {made[0]} from this matrix, but that is not evaluated.")


def _lines_after(block: Block, later: list[Block]) -> Iterator[tuple[Line, str]]:
    """Each line with its role: a "statement", or a later "matrix" or its "title"."""
    titles = {line.number for each in later for line in each.above}
    heads = {each.head for each in later}
    for each in (block, *later):
        if each is not block and _may_be_a_statement(each, block):
            yield Line(each.body[0].number, each.head + each.body[0].text), "matrix"
        for line in each.below:
            if line.text and line.text not in heads:
                yield line, "title" if line.number in titles else "statement"


def _may_be_a_statement(later: Block, block: Block) -> bool:
    """`H = [1 1]` makes another matrix, but `H[0] = [1 1]` and `+ [1 1]` change this one."""
    if len(later.body) > 1:
        return False
    if later.head:
        return bool(_INDEXED.match(later.head)) and not _INDEXED.match(block.head)
    if later.body[0].text.lstrip().startswith(("[", "(", "{")):
        return False
    return later.form == "literal" or not later.above


class _Script:
    """Follows the statements in order, and learns the aliases of the matrix."""

    def __init__(self, block: Block) -> None:
        self.own_names = set(re.findall(r"\w+", block.name or "G H"))
        self.own_names.update(re.findall(r"(\w+) *:(?!=)", block.head))  # as in `H: list = …`
        self.names = self.own_names | _LAST_RESULT
        self.calls_on_it: list[str] = []
        self._function = ""  # the last that was defined
        self._is_near = True  # whether the last statement reached the matrix

    def follow(self, line: Line, *, is_title: bool) -> None:
        place, shown = f"line {line.number}: ", repr(line.text[:40])
        target, value = _sides(line.text)
        if self._is_near and not target and _CONTINUES.match(line.text):
            refuse_if_left_out(line)
            raise InputError(f"{place}the matrix has text after it: {shown}. Put # before a remark")
        if definition := _DEFINITION.match(line.text):
            self._function = definition[1]
            defaults = re.findall(r"\b(\w+) ?= ?(\w+)", line.text)
            self.names.update(name for name, default in defaults if default in self.names)
            return
        self._is_near = _MATRIX in self._marked(line.text)
        try:
            if self._is_near:
                self._read(target, value)
        except _MayChangeError:
            if is_title and _PROSE.fullmatch(line.text):
                return
            advice = "nothing is evaluated, so remove it, or print the result"
            raise InputError(f"{place}{shown} may change the matrix; {advice}") from None

    def _read(self, target: str, value: str) -> None:
        if _MATRIX in self._marked(re.sub(r"\b_\b(?![\[(.])", "", target)):
            raise _MayChangeError
        for loop in _INNER_LOOP.finditer(value):
            if self.names.intersection(re.findall(r"\w+", loop["value"])):
                self.names.update(_variables(loop["target"]))
        result = _simplified(self._marked(value))
        command = _COMMAND.match(result)
        if command and not target and (command[1] or command[2]) not in _KEYWORDS:
            raise _MayChangeError
        if _MATRIX in result:
            self.names.update(_variables(target))
            if self._function and value.startswith("return"):
                self.names.add(self._function)
        # Sage's LinearCode takes G, but ours takes H, so that call alone settles nothing.
        call = _CALL.fullmatch(value)
        if call and call["argument"] in self.own_names and call["name"] != "LinearCode":
            self.calls_on_it.append(call["name"])

    def _marked(self, text: str) -> str:
        return re.sub(r"\b[^\W\d]\w*", lambda x: _MATRIX if x[0] in self.names else x[0], text)


def _statements_in(text: str) -> Iterator[str]:
    start = 0
    for end in _outside_brackets(_END, text + ";"):
        if statement := " ".join(text[start : end.start()].split()).lstrip("{} "):
            yield statement
        start = end.end()
    if rest := " ".join(text[start:].split()):  # a bracket stayed open
        yield rest


def _sides(statement: str) -> tuple[str, str]:
    """What a statement assigns to, if anything, and its value."""
    if signs := list(_outside_brackets(_ASSIGNS, statement)):
        return statement[: signs[-1].start()], statement[signs[-1].end() :].strip()
    if loop := _LOOP.fullmatch(statement):
        return loop["target"], loop["value"]
    return "", statement


def _outside_brackets(pattern: str, text: str) -> Iterator[re.Match[str]]:
    depth = 0
    for found in re.finditer(rf"[()\[\]]|{pattern}", text):
        if found[0] in ("(", "["):
            depth += 1
        elif found[0] in (")", "]"):
            depth -= 1
        elif depth <= 0:
            yield found


def _variables(target: str) -> list[str]:
    """The variables of `a, b` and of `int a[i]`, without types and indices."""
    bare = re.sub(r"(?<=[\w\])])[\[(][^\[\]()]*[\])]", "", target)
    return re.findall(r"\b[^\W\d]\w*\b(?! ?[*&]* ?[^\W\d])", bare)


def _simplified(value: str) -> str:
    """Replace each call and each pair of brackets by its result, from the inside out."""
    for _ in range(MAX_NESTING):
        value = _ATTRIBUTE.sub(lambda x: _OTHER if calls.gives_something_new(x[1]) else x[0], value)
        value, count = _INNERMOST.subn(_result_of_call, value)
        if not count:
            break
    if _MATRIX in value and re.search(r"[()\[\]]", value):
        raise _MayChangeError
    return _after_arithmetic(value)


def _result_of_call(call: re.Match[str]) -> str:
    callee, inside = call["callee"] or "", _after_arithmetic(call["inside"])
    name = callee.rpartition(".")[2]
    result = _MATRIX if _MATRIX in callee + inside else _OTHER
    if name in _KEYWORDS - {"print"}:
        return f"{callee} {result}"
    is_index = name in ("", _MATRIX) or (_MATRIX in callee and call[0].endswith("]"))
    if result == _OTHER or is_index:
        return result
    if calls.gives_something_new(name):
        return _OTHER
    if calls.gives_the_same_entries(name):
        return _MATRIX
    raise _MayChangeError


def _after_arithmetic(text: str) -> str:
    """A product or a comparison is a new value. The text has no brackets left."""
    if _WRITES.search(text):
        raise _MayChangeError
    return _ARITHMETIC.sub(_OTHER, text)
