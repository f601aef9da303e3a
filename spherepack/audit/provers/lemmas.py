"""Proofs for all parameters: lemmas that solvers check, and the assumptions that join them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...errors import InputError
from ..guards.late_binding import watch
from ..results import Fallback, Outcome

if TYPE_CHECKING:
    import z3


@dataclass(frozen=True)
class Solving:
    """How the solvers are asked for a proof."""

    seconds: float
    cvc5: bool = True  # beside z3
    strict: bool = False  # cvc5's proofs must be complete
    export: bool = False  # the queries are wanted as text
    certify: bool = False  # a decision comes with its proof in Coq
    # Hears what is needed if time runs out: which solver is at work, or an outcome to fall back on.
    announce: Callable[[str | Fallback], None] | None = None

    @property
    def solvers(self) -> list[str]:
        return ["z3", "cvc5"] if self.cvc5 else ["z3"]

    def say(self, doing: str) -> None:
        if self.announce:
            self.announce(doing)

    def keep(self, outcome: Outcome) -> None:
        """This stands if the work that follows runs out of time."""
        if self.announce:
            self.announce(Fallback(outcome))


@dataclass(frozen=True)
class Assumption:
    """A step that no machine checks. Every claim that rests on it names it.

    >>> Assumption("induction", "A base case and a step give all cases.").id
    'induction'
    """

    id: str
    says: str


@dataclass(frozen=True, eq=False)
class Sample:
    """Where to look for a model of quantified premises.

    `domains` lists the elements of each uninterpreted sort. `facts` narrow the search.
    Elements of any other sort are ignored, since those cannot stand for the whole sort.

    >>> import z3
    >>> i, j = z3.Consts("i j", z3.DeclareSort("Index"))
    >>> Sample([[i, j]], facts=[i != j]).domains
    [[i, j]]
    """

    domains: Sequence[Sequence["z3.ExprRef"]] = ()
    facts: Sequence["z3.BoolRef"] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "domains", list(map(list, self.domains)))
        object.__setattr__(self, "facts", list(self.facts))


@dataclass(frozen=True, kw_only=True, eq=False)
class Sequent:
    """The z3 formulas `given` have a model, and entail `then`. `case` names it in messages.

    They may use booleans, integers, reals, bit-vectors, arrays, uninterpreted sorts and functions,
    quantifiers, `AtMost` and its kin, powers from 1 to 64, and any name. Lambdas, other powers, set
    operations, overflow tests, strings, datatypes and floating point are refused, since cvc5 would
    not get the same formula.

    These are errors. The first two are so in every check, and while a claims file loads:

    - `and`, `or`, `not`, `if`, `in` a list, or a chained comparison on a z3 term. Python would drop
      a part of the formula, so write `z3.And` and so on.
    - A float that z3 would cut down or that Python has rounded; write `z3.Q(1, 3)` for 1/3. So is a
      surplus argument to `Implies` or `Not`.
    - A conclusion that is literally true, or is among the premises.
    - Premises with no model. For quantifiers over an uninterpreted sort, give a `Sample`.
    - A false conclusion. The message has the values that break it.

    If a solver stalls, the verdict is `unknown`. cvc5 often does on non-linear arithmetic, so take
    smaller steps. If its proof has steps that it does not check, the report says so.

    These slips are not caught:

    - On integers `/` rounds. On bit-vectors `<` and `>>` are signed, sums and products overflow,
      and `BitVecVal(16, 4)` is 0.
    - Two variables with one name and sort are one variable, whatever Python calls them.
    - A quantifier binds every variable of its name, also one that a helper was given. Use
      `z3.FreshInt()`.
    - `x in {0, 1}` asks Python's set, which never holds a term.
    - A part of a conclusion may be an empty `z3.And`, or an implication whose hypothesis is never
      met. Put hypotheses in `given`, where they must have a model.

    >>> import z3
    >>> n = z3.Int("n")
    >>> Sequent(given=[n >= 3], then=2 * n > 5).given
    [n >= 3]
    """

    given: Sequence["z3.BoolRef"]
    then: "z3.BoolRef"
    case: str = ""
    sample: Sample | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.given, Iterable):
            raise InputError("`given` must be a list of formulas")
        if not isinstance(self.sample, Sample | None):
            raise InputError("`sample` must be a Sample, such as Sample([[a, b]])")
        # The author's list may grow after this, and a generator would see later variables.
        object.__setattr__(self, "given", list(self.given))


Sequents = Callable[[], Iterable[Sequent]]


@dataclass(frozen=True, eq=False)
class Lemma:
    id: str
    says: str
    sequents: Sequents
    uses: tuple["Lemma", ...]
    assumes: tuple[Assumption, ...]


def lemma(
    says: str, *, uses: Iterable[Lemma] = (), assumes: Iterable[Assumption] = ()
) -> Callable[[Sequents], Lemma]:
    """Make a lemma of a function that yields sequents. The lemma is named after the function.

    `uses` lists the lemmas that its premises come from, and `assumes` the steps taken on trust.

    >>> import z3
    >>> @lemma("Doubling keeps a positive number positive.")
    ... def double_is_positive():
    ...     n = z3.Int("n")
    ...     yield Sequent(given=[n > 0], then=2 * n > 0)
    >>> double_is_positive.id
    'double-is-positive'
    """
    used, assumed = tuple(uses), tuple(assumes)
    if not isinstance(says, str):
        raise InputError('a lemma needs its sentence: write @lemma("...")')
    if not all(isinstance(step, Lemma) for step in used):
        raise InputError("`uses` lists lemmas; cite a claim with `rests_on`")
    if not all(isinstance(step, Assumption) for step in assumed):
        raise InputError("`assumes` lists assumptions")

    def make(sequents: Sequents) -> Lemma:
        watch(sequents)
        name = sequents.__name__.replace("_", "-")
        return Lemma(name, says, sequents, used, assumed)

    return make
