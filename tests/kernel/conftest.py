import json
import re
import shutil
from pathlib import Path

import pytest
from support import ROOT, needs_coq

from spherepack.audit.provers.coq import WRITTEN_FOR
from spherepack.audit.provers.coq_programs import Coq

SECONDS = 300

# The deciders need no more of the development than this, and the audit's tests build the rest.
SOURCES = [
    *(ROOT / "proofs" / "kernel" / f"{name}.v" for name in ("Statements", "Lists", "Words")),
    Path(__file__).with_name("Deciders.v"),
]


@pytest.fixture(scope="session")
def evaluate(tmp_path_factory):
    """Evaluates terms in Coq. Each is a list of numbers or Booleans, or of such lists."""
    needs_coq()
    sources, folder = tmp_path_factory.mktemp("sources"), tmp_path_factory.mktemp("coq")
    for path in SOURCES:
        shutil.copy(path, sources)
    coq = Coq(folder, SECONDS)
    _, warnings = coq.build(sources)
    if coq.version().startswith(WRITTEN_FOR):  # a newer version deprecates names that this needs
        assert not warnings

    def values_of(terms):
        lines = ["From Spherepack Require Import Deciders.", "Set Printing Depth 100000."]
        lines += [f"Compute {term}." for term in terms]
        output = Coq(folder, SECONDS).compile("Question", "\n".join(lines)).answer
        answers = re.findall(r"= (\[.*?\])\s+: ", output, re.DOTALL)
        assert len(answers) == len(terms), output
        return [json.loads(answer.replace(";", ",")) for answer in answers]

    return values_of
