"""The commands `construct` and `count`."""

import sys
from pathlib import Path

import click

from ..codes import construction, counting
from ..codes.cover import Shape
from ..errors import InputError
from ..formats.writing import MOST_LATEX_COLUMNS, WRITERS
from ..numbering import format_numbers, subsets_to_paper
from ..system.files import check_writable, dump_document
from ..system.limits import whole_number
from .output import FILE, MAX_DIGITS, emit, formats, tell

_CONSTRUCT_EXAMPLES = """\b
Examples:
  spherepack construct 13 -o code.json      the matrix of Example 4.1
  spherepack construct 13 --n-a 3 --n-b 6   the matrix of Example 4.2
"""
_COUNT_EXAMPLE = """\b
Example, with the sizes of the paper's Example 3.2:
  spherepack count --n-a 2 --n-b 1 --n-c 2 --radius 2
"""


@click.command(short_help="Build a perfect code of a given length.", epilog=_CONSTRUCT_EXAMPLES)
@click.argument("n", type=int)
@click.option(
    "--n-a", type=int, help="The number of indices in the first subset only. Needs --n-b."
)
@click.option(
    "--n-b", type=int, help="The number of indices in the second subset only. Needs --n-a."
)
@click.option("--radius", type=int, default=1, help="The radius of the balls, at least 1.")
@click.option("--seed", type=int, help="Make the free choices at random, from this seed.")
@click.option("--results", type=FILE, help="Also use the sets that `atlas --search` saved here.")
@formats(*WRITERS)
def construct(
    n: int,
    n_a: int | None,
    n_b: int | None,
    radius: int,
    seed: int | None,
    results: Path | None,
    form: str,
    output: Path | None,
) -> None:
    """Build a perfect code of length N, and write its parity-check matrix.

    Without --n-a and --n-b, and at radius 1, this runs the algorithm of Theorem 4.1.
    """
    whole_number("--radius", radius, least=1)
    if form == "npy" and output is None and sys.stdout.isatty():
        raise InputError("npy is binary: name a file with -o, or redirect the output")
    if output:
        check_writable(output, inputs=[results])
    if radius > 1 and (seed is not None or results):
        raise InputError("--seed and --results go with radius 1 only")
    if n_a is None and n_b is None:
        if results:
            raise InputError("--results goes with --n-a and --n-b")
        if radius == 1:
            code = construction.construct(n, seed=seed)
        else:
            from ..atlas.radii import construct_of_length

            code = construct_of_length(n, radius)
    elif n_a is None or n_b is None:
        raise InputError("--n-a and --n-b go together")
    else:
        from ..atlas import construct_with

        code = construct_with(n, n_a, n_b, radius=radius, seed=seed, results=results)

    emit(WRITERS[form](code), form, output)
    if form == "latex" and code.length > MOST_LATEX_COLUMNS:
        tell(
            f"A page holds about {MOST_LATEX_COLUMNS} columns, so this matrix will not fit on one."
        )
    at_radius = f" --radius {radius}" if radius > 1 else ""
    if form != "json":
        subsets = map(format_numbers, subsets_to_paper(code.cover))
        # Shells differ in how they quote an empty word.
        options = " ".join(f"--subset {subset}" if subset else "--subset=" for subset in subsets)
        tell(f"This format cannot hold the subsets. Verify the matrix with: {options}{at_radius}")
    elif at_radius:
        tell(f"This format does not hold the radius. Verify the matrix with:{at_radius}")


@click.command(short_help="Count the words in a sphere and in a ball.", epilog=_COUNT_EXAMPLE)
@click.option(
    "--n-a", type=int, required=True, help="The number of indices in the first subset only."
)
@click.option(
    "--n-b", type=int, required=True, help="The number of indices in the second subset only."
)
@click.option("--n-c", type=int, required=True, help="The number of indices in both subsets.")
@click.option("--radius", type=int, default=1, help="The radius of the sphere and of the ball.")
@formats("text", "json")
def count(n_a: int, n_b: int, n_c: int, radius: int, form: str, output: Path | None) -> None:
    """Count the words in a sphere and in a ball, for two subsets, by Proposition 3.2."""
    shape = Shape(n_a, n_b, n_c)
    sphere, ball = counting.sphere_size(shape, radius), counting.ball_size(shape, radius)
    terms = counting.sphere_terms(shape, radius)
    sys.set_int_max_str_digits(MAX_DIGITS)
    if form == "json":
        sizes = {"n_a": n_a, "n_b": n_b, "n_c": n_c, "radius": radius}
        text = dump_document({**sizes, "sphere": sphere, "ball": ball, **terms._asdict()})
    else:
        text = (
            f"n = {shape.n}, radius {radius}\n"
            f"sphere  {sphere}  (S₁ + S₂ − S₁₂ = {terms.s1} + {terms.s2} − {terms.s12})\n"
            f"ball    {ball}\n"
        )
    emit(text, form, output)
