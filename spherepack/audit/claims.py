"""Claims, and the decorators that attach checks to them."""

import inspect
import re
from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass, field
from functools import partial
from typing import NamedTuple, get_args, overload

from ..codes.cover import Cover
from ..errors import InputError
from ..system.limits import whole_number
from .checks import CaseSearch, Check, CodeSearch, Comparisons, Decision, Depth, Same, Sequents
from .domains import Domain, NamedCovers, Subsets
from .guards.late_binding import watch, watch_statement
from .language.counterexamples import Case
from .language.facts import MAX_REPLAY_LENGTH
from .language.symbolic_code import Statement
from .provers.lemmas import Assumption, Lemma, Sequent
from .results import Layer, Reading, Severity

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
    """An editorial remark on a place. Reports list it apart, since no machine checks it.

    >>> Note("Theorem 1", "The proof cites the wrong lemma.").where
    'Theorem 1'
    """

    where: str
    says: str

    def __post_init__(self) -> None:
        _register(self, where=self.where, says=self.says)


@dataclass(eq=False)
class Claim:
    """A sentence to audit, under an id. Its decorators attach the checks that give it a verdict.

    - `where` is its place, such as "Theorem 1". Reports judge a place by all its claims.
    - `main` marks the main result, and `formula` is the sentence in LaTeX, for the HTML report.
    - `reading` is "printed" for a statement as its source has it, "repaired" or "extension".
    - `severity` ("error", "gap" or "wording") and `repair` are shown only if it is refuted.
    - `repaired_by` and `see_also` have the ids of other claims.

    A decorator only attaches its check. To run it, save the code in a file, and give that to
    `spherepack audit --claims`. Each example below ends with the verdict that the audit prints.

    >>> Claim("necessity", where="Theorem 1", says="If d_D = 3, condition 1 holds.").reading
    'printed'
    """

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
        """Try a statement on every short code, with z3. The verdict is `bounded` or `refuted`.

        It may be called with `subsets=`, `linear=` and `n=`, to choose the covers and the codes.
        In place of `subsets=` and `n=`, `covers=` takes a list of `Cover`s, and tries just those.

        >>> from spherepack.audit import Implication
        >>> claim = Claim("three", says="With three subsets, d_D = 3 implies condition 1.")
        >>> @claim.z3(subsets=3, n=Depth(3, 4, 5))
        ... def necessity(h):
        ...     return Implication(given=h.has_distance(3), then=h.condition_1())

        The audit prints:

            Bounded, three: every matrix on every cover by 3 subsets (up to the order of the
            indices) with n ≤ 4
        """
        return _SearchDecorator(self, "z3")

    @property
    def exhaustive(self) -> "_SearchDecorator":
        """The same as `z3`, but the codes are listed, and the reference implementation tries each.

        >>> from spherepack.audit import Implication
        >>> claim = Claim("cond-2", says="If d_D = 3, condition 2 holds.")
        >>> @claim.exhaustive
        ... def necessity(h):
        ...     return Implication(given=h.has_distance(3), then=h.condition_2())

        The audit prints:

            Refuted: cond-2
              Says    If d_D = 3, condition 2 holds.
              But H = 0 0 1 1   with I₁ = {1}, I₂ = {2, 3, 4}
                      0 1 0 1
                      1 0 0 1
        """
        return _SearchDecorator(self, "exhaustive")

    def decides(self, statement: Statement | None = None, **options: object) -> Statement:
        """Prove or refute a statement for every linear code with two subsets, of every length.

        >>> from spherepack.audit import Implication
        >>> claim = Claim("cond-1", says="If d_D = 3, condition 1 holds.")
        >>> @claim.decides
        ... def necessity(h):
        ...     return Implication(given=h.has_distance(3), then=h.condition_1())

        The audit prints:

            Proved, cond-1: every linear code with two subsets, of every length (decided)
        """
        if statement is None or options:
            raise InputError(
                "@claim.decides takes no brackets and no options: it ranges over every linear "
                "code with two subsets. For other covers or codes, use a bounded check such as "
                "@claim.z3(subsets=3)"
            )
        self._add(Decision(statement, "decision", domain=Domain()))
        return statement

    def compares(
        self, layer: Layer, scope: str, *, whole: bool = False, **depths: Depth
    ) -> Callable[[_Pairs], _Pairs]:
        """Check the `Same` pairs that a function yields. A pair that differs is an `error`.

        The verdict is `bounded`, or `proved` if `whole` says that the pairs exhaust the claim.
        `layer` names the method for the report: "reference", "exhaustive", "z3" or "sympy".
        Each `Depth` reaches the function as an argument, and fills its name in `scope`.

        >>> claim = Claim("odd-sums", says="The first n odd numbers add up to n².")
        >>> @claim.compares("exhaustive", "n ≤ {n}", n=Depth(4, 6, 8))
        ... def sums(n):
        ...     for k in range(n + 1):
        ...         yield Same(k, sum(range(1, 2 * k, 2)), k * k)

        The audit prints:

            Bounded, odd-sums: n ≤ 6
        """
        _one_of("layer", layer, Layer)
        if whole and depths:
            raise InputError("a check that exhausts its claim has no bounds")
        _check_scope(scope, depths)

        def add(function: _Pairs) -> _Pairs:
            self._add(Comparisons(function, layer, scope, whole, depths=depths))
            return function

        return add

    def searches(
        self, layer: Layer, scope: str, *, order: str, **depths: Depth
    ) -> Callable[[_Cases], _Cases]:
        """Try each `CodeCase` or `ValuesCase` that a function yields, the smallest first.

        The verdict is `bounded` or `refuted`. `order` says in what sense the first counterexample
        is least. The other arguments are those of `compares`.

        >>> from spherepack.audit import ValuesCase
        >>> claim = Claim("small", says="Every n has n² ≤ 2^n.")
        >>> @claim.searches("exhaustive", "n ≤ {n}", order="No n is less.", n=Depth(4, 6, 8))
        ... def each_n(n):
        ...     for k in range(n + 1):
        ...         yield ValuesCase({"n": k}, given="True", then="n * n <= space_size(n)")

        The audit prints:

            Refuted: small
              Says Every n has n² ≤ 2^n.
              But  Take n = 3.
        """
        _one_of("layer", layer, Layer)
        _check_scope(scope, depths)

        def add(function: _Cases) -> _Cases:
            self._add(CaseSearch(function, layer, scope, order, depths=depths))
            return function

        return add

    def solves(self, scope: str, **depths: Depth) -> Callable[[_Sequents], _Sequents]:
        """Put each `Sequent` that a function yields to z3. The verdict is `bounded`, or `error`.

        >>> import z3
        >>> claim = Claim("cancels", says="x ⊕ y ⊕ y = x.")
        >>> @claim.solves("vectors of {m} bits", m=Depth(4, 6, 8))
        ... def cancelling(m):
        ...     x, y = z3.BitVecs("x y", m)
        ...     yield Sequent(given=[], then=x ^ y ^ y == x)

        The audit prints:

            Bounded, cancels: vectors of 6 bits
        """
        _check_scope(scope, depths)

        def add(function: _Sequents) -> _Sequents:
            self._add(Sequents(function, "z3", scope, depths=depths))
            return function

        return add

    def rests_on(self, *steps: "Lemma | Claim | Assumption") -> None:
        """Declare that these steps together prove the claim. The audit checks each step alone.

        Assumptions alone prove nothing. They name what the claim's own checks take on trust.

        >>> from spherepack.audit import Implication
        >>> theorem = Claim("theorem", says="If d_D = 3, condition 1 holds.")
        >>> @theorem.decides
        ... def necessity(h):
        ...     return Implication(given=h.has_distance(3), then=h.condition_1())
        >>> Claim("corollary", says="If d_D = 3, no column is zero.").rests_on(theorem)

        The audit prints:

            Proved, corollary: all parameters (lemmas)
        """
        if not all(isinstance(step, Lemma | Claim | Assumption) for step in steps):
            raise InputError("a proof rests on lemmas, claims and assumptions")
        self._proof += steps

    def _add(self, check: Check) -> None:
        if not inspect.isfunction(check.function):
            raise InputError(f"a check must be a function, not {type(check.function).__name__}")
        if isinstance(check, Decision):
            watch_statement(check.function, None)
        elif isinstance(check, CodeSearch):
            watch_statement(check.function, check.domain)
        else:
            watch(check.function)
        self._checks.append(check)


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

    @overload
    def __call__(
        self, *, covers: Iterable[Cover], linear: bool = True
    ) -> Callable[[Statement], Statement]: ...

    def __call__(
        self,
        statement: Statement | None = None,
        *,
        subsets: Subsets | None = None,
        linear: bool = True,
        n: Depth | None = None,
        covers: Iterable[Cover] | None = None,
    ) -> Statement | Callable[[Statement], Statement]:
        if covers is None:
            search = self._by_length(Domain(2 if subsets is None else subsets, linear), n)
        elif subsets is None and n is None:
            search = self._on_named_covers(covers, linear)
        else:
            raise InputError("covers names every cover to try, so it excludes subsets and n")

        def add(function: Statement) -> Statement:
            self.claim._add(search(function, self.layer))
            return function

        return add if statement is None else add(statement)

    def _by_length(self, domain: Domain, n: Depth | None) -> partial[CodeSearch]:
        fixed = () if n is None else ("n",)
        if n is None:
            n = Depth(*domain.lengths(listed=self.layer == "exhaustive"))
        if not isinstance(n, Depth):
            raise InputError(f"n must be a Depth, such as Depth(4, 6, 8), not {n!r}")
        for length in n:
            whole_number("n", length, least=1, most=MAX_REPLAY_LENGTH)
        depths = {"n": n, "m": _ROWS} if domain.linear else {"n": n}
        return partial(CodeSearch, depths=depths, fixed=fixed, domain=domain)

    def _on_named_covers(self, covers: Iterable[Cover], linear: bool) -> partial[CodeSearch]:
        """Every rank is tried, at every depth."""
        domain = NamedCovers.checked(covers, linear=linear, listed=self.layer == "exhaustive")
        n = Depth(domain.longest, domain.longest, domain.longest)
        depths = {"n": n, "m": n} if linear else {"n": n}
        return partial(CodeSearch, depths=depths, fixed=("n", "m"), domain=domain)


def _check_scope(scope: str, depths: dict[str, Depth]) -> None:
    if not isinstance(scope, str):  # as when the decorator is used bare, and would add no check
        raise InputError('the check needs its scope in words, such as "every n ≤ {n}"')
    for name, depth in depths.items():
        if not isinstance(depth, Depth):
            raise InputError(f"{name} must be a Depth, such as Depth(4, 6, 8), not {depth!r}")
    try:
        scope.format(**dict.fromkeys(depths, 0))
    except (LookupError, ValueError):
        raise InputError("braces in a scope name a bound; write {{ and }} for others") from None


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
