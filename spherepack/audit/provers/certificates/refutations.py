"""The Coq proof that a code refutes a statement, by proofs/kernel/Decision.v. None is trusted."""

from ....codes.construction import subspaces_suffice
from ....codes.linear_code import LinearCode
from ...language.code_sizes import is_a_size, speaks_of_size
from ...language.counterexamples import satisfies
from ...language.perfectness import PERFECT, denies_perfectness, has_other_radii
from ...language.sizes import Comparison
from ...language.statements import Stated
from ...language.trees import Join, Not, Tree, leaves, spelled_out
from ...results import Certificate
from ..questions import MAX_WITNESSES
from ..shapes.settling import MAX_SHORT_LENGTH
from .sentences import definition_of_sentence, listed
from .wording import proposition

_MAX_SUMS = 2**13  # coqchk computes slowly


def why_out_of_reach(claimed: Stated, code: LinearCode) -> str:
    """Why this refutation is not put to Coq, if it is not."""
    if has_other_radii(claimed.failure):
        return "it speaks of perfect codes of another radius than 1"
    if not _is_by_a_perfect_code(claimed.failure, code):
        if denies_perfectness(claimed.failure):
            return "its code must fail to be perfect"
        is_small = code.dimension <= MAX_WITNESSES
        return "" if is_small else f"its code has more than {2**MAX_WITNESSES} words"
    if code.length <= MAX_SHORT_LENGTH:
        return ""
    if not all(
        isinstance(leaf, Comparison) or leaf == PERFECT or is_a_size(leaf)
        for leaf in leaves(claimed.failure)
    ):
        return f"it speaks of more than sizes, and its perfect code has n > {MAX_SHORT_LENGTH}"
    shape = code.cover.shape
    sums = (shape.n_a + 1) * (shape.n_b + 1)
    if sums > _MAX_SUMS and not subspaces_suffice(shape.n_a, shape.n_b, len(code.matrix)):
        return f"its code has {sums} sums of columns, and the limit for Coq is {_MAX_SUMS}"
    return ""


def refutation(given: Tree, then: Tree, code: LinearCode) -> Certificate:
    """The code's indices run through A, then C, then B."""
    failure, first_step = spelled_out(Join("and", (given, Not(then)))), ""
    if not _is_by_a_perfect_code(failure, code):
        theorem = _by_generators(code)
    elif code.length <= MAX_SHORT_LENGTH:
        h_a, h_b, h_c = _columns_by_region(code)
        theorem = f"refutation_by_columns _ {len(code.matrix)} {h_a} {h_c} {h_b}"
    else:
        theorem = _by_shape(code)
        if speaks_of_size(failure):
            first_step = f"apply (refutation_by_sizes [{code.cover.shape.n_a}]%Z). "
    commands = [
        definition_of_sentence(given, then),
        "Theorem confirmed : ~ of_every_code sentence.",
        f"Proof. {first_step}apply ({theorem}); by_computing. Qed.",
    ]
    return Certificate(proposition(given, then), "\n".join(commands))


def _is_by_a_perfect_code(failure: Tree, code: LinearCode) -> bool:
    return PERFECT in leaves(failure) and satisfies(code, PERFECT)


def _by_generators(code: LinearCode) -> str:
    shape = code.cover.shape
    subsets = f"(fun i => i <? {shape.n_a + shape.n_c}) (fun i => {shape.n_a} <=? i)"
    generators = listed(f"Printed.bits {listed(row)}" for row in code.generator_matrix())
    return f"refutation_by_code _ {shape.n} {subsets} {generators}"


def _by_shape(code: LinearCode) -> str:
    shape, m = code.cover.shape, len(code.matrix)
    sizes = f"{shape.n_a} {shape.n_b} {m}"
    if subspaces_suffice(shape.n_a, shape.n_b, m):
        return f"refutation_by_shape _ {sizes} (code_of_subspaces {sizes} ltac:(by_computing))"
    h_a, h_b, _ = _columns_by_region(code)
    return f"refutation_by_shape _ {sizes} (code_of_sets {m} {h_a} {h_b} ltac:(by_computing))"


def _columns_by_region(code: LinearCode) -> list[str]:
    """H_A, H_B and H_C."""
    return [f"{listed(code.columns[i] for i in region)}%N" for region in code.cover.split]
