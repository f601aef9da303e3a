"""What follows a matrix. It is skipped only if it is known to leave the matrix alone."""

import re

from ...errors import InputError
from ..source import Source
from .blocks import Block
from .lines import Line
from .rows import refuse_if_left_out

_STATEMENT = re.compile(r"""(?sx)
      (?P<target> (?>[\w\s,.\[\]] | \([^()=]*\))++ ) (:?=|<-)(?!=) (?P<value>.*)    # H(1, 1) = 0
    | (?P<shown> (?>[\w.]+ ([(\[].*[)\]])? \.?)++ )                                 # C.rank()
    | (import|using|from\ \S+\ import) \ [\w ,.*]+
""")
_CALLED = re.compile(r"(\w+!?) *[(\[]")  # the name in rank(H), reverse!(H) or Length[H]
_ONLY_LOOKS = re.compile(  # the calls that print or measure
    r"(?i)p?print\w*|disp(lay)?|show|str|tolist|size|len(gth)?|n(row|col)s?|sum|mod|transpose"
    r"|dim\w*|null\w*|(generator|(parity)?_?check|transposed)_?mat(rix)?|matrix"
    r"|\w*(rank|code|distance|weight|kernel|radius|perfect)\w*"
)


def skip(block: Block, later: list[Block], source: Source) -> None:
    """`names` gains each variable that is made from the matrix, as it may share its entries."""
    names = {"ans", "_", *re.findall(r"\w+", block.name or "G H")}
    names.update(re.findall(r"(\w+) *:(?!=)", block.head))  # as in `H: list = …`
    titles = {line.number for each in later for line in each.above}
    heads = {each.head for each in later}
    for number, text, _ in (line for each in (block, *later) for line in each.below):
        if text and text not in heads:
            for part in filter(None, map(str.strip, text.split(";"))):
                _check(Line(number, part), names, number in titles and part[0].isalpha())
            source.skip(number, text, "it leaves the matrix alone")


def _check(line: Line, names: set[str], is_title: bool) -> None:
    statement = _STATEMENT.fullmatch(line.text)
    place, shown = f"line {line.number}: ", repr(line.text[:40])
    words = set(re.findall(r"\w+", line.text))
    is_lone_word = statement and re.fullmatch(r"[\w.]+", line.text)
    if not statement or (is_lone_word and not words & {*names, "true", "false"}):
        if is_title and not (words & names and re.search(r"[=~]|\bdel\b", line.text)):
            return
        refuse_if_left_out(line)
        raise InputError(f"{place}the matrix has text after it: {shown}. Put # before a remark")
    if not words & names:
        return
    targets = set(re.findall(r"\w+", statement["target"] or ""))
    value = statement["value"] or statement["shown"] or ""
    calls = set(_CALLED.findall(value)) - names
    looks = all(map(_ONLY_LOOKS.fullmatch, calls)) and not re.search(r"(?<!=)=(?!=)|<-|~", value)
    if targets & names or not looks:
        advice = "nothing is evaluated, so remove it, or print the result"
        raise InputError(f"{place}{shown} may change the matrix; {advice}")
    names |= targets
