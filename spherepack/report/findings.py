"""The refuted claims, and what each severity means. Every report asks here."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ..audit.prose import Passage
from ..audit.results import Audit, ClaimResult, Severity
from ..notation import counted


class Kind(NamedTuple):
    name: str
    gist: str
    definition: str
    title: str  # in the terminal, where "error" is left for a check that went wrong


# The gravest first. A refuted claim that is not the paper's has no severity.
KINDS: dict[Severity | None, Kind] = {
    "error": Kind(
        name="error",
        gist="a stated result is false",
        definition="An error is a stated result that is false.",
        title="Refuted",
    ),
    "gap": Kind(
        name="gap",
        gist="a proof lacks a step",
        definition="A gap is a missing step in a proof.",
        title="Gap",
    ),
    "wording": Kind(
        name="slip",
        gist="the wording needs a change",
        definition="A slip is a sentence that needs other wording.",
        title="Slip",
    ),
    None: Kind(
        name="limit",
        gist="not a claim of the paper",
        definition="A limit is a wider statement that we tried and found false; the paper does "
        "not make it.",
        title="Limit",
    ),
}


def kind(claim: ClaimResult) -> str:
    return KINDS[claim.severity].name


def severity(claim: ClaimResult) -> str:
    return f"{kind(claim)}: {KINDS[claim.severity].gist}"


def counted_by_kind(refuted: Iterable[ClaimResult]) -> list[str]:
    counts = Counter(claim.severity for claim in refuted)
    return [counted(counts[x], KINDS[x].name) for x in KINDS if counts[x]]


def kinds_explained(audit: Audit) -> str:
    found = {claim.severity for claim in discrepancies(audit)}
    return " ".join(KINDS[x].definition for x in KINDS if x in found)


def discrepancies(audit: Audit) -> list[ClaimResult]:
    """The refuted claims, gravest first."""
    refuted = [claim for claim in audit.claims if claim.counterexample]
    return sorted(refuted, key=lambda claim: list(KINDS).index(claim.severity))


def faults(audit: Audit) -> list[ClaimResult]:
    """The errors and gaps. That an idea of our own fails is no fault of the paper."""
    severities = ("error", "gap", None) if audit.by_user else ("error", "gap")
    return [claim for claim in discrepancies(audit) if claim.severity in severities]


def major(audit: Audit) -> list[ClaimResult]:
    """The faults, and each slip to which the erratum gives more than a minor point."""
    items = (item for part in audit.erratum.parts.values() for item in part)
    told = {item.refuted for item in items if isinstance(item, Passage)}
    slips = (claim for claim in discrepancies(audit) if claim.severity == "wording")
    return [*faults(audit), *(claim for claim in slips if claim.id in told)]


def minor(audit: Audit) -> list[ClaimResult]:
    shown = {claim.id for claim in major(audit)}
    return [claim for claim in discrepancies(audit) if claim.id not in shown]


def gist(claim: ClaimResult) -> str:
    """The first sentence of its repair, if it has one."""
    if not claim.repair:
        return claim.statement
    return claim.repair.partition(". ")[0].removesuffix(".") + "."
