"""Helpers and Hypothesis strategies that the tests share."""

import inspect
import json
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import settings
from hypothesis import strategies as st
from warm_start import warm

from spherepack import Cover, LinearCode, Shape
from spherepack.audit import SymbolicCode
from spherepack.audit.language.properties import PROPERTIES
from spherepack.audit.provers.coq import is_installed
from spherepack.cli import main
from spherepack.fast.bits import matrix_from_columns

ROOT = Path(__file__).parent.parent
COMMAND = [sys.executable, "-m", "spherepack"]
NO_COQ = {"PATH": os.devnull}

WINDOWS = sys.platform == "win32"
needs_a_shell = pytest.mark.skipif(WINDOWS, reason="it needs a POSIX shell")
needs_fork = pytest.mark.skipif(WINDOWS, reason="it needs fork, to prepare the new process")

HAMMING_7 = [[0, 0, 0, 1, 1, 1, 1], [0, 1, 1, 0, 0, 1, 1], [1, 0, 1, 0, 1, 0, 1]]


def spherepack(*arguments, coq=False, **options):
    """Run the command in a process of its own. Coq is slow, so it is hidden unless asked for."""
    options["env"] = {**options.get("env", os.environ), **({} if coq else NO_COQ)}
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        timeout=500,
        **options,
    )
    assert "Traceback" not in done.stderr, done.stderr
    return done


def invoke(*arguments, **options):
    """Run the command in this process, which is quicker."""
    runner = CliRunner(env=NO_COQ)
    return runner.invoke(main, list(map(str, arguments)), catch_exceptions=False, **options)


def write_claims(folder, source):
    path = folder / "claims.py"
    path.write_text("from spherepack.audit import *\n" + textwrap.dedent(source), "utf-8")
    return path


def audit_claims(folder, source, *arguments):
    """Audit a claims file, and return the exit status and the claims by id."""
    path = write_claims(folder, source)
    done = warm("audit", "--claims", path, "--format", "json", *arguments)
    return done.returncode, by_id(json.loads(done.stdout))


def by_id(report):
    return {claim["id"]: claim for claim in report["claims"]}


def needs(available, what):
    if not available:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def needs_coq():
    needs(is_installed(), "Coq")


def link(path, target):
    """Make a symbolic link, or skip the test."""
    try:
        path.symlink_to(target)
    except OSError:
        if not WINDOWS:
            raise
    if not path.is_symlink():
        pytest.skip("this account of Windows cannot make symbolic links")


def parameters_of(name):
    """Those of a property, if all are whole numbers. Otherwise None."""
    _, *parameters = inspect.signature(getattr(SymbolicCode, name)).parameters.values()
    are_numbers = all(x.annotation is int and x.kind is not x.VAR_POSITIONAL for x in parameters)
    return [x.name for x in parameters] if are_numbers else None


# Taken from the table, so that a new property is tried at once.
ON_NUMBERS = {name: names for name in PROPERTIES if (names := parameters_of(name)) is not None}
DECIDABLE = {name: ON_NUMBERS[name] for name, kind in PROPERTIES.items() if kind.decidable}


def code_with(columns, shape=None):
    matrix = matrix_from_columns(columns, max(*columns, 1).bit_length())
    return LinearCode(matrix, shape and Shape(*shape).cover())


def examples(count):
    """So many under the profile `seeded`, and in proportion under another."""
    scale = settings().max_examples / settings.get_profile("seeded").max_examples
    return settings(max_examples=round(count * scale))


def words(n):
    return st.tuples(*[st.integers(0, 1)] * n)


@st.composite
def covers(draw, max_n=8, subsets=(1, 4)):
    n, count = draw(st.integers(1, max_n)), draw(st.integers(*subsets))
    homes = draw(st.lists(st.integers(1, 2**count - 1), min_size=n, max_size=n))
    return Cover(n, [[i for i in range(n) if homes[i] >> j & 1] for j in range(count)])


@st.composite
def codes(draw, max_n=8, subsets=(1, 4)):
    cover = draw(covers(max_n, subsets))
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    return LinearCode(random.integers(2, size=(draw(st.integers(1, cover.n + 1)), cover.n)), cover)
