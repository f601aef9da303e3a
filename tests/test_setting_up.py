"""What `make` does on a machine that lacks something. `.ci/bare` tries real ones."""

import shutil
import subprocess
import sys

import pytest
from support import ROOT, needs_a_shell

pytestmark = needs_a_shell


def write_program(path, script):
    path.write_text(f"#!/bin/sh\n{script}\n", "utf-8")
    path.chmod(0o755)
    return path


def make_environment(folder, python):
    shutil.copy(ROOT / "Makefile", folder)
    command = ["make", ".venv/bin/pip", f"PYTHON={python}"]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


def test_make_refuses_an_old_python_before_it_installs_anything(tmp_path):
    script = f'exec "{sys.executable}" -c "import sys; sys.version_info = (3, 10, 9); $2"'
    failed = make_environment(tmp_path, write_program(tmp_path / "old", script))
    assert (failed.returncode, "Python 3.11 or later" in failed.stderr) == (2, True)
    assert not (tmp_path / ".venv").exists()


def test_make_recovers_from_a_python_without_venv(tmp_path):
    script = '[ "$1" = -c ] && exit 0; mkdir -p .venv/bin; touch .venv/bin/python; exit 1'
    lacking = write_program(tmp_path / "lacking", script)
    failed = make_environment(tmp_path, lacking)
    assert (failed.returncode, "python3-venv" in failed.stderr) == (2, True)
    subprocess.run(lacking, cwd=tmp_path)  # what an earlier release left behind
    assert make_environment(tmp_path, sys.executable).returncode == 0
    assert subprocess.run([tmp_path / ".venv/bin/python", "-m", "pip", "-V"]).returncode == 0


ROOT_USER = {"id": "echo 0", "apt-get": "echo apt-get $* >&2"}
OTHER_USER = ROOT_USER | {"id": "echo 1000"}


@pytest.mark.parametrize(
    ("programs", "status", "message"),
    [
        ({}, 2, "install what Debian calls: coq libcoq-stdlib"),
        (OTHER_USER, 2, "Ask for this to be run: apt-get install coq libcoq-stdlib"),
        (OTHER_USER | {"sudo": "exit 1"}, 2, "Ask for this to be run"),
        (OTHER_USER | {"sudo": 'exec "$@"'}, 0, "recommends coq libcoq-stdlib"),
        (ROOT_USER | {"coqc": "exit 1"}, 0, "recommends coq libcoq-stdlib"),
        ({"coqc": "exit 0"}, 0, ""),
        ({"rocq": "exit 0"}, 0, ""),
    ],
)
def test_coq_is_installed_or_its_packages_are_named(tmp_path, programs, status, message):
    for name in ("dirname", "env", "mktemp", "rm", "sh", "true"):
        (tmp_path / name).symlink_to(shutil.which(name))
    for name, script in programs.items():
        write_program(tmp_path / name, script)
    command = ["sh", ROOT / ".ci" / "install-coq"]
    done = subprocess.run(
        command, env={"PATH": str(tmp_path)}, capture_output=True, encoding="utf-8"
    )
    assert (done.returncode, message in done.stderr) == (status, True), done.stderr
