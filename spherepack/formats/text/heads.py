"""Split a statement into its head, such as `int H[3][7] =`, and its value."""

import re

_LONGEST_HEAD = 500

# What may be met on the way through a statement. At each place, the first that fits is taken.
_ENTRIES = r"[(\[{]?(?:[01][ ,;]+){2}[01]|[(\[{][01]{3,},"  # 1 1 0  or  {110,
_SIZES = r"[(\[{][^()\[\]{}:]*[)\]}]"  # [3]  or  (3 x 7)
_UPDATE = r"[-+*/^&|!<>=~%@.]:?=|:=="  # +=  or  ==
_BRACKET = r"[()\[\]{}]"  # of a call
_ASSIGNMENT = r":?=|<-"
_COLON = r":(?= *[\w.]*[\[({])"  # before a list or a call
_VERB = r"(?:code is|words are)(?= \{)"  # as our reports write it
_PART = re.compile(
    rf"(?P<entries>{_ENTRIES})|{_SIZES}|(?P<no_head>{_UPDATE}|{_BRACKET})"
    rf"|(?P<sign>{_ASSIGNMENT}|{_COLON}|{_VERB})"
)


def split_head(text: str) -> tuple[str, str]:
    """The head begins with a word, and runs to the last sign of assignment before the entries.

    >>> split_head("int H[2][3] = {1, 1, 0, 0, 1, 1};")
    ('int H[2][3] = ', '{1, 1, 0, 0, 1, 1};')
    >>> split_head("H += [1 1 0]")
    ('', 'H += [1 1 0]')
    """
    begins_with_a_word = text[:_LONGEST_HEAD].lstrip()[:1].isidentifier()
    if not begins_with_a_word:
        return "", text
    value = text
    for part in _PART.finditer(text, 0, _LONGEST_HEAD):
        if part["entries"] or part["no_head"]:
            break
        if part["sign"]:
            value = text[part.end() :].lstrip()
    return text[: len(text) - len(value)], value
