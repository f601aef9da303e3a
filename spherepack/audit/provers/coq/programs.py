"""Find and run Coq's programs, under their old names or as Rocq has them since version 9."""

import os
import re
import shutil
import subprocess
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ....errors import UndecidedError
from ....system.limits import Deadline
from ...results import CheckError

ROOT = "Spherepack"
_LOAD_PATH = ("-Q", ".", ROOT)
_MAX_MESSAGE = 400
_CRASH_ON_WINDOWS = 0xC0000000  # exit statuses from here on stand for what signals are elsewhere

_LIBRARY_VARIABLES = ("COQPATH", "COQLIB", "COQCORELIB", "ROCQPATH", "ROCQLIB", "ROCQRUNTIMELIB")
_LIBRARY_TROUBLE = re.compile(
    r"\.vo\b|physical path|loadpath|inconsistent assumptions|plugin|standard library", re.IGNORECASE
)
_ERROR = re.compile(r"^(File .*\n)?(\*\*\* |Fatal )?(Error|Anomaly)\b", re.MULTILINE)


class NoCoqError(Exception):
    """Coq is missing or broken, which says nothing about the proofs."""


class Printed(NamedTuple):
    answer: str  # standard output
    warnings: str  # standard error


class _Commands(NamedTuple):
    compile: tuple[str, ...]
    check: tuple[str, ...]

    def missing(self) -> list[str]:
        return [command[0] for command in self if not shutil.which(command[0])]


_COQ = _Commands(("coqc",), ("coqchk",))
_ROCQ = _Commands(("rocq", "compile"), ("rocq", "check"))


def is_installed() -> bool:
    """Whether the programs are on the PATH, under either name. They may still be broken."""
    return not _COQ.missing() or not _ROCQ.missing()


def _installed_commands() -> _Commands:
    for commands in (_COQ, _ROCQ):
        if not commands.missing():
            return commands
    raise NoCoqError(f"no {_COQ.missing()[0]} on the PATH, and no rocq")


class Coq:
    """Coq's programs, run in one folder under one time limit."""

    def __init__(self, folder: Path, seconds: float, stop: threading.Event | None = None) -> None:
        self.folder, self._deadline, self._stop = folder, Deadline(seconds), stop
        self._commands = _installed_commands()

    def version(self) -> str:
        return "".join(self._run(self._commands.compile, "--print-version").answer.split()[:1])

    def compile(self, module: str, source: str) -> Printed:
        (self.folder / f"{module}.v").write_bytes(source.encode())
        return self._run(self._commands.compile, "-q", "-noglob", *_LOAD_PATH, f"{module}.v")

    def recheck(self, modules: Sequence[str]) -> None:
        """coqchk is a second, smaller checker. The standard library would cost it half a minute."""
        own = [word for module in modules for word in ("-norec", f"{ROOT}.{module}")]
        self._run(self._commands.check, "-silent", *_LOAD_PATH, *own)

    def _run(self, command: Sequence[str], *arguments: str) -> Printed:
        name = " ".join(command)
        # Windows searches in other places than `which` does, and for .exe files only.
        program = Path(shutil.which(command[0]) or command[0]).absolute()
        try:
            process = subprocess.Popen(
                [program, *command[1:], *arguments],
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
            )
        except OSError as error:
            raise NoCoqError(f"Coq is broken: cannot run {name}: {error.strerror}") from None
        with process:
            try:
                printed = self._output_of(process)
            finally:
                process.kill()
        if process.returncode < 0:
            raise NoCoqError(f"{name} was killed by signal {-process.returncode}")
        if process.returncode >= _CRASH_ON_WINDOWS:
            raise NoCoqError(f"{name} crashed with status {process.returncode:#x}")
        if process.returncode:
            raise CheckError(f"{name} says: {_cause(printed)}")
        return printed

    def _output_of(self, process: "subprocess.Popen[str]") -> Printed:
        while not (self._stop and self._stop.is_set()):
            self._deadline.check()
            with suppress(subprocess.TimeoutExpired):
                return Printed(*process.communicate(timeout=0.1))
        raise UndecidedError("the audit was stopped")


def shortened(output: str) -> str:
    text = " ".join(output.split())
    if len(text) <= _MAX_MESSAGE:
        return text
    return text[:_MAX_MESSAGE] + "…"


def _cause(printed: Printed) -> str:
    """The error, without the warnings before it, which could fill the whole message."""
    message = f"{printed.answer}\n{printed.warnings}"
    if error := _ERROR.search(message):
        message = message[error.start() :]
    suspects = [name for name in _LIBRARY_VARIABLES if os.environ.get(name)]
    if suspects and _LIBRARY_TROUBLE.search(" ".join(message.split())):
        settings = " and ".join(f"{name}={os.environ[name]}" for name in suspects)
        return f"{shortened(message)} Coq may be loading the wrong library: try without {settings}"
    return shortened(message)
