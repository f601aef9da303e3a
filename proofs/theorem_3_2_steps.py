"""Two steps in the proof of Theorem 3.2, each read in its context."""

from spherepack.audit import Claim, Depth, Implication, SymbolicCode, all_of

from .lemmas.theorem_3_2 import PRINTED_CASES
from .theorem_3_2 import has_one_of

SHORT = Depth(4, 5, 6)

# The profiles (w_A, w_B, w_C) that the proof rules out by each condition.
BY_CONDITION_1 = [(1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 0)]
BY_CONDITION_1 += [(2, 0, 0), (0, 2, 0), (1, 0, 1), (0, 1, 1), (0, 0, 2)]
BY_CONDITION_3 = [(2, 1, 0), (1, 2, 0), (1, 1, 1)]
BY_CONDITION_4 = [(2, 2, 0)]

cases_contradict = Claim(
    "thm-3.2-cases-contradict",
    where="Theorem 3.2, proof",
    says="A codeword in any of the 13 cases of the proof of sufficiency breaks the condition that "
    "the proof names, with 4′ for 4.",
)


@cases_contradict.decides
@cases_contradict.exhaustive(n=SHORT)
def each_case_breaks_its_condition(h: SymbolicCode) -> Implication:
    named = [
        (BY_CONDITION_1, h.condition_1()),
        (BY_CONDITION_3, h.condition_3()),
        (BY_CONDITION_4, h.condition_4_repaired()),
    ]
    broken = (has_one_of(h, profiles).implies(~condition) for profiles, condition in named)
    return Implication(given=True, then=all_of(broken))


word_of_condition_4 = Claim(
    "thm-3.2-cond-4-word",
    where="Theorem 3.2, proof",
    says="Where 4′ fails, some codeword has w_I₁ = w_I₂ = 2. This is under condition 1, which the "
    "proof has treated by then.",
)


@word_of_condition_4.decides
@word_of_condition_4.exhaustive(n=SHORT)
def breaking_4_gives_weights_2_and_2(h: SymbolicCode) -> Implication:
    given = h.condition_1() & ~h.condition_4_repaired()
    return Implication(given=given, then=has_one_of(h, PRINTED_CASES[2, 2]))
