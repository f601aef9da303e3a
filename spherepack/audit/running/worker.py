"""What runs inside a worker process: one check or lemma at a time."""

import traceback
import warnings
from contextlib import suppress
from dataclasses import replace
from multiprocessing.connection import Connection
from pathlib import Path

from ...errors import InputError, UndecidedError
from ...system.processes import follow_parent
from ...system.streams import divert_output, prepare_streams
from ..checks import Settings
from ..claims import Claim
from ..guards.z3_operators import strict_z3
from ..provers.lemmas import Lemma, Solving
from ..provers.sequents import prove
from ..results import CheckError, Outcome, Verdict
from ..suite import Step, describe_failure, load, with_foundations

_TOO_DEEP = (
    "the statement is past the limit of about 250 operations inside one another, as in a sum of "
    "that many terms. Collect equal terms, as in 1200 * h.n_a, and join formulas by all_of or "
    "any_of"
)


def serve(
    connection: Connection, claims_file: Path | None, settings: Settings, solving: Solving
) -> None:
    """Send None once loaded. For each task send what it is doing, as text, and then its outcome."""
    follow_parent()
    prepare_streams()
    divert_output()  # standard output belongs to the report
    warnings.simplefilter("ignore", SyntaxWarning)  # the parent has shown each one

    def load_steps() -> dict[str, Step]:
        return {step.id: step for step in with_foundations(load(claims_file, watched=False).claims)}

    try:
        steps = load_steps()
    except InputError as error:  # the parent loads the file too, and will mostly have said so
        connection.send(f"loading the claims ({error})")
        return
    solving = replace(solving, announce=connection.send)

    def work(step: Claim | Lemma, number: int | None) -> Outcome:
        if isinstance(step, Lemma):
            return prove(step, solving)
        check = step._checks[number or 0]
        if check.layer == "decision" and claims_file:
            # An earlier check may have changed the file's variables, and a proof must not see that.
            with suppress(InputError):  # a module from another folder defines its claims only once
                again = load_steps().get(step.id)
                check = again._checks[number or 0] if isinstance(again, Claim) else check
        with strict_z3():
            return check.run(settings, solving)

    connection.send(None)
    while True:
        try:
            task = connection.recv()
        except (EOFError, ConnectionError):
            return
        step = steps[task.id]
        assert isinstance(step, Claim | Lemma)
        try:
            outcome = work(step, task.check)
        except (Exception, SystemExit) as error:
            outcome = _failure(error, step, task.check)
        connection.send(outcome)


def _failure(error: BaseException, step: Claim | Lemma, number: int | None) -> Outcome:
    if isinstance(error, UndecidedError):
        return Outcome(Verdict.UNKNOWN, str(error))
    if isinstance(error, CheckError):
        return Outcome(Verdict.ERROR, str(error))
    if isinstance(error, RecursionError) and _arose_in_the_audit(error):
        return Outcome(Verdict.ERROR, _TOO_DEEP)
    function = step.sequents if isinstance(step, Lemma) else step._checks[number or 0].function
    message = describe_failure(error, function.__code__.co_filename)
    if ", line " not in message:
        message = message.replace(":", f", line {function.__code__.co_firstlineno}:", 1)
    return Outcome(Verdict.ERROR, message)


def _arose_in_the_audit(error: RecursionError) -> bool:
    """A recursion in the claims file is named by its line instead."""
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    return str(frames[len(frames) // 2].f_globals.get("__name__")).startswith("spherepack.")
