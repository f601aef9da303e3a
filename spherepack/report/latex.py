"""Plain text as LaTeX that pdflatex can set, with the paper's notation as mathematics."""

import re
import textwrap
import unicodedata
from functools import cache

from pylatexenc.latexencode import get_builtin_uni2latex_dict

from ..notation import printable

_OPERATORS = {
    "=": "=",
    "+": "+",
    "<": "<",
    ">": ">",
    "−": "-",
    "≤": r"\le ",
    "≥": r"\ge ",
    "≠": r"\ne ",
    "⊕": r"\oplus ",
    "·": r"\cdot ",
    "×": r"\times ",
    "∈": r"\in ",
    "∪": r"\cup ",
    "mod": r"\bmod ",
}
_SIGNS = {"{": r"\{", "}": r"\}", "′": "'", "ⁿ": "^n", "∅": r"\emptyset ", "∗": r"\ast "}
_SIGNS |= {"–": r",\dots,", "max": r"\max ", "min": r"\min ", "rank": r"\operatorname{rank}"}
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")

_SYMBOL = (
    r"[dhHnw]_[ABCDIabcijk12][₁₂]?|[A-Za-z][₀-₉]+|[B2]ⁿ|2\^(?:\d+|[kmn]|\([mn] ?− ?\w+\)|rank\(H\))"
    r"|(?:max|min|rank)(?=\()|[A-DHLNUVa-ehijkm-tx-z]|[0-9]+(?:–[0-9]+|′)?|[∅∗]"
)


def _expression(depth: int) -> str:
    """Symbols with operators between them, in brackets that nest so deep. Nothing backtracks."""
    factor = _SYMBOL
    if depth:
        listed = f"{_expression(depth - 1)}(?>, {_expression(depth - 1)})*+"
        factor += rf"|\({listed}\)|\{{{listed}\}}|\|{_expression(depth - 1)}\|"
    # Letters side by side are a word, while 2n and C(n, k) are mathematics.
    term = f"(?>(?:{factor})(?![^\\W_]|_)|[0-9]+(?=[mnt]\\b))(?>(?=[(mnt])(?>{factor})(?!\\w))?+"
    return f"{term}(?> ?(?:{'|'.join(map(re.escape, _OPERATORS))}) ?{term})*+"


_MATHEMATICS = re.compile(rf"(?<![\w'’.\\/-])(?:{_expression(2)})(?![\w-]|\.\w)")
_PROSE = re.compile(r"a|[0-9]+")
_IN_MATHEMATICS = re.compile(
    r"_(?P<index>\w[₁₂]?)|(?P<digits>[₀-₉]+)|\^(?P<power>rank\(H\)|\(.*?\)|\w+)|"
    + "|".join(map(re.escape, [*_SIGNS, *_OPERATORS]))
)

# The default font has other glyphs in these places. The typewriter font has the right ones.
_NOT_IN_THE_FONT = '\\{}_^~"|<>$`'
# pylatexenc gives these for some characters, but they need another font encoding, or math mode.
_UNUSABLE = re.compile(
    r"\\(k|DH|dh|TH|th|DJ|dj|NG|ng|guil\w+|quote\w+base|nument)\b"
    r"|^\\(varepsilon|acute|Upsilon|flat|natural|sharp)\b"
)


def typeset(value: object) -> str:
    text = unicodedata.normalize("NFC", printable(str(value)))
    parts, end = [], 0
    for found in _MATHEMATICS.finditer(text):
        begins_a_sentence = found.start() == 0 or text.endswith(". ", 0, found.start())
        if _PROSE.fullmatch(found[0]) or (found[0] == "A" and begins_a_sentence):
            continue
        if found[0] in "ABC" and text.endswith("Theorem ", 0, found.start()):
            continue
        parts += [escape(text[end : found.start()]), f"${_mathematics(found[0])}$"]
        end = found.end()
    latex = "".join([*parts, escape(text[end:])])
    breakable = re.sub(r"[01]{32}(?=[01])", r"\g<0>\\allowbreak{}", latex)
    return textwrap.fill(breakable, 100, break_long_words=False, break_on_hyphens=False)


def escape(text: str) -> str:
    """Nothing in the result is a command of the text's author."""
    return re.sub(r"(?<=-)(?=-)|(?<=')(?=')", "{}", "".join(map(_character, text)))


def _mathematics(text: str) -> str:
    def as_latex(found: re.Match[str]) -> str:
        if lower := found["index"] or found["digits"]:
            inner = lower.translate(_DIGITS) if found["digits"] else _mathematics(lower)
            return f"_{inner}" if len(inner) == 1 else f"_{{{inner}}}"
        if power := found["power"]:
            return f"^{{{_mathematics(power[1:-1] if power[0] == '(' else power)}}}"
        return (_SIGNS | _OPERATORS)[found[0]]

    latex = " ".join(_IN_MATHEMATICS.sub(as_latex, text).split())
    latex = re.sub(r"\bC\(([^(),]+), ([^(),]+)\)", r"\\binom{\1}{\2}", latex)
    return re.sub(r"(= \w+), ", r"\1,\\ ", latex)  # equations in a list need room between them


@cache
def _character(character: str) -> str:
    code = ord(character)
    if character in _NOT_IN_THE_FONT:
        return rf"\texttt{{\char{code}}}"
    if character in "[]*":  # after a command, these would begin its argument
        return f"{{{character}}}"
    if character in "“”":
        return "``" if character == "“" else "\\textquotedblright{}"
    if character in "₀₁₂₃₄₅₆₇₈₉":
        return rf"\textsubscript{{{character.translate(_DIGITS)}}}"
    latex = get_builtin_uni2latex_dict().get(code)
    if character.isascii():
        return str(latex or character)
    by_number = rf"\texttt{{[U+{code:04X}]}}"
    if latex is None or _UNUSABLE.search(latex):
        return by_number
    # The table also has commands of packages that the document does not load.
    command = re.search(r"\\(?!ensuremath)[A-Za-z]{2,}", latex)
    return rf"\ifknown{command[0]}{{{latex}}}{{{by_number}}}" if command else f"{{{latex}}}"
