"""Make z3 raise where it would quietly change a formula.

Some guards replace private names of z3. Each is looked up when it is needed, so that a version
which renames one loses that guard alone.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import reduce, wraps
from typing import Any, NamedTuple

import z3


class _Guard(NamedTuple):
    name: str  # inside the package z3
    catches: str
    check: Callable[..., Any]  # takes z3's own function, and then its arguments

    def find(self) -> tuple[object, str] | None:
        *path, name = self.name.split(".")
        owner = reduce(lambda holder, part: getattr(holder, part, None), path, z3)
        return (owner, name) if hasattr(owner, name) else None


@contextmanager
def strict_z3() -> Iterator[None]:
    with ExitStack() as undo:
        for guard in _GUARDS:
            if found := guard.find():
                original = getattr(*found)
                undo.callback(setattr, *found, original)
                setattr(*found, _guarded(original, guard.check))
        yield


def missing_guards() -> list[str]:
    return [
        f"This version of z3 has no {guard.name}, so {guard.catches} may go unnoticed."
        for guard in _GUARDS
        if not guard.find()
    ]


def _guarded(original: Callable[..., Any], check: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(original)
    def guarded(*arguments: Any, **options: Any) -> Any:
        return check(original, *arguments, **options)

    return guarded


def _integer(original: Callable[..., Any], val: object) -> object:
    if isinstance(val, float) and not val.is_integer():
        raise TypeError(f"z3 would cut {val} down to an integer; write z3.Q(1, 2) for 1/2")
    return original(val)


def _real(original: Callable[..., Any], val: object, ctx: object = None) -> object:
    if isinstance(val, float) and float(f"{val:.12g}") != val:
        raise TypeError(f"Python has rounded a number to {val}; write z3.Q(1, 3) for 1/3")
    return original(val, ctx)


def _context(original: Callable[..., Any], args: object, default_ctx: object = None) -> object:
    if z3.is_expr(default_ctx):
        raise TypeError(f"z3 would drop {default_ctx}, which is one argument too many")
    return original(args, default_ctx)


def _truth(original: Callable[..., Any], term: z3.AstRef) -> bool:
    """z3 makes `bool(a == b)` False, so `a == b and c` would lose c."""
    asking = sys._getframe()
    while asking.f_back and asking.f_globals.get("__name__") == __name__:  # guards may be nested
        asking = asking.f_back
    inside_z3 = asking.f_globals.get("__name__", "").partition(".")[0] == "z3"
    if inside_z3 or z3.is_true(term) or z3.is_false(term):
        return bool(original(term))
    # A dictionary compares a key with itself, and a model's value may be compared with a number.
    if z3.is_eq(term) and (term.arg(0).eq(term.arg(1)) or all(map(_is_value, term.children()))):
        return bool(z3.is_true(z3.simplify(term)))
    raise TypeError(
        f"Python asks whether {str(term)[:60]} is true, and would drop part of the formula. "
        "Write z3.And, z3.Or, z3.Not and z3.If for and, or, not and if, z3.And(a < b, b < c) for "
        "a < b < c, and a.eq(b) to compare two terms as written"
    )


def _is_value(term: z3.ExprRef) -> bool:
    values = z3.Z3_OP_ANUM, z3.Z3_OP_BNUM, z3.Z3_OP_TRUE, z3.Z3_OP_FALSE
    return bool(z3.is_app(term) and term.decl().kind() in values)


_GUARDS = [
    _Guard("AstRef.__bool__", "Python's `and`, `or` or `not` on a term", _truth),
    _Guard("z3._to_int_str", "a float that is cut down to an integer", _integer),
    _Guard("z3.RealVal", "a rounded float in a term", _real),
    _Guard("RealVal", "a rounded float in z3.RealVal", _real),
    _Guard("z3._ctx_from_ast_arg_list", "a surplus argument to Implies or Not", _context),
]
