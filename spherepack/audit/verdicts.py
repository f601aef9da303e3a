"""Compute each claim's verdict from its checks and from all that its proof rests on."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from . import agreement
from .claims import Claim
from .digests import digest
from .expectations import digests_of_checks
from .provers.coq.development import Development
from .provers.lemmas import Assumption, Lemma
from .results import (
    CheckResult,
    ClaimResult,
    Evidence,
    KernelResult,
    LemmaResult,
    Outcome,
    Task,
    Verdict,
)
from .suite import Step, cited_by, with_foundations

_WEAKEST_FIRST = [Verdict.ERROR, Verdict.REFUTED, Verdict.UNKNOWN, Verdict.BOUNDED, Verdict.PROVED]


def judge(
    steps: Sequence[Step],
    outcomes: Mapping[Task, Outcome],
    development: Development | None,
    by_kernel: Mapping[str, KernelResult],
    warnings: Mapping[str, list[str]],
) -> tuple[dict[str, ClaimResult], dict[str, LemmaResult]]:
    """`steps` lists every step after those that it cites."""
    claims: dict[str, ClaimResult] = {}
    lemmas: dict[str, LemmaResult] = {}
    for step in steps:
        if isinstance(step, Lemma):
            outcome = outcomes[Task(step.id)]
            weakest = _weakest({used.id: lemmas[used.id].outcome.verdict for used in step.uses})
            if outcome.verdict is Verdict.PROVED and weakest:
                outcome = replace(outcome, verdict=weakest.verdict, scope=weakest.scope)
            uses, assumes = ([part.id for part in parts] for parts in (step.uses, step.assumes))
            lemmas[step.id] = LemmaResult(step.id, step.says, uses, assumes, outcome)
        elif isinstance(step, Claim):
            kernel, digests = by_kernel.get(step.id), _digests(step, outcomes)
            if development and (name := development.name_for(step.id)):
                digests |= development.digests(name)
            judged = _judge_claim(step, outcomes, claims, lemmas, kernel, digests)
            claims[step.id] = replace(judged, warnings=judged.warnings + warnings.get(step.id, []))
    return claims, lemmas


def settling_decisions(claim: Claim, outcomes: Mapping[Task, Outcome]) -> list[Outcome]:
    """One decision that refutes the claim, or all of them if together they prove it whole."""
    numbers = (number for number, x in enumerate(claim._checks) if x.layer == "decision")
    decisions = [outcomes[Task(claim.id, number)] for number in numbers]
    if refuting := [decision for decision in decisions if decision.verdict is Verdict.REFUTED]:
        return refuting[:1]
    all_hold = all(decision.verdict is Verdict.PROVED for decision in decisions)
    return decisions if all_hold and not agreement.left_undecided(claim._checks) else []


def _judge_claim(
    claim: Claim,
    outcomes: Mapping[Task, Outcome],
    claims: Mapping[str, ClaimResult],
    lemmas: Mapping[str, LemmaResult],
    kernel: KernelResult | None,
    digests: dict[str, str],
) -> ClaimResult:
    results = (
        CheckResult(check.function.__name__, check.layer, outcomes[Task(claim.id, number)])
        for number, check in enumerate(claim._checks)
    )
    pairs = agreement.excuse_empty_searches(list(zip(claim._checks, results, strict=True)))
    checks = [result for _, result in pairs]
    below = with_foundations(cited_by(claim))
    used = [step.id for step in below if isinstance(step, Lemma)]
    cited = [step.id for step in cited_by(claim) if not isinstance(step, Assumption)]
    decisions = [check for check in checks if check.layer == "decision"]
    undecided = agreement.left_undecided(claim._checks)
    decided = not undecided and {x.outcome.verdict for x in decisions} == {Verdict.PROVED}
    proving = (x for x in checks if x.outcome.verdict is Verdict.PROVED)
    whole = [check.outcome for check in proving if check.layer != "decision"]
    finite = bool(whole)
    if cited:
        verdicts = {
            name: claims[name].verdict if name in claims else lemmas[name].outcome.verdict
            for name in cited
        }
        checks.insert(0, _proof(verdicts, [lemmas[name] for name in used], finite))

    by_kernel = kernel.outcome if kernel else None
    counted = [check.outcome if decided else _as_a_part(check) for check in checks]
    verdict, scope = _combine(counted, by_kernel)
    warnings = agreement.shared_warnings(pairs)
    if verdict is Verdict.PROVED and finite:
        scope = whole[-1].scope  # and not that of what it cites
    settling = (x.outcome for x in decisions if x.outcome.verdict is verdict)
    reasons = [outcome.beyond_kernel for outcome in settling if outcome.beyond_kernel]
    if reasons and not by_kernel and (decided or verdict is Verdict.REFUTED):
        scope += f"; Coq does not check it, since {reasons[0]}"
    if verdict is Verdict.BOUNDED and decisions:
        parts = ", ".join(undecided)
        warnings.append(f"It is not proved, since no decision covers all that is tried of {parts}.")
    if contradiction := agreement.contradiction(pairs):
        verdict, scope = Verdict.ERROR, contradiction

    def own_evidence(of_cited: Iterable[Evidence | None]) -> Evidence | None:
        if verdict is not Verdict.PROVED:
            return None
        if decided:
            return "decided"
        in_prose = any(name in lemmas for name in cited) or "lemmas" in of_cited
        return "finite" if finite and not in_prose else "lemmas"

    cited_claims = [claims[name] for name in cited if name in claims]
    evidence = own_evidence(x.evidence for x in cited_claims)
    without_coq = own_evidence(x.evidence_without_coq for x in cited_claims)
    if by_kernel and by_kernel.verdict is verdict and verdict in (Verdict.PROVED, Verdict.REFUTED):
        evidence = "kernel"
    # A search names what it trusts only once it has run, and passes that on to what cites it.
    of_searches = {name for check in checks for name in check.outcome.assumptions}
    assumptions = {step.id for step in below if isinstance(step, Assumption)} | of_searches
    assumptions.update(name for x in cited_claims for name in x.assumptions)
    refuted = verdict is Verdict.REFUTED
    # The bounded searches also find the fewest rows, so a decision's counterexample comes last.
    in_order = sorted(checks, key=lambda check: check.layer == "decision")
    found = (check.outcome.counterexample for check in in_order if refuted)
    return ClaimResult(
        id=claim.id,
        where=claim.where,
        statement=claim.says,
        formula=claim.formula,
        reading=claim.reading,
        main=claim.main,
        verdict=verdict,
        scope=scope,
        severity=claim.severity if refuted and claim.reading == "printed" else None,
        repair=claim.repair if refuted else "",
        repaired_by=claim.repaired_by,
        see_also=list(claim.see_also),
        rests_on=cited,
        lemmas=used,
        assumptions=sorted(assumptions),
        checks=checks,
        counterexample=next(filter(None, found), None),
        evidence=evidence,
        kernel=kernel,
        digests=digests | digests_of_checks(checks),
        warnings=warnings,
        evidence_without_coq=without_coq,
        trusts=sorted(_trusted(claim, evidence, claims) | of_searches),
    )


def _trusted(
    claim: Claim, evidence: Evidence | None, claims: Mapping[str, ClaimResult]
) -> set[str]:
    """Beside Coq or a decision, any other proof is a cross-check, whose assumptions are idle."""
    only_assumes = all(isinstance(step, Assumption) for step in cited_by(claim))
    is_decided = any(check.layer == "decision" for check in claim._checks)
    # What the author of a decision assumes directly is about its formula, and so still counts.
    if evidence in ("kernel", "decided") and not (is_decided and only_assumes):
        return set()
    own = with_foundations(step for step in cited_by(claim) if not isinstance(step, Claim))
    trusted = {step.id for step in own if isinstance(step, Assumption)}
    for step in cited_by(claim):
        if isinstance(step, Claim):
            trusted.update(claims[step.id].trusts)
    return trusted


def _as_a_part(check: CheckResult) -> Outcome:
    """A decision of one part of a claim proves the claim no more than a search does."""
    if check.layer == "decision" and check.outcome.verdict is Verdict.PROVED:
        scope = f"{check.name} on {check.outcome.scope}"
        return replace(check.outcome, verdict=Verdict.BOUNDED, scope=scope)
    return check.outcome


def _digests(claim: Claim, outcomes: Mapping[Task, Outcome]) -> dict[str, str]:
    """Of all that the claim rests on, short of other claims: those have their own."""
    labels = [claim.where, claim.formula, claim.reading, claim.severity, claim.main]
    digests = {"place, formula, reading or severity": digest(labels)}
    for step in with_foundations(x for x in cited_by(claim) if not isinstance(x, Claim)):
        if isinstance(step, Assumption):
            digests[f"assumption {step.id}"] = digest(step.says)
        elif isinstance(step, Lemma):
            queries, cited = outcomes[Task(step.id)].digest, sorted(x.id for x in cited_by(step))
            digests[f"lemma {step.id}"] = digest([step.says, cited, queries])
    for number in range(len(claim._checks)):
        assumed = outcomes[Task(claim.id, number)].assumptions
        digests |= {f"assumption {name}": digest(says) for name, says in assumed.items()}
    return digests


def _proof(
    cited: Mapping[str, Verdict], lemmas: Sequence[LemmaResult], finite: bool
) -> CheckResult:
    scope = "what it cites is proved" if finite else "all parameters"
    outcome = _weakest(cited) or Outcome(Verdict.PROVED, scope)
    broken = next((lemma for lemma in lemmas if lemma.outcome.verdict is outcome.verdict), None)
    if broken and outcome.verdict is not Verdict.PROVED:
        outcome = replace(outcome, scope=f"lemma {broken.id}: {broken.outcome.scope}")
    seconds = sum(lemma.outcome.seconds for lemma in lemmas)
    return CheckResult("proof", "z3", replace(outcome, seconds=seconds))


def _weakest(cited: Mapping[str, Verdict]) -> Outcome | None:
    """What a proof is worth when not all that it cites is proved."""
    name = min(cited, key=lambda name: _WEAKEST_FIRST.index(cited[name]), default=None)
    if name is None or cited[name] is Verdict.PROVED:
        return None
    # A false premise spoils a proof but refutes nothing, and bounds need not carry over.
    spoiled = cited[name] in (Verdict.ERROR, Verdict.REFUTED)
    verdict = Verdict.ERROR if spoiled else Verdict.UNKNOWN
    return Outcome(verdict, f"it rests on {name}, whose verdict is {cited[name]}")


def _combine(outcomes: Sequence[Outcome], by_kernel: Outcome | None) -> tuple[Verdict, str]:
    scopes: dict[Verdict, list[str]] = {}
    for outcome in outcomes:
        scopes.setdefault(outcome.verdict, []).append(outcome.scope)
    # Coq's refutation gives no counterexample to replay, so alone it refutes nothing here.
    if by_kernel and (by_kernel.verdict is not Verdict.REFUTED or Verdict.PROVED in scopes):
        scopes.setdefault(by_kernel.verdict, []).append(by_kernel.scope)
    if Verdict.REFUTED in scopes and Verdict.PROVED in scopes:
        return Verdict.ERROR, "one check proves the claim and another refutes it"
    for verdict in (Verdict.ERROR, Verdict.REFUTED, Verdict.UNKNOWN, Verdict.PROVED):
        if verdict in scopes:
            return verdict, scopes[verdict][0]
    return Verdict.BOUNDED, "; ".join(dict.fromkeys(scopes[Verdict.BOUNDED]))
