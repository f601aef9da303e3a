"""What can be read from the Coq sources, without Coq."""

import re

from support import ROOT

from spherepack.audit.provers.coq.development import Development

KERNEL = Development.read(ROOT / "proofs" / "kernel")


def test_each_statement_has_its_theorem_and_the_false_ones_are_marked():
    theorems = (KERNEL.folder / "Theorems.v").read_text("utf-8")
    offered = re.findall(r"^Theorem (\w+)_(holds|fails) ", theorems, re.MULTILINE)
    assert [name for name, _ in offered] == list(KERNEL.statements)

    false = [name for name, outcome in offered if outcome == "fails"]
    assert re.findall(r"exact Against_(\w+)\.fails", theorems) == false

    statements = (KERNEL.folder / "Statements.v").read_text("utf-8")
    marked = re.findall(r"^\(\*\* False\..*\nDefinition (\w+)", statements, re.MULTILINE)
    assert marked == false
