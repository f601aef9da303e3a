"""What a claims file is written with. The paper's own claims use the same names."""

from .checks import Depth, Same
from .claims import Claim, Note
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
]
