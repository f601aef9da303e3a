"""Text as LaTeX that pdflatex can set."""

import re
import textwrap
import unicodedata
from functools import cache

from pylatexenc.latexencode import get_builtin_uni2latex_dict

from ..notation import printable
from .tokens import Formula, tokens

# The default font has other glyphs in these places. The typewriter font has the right ones.
_NOT_IN_THE_FONT = '\\{}_^~"|<>$`'
# pylatexenc gives these for some characters, but they need another font encoding, or math mode,
# or a line to be in, or small letters and digits from an alphabet that has only capitals.
_UNUSABLE = re.compile(
    r"\\(k|DH|dh|TH|th|DJ|dj|NG|ng|guil\w+|quote\w+base|nument|nolinebreak)\b"
    r"|^\\(varepsilon|acute|Upsilon|flat|natural|sharp)\b"
    r"|\\math(bb|cal|scr)\{[^A-Z]"
)
_SPECIAL = {"“": "{}``", "”": r"\textquotedblright{}", "′": r"\ensuremath{'}"}


def typeset(text: str) -> str:
    latex = "".join(_formula(x) if isinstance(x, Formula) else escape(x) for x in tokens(text))
    breakable = re.sub(r"[01]{32}(?=[01])", r"\g<0>\\allowbreak{}", latex)
    return textwrap.fill(breakable, 100, break_long_words=False, break_on_hyphens=False)


def escape(text: str) -> str:
    """Nothing in the result is a command of the text's author."""
    characters = unicodedata.normalize("NFC", printable(text))
    return re.sub(r"(?<=-)(?=-)|(?<=')(?=')", "{}", "".join(map(_character, characters)))


def _formula(formula: Formula) -> str:
    return rf"\[ {formula.latex} \]" if formula.displayed else rf"\({formula.latex}\)"


@cache
def _character(character: str) -> str:
    code = ord(character)
    if character in _NOT_IN_THE_FONT:
        return rf"\texttt{{\char{code}}}"
    if character in "[]*":  # after a command, these would begin its argument
        return f"{{{character}}}"
    if character in _SPECIAL:
        return _SPECIAL[character]
    if character in "₀₁₂₃₄₅₆₇₈₉":
        return rf"\textsubscript{{{unicodedata.digit(character)}}}"
    latex = get_builtin_uni2latex_dict().get(code)
    if character.isascii():
        return str(latex or character)
    by_number = rf"\texttt{{[U+{code:04X}]}}"
    if latex is None or _UNUSABLE.search(latex):
        return by_number
    # The table also has commands of packages that the document does not load.
    command = re.search(r"\\(?!ensuremath)[A-Za-z]{2,}", latex)
    return rf"\ifknown{command[0]}{{{latex}}}{{{by_number}}}" if command else f"{{{latex}}}"
