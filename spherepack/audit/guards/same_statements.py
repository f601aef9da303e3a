"""Two sentences with one statement. Functions made in a loop often all see its last value."""

from collections.abc import Sequence
from dataclasses import replace

from ..results import ClaimResult


def with_warnings_of_twins(claims: Sequence[ClaimResult]) -> list[ClaimResult]:
    by_statements: dict[frozenset[str], list[ClaimResult]] = {}
    for claim in claims:
        by_statements.setdefault(_statements(claim), []).append(claim)
    warned = []
    for claim in claims:
        alike = by_statements[_statements(claim)] if _statements(claim) else []
        if twin := next((other for other in alike if other.statement != claim.statement), None):
            warning = f"It checks the same formula as {twin.id}, whose sentence is another."
            claim = replace(claim, warnings=[*claim.warnings, warning])
        warned.append(claim)
    return warned


def _statements(claim: ClaimResult) -> frozenset[str]:
    return frozenset(check.outcome.digest for check in claim.checks if check.outcome.digest)
