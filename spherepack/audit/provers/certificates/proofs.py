"""The Coq proof of a decision, by the two theorems of proofs/kernel/Decision.v. None is trusted."""

from collections.abc import Iterable

from ....codes.linear_code import LinearCode
from ...language.profiles import in_profiles, witnesses
from ...language.sizes import Comparison, Term, linear_form
from ...language.statements import Stated
from ...language.trees import Atom, Join, Not, Tree, leaves, spelled_out
from ...results import Certificate
from .cases import Cases, Lemma, Split, split_into_cases
from .witnesses import Bound, InWitnesses
from .wording import proposition

MAX_WITNESSES = 3

_RELATIONS = {
    "==": "equal",
    "!=": "unequal",
    "<": "less",
    "<=": "at_most",
    ">": "greater",
    ">=": "at_least",
}
_OPERATIONS = {"+": "plus", "-": "minus", "*": "times"}


def why_out_of_reach(claimed: Stated) -> str:
    """Why a proof of this statement is not put to Coq, if it is not. A refutation always is."""
    sizes = (leaf for leaf in leaves(claimed.failure) if isinstance(leaf, Comparison))
    if not all(linear_form(comparison.difference) for comparison in sizes):
        return "it multiplies sizes"
    if (needed := witnesses(in_profiles(claimed.failure))) > MAX_WITNESSES:
        return f"it needs {needed} witnesses, and the limit for Coq is {MAX_WITNESSES}"
    return ""


def proof(given: Tree, then: Tree) -> Certificate:
    """Both sides are as the user wrote them."""
    failure = spelled_out(Join("and", (given, Not(then))))
    problem = InWitnesses(in_profiles(failure))
    written = _WrittenCases(problem.count)
    cases = written.term(split_into_cases(problem.formula, problem.count))
    commands = [
        _definition_of_sentence(given, then),
        *written.commands,
        f"Definition all_cases : cases (impossible {problem.count}) :=\n{cases}.",
        "Theorem confirmed : of_every_code sentence.",
        f"Proof. apply (proof_by_cases _ {_boolean(problem.lightest_first)} _ all_cases). "
        "vm_compute. reflexivity. Qed.",
    ]
    return Certificate(proposition(given, then), "\n".join(commands))


def refutation(given: Tree, then: Tree, code: LinearCode) -> Certificate:
    """The code's indices run through A, then C, then B."""
    shape = code.cover.shape
    subsets = f"(fun i => i <? {shape.n_a + shape.n_c}) (fun i => {shape.n_a} <=? i)"
    generators = _listed(f"Printed.bits {_listed(row)}" for row in code.generator_matrix())
    commands = [
        _definition_of_sentence(given, then),
        "Theorem confirmed : ~ of_every_code sentence.",
        f"Proof. apply (refutation_by_code _ {shape.n} {subsets} {generators}); "
        "vm_compute; reflexivity. Qed.",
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
            ones = "all_indices" if bound.ones_of is None else f"ones_of {_listed(bound.ones_of)}"
            value = f"({ones}, {bound.form}%Z, ({bound.least})%Z)"
            self.commands.append(f"Definition {name} : quantity * Z := {value}.")
        return self._names[bound]

    def _lemma(self, lemma: Lemma) -> str:
        if lemma not in self._names:
            in_order = sorted(lemma, key=str)  # so that every run writes the same
            answers = _listed(f"({self._bound(x.bound)}, {_boolean(x.is_met)})" for x in in_order)
            self._names[lemma] = name = f"lemma_{len(self._names)}"
            self.commands.append(
                f"Lemma {name} : impossible {self._count} {answers}. Proof. by_arithmetic. Qed."
            )
        return self._names[lemma]


def _definition_of_sentence(given: Tree, then: Tree) -> str:
    return f"Definition sentence := Say.implies {_sentence(given)}\n  {_sentence(then)}."


def _sentence(tree: Tree) -> str:
    match tree:
        case bool():
            return f"Say.{_boolean(tree)}"
        case Not(part):
            return f"(Say.not {_sentence(part)})"
        case Join(connective, (*parts, last)):
            opened = "".join(f"(Say.{connective} {_sentence(part)} " for part in parts)
            return f"{opened}{_sentence(last)}{')' * len(parts)}"
        case Comparison(sign, left, right):
            return f"(Say.compare Say.{_RELATIONS[sign]} {_term(left)} {_term(right)})"
    assert isinstance(tree, Atom)
    return f"({' '.join([f'Say.{tree.name}', *map(str, tree.numbers)])})"


def _term(term: Term) -> str:
    if isinstance(term, int):
        return f"(Say.number {term})"
    if isinstance(term, str):
        return f"Say.{term}"
    return f"(Say.{_OPERATIONS[term.sign]} {_term(term.left)} {_term(term.right)})"


def _boolean(value: bool) -> str:
    return "true" if value else "false"


def _listed(items: Iterable[object]) -> str:
    return f"[{'; '.join(map(str, items))}]"
