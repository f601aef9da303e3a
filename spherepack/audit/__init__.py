"""What a claims file is written with, as the paper's own claims are, and `run` to audit it."""

from .checks import Depth, Same
from .claims import Claim, Note
from .from_python import run
from .language.counterexamples import CodeCase, ValuesCase
from .language.formulas import Formula, Implication, all_of, any_of
from .language.symbolic_code import SymbolicCode
from .provers.lemmas import Assumption, Sample, Sequent, lemma

__all__ = [
    "Assumption",
    "Claim",
    "CodeCase",
    "Depth",
    "Formula",
    "Implication",
    "Note",
    "Same",
    "Sample",
    "Sequent",
    "SymbolicCode",
    "ValuesCase",
    "all_of",
    "any_of",
    "lemma",
    "run",
]
