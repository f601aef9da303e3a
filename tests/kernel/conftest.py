import json
import re
from pathlib import Path

import pytest
from support import ROOT, needs_coq

from spherepack.audit.provers.coq import WRITTEN_FOR
from spherepack.audit.provers.coq.building import Library
from spherepack.audit.provers.coq.programs import Coq

SECONDS = 300


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A folder with all that the tests here load."""
    needs_coq()
    coq = Coq(tmp_path_factory.mktemp("coq"), SECONDS)
    library = Library(ROOT / "proofs" / "kernel", ["Decision", "Counterexamples"])
    library.build(coq, coq.version(), use_cache=True)
    return coq.folder


@pytest.fixture
def coq(built):
    return Coq(built, SECONDS)


@pytest.fixture(scope="session")
def evaluate(built):
    """Evaluates terms in Coq. Each is a list of numbers or Booleans, or of such lists."""
    coq = Coq(built, SECONDS)
    printed = coq.compile("Deciders", Path(__file__).with_name("Deciders.v").read_text("utf-8"))
    if coq.version().startswith(WRITTEN_FOR):  # a newer version deprecates names that this needs
        assert not printed.warnings

    def values_of(terms, module="Deciders"):
        lines = [f"From Spherepack Require Import {module}.", "Set Printing Depth 100000."]
        lines += [f"Compute {term}." for term in terms]
        output = Coq(built, SECONDS).compile("Question", "\n".join(lines)).answer
        answers = re.findall(r"= (\[.*?\])\s+: ", output, re.DOTALL)
        assert len(answers) == len(terms), output
        return [json.loads(answer.replace(";", ",")) for answer in answers]

    return values_of
