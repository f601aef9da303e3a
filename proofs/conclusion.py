"""Section 5: the conditions that it calls necessary and sufficient. And notes on the paper."""

from spherepack.audit import Claim, Implication, Note, SymbolicCode

from .theorem_3_2 import conditions_1_3_4

conditions_characterise = Claim(
    "conclusion-conditions",
    where="Section 5, the Conclusion",
    says="The conditions found are necessary and sufficient for a partition, read as: a linear "
    "code with at least two codewords is perfect just when conditions 1, 2, 3 and 4′ hold.",
    severity="wording",
    repair="A partition takes conditions 1, 3, 4′ and 1 + n + n_A·n_B = 2^rank(H). It would help "
    "to state this exact criterion, since condition 2 is not necessary for a partition, and "
    "the conditions on columns are not sufficient without the count. That follows from the "
    "corrections to Theorems 3.2 and 4.1, and is no further error.",
    repaired_by="perfect-iff",
    see_also=["thm-3.2-necessity-cond-2", "thm-4.1-proof-step"],
)


@conditions_characterise.z3
@conditions_characterise.exhaustive
def perfect_just_when_they_hold(h: SymbolicCode) -> Implication:
    conditions = conditions_1_3_4(h) & h.condition_2()
    return Implication(given=h.has_size_at_least(2), then=h.is_perfect().iff(conditions))


Note(
    "Abstract",
    "Both metrics give the discrete topology, so “metric properties” would be more exact than "
    "“topological properties”.",
)
Note(
    "Title and throughout",
    "Some words need proofreading, among them “an any” in Section 2, “here will always” after "
    "Theorem 3.1, and “accordint”, “cannot represented” and “Initialy” in Example 4.1.",
)
Note(
    "Section 5, the Conclusion",
    "It speaks of any dimension, while Theorem 4.1 has n ≥ 3. A remark would cover the rest: for "
    "n = 1, and for n = 2 with I₁ = {1} and I₂ = {2}, one ball is the whole space.",
)
