import multiprocessing
import signal
import subprocess
import time

import psutil
import pytest
from support import COMMAND, WINDOWS, audit_claims, write_claims

from spherepack.audit.checks import Settings
from spherepack.audit.provers.lemmas import Solving
from spherepack.audit.results import Task
from spherepack.audit.running.pool import Pool

CLAIM = """
    import os, pathlib, signal, time

    def claim(name, action):
        Claim(name, says=name).compares("reference", "once")(lambda: [Same(action(), 1, 1)])
"""


@pytest.mark.parametrize(
    ("action", "verdict", "status"),
    [
        ("sum(range(10**15))", "unknown", 3),  # never returns to the interpreter
        ("os.abort()", "error", 1),
        ("1 / 0", "error", 1),
        ("exit(0)", "error", 1),
    ],
)
def test_a_hang_or_crash_costs_one_check_and_never_passes(tmp_path, action, verdict, status):
    source = f"{CLAIM}\n    claim('bad', lambda: {action})\n    claim('good', lambda: print('hi'))"
    found, claims = audit_claims(tmp_path, source, "--jobs", 1, "--timeout", 2)
    assert (found, claims["bad"]["verdict"], claims["good"]["verdict"]) == (
        status,
        verdict,
        "bounded",
    )


def test_a_worker_that_dies_as_it_starts_is_not_waited_for():
    others = set(multiprocessing.active_children())
    with Pool(None, Settings(), Solving(seconds=60)) as pool:
        (worker,) = set(multiprocessing.active_children()) - others
        worker.kill()
        ((_, outcome),) = pool.run([Task("example-3.1", 0)], jobs=1)
    assert "its process died" in outcome.scope


# Ctrl-C goes to every process of a console or a session, so the audit gets one of its own.
if WINDOWS:
    APART = {"creationflags": subprocess.CREATE_NO_WINDOW}
    CTRL_C = "os.kill(0, signal.CTRL_C_EVENT)"
else:
    APART = {
        "start_new_session": True,
        # A background shell starts its children with Ctrl-C ignored.
        "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    }
    CTRL_C = "os.killpg(0, signal.SIGINT)"

WAITING = f"""
    def wait_and_press_ctrl_c():
        pathlib.Path("started").touch()
        while not pathlib.Path("press").exists():
            time.sleep(0.05)
        {CTRL_C}
        time.sleep(500)

    claim("slow", wait_and_press_ctrl_c)
"""


@pytest.mark.parametrize("stop", ["Ctrl-C", "kill"])
def test_no_process_is_left_behind(tmp_path, stop):
    command = [*COMMAND, "audit", "--claims", write_claims(tmp_path, CLAIM + WAITING)]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, **APART) as audit:
        while not (tmp_path / "started").exists():
            assert audit.poll() is None
            time.sleep(0.05)
        children = psutil.Process(audit.pid).children(recursive=True)
        if stop == "kill":
            audit.kill()
        else:
            (tmp_path / "press").touch()
        messages = audit.communicate(timeout=60)[1]
    assert children
    assert still_running(children) == []
    assert b"Traceback" not in messages
    assert (audit.returncode == 130) == (stop == "Ctrl-C")


def test_a_worker_past_its_time_limit_is_gone_before_the_audit_ends(tmp_path):
    source = f"""{CLAIM}
    import psutil

    def hang():
        pathlib.Path({str(tmp_path / "pid")!r}).write_text(str(os.getpid()))
        sum(range(10**15))

    def look():
        pid = int(pathlib.Path({str(tmp_path / "pid")!r}).read_text("ascii"))
        return [Same("the worker lives", psutil.pid_exists(pid), False)]

    Claim("after", says="").compares("reference", "once")(look)
    claim("before", hang)  # the last claim goes first
    """
    _, claims = audit_claims(tmp_path, source, "--jobs", 1, "--timeout", 2)
    assert (claims["before"]["verdict"], claims["after"]["verdict"]) == ("unknown", "bounded")


def still_running(processes, seconds=60):
    def runs(process):
        try:
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    deadline = time.monotonic() + seconds
    while (left := list(filter(runs, processes))) and time.monotonic() < deadline:
        time.sleep(0.05)
    return left
