"""The paper's claims and their checks: one module for each statement, in the paper's order."""

from spherepack import InputError
from spherepack.audit import Claim
from spherepack.audit.prose import CentralStatement

from . import (
    atlas,
    atlas_table,
    conclusion,
    examples_3,
    examples_4,
    few_words,
    larger_radii,
    library,
    multiple_of_4,
    perfect_codes,
    proposition_3_1,
    proposition_3_2,
    section_2,
    section_2_steps,
    section_3_steps,
    theorem_3_1,
    theorem_3_2,
    theorem_3_2_corrected,
    theorem_3_2_steps,
    theorem_4_1,
    theorem_4_1_context,
    theorem_4_1_readings,
    theorem_4_1_steps,
)
from .erratum import ERRATUM as ERRATUM

TITLE = "Audit of “Perfect sphere packing in the Boolean space”"
PAPER = "“Perfect sphere packing in the Boolean space” by T. M. Soghomonyan and Zh. G. Margaryan"

MODULES = (
    section_2,
    section_2_steps,
    proposition_3_1,
    section_3_steps,
    proposition_3_2,
    examples_3,
    theorem_3_1,
    theorem_3_2,
    theorem_3_2_steps,
    theorem_3_2_corrected,
    perfect_codes,
    theorem_4_1,
    theorem_4_1_steps,
    theorem_4_1_readings,
    theorem_4_1_context,
    examples_4,
    conclusion,
    few_words,
    atlas,
    multiple_of_4,
    atlas_table,
    larger_radii,
    library,
)

# The places at which the paper needs a change, in its order.
PLACES = (
    "Title and throughout",
    "Abstract",
    "Section 2",
    "Section 2, after Definition 2.4",
    "Definition 3.1",
    "Proposition 3.1",
    "Proposition 3.2, proof",
    "Example 3.2",
    "Section 3, before Theorem 3.1",
    "Theorem 3.2",
    "Theorem 3.2, proof",
    "Theorem 4.1",
    "Theorem 4.1, Step 1",
    "Theorem 4.1, proof",
    "Example 4.1",
    "After Example 4.1",
    "Example 4.2",
    "Section 5, the Conclusion",
)

# What the audit was asked to check. Every report answers these first.
CENTRAL_STATEMENTS = (
    CentralStatement("The sphere formula (Proposition 3.2)", {"prop-3.2": "Proposition 3.2"}),
    CentralStatement("The count |S₁| = n + n_A·n_B", {"sphere-1": "The sphere of radius 1"}),
    CentralStatement(
        "Theorem 3.2",
        {
            "thm-3.2-sufficiency": "Theorem 3.2: the conditions suffice",
            **{
                f"thm-3.2-necessity-cond-{number}": f"Theorem 3.2: condition {number} is necessary"
                for number in (1, 2, 3, 4)
            },
        },
        beside={"thm-3.2-repaired": "Theorem 3.2, repaired"},
    ),
    CentralStatement(
        "The construction (Theorem 4.1)",
        {"thm-4.1": "Theorem 4.1"},
        beside={"thm-4.1-coset-counts": "Theorem 4.1: the counts in its proof"},
    ),
)

# Why a claim has no Coq statement. Under --require-kernel, any other claim without one warns.
_ABOUT_SOFTWARE = "the subject is this program's Python code"
_BY_COMPUTING = "the proof is a long computation, which Python does"
WITHOUT_COQ = {
    atlas_table.table.id: _BY_COMPUTING,
    larger_radii.larger_radii.id: _BY_COMPUTING,
    library.decoding.id: _ABOUT_SOFTWARE,
    library.fast_paths.id: _ABOUT_SOFTWARE,
}


def claim(claim_id: str) -> Claim:
    """One of the paper's claims, for a claims file to cite in `rests_on`."""
    for module in MODULES:
        for value in vars(module).values():
            if isinstance(value, Claim) and value.id == claim_id:
                return value
    raise InputError(f"the paper has no claim {claim_id!r}; `audit --verbose` lists them")
