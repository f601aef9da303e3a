"""The command line: argument parsing and printing only.

Each command imports what it needs when it runs, so that `verify` starts without z3 or sympy.
"""

import os
import sys
from typing import Any

import click

from ..errors import InputError, UndecidedError
from ..system.streams import prepare_streams
from .atlas import atlas
from .audit import audit, explain, replay
from .codes import construct, count
from .output import tell
from .verify import verify


class _Commands(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        prepare_streams()
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            if sys.stdout is None:
                raise InputError("standard output is closed")
            return super().invoke(ctx)
        except InputError as error:
            message, status = f"Error: {error}", 2
        except MemoryError:
            message, status = "Error: the input needs more memory than is available", 2
        except UndecidedError as error:
            message, status = f"Undecided: {error}", 3
        except KeyboardInterrupt:
            message, status = "Interrupted.", 130
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(141)
        tell(message)
        sys.exit(status)


@click.group(
    cls=_Commands,
    commands=[audit, explain, replay, construct, count, verify, atlas],
    epilog="\b\nExamples:\n  spherepack audit\n  spherepack verify --help",
    context_settings={"help_option_names": ["-h", "--help"], "show_default": True},
)
@click.version_option(package_name="spherepack", prog_name="spherepack")
def main() -> None:
    """A machine-checked audit of "Perfect sphere packing in the Boolean space".

    Exit status: 0 as expected; 1 an unexpected verdict, a failed replay, or a code that is not
    perfect; 2 bad input; 3 undecided; 130 interrupted; 141 the output was closed.
    """
