"""What an audit finds. Reports render these records, and JSON mirrors them."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Literal, NamedTuple

from ..codes.cover import Cover, Shape
from .domains import Domain, Rows
from .prose import CentralStatement, Erratum

# How a check works. The manual says "method"; `layer` is its released name in Python and in JSON.
Layer = Literal["reference", "exhaustive", "z3", "sympy"]
AnyLayer = Layer | Literal["decision"]  # the last is not a user's to choose
Reading = Literal["printed", "repaired", "extension"]
Severity = Literal["error", "gap", "wording"]
Evidence = Literal["kernel", "decided", "lemmas", "finite"]


class Verdict(StrEnum):
    PROVED = "proved"
    BOUNDED = "bounded"
    REFUTED = "refuted"
    UNKNOWN = "unknown"
    ERROR = "error"

    @property
    def holds(self) -> bool:
        return self in (Verdict.PROVED, Verdict.BOUNDED)


class Task(NamedTuple):
    """A lemma, or a claim's check by its number. Functions cannot travel between processes."""

    id: str
    check: int | None = None


class CheckError(Exception):
    """A check cannot be trusted: its verdict is `error`."""


@dataclass(frozen=True)
class Counterexample:
    """`data` makes `given` true and `then` false. `facts` are the values found on the way."""

    kind: Literal["code", "words", "values"]  # a linear code by its H, or any code by its words
    data: dict[str, Any]
    given: str
    then: str
    facts: dict[str, Any]
    smallest: str
    steps: list[str]
    marked: list[int]  # 1-based columns that the steps point at


@dataclass(frozen=True)
class Certificate:
    """A decision in Coq."""

    statement: str  # a proposition
    proof: str  # commands that prove it, or its negation, as the theorem `confirmed`


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    scope: str
    bounds: dict[str, int] = field(default_factory=dict)
    vacuous: list[Shape | Cover] = field(default_factory=list)  # where nothing meets the premises
    counterexample: Counterexample | None = None
    solvers: list[str] = field(default_factory=list)
    queries: dict[str, str] = field(default_factory=dict)  # SMT-LIB text by file name
    trusted_steps: bool = False  # in a proof by cvc5
    digest: str = ""  # of what a lemma's queries say, or a statement about codes
    seconds: float = 0.0
    domain: Domain | None = None  # set by a search over codes that ran to its end
    rows: Rows | None = None  # the matrices that it tried, unless it tried all codes
    warnings: list[str] = field(default_factory=list)
    decided: tuple[str, str] | None = None  # `given` and `then`, if they were put for every length
    certificate: Certificate | None = None
    beyond_kernel: str = ""  # why a decision has no certificate, though one was asked for
    assumptions: dict[str, str] = field(default_factory=dict)  # that a search trusts, by id
    by_search_of_a_shape: bool = False  # its counterexample is longer than 8, and not the atlas's
    may_be_shortened: bool = False  # a shorter shape than its counterexample's is in doubt


class Fallback(NamedTuple):
    outcome: Outcome


@dataclass(frozen=True)
class CheckResult:
    name: str
    layer: AnyLayer
    outcome: Outcome

    @property
    def label(self) -> str:
        return f"{self.layer}: {self.name}"


@dataclass(frozen=True)
class LemmaResult:
    id: str
    statement: str
    uses: list[str]
    assumptions: list[str]
    outcome: Outcome


@dataclass(frozen=True)
class KernelResult:
    statement: str  # in Coq
    outcome: Outcome | None  # None unless Coq ran


@dataclass(frozen=True)
class ClaimResult:
    id: str
    where: str
    statement: str
    formula: str
    reading: Reading
    main: bool
    verdict: Verdict
    scope: str
    severity: Severity | None  # set for a refuted statement of the paper
    repair: str
    repaired_by: str | None
    see_also: list[str]
    rests_on: list[str]  # the lemmas and claims that the proof cites
    lemmas: list[str]  # every lemma below it
    assumptions: list[str]
    checks: list[CheckResult]
    counterexample: Counterexample | None
    evidence: Evidence | None
    kernel: KernelResult | None
    digests: dict[str, str]  # of the parts of its statement and proof
    warnings: list[str]
    evidence_without_coq: Evidence | None
    trusts: list[str]  # the assumptions that the evidence of this run needs

    @property
    def outcomes(self) -> list[tuple[str, Outcome]]:
        """Each check's method and outcome, and the kernel's."""
        by_kernel = [("Coq", self.kernel.outcome)] if self.kernel and self.kernel.outcome else []
        return [*((check.layer, check.outcome) for check in self.checks), *by_kernel]

    @property
    def decisions(self) -> list[tuple[str, str]]:
        """The formulas that were put for every length: the false ones, if there are any."""
        decided = [check.outcome for check in self.checks if check.outcome.decided]
        refuted = [outcome for outcome in decided if outcome.counterexample]
        return [outcome.decided for outcome in refuted or decided if outcome.decided]

    @property
    def is_settled(self) -> bool:
        verdicts = {self.verdict, *(outcome.verdict for _, outcome in self.outcomes)}
        return not verdicts & {Verdict.UNKNOWN, Verdict.ERROR}


@dataclass(frozen=True)
class GateProblem:
    claim: str
    message: str
    undecided: bool = False

    def __str__(self) -> str:
        return f"{self.claim}: {self.message}"


@dataclass(frozen=True)
class Audit:
    title: str
    command: str
    versions: dict[str, str]
    claims: list[ClaimResult]
    lemmas: list[LemmaResult]
    assumptions: dict[str, str]
    notes: list[tuple[str, str]]  # where, and what
    problems: list[GateProblem]
    foundations: list[ClaimResult]  # not asked for, but checked since `claims` rest on them
    by_user: bool  # the claims come from a user's file
    kernel_left_out: str  # why Coq did not check the statements that there are
    cvc5_left_out: str  # why z3 alone was asked
    erratum: Erratum
    paper: str  # how to cite it
    places: list[str]  # in its order
    central_statements: list[CentralStatement]
    without_coq: dict[str, str]  # why a claim of the paper has no Coq statement, by its id
    is_whole: bool  # no claim was left out
    places_left_out: list[str]  # where a printed claim was left out, unless it is about wording
    compared: bool = True  # with the expected verdicts; a run that pins them does not
    coq_project: dict[str, str] = field(default_factory=dict)  # its files, if they were asked for

    def claim(self, claim_id: str | None) -> ClaimResult | None:
        return next((claim for claim in self.claims if claim.id == claim_id), None)

    @property
    def smt_files(self) -> dict[str, str]:
        """The queries of its proofs, by file name, if they were asked for."""
        files = {name: text for x in self.lemmas for name, text in x.outcome.queries.items()}
        for claim in (*self.claims, *self.foundations):
            for number, check in enumerate(claim.checks, 1):
                for ending, text in check.outcome.queries.items():
                    files[f"{claim.id}.decision-{number}.{ending}"] = text
        return files

    @property
    def exit_status(self) -> int:
        if any(not problem.undecided for problem in self.problems):
            return 1
        return 3 if self.problems else 0
