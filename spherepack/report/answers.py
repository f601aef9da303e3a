"""The first screen: for each of the paper's central statements, its verdict and who checked it."""

from typing import NamedTuple

from ..audit.prose import CentralStatement
from ..audit.results import Audit, ClaimResult
from .layers import cells
from .phrases import listed
from .places import Standing, standings, state, worst_standing

_HOLDS = "holds: it is proved for all parameters"


class Answer(NamedTuple):
    where: str
    standing: Standing
    verdict: str
    remarks: str  # first, who checked it


def answers(audit: Audit) -> list[Answer]:
    """One for each central statement that had a claim in the run."""
    found = []
    for statement in audit.central_statements:
        if claims := [claim for claim in audit.claims if claim.id in statement.claims]:
            found.append(_answer(audit, statement, claims))
    return found


def _answer(audit: Audit, statement: CentralStatement, claims: list[ClaimResult]) -> Answer:
    where = claims[0].where
    standing = worst_standing(audit, claims, is_whole=len(claims) == len(statement.claims))
    said = _HOLDS if standing is Standing.PROVED else state(audit, where, standing)
    remarks = _checked(claims)
    if any(claim.main for claim in claims):
        remarks.append("It is the paper's main result.")
    if standings(audit).get(f"{where}, proof") is Standing.LACKS_A_STEP:
        remarks.append("The printed proof lacks a step.")
    return Answer(where, standing, f"{statement.name} {said}.", " ".join(remarks))


def _checked(claims: list[ClaimResult]) -> list[str]:
    columns = zip(*map(cells, claims), strict=True)
    entries = [entry for column in columns for cell in column for entry in cell]
    failed = [entry.method for entry in entries if not entry.has_a_result]
    sound = [entry.method for entry in entries if entry.method not in failed]
    sentences = [f"Checked by {listed(sound)}."] if sound else []
    if failed:
        sentences.append(f"No confirmation came from {listed(failed)}.")
    return sentences
