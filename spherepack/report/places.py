"""Judge a place, such as “Theorem 3.2”, by all of its claims. Every report asks here."""

from enum import Enum, auto

from ..audit.results import Audit, ClaimResult, Verdict


class Standing(Enum):
    """From worst to best. A place has the worst standing among the claims that speak for it."""

    FALSE = auto()
    LACKS_A_STEP = auto()
    UNSETTLED = auto()
    BOUNDED = auto()
    PARTLY_CHECKED = auto()  # the run left out some of its claims
    ON_AUTHORS_WORD = auto()  # nothing checks that the checks add up to the claim
    PROVED = auto()
    MISWORDED = auto()  # last, since a slip takes nothing from what else is proved there


def place(claim: ClaimResult) -> str:
    return claim.where or claim.id


def standings(audit: Audit) -> dict[str, Standing]:
    """For each place of the audit, in the order of its claims."""
    judged = {}
    for where in dict.fromkeys(map(place, audit.claims)):
        found = [_standing(audit, claim) for claim in speaking_for(audit, where)]
        if where in audit.places_left_out:
            found.append(Standing.PARTLY_CHECKED)
        judged[where] = min(found, key=list(Standing).index)
    return judged


def speaking_for(audit: Audit, where: str) -> list[ClaimResult]:
    """A repair or an extension speaks for a place only if nothing else does."""
    there = [claim for claim in (*audit.claims, *audit.foundations) if place(claim) == where]
    return [claim for claim in there if claim.main or claim.reading == "printed"] or there


def false_at(audit: Audit, where: str) -> list[ClaimResult]:
    return [x for x in speaking_for(audit, where) if _standing(audit, x) is Standing.FALSE]


def main_places(audit: Audit) -> list[str]:
    return list(dict.fromkeys(place(claim) for claim in audit.claims if claim.main))


def is_on_authors_word(audit: Audit, claim: ClaimResult) -> bool:
    return audit.by_user and claim.evidence in ("lemmas", "finite")


def _standing(audit: Audit, claim: ClaimResult) -> Standing:
    if claim.verdict is Verdict.PROVED:
        return Standing.ON_AUTHORS_WORD if is_on_authors_word(audit, claim) else Standing.PROVED
    if claim.verdict is Verdict.BOUNDED:
        return Standing.BOUNDED
    if claim.verdict is not Verdict.REFUTED:
        return Standing.UNSETTLED
    if claim.main or claim.severity in ("error", None):
        return Standing.FALSE
    return Standing.LACKS_A_STEP if claim.severity == "gap" else Standing.MISWORDED
