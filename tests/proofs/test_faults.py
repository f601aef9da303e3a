"""The gate can fail: every fault in the catalogue turns it red."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from support import ROOT, needs_coq, spherepack, write_claims
from warm_start import warm

from spherepack.audit.suite import load

FAULTS = tomllib.loads(Path(__file__).with_name("faults.toml").read_text("utf-8"))


@pytest.fixture
def copy(tmp_path):
    shutil.copytree(ROOT / "spherepack", tmp_path / "spherepack")
    shutil.copytree(ROOT / "proofs", tmp_path / "spherepack_proofs")
    return tmp_path


def audit(folder, *arguments):
    if "--require-kernel" not in arguments:
        return warm("audit", *arguments, cwd=folder, project=folder)
    environment = {**os.environ, "PYTHONPATH": str(folder)}
    return spherepack("audit", *arguments, cwd=folder, env=environment, coq=True)


def test_a_copy_without_a_fault_passes_and_lists_every_claim(copy):
    done = audit(copy, "--profile", "quick", "--verbose")
    assert done.returncode == 0
    assert done.stdout.startswith("The sphere formula (Proposition 3.2) holds: ")
    assert max(map(len, done.stdout.splitlines())) <= 80
    assert [claim.id for claim in load(None).claims if claim.id not in done.stdout] == []


def put_in(folder, faults):
    for fault in faults:
        path = folder / fault["file"].replace("proofs/", "spherepack_proofs/")
        source = path.read_text("utf-8")
        assert source.count(fault["old"]) == 1
        path.write_text(source.replace(fault["old"], fault["new"]), "utf-8")


def test_a_fault_in_the_sphere_formula_changes_its_answer(copy):
    fault = {"file": "spherepack/reference/spheres.py", "old": ") - s12(", "new": ") + s12("}
    put_in(copy, [fault])
    text = " ".join(audit(copy, "prop-3.2", "--profile", "quick").stdout.split())
    assert "The sphere formula (Proposition 3.2) is not confirmed: " in text
    assert "No confirmation came from the reference" in text
    assert "holds" not in text


def turns_the_gate_red(folder, faults, status, *options):
    put_in(folder, faults)
    done = audit(
        folder, *(fault["claim"] for fault in faults), *options, "--jobs", 1, "--format", "json"
    )
    assert done.returncode == status
    problems = json.loads(done.stdout)["gate"]["problems"]
    for fault in faults:
        own = "\n".join(x["message"] for x in problems if x["claim"] == fault["claim"])
        # Unless the fault says otherwise, a check must notice it, and not only a pin.
        assert re.search(fault.get("message", "^expected|undecided"), own)


@pytest.mark.parametrize(
    "name", [name for name, fault in FAULTS.items() if not {"kernel", "test", "decides"} & {*fault}]
)
def test_the_fault_turns_the_gate_red(copy, name):
    fault = FAULTS[name]
    options = ["--profile", fault.get("profile", "quick"), *fault.get("options", [])]
    turns_the_gate_red(copy, [fault], 3 if "unknown" in name else 1, *options)


@pytest.mark.parametrize("name", [name for name, fault in FAULTS.items() if "test" in fault])
def test_the_fault_fails_its_test(copy, name):
    put_in(copy, [FAULTS[name]])
    command = [sys.executable, "-m", "pytest", "-q", f"{ROOT}/tests/{FAULTS[name]['test']}"]
    environment = {**os.environ, "PYTHONPATH": str(copy)}  # for the processes that the test starts
    done = subprocess.run(
        command, cwd=copy, env=environment, capture_output=True, encoding="utf-8", errors="replace"
    )
    assert (done.returncode, "1 failed" in done.stdout) == (1, True)


def test_require_kernel_fails_if_the_outcomes_of_coq_are_dropped(copy):
    needs_coq()
    fault = {
        "file": "spherepack/audit/running/kernel.py",
        "old": "coq.check(kernel_folder(), goals, self.version, self._seconds, self._stop)",
        "new": "{}",
        "claim": "remark-3.1",
        "message": "no verdict from the kernel",
    }
    turns_the_gate_red(copy, [fault], 1, "--profile", "quick", "--require-kernel")


def keep_only_the_theorems_of(folder, faults):
    """Each fault replaces a whole proof, so the rest of the development need not be built."""
    path = folder / "spherepack_proofs" / "kernel" / "Theorems.v"
    names = [re.sub(r"\W", "_", fault["claim"]) for fault in faults]
    theorems = [
        x for x in path.read_text("utf-8").split("\n\n") if any(f" {y}_holds" in x for y in names)
    ]
    path.write_text(
        "\n\n".join(["From Spherepack Require Import Statements.", *theorems, ""]), "utf-8"
    )


def test_each_fault_in_a_coq_proof_fails_its_own_claim(copy, monkeypatch):
    """They share one run of Coq."""
    needs_coq()
    faults = [fault for fault in FAULTS.values() if "kernel" in fault]
    keep_only_the_theorems_of(copy, faults)
    monkeypatch.setenv("XDG_CACHE_HOME", str(copy / "cache"))  # a full one would be tried first
    turns_the_gate_red(copy, faults, 1, "--profile", "quick", "--require-kernel")


def test_the_kernel_catches_a_wrong_consequence_that_the_solvers_accept(copy):
    needs_coq()
    faults = [fault for fault in FAULTS.values() if "decides" in fault]
    source = [f"Claim({x['claim']!r}, says='').decides(lambda h: {x['decides']})" for x in faults]
    options = "--claims", write_claims(copy, "\n".join(source)), "--format", "json"

    def verdicts(*more):
        return [x["verdict"] for x in json.loads(audit(copy, *options, *more).stdout)["claims"]]

    assert verdicts() == ["refuted"] * 2
    put_in(copy, faults)
    assert verdicts() == ["proved"] * 2
    assert verdicts("--require-kernel") == ["error"] * 2
