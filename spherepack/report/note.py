"""What the note on a user's claims says, chosen from an audit."""

from ..audit.results import Audit, ClaimResult
from . import trust
from .phrases import caveats, listed
from .places import Standing, main_places, place, standings

_FINDINGS = {
    Standing.PROVED: "We found a proof for {}.",
    Standing.ON_AUTHORS_WORD: "We checked the steps given for {}, but not that they make a proof.",
    Standing.PARTLY_CHECKED: "We checked only a part of {}, and found no error there.",
    Standing.BOUNDED: "We found no small counterexample for {}.",
    Standing.FALSE: "We found a counterexample to {}.",
    Standing.LACKS_A_STEP: "A step is missing in {}.",
    Standing.MISWORDED: "The wording needs correcting in {}.",
}
_OF_THE_MAIN_RESULT = {Standing.PROVED: "is correct", Standing.FALSE: "is false"}


def opening(audit: Audit) -> list[str]:
    sentences, judged = caveats(audit), standings(audit)
    for where in main_places(audit):
        if state := _OF_THE_MAIN_RESULT.get(judged[where]):
            sentences.append(f"The main result, {where}, {state}.")
    for standing, finding in _FINDINGS.items():
        if places := [where for where in judged if judged[where] is standing]:
            sentences.append(finding.format(listed(places)))
    return sentences


def heading(claim: ClaimResult) -> str:
    """A claim's place, and what tells it from the other claims there."""
    remarks = [claim.id] if claim.where else []
    if claim.reading != "printed":
        remarks.append({"repaired": "a repair", "extension": "an extension"}[claim.reading])
    return f"{place(claim)} ({', '.join(remarks)})" if remarks else place(claim)


def how_it_holds(audit: Audit, claim: ClaimResult) -> str:
    if not claim.evidence:
        return f"Not proved, but no counterexample was found: {claim.scope}."
    how = trust.PROVED_HOW[claim.evidence]
    return f"Proved ({how}): {claim.scope}. {trust.taken_on_word(audit, claim)}"
