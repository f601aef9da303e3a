"""The table of what each layer checked in a run, with what outcome, and how far."""

from collections.abc import Iterator
from typing import NamedTuple

from ..audit.results import AnyLayer, Audit, CheckResult, ClaimResult, Outcome, Verdict

HEADINGS = ("1. Reference", "2. z3", "3. Sympy and exhaustive", "Coq")
LEGEND = (
    "The reference is the paper in plain Python, z3 a solver, and sympy does algebra. Exhaustive "
    "search tries all small cases. Coq is a proof assistant."
)
EXPLANATION = (
    "Each cell says what one layer found, and how far it looked. Layer 3 judges many of its cases "
    "by layer 1, and Coq checks the proofs once more. Here m counts check bits, r is a radius, and "
    "a shape is the three sizes n_A, n_B and n_C."
)

_METHODS: dict[AnyLayer, str] = {
    "reference": "the reference",
    "z3": "z3",
    "decision": "z3",
    "sympy": "sympy",
    "exhaustive": "exhaustive search",
}
_OUTCOMES = {
    Verdict.PROVED: "proved",
    Verdict.BOUNDED: "holds",
    Verdict.REFUTED: "false",
    Verdict.UNKNOWN: "no result",
    Verdict.ERROR: "check failed",
}


class Entry(NamedTuple):
    method: str
    verdict: Verdict
    bound: str

    @property
    def outcome(self) -> str:
        return _OUTCOMES[self.verdict]

    @property
    def has_a_result(self) -> bool:
        return self.verdict not in (Verdict.UNKNOWN, Verdict.ERROR)


class Row(NamedTuple):
    name: str
    claim: str
    cells: list[list[Entry]]  # one for each heading


def rows(audit: Audit) -> list[Row]:
    """One for each claim of the run that belongs to one of the paper's central statements."""
    return [
        Row(name, claim.id, cells(claim))
        for statement in audit.central_statements
        for claim_id, name in statement.rows.items()
        if (claim := audit.claim(claim_id))
    ]


def cells(claim: ClaimResult) -> list[list[Entry]]:
    columns = (_by_reference, _by_z3, _by_algebra_and_listing, _by_coq)
    return [list(dict.fromkeys(column(claim))) for column in columns]


def _by_reference(claim: ClaimResult) -> Iterator[Entry]:
    method = _METHODS["reference"]
    yield from (_entry(x, x.outcome.scope) for x in _checks(claim, "reference"))
    if claim.counterexample:
        yield Entry(method, Verdict.REFUTED, "replays the counterexample")
    for check in _checks(claim, "exhaustive"):
        if check.outcome.domain and check.outcome.verdict.holds:
            bound = f"judges layer 3's codes, n ≤ {check.outcome.bounds['n']}"
            yield Entry(method, check.outcome.verdict, bound)


def _by_z3(claim: ClaimResult) -> Iterator[Entry]:
    for check in _checks(claim, "z3", "decision"):
        yield _entry(check, _how_z3_reached(check))


def _how_z3_reached(check: CheckResult) -> str:
    if check.outcome.verdict is not Verdict.PROVED:
        return check.outcome.scope
    return "every length" if check.outcome.decided else "lemmas for all parameters, joined in prose"


def _by_algebra_and_listing(claim: ClaimResult) -> Iterator[Entry]:
    for check in _checks(claim, "sympy", "exhaustive"):
        yield _entry(check, f"{check.layer}, {check.outcome.scope}")


def _by_coq(claim: ClaimResult) -> Iterator[Entry]:
    if claim.kernel and (outcome := claim.kernel.outcome):
        yield Entry("Coq", outcome.verdict, _how_coq_reached(outcome))


def _how_coq_reached(outcome: Outcome) -> str:
    reached = {Verdict.PROVED: "all parameters", Verdict.REFUTED: "proves the negation"}
    return reached.get(outcome.verdict, outcome.scope)


def _checks(claim: ClaimResult, *methods: AnyLayer) -> list[CheckResult]:
    return [check for check in claim.checks if check.layer in methods]


def _entry(check: CheckResult, bound: str) -> Entry:
    return Entry(_METHODS[check.layer], check.outcome.verdict, bound)
