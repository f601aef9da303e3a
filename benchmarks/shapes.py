"""The search of one shape: sorted columns against unsorted ones, and its memory by length."""

import multiprocessing
import resource

import numpy
from timing import heading, median_seconds, row

from spherepack import Shape
from spherepack.audit import Implication, SymbolicCode
from spherepack.audit.language.formulas import tree_of
from spherepack.audit.provers.decision import decide
from spherepack.audit.provers.lemmas import Solving
from spherepack.audit.z3_models import matrices
from spherepack.audit.z3_models.sorted_matrices import SortedCodeModel

AT_13, AT_24 = Shape(3, 6, 4), Shape(3, 13, 8)


def rule_out(kind):
    """The one query of `cond-2-at-13`: no perfect code of that shape breaks condition 2."""
    h, model = SymbolicCode(AT_13), kind(AT_13, 5)
    matrices._solve.cache_clear()
    assert model.solve(model.term(tree_of(h.is_perfect() & ~h.condition_2()))) is None


def peak_megabytes(shape):
    def statement(h):
        sizes = (h.n_a == shape.n_a) & (h.n_b == shape.n_b) & (h.n_c == shape.n_c)
        return Implication(given=h.is_perfect() & sizes, then=h.condition_2())

    assert "model-of-the-matrix" in decide(statement, Solving(120, cvc5=False)).assumptions
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def in_a_new_process(shape):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(peak_megabytes, (shape,))


if __name__ == "__main__":
    heading(numpy)
    short, long = map(in_a_new_process, (AT_13, AT_24))
    measured = f"{long:.0f} MB, against {short:.0f} MB: {long / short:.2f} ×"
    row(
        "memory to decide shape (3, 13, 8), against (3, 6, 4)",
        measured,
        "at most 2 ×",
        long <= 2 * short,
    )

    ours, unsorted = median_seconds(
        lambda: rule_out(SortedCodeModel), lambda: rule_out(matrices.CodeModel), rounds=3
    )
    measured = f"{ours:.3f} s, unsorted {unsorted:.1f} s: {unsorted / ours:.0f} ×"
    row("the query of `cond-2-at-13`", measured, "at least 20 ×", unsorted >= 20 * ours)
