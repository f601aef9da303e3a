"""Ask z3 for a certificate. Nothing that it answers is trusted: `delsarte.rules_out` decides.

This is the only module of the mathematics that uses a solver, and only when it is called.
"""

from fractions import Fraction
from math import gcd, lcm

from ..codes.counting import ball_size
from ..codes.cover import Shape
from ..errors import UndecidedError
from .delsarte import ZERO, Profile, kernel, profiles_within, transform_zeros
from .entry import Certificate

_SECONDS_PER_QUERY = 60


def find_certificate(shape: Shape, radius: int) -> Certificate | None:
    """A certificate, or None if Delsarte's conditions can be met.

    Raises `UndecidedError` if z3 gives no answer.
    """
    import z3

    zeros, usable = transform_zeros(shape, radius), profiles_within(shape, 2 * radius)
    # A few light profiles are mostly enough, and give a certificate that a reader can check.
    for most_ones in (2, shape.n):
        profiles = [p for p in usable if sum(p) <= most_ones]
        context = z3.Context()  # earlier queries would change the answer, and can slow it tenfold
        solver = z3.SimpleSolver(ctx=context)
        solver.set(timeout=1000 * _SECONDS_PER_QUERY, ctrl_c=False)
        solver.from_string(_query(shape, radius, profiles, zeros))
        if (answer := solver.check()) == z3.unknown:
            raise UndecidedError(f"z3 gave no answer ({solver.reason_unknown()})")
        if answer == z3.sat:
            model, unknowns = solver.model(), [z3.Real(_name(p), context) for p in profiles]
            y = _cleared([model.eval(x, model_completion=True).as_fraction() for x in unknowns])
            return tuple((*p, value) for p, value in zip(profiles, y, strict=True) if value)
    return None


def _query(shape: Shape, radius: int, profiles: list[Profile], zeros: list[Profile]) -> str:
    """What `rules_out` asks for, up to scale. z3 reads text far quicker than Python makes terms."""

    def f(q: Profile) -> str:
        return f"(+ 0 {' '.join(f'(* {kernel(shape, p, q)} {_name(p)})' for p in profiles)})"

    return "".join(
        [
            *(f"(declare-const {_name(p)} Real)" for p in profiles),
            f"(assert (= {f(ZERO)} (+ 1 (* {ball_size(shape, radius)} {_name(ZERO)}))))",
            *(f"(assert (>= {f(q)} 0))" for q in zeros),
        ]
    )


def _name(p: Profile) -> str:
    return "y_{}_{}_{}".format(*p)


def _cleared(values: list[Fraction]) -> list[int]:
    scale = Fraction(lcm(*(x.denominator for x in values)), gcd(*(x.numerator for x in values)))
    return [int(x * scale) for x in values]
