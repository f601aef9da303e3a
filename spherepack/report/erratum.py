"""What an erratum says, chosen from an audit. It names a claim by its place, if it has one."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..audit.results import Audit, ClaimResult, Verdict
from ..notation import counted
from . import summary

_MAX_COLUMNS, _MAX_ROWS = 24, 16  # of a matrix that is printed
_NUMBERED = re.compile(r"(Theorem|Proposition|Remark|Example) [\d.]+")
_IN_WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"]


class Slip(NamedTuple):
    where: str
    text: str
    claim: ClaimResult | None  # a misprint has none


def place(claim: ClaimResult) -> str:
    return claim.where or claim.id


def heading(audit: Audit, claim: ClaimResult) -> str:
    if claim.severity == "gap":
        return f"{place(claim)}: a missing step"
    alike = [x for x in summary.faults(audit) if place(x) == place(claim)]
    return place(claim) + (f", point {alike.index(claim) + 1}" if len(alike) > 1 else "")


def working(claim: ClaimResult) -> list[str]:
    assert claim.counterexample
    *steps, last = claim.counterexample.steps
    # For a code the last step only says, in our own terms, that this is a counterexample.
    return [*steps, last] if claim.counterexample.kind == "values" else steps


def slips(audit: Audit) -> list[Slip]:
    worded = (claim for claim in audit.claims if claim.severity == "wording")
    found = [Slip(claim.where, claim.repair or claim.statement, claim) for claim in worded]
    found += [Slip(where, note, None) for where, note in audit.notes]
    return sorted(found, key=lambda slip: audit.places.index(slip.where))


def printed_matrix(claim: ClaimResult) -> list[list[int]]:
    assert claim.counterexample
    rows: list[list[int]] = claim.counterexample.data.get("matrix", [])
    return rows if rows and len(rows) <= _MAX_ROWS and len(rows[0]) <= _MAX_COLUMNS else []


def opening(audit: Audit) -> str:
    """What stands, and what must change."""
    sentences = [*_caveats(audit), *_what_stands(audit), *_what_changes(audit)]
    return " ".join(sentences)


def _caveats(audit: Audit) -> list[str]:
    sentences = []
    if unsettled := [claim for claim in audit.claims if not claim.is_settled]:
        places = _listed([place(claim) for claim in unsettled])
        sentences.append(f"This note is incomplete: the checks gave no result for {places}.")
    elif audit.problems and not audit.by_user:
        sentences.append("Some results of this run are not the expected ones; see the last part.")
    if not audit.is_whole:
        sentences.append("Only some of the statements were checked for this note.")
    return sentences


def _what_stands(audit: Audit) -> list[str]:
    proved = [claim for claim in audit.claims if claim.verdict is Verdict.PROVED]
    on_word = [claim for claim in proved if summary.taken_on_word(audit, claim)]
    outright = [claim for claim in proved if claim not in on_word]
    sentences = [f"The main result, {place(x)}, is correct." for x in outright if x.main]
    if audit.by_user:
        bounded = [claim for claim in audit.claims if claim.verdict is Verdict.BOUNDED]
        findings = {
            "We found a proof for {}.": outright,
            "We checked the steps given for {}, but not that they make a proof.": on_word,
            "We found no small counterexample for {}.": bounded,
        }
        for finding, claims in findings.items():
            if claims:
                sentences.append(finding.format(_listed([place(claim) for claim in claims])))
        return sentences
    doubted = {x.where for x in audit.claims if x not in proved and x.severity != "wording"}
    results = [x.where for x in proved if _NUMBERED.fullmatch(x.where) and not x.main]
    if audit.is_whole and (sound := [where for where in results if where not in doubted]):
        sentences.append(f"We also confirm {_listed(sound)}.")
    return sentences


def _what_changes(audit: Audit) -> list[str]:
    sentences, grave = [], summary.faults(audit)
    errors = [place(claim) for claim in grave if claim.severity != "gap"]
    if len(set(errors)) == 1:
        points = _in_words(len(errors), "point")
        sentences.append(f"{errors[0]} does not hold as stated, and needs correcting in {points}.")
    elif errors:
        sentences.append(f"{_listed(errors)} do not hold as stated.")
    if gaps := [place(claim) for claim in grave if claim.severity == "gap"]:
        named = _listed([f"“{where}”" if audit.by_user else _as_a_noun(where) for where in gaps])
        sentences.append(f"A step is missing in {named}.")
    ids = {claim.id for claim in grave}
    following = (x.claim for x in slips(audit) if x.claim and ids & {*x.claim.see_also})
    sentences += [f"The same corrections bear on {place(claim)}." for claim in following]
    if audit.corrected:
        sentences.append("Part 3 offers corrected statements, with proofs.")
    if slips(audit):
        sentences.append("Part 4 lists matters of wording.")
    return sentences


def _as_a_noun(where: str) -> str:
    result, comma, part = where.partition(", proof")
    return f"the proof of {result}" if comma and not part else where


def _in_words(number: int, noun: str) -> str:
    text = counted(number, noun)
    return text.replace(str(number), _IN_WORDS[number], 1) if number < len(_IN_WORDS) else text


def _listed(names: Sequence[str]) -> str:
    *others, last = dict.fromkeys(names)
    separator = "; " if any("," in name for name in names) else ", "
    return f"{separator.join(others)} and {last}" if others else last
