"""Decide a statement for every linear code with two subsets: a proof, or a counterexample."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from math import inf
from typing import NamedTuple

from ...errors import UndecidedError
from ...system.limits import Deadline
from ..domains import Domain
from ..guards.instances import Instances
from ..guards.trivial_statements import SAYS_NOTHING, adds_nothing
from ..language.code_sizes import speaks_of_size
from ..language.counterexamples import MAX_LONG_LENGTH, CodeCase, try_case
from ..language.every_code import EveryCode, check_decidable
from ..language.formulas import as_written
from ..language.perfectness import denies_perfectness, if_never_perfect, speaks_of_perfectness
from ..language.statements import Stated, digest_of, hypothesis_of, stated
from ..language.symbolic_code import Statement
from ..language.trees import Tree
from ..results import CheckError, Outcome, Verdict
from .certificates import proofs, refutations
from .lemmas import Solving
from .premises import UNEXAMINED, examined
from .questions import FEW_WITNESSES, Question, can_be_asked, ruling_out
from .shapes import account
from .shapes.search import Budget, Searched, has_exact_part, search, search_if_finite
from .shapes.settling import Query
from .smtlib.printing import for_export
from .solvers import ask_cvc5, ask_cvc5_briefly

_SCOPE = "every linear code with two subsets, of every length"
_SECONDS_IF_INFINITE = 15.0  # for the solvers, among infinitely many shapes
_SECONDS_FOR_CVC5 = 10.0  # on all the queries of a search


class _Closed(NamedTuple):
    """A question with no solution, which every counterexample would solve."""

    question: Question
    by_sizes: bool = False


def decide(statement: Statement, solving: Solving) -> Outcome:
    deadline = Deadline(solving.seconds)
    solving.say("the statement was being built")
    return _Decision(statement).run(solving, deadline)


class _Decision:
    def __init__(self, statement: Statement) -> None:
        instances = Instances(statement)
        self._implication = implication = instances.checked(EveryCode())
        self._claimed, self._name = stated(implication), statement.__name__
        self._warnings = instances.warn_of_empty_joins("")
        if adds_nothing(*self._claimed):
            raise CheckError(SAYS_NOTHING)
        check_decidable(self._claimed.failure)
        self._written = Stated(as_written(implication.given), as_written(implication.then))

    def run(self, solving: Solving, deadline: Deadline) -> Outcome:
        failure = self._claimed.failure
        solving.say("z3 was seeking a counterexample")
        if closed := _closed(failure, deadline, partial(self._keep_an_answer_by_shapes, solving)):
            proved = _proof(closed, solving, self._name)
            return self._examined(
                _with_certificate(proved, self._written, closed, solving), solving
            )
        solving.say("the shapes in doubt were being searched")
        return self._by_shapes(_shortest_code(failure, deadline), solving)

    def _keep_an_answer_by_shapes(self, solving: Solving) -> None:
        """The one question for all lengths trusts less, and pins hold its code. It may not end."""
        searched = search_if_finite(self._claimed.failure, solving.seconds / 8)
        if searched and (searched.code or not searched.first_in_doubt):
            solving.keep(self._by_shapes(searched, replace(solving, seconds=solving.seconds / 8)))

    def _by_shapes(self, searched: Searched, solving: Solving) -> Outcome:
        if searched.code:
            return self._finished(_refutation(self._claimed, self._written, searched, solving))
        proved = _proof_by_search(searched, solving, self._name)
        self._keep(proved, solving)
        return self._examined(_seconded(proved, searched, solving), solving)

    def _examined(self, proved: Outcome, solving: Solving) -> Outcome:
        self._keep(proved, solving)
        solving.say("z3 was seeking what meets the premises")
        hypothesis = hypothesis_of(self._implication)
        return self._finished(examined(proved, self._claimed, hypothesis, solving, self._name))

    def _keep(self, proved: Outcome, solving: Solving) -> None:
        solving.keep(self._finished(replace(proved, scope=f"{proved.scope}; {UNEXAMINED}")))

    def _finished(self, outcome: Outcome) -> Outcome:
        return replace(
            outcome,
            digest=digest_of([self._implication], Domain()),
            decided=(str(self._written.given), str(self._written.then)),
            warnings=self._warnings + outcome.warnings,
        )


def _closed(
    failure: Tree, deadline: Deadline, before_a_slow_question: Callable[[], None]
) -> _Closed | None:
    """What the distance alone settles keeps its short proof, unless a size makes that one long."""

    def by_sizes() -> _Closed | None:
        question = ruling_out(failure, sizes_too=True, deadline=Deadline(deadline.seconds / 8))
        return _Closed(question, by_sizes=True) if question else None

    sizes_may_help = speaks_of_size(failure) or denies_perfectness(failure)
    is_short = can_be_asked(failure, FEW_WITNESSES)
    if sizes_may_help and not is_short and (closed := by_sizes()):
        return closed
    if not can_be_asked(failure):
        return None
    if not is_short:
        before_a_slow_question()
    question = Question(failure)
    if failing := ruling_out(failure) if question.solve() else question:
        return _Closed(failing)
    return by_sizes() if sizes_may_help and is_short and speaks_of_perfectness(failure) else None


def _proof(closed: _Closed, solving: Solving, name: str) -> Outcome:
    queries, trusting = [], False
    for model in closed.question.models:
        meaning = f"no code of dimension {model.dimension} refutes it"
        if closed.by_sizes:
            meaning = f"no counterexample has witnesses that span dimension {model.dimension}"
        queries.append(Query(model.script, meaning))
        if solving.cvc5:
            solving.say(f"cvc5 was confirming that {meaning}")
            answer = ask_cvc5(model.script, "unsat", solving.seconds, solving.strict)
            if answer.status == "unknown":
                raise UndecidedError(f"cvc5 gave up on whether {meaning} ({answer.reason})")
            if answer.status != "unsat":
                raise _disagreement(meaning)
            trusting |= answer.trusted_steps
    return Outcome(
        Verdict.PROVED,
        _SCOPE,
        solvers=solving.solvers,
        trusted_steps=trusting,
        queries=_exported(queries, name) if solving.export else {},
        domain=Domain(),
    )


def _with_certificate(
    proved: Outcome, written: Stated, closed: _Closed, solving: Solving
) -> Outcome:
    if not solving.certify:
        return proved
    if why := proofs.why_out_of_reach(closed.question.formula):
        return replace(proved, beyond_kernel=why)
    solving.say("z3 was splitting the proof into cases for Coq")
    certificate = proofs.proof(*written, closed.question.sides, sizes_too=closed.by_sizes)
    return replace(proved, certificate=certificate)


def _proof_by_search(searched: Searched, solving: Solving, name: str) -> Outcome:
    if searched.first_in_doubt:
        raise UndecidedError(
            "there is no proof, and no counterexample was found. "
            f"{account.what_is_left(searched)} {account.remedy(searched)}"
        )
    return Outcome(
        Verdict.PROVED,
        f"{_SCOPE}; {account.how_they_fell(searched)}",
        solvers=["z3"],
        queries=_exported(list(searched.queries()), name) if solving.export else {},
        domain=Domain(),
        beyond_kernel="it rests on a search of the shapes" if solving.certify else "",
        assumptions=account.trusted_steps(searched),
    )


def _seconded(proved: Outcome, searched: Searched, solving: Solving) -> Outcome:
    """The proof stands if cvc5 runs out of time, but not if it disagrees."""
    if not solving.cvc5:
        return proved
    solving.say("cvc5 was confirming the search")
    deadline = Deadline(min(_SECONDS_FOR_CVC5, solving.seconds / 8))
    for script, meaning in searched.queries():
        status = "unknown" if deadline.passed else ask_cvc5_briefly(script, deadline.left)
        if status == "sat":
            raise _disagreement(meaning)
        if status == "unknown":
            return replace(
                proved, scope=f"{proved.scope}; cvc5 ran out of time, so z3 stands alone"
            )
    return replace(proved, solvers=solving.solvers, trusted_steps=True)


def _disagreement(meaning: str) -> CheckError:
    return CheckError(f"the solvers disagree: z3 says that {meaning}, and cvc5 does not")


def _exported(queries: Sequence[Query], name: str) -> dict[str, str]:
    return {
        f"{number}.smt2": for_export(
            script, f"The statement {name}: unsat means that {meaning}.", "unsat"
        )
        for number, (script, meaning) in enumerate(queries)
    }


def _shortest_code(failure: Tree, deadline: Deadline) -> Searched:
    """If it can, one question finds the codes that need not be perfect. A search does the rest."""
    plain = Question(if_never_perfect(failure)).shortest() if has_exact_part(failure) else None
    searched = Searched()
    if speaks_of_perfectness(failure) or not has_exact_part(failure):
        # A search that can only shorten a counterexample must leave time to replay that one.
        seconds = max(deadline.left, 0) * (0.25 if plain else 0.8)
        budget = Budget(seconds, 0.75 * seconds, min(_SECONDS_IF_INFINITE, seconds / 4))
        searched = search(failure, budget, plain[1]["n"] if plain else inf)
    if searched.code or not plain:
        return searched
    model, values = plain
    if (n := values["n"]) > MAX_LONG_LENGTH:
        raise UndecidedError(
            f"z3 finds the statement false, with a counterexample at n = {n}. That is past the "
            f"limit of n = {MAX_LONG_LENGTH}, so it could not be replayed"
        )
    return replace(searched, code=model.first_of_its_length(values))


def _refutation(claimed: Stated, written: Stated, searched: Searched, solving: Solving) -> Outcome:
    assert searched.code
    code, n = searched.code, searched.code.length
    if searched.first_in_doubt:
        smallest = f"There may be a shorter one. {account.what_is_left(searched)}"
    elif has_exact_part(claimed.failure) and not (
        searched.fallen or speaks_of_perfectness(claimed.failure)
    ):
        smallest = f"z3 finds none with n < {n}, for any shape and any number of rows."
    else:
        smallest = f"Arithmetic, z3 or the atlas rules out each shape with n < {n}."
    case = CodeCase(code, given=str(claimed.given), then=str(claimed.then))
    _, counterexample = try_case(case, smallest if n > 1 else "No code is shorter.")
    if counterexample is None:
        raise CheckError("a counterexample does not replay on the reference implementation")
    outcome = Outcome(
        Verdict.REFUTED,
        f"counterexample at n = {n}, m = {len(code.matrix)}",
        counterexample=counterexample,
        # A bounded search may find a shorter one than a code that is not known to be shortest.
        domain=None if searched.first_in_doubt else Domain(),
        by_search_of_a_shape=searched.by_solver,
        may_be_shortened=searched.first_in_doubt is not None,
    )
    if solving.certify and (why := refutations.why_out_of_reach(claimed, code)):
        return replace(outcome, beyond_kernel=why)
    if solving.certify:
        return replace(outcome, certificate=refutations.refutation(*written, code))
    return outcome
