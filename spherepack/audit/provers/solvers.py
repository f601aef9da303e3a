"""Ask z3 about terms, and cvc5 about text."""

from collections.abc import Sequence
from functools import cache
from typing import Any, Literal, NamedTuple

import z3

from ..results import CheckError

_MAX_VALUE_CHARACTERS = 120


class Answer(NamedTuple):
    status: str  # sat, unsat or unknown
    reason: str = ""  # why it is unknown
    values: str = ""  # z3's model
    trusted_steps: bool = False  # cvc5's proof has steps that its checker takes on trust


def ask_z3(formulas: Sequence[z3.BoolRef], context: z3.Context | None = None) -> Answer:
    """The values of a model are given only with a context."""
    solver = z3.Solver(ctx=context)
    solver.add([formula.translate(context) for formula in formulas] if context else formulas)
    status = str(solver.check())
    if status == "unknown":
        return Answer(status, reason=solver.reason_unknown())
    return Answer(status, values=_values(solver.model()) if status == "sat" and context else "")


def _values(model: z3.ModelRef) -> str:
    symbols = [symbol for symbol in model.decls() if symbol.kind() == z3.Z3_OP_UNINTERPRETED]
    return ", ".join(
        f"{symbol.name()} = {' '.join(str(model[symbol]).split())[:_MAX_VALUE_CHARACTERS]}"
        for symbol in sorted(symbols, key=lambda symbol: (symbol.arity() > 0, str(symbol.name())))
    )


@cache  # many sequents share their premises
def ask_cvc5(script: str, wanted: Literal["sat", "unsat"], seconds: float, strict: bool) -> Answer:
    """cvc5 checks its own model, or its own proof step by step.

    If `strict`, a proof with an unchecked step ends the process. Otherwise the answer says so.
    """
    # The pool enforces the real limit. This later one ends a worker whose parent was killed.
    options = {"tlimit-per": str(int(1000 * seconds) + 1000)}
    if wanted == "sat":  # tracking proofs would slow the search for a model
        options |= {"produce-models": "true", "check-models": "true"}
    else:
        options |= {"produce-proofs": "true", "check-proofs": "true", "proof-check": "lazy"}
        options |= {"check-proofs-complete": str(strict).lower()}
    solver, status, reason = _run_cvc5(script, options)
    if status == wanted == "unsat" and not strict:
        import cvc5

        proof = solver.proofToString(solver.getProof()[0], cvc5.ProofFormat.CPC)
        return Answer(status, trusted_steps=":rule trust" in str(proof))
    return Answer(status, reason.strip("()").lower())


def ask_cvc5_briefly(script: str, seconds: float) -> str:
    """Its status alone. Checking a proof about bit-vectors would take many times as long."""
    options = {"tlimit-per": str(int(1000 * seconds) + 1)}
    if script.startswith("(set-logic QF_BV)"):
        options["bitblast"] = "eager"
    return _run_cvc5(script, options)[1]


def _run_cvc5(script: str, options: dict[str, str]) -> tuple[Any, str, str]:
    """The solver, its status, and why that is unknown."""
    import cvc5

    options = {"incremental": "false", **options}
    if "(as const " in script:
        options["arrays-exp"] = "true"
    terms = cvc5.TermManager()
    solver, symbols = cvc5.Solver(terms), cvc5.SymbolManager(terms)
    for name, value in options.items():
        solver.setOption(name, value)

    parser = cvc5.InputParser(solver, symbols)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, script, "query")
    printed = ""
    try:
        while not (command := parser.nextCommand()).isNull():
            printed += command.invoke(solver, symbols)
    except RuntimeError as error:
        raise CheckError(f"cvc5 cannot read the query: {error}") from None
    status, _, reason = printed.strip().partition(" ")
    if status not in ("sat", "unsat", "unknown"):
        raise CheckError(f"cvc5 says {printed.strip()}")
    return solver, status, reason
