"""What stands behind the verdicts of a run, and what its reader must take on trust."""

import sys
from collections import Counter

from ..audit.results import Audit, ClaimResult, Evidence, Verdict
from ..notation import counted
from .findings import discrepancies
from .phrases import listed
from .places import is_on_authors_word

_TRUST = {
    "kernel": "Evidence “kernel”: Coq checked the statement in this run, with no axioms. Trust "
    "Coq's kernel, and that the Coq statement, with the definitions in Statements.v, says what the "
    "sentence says. Such a claim does not need the solvers, its lemmas or the steps that they "
    "assume: those are a cross-check.",
    "decided": "Evidence “decided”: solvers decided the printed formula for every length and every "
    "number of rows. Trust the solvers, that the formula says what the sentence says, and this "
    "program's encoding. Coq proves each step of that method in general, but did not check its use "
    "on this formula in this run. A proof that searched the shapes in doubt also names the steps "
    "that it trusts, which Coq does not prove. Any lemmas of such a claim are a cross-check.",
    "lemmas": "Evidence “lemmas”: solvers checked each lemma. Trust the solvers, and that the "
    "lemmas say what their sentences say. How they join into a proof is argued in prose, with the "
    "steps that each claim names.",
    "finite": "Evidence “finite”: Python checked every case. Trust that the check expresses the "
    "sentence, and the steps that the claim names.",
}
_AUTHORS_WORD = {
    "lemmas": "That the lemmas add up to a claim is the word of its author, and is not checked.",
    "finite": "That a whole comparison exhausts a claim is the word of its author.",
}
_RELIES_ON: dict[Evidence, str] = {
    "kernel": "Coq's kernel",
    "decided": "the solvers, our encoding",
    "lemmas": "the solvers, the prose that joins the lemmas",
    "finite": "the check",
}
_AUTHORSHIP = (
    "A language model wrote the prose and the formal statements, and judged the severities. "
    "Machines checked those statements, and each counterexample."
)
PROVED_HOW: dict[Evidence, str] = {
    "kernel": "by Coq's kernel",
    "decided": "decided",
    "lemmas": "by lemmas joined in prose",
    "finite": "case by case",
}


def evidence_counts(audit: Audit) -> list[str]:
    counts = Counter((claim.evidence, claim.verdict) for claim in audit.claims)
    proved = [f"{n} {how}" for x, how in PROVED_HOW.items() if (n := counts[x, Verdict.PROVED])]
    sentences = [f"Proved: {', '.join(proved)}."] if proved else []
    if refuted := counts["kernel", Verdict.REFUTED]:
        is_all = refuted == len(discrepancies(audit))
        which = "each counterexample" if is_all else f"{refuted} of the counterexamples"
        sentences.append(f"Coq's kernel also confirms {which}.")
    return sentences


def taken_on_word(audit: Audit, claim: ClaimResult) -> str:
    """What the proof of a user's claim leaves unchecked, if anything."""
    return _AUTHORS_WORD[claim.evidence or ""] if is_on_authors_word(audit, claim) else ""


def authors_word(audit: Audit) -> list[str]:
    said = {taken_on_word(audit, claim) for claim in audit.claims}
    return [sentence for sentence in _AUTHORS_WORD.values() if sentence in said]


def sentences(audit: Audit) -> list[str]:
    """What the reader must take on trust, for each kind of evidence in this audit."""
    kinds = {claim.evidence for claim in audit.claims}
    said = [sentence for kind, sentence in _TRUST.items() if kind in kinds]
    said = [*said, *authors_word(audit)] or ["The checks are trusted to express the claims."]
    return [*said, *without_coq(audit)]


def authorship(audit: Audit) -> str:
    """A user's sentences and severities are the user's own."""
    return "" if audit.by_user else _AUTHORSHIP


def assumed(claim: ClaimResult) -> str:
    """What the evidence of this run rests on."""
    return ", ".join([*([_RELIES_ON[claim.evidence]] if claim.evidence else []), *claim.trusts])


def without_coq(audit: Audit) -> list[str]:
    """The claims of the run that say why they have no Coq statement."""
    by_reason: dict[str, list[str]] = {}
    for claim in (*audit.claims, *audit.foundations):
        if claim.id in audit.without_coq and not claim.kernel:
            by_reason.setdefault(audit.without_coq[claim.id], []).append(claim.id)
    return [f"Coq does not check {listed(ids)}: {why}." for why, ids in by_reason.items()]


def kernel(audit: Audit) -> str:
    """One line, if there are Coq proofs that this run did not check."""
    if not audit.kernel_left_out:
        return ""
    number = sum(bool(claim.kernel) for claim in (*audit.claims, *audit.foundations))
    proofs, cause = counted(number, "kernel proof"), audit.kernel_left_out
    remedy = "pass --require-kernel"
    if not audit.by_user:  # `make kernel` installs Coq with apt-get
        remedy = "run `make kernel`" if sys.platform == "linux" else f"install Coq, and {remedy}"
    return f"{proofs} not re-checked ({cause}): {remedy}."


def solvers(audit: Audit) -> str:
    """Which solvers stand behind the lemmas and the decisions."""
    checks = (check for claim in (*audit.claims, *audit.foundations) for check in claim.checks)
    decisions = [(x.name, x.outcome) for x in checks if x.layer == "decision" and x.outcome.solvers]
    lemmas = [(x.id, x.outcome) for x in audit.lemmas if x.outcome.verdict is Verdict.PROVED]
    confirmed = []
    if lemmas:
        confirmed.append(f"{len(lemmas)} of {counted(len(audit.lemmas), 'lemma')}")
    if decisions:
        confirmed.append(counted(len(decisions), "decision"))
    if not confirmed:
        return ""
    by = f"z3 alone ({audit.cvc5_left_out})" if audit.cvc5_left_out else "both z3 and cvc5"
    alone = [name for name, outcome in decisions if "cvc5" not in outcome.solvers]
    if alone and not audit.cvc5_left_out:
        by = f"z3. cvc5 ran out of time on {', '.join(alone)}, and confirmed any others"
    sentence = f"{' and '.join(confirmed)} confirmed, by {by}."
    if partly := [name for name, outcome in lemmas + decisions if outcome.trusted_steps]:
        sentence += f" cvc5 did not check every step of its proof of {', '.join(partly)}."
    return sentence
