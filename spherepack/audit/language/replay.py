"""Re-check the counterexamples of a saved report, with no solver."""

from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError
from ...system.files import decode, naming, parse_document, read_bytes
from ..results import Verdict
from .counterexamples import Case, CodeCase, ValuesCase, stored_code, try_case


class Replay(NamedTuple):
    claim: str
    confirmed: bool
    detail: str


def replay_report(path: Path | str) -> list[Replay]:
    with naming(path):
        report = parse_document(decode(read_bytes(path)))
        claims = report.get("claims")
        if not ("format" in report and "versions" in report and isinstance(claims, list)):
            raise InputError("this is not a report from `spherepack audit --format json`")
        for number, claim in enumerate(claims, 1):
            if not isinstance(claim, dict) or not {"id", "verdict", "counterexample"} <= set(claim):
                raise InputError(f"claim {number} lacks its id, verdict or counterexample")
    return [
        Replay(str(claim["id"]), *_replay(claim))
        for claim in claims
        if claim["verdict"] == Verdict.REFUTED or claim["counterexample"] is not None
    ]


def _replay(claim: dict[str, Any]) -> tuple[bool, str]:
    if (stored := claim["counterexample"]) is None:
        return False, "the claim is marked refuted, but has no counterexample"
    if claim["verdict"] != Verdict.REFUTED:
        return False, "the claim has a counterexample, but is not marked refuted"
    try:
        found, again = try_case(_case(stored), "")
    except KeyError as error:
        return False, f"the counterexample lacks the key {error}"
    except (ValueError, TypeError, IndexError, ArithmeticError, RecursionError) as error:
        return False, f"the counterexample is malformed: {error}"
    if again is None:
        return False, "the conclusion holds" if found.given else "the premises do not hold"
    for key, value in {**again.data, "facts": again.facts}.items():
        if stored.get(key) != value:
            return False, f"the stored {key} do not match the rest of the counterexample"
    return True, f"“{again.given}” is true and “{again.then}” is false"


def _case(stored: dict[str, Any]) -> Case:
    given, then = str(stored["given"]), str(stored["then"])
    if stored["kind"] == "values":
        return ValuesCase(dict(stored["values"]), given=given, then=then)
    return CodeCase(stored_code(stored["kind"], stored), given=given, then=then)
