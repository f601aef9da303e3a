"""The file of what the gate expects: read it, and write it from a run."""

import json
import tomllib
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path

from ..errors import InputError
from ..notation import printable
from ..system.files import FORMAT, check_format, decode, naming, read_bytes
from .digests import digest
from .results import CheckResult, ClaimResult, Outcome, Verdict

Scope = dict[str, dict[str, int]]  # bounds by method
Refutations = dict[str, dict[str, str]]  # by check, digests of what it refutes and with what

# The key for a counterexample that the search of a shape found. For the same claim an older pin may
# hold a longer one, which was not known to be shortest. With two keys, the two are not compared.
BY_SEARCH = "searched counterexample"

_SEARCHED, _DECIDED = "statement that is searched", "statement that is decided"
_EXPECTABLE = (Verdict.PROVED, Verdict.BOUNDED, Verdict.REFUTED)
_HEADING = "# What the gate expects of each claim. `spherepack audit --pin FILE` writes this file."


@dataclass(frozen=True)
class Expectation:
    """What is None is not pinned."""

    verdict: Verdict
    says: str | None = None
    rests_on: list[str] | None = None
    checks: list[str] | None = None
    assumptions: list[str] = field(default_factory=list)
    scope: Scope = field(default_factory=dict)
    digests: dict[str, str] | None = None
    evidence: str | None = None  # that which needs no Coq
    refutations: Refutations = field(default_factory=dict)

    @classmethod
    def of(cls, claim: ClaimResult, only: Collection[str] | None = None) -> "Expectation":
        """With `only`, as if the claim had no checks but those, so that a new one moves no pin."""
        checks = claim.checks if only is None else _among(claim.checks, only)
        digests = {
            part: x for part, x in claim.digests.items() if part not in (_SEARCHED, _DECIDED)
        }
        digests |= digests_of_checks(checks)
        return cls(
            verdict=claim.verdict,
            says=printable(claim.statement),
            rests_on=sorted(claim.rests_on),
            checks=sorted(check.label for check in checks),
            assumptions=sorted(map(printable, claim.assumptions)),
            scope=_measured_scope(checks),
            digests={printable(name): value for name, value in sorted(digests.items())},
            evidence=claim.evidence_without_coq,
            refutations=_refutations(checks),
        )


def digests_of_checks(checks: Sequence[CheckResult]) -> dict[str, str]:
    parts: dict[str, list[str]] = {}
    for check in checks:
        if check.outcome.digest:
            part = _DECIDED if check.layer == "decision" else _SEARCHED
            parts.setdefault(part, []).append(check.outcome.digest)
    return {part: digest(sorted(digests)) for part, digests in parts.items()}


def _among(checks: Sequence[CheckResult], labels: Collection[str]) -> list[CheckResult]:
    wanted, kept = Counter(labels), []
    for check in checks:
        if wanted[check.label]:
            wanted[check.label] -= 1
            kept.append(check)
    return kept


def _refutations(checks: Sequence[CheckResult]) -> Refutations:
    refuting: dict[str, list[Outcome]] = {}
    for check in checks:
        if check.outcome.counterexample:
            refuting.setdefault(check.label, []).append(check.outcome)
    return {label: _refutation(outcomes) for label, outcomes in sorted(refuting.items())}


def _refutation(outcomes: Sequence[Outcome]) -> dict[str, str]:
    found = [outcome.counterexample for outcome in outcomes if outcome.counterexample]
    pins = {"statement": digest([[x.given, x.then] for x in found])}
    # More time, or a later version, may find a shorter one than this.
    if not any(outcome.may_be_shortened for outcome in outcomes):
        by_search = any(outcome.by_search_of_a_shape for outcome in outcomes)
        pins[BY_SEARCH if by_search else "counterexample"] = digest([x.data for x in found])
    return pins


def _measured_scope(checks: Sequence[CheckResult]) -> Scope:
    """For each method that ran, the least of each bound and the total number of cases."""
    scope: Scope = {}
    for check in checks:
        for name, value in check.outcome.bounds.items():
            layer = scope.setdefault(check.layer, {})
            earlier = layer.get(name)
            if earlier is None:
                layer[name] = value
            else:
                layer[name] = earlier + value if name == "cases" else min(earlier, value)
    return dict(sorted(scope.items()))


def read_expected(path: Path) -> dict[str, Expectation]:
    with naming(path):
        try:
            tables = tomllib.loads(decode(read_bytes(path)))
        except (ValueError, RecursionError) as error:
            raise InputError(f"this is not valid TOML: {error}") from None
        if not isinstance(tables.get("format"), dict):
            check_format(tables.pop("format", FORMAT))
        return {name: _expectation(name, table) for name, table in tables.items()}


def _expectation(name: str, table: object) -> Expectation:
    if not isinstance(table, dict) or table.get("verdict") not in _EXPECTABLE:
        raise InputError(
            f'{name} needs a table such as ["{name}"], with the id in quotes, and a verdict that '
            f"is one of {', '.join(_EXPECTABLE)}"
        )
    if strays := table.keys() - {key.name for key in fields(Expectation)}:
        raise InputError(f"{name} has the unknown key {min(strays)!r}")
    if not isinstance(table.get("says", ""), str):
        raise InputError(f"what {name} says must be a string")
    if not isinstance(table.get("evidence", ""), str):
        raise InputError(f"the evidence of {name} must be a string")
    if not _holds_tables(table.get("refutations", {}), str):
        raise InputError(f"the refutations of {name} must be tables of strings")
    for key in table.keys() & {"assumptions", "rests_on", "checks"}:
        if not _holds(table[key], list, str):
            raise InputError(f"the {key} of {name} must be a list of names")
        table[key].sort()
    if not _holds(table.get("digests", {}), dict, str):
        raise InputError(f"the digests of {name} must be a table of strings")
    if not _holds_tables(table.get("scope", {}), int):
        raise InputError(f"the scope of {name} must look like scope.z3 = {{ n = 8, m = 6 }}")
    return Expectation(**table | {"verdict": Verdict(table["verdict"])})


def _holds(value: object, container: type, kind: type) -> bool:
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return isinstance(value, container) and all(isinstance(item, kind) for item in items)


def _holds_tables(value: object, kind: type) -> bool:
    return isinstance(value, dict) and all(_holds(table, dict, kind) for table in value.values())


def as_toml(expected: Mapping[str, Expectation]) -> str:
    """One line for each pin, so that a diff shows what changed."""
    lines = [_HEADING]
    if "format" not in expected:  # a claim may have that id
        lines += ["", f"format = {FORMAT}"]
    for name, expectation in expected.items():
        lines += ["", f"[{_toml(name)}]"]
        for key, value in vars(expectation).items():
            if isinstance(value, dict) and value:
                lines += [f"{key}.{_key(part)} = {_toml(item)}" for part, item in value.items()]
            elif value is not None and (
                value or key not in ("assumptions", "scope", "refutations")
            ):
                lines.append(f"{key} = {_toml(value)}")
    return "\n".join(lines) + "\n"


def _key(name: str) -> str:
    return name if name.isascii() and name.isalnum() else _toml(name)


def _toml(value: object) -> str:
    if isinstance(value, dict) and value:
        return "{ " + ", ".join(f"{_key(key)} = {_toml(x)}" for key, x in value.items()) + " }"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
