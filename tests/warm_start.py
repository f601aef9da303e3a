"""Run the command in a process that need not import the libraries first.

Starting Python twice, for the command and for its worker, is most of the cost of a small audit.
So these processes are forked from a server that has done the imports. The tests that use
`support.spherepack` start everything as a user does. So do all tests outside Linux, since Windows
has no fork, and it is not safe on macOS.
"""

import gc
import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path

SECONDS = 500

PRELOADED = [
    "spherepack.cli",
    "spherepack.audit.running.runner",
    "spherepack.report.audit",
    "spherepack.report.terminal",
    "cvc5",
    "sympy",
    "sympy.tensor.tensor",  # sympy loads it at the first sum
]


def warm(*arguments, cwd=None, project=None, path=os.devnull):
    """`project` is a folder with a copy of the packages, to use in their place.

    `path` is the PATH. It must hide Coq, whose thread would not survive a fork.
    """
    start = _forked if sys.platform == "linux" else _started_anew
    done = start(list(map(str, arguments)), cwd, project, path)
    assert "Traceback" not in done.stderr, done.stderr
    return done


def _started_anew(arguments, cwd, project, path):
    environment = {**os.environ, "PATH": str(path)}
    if project:
        environment["PYTHONPATH"] = str(project)
    command = [sys.executable, "-P", "-m", "spherepack", *arguments]
    return subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8", timeout=SECONDS
    )


def _forked(arguments, cwd, project, path):
    server = multiprocessing.get_context("forkserver")
    server.set_forkserver_preload(PRELOADED)
    with tempfile.TemporaryDirectory() as folder:
        streams = [Path(folder, name) for name in ("stdout", "stderr")]
        process = server.Process(target=_run, args=(arguments, cwd, project, path, streams))
        process.start()
        process.join(SECONDS)
        process.kill()
        stdout, stderr = (stream.read_text("utf-8") for stream in streams)
    assert process.exitcode is not None, "the command did not end"
    return subprocess.CompletedProcess(arguments, process.exitcode, stdout, stderr)


def _run(arguments, cwd, project, path, streams):
    gc.freeze()  # a collection would copy every page that is shared with the server
    for number, stream in enumerate(streams, 1):
        os.dup2(os.open(stream, os.O_WRONLY | os.O_CREAT), number)
    os.environ["PATH"] = str(path)
    os.chdir(cwd or os.curdir)
    if project:
        sys.path.insert(0, str(project))
        for name in [name for name in sys.modules if name.startswith("spherepack")]:
            del sys.modules[name]

    from spherepack.audit.running import pool
    from spherepack.audit.suite import load
    from spherepack.cli import main

    if "--claims" not in arguments:
        load(None)  # once, and not again in each worker

    # This process runs no solver and no thread, so a fork of it is as good as a new one.
    pool.SPAWN = multiprocessing.get_context("fork")
    main(arguments, prog_name="spherepack")
