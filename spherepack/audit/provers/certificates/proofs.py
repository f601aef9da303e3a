"""The Coq proof of a decided statement, by proofs/kernel/Decision.v. None of it is trusted."""

from collections.abc import Sequence

from ...language.code_sizes import by_sizes
from ...language.profiles import in_profiles, witnesses
from ...language.sizes import Comparison, linear_form
from ...language.trees import Join, Not, Tree, leaves, spelled_out
from ...results import Certificate
from .cases import Cases, Lemma, Split, split_into_cases
from .sentences import boolean, definition_of_sentence, listed
from .witnesses import Bound, InWitnesses
from .wording import proposition

MAX_WITNESSES = 3


def why_out_of_reach(asked: Tree) -> str:
    """Why a proof that this formula has no solution is not put to Coq, if it is not."""
    sizes = (leaf for leaf in leaves(asked) if isinstance(leaf, Comparison))
    if not all(linear_form(comparison.difference) for comparison in sizes):
        return "it multiplies sizes"
    if (needed := witnesses(in_profiles(asked))) > MAX_WITNESSES:
        return f"it needs {needed} witnesses, and the limit for Coq is {MAX_WITNESSES}"
    return ""


def proof(given: Tree, then: Tree, sides: Sequence[int] | None, *, sizes_too: bool) -> Certificate:
    """`given` and `then` are as the user wrote them. The rest is as for `ruling_out`."""
    failure, counted = spelled_out(Join("and", (given, Not(then)))), f"{listed(sides or ())}%Z"
    first_step = ""
    if sizes_too:
        failure, first_step = by_sizes(failure, sides or ()), f"apply (proof_by_sizes {counted}). "
    problem = InWitnesses(in_profiles(failure, sides))
    written = _WrittenCases(problem.count)
    cases = written.term(split_into_cases(problem.formula, problem.count))
    commands = [
        definition_of_sentence(given, then),
        *written.commands,
        f"Definition all_cases : cases (impossible {problem.count}) :=\n{cases}.",
        "Theorem confirmed : of_every_code sentence.",
        f"Proof. {first_step}apply (proof_by_cases _ {boolean(problem.lightest_first)} {counted} "
        "_ all_cases). vm_compute. reflexivity. Qed.",
    ]
    return Certificate(proposition(given, then), "\n".join(commands))


class _WrittenCases:
    """Each bound and each lemma is written once, and then goes by its name."""

    def __init__(self, count: int) -> None:
        self.commands: list[str] = []
        self._count = count
        self._names: dict[Bound | Lemma, str] = {}

    def term(self, cases: Cases) -> str:
        if cases is None:
            return "formula_fails"
        if isinstance(cases, Split):
            branches = f"{self.term(cases.if_met)}\n{self.term(cases.if_not)}"
            return f"(split_on {self._bound(cases.bound)} {branches})"
        return f"(ruled_out {self._lemma(cases)})"

    def _bound(self, bound: Bound) -> str:
        if bound not in self._names:
            self._names[bound] = name = f"bound_{len(self._names)}"
            value = f"({_subject(bound)}, {bound.form}%Z, ({bound.least})%Z)"
            self.commands.append(f"Definition {name} : quantity * Z := {value}.")
        return self._names[bound]

    def _lemma(self, lemma: Lemma) -> str:
        if lemma not in self._names:
            in_order = sorted(lemma, key=str)  # so that every run writes the same
            answers = listed(f"({self._bound(x.bound)}, {boolean(x.is_met)})" for x in in_order)
            self._names[lemma] = name = f"lemma_{len(self._names)}"
            self.commands.append(
                f"Lemma {name} : impossible {self._count} {answers}. Proof. by_arithmetic. Qed."
            )
        return self._names[lemma]


def _subject(bound: Bound) -> str:
    if bound.divisor:
        return f"remainder {bound.divisor}"
    return "all_indices" if bound.ones_of is None else f"ones_of {listed(bound.ones_of)}"
