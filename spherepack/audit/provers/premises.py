"""Whether a proved statement says less than its author thinks, as when nothing meets its premises.

The proof stands whatever the answers. So each question has a budget of its own, and the scope says
which were left open.
"""

from contextlib import suppress
from dataclasses import replace

from ...errors import UndecidedError
from ...system.limits import Deadline
from ..guards.trivial_statements import ALWAYS_MET, HYPOTHESIS_UNMET, zero_word_warnings
from ..language.perfectness import (
    denies_perfectness,
    if_never_perfect,
    speaks_of_perfectness,
)
from ..language.statements import Stated
from ..language.trees import Not, Tree, join
from ..results import CheckError, Outcome
from .lemmas import Solving
from .questions import MAX_WITNESSES, Question, can_be_asked, on_shapes, relaxed, ruling_out
from .shapes.search import Budget, has_exact_part, search
from .smtlib.printing import for_export
from .solvers import ask_cvc5

UNEXAMINED = "time ran out before it was known whether some code meets the premises"

_UNMET = (
    "no linear code of any length satisfies the premises. To claim just that, write given=True and "
    "negate them in the conclusion"
)
_VACUOUS = "No perfect code meets the premises, so the statement says nothing."
_MAX_SECONDS = 10.0


def examined(
    proved: Outcome, claimed: Stated, hypothesis: Tree, solving: Solving, name: str
) -> Outcome:
    seconds = min(_MAX_SECONDS, solving.seconds / 8)
    warnings, left_open = zero_word_warnings(claimed.failure), []
    is_met: bool | None = None
    with suppress(UndecidedError):
        proved, is_met = _with_a_solution(proved, claimed.given, solving, seconds, name)
    if is_met is None:
        is_met = are_met(claimed.given, seconds)
    if is_met is False and not speaks_of_perfectness(claimed.given):
        raise CheckError(_UNMET)

    with_hypothesis = join("and", [claimed.given, hypothesis])
    if is_met is False:
        denied = denies_perfectness(claimed.given)
        warnings.append(_VACUOUS.replace("perfect ", "") if denied else _VACUOUS)
    elif hypothesis is not True and (is_met := are_met(with_hypothesis, seconds)) is False:
        warnings.append(HYPOTHESIS_UNMET)
    if is_met is None:
        code = "perfect code" if if_never_perfect(with_hypothesis) is False else "code"
        left_open.append(f"whether some {code} meets the premises is not known")

    try:
        if claimed.given is not True and not _loosely(Not(claimed.then), seconds).solve():
            warnings.append(ALWAYS_MET)
    except UndecidedError:
        left_open.append("whether the conclusion needs the premises is not known")
    return replace(proved, scope="; ".join([proved.scope, *left_open]), warnings=warnings)


def are_met(premises: Tree, seconds: float) -> bool | None:
    """None if that is not known."""
    deadline = Deadline(seconds)
    with suppress(UndecidedError):
        if has_exact_part(premises):
            if Question(if_never_perfect(premises), deadline=deadline).solve():
                return True
            if not speaks_of_perfectness(premises):
                return False
        if not _loosely(premises, seconds).solve():
            return False
        if ruling_out(on_shapes(premises), deadline=deadline):
            return False
        # Among infinitely many shapes the solvers could not show that none meets them.
        searched = search(premises, Budget(seconds, if_finite=seconds, if_infinite=0))
        if searched.code or searched.first_in_doubt is None:
            return searched.code is not None
    return None


def _loosely(formula: Tree, seconds: float) -> Question:
    """If this has no solution, no code satisfies the formula."""
    return Question(relaxed(formula, MAX_WITNESSES), deadline=Deadline(seconds))


def _with_a_solution(
    proved: Outcome, premises: Tree, solving: Solving, seconds: float, name: str
) -> tuple[Outcome, bool | None]:
    """Both solvers must find a solution to the premises. True if it is known to be a code."""
    if (model := _loosely(premises, seconds).first_with_a_solution()) is None:
        raise CheckError(_UNMET)
    is_a_code = can_be_asked(premises) and not speaks_of_perfectness(premises)
    meaning = "a code meets the premises"
    if not is_a_code:
        meaning = "some consequences of the premises can be met; it does not give a code"
    if solving.cvc5 and ask_cvc5(model.script, "sat", seconds, solving.strict).status == "unsat":
        raise CheckError(f"the solvers disagree: z3 says that {meaning}, and cvc5 does not")
    if solving.export:
        query = for_export(model.script, f"The statement {name}: sat means that {meaning}.", "sat")
        proved = replace(proved, queries=proved.queries | {"premises.smt2": query})
    return proved, is_a_code or None
