"""The set-up that needs no make. No test here installs anything."""

import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT

Environment = runpy.run_path(ROOT / "make.py")["Environment"]


@pytest.fixture
def environment(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("spherepack").mkdir()
    for name in ("pyproject.toml", "constraints.txt", "spherepack/__init__.py"):
        Path(name).touch()
        os.utime(name, (1e9, 1e9))
    return Environment(Path(".venv"), Path("constraints.txt"))


def record_commands(monkeypatch, environment, failing=None):
    """The module that each command runs, or else its first argument. Each is only pretended."""
    names = []

    def call(command):
        names.append(name := command[2] if command[1] == "-m" else command[1])
        if name == "venv":
            Path(environment.pip).parent.mkdir(parents=True)
            Path(environment.pip).touch()
        return 3 if name == failing else 0

    monkeypatch.setattr(subprocess, "call", call)
    return names


def test_it_installs_once_and_again_when_a_version_changes(environment, monkeypatch):
    commands = record_commands(monkeypatch, environment)
    environment.make("audit")
    environment.make("audit")
    assert commands == ["venv", "pip", "audit", "audit"]
    os.utime("constraints.txt", (2e9, 2e9))
    os.utime(".venv/with-cvc5", (1.5e9, 1.5e9))
    environment.make("audit")
    assert commands[4:] == ["pip", "audit"]


@pytest.mark.parametrize(
    ("failing", "status", "again"),
    [("venv", 2, ["venv", "pip", "audit"]), ("pip", 3, ["pip", "audit"]), ("audit", 3, ["audit"])],
)
def test_a_step_that_fails_stops_it_and_is_tried_again(
    environment, monkeypatch, failing, status, again
):
    record_commands(monkeypatch, environment, failing)
    with pytest.raises(SystemExit, match=f"^{status}$"):
        environment.make("audit")
    commands = record_commands(monkeypatch, environment)
    environment.make("audit")
    assert commands == again


def test_an_old_python_is_refused(environment, monkeypatch, capsys):
    commands = record_commands(monkeypatch, environment)
    monkeypatch.setattr(sys, "version_info", (3, 10, 9))
    with pytest.raises(SystemExit, match=r"^2$"):
        environment.make("audit")
    assert (commands, "Python 3.11 or later" in capsys.readouterr().err) == ([], True)
