"""An export takes the place of an earlier one, and says no more than was checked."""

import json
import shutil

import pytest
from support import ROOT, by_id, needs_coq, spherepack, write_claims
from warm_start import warm

TRUE_AND_FALSE = """
    Claim("one-side", says="If A is empty and d_D = 3, condition 2 holds.").decides(
        lambda h: Implication(given=(h.n_a == 0) & h.has_distance(3), then=h.condition_2()))
    Claim("short-a", says="If d_D = 3 and n_A ≤ 1, condition 2 holds.").decides(
        lambda h: Implication(given=(h.n_a <= 1) & h.has_distance(3), then=h.condition_2()))
"""
BEYOND_COQ = """
    Claim("one-side", says="If n_A·n_B = 0 and d_D = 3, condition 2 holds.").decides(
        lambda h: Implication(given=(h.n_a * h.n_b == 0) & h.has_distance(3), then=h.condition_2()))
"""
BOUNDED = """
    Claim("one-side", says="").exhaustive(
        lambda h: Implication(given=(h.n_a == 0) & h.has_distance(3), then=h.condition_2()))
"""


def export(folder, source, *options):
    """To the folder `out` within `folder`."""
    targets = [x for option in options or ["--export-coq"] for x in (option, folder / "out")]
    return warm("audit", "--claims", write_claims(folder, source), "--max-n", 3, *targets)


def contents(folder):
    return {path.name: path.read_text("utf-8") for path in folder.iterdir()}


def test_each_statement_is_marked_and_a_later_export_leaves_none(tmp_path):
    export(tmp_path, TRUE_AND_FALSE, "--export-coq", "--export-smt")
    out = tmp_path / "out"
    goal = (out / "Audit.v").read_text("utf-8")
    assert "(** * PROVED *)\n(** The claim one-side. *)\n" in goal
    assert "negation of this statement *)\n(** The claim short-a. *)\n" in goal

    query = (out / "one-side.decision-1.premises.smt2").read_text("utf-8")
    users = {
        "notes.txt": "mine",
        "Mine.v": "From Spherepack Require Import Audit.",
        "Mine.vo": "compiled",
        "Examples.v": "It has the name of a module that this export does not need.",
        "copy.smt2": query,
        "mine.1.smt2": "; Lemma other, ",
    }
    for name, text in (users | {"Audit.vo": "", "Audit.glob": "", ".Audit.aux": ""}).items():
        (out / name).write_text(text, "utf-8")
    with (out / "_CoqProject").open("a", encoding="utf-8") as project:
        project.write("Mine.v\n")
    done = export(tmp_path, BOUNDED, "--export-coq", "--export-smt")
    assert (done.returncode, contents(out)) == (0, users)
    assert "have no Coq statement: one-side." in done.stderr


def test_the_export_of_the_last_release_is_replaced(tmp_path):
    out = shutil.copytree(ROOT / "tests" / "stored" / "32deaa6" / "export", tmp_path / "out")
    (out / "Decision.v").write_text("(* As that release had it. *)", "utf-8")
    done = export(tmp_path, BEYOND_COQ, "--export-coq", "--export-smt")
    assert done.returncode == 0
    assert {path.suffix for path in out.iterdir()} == {".smt2"}
    assert not any("The statement one_side" in text for text in contents(out).values())


@pytest.mark.parametrize("name", ["Audit.v", "_CoqProject"])
def test_an_export_overwrites_no_file_of_the_users(tmp_path, name):
    (out := tmp_path / "out").mkdir()
    (out / name).write_text("mine", "utf-8")
    done = export(tmp_path, TRUE_AND_FALSE)
    assert (done.returncode, contents(out)) == (2, {name: "mine"})
    assert f"{name}: the export would overwrite this file" in done.stderr


def test_a_claim_that_coq_left_out_has_a_warning(tmp_path):
    needs_coq()
    audit = "audit", "--claims", write_claims(tmp_path, BEYOND_COQ), "--strict", "--format", "json"
    assert warm(*audit).returncode == 0
    done = spherepack(*audit, "--require-kernel", coq=True)
    report = json.loads(done.stdout)
    claim = by_id(report)["one-side"]
    assert (done.returncode, claim["verdict"], claim["evidence"]) == (1, "proved", "decided")
    assert claim["warnings"] == ["Coq did not check it, since it has no Coq statement."]
