"""The process behind `spherepack.audit.run`: the command `audit`, with bad input told in a file.

Its first argument names that file. Standard error will not do, since a claims file may print there.
"""

import sys
from pathlib import Path

import click

from ..errors import InputError
from ..notation import printable
from .audit import audit


def main(refusal: Path, arguments: list[str]) -> None:
    try:
        audit.main(arguments, standalone_mode=False)
    except InputError as error:
        refusal.write_text(printable(str(error)), "utf-8")
    except click.ClickException as error:
        refusal.write_text(printable(error.format_message()), "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
