"""Radius 2 and above: a product of classical codes, a certificate that there is none, or open."""

from dataclasses import replace
from math import comb

import numpy as np

from ..codes.counting import ball_size
from ..codes.cover import Shape
from ..codes.linear_code import LinearCode
from ..errors import InputError, UndecidedError
from ..system.limits import whole_number
from .certificates import find_certificate
from .delsarte import rules_out
from .entry import Entry
from .products import product_code

MAX_LENGTH = 500
MAX_RADIUS = 16


def entries_of_radius(radius: int, max_n: int = 120, *, length: int | None = None) -> list[Entry]:
    """The atlas at a radius from 2 to 16: an `Entry` for each shape that might have a code.

    Those are the shapes with 1 ≤ n_A ≤ n_B and n ≤ `max_n` whose ball size is a power of two below
    2^n. With `length` they are those of that length, whatever `max_n` is. Both are at most 500.

    >>> [(entry.n_a, entry.n_b, entry.status) for entry in entries_of_radius(2, length=6)]
    [(1, 4, 'exists'), (1, 5, 'exists')]
    """
    return [decide(shape, radius) for shape in shapes(radius, max_n, length)]


def shapes(radius: int, max_n: int, length: int | None = None) -> list[Shape]:
    """The shapes of the atlas, in its order."""
    radius = _usable(radius)
    max_n = whole_number("max_n", max_n, least=2, most=MAX_LENGTH)
    if length is not None:
        max_n = whole_number("the length", length, least=1, most=MAX_LENGTH)
    # A sieve mod 2^64, where a power of two still has at most one bit set. It loses no shape.
    binomials = np.array(
        [[comb(n, w) % 2**64 for w in range(radius + 1)] for n in range(max_n + 1)], np.uint64
    )
    left = binomials.cumsum(axis=1)[:, ::-1]  # the choices in A or B, given w ones in C
    sieved = []
    for a in range(1, max_n // 2 + 1):
        balls = (left[a] * left[a : max_n - a + 1]) @ binomials[: max_n - 2 * a + 1].T
        for more, c in np.argwhere(np.bitwise_count(balls) <= 1).tolist():
            sieved.append(Shape(a, a + more, c))
    found = [
        shape
        for shape in sieved
        if shape.n <= max_n and length in (None, shape.n)
        if (ball := ball_size(shape, radius)).bit_count() == 1 and ball < 2**shape.n
    ]
    return sorted(found, key=lambda shape: (shape.n, shape))


def decide(shape: Shape, radius: int) -> Entry:
    m = ball_size(shape, radius).bit_length() - 1
    undecided = Entry(m, shape.n, shape.n_a, shape.n_b, "open", "", "none")
    try:
        if built := _verified_product(shape, radius):
            return replace(undecided, status="exists", reason=built[1], method="product")
        certificate = find_certificate(shape, radius)
    except UndecidedError as error:
        return replace(undecided, reason=str(error))
    if certificate is None:
        return replace(undecided, reason="no code is known, and Delsarte's conditions allow one")
    if not rules_out(certificate, shape, radius):
        return replace(undecided, reason="the certificate that z3 found fails its check")
    return replace(
        undecided,
        status="impossible",
        reason="Delsarte's conditions fail, by a checked certificate",
        method="delsarte",
        codes="all",
        certificate=certificate,
    )


def construct_of_shape(shape: Shape, radius: int) -> LinearCode:
    whole_number("the length n", shape.n, most=MAX_LENGTH)
    wanted = f"perfect code of radius {radius} with (n_A, n_B, n_C) = {shape}"
    if (ball := ball_size(shape, _usable(radius))).bit_count() != 1:
        raise InputError(f"there is no {wanted}: a ball has {ball} words, not a power of two")
    if built := _verified_product(shape, radius):
        return built[0]
    if (entry := decide(shape, radius)).status == "impossible":
        raise InputError(f"there is no {wanted}, linear or not: {entry.reason}")
    raise UndecidedError(f"it is open whether there is a {wanted}: {entry.reason}")


def construct_of_length(n: int, radius: int) -> LinearCode:
    """A classical code if this length has one, and otherwise that of the atlas's first entry."""
    n = whole_number("the length n", n, least=2, most=MAX_LENGTH)
    candidates = shapes(radius, n, length=n)
    for shape in [Shape(0, 0, n), *candidates] if n > radius else []:
        if built := _verified_product(shape, radius):
            return built[0]
    wanted = f"perfect code of length {n} and radius {radius} with two words or more"
    if any(decide(shape, radius).status == "open" for shape in candidates):
        raise UndecidedError(f"it is open whether there is a {wanted}")
    raise InputError(
        f"there is no {wanted}, for any 1 ≤ n_A ≤ n_B; "
        f"`spherepack atlas --radius {radius}` lists the lengths that have one"
    )


def _usable(radius: int) -> int:
    return whole_number("the radius", radius, least=2, most=MAX_RADIUS)


def _verified_product(shape: Shape, radius: int) -> tuple[LinearCode, str] | None:
    built = product_code(shape, radius)
    if built and not built[0].is_perfect(radius):
        raise AssertionError(f"the code built for {shape} fails its check")
    return built
