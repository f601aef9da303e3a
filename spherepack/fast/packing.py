"""Perfectness from syndromes: the balls tile the space when a ball meets each syndrome once."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from ..errors import UndecidedError
from ..system.limits import MAX_BRIEF_WORDS, MAX_LISTED_WORDS, Deadline
from .bits import Support
from .distance.scheduler import bound_distance
from .key_search import first_gap, first_repeat
from .listed_ball import ListedBall
from .parity import ParityCheck
from .venn_diagram import Membership, ball_size, halve, regions_of


@dataclass(frozen=True)
class Witness:
    """A point in the balls of two `centers`, or in no ball. Words list their ones."""

    kind: Literal["overlap", "uncovered"]
    point: Support
    centers: tuple[Support, ...] = ()


@dataclass(frozen=True)
class Packing:
    """`perfect` is None when undecided. A "no" lacks a witness only if the balls are too large to
    list; their sizes then do not add up to 2^n."""

    radius: int
    ball_size: int
    perfect: bool | None
    witness: Witness | None = None


def decide_packing(
    parity: ParityCheck, membership: Membership, radius: int, deadline: Deadline
) -> Packing:
    size, syndromes = ball_size(membership, radius), 2**parity.rank
    with suppress(UndecidedError):
        if min(size, syndromes + 1) <= MAX_LISTED_WORDS:
            ball = list_ball(parity, membership, radius, min(size, syndromes + 1))
            witness = _overlap(parity, ball) or _gap(parity, ball)
            return Packing(radius, size, witness is None, witness)
        if witness := _overlap(parity, list_ball(parity, membership, radius, 2**20)):
            return Packing(radius, size, False, witness)
        if len(membership) <= 2:
            witness = _overlap_from_distance(parity, membership, radius, deadline)
            return Packing(radius, size, size == syndromes and witness is None, witness)
    return Packing(radius, size, None if size == syndromes else False)


def list_ball(parity: ParityCheck, membership: Membership, radius: int, limit: int) -> ListedBall:
    return ListedBall(parity.keys, regions_of(membership), [radius] * len(membership), limit)


def distance_floor(
    parity: ParityCheck, membership: Membership, packing: Callable[[], Packing]
) -> int:
    """With one or two subsets B₁ + B₁ = B₂, so disjoint balls mean d_D ≥ 3. Not so with more."""
    if len(membership) > 2 or ball_size(membership, 1) > min(2**parity.rank, MAX_BRIEF_WORDS):
        return 1
    found = packing()
    disjoint = found.perfect or (found.witness is not None and found.witness.kind == "uncovered")
    return 3 if disjoint else 1


def _overlap(parity: ParityCheck, ball: ListedBall) -> Witness | None:
    if (pair := first_repeat(ball.keys)) is None:
        return None
    other, point = map(ball.support, pair)
    return Witness("overlap", point, ((), parity.codeword(point + other)))


def _gap(parity: ParityCheck, ball: ListedBall) -> Witness | None:
    """A word whose syndrome the ball misses, given that the ball's keys are distinct."""
    if len(ball.keys) == 2**parity.rank:
        return None
    return Witness("uncovered", parity.word_with_key(first_gap(ball.keys)))


def _overlap_from_distance(
    parity: ParityCheck, membership: Membership, radius: int, deadline: Deadline
) -> Witness | None:
    """With one or two subsets, balls overlap just when d_D ≤ 2·radius. Halve such a codeword."""
    if parity.rank == parity.n:
        return None
    bounds = bound_distance(parity, membership, 1, deadline)
    if bounds.lower > 2 * radius:
        return None
    if bounds.upper > 2 * radius:
        raise UndecidedError("the minimum distance is not known well enough")
    point = halve(membership, bounds.codeword, radius, Deadline(math.inf))
    assert point is not None
    return Witness("overlap", point, ((), bounds.codeword))
