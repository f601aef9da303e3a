"""Symbolic whole numbers, such as n_A in a statement about every length."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NoReturn, SupportsIndex

from ...errors import InputError
from .formulas import Formula
from .trees import Leaf

_WAY_OUT = (
    "Use @claim.z3, which tries one shape at a time. For a long shape, name it with covers=[…]."
)


@dataclass(frozen=True)
class Operation:
    sign: str  # + - or *
    left: "Term"
    right: "Term"

    def __str__(self) -> str:
        left_is_clear = self.sign != "*" or _is_a_product(self.left)
        right_is_clear = self.sign == "+" or (self.sign == "-" and _is_a_product(self.right))
        left, right = _operand(self.left, left_is_clear), _operand(self.right, right_is_clear)
        return f"{left} {self.sign} {right}"


Term = int | str | Operation  # a natural number, a name, or two terms


@dataclass(frozen=True)
class Comparison(Leaf):
    sign: str
    left: Term
    right: Term

    def __str__(self) -> str:
        return f"({self.left} {self.sign} {self.right})"

    @property
    def difference(self) -> Term:
        return Operation("-", self.left, self.right)


_SIGNS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}

Form = tuple[int, int, int]  # the coefficients of the numbers in A, B and C

_FORMS = {"n": (1, 1, 1), "n_a": (1, 0, 0), "n_b": (0, 1, 0), "n_c": (0, 0, 1)}
_FORMS |= {"w_a": (1, 0, 0), "w_b": (0, 1, 0), "w_c": (0, 0, 1)}


def linear_form(term: Term) -> tuple[Form, int] | None:
    """A term in sizes or in weights, as a form and a constant. None if it is not linear."""
    if isinstance(term, int):
        return (0, 0, 0), term
    if isinstance(term, str):
        return _FORMS[term], 0
    left, right = linear_form(term.left), linear_form(term.right)
    if not (left and right):
        return None
    ((a, b, c), constant), ((p, q, r), other) = left, right
    if term.sign == "+":
        return (a + p, b + q, c + r), constant + other
    if term.sign == "-":
        return (a - p, b - q, c - r), constant - other
    if a == b == c == 0:
        return (constant * p, constant * q, constant * r), constant * other
    if p == q == r == 0:
        return (a * other, b * other, c * other), constant * other
    return None


def value_of(term: Term | Comparison, sizes: Mapping[str, int]) -> int | None:
    """None if it has a name that `sizes` lacks. A comparison gives True or False."""
    if isinstance(term, int):
        return term
    if isinstance(term, str):
        return sizes.get(term)
    left, right = value_of(term.left, sizes), value_of(term.right, sizes)
    return None if left is None or right is None else _SIGNS[term.sign](left, right)


def as_smtlib(term: Term | Comparison, names: Mapping[str, str]) -> str:
    """A name that `names` does not rename stands for itself."""
    if isinstance(term, int | str):
        return names.get(str(term), str(term))
    sign = {"==": "=", "!=": "distinct"}.get(term.sign, term.sign)
    return f"({sign} {as_smtlib(term.left, names)} {as_smtlib(term.right, names)})"


def is_linear(term: Term | Comparison) -> bool:
    if isinstance(term, int | str):
        return True
    if term.sign == "*" and not (isinstance(term.left, int) or isinstance(term.right, int)):
        return False
    return is_linear(term.left) and is_linear(term.right)


def _arithmetic(sign: str, *, swapped: bool = False) -> Callable[["Size", object], "Size"]:
    def apply(size: "Size", other: object) -> "Size":
        left, right = (other, size) if swapped else (size, other)
        return Size(Operation(sign, _term(left), _term(right)))

    return apply


def _comparison(sign: str) -> Callable[["Size", object], Formula]:
    return lambda size, other: Formula(Comparison(sign, _term(size), _term(other)))


def _refusal(use: str, way_out: str) -> Callable[..., NoReturn]:
    def refuse(size: "Size", *_: object) -> NoReturn:
        raise InputError(
            f"{size} is symbolic under @claim.decides, so it cannot be {use}. {way_out}"
        )

    return refuse


class Size:
    """Sums, differences and products of sizes are sizes. A comparison is a `Formula`."""

    __array_ufunc__ = None  # NumPy's integers then leave an operation to this class

    def __init__(self, term: Term) -> None:
        self.term = term

    def __str__(self) -> str:
        return str(self.term)

    def __neg__(self) -> "Size":
        return Size(Operation("-", 0, self.term))

    __add__, __radd__ = _arithmetic("+"), _arithmetic("+", swapped=True)
    __sub__, __rsub__ = _arithmetic("-"), _arithmetic("-", swapped=True)
    __mul__, __rmul__ = _arithmetic("*"), _arithmetic("*", swapped=True)

    __eq__, __ne__ = _comparison("=="), _comparison("!=")  # type: ignore[assignment]
    __lt__, __le__ = _comparison("<"), _comparison("<=")
    __gt__, __ge__ = _comparison(">"), _comparison(">=")

    __bool__ = _refusal("true or false", "Compare it, and write (h.n_a > 0).implies(…) for an if.")
    __hash__ = _refusal("looked up", "Write (h.n == 3) | (h.n == 4) for h.n in {3, 4}.")
    __index__ = _refusal("a count in a range, an index or an argument", _WAY_OUT)
    __mod__ = __rmod__ = __floordiv__ = __rfloordiv__ = _refusal("in a division", _WAY_OUT)
    __truediv__ = __rtruediv__ = _refusal("in a division", "Multiply both sides instead.")
    __pow__ = __rpow__ = __rlshift__ = _refusal("in a power", f"Write n * n for n². {_WAY_OUT}")
    __abs__ = __xor__ = __rxor__ = _refusal("in abs or ^", "Write the cases out with & and |.")
    __and__ = __rand__ = __or__ = __ror__ = __invert__ = _refusal(
        "joined by &, | or ~", "Put each comparison in brackets, as in (h.n_a > 0) & (h.n_b > 0)."
    )

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("_"):
            raise AttributeError(name)
        _refusal(f"asked for {name}", _WAY_OUT)(self)


def _term(value: object) -> Term:
    if isinstance(value, Size):
        return value.term
    if isinstance(value, bool) or not isinstance(value, SupportsIndex):
        raise InputError(
            f"a size goes with whole numbers and sizes, not with a {type(value).__name__}; "
            "is a comparison missing its brackets?"
        )
    number = operator.index(value)
    return number if number >= 0 else Operation("-", 0, -number)


def _is_a_product(term: Term) -> bool:
    return isinstance(term, Operation) and term.sign == "*"


def _operand(term: Term, is_clear: bool) -> str:
    return f"({term})" if isinstance(term, Operation) and not is_clear else str(term)
