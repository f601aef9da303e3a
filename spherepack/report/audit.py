"""An audit in each format."""

from dataclasses import astuple
from typing import Any

from ..audit.results import (
    Audit,
    CheckResult,
    ClaimResult,
    Counterexample,
    KernelResult,
    LemmaResult,
)
from ..codes.cover import Shape
from ..system.files import dump_document
from . import details, findings, summary, trust

_NOT_IN_JSON = ("evidence_without_coq", "trusts")


def render(audit: Audit, form: str, *, for_terminal: bool = False, verbose: bool = False) -> str:
    if form == "json":
        return dump_document(_document(audit))
    if form == "text":
        from .terminal import audit_text

        return audit_text(audit, for_terminal=for_terminal, verbose=verbose)
    from . import answers, erratum, figures, graph, layers, note, phrases
    from .templating import fill

    shared = {
        "audit": audit,
        "details": details,
        "erratum": erratum,
        "findings": findings,
        "summary": summary,
        "trust": trust,
    }
    if form == "latex":
        return fill(
            "note.tex" if audit.by_user else "erratum.tex", **shared, note=note, phrases=phrases
        )
    name = {"html": "audit.html", "markdown": "audit.md", "junit": "audit.xml"}[form]
    return fill(name, **shared, answers=answers, figures=figures, graph=graph, layers=layers)


def _document(audit: Audit) -> dict[str, Any]:
    problems = [vars(problem) for problem in audit.problems]
    return {
        "title": audit.title,
        "command": audit.command,
        "versions": audit.versions,
        "gate": {"passed": not problems, "problems": problems, "compared": audit.compared},
        "claims": list(map(_claim, audit.claims)),
        "lemmas": list(map(_lemma, audit.lemmas)),
        "assumptions": audit.assumptions,
        "trust": trust.sentences(audit),
        "notes": [{"where": where, "note": note} for where, note in audit.notes],
    }


def _claim(claim: ClaimResult) -> dict[str, Any]:
    found = claim.counterexample
    checks = list(map(_check, claim.checks))
    shown = {key: value for key, value in vars(claim).items() if key not in _NOT_IN_JSON}
    return shown | {
        "checks": checks,
        "counterexample": found and _counterexample(found),
        "kernel": claim.kernel and _kernel(claim.kernel),
    }


def _kernel(kernel: KernelResult) -> dict[str, Any]:
    outcome = kernel.outcome
    return {
        "statement": kernel.statement,
        "verdict": outcome and outcome.verdict,
        "scope": outcome and outcome.scope,
    }


def _check(check: CheckResult) -> dict[str, Any]:
    decided = check.outcome.decided
    return {
        "name": check.name,
        "layer": check.layer,
        "verdict": check.outcome.verdict,
        "scope": check.outcome.scope,
        "bounds": check.outcome.bounds,
        "vacuous_shapes": [astuple(x) for x in check.outcome.vacuous if isinstance(x, Shape)],
        "decided": decided and {"given": decided[0], "then": decided[1]},
        "seconds": round(check.outcome.seconds, 3),
    }


def _lemma(lemma: LemmaResult) -> dict[str, Any]:
    return {
        "id": lemma.id,
        "statement": lemma.statement,
        "verdict": lemma.outcome.verdict,
        "scope": lemma.outcome.scope,
        "solvers": lemma.outcome.solvers,
        "uses": lemma.uses,
        "assumptions": lemma.assumptions,
        "seconds": round(lemma.outcome.seconds, 3),
    }


def _counterexample(found: Counterexample) -> dict[str, Any]:
    shown = ("given", "then", "facts", "smallest", "steps")
    return {"kind": found.kind, **found.data, **{key: getattr(found, key) for key in shown}}
