"""Hold the checks that try one statement to each other."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations

from .checks import Check
from .domains import Domain
from .results import CheckResult, Counterexample, Outcome, Verdict

Pair = tuple[Check, CheckResult]


def excuse_empty_searches(pairs: Sequence[Pair]) -> list[Pair]:
    """A statement may say nothing of short codes, if another method tries it on longer ones."""
    excused = []
    for check, result in pairs:
        short = result.outcome
        if short.verdict is Verdict.ERROR and short.domain:
            sound = (x for x in _twins(check, pairs) if x.verdict.holds or x.counterexample)
            if any(_reaches(twin, short.bounds["n"] + 1) for twin in sound):
                result = replace(result, outcome=replace(short, verdict=Verdict.BOUNDED))
        excused.append((check, result))
    return excused


def contradiction(pairs: Sequence[Pair]) -> str | None:
    """Two methods that search for one statement must agree wherever both of them looked."""
    for (check, one), (twin, other) in permutations(pairs, 2):
        if check.function is twin.function and _disagree(one.outcome, other.outcome):
            return f"the {one.layer} and {other.layer} methods disagree on {one.name}"
    return None


def left_undecided(checks: Sequence[Check]) -> list[str]:
    """The checks that no decision covers. Each may be a further part of the claim."""
    decided = {check.function for check in checks if check.layer == "decision"}

    def is_covered(check: Check) -> bool:
        return check.function in decided and bool(check.domain and Domain().includes(check.domain))

    return list(dict.fromkeys(x.function.__name__ for x in checks if not is_covered(x)))


def shared_warnings(pairs: Sequence[Pair]) -> list[str]:
    """What one method doubts of a statement, another that goes further may have seen to be fine."""
    warnings = (
        f"{result.name}: {warning}"
        for check, result in pairs
        for warning in result.outcome.warnings
        if all(warning in twin.warnings for twin in _twins(check, pairs))
    )
    return list(dict.fromkeys(warnings))


def _twins(check: Check, pairs: Sequence[Pair]) -> list[Outcome]:
    return [
        result.outcome
        for other, result in pairs
        if other.function is check.function and other.domain == check.domain
    ]


def _disagree(one: Outcome, other: Outcome) -> bool:
    if one.domain is None or one.domain != other.domain:
        return False
    if found := one.counterexample:
        n, rows = _size(found)
        if not _reaches(other, n, rows):
            return False
        if not (rival := other.counterexample):
            return True
        # A decision promises the least length alone, and not the first code of that length.
        if _reaches(one, *_size(rival)) and not (one.decided or other.decided):
            return found.data != rival.data
        return _size(rival)[0] > n
    if other.counterexample or other.decided:
        return False
    met_by_other = set(one.vacuous) - set(other.vacuous)
    return any(_tried_alike(one, other, layout.n) for layout in met_by_other)


def _reaches(search: Outcome, n: int, rows: int = 0) -> bool:
    if search.decided:
        return True
    return n <= search.bounds["n"] and (search.rows is None or rows <= search.rows.at(n))


def _tried_alike(one: Outcome, other: Outcome, n: int) -> bool:
    rows = {search.rows and search.rows.at(n) for search in (one, other)}
    return _reaches(other, n) and len(rows) == 1


def _size(found: Counterexample) -> tuple[int, int]:
    """The length, and the number of rows. A code that is given by its words has none."""
    rows = found.data.get("matrix", [])
    return len((rows or found.data["codewords"])[0]), len(rows)
