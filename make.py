"""Set up a virtual environment, and run the audit or the tests in it. This needs only Python.

It stands in for make on Windows, as in `py make.py audit`, and the Makefile calls it too.
What gets installed is in pyproject.toml, and constraints.txt has the versions.
"""

import argparse
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from typing import NoReturn

# For each target, the extra of pyproject.toml that it needs.
EXTRAS = {"audit": "cvc5", "kernel": "cvc5", "test": "dev", "quick": "dev", "explore": "dev"}

AUDIT = ["audit", "--require-cvc5", "--reports", "build"]
QUICK_TESTS = [
    "spherepack",
    "tests/audit/language",
    "tests/formats",
    "tests/test_imports.py",
    "tests/test_releases.py",
]
# pytest's own `-n auto` ignores a container's limit on processor time.
PRINT_CORES = "from spherepack.system import processes; print(processes.available_cores())"


class Environment:
    def __init__(self, folder: Path, constraints: Path) -> None:
        self.folder, self.constraints = folder, constraints
        programs, ending = ("Scripts", ".exe") if sys.platform == "win32" else ("bin", "")
        self.python, self.pip, self.spherepack, self.pytest = (
            str(folder / programs / f"{name}{ending}")
            for name in ("python", "pip", "spherepack", "pytest")
        )

    def create(self) -> None:
        # Without ensurepip, venv fails after it has made python. So pip marks a finished one.
        if Path(self.pip).exists():
            return
        if sys.version_info < (3, 11):  # noqa: UP036  # any Python may run this file
            refuse(f"spherepack needs Python 3.11 or later, and {sys.executable} is older.")
        if subprocess.call([sys.executable, "-m", "venv", "--clear", str(self.folder)]):
            shutil.rmtree(self.folder, ignore_errors=True)
            refuse(f"Cannot make {self.folder}. Use a Python that has venv and ensurepip.")

    def install(self, extra: str) -> None:
        self.create()
        done = self.folder / f"with-{extra}"
        lists = Path("pyproject.toml"), self.constraints, Path("spherepack/__init__.py")
        if done.exists() and all(x.stat().st_mtime <= done.stat().st_mtime for x in lists):
            return
        # Wheels only: pip would otherwise compile z3, and in silence.
        options = "--quiet", "--only-binary", ":all:", "--constraint", str(self.constraints)
        run(self.python, "-m", "pip", "install", *options, "--editable", f".[{extra}]")
        done.touch()

    def test(self, *options: str) -> None:
        cores = int(subprocess.check_output([self.python, "-c", PRINT_CORES]))
        run(self.pytest, "-q", "-n", str(min(cores, 4)), *options)

    def make(self, target: str) -> None:
        self.install(EXTRAS[target])
        if target == "audit":
            run(self.spherepack, *AUDIT)
        elif target == "kernel":
            run(self.spherepack, *AUDIT, "--require-kernel")
        elif target == "test":
            self.test("--dist", "loadgroup")
        elif target == "quick":
            self.test("--dist", "loadgroup", *QUICK_TESTS)
        else:
            os.environ["HYPOTHESIS_PROFILE"] = "exploring"
            self.test("-m", "hypothesis", "tests")


def run(*command: str) -> None:
    print(*command, flush=True)
    if status := subprocess.call(command):
        sys.exit(status)


def refuse(message: str) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    job = parser.add_mutually_exclusive_group(required=True)
    job.add_argument("target", nargs="?", choices=list(EXTRAS), help="as for make")
    job.add_argument("--install", metavar="EXTRA", help="only install, with this extra")
    parser.add_argument("--venv", type=Path, default=".venv", help="the environment's folder")
    parser.add_argument("--constraints", type=Path, default="constraints.txt", help="the versions")
    given = parser.parse_args()

    os.chdir(Path(__file__).parent)
    # Ctrl-C reaches the running program too, which cleans up and gives the exit status.
    signal.signal(signal.SIGINT, lambda *_: None)
    environment = Environment(given.venv, given.constraints)
    if given.install:
        environment.install(given.install)
    else:
        environment.make(given.target)


if __name__ == "__main__":
    main()
