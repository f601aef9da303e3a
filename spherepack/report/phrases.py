"""Sentences and lists that the erratum and the note on a user's claims share."""

from collections.abc import Iterable

from ..audit.results import Audit, ClaimResult
from .places import place

_MAX_COLUMNS, _MAX_ROWS = 24, 16  # of a matrix that is printed


def listed(names: Iterable[str]) -> str:
    """
    >>> listed(["1", "2", "3"]), listed(["Theorem 1, proof", "Lemma 2"])
    ('1, 2 and 3', 'Theorem 1, proof; and Lemma 2')
    """
    *others, last = distinct = dict.fromkeys(names)
    if not others:
        return last
    if any("," in name for name in distinct):
        return f"{'; '.join(others)}; and {last}"
    return f"{', '.join(others)} and {last}"


def caveats(audit: Audit) -> list[str]:
    """Why the reader should not take the document for the whole story."""
    sentences = []
    if unsettled := [place(claim) for claim in audit.claims if not claim.is_settled]:
        sentences.append(
            f"This note is incomplete: the checks gave no result for {listed(unsettled)}."
        )
    elif audit.problems and not audit.by_user:
        sentences.append("Some results of this run are not the expected ones: see its full report.")
    if not audit.is_whole:
        sentences.append("Only some of the statements were checked for this note.")
    return sentences


def working(claim: ClaimResult) -> list[str]:
    assert claim.counterexample
    *steps, last = claim.counterexample.steps
    # For a code the last step only says, in our own terms, that this is a counterexample.
    return [*steps, last] if claim.counterexample.kind == "values" else steps


def printed_matrix(claim: ClaimResult) -> list[list[int]]:
    assert claim.counterexample
    rows: list[list[int]] = claim.counterexample.data.get("matrix", [])
    return rows if rows and len(rows) <= _MAX_ROWS and len(rows[0]) <= _MAX_COLUMNS else []
