"""Claims, and the decorators that attach checks to them."""

import inspect
import re
from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass, field
from functools import partial
from typing import Any, NamedTuple, TypeVar, get_args, overload

from ..errors import InputError
from ..system.limits import whole_number
from . import checks
from .checks import Check, Depth, Same, Settings
from .domains import EVERY_RANK_UP_TO, Domain, Rows, Subsets
from .guards.late_binding import watch
from .guards.snapshots import Snapshot
from .language.code_search import search_by_listing, search_with_z3
from .language.counterexamples import Case
from .language.facts import MAX_REPLAY_LENGTH
from .language.symbolic_code import Statement
from .provers.lemmas import Assumption, Lemma, Sequent, Solving
from .results import AnyLayer, Layer, Outcome, Reading, Severity

_Function = TypeVar("_Function", bound=Callable[..., Any])
_Pairs = Callable[..., Iterable[Same]]
_Cases = Callable[..., Iterable[Case]]
_Sequents = Callable[..., Iterable[Sequent]]

_ROWS = Depth(5, 6, 8)


class Definition(NamedTuple):
    item: "Claim | Note"
    module: str
    line: int


# Scanning a module for claims would miss one whose variable was reused.
DEFINED: list[Definition] = []


@dataclass(eq=False)
class Note:
    """An editorial remark. It is listed apart, as not machine-checked."""

    where: str
    says: str

    def __post_init__(self) -> None:
        _register(self, where=self.where, says=self.says)


@dataclass(eq=False)
class Claim:
    """A statement to audit. `severity` and `repair` are shown only if it is refuted."""

    id: str
    _: KW_ONLY
    says: str
    where: str = ""
    formula: str = ""  # the statement again in LaTeX, for the HTML report
    reading: Reading = "printed"
    severity: Severity = "error"
    repair: str = ""
    repaired_by: str | None = None
    see_also: Iterable[str] = ()
    main: bool = False
    _checks: list[Check] = field(default_factory=list, init=False, repr=False)
    _proof: list["Lemma | Claim | Assumption"] = field(default_factory=list, init=False, repr=False)

    def __post_init__(self) -> None:
        if not isinstance(self.id, str) or not re.fullmatch(r"\w[\w.+-]{0,79}", self.id):
            raise InputError(f"an id has up to 80 letters, digits and . + - _, unlike {self.id!r}")
        _one_of("reading", self.reading, Reading)
        _one_of("severity", self.severity, Severity)
        self.see_also = [self.see_also] if isinstance(self.see_also, str) else list(self.see_also)
        _register(self, says=self.says, where=self.where, formula=self.formula, repair=self.repair)

    @property
    def z3(self) -> "_SearchDecorator":
        """Check a statement with the code symbolic, on every cover within the bounds."""
        return _SearchDecorator(self, "z3")

    @property
    def exhaustive(self) -> "_SearchDecorator":
        """Check a statement on every short code, with the reference implementation."""
        return _SearchDecorator(self, "exhaustive")

    def decides(self, statement: Statement) -> Statement:
        """Prove or refute a statement for every linear code with two subsets, of every length."""
        add: Callable[[Statement], Statement] = self._adding(
            "decision", {}, lambda f, _, __, solving: checks.decide(f, solving), domain=Domain()
        )
        return add(statement)

    def compares(
        self, layer: Layer, scope: str, *, whole: bool = False, **depths: Depth
    ) -> Callable[[_Pairs], _Pairs]:
        """Check a function that yields `Same` pairs. `whole` says that they exhaust the claim."""
        _one_of("layer", layer, Layer)
        if whole and depths:
            raise InputError("a check that exhausts its claim has no bounds")
        fill = _scope_filler(scope, depths)
        return self._adding(
            layer, depths, lambda f, b, *_: checks.compare(f(**b), fill(b), b, whole)
        )

    def searches(
        self, layer: Layer, scope: str, *, order: str, **depths: Depth
    ) -> Callable[[_Cases], _Cases]:
        """Try the cases that a function yields. `order` says in what sense the first is least."""
        _one_of("layer", layer, Layer)
        fill = _scope_filler(scope, depths)
        return self._adding(
            layer, depths, lambda f, b, *_: checks.search(f(**b), fill(b), b, order)
        )

    def solves(self, scope: str, **depths: Depth) -> Callable[[_Sequents], _Sequents]:
        """Put the sequents that a function yields to z3, as a bounded check."""
        fill = _scope_filler(scope, depths)
        return self._adding("z3", depths, lambda f, b, *_: checks.solve(f, fill(b), b))

    def rests_on(self, *steps: "Lemma | Claim | Assumption") -> None:
        """Declare that these steps together prove the claim for all parameters.

        Assumptions alone prove nothing. They name what the claim's own checks take on trust.
        """
        if not all(isinstance(step, Lemma | Claim | Assumption) for step in steps):
            raise InputError("a proof rests on lemmas, claims and assumptions")
        self._proof += steps

    def _adding(
        self,
        layer: AnyLayer,
        depths: dict[str, Depth],
        method: Callable[[_Function, dict[str, int], Settings, Solving], Outcome],
        fixed: tuple[str, ...] = (),
        domain: Domain | None = None,
    ) -> Callable[[_Function], _Function]:
        def add(function: _Function) -> _Function:
            if not inspect.isfunction(function):
                raise InputError(f"a check must be a function, not {type(function).__name__}")
            if domain:
                bounded_on = None if layer == "decision" else domain
                watch(function, lambda: Snapshot.of(function, bounded_on))
            else:
                watch(function)
            check = Check(function, layer, depths, partial(method, function), fixed, domain)
            self._checks.append(check)
            return function

        return add


@dataclass(frozen=True)
class _SearchDecorator:
    """Use it bare, or call it first to say which covers and codes a statement ranges over."""

    claim: Claim
    layer: Layer

    @overload
    def __call__(self, statement: Statement) -> Statement: ...

    @overload
    def __call__(
        self, *, subsets: Subsets = 2, linear: bool = True, n: Depth | None = None
    ) -> Callable[[Statement], Statement]: ...

    def __call__(
        self,
        statement: Statement | None = None,
        *,
        subsets: Subsets = 2,
        linear: bool = True,
        n: Depth | None = None,
    ) -> Statement | Callable[[Statement], Statement]:
        domain, listed = Domain(subsets, linear), self.layer == "exhaustive"
        fixed = () if n is None else ("n",)
        if n is None:
            n = Depth(*domain.lengths(listed=listed))
        if not isinstance(n, Depth):
            raise InputError(f"n must be a Depth, such as Depth(4, 6, 8), not {n!r}")
        for length in n:
            whole_number("n", length, least=1, most=MAX_REPLAY_LENGTH)
        search = search_by_listing if listed else search_with_z3
        add: Callable[[Statement], Statement] = self.claim._adding(
            self.layer,
            {"n": n, "m": _ROWS} if linear else {"n": n},
            lambda f, bounds, settings, _: search(f, domain, bounds["n"], _rows(bounds, settings)),
            fixed,
            domain,
        )
        return add if statement is None else add(statement)


def _rows(bounds: dict[str, int], settings: Settings) -> Rows | None:
    if "m" not in bounds:
        return None
    return Rows(bounds["m"], EVERY_RANK_UP_TO if settings.max_m is None else 0)


def _scope_filler(scope: str, depths: dict[str, Depth]) -> Callable[[dict[str, int]], str]:
    if not isinstance(scope, str):  # as when the decorator is used bare, and would add no check
        raise InputError('the check needs its scope in words, such as "every n ≤ {n}"')
    for name, depth in depths.items():
        if not isinstance(depth, Depth):
            raise InputError(f"{name} must be a Depth, such as Depth(4, 6, 8), not {depth!r}")
    try:
        scope.format(**dict.fromkeys(depths, 0))
    except (LookupError, ValueError):
        raise InputError("braces in a scope name a bound; write {{ and }} for others") from None
    return lambda bounds: scope.format(**bounds)


def _one_of(name: str, value: str, allowed: object) -> None:
    if value not in get_args(allowed):
        raise InputError(f"{name} must be one of {', '.join(get_args(allowed))}, not {value!r}")


def _register(item: Claim | Note, **texts: object) -> None:
    for name, text in texts.items():
        if not isinstance(text, str):
            raise InputError(f"{name} must be a string, not {type(text).__name__}")
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__name__") == __name__:
        frame = frame.f_back
    assert frame
    DEFINED.append(Definition(item, frame.f_globals.get("__name__", ""), frame.f_lineno))
