"""Section 5: the conditions that it calls necessary and sufficient for a partition."""

from spherepack.audit import Claim, Implication, SymbolicCode

from .theorem_3_2 import conditions_1_3_4

conditions_characterise = Claim(
    "conclusion-conditions",
    where="Section 5, the Conclusion",
    says="The conditions found are necessary and sufficient for a partition, read as: a linear "
    "code with at least two codewords is perfect just when conditions 1, 2, 3 and 4′ hold.",
    severity="wording",
    repair="A partition takes conditions 1, 3, 4′ and 1 + n + n_A·n_B = 2^rank(H). The "
    "conditions of Theorem 3.2 are neither necessary nor sufficient for one. That follows from "
    "the error in condition 2 and from the gap, and is no further error.",
    repaired_by="perfect-iff",
    see_also=["thm-3.2-necessity-cond-2", "thm-4.1-proof-step"],
)


@conditions_characterise.z3
@conditions_characterise.exhaustive
def perfect_just_when_they_hold(h: SymbolicCode) -> Implication:
    conditions = conditions_1_3_4(h) & h.condition_2()
    return Implication(given=h.has_size_at_least(2), then=h.is_perfect().iff(conditions))
