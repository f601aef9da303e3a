"""The audit decides what counts as a Coq proof. These use a development of a few lines."""

import gzip
import json
import os
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import WINDOWS, by_id, needs_coq
from warm_start import warm

from spherepack.audit.provers import coq
from spherepack.audit.provers.coq import cache
from spherepack.audit.provers.coq.development import Development
from spherepack.audit.provers.coq.exporting import as_a_project
from spherepack.audit.provers.coq.goals import goal_of_theorem
from spherepack.audit.provers.coq.programs import Coq

STATEMENTS = """
(* Definition hidden : Prop := "*)" (* nested *) True. *)
Definition two : Prop := 1 + 1 = 2.
Definition sound : Prop := two.
Definition absurd : Prop := 0 = 1.
"""
SOUND = "From Spherepack Require Import Statements.\nTheorem sound_holds : sound. easy. Qed.\n"


def develop(folder, theorems, statements=STATEMENTS):
    (folder / "Statements.v").write_text(statements, "utf-8")
    (folder / "Theorems.v").write_text(SOUND + theorems, "utf-8")
    return Development.read(folder)


def check(folder, theorems, version="8.16.1", seconds=100):
    needs_coq()
    develop(folder, theorems)
    goals = [goal_of_theorem(folder, name) for name in ("sound", "absurd")]
    return coq.check(folder, goals, version, seconds)


@pytest.fixture(autouse=True)
def cache_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache" / "spherepack" / "coq"


def test_what_a_statement_mentions_counts_as_its_definition(tmp_path):
    before = develop(tmp_path, "")
    assert list(before.statements) == ["sound", "absurd"]
    assert develop(tmp_path, "", STATEMENTS + "(* A remark. *)").digests("sound") == before.digests(
        "sound"
    )
    assert develop(tmp_path, "", STATEMENTS.replace("1 + 1", "2")).digests(
        "sound"
    ) != before.digests("sound")


MODULES = """
Module Inner.
  Definition one := 1.
End Inner.
Module Outer.
  (* It needs the other module. *)
  Definition two := Inner.one + 1.
End Outer.
Definition even : Prop := Outer.two = 2.
"""


def changed_digests(folder, before, after):
    old, new = (develop(folder, "", source) for source in (before, after))
    return {
        (name, label)
        for name in old.statements
        for label, value in old.digests(name).items()
        if new.digests(name)[label] != value
    }


def test_a_statement_with_new_modules_changes_no_other_digest(tmp_path):
    assert changed_digests(tmp_path, STATEMENTS, STATEMENTS + MODULES) == set()


@pytest.mark.parametrize(("old", "new"), [("one + 1", "one + 2"), ("one := 1", "one := 0")])
def test_a_module_is_part_of_each_statement_that_reaches_it(tmp_path, old, new):
    source = STATEMENTS + MODULES
    assert changed_digests(tmp_path, source, source.replace(old, new)) == {
        ("even", "Coq statement")
    }


def test_a_statement_is_shown_after_its_modules(tmp_path):
    shown = develop(tmp_path, "", STATEMENTS + MODULES).statements
    assert shown["even"] == MODULES.replace("  (* It needs the other module. *)\n", "").strip()
    assert shown["sound"] == "Definition sound : Prop := two."


@pytest.mark.parametrize(
    "modules",
    [
        pytest.param(MODULES + "Definition three := Outer.two + 1.", id="a definition mentions it"),
        pytest.param(MODULES + "Import Inner.", id="imported"),
        pytest.param(MODULES.replace("Module Inner", "Module Import Inner"), id="imported at once"),
        pytest.param(MODULES.replace("Outer.two = 2", "2 = 2"), id="nothing mentions it"),
        pytest.param(
            MODULES + "Module Unused.\n  Definition x := Inner.one.\nEnd Unused.",
            id="an unused module mentions it",
        ),
        pytest.param(
            MODULES.replace("End Inner", "  Global Open Scope bool_scope.\nEnd Inner"),
            id="it has a global effect",
        ),
        pytest.param(
            MODULES.replace("End Inner", "  #[global] Set Implicit Arguments.\nEnd Inner"),
            id="it has an attribute",
        ),
        pytest.param(
            "Definition early : Prop := Inner.one = 1." + MODULES, id="its name had a meaning"
        ),
        pytest.param(MODULES + "Definition Inner : Prop := True.", id="a definition has its name"),
    ],
)
def test_any_other_module_is_among_the_definitions(tmp_path, modules):
    source = STATEMENTS + modules
    changed = changed_digests(tmp_path, source, source.replace("one := 1", "one := 0"))
    assert ("sound", "Coq definitions") in changed


def test_a_definition_inside_a_module_is_no_statement(tmp_path):
    source = MODULES.replace("End Inner", "Definition inside : Prop := True.\nEnd Inner")
    assert list(develop(tmp_path, "", source).statements) == ["even"]


def test_a_proof_and_a_refutation(tmp_path):
    found = check(tmp_path, "Theorem absurd_fails : ~ absurd. easy. Qed.")
    assert verdicts(found) == ["proved", "refuted"]


@pytest.mark.parametrize(
    "theorems",
    [
        "",
        "Theorem absurd_holds : absurd. Admitted.",
        "Theorem absurd_holds : False -> absurd. easy. Qed.",
        "Module Statements. Definition absurd := True. End Statements. "
        "Theorem absurd_holds : Statements.absurd. exact I. Qed.",
        "Unset Positivity Checking. Inductive bad := C : (bad -> False) -> bad. "
        "Definition no (b : bad) := match b with C f => f b end. "
        "Theorem absurd_holds : absurd. destruct (no (C no)). Qed.",
    ],
)
def test_a_tainted_proof_fails_and_spares_the_others(tmp_path, theorems):
    found = check(tmp_path, theorems)
    assert verdicts(found) == ["proved", "error"]


def test_a_wrong_proof_is_an_error_only_in_the_version_that_it_was_written_for(tmp_path):
    wrong = "Theorem absurd_holds : absurd. reflexivity. Qed."
    assert 'Theorems.v", line 3' in check(tmp_path, wrong)["absurd"].scope
    with pytest.raises(coq.NoCoqError, match=r"Coq 9\.1 does not build"):
        check(tmp_path, wrong, version="9.1")


def test_a_proof_that_runs_on_is_undecided(tmp_path):
    found = check(tmp_path, "Goal True. do 1000000000 idtac. Abort.", seconds=2)
    assert {outcome.verdict for outcome in found.values()} == {"unknown"}


def test_warnings_do_not_crowd_out_the_error(tmp_path):
    warned = "".join(
        f'#[deprecated(since="1")] Notation old{i} := I. Check old{i}.\n' for i in range(9)
    )
    message = check(tmp_path, warned + "Check unheard_of.")["sound"].scope
    assert 'Theorems.v", line 12' in message
    assert "unheard_of was not found" in message


REFUTED = "Theorem absurd_fails : ~ absurd. easy. Qed."


def verdicts(found):
    return [outcome.verdict for outcome in found.values()]


@pytest.fixture
def compiled(monkeypatch):
    """The modules that are compiled, in order."""
    modules, compile_module = [], Coq.compile

    def recorded(self, module, source):
        modules.append(module)
        return compile_module(self, module, source)

    monkeypatch.setattr(Coq, "compile", recorded)
    return modules


def test_the_cache_spares_the_proofs_but_not_the_statements_or_the_goal(tmp_path, compiled):
    for source in (REFUTED, REFUTED, REFUTED + "\n(* Changed. *)"):
        assert verdicts(check(tmp_path, source)) == ["proved", "refuted"]
    cold = ["Statements", "Theorems", "Audit"]
    assert compiled == [*cold, "Statements", "Audit", *cold]


def test_a_wrong_cache_costs_a_rebuild_and_nothing_else(tmp_path, cache_folder, compiled):
    def stored_by(theorems):
        shutil.rmtree(cache_folder, ignore_errors=True)
        found = verdicts(check(tmp_path, theorems))
        (path,) = cache_folder.iterdir()
        return found, path, path.read_bytes()

    _, _, admitted = stored_by("Theorem absurd_fails : ~ absurd. Admitted.")
    right, path, whole = stored_by(REFUTED)
    for wrong in (admitted, whole[:-9], gzip.compress(b"not compiled by Coq")):
        path.write_bytes(wrong)
        compiled.clear()
        assert verdicts(check(tmp_path, REFUTED)) == right == ["proved", "refuted"]
        assert compiled.count("Theorems") == 1
        assert gzip.decompress(path.read_bytes()) == gzip.decompress(whole)


def test_a_cached_proof_of_another_statement_proves_nothing(tmp_path, cache_folder, monkeypatch):
    needs_coq()
    theorems = "Theorem absurd_holds : absurd. reflexivity. Qed."
    develop(tmp_path, theorems, STATEMENTS.replace("0 = 1", "0 = 0"))
    found = coq.check(tmp_path, [goal_of_theorem(tmp_path, "absurd")], "8.16.1", 100)
    assert verdicts(found) == ["proved"]
    (path,) = cache_folder.iterdir()
    monkeypatch.setattr(cache, "fetch", lambda key: gzip.decompress(path.read_bytes()))
    assert verdicts(check(tmp_path, theorems)) == ["error", "error"]


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path):
    (tmp_path / "cache").write_text("a file, where the folder should be", "utf-8")
    assert verdicts(check(tmp_path, REFUTED)) == ["proved", "refuted"]


def test_many_may_store_at_once(cache_folder):
    keys = [f"module-{number % 5}" for number in range(40)]
    with ThreadPoolExecutor(8) as threads:
        list(threads.map(lambda key: cache.store(key, key.encode() * 10**4), keys))
    assert all(cache.fetch(key) == key.encode() * 10**4 for key in keys)
    assert len(list(cache_folder.iterdir())) == 5


def test_the_cache_keeps_the_files_that_were_used_last(cache_folder, monkeypatch):
    monkeypatch.setattr(cache, "MAX_FILES", 2)
    for age, key in enumerate(["used", "unused"]):
        cache.store(key, key.encode())
        os.utime(cache_folder / f"{key}.vo.gz", (age, age))
    assert cache.fetch("used") == b"used"
    cache.store("new", b"new")
    assert [cache.fetch(key) for key in ("used", "unused", "new")] == [b"used", None, b"new"]


def test_a_warning_is_no_failure(tmp_path):
    warned = '#[deprecated(since="1")] Notation old := I. Check old.\n'
    assert verdicts(check(tmp_path, warned + REFUTED)) == ["proved", "refuted"]


@pytest.mark.skipif(not shutil.which("rocq"), reason="only Rocq 9 has the program rocq")
def test_rocq_serves_without_the_old_names_of_its_programs(tmp_path, monkeypatch):
    which = shutil.which
    monkeypatch.setattr(shutil, "which", lambda name: which(name) if name == "rocq" else None)
    found = check(tmp_path, "Theorem absurd_holds : absurd. Admitted.", coq.installed_version(100))
    assert verdicts(found) == ["proved", "error"]
    assert re.search("not closed.*absurd_holds", found["absurd"].scope)


def test_a_missing_standard_library_is_named_as_that(tmp_path, monkeypatch):
    needs_coq()
    # A copy of the installation with only the prelude, which every file loads.
    installed = Path(subprocess.check_output(["coqc", "-where"], encoding="utf-8").strip())
    (theories := tmp_path / "coq" / "theories").mkdir(parents=True)
    (theories / "Init").symlink_to(installed / "theories" / "Init")
    for name in ("coq-core", "rocq-runtime"):
        (tmp_path / name).symlink_to(installed.parent / name)
    for name in ("COQLIB", "ROCQLIB"):
        monkeypatch.setenv(name, str(theories.parent))
    with pytest.raises(coq.NoCoqError, match=r"runs, but its standard library is missing"):
        coq.installed_version(100)


def test_an_exported_project_says_quietly_which_statement_is_false(tmp_path):
    needs_coq()
    statements = "Definition sound : Prop := 1 = 1.\nDefinition absurd : Prop := 0 = 1.\n"
    develop(tmp_path, "From Coq Require Bool.\n" + REFUTED, statements)
    goals = [goal_of_theorem(tmp_path, name) for name in ("sound", "absurd")]
    (project := tmp_path / "project").mkdir()
    for name, text in as_a_project(tmp_path, goals).items():
        (project / name).write_text(text, "utf-8")
    marked = re.findall(r"\(\* (\w+) \*\) +(.+) /", (project / "Audit.v").read_text("utf-8"))
    assert marked == [("PROVED", "sound"), ("FALSE", "~ absurd")]

    build = "coq_makefile -f _CoqProject -o Makefile && make --silent"
    made = subprocess.run(build, shell=True, cwd=project, capture_output=True, encoding="utf-8")
    assert (made.returncode, made.stderr) == (0, "")
    assert made.stdout.splitlines()[-3:] == [
        "Closed under the global context",
        "PROVED: sound",
        "FALSE: absurd (its negation is proved)",
    ]


def test_a_library_that_is_not_there_is_named(tmp_path, monkeypatch):
    needs_coq()
    for name in ("COQLIB", "ROCQLIB"):
        monkeypatch.setenv(name, str(tmp_path))
    with pytest.raises(coq.NoCoqError, match=r"try without .*COQLIB=.* and ROCQLIB="):
        coq.installed_version(100)


def test_a_search_path_is_named_only_if_a_library_fails_to_load(tmp_path, monkeypatch):
    (libraries := tmp_path / "libraries" / "Stale").mkdir(parents=True)
    (libraries / "Old.vo").write_text("not compiled by this Coq", "utf-8")
    monkeypatch.setenv("COQPATH", str(libraries.parent))
    assert "try without COQPATH=" in check(tmp_path, "Require Stale.Old.")["sound"].scope
    assert "COQPATH" not in check(tmp_path, "Check unheard_of.")["sound"].scope


@pytest.mark.parametrize(
    ("script", "cause"), [(None, "no coqc on the PATH"), ("exit 1", "broken"), ("exit 0", "broken")]
)
def test_a_missing_or_broken_coq_is_not_a_wrong_proof(tmp_path, script, cause):
    if script:
        for name in ("coqc", "coqchk"):
            program = tmp_path / (f"{name}.bat" if WINDOWS else name)
            program.write_text(f"@{script}\n" if WINDOWS else f"#!/bin/sh\n{script}\n", "utf-8")
            program.chmod(0o755)

    def audit(*options):
        return warm("audit", "prop-3.2-range", *options, path=tmp_path)

    done = audit("-o", tmp_path / "audit.json", "--reports", tmp_path / "reports")
    claim = by_id(json.loads((tmp_path / "audit.json").read_text("utf-8")))["prop-3.2-range"]
    assert (done.returncode, claim["verdict"], claim["evidence"]) == (0, "proved", "lemmas")
    assert "1 kernel proof not re-checked" in (tmp_path / "reports" / "audit.md").read_text("utf-8")
    required = audit("--require-kernel")
    assert (required.returncode, cause in required.stderr) == (2, True)
    assert coq.WRITTEN_FOR not in required.stderr
