"""Decide a statement for every linear code with two subsets: a proof, or a shortest counterexample.

By `few-words-suffice` it is enough to ask about the codes of a few small dimensions, and each of
those is one query with no bound on the length or the rows.
"""

from dataclasses import replace
from typing import Literal

from ...codes.linear_code import LinearCode
from ...errors import UndecidedError
from ..domains import Domain
from ..language.counterexamples import MAX_LONG_LENGTH, CodeCase, try_case
from ..language.every_code import EveryCode, check_decidable
from ..language.formulas import as_written
from ..language.profiles import in_profiles, witnesses
from ..language.statements import Instances, Stated, digest_of, stated
from ..language.symbolic_code import Statement
from ..language.trees import Not, Tree
from ..language.trivial_statements import ALWAYS_MET, SAYS_NOTHING, adds_nothing, zero_word_warnings
from ..language.z3_generators import GeneratorModel, Values
from ..results import CheckError, Outcome, Verdict
from .certificates import proofs
from .lemmas import Solving
from .smtlib.printing import for_export
from .solvers import ask_cvc5

MAX_WITNESSES = 5

_SCOPE = "every linear code with two subsets, of every length"
_PERHAPS_VACUOUS = "whether some perfect code meets the premises was not checked"


def decide(statement: Statement, solving: Solving) -> Outcome:
    solving.say("the statement was being built")
    instances = Instances(statement)
    implication = instances.checked(EveryCode())
    claimed = stated(implication)
    warnings = instances.warn_of_empty_joins("")
    if adds_nothing(*claimed):
        raise CheckError(SAYS_NOTHING)
    replaced = check_decidable(claimed.failure)
    given, then = as_written(implication.given), as_written(implication.then)

    failing = _models(claimed.failure)
    solving.say("z3 was seeking a counterexample")
    found = _shortest(failing)
    if found and replaced:
        raise UndecidedError(
            "the statement does not follow from the distance alone, which is all that a decision "
            f"knows of {replaced[0]}. It may be true or false: try short perfect codes with "
            "@claim.z3 in place of @claim.decides"
        )
    if found:
        code = _shortest_code(*found)
        outcome = _refutation(claimed, code)
        if solving.certify:
            outcome = replace(outcome, certificate=proofs.refutation(given, then, code))
    else:
        outcome = _proof(claimed, failing, solving, statement.__name__)
        warnings += zero_word_warnings(claimed.failure)
        if claimed.given is not True and not _first_with_a_code(Not(claimed.then)):
            warnings.append(ALWAYS_MET)
        if replaced:
            outcome = replace(outcome, scope=f"{_SCOPE}; {_PERHAPS_VACUOUS}")
        if solving.certify and (why := proofs.why_out_of_reach(claimed)):
            outcome = replace(outcome, beyond_kernel=why)
        elif solving.certify:
            solving.say("z3 was splitting the proof into cases for Coq")
            outcome = replace(outcome, certificate=proofs.proof(given, then))
    return replace(
        outcome,
        domain=Domain(),
        digest=digest_of([implication], Domain()),
        decided=(str(given), str(then)),
        warnings=warnings,
    )


def _models(formula: Tree) -> list[GeneratorModel]:
    """Some code satisfies the formula just when one of these has a solution."""
    translated = in_profiles(formula)
    if (needed := witnesses(translated)) > MAX_WITNESSES:
        raise CheckError(
            f"a counterexample may need {needed} witnesses, past the limit of {MAX_WITNESSES}: one "
            "for each codeword that it must have, and j for a size of 2^j. Split the statement, "
            "or use @claim.z3 for a bounded check"
        )
    return [GeneratorModel(translated, dimension) for dimension in range(needed + 1)]


def _first_with_a_code(formula: Tree) -> GeneratorModel | None:
    return next((model for model in _models(formula) if model.solve()), None)


def _proof(claimed: Stated, failing: list[GeneratorModel], solving: Solving, name: str) -> Outcome:
    solving.say("z3 was seeking a code that meets the premises")
    if (meeting := _first_with_a_code(claimed.given)) is None:
        raise CheckError(
            "no linear code of any length satisfies the premises. To claim just that, write "
            "given=True and negate them in the conclusion"
        )
    asked: list[tuple[GeneratorModel, Literal["sat", "unsat"], str, str]] = [
        (meeting, "sat", "premises", "a code meets the premises"),
        *(
            (
                model,
                "unsat",
                str(model.dimension),
                f"no code of dimension {model.dimension} refutes it",
            )
            for model in failing
        ),
    ]
    trusting, queries = False, {}
    for model, wanted, ending, meaning in asked:
        if solving.cvc5:
            solving.say(f"cvc5 was confirming that {meaning}")
            answer = ask_cvc5(model.script, wanted, solving.seconds, solving.strict)
            if answer.status == "unknown":
                raise UndecidedError(f"cvc5 gave up on whether {meaning} ({answer.reason})")
            if answer.status != wanted:
                raise CheckError(f"the solvers disagree: z3 says that {meaning}, and cvc5 does not")
            trusting |= answer.trusted_steps
        if solving.export:
            comment = f"The statement {name}: {wanted} means that {meaning}."
            queries[f"{ending}.smt2"] = for_export(model.script, comment, wanted)
    return Outcome(
        Verdict.PROVED, _SCOPE, solvers=solving.solvers, trusted_steps=trusting, queries=queries
    )


def _shortest(models: list[GeneratorModel]) -> tuple[GeneratorModel, Values] | None:
    """At one length a larger dimension wins, since it means fewer rows."""
    best: tuple[GeneratorModel, Values] | None = None
    for model in models:
        if found := model.shortest(at_most=best[1]["n"] if best else None):
            best = model, found
    return best


def _shortest_code(model: GeneratorModel, shortest: Values) -> LinearCode:
    if (n := shortest["n"]) > MAX_LONG_LENGTH:
        raise UndecidedError(
            f"z3 finds the statement false, with a shortest counterexample at n = {n}. That is "
            f"past the limit of n = {MAX_LONG_LENGTH}, so it could not be replayed"
        )
    return model.first_of_its_length(shortest)


def _refutation(claimed: Stated, code: LinearCode) -> Outcome:
    n = code.length
    case = CodeCase(code, given=str(claimed.given), then=str(claimed.then))
    smallest = f"z3 finds none with n < {n}, for any shape and any number of rows."
    _, counterexample = try_case(case, smallest if n > 1 else "No code is shorter.")
    if counterexample is None:
        raise CheckError("a counterexample does not replay on the reference implementation")
    scope = f"counterexample at n = {n}, m = {len(code.matrix)}"
    return Outcome(Verdict.REFUTED, scope, counterexample=counterexample)
