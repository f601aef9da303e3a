"""Find where a script or a formula joins the whole matrix to another, as `G = [I P]` does.

Each name of the matrix becomes a mark. Then brackets go, from the inside out, until one lists the
mark beside something else.
"""

import re

from ...errors import InputError
from ..source import DUAL, LETTERS, Kind, Side, Source, shortened
from . import calls, hints
from .lines import MAX_NESTING, Line
from .names import WORD, kind_named_by, without_tex

_MATRIX, _OTHER = "\0", "0"
_TRANSPOSED = f"{_MATRIX}_transposed"
_INNERMOST = re.compile(rf"""(?x)
    (?<! [\w.!{_MATRIX})\]}}] )                        # in a chain, the first call goes first
    (?: (?P<callee> [\w.!{_MATRIX}]++ ) \ ? | (?<!\w\ ) )
    [(\[{{] (?P<inside> [^()\[\]{{}}]*+ ) [)\]}}]
""")
_TRANSPOSES = r"_transposed|\.?'|\.T|\^[Tt]?"
_WHOLE = re.compile(rf"-?{_MATRIX}(?:{_TRANSPOSES})*(?: ?% ?2)?")  # P, -P' or P.T % 2
_OPERATOR = re.compile(r" *([+*/@%^=]) *| (-) ")
_FORMULA = re.compile(r"\b([GH]\w*)\s*:?=\s*([\[(][^=]{,80}?[\])])")  # G = [I_4 | P]


def refusal(line: Line) -> InputError:
    """Nothing is evaluated, so only the user knows which of the options gives the code."""
    return InputError(
        f"line {line.number} combines the matrix with something else: {shortened(line.text)!r}. "
        "No join is evaluated, so print the result, or say what to check. --matrix NAME reads a "
        "matrix as written. --identity left|right puts an identity block on that side of it. "
        "With either, --transpose first swaps its rows and columns"
    )


class Joins:
    """Follows what is made of the matrix that `label` names, such as `P =`.

    A matrix that is joined to make G or H is refused, unless it is itself called G or H, or the
    user has said what to read.
    """

    def __init__(self, label: str, names: set[str], source: Source) -> None:
        self._names, self._source = names, source
        self._is_named = bool(kind_named_by(label))
        self._marks: dict[str, str] = {}  # of the names that statements have given it

    def in_statement(self, line: Line, target: str, value: str) -> bool:
        """Whether `target = value` is a join."""
        target = target.strip(" :")
        side, mark = self._evaluate(value)
        if mark and not side and target.isidentifier():
            self._names.add(target)
            self._marks[target] = mark
            self._is_named |= bool(kind_named_by(target))
        if side and target:
            refuses = target in self._names or not self._is_named
            self._take(line, target, side, mark, refuses=refuses)
        return bool(side and target)

    def in_prose(self, prose: Line, *, refuses: bool) -> None:
        """Look for a formula such as G = [I | P] in a title or in LaTeX."""
        text = re.sub(r"\\begin\{\w*matrix\}", "[", prose.text)
        text = without_tex(re.sub(r"\\end\{\w*matrix\}", "]", text))
        for formula in _FORMULA.finditer(text):
            side, mark = self._evaluate(formula[2])
            if side and not self._is_named:
                offset = text.count("\n", 0, formula.start())
                line = Line(prose.number + offset, prose.text.split("\n")[offset])
                self._take(line, formula[1], side, mark, refuses=refuses)

    def _take(self, line: Line, target: str, side: Side, mark: str, *, refuses: bool) -> None:
        source = self._source
        kinds: list[Kind] = [kind for kind in hints.kinds_in(f"{target} =") if kind in DUAL]
        if kinds and refuses and not source.has_last_word:
            raise refusal(line)
        source.doubted.add(line.number)
        if kinds and not self._is_named:  # a title is then that of the whole
            source.own_labels.clear()
        as_the_options_do = (side, mark == _TRANSPOSED) == (source.identity, source.is_transposed)
        if kinds and as_the_options_do and not source.given:
            source.labels.append(f"{LETTERS[kinds[0]]} =")  # like a title, this is only a guess

    def _evaluate(self, value: str) -> tuple[Side | None, str]:
        """The side on which a value joins something to the matrix, and the mark of that matrix.

        With no join, the mark is that of the value, or "" if the value is not the whole matrix.
        """
        text = WORD.sub(lambda word: self._mark_of_name(word[0]), value)
        side: Side | None = None
        joined = ""
        for _ in range(MAX_NESTING):
            if not (call := _INNERMOST.search(text)):
                break
            owner, _, name = (call["callee"] or "").rpartition(".")
            operands = _operands(call["inside"])
            if _MATRIX in owner or (owner and not owner.islower()):  # I.augment, but not np.hstack
                operands.insert(0, owner)
            is_part_or_measure = _MATRIX in name or calls.only_measures(name)
            mark = "" if is_part_or_measure else next(filter(None, map(_mark_of, operands)), "")
            if mark and "transpose" in name.lower():
                mark = _mark_of(f"{mark}'")
            if mark and len(operands) > 1 and not calls.keeps_the_matrix(name):
                side, joined = "right" if _mark_of(operands[0]) else "left", mark
                if not name:  # a list says more than an unknown call, such as horzcat(I, P)
                    break
            text = text[: call.start()] + (mark or _OTHER) + text[call.end() :]
        return side, joined or _mark_of(text)

    def _mark_of_name(self, name: str) -> str:
        return self._marks.get(name, _MATRIX) if name in self._names else name


def _mark_of(operand: str) -> str:
    if not _WHOLE.fullmatch(operand):
        return ""
    return _TRANSPOSED if len(re.findall(_TRANSPOSES, operand)) % 2 else _MATRIX


def _operands(inside: str) -> list[str]:
    """What a bracket lists, without keyword arguments. A loop or a dictionary lists nothing."""
    parts = re.findall(r"[^\s,;|\\~]+", _OPERATOR.sub(r"\1\2", inside))
    if any(part in calls.KEYWORDS or ":" in part for part in parts):
        return []
    return [part for part in parts if "=" not in part]
