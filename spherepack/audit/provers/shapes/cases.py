"""The cases of one length that arithmetic leaves: a shape, a rank, and what is still asked there.

A shape and a rank fix the comparisons and the size. They also cap the distance, since disjoint
balls must fit into the space. A code is perfect just when it has that distance and its balls fill
the space. Coq has these facts, and the bound `atlas-multiple-of-4`.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from ....atlas import bounds
from ....atlas.scope import sizes_of_length
from ....codes.counting import ball_size
from ....codes.cover import Shape
from ....system.limits import Deadline
from ...language.perfectness import PERFECT, says_perfect
from ...language.sizes import Comparison, value_of
from ...language.trees import Atom, Leaf, Not, Tree, join, leaves, substituted

_ball = lru_cache(maxsize=2**14)(ball_size)


class Case(NamedTuple):
    """The codes of this shape and rank that satisfy the formula are those that satisfy `left`."""

    shape: Shape
    rank: int
    left: Tree  # about the distance, the conditions and the profiles alone
    most_distance: int | None  # None if the formula speaks of no distance that is near the cap

    @property
    def dimension(self) -> int:
        return self.shape.n - self.rank

    @property
    def perfect_at(self) -> int | None:
        """The radius at which a code with the most distance is perfect."""
        return self.most_distance // 2 if self.most_distance and self.most_distance % 2 else None

    @property
    def capped(self) -> Tree:
        """`left`, with the cap on the distance said outright, for a question that has no rank."""
        if self.most_distance is None:
            return self.left
        return join("and", [self.left, Not(at_least(self.most_distance + 1))])


def at_least(distance: int) -> Atom:
    return Atom("has_distance_at_least", (distance,))


def perfect_cases(formula: Tree, n: int, deadline: Deadline) -> Iterator[Case]:
    """Those of the perfect codes of radius 1, in the order of the bounded searches."""
    formula = _with_sizes(join("and", [PERFECT, formula]), {"n": n})
    if formula is False:
        return
    for shape in _with_a_power_of_two(formula, n):
        deadline.check()
        if (left := _with_sizes(formula, _sizes_of(shape))) is not False:
            yield _case(left, shape, _ball(shape, 1).bit_length() - 1)


def all_cases(formula: Tree, n: int, deadline: Deadline) -> Iterator[Case]:
    """In the order of the bounded searches. A shape that arithmetic rules out gets rank 0."""
    formula, shapes = _with_sizes(formula, {"n": n}), {}
    for n_a in range(n + 1):
        deadline.check()
        if (given_a := _with_sizes(formula, {"n_a": n_a})) is False:
            continue
        for shape in (Shape(n_a, n_b, n - n_a - n_b) for n_b in range(n - n_a + 1)):
            if (left := _with_sizes(given_a, _sizes_of(shape))) is not False:
                shapes[shape] = _if_balls_can_tile(left, shape)
    yield from (Case(shape, 0, False, None) for shape in shapes if shapes[shape] is False)
    in_order = sorted((shape for shape in shapes if shapes[shape] is not False), key=_order)
    for rank in range(n + 1):
        deadline.check()
        yield from (_case(shapes[shape], shape, rank) for shape in in_order)


def _with_a_power_of_two(formula: Tree, n: int) -> Iterator[Shape]:
    """As the size of a ball. Those with an empty side have the least, and may be millions."""
    if (n + 1).bit_count() == 1:
        without_a, without_b = (_with_sizes(formula, {side: 0}) for side in ("n_a", "n_b"))
        for n_c in range(n + 1) if without_a is not False or without_b is not False else ():
            yield from dict.fromkeys([Shape(0, n - n_c, n_c), Shape(n - n_c, 0, n_c)])
    sides = {pair for n_a, n_b, _ in sizes_of_length(n) for pair in ((n_a, n_b), (n_b, n_a))}
    shapes = (Shape(n_a, n_b, n - n_a - n_b) for n_a, n_b in sides)
    yield from sorted(shapes, key=lambda shape: (_ball(shape, 1), _order(shape)))


def _order(shape: Shape) -> tuple[bool, int, int]:
    return shape.n_a * shape.n_b == 0, shape.n_c, shape.n_a


def _sizes_of(shape: Shape) -> dict[str, int]:
    return {"n": shape.n, "n_a": shape.n_a, "n_b": shape.n_b, "n_c": shape.n_c}


def _with_sizes(formula: Tree, sizes: Mapping[str, int]) -> Tree:
    def value(leaf: Leaf) -> Tree:
        found = value_of(leaf, sizes) if isinstance(leaf, Comparison) else None
        return leaf if found is None else bool(found)

    return substituted(formula, value)


def _if_balls_can_tile(formula: Tree, shape: Shape) -> Tree:
    def value(leaf: Leaf) -> Tree:
        if isinstance(leaf, Atom) and says_perfect(leaf):
            return leaf if _ball(shape, leaf.numbers[0]).bit_count() == 1 else False
        return leaf

    return substituted(formula, value)


def _case(formula: Tree, shape: Shape, rank: int) -> Case:
    dimension = shape.n - rank

    def of_size(leaf: Leaf) -> Tree:
        match leaf:
            case Atom("has_size", (size,)):
                return size.bit_count() == 1 and size.bit_length() == dimension + 1
            case Atom("has_size_at_least", (size,)):
                return max(size - 1, 0).bit_length() <= dimension
        return leaf

    formula = substituted(formula, of_size)
    if formula is False or not dimension:
        return Case(shape, rank, _of_the_zero_code(formula, shape), None)
    most = _most_distance(formula, shape, rank)
    return Case(shape, rank, _with_distance_up_to(formula, most), most)


def _of_the_zero_code(formula: Tree, shape: Shape) -> Tree:
    def value(leaf: Leaf) -> Tree:
        match leaf:
            case Atom("is_perfect", (radius,)):
                return shape.n_c + max(shape.n_a, shape.n_b) <= radius
            case Atom("has_distance" | "has_min_weight" | "has_distance_at_least" as name):
                return name == "has_distance_at_least"
        return leaf

    return substituted(formula, value)


def _most_distance(formula: Tree, shape: Shape, rank: int) -> int | None:
    """Disjoint balls have distinct syndromes. It is odd just when such balls would be perfect."""
    for radius in range(max(map(_radius_at_stake, leaves(formula)), default=0) + 1):
        if _ball(shape, radius) > 2**rank:
            return 2 * radius
        if _ball(shape, radius) == 2**rank:
            is_past_the_bound = radius == 1 and bounds.by_multiple_of_4(shape.n_a, shape.n_b, rank)
            return 2 * radius if is_past_the_bound else 2 * radius + 1
    return None


def _radius_at_stake(leaf: Leaf) -> int:
    match leaf:
        case Atom("is_perfect", (radius,)):
            return int(radius)
        case Atom("has_distance" | "has_min_weight" | "has_distance_at_least", (distance,)):
            return int(distance) // 2
    return 1  # the conditions are about radius 1


def _with_distance_up_to(formula: Tree, most: int | None) -> Tree:
    """One atom stands for all the ways to say that the distance is the most."""

    def value(leaf: Leaf) -> Tree:
        match leaf:
            case Atom("is_perfect", (radius,)):
                return at_least(2 * radius + 1) if most == 2 * radius + 1 else False
            case Atom("has_distance" | "has_min_weight" | "has_distance_at_least", (distance,)):
                if most is not None and distance >= most:
                    return at_least(most) if distance == most else False
        return leaf

    return substituted(formula, value)
