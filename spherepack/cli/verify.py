"""The command `verify`."""

import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

from ..codes import verification
from ..codes.base import Code
from ..codes.linear_code import LinearCode
from ..errors import InputError, UndecidedError
from ..fast.bits import Bits
from ..fast.distance import compiled
from ..fast.distance.bounds import Progress
from ..fast.parity import Indices
from ..formats.reading import build_code, read_rows
from ..formats.source import KINDS, SIDES, Kind, Side, Source
from ..formats.stated import compare_distance
from ..numbering import cover_from_paper, parse_numbers
from ..report import verification as report
from ..report.measures import Measures
from ..system.files import check_writable
from ..system.limits import DEFAULT_SECONDS
from .output import MAX_DIGITS, SECONDS, emit, emit_lines, formats, progress, tell

_Measure = TypeVar("_Measure")

_SECONDS_BETWEEN_BOUNDS = 1.0
_EPILOG = """\b
FILE may be, also gzipped:
  text    rows of bits, CSV, LaTeX, or a matrix as written or printed in
          Python, Sage, GAP, Magma, MATLAB, R, Julia, Maple, Mathematica or C
  JSON    {"matrix": rows, "subsets": lists of indices}
  sparse  alist or Matrix Market
  binary  .npy, .npz, .mat or .xlsx (the last two need the extra `formats`)

\b
Examples:
  spherepack verify h.txt --kind check --strict
  spherepack verify g.csv --kind generator --subset 1-4 --subset 2-7
  spherepack verify h.txt --kind check --weights --covering-radius

Exit status: 0 perfect, 1 not perfect, 2 bad input, 3 undecided.
"""


@click.command(short_help="Check whether the code in a file is perfect.", epilog=_EPILOG)
@click.argument("file")
@click.option(
    "--kind",
    type=click.Choice(list(KINDS)),
    help="What the rows are: those of H, those of G, or the codewords. Without it, both verdicts "
    "are given unless the file is certain. Pass it in scripts.",
)
@click.option(
    "--matrix",
    metavar="NAME",
    help="Which of several matrices, sheets or groups of rows, by name or by number from 1 up.",
)
@click.option(
    "--subset",
    "subsets",
    multiple=True,
    metavar="LIST",
    help="One subset of the cover, such as 1-7,9. Repeat it for each subset. Without it, the "
    "cover is that of a JSON file, or else the metric is Hamming's.",
)
@click.option("--radius", type=int, default=1, help="The radius of the balls.")
@click.option("--transpose", is_flag=True, help="Swap the rows and columns of the file.")
@click.option(
    "--identity",
    type=click.Choice(SIDES),
    help="The rows are only the part P of G or H, and an identity block I stands on this side: "
    "left for [I | P], right for [P | I]. It is added after --transpose.",
)
@click.option(
    "--strict",
    is_flag=True,
    help="For gates: refuse the file unless the kind is given or certain, and every line is read, "
    "a comment or blank.",
)
@click.option("--weights", is_flag=True, help="Also count the codewords of each weight.")
@click.option(
    "--covering-radius",
    is_flag=True,
    help="Also find the largest distance from any word to the code, and a word that lies so far.",
)
@click.option(
    "--timeout",
    type=SECONDS,
    default=DEFAULT_SECONDS,
    help="How long each search may take. The one for the minimum distance then gives bounds.",
)
@formats("text", "json", "markdown", "html")
def verify(
    file: str,
    kind: Kind | None,
    matrix: str | None,
    subsets: tuple[str, ...],
    radius: int,
    transpose: bool,
    identity: Side | None,
    strict: bool,
    weights: bool,
    covering_radius: bool,
    timeout: float,
    form: str,
    output: Path | None,
) -> None:
    """Check whether the code in FILE is perfect, and find its minimum distance.

    FILE holds a parity-check matrix H, a generator matrix G, or the codewords, one to a row.
    They are checked as written, over GF(2), and lines that were skipped stand under the verdict.
    Write - for standard input.
    """
    if output:
        check_writable(output, inputs=[Path(file)])
    given = [parse_numbers(subset) for subset in subsets]
    source = Source(lambda note: None, matrix, identity=identity)
    try:
        rows = read_rows(file, source, kind=kind, transpose=transpose, strict=strict)
        code = _with_cover(rows, source, given)
    except InputError:
        # No report will hold these, and they may explain the error.
        for note in [*source.quotes(), *source.notes]:
            tell(note)
        raise
    sys.set_int_max_str_digits(MAX_DIGITS)

    # The minimum distance may take until the time limit, so perfectness is announced first.
    packing, dual = code.packing(radius, time_limit=timeout), None
    if isinstance(code, LinearCode) and not source.reading.is_certain:
        dual = verification.check_dual(code, packing)
    streaming = form == "text" and output is None
    if streaming:
        emit_lines(report.opening(code, packing, source, dual))
    else:
        tell(report.verdict(code, packing, source, dual))
        if output:  # the terminal shows no report
            for quote in source.quotes():
                tell(quote)
    with _showing_bounds() as on_move:
        result = verification.verify(code, radius=radius, time_limit=timeout, progress=on_move)
    if result.distance:
        compare_distance(source, code, result.distance.lower, result.distance.upper)
    measures = Measures(
        _measure("Weights", code.weight_distribution, timeout) if weights else None,
        _measure("Covering radius", code.farthest_word, timeout) if covering_radius else None,
    )
    if streaming:
        text = report.details(result, source, measures)
    else:
        name = "standard input" if file == "-" else Path(file).name
        text = report.render(result, form, name, source, dual, measures)
    emit(text, form, output)
    has_only_bounds = result.distance is not None and not result.distance.exact
    if has_only_bounds and isinstance(code, LinearCode) and not compiled.is_installed():
        tell("The extra `fast` would speed up the search: in a clone, run pip install '.[fast]'.")
    sys.exit({True: 0, False: 1, None: 3}[result.perfect])


def _with_cover(rows: Bits, source: Source, given: Sequence[Indices]) -> Code:
    if given and source.subsets is not None:
        tell("The --subset options replace the subsets in the file.")
    elif not given and source.subsets is None:
        tell("No cover was given, so the Hamming metric is used.")
    subsets = given or source.subsets
    cover = None if subsets is None else cover_from_paper(rows.shape[1], subsets)
    return build_code(rows, cover, source)


def _measure(
    title: str, search: Callable[..., _Measure], timeout: float
) -> _Measure | UndecidedError:
    """What is out of reach goes into the report, and leaves the verdict and the status alone."""
    try:
        with progress(title) as show:
            return search(time_limit=timeout, progress=show)
    except UndecidedError as error:
        return UndecidedError(str(error))  # its traceback would keep the search's memory
    except MemoryError:
        return UndecidedError("the search needs more memory than is available")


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
