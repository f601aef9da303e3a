"""Coq refutes each false claim with the counterexample that the reports print."""

import re


def as_in_coq(counterexample):
    """For each definition that the module must have: a term that computes it, and its value."""
    if counterexample["kind"] == "values":
        return {name: ("[{}]", [value]) for name, value in counterexample["values"].items()}
    wanted = {}
    if len(counterexample["subsets"]) > 1:  # with one, the statement fixes Hamming's cover
        wanted["subsets"] = "{}", counterexample["subsets"]
    if counterexample["kind"] == "code":
        wanted["columns"] = "map N.to_nat {}", counterexample["columns"]
    else:
        wanted["codewords"] = "{}", [list(map(int, x)) for x in counterexample["codewords"]]
    return wanted


def test_each_refutation_uses_the_printed_counterexample(report, evaluate, coq):
    refuted = {
        "Against_" + re.sub(r"\W", "_", claim["id"]): as_in_coq(claim["counterexample"])
        for claim in report["claims"]
        if claim["verdict"] == "refuted"
    }
    expected = {
        term.format(f"{module}.{name}"): value
        for module, wanted in refuted.items()
        for name, (term, value) in wanted.items()
    }
    assert len(refuted) >= 11
    assert evaluate(list(expected), "Counterexamples") == list(expected.values())

    lines = ["From Spherepack Require Import Counterexamples.", "Set Printing Depth 100000."]
    lines += [f"Print {module}.fails." for module in refuted]
    proofs = coq.compile("Proofs", "\n".join(lines)).answer
    used = set(re.findall(r"Against_\w+\.\w+", proofs))
    assert {f"{module}.{name}" for module, wanted in refuted.items() for name in wanted} <= used
