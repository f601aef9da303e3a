import json
import os

import pytest
from hypothesis import settings
from support import spherepack

# Tests start hundreds of processes, in each of which NumPy would start threads that it never uses.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Nor should each compile the project anew, as it does where a container forbids .pyc files.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=80)
settings.register_profile("exploring", derandomize=False, deadline=None, max_examples=800)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


@pytest.fixture(scope="session")
def audit_folder(tmp_path_factory):
    """One default audit of the whole paper, with every report and the exported queries."""
    folder = tmp_path_factory.mktemp("audit")
    written = "--reports", folder, "--export-smt", folder / "smt"
    done = spherepack("audit", "--jobs", 2, *written, coq=True)
    assert done.returncode == 0, done.stdout + done.stderr
    (folder / "audit.txt").write_text(done.stdout, "utf-8")
    return folder


@pytest.fixture
def report(audit_folder):
    return json.loads((audit_folder / "audit.json").read_text("utf-8"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"audit_folder", "built"} & {*item.fixturenames}:
            item.add_marker(pytest.mark.xdist_group("whole-audit"))
