"""Whether a matrix in LaTeX is one whole side of its formula, or has a term beside it.

The text on each side is cut into tokens. A *boundary* ends one side of a formula, as `=` does.
*Space* changes nothing, and is dropped. Every other token is a bracket or a part of a term.
"""

import re

GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"  # {…}, up to three deep

_PROSE_WORD = (
    r"(?<!= )(?<![=\w])"  # not the start of a right-hand side, as in `H = null`
    r"(?!not |minus |plus |times |transposed?\b)"  # no operator
    r"[^\W\d_][^\W\d_A-Z]++"  # two letters or more, with no capital after the first
    r"(?![\w(\[])"  # and no call
)
_BOUNDARIES = (
    r"\n\s*\n",  # a new paragraph
    r"[=,;:]",
    r"\.(?!\w)",  # a full stop, but not .T
    r"\$(?![\^']| *\+)",  # the edge of a formula, unless ^, ' or + goes on with it
    r"\\[\[\]()]|</?math>",  # the other edges
    r"(?:\\q?quad|\\\\|\n)(?=\s*\w+ *&?=)",  # a gap before another equation
    r"(?:\\q?quad|\\\\|\n)(?=\s*\(\d+\)\s*$)",  # a gap before the equation's number
    r"\\(?:sim|equiv|to|in|[a-zA-Z]*arrow|coloneqq|triangleq)\b",  # a relation
    r"\\(?:item|noindent|eqno|newline)\b",
    rf"\\(?:begin|end|caption|\w*(?:section|command)|vspace)\*?(?:{GROUP}|\[\w+!?\])+",
    r"\\text\w*\{[^{}]*[ :][^{}]*\}",  # \text{ where }
    _PROSE_WORD,
)
_SPACES = (
    r"[\s~&|]",
    r"\\?[{}]",
    r"\\[\\,;:! ]",  # \\ and the thin spaces
    rf"_(?:{GROUP}|\w)",  # a subscript
    r"\\[pb]?mod *(?:2\b|\{2\})",
    r"\\(?:q?quad|\w+style|\w+size|tiny|small|centering|boxed|nonumber|notag)\b",
    r"\\[bB]igg?[lr]?\b",  # the size of a bracket
    rf"\\(?:label|tag){GROUP}",
    r"\\(?:left|right)\b\.?",
)
_OTHERS = (rf"\\[A-Za-z]+(?:{GROUP})?", r"\$?\S")  # a command with its argument, or one sign
_TOKEN = re.compile(
    f"(?P<boundary>{'|'.join(_BOUNDARIES)})|(?P<space>{'|'.join(_SPACES)})|{'|'.join(_OTHERS)}"
)

# The start of a block matrix, with no closing bracket after it.
_OPEN_BRACKET = re.compile(r"""(?x)
    (?: (?<!\\)\[                   # [I |
      | \\left\(                    # \left( I
      | (?<!\\)\( (?=.*[,|;]\Z)     # (I,
    ) [^\[\]()=$]* \Z
""")
# The ends of a line after which a formula goes on.
_OPEN_FORMULA = re.compile(r"""(?x)
    (?: (?: \$\$ | \\\[ | \\begin\{[ae]\w+\*?\} ) (?: (?!\\\]) [^$] )*   # a display that is open
      | \b [A-Z]\w* \ *=\ * [^\s\d$] [^$\n]*                             # H = P
      | [=$] .* [-+*/^]                                                  # $I +
      | (?m:^) \ * [^\sGH] (?:\ *[-+*])?                                 # a lone P, or P *
      | (?<!:) \\[a-z]+                                                  # \otimes
    ) \Z
""")
_LINE_OF_PROSE = re.compile(r"\(?\w+ [a-z]{2}|[A-Z]{3}")  # "A code" or "BCH"

# The I of [I | P] or [P | I], with what parts it from P, and the brackets of P itself.
_IDENTITY = rf"(?:I|\\[a-z]+\{{I\}})(?:_(?:{GROUP}|\w))?"
_BAR = r"(?:[\s~|,]|\\[,;:! ]|\\(?:mid|middle|vert|q?quad|[bB]igg?m?)\b)"
_IDENTITY_BEFORE = re.compile(rf"(?<=[\[(]){_BAR}*{_IDENTITY}{_BAR}*(?=(?:\s|\\left|[\[(])*\Z)")
_IDENTITY_AFTER = re.compile(
    rf"(?P<closing>(?:\s|\\right|[\])])*?){_BAR}*{_IDENTITY}{_BAR}*"
    r"(?=(?:\\right|\\[bB]igg?r?)?[\])])"
)

Token = re.Match[str]


def term_beside(before: str, after: str) -> str:
    """What stands beside the matrix in its formula, given the text on each side of it.

    >>> term_beside("$H = (", ")$ is sparse."), term_beside("$H = P", "$"), term_beside("", " - I")
    ('', 'P', '- I')
    """
    left, right = _tokens(before), _tokens(after)
    while left and right and _opens(left[-1]) and _closes(right[0]):  # its own brackets
        left.pop()
        right.pop(0)
    while right and _closes(right[0]):  # the opening one shows on the left, if it matters
        right.pop(0)

    term = _term_before(before, left[-1]) if left else None
    if term is None and right:
        term = _term_after(after, right[0])
    return term or ""


def without_identity(before: str, after: str) -> tuple[str, str, str]:
    """The text on each side of a matrix without the I of [I | P] or [P | I], and the join.

    >>> without_identity("G = [I_4 | ", "]")
    ('G = [', ']', '[I_4 | …')
    """
    if found := _IDENTITY_BEFORE.search(before):
        join = f"{before[found.start() - 1 :]}…"
        return before[: found.start()] + before[found.end() :], after, join
    if found := _IDENTITY_AFTER.match(after):
        return before, found["closing"] + after[found.end() :], f"…{found[0]}"
    return before, after, ""


def without_opening_brackets(before: str) -> str:
    """The text before a matrix, as far as its last token that is no opening bracket."""
    ends = [token.end() for token in _tokens(before) if not _opens(token)]
    return before[: max(ends, default=0)]


def _term_before(before: str, nearest: Token) -> str | None:
    """None if the matrix meets a boundary, or a title on an earlier line."""
    leading, gap = before[: nearest.end()], before[nearest.end() :]
    if bracket := _OPEN_BRACKET.search(leading):
        return bracket[0]
    is_title = "\n" in gap and not _opens(nearest) and not _OPEN_FORMULA.search(leading)
    if nearest["boundary"] or is_title:
        return None
    return re.split(r"[=$\n]", leading)[-1].strip()


def _term_after(after: str, nearest: Token) -> str | None:
    """None if the matrix meets a boundary, or prose on a later line."""
    gap, trailing = after[: nearest.start()], after[nearest.start() :]
    line = re.split(r"(?<=.)[$\n]", trailing)[0]
    is_prose = "\n" in gap and _LINE_OF_PROSE.match(line)
    if nearest["boundary"] or is_prose:
        return None
    return line.strip()


def _tokens(text: str) -> list[Token]:
    return [token for token in _TOKEN.finditer(text) if not token["space"]]


def _opens(token: Token) -> bool:
    return token[0] in ("[", "(")


def _closes(token: Token) -> bool:
    return token[0] in ("]", ")")
