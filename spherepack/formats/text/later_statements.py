"""What follows a matrix. A statement is refused if it changes the matrix, or continues it.

Nothing is evaluated, so a change is known only by its form. Any other statement is passed over.
"""

import re
from collections.abc import Iterator

from ...errors import InputError
from ..source import Source
from . import calls, tables
from .blocks import Block
from .fields import Fields
from .joining import outside_brackets, statements_in
from .joins import Joins, refusal
from .lines import Line
from .names import WORD, kind_named_by
from .rows import refuse_if_left_out

_LAST_RESULT = {"ans", "_"}

_ASSIGNS = r"(?<![=!<>~])=(?!=)|<<=|>>=|<-"
_LOOP = re.compile(r"for (?P<target>[\w ,()]+?) in (?P<value>.*)", re.DOTALL)
_INDEXED = re.compile(r"\s*[\w.]+ *[\[(]")  # H[0] or H(1, :)
_CALL = re.compile(  # CheckMatCode(H, GF(2)) or H[0].pop()
    r"(?:(?P<owner>[\w.\[\]]+)\.)?(?P<name>\w+)!?\((?P<arguments>(?>[^()]++|\(\d+\))*+)\)"
)
_VIEW = re.compile(r"(\w+)(?:\.T|')?(?:\[[^\[\]]*\])*:?")  # H, H.T or H[0], which share its entries
_WRITES = re.compile(r"(?:~|\bdel |\bout ?= ?)(\w+)|\b(\w+)(?:\[\w+\])+[-+]{2}")  # ~H or H[0]++
_BUILDS = re.compile(rf"(?i)(?:\w+\.)*(?:{calls.AROUND_A_LITERAL})\(.*\)")  # matrix(GF(3), A)
_LONGEST_JOIN = 2000  # characters of a later matrix that may have this one as a block
_CONTINUES = re.compile(r"[-…⋯⋮=+*/^&|.,'\\!~<>)\](\[]|@(?!\w)|(?i:transposed?\b(?! *[(\[]))")


def check(block: Block, later: list[Block], width: int, fields: Fields, source: Source) -> None:
    """Refuse the first line below the matrix that may change it."""
    joins = Joins(block.head or block.name, set(re.findall(r"\w+", block.name)), source)
    script = _Script(block, fields, joins, source)
    may_have_more_rows = block.form != "literal" and (len(block.body) > 1 or not block.head)
    for line in _lines_after(block, later):
        if may_have_more_rows and not later:
            tables.refuse_if_a_last_row(line, width)
        for statement in statements_in(line.text):
            script.follow(Line(line.number, statement))
    for other in later:  # such as G = [[1 0; 0 1] P]
        first = other.body[0]
        if len(other.body) == 1 and len(first.text) <= _LONGEST_JOIN:
            line = Line(first.number, other.head + first.text)
            joins.in_statement(line, *_sides(line.text))


def _lines_after(block: Block, later: list[Block]) -> Iterator[Line]:
    heads = {each.head for each in later}
    for each in (block, *later):
        if each is not block and _may_be_a_statement(each, block):
            yield Line(each.body[0].number, each.head + each.body[0].text)
        yield from (line for line in each.below if line.text and line.text not in heads)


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

    def __init__(self, block: Block, fields: Fields, joins: Joins, source: Source) -> None:
        self._fields, self._joins, self._source = fields, joins, source
        self._own_names = set(re.findall(r"\w+", block.name or "G H"))
        self._own_names.update(re.findall(r"(\w+) *:(?!=)", block.head))  # as in `H: list = …`
        self._names = self._own_names | _LAST_RESULT
        self._is_named = bool(kind_named_by(block.head))
        self._is_near = True  # whether the last statement reached the matrix

    def follow(self, line: Line) -> None:
        if line.text.startswith("def "):
            return
        place, shown = f"line {line.number}: ", repr(line.text[:40])
        target, value = _sides(line.text)
        may_join = self._source.has_last_word and value.startswith("[") and self._is_named_in(value)
        if self._is_near and not (target or may_join) and _CONTINUES.match(line.text):
            refuse_if_left_out(line)
            raise InputError(f"{place}the matrix has text after it: {shown}. Put # before a remark")
        self._is_near = self._is_named_in(line.text)
        if not self._is_near:
            self._fields.bind(line.text)
            if self._source.identity and target:  # the join may be of a view, as in Q = P'
                self._joins.in_statement(line, target, value)
            return
        if _BUILDS.fullmatch(value) and self._own_names.intersection(WORD.findall(value)):
            self._fields.take_call(line)
        is_join = not _INDEXED.match(target) and self._joins.in_statement(line, target, value)
        if self._may_change(target, value) and not (is_join and self._source.has_last_word):
            if is_join:
                raise refusal(line)
            advice = "nothing is evaluated, so remove it, or print the result"
            raise InputError(f"{place}{shown} may change the matrix; {advice}")
        # Whether a view shares entries depends on the language, so the user may overrule that.
        if self._is_view(value) and not self._source.has_last_word:
            self._names.update(WORD.findall(target)[-1:])
        self._take_kind(line.number, target, value)

    def _may_change(self, target: str, value: str) -> bool:
        """True of an assignment to the matrix, and of an unknown call whose result is not kept."""
        if target:
            return self._is_named_in(re.sub(r"\b_\b(?![\[(.])", "", target))  # _ is a placeholder
        if any(self._is_named_in(found[1] or found[2]) for found in _WRITES.finditer(value)):
            return True
        call = _CALL.fullmatch(value)
        if not call or calls.is_known(call["name"]) or self._source.has_last_word:
            return False
        return any(map(self._is_view, [call["owner"] or "", *call["arguments"].split(",")]))

    def _take_kind(self, number: int, target: str, value: str) -> None:
        call = _CALL.fullmatch(value)
        # Sage's LinearCode takes G, but ours takes H, so that call alone settles nothing.
        if call and call["name"] != "LinearCode":
            kind = calls.CONSTRUCTORS.get(call["name"].lower())
            if kind and call["arguments"].partition(",")[0].strip() in self._own_names:
                self._source.constructors.append((kind, call["name"]))
        is_measure = call and calls.only_measures(call["name"])
        if kind_named_by(f"{target.strip(' :')} =") and not (self._is_named or is_measure):
            self._source.own_labels.clear()  # the title of A may be that of G, in `G = A'`
            self._source.doubted.add(number)

    def _is_view(self, value: str) -> bool:
        view = _VIEW.fullmatch(value.strip())
        return bool(view and view[1] in self._names)

    def _is_named_in(self, text: str) -> bool:
        return not self._names.isdisjoint(WORD.findall(text))


def _sides(statement: str) -> tuple[str, str]:
    """What a statement assigns to, if anything, and its value."""
    if signs := list(outside_brackets(_ASSIGNS, statement)):
        return statement[: signs[-1].start()], statement[signs[-1].end() :].strip()
    if loop := _LOOP.fullmatch(statement):
        return loop["target"], loop["value"]
    return "", statement
