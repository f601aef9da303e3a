"""The kinds of check, and the bounds within which they run."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from ..errors import UndecidedError
from .domains import Domain
from .guards.dropped_results import yielded
from .language.counterexamples import Case, try_case
from .language.symbolic_code import Statement
from .provers.lemmas import Sequent, Solving
from .results import AnyLayer, CheckError, Outcome, Verdict

Profile = Literal["quick", "default", "deep"]


class Depth(NamedTuple):
    """The value of one bound in each profile."""

    quick: int
    default: int
    deep: int


class Same(NamedTuple):
    """Two values, obtained in different ways, that must be equal."""

    what: object
    left: object
    right: object


@dataclass(frozen=True)
class Settings:
    profile: Profile = "default"
    max_n: int | None = None
    max_m: int | None = None

    @property
    def has_full_scope(self) -> bool:
        return self.profile != "quick" and self.max_n is None and self.max_m is None


@dataclass(frozen=True, eq=False)
class Check:
    function: Callable[..., Any]
    layer: AnyLayer
    depths: Mapping[str, Depth]
    method: Callable[[dict[str, int], Settings, Solving], Outcome]
    fixed: tuple[str, ...] = ()  # bounds that no option moves
    domain: Domain | None = None  # if the function is a statement about codes

    def bounds(self, settings: Settings) -> dict[str, int]:
        """--max-n and --max-m set z3's bounds. The layers that list objects are only capped."""
        bounds = {name: getattr(depth, settings.profile) for name, depth in self.depths.items()}
        for name, wanted in (("n", settings.max_n), ("m", settings.max_m)):
            if name in bounds.keys() - self.fixed and wanted is not None:
                bounds[name] = wanted if self.layer == "z3" else min(wanted, bounds[name])
        return bounds


def compare(pairs: Iterable[Same], scope: str, bounds: dict[str, int], whole: bool) -> Outcome:
    cases = 0
    for pair in yielded(pairs):
        if isinstance(pairs, Same) or not (isinstance(pair, tuple | list) and len(pair) == 3):
            raise CheckError("a comparison must yield each Same(what, left, right)")
        what, left, right = pair
        cases += 1
        if _differ(left, right):
            raise CheckError(f"{what}: {str(left)[:200]} differs from {str(right)[:200]}")
    return _held(Verdict.PROVED if whole else Verdict.BOUNDED, scope, bounds, cases)


def _differ(left: object, right: object) -> bool:
    if isinstance(left, np.ndarray) and isinstance(right, np.ndarray):
        return not np.array_equal(left, right)
    return bool(left != right)


def search(candidates: Iterable[Case], scope: str, bounds: dict[str, int], order: str) -> Outcome:
    cases, satisfiable = 0, False
    for candidate in yielded(candidates):
        if not isinstance(candidate, Case):
            raise CheckError("a search must yield each CodeCase or ValuesCase")
        cases += 1
        found, counterexample = try_case(candidate, order)
        if counterexample:
            return Outcome(
                Verdict.REFUTED, "counterexample found by search", counterexample=counterexample
            )
        satisfiable |= found.given
    if cases and not satisfiable:
        raise CheckError(f"nothing satisfies the premises, among {scope}")
    return _held(Verdict.BOUNDED, scope, bounds, cases)


def solve(source: Callable[..., Iterable[Sequent]], scope: str, bounds: dict[str, int]) -> Outcome:
    from .provers.sequents import confirm_with_z3

    return _held(Verdict.BOUNDED, scope, bounds, confirm_with_z3(lambda: source(**bounds)))


def decide(statement: Statement, solving: Solving) -> Outcome:
    from .provers import decision

    return decision.decide(statement, solving)


def _held(verdict: Verdict, scope: str, bounds: dict[str, int], cases: int) -> Outcome:
    if not cases:
        raise UndecidedError("there was nothing to check within these bounds")
    return Outcome(verdict, scope, {**bounds, "cases": cases})
