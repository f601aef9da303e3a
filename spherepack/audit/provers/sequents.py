"""Show that each sequent of a lemma is valid, and that its premises have a model."""

from collections.abc import Callable, Iterable, Sequence
from typing import Literal

import z3

from ...errors import UndecidedError
from ..guards.dropped_results import yielded
from ..guards.z3_operators import strict_z3
from ..results import CheckError, Outcome, Verdict
from .fingerprints import digest_of
from .lemmas import Lemma, Sequent, Solving
from .samples import on_sample
from .smtlib import printing
from .solvers import Answer, ask_cvc5, ask_z3
from .trivial_sequents import checked

_MEANING = {
    "sat": "sat means that the premises have a model.",
    "unsat": "unsat means that the conclusion follows.",
}
_QUERY = {"sat": "a model of the premises", "unsat": "a proof"}
_FILE_ENDING = {"sat": ".premises.smt2", "unsat": ".smt2"}
_SAMPLE_HINT = " (a sample stands only for an uninterpreted sort, so a real model is needed here)"


def sequents_of(source: Callable[[], Iterable[Sequent]]) -> list[Sequent]:
    with strict_z3():
        made = source()
        listed = list(yielded(made)) if isinstance(made, Iterable) else [made]
        if sequents := checked(listed):
            return sequents
    raise UndecidedError("there was nothing to check within these bounds")


def prove(lemma: Lemma, solving: Solving) -> Outcome:
    """z3 answers on the author's own terms, and cvc5 on the printed ones."""
    sequents, queries, trusting = sequents_of(lemma.sequents), {}, []
    context = z3.Context()
    for number, sequent in enumerate(sequents, 1):
        for wanted, formulas in _queries(sequent).items():
            query = f"{_QUERY[wanted]} in {sequent.case}"
            solving.say(f"{sequent.case} was being printed")
            script = printing.script(formulas) if solving.cvc5 or solving.export else ""
            solving.say(f"z3 was seeking {query}")
            answers = {"z3": _by_z3(sequent, wanted, formulas, context)}
            if solving.cvc5:
                solving.say(f"cvc5 was seeking {query}; z3 says {answers['z3'].status}")
                answers["cvc5"] = ask_cvc5(script, wanted, solving.seconds, solving.strict)
                if answers["cvc5"].trusted_steps:
                    trusting.append(sequent.case)
            _require(sequent, wanted, answers)
            if solving.export:
                comment = f"Lemma {lemma.id}, {sequent.case}: {lemma.says}\n{_MEANING[wanted]}"
                name = f"{lemma.id}.{number}{_FILE_ENDING[wanted]}"
                queries[name] = printing.for_export(script, comment, wanted)

    scope = f"{2 * len(sequents)} queries, each answered by {' and '.join(solving.solvers)}"
    if trusting:
        scope += f"; cvc5's proof of {', '.join(trusting)} has steps that it does not check"
    return Outcome(
        Verdict.PROVED,
        scope,
        solvers=solving.solvers,
        queries=queries,
        trusted_steps=bool(trusting),
        digest=digest_of(sequents),
    )


def confirm_with_z3(source: Callable[[], Iterable[Sequent]]) -> int:
    """For a bounded check. Returns the number of queries."""
    sequents, context = sequents_of(source), z3.Context()
    for sequent in sequents:
        for wanted, formulas in _queries(sequent).items():
            _require(sequent, wanted, {"z3": _by_z3(sequent, wanted, formulas, context)})
    return 2 * len(sequents)


def _queries(sequent: Sequent) -> dict[Literal["sat", "unsat"], Sequence[z3.BoolRef]]:
    premises = on_sample(sequent.given, sequent.sample) if sequent.sample else sequent.given
    return {"sat": premises, "unsat": [*sequent.given, z3.Not(sequent.then)]}


def _by_z3(
    sequent: Sequent, wanted: str, formulas: Sequence[z3.BoolRef], context: z3.Context
) -> Answer:
    """The wrong answer ends the matter here, before a second solver can stall on it."""
    # In its own context no other lemma sways a proof search. The easy queries can share one.
    answer = ask_z3(formulas, context if wanted == "unsat" else None)
    if answer.status != "unknown":
        _require(sequent, wanted, {"z3": answer})
    return answer


def _require(sequent: Sequent, wanted: str, answers: dict[str, Answer]) -> None:
    said = ", and ".join(f"{name} says {answer.status}" for name, answer in answers.items())
    decided = {answer.status for answer in answers.values()} - {"unknown"}
    if len(decided) > 1:
        raise CheckError(f"{sequent.case}: the solvers disagree: {said}")
    if decided - {wanted}:
        raise CheckError(f"{sequent.case}: {_failure(sequent, wanted, answers['z3'])}")
    for name, answer in answers.items():
        if answer.status == "unknown":
            raise UndecidedError(
                f"{sequent.case}: {name} gave up on {_QUERY[wanted]} before the time limit, so "
                f"more time will not help ({answer.reason}; {said})"
            )


def _failure(sequent: Sequent, wanted: str, answer: Answer) -> str:
    if wanted == "unsat":
        return "the conclusion does not follow" + (answer.values and f": take {answer.values}")
    domains = sequent.sample.domains if sequent.sample else ()
    sampled = [domain[0].sort().kind() == z3.Z3_UNINTERPRETED_SORT for domain in domains]
    where = " within the sample" if any(sampled) else ""
    hint = "" if all(sampled) else _SAMPLE_HINT
    return f"the premises have no model{where}{hint}"
