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


_STATES = {
    Standing.PROVED: "stands: it is proved for all parameters",
    Standing.ON_AUTHORS_WORD: "is proved only if its checks add up to it, as its author says",
    Standing.PARTLY_CHECKED: "is proved in part: this run left out some of its claims",
    Standing.BOUNDED: "has no counterexample within the bounds",
    Standing.UNSETTLED: "is not confirmed: a check failed, or gave no result",
    Standing.LACKS_A_STEP: "is not confirmed: a step of its proof fails",
    Standing.MISWORDED: "has a slip in its wording",
}


def place(claim: ClaimResult) -> str:
    return claim.where or claim.id


def standings(audit: Audit) -> dict[str, Standing]:
    """For each place of the audit, in the order of its claims."""
    return {
        where: worst_standing(
            audit, speaking_for(audit, where), is_whole=where not in audit.places_left_out
        )
        for where in dict.fromkeys(map(place, audit.claims))
    }


def worst_standing(audit: Audit, claims: list[ClaimResult], *, is_whole: bool) -> Standing:
    found = [_standing(audit, claim) for claim in claims]
    if not is_whole:
        found.append(Standing.PARTLY_CHECKED)
    return min(found, key=list(Standing).index)


def speaking_for(audit: Audit, where: str) -> list[ClaimResult]:
    """A repair or an extension speaks for a place only if nothing else does."""
    there = [claim for claim in (*audit.claims, *audit.foundations) if place(claim) == where]
    return [claim for claim in there if claim.main or claim.reading == "printed"] or there


def false_at(audit: Audit, where: str) -> list[ClaimResult]:
    return [x for x in speaking_for(audit, where) if _standing(audit, x) is Standing.FALSE]


def state(audit: Audit, where: str, standing: Standing) -> str:
    """The standing in words, to follow the name of the place."""
    if standing is not Standing.FALSE:
        return _STATES[standing]
    claims = false_at(audit, where)
    printed = "" if audit.by_user else " as printed"
    ways = f", in {len(claims)} ways" if len(claims) > 1 else ""
    repairs = [audit.claim(claim.repaired_by) for claim in claims]
    is_repaired = all(repair and repair.verdict is Verdict.PROVED for repair in repairs)
    return f"is false{printed}{ways}{'; a repair is proved' if is_repaired else ''}"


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
