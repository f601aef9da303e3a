"""What the erratum says: the verdicts of a run, and the prose that this run bears out."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ..audit.prose import Passage, Theorem
from ..audit.results import Audit, ClaimResult, Evidence, Verdict
from ..notation import Marked
from .fields import fields_of
from .findings import discrepancies, faults
from .phrases import listed
from .places import Standing, false_at, main_places, speaking_for, standings

WHERE_IT_IS = (
    "The erratum gives all the corrections in a short note, to attach to a review. It is the file "
    "docs/erratum.pdf that comes with spherepack, the program that wrote this report."
)

_NUMBERED = re.compile(r"(Theorem|Proposition|Remark|Example) ([\d.]+)")
_CORRECTIONS = {1: "one correction", 2: "two corrections", 3: "three corrections"}

# From weakest to strongest. A theorem has the weakest evidence among its claims.
_CHECKED: dict[Evidence, str] = {
    "lemmas": "For {}, the program checked the steps, but no machine checked the argument that "
    "joins them.",
    "finite": "For {}, the program checked formal statements, some by going through every case.",
    "decided": "For {}, solvers decided formal statements for every length.",
    "kernel": "For {}, formal statements were proved in the Coq proof assistant, with no axioms.",
}


class MinorPoint(NamedTuple):
    where: str
    texts: list[str]


def title(audit: Audit) -> tuple[str, str]:
    """The title, and the word that joins it to the paper's."""
    corrects = any(claim.severity for claim in audit.claims) or audit.notes
    return ("Corrections", "to") if corrects else ("Notes", "on")


def findings(audit: Audit) -> list[str]:
    """What stands, and what must change."""
    main, sound = main_places(audit), _confirmed(audit)
    sentences = [f"The paper's main result, {x}, is correct." for x in main if x in sound]
    faulty = {claim.where for claim in faults(audit)}
    for where, standing in standings(audit).items():
        # The claims that a run left out may hold more faults.
        at_least = "at least " if where in audit.places_left_out else ""
        if standing is Standing.FALSE and where in faulty:
            needed = _CORRECTIONS.get(len(false_at(audit, where)), "several corrections")
            sentences.append(f"{where} needs {at_least}{needed}.")
        elif standing is Standing.LACKS_A_STEP:
            result, is_proof, _ = where.partition(", proof")
            steps = "a step" if at_least else "one step"
            sentences.append(f"{'The proof of ' if is_proof else ''}{result} lacks {steps}.")
    sentences += [x.text for x in audit.erratum.findings if _is_borne_out(audit, x)]
    if others := [where for where in sound if where not in main]:
        but = ", apart from minor points" if minor_points(audit) else ""
        sentences.append(f"We {'also ' if sentences else ''}confirm {_grouped(others)}{but}.")
    return sentences


def introduction(audit: Audit) -> list[str]:
    sentences = [x.text for x in audit.erratum.introduction if _is_borne_out(audit, x)]
    if names := [theorem.name for theorem in theorems(audit)]:
        ours = f"{_grouped(names)} {'is that' if len(names) == 1 else 'are those'} of this note"
        sentences.append(f"{ours}, and all other numbers refer to the paper.")
    return sentences


def parts(audit: Audit) -> dict[str, list[Passage | Theorem]]:
    """The parts that have something to print, by title."""
    kept = {
        title: [
            _filled(audit, item) if isinstance(item, Passage) else item
            for item in items
            if _is_borne_out(audit, item)
        ]
        for title, items in audit.erratum.parts.items()
    }
    return {title: items for title, items in kept.items() if items}


def theorems(audit: Audit) -> list[Theorem]:
    items = (item for part in audit.erratum.parts.values() for item in part)
    return [x for x in items if isinstance(x, Theorem) and _is_borne_out(audit, x)]


def minor_points(audit: Audit) -> list[MinorPoint]:
    """The slips and the editorial notes, by place, in the paper's order."""
    texts: dict[str, list[str]] = {where: [] for where in audit.places}
    for slip in audit.erratum.slips:
        if _is_borne_out(audit, slip) and (claim := audit.claim(slip.refuted)):
            texts[claim.where].append(Marked(_filled(audit, slip).text))
    for where, note in audit.notes:
        texts[where].append(note)
    return [MinorPoint(where, found) for where, found in texts.items() if found]


def unworded(audit: Audit) -> list[ClaimResult]:
    """The paper's refuted claims that no printed passage tells of. The usual run leaves none."""
    told = {passage.refuted for passage in _passages(audit)}
    return [x for x in discrepancies(audit) if x.severity and x.id not in told]


def how_checked(audit: Audit) -> list[str]:
    """What the run showed of the theorems, and of the results that the erratum confirms."""
    named = {theorem.name: theorem.proved for theorem in theorems(audit)}
    printed = (claim for at in _confirmed(audit) for claim in speaking_for(audit, at))
    if confirmed := [claim.id for claim in printed if claim.verdict.holds]:
        named["the results confirmed in the first paragraph"] = confirmed
    weakest = {
        name: min((_judged(audit)[x].evidence for x in claims), key=[None, *_CHECKED].index)
        for name, claims in named.items()
    }
    sentences = []
    for evidence, sentence in reversed(_CHECKED.items()):
        if names := [name for name in named if weakest[name] == evidence]:
            sentences.append(sentence.format(_grouped(names)))
    return sentences


def speaks_for(audit: Audit) -> bool:
    """Whether the other reports can open with the erratum's words, which leave the gate out."""
    return not audit.by_user and not audit.problems


def missing_step(audit: Audit, claim: ClaimResult) -> str:
    """The passage on a gap. Its claim alone would read as if the paper had said a false thing."""
    if claim.severity != "gap":
        return ""
    passages = (_filled(audit, x) for x in _passages(audit) if x.refuted == claim.id)
    return Marked(" ".join(passage.text for passage in passages))


def has_counterexamples(audit: Audit) -> bool:
    """Not every passage on a refuted claim prints its counterexample."""
    return bool(unworded(audit)) or any(_filled(audit, x) != x for x in _passages(audit))


def unchecked(audit: Audit) -> str:
    """The parts of the note that no machine checked."""
    notes = ["the minor points that have no counterexample"] if audit.notes else []
    prose = "the wording and the proofs" if theorems(audit) else "the wording"
    return ", nor ".join([*notes, f"{prose} printed here"])


def coq_refuted_all(audit: Audit) -> bool:
    """Coq's refutations use the pinned counterexamples, and a passage prints no other."""
    refuted = [claim for claim in audit.claims if claim.counterexample]
    by_coq = bool(refuted) and all(claim.evidence == "kernel" for claim in refuted)
    return by_coq and not audit.problems


def command(audit: Audit) -> str:
    """It must give the same evidence again, so it insists on Coq if this run had Coq."""
    with_coq = any(claim.evidence == "kernel" for claim in audit.claims)
    typed = audit.command.removesuffix(" --strict")  # that changes the gate, and not this note
    if with_coq and "--require-kernel" not in typed.split():
        return f"{typed} --require-kernel"
    return typed


def _confirmed(audit: Audit) -> list[str]:
    """The paper's numbered statements that are proved."""
    proved = (where for where, found in standings(audit).items() if found is Standing.PROVED)
    return [where for where in proved if _NUMBERED.fullmatch(where)]


def _passages(audit: Audit) -> list[Passage]:
    outline = audit.erratum
    in_parts = (item for part in outline.parts.values() for item in part)
    items = (*outline.introduction, *in_parts, *outline.slips)
    return [x for x in items if isinstance(x, Passage) and _is_borne_out(audit, x)]


def _judged(audit: Audit) -> dict[str, ClaimResult]:
    return {claim.id: claim for claim in (*audit.claims, *audit.foundations)}


def _is_borne_out(audit: Audit, item: Passage | Theorem) -> bool:
    if isinstance(item, Passage) and item.refuted:
        claim = audit.claim(item.refuted)
        # The prose was written for the pinned counterexample, and might not fit another.
        is_unexpected = any(problem.claim == item.refuted for problem in audit.problems)
        if not (claim and claim.counterexample) or is_unexpected:
            return False
    if isinstance(item, Passage) and not all(_is_borne_out(audit, x) for x in item.needs):
        return False
    proved = {name for name, claim in _judged(audit).items() if claim.verdict is Verdict.PROVED}
    return proved.issuperset(item.proved)


def _filled(audit: Audit, passage: Passage) -> Passage:
    if (claim := audit.claim(passage.refuted)) and claim.counterexample:
        return replace(passage, text=passage.text.format_map(fields_of(claim.counterexample)))
    return passage


def _grouped(names: Iterable[str]) -> str:
    """
    >>> _grouped(["Theorem 2.1", "Remark 3.1", "Theorem 3.1"])
    'Theorems 2.1 and 3.1, and Remark 3.1'
    """
    numbers: dict[str, list[str]] = {}
    for name in names:
        if found := _NUMBERED.fullmatch(name):
            numbers.setdefault(found[1], []).append(found[2])
        else:
            numbers[name] = []
    *others, last = (
        f"{kind}{'s' if len(some) > 1 else ''} {listed(some)}" if some else kind
        for kind, some in numbers.items()
    )
    return f"{', '.join(others)}, and {last}" if others else last
