"""The command `verify`."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from ..codes import verification
from ..fast.distance.bounds import Progress
from ..formats.reading import build_code, read_rows
from ..formats.source import KINDS, Kind, Source
from ..formats.stated import compare_distance
from ..numbering import cover_from_paper, parse_numbers
from ..report import verification as report
from ..system.files import check_writable
from ..system.limits import DEFAULT_SECONDS
from .output import MAX_DIGITS, SECONDS, emit, formats, tell

_SECONDS_BETWEEN_BOUNDS = 1.0


@click.command()
@click.argument("file")
@click.option(
    "--kind",
    type=click.Choice(list(KINDS)),
    help="What the rows are. By default, what the file says, or else parity checks.",
)
@click.option(
    "--matrix", metavar="NAME", help="Which of several matrices or sheets, by name or number."
)
@click.option(
    "--subset",
    "subsets",
    multiple=True,
    metavar="LIST",
    help="One subset of the cover, such as 1-7,9. Repeat it for each subset.",
)
@click.option("--radius", type=int, default=1)
@click.option("--transpose", is_flag=True, help="Swap the rows and columns of the file.")
@click.option("--timeout", type=SECONDS, default=DEFAULT_SECONDS, help="For each long search.")
@formats("text", "json", "markdown", "html")
def verify(
    file: str,
    kind: Kind | None,
    matrix: str | None,
    subsets: tuple[str, ...],
    radius: int,
    transpose: bool,
    timeout: float,
    form: str,
    output: Path | None,
) -> None:
    """Check the code in FILE (- for standard input)."""
    if output:
        check_writable(output, inputs=[Path(file)])
    given = [parse_numbers(subset) for subset in subsets]
    source = Source(tell, matrix)
    rows = read_rows(file, source, kind=kind, transpose=transpose)
    stored = source.subsets
    if given and stored is not None:
        tell("The --subset options replace the subsets in the file.")
    elif not given and stored is None:
        tell("No cover was given, so the Hamming metric is used.")
    cover = given or stored
    code = build_code(
        rows, None if cover is None else cover_from_paper(rows.shape[1], cover), source
    )
    sys.set_int_max_str_digits(MAX_DIGITS)

    # The minimum distance may take until the time limit, so perfectness is announced first.
    headline = report.headline(code, code.packing(radius, time_limit=timeout))
    streaming = form == "text" and output is None
    if streaming:
        emit(headline + "\n")
    else:
        tell(headline)
    with _showing_bounds() as progress:
        result = verification.verify(code, radius=radius, time_limit=timeout, progress=progress)
    if result.distance:
        compare_distance(source, code, result.distance.lower, result.distance.upper)
    if streaming:  # a terminal has shown the notes already
        text = report.details(result, source, with_notes=not sys.stdout.isatty())
    else:
        text = report.render(
            result, form, "standard input" if file == "-" else Path(file).name, source
        )
    emit(text, form, output)
    sys.exit({True: 0, False: 1, None: 3}[result.perfect])


@contextmanager
def _showing_bounds() -> Iterator[Progress]:
    """Look at the bounds on a timer: they may move at once, and then rest for minutes."""
    moves: list[tuple[int, int]] = []
    done = threading.Event()

    def watch() -> None:
        shown = None
        while not done.wait(_SECONDS_BETWEEN_BOUNDS):
            if moves and moves[-1] != shown:
                lower, upper = shown = moves[-1]
                if lower < upper:
                    tell(f"The minimum distance is between {lower} and {upper}; still searching.")

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield lambda lower, upper: moves.append((lower, upper))
    finally:
        done.set()
        watcher.join()
