"""Run the command in a process that need not import the libraries first.

Starting Python twice, for the command and for its worker, is most of the cost of a small audit.
So these processes are forked from a server that has done the imports. The tests that use
`support.spherepack` start everything as a user does.
"""

import gc
import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path

SECONDS = 500

SERVER = multiprocessing.get_context("forkserver")
SERVER.set_forkserver_preload(
    [
        "spherepack.cli",
        "spherepack.audit.running.runner",
        "spherepack.report.audit",
        "spherepack.report.terminal",
        "cvc5",
        "sympy",
        "sympy.tensor.tensor",  # sympy loads it at the first sum
    ]
)


def warm(*arguments, cwd=None, project=None, path=os.devnull):
    """`project` is a folder with a copy of the packages, to use in their place.

    `path` is the PATH. It must hide Coq, whose thread would not survive a fork.
    """
    arguments = list(map(str, arguments))
    with tempfile.TemporaryDirectory() as folder:
        streams = [Path(folder, name) for name in ("stdout", "stderr")]
        process = SERVER.Process(target=_run, args=(arguments, cwd, project, path, streams))
        process.start()
        process.join(SECONDS)
        process.kill()
        stdout, stderr = (stream.read_text() for stream in streams)
    assert process.exitcode is not None, "the command did not end"
    assert "Traceback" not in stderr, stderr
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
