"""How an audit sums up: its conclusion, its tally, its warnings and its gate."""

from collections import Counter

from ..audit.results import Audit, ClaimResult, Verdict
from ..notation import counted
from .answers import answers
from .findings import counted_by_kind
from .places import main_places, place, standings, state
from .trust import authors_word, evidence_counts

# What a tally calls the claims that are not refuted, for a reader who does not know the verdicts.
_PLAIN_VERDICTS = {
    Verdict.PROVED: "proved",
    Verdict.BOUNDED: "tested but not proved",
    Verdict.UNKNOWN: "with no result",
    Verdict.ERROR: "whose check failed",
}


def conclusion(audit: Audit) -> list[str]:
    """The main result and what else is false, unless an answer tells of them. Then the tally."""
    judged, main = standings(audit), main_places(audit)
    erring = (place(claim) for claim in audit.claims if claim.severity == "error")
    answered = {answer.where for answer in answers(audit)}
    sentences = []
    for where in dict.fromkeys([*main, *erring]):
        if where not in answered:
            name = f"The main result, {where}," if where in main else where
            sentences.append(f"{name} {state(audit, where, judged[where])}.")
    return [*sentences, *tally(audit), *authors_word(audit)]


def tally(audit: Audit) -> list[str]:
    if not audit.by_user:
        return [*plain_tally(audit), *evidence_counts(audit)]
    counts = Counter(claim.verdict for claim in audit.claims)
    said = {verdict: f"{counts[verdict]} {verdict}" for verdict in Verdict if counts[verdict]}
    if lesser := counted_by_kind([x for x in audit.claims if x.severity in ("gap", "wording")]):
        said[Verdict.REFUTED] += f" (of which {' and '.join(lesser)})"
    total = counted(len(audit.claims), "claim")
    return [f"{total} checked: {', '.join(said.values())}.", *evidence_counts(audit)]


def plain_tally(audit: Audit) -> list[str]:
    """The paper's claims apart from ours, and the refuted ones by what they are."""
    sentences = []
    for whose, claims in by_source(audit).items():
        counts = Counter(claim.verdict for claim in claims)
        said = [f"{counts[x]} {words}" for x, words in _PLAIN_VERDICTS.items() if counts[x]]
        said += counted_by_kind([claim for claim in claims if claim.verdict is Verdict.REFUTED])
        sentences.append(f"{whose}, {len(claims)} checked: {', '.join(said)}.")
    return sentences


def by_source(audit: Audit) -> dict[str, list[ClaimResult]]:
    """The claims under their headings. Those of a user's file need none."""
    if audit.by_user:
        return {"": audit.claims}
    groups = {
        "The paper's statements": [x for x in audit.claims if x.reading == "printed"],
        "Our own statements": [x for x in audit.claims if x.reading != "printed"],
    }
    return {heading: claims for heading, claims in groups.items() if claims}


def warnings(audit: Audit) -> dict[str, list[str]]:
    """The claims that have each warning. One doubt about a file can fall on many claims."""
    claims: dict[str, list[str]] = {}
    for claim in (*audit.claims, *audit.foundations):
        for warning in claim.warnings:
            claims.setdefault(warning, []).append(claim.id)
    return claims


def gate(audit: Audit) -> str:
    if not audit.compared and not audit.problems:
        return "This run wrote the pins, and compared nothing. To gate on them, pass --expected."
    if not audit.problems:
        doubts = len(warnings(audit))
        caveat = f" Under --strict, {counted(doubts, 'warning')} would fail it." if doubts else ""
        return f"The gate passes: every verdict is as expected.{caveat}"
    state = "fails" if audit.exit_status == 1 else "is undecided"
    return f"The gate {state}: {counted(len(audit.problems), 'problem')}."
