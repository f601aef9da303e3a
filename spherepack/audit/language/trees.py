"""A formula as a tree. It prints as the Python expression that reports store."""

import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal, NamedTuple

Connective = Literal["and", "or", "implies", "iff"]


class Leaf:
    """A part of a formula that has no connective."""


@dataclass(frozen=True)
class Atom(Leaf):
    """A property from the table, with its arguments."""

    name: str
    numbers: tuple[int, ...]

    def __str__(self) -> str:
        return f"{self.name}({', '.join(map(str, self.numbers))})"


@dataclass(frozen=True)
class Not:
    part: "Tree"

    def __str__(self) -> str:
        return f"not ({self.part})" if isinstance(self.part, Join) else f"not {self.part}"


@dataclass(frozen=True)
class Join:
    connective: Connective
    parts: tuple["Tree", ...]

    def __str__(self) -> str:
        texts = (f"({part})" if isinstance(part, Join) else str(part) for part in self.parts)
        return f" {self.connective} ".join(texts)


Tree = bool | Leaf | Not | Join


def join(connective: Connective, parts: Iterable[Tree]) -> Tree:
    flat: list[Tree] = []
    for part in parts:
        if isinstance(part, Join) and part.connective == connective:
            flat += part.parts
        else:
            flat.append(part)
    if not flat:
        return connective == "and"
    return flat[0] if len(flat) == 1 else Join(connective, tuple(flat))


def spelled_out(tree: Tree) -> Tree:
    """The same formula in `and`, `or` and `not` alone. Meanings, pins and replay use this form."""
    match tree:
        case Not(part):
            return Not(spelled_out(part))
        case Join("implies", (premise, conclusion)):
            return join("or", [Not(spelled_out(premise)), spelled_out(conclusion)])
        case Join("iff", (left, right)):
            both_ways = Join("implies", (left, right)), Join("implies", (right, left))
            return join("and", map(spelled_out, both_ways))
        case Join(connective, parts):
            return join(connective, map(spelled_out, parts))
    return tree


def leaves(tree: Tree) -> Iterator[Leaf]:
    match tree:
        case Leaf():
            yield tree
        case Not(part):
            yield from leaves(part)
        case Join(_, parts):
            for part in parts:
                yield from leaves(part)


class Logic(NamedTuple):
    """The meaning of `and`, `or` and `not`: on truth values, on lists of codes, or on SMT terms."""

    every: Callable[[list[Any]], Any]
    some: Callable[[list[Any]], Any]
    negate: Callable[[Any], Any]


TRUTH = Logic(all, any, operator.not_)
TREES = Logic(partial(join, "and"), partial(join, "or"), Not)


def fold(tree: Tree, leaf: Callable[[Any], Any], logic: Logic = TRUTH) -> Any:
    """The meaning of a tree that is spelled out, from that of its leaves and connectives."""
    match tree:
        case True:
            return logic.every([])
        case False:
            return logic.some([])
        case Not(part):
            return logic.negate(fold(part, leaf, logic))
        case Join("and", parts):
            return logic.every([fold(part, leaf, logic) for part in parts])
        case Join("or", parts):
            return logic.some([fold(part, leaf, logic) for part in parts])
    return leaf(tree)


def estimates(tree: Tree, of_leaf: Callable[[Leaf], tuple[Tree, Tree]]) -> tuple[Tree, Tree]:
    """A formula that implies a spelled-out one, and one that follows from it. Likewise by leaf."""

    def joined(connective: Connective, pairs: list[tuple[Tree, Tree]]) -> tuple[Tree, Tree]:
        return join(connective, (x for x, _ in pairs)), join(connective, (x for _, x in pairs))

    def negate(pair: tuple[Tree, Tree]) -> tuple[Tree, Tree]:
        below, above = pair
        return Not(above), Not(below)

    logic = Logic(partial(joined, "and"), partial(joined, "or"), negate)
    pair: tuple[Tree, Tree] = fold(tree, of_leaf, logic)
    return pair


def substituted(tree: Tree, by_leaf: Callable[[Leaf], Tree]) -> Tree:
    """Replace the leaves of a tree that is spelled out, and work out True and False."""

    def joined(connective: Connective, parts: list[Tree]) -> Tree:
        deciding = connective == "or"
        if any(part is deciding for part in parts):
            return deciding
        return join(connective, (part for part in parts if not isinstance(part, bool)))

    def negate(part: Tree) -> Tree:
        return not part if isinstance(part, bool) else Not(part)

    result: Tree = fold(tree, by_leaf, Logic(partial(joined, "and"), partial(joined, "or"), negate))
    return result
