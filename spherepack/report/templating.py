"""Fill the Jinja templates. Every value is escaped for the format that it lands in."""

import re
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ..notation import Marked, printable
from . import mathml

# A lone "<" and an underscore inside a word mean nothing in Markdown, and emails are read raw.
_MARKDOWN = re.compile(
    r"[\\`*\[\]|~$#]|<(?! )|&(?=[#\w]+;)|(?<![^\W_])_|_(?![^\W_])|^[-+>=]|(?<=:)/(?=/)"
)


def fill(name: str, /, **values: Any) -> str:
    if name.endswith(".tex"):
        return _latex_environment().get_template(name).render(values)
    return _environment(markdown=name.endswith(".md")).get_template(name).render(values)


def _as_markdown(value: object) -> str:
    if isinstance(value, Markup):
        return value
    escaped = _MARKDOWN.sub(lambda found: "\\" + found[0], printable(str(value)).strip())
    return re.sub(r"^(\d+)([.)])(?= )", r"\1\\\2", escaped)


def _as_markup(value: object) -> object:
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def _environment(*, markdown: bool) -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=not markdown,
        finalize=_as_markdown if markdown else _as_markup,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "formula": mathml.display_formula,
        "typeset": mathml.typeset,
        "marked": Marked,
        "one_line": lambda text: Markup(printable(text)) if markdown else text,
    }
    return environment


@cache
def _latex_environment() -> Environment:
    from . import latex

    def as_latex(value: object) -> str:
        if isinstance(value, Markup):
            return value
        return latex.typeset(value if isinstance(value, Marked) else str(value))

    environment = _environment(markdown=True).overlay(
        finalize=as_latex,
        # Braces belong to LaTeX.
        block_start_string="((*",
        block_end_string="*))",
        variable_start_string="(((",
        variable_end_string=")))",
        comment_start_string="((=",
        comment_end_string="=))",
    )
    environment.filters = environment.filters | {
        "raw": Markup,
        "plain": lambda value: Markup(latex.escape(str(value))),
    }
    return environment
