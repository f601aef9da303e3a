"""A user's formula as a Coq statement, word for word, in the terms of Statements.v.

This file is trusted, so the reports show what it writes. The proof has no say in it.
"""

import textwrap
from collections.abc import Sequence

from ...language.sizes import Comparison, Term
from ...language.trees import Atom, Join, Not, Tree, leaves

_CODE = "(kernel n h)"
_PROPERTIES = {
    "has_size": f"count {_CODE} (words n) = {{}}",
    "has_size_at_least": f"{{}} <= count {_CODE} (words n)",
    "has_distance": f"has_distance n [I1; I2] {_CODE} {{}}",
    "has_distance_at_least": f"distance_at_least n [I1; I2] {_CODE} {{}}",
    "has_min_weight": "has_min_weight {}",
    "has_codeword": "has_codeword {} {} {}",
    "is_perfect": f"perfect n [I1; I2] {{}} {_CODE}",
    "condition_1": "condition_1 n h",
    "condition_2": "condition_2 n I1 I2 h",
    "condition_3": "condition_3 n I1 I2 h",
    "condition_4_as_printed": "condition_4_as_printed n I1 I2 h",
    "condition_4_repaired": "condition_4_repaired n I1 I2 h",
}
# Statements.v has no name for these, so a statement that uses one defines it first.
_LOCAL_DEFINITIONS = {
    "has_min_weight": [
        "let has_min_weight w :=",
        f"  (forall x, non_zero_codeword n {_CODE} x -> w <= w_D n [I1; I2] x) /\\",
        f"  exists x, non_zero_codeword n {_CODE} x /\\ w_D n [I1; I2] x = w in",
    ],
    "has_codeword": [
        "let has_codeword a b c := exists x,",
        "  In x (words n) /\\ kernel n h x = true /\\ Profile.of_word n I1 I2 x = (a, b, c) in",
    ],
}
_CONNECTIVES = {"and": "/\\", "or": "\\/", "implies": "->", "iff": "<->"}
_SIGNS = {"==": "=", "!=": "<>"}
# Sizes are compared as integers, as in Python, so that a difference may be negative.
_SIZES = {
    "n": "Z.of_nat n",
    "n_a": "Z.of_nat (n_A n I2)",
    "n_b": "Z.of_nat (n_B n I1)",
    "n_c": "Z.of_nat (n_C n I1 I2)",
}
_MAX_UNARY = 4096  # Coq writes a natural number out in unary
_WIDTH = 86


def proposition(given: Tree, then: Tree) -> str:
    used = {leaf.name for side in (given, then) for leaf in leaves(side) if isinstance(leaf, Atom)}
    lines = [line for name, text in _LOCAL_DEFINITIONS.items() if name in used for line in text]
    for side in (f"{_operand(given)} ->", _operand(then)):
        lines += _wrapped(side)
    body = textwrap.indent("\n".join(lines), "  ")
    return f"forall n I1 I2 (h : matrix), 1 <= n -> covers n [I1; I2] ->\n{body}"


def definition(name: str, propositions: Sequence[str]) -> str:
    """Of the statement that they all hold."""
    if len(propositions) > 1:
        propositions = [f"({text})" for text in propositions]
    body = textwrap.indent(" /\\\n".join(propositions), "  ")
    return f"Definition {name} : Prop :=\n{body}."


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(
        text, _WIDTH, subsequent_indent=" ", break_long_words=False, break_on_hyphens=False
    )


def _formula(tree: Tree) -> str:
    match tree:
        case bool():
            return str(tree)
        case Not(part):
            return f"~ {_operand(part)}"
        case Join(connective, parts):
            return f" {_CONNECTIVES[connective]} ".join(map(_operand, parts))
        case Comparison(sign, left, right):
            return f"({_term(left)} {_SIGNS.get(sign, sign)} {_term(right)})%Z"
    assert isinstance(tree, Atom)
    return _PROPERTIES[tree.name].format(*map(_natural, tree.numbers))


def _operand(tree: Tree) -> str:
    return f"({_formula(tree)})" if isinstance(tree, Join) else _formula(tree)


def _natural(number: int) -> str:
    return str(number) if number <= _MAX_UNARY else f"(BinNat.N.to_nat {number})"


def _term(term: Term) -> str:
    if isinstance(term, int):
        return str(term)
    if isinstance(term, str):
        return _SIZES[term]
    return f"({_term(term.left)} {term.sign} {_term(term.right)})"
