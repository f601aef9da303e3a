"""Find the field that a script gives its matrix, in a call or by a name that is bound above."""

import re
from collections.abc import Iterable

from .. import field
from ..source import Source
from .joining import statements_in
from .lines import Line
from .names import WORD

_ORDER = r"(?:order *= *)?(?P<order>\w[\w^* ]*(?:, *\d+)?)"  # 16, 2^4, or Magma's 2, 4
_CALL = re.compile(rf"\b{field.CONSTRUCTOR}\( *{_ORDER} *(?:,[^\[(]*)?\)|\bZZ/(\d+)")
_SPACE = re.compile(r"[KR]?MatrixSpace\( *(?P<field>.+?)(?P<sizes>(?:, *\w+){1,2})(?:,.*=.*)? *\)")
_BINDING = re.compile(r"(?P<name>\w+)(?:\.?<\w+>)? *(?::?=|<-) *(?P<value>.{1,200})")  # K.<a> = …
_SETTING = re.compile(  # F = GF(3), or $BASE=16
    r"(?m)(?:^|;) *[\w.<>]+ *:?= *(?P<order>GF\([\d^]+\))|\$BASE *= *(?P<base>\d+)"
)
_BINARY = "GF(2)"


class Fields:
    """The names that a script has bound to a number, a field or a matrix space."""

    def __init__(self, above: Iterable[Line], source: Source) -> None:
        self._source = source
        self._numbers: dict[str, str] = {}
        self._orders: dict[str, str] = {}  # of each field, and of the field of each space
        self._spelled: dict[str, str] = {}  # as the grammar reads it
        self.is_named = False  # whether a call has given the matrix a field
        for line in above:
            for statement in statements_in(line.text):
                self.bind(statement)

    def take_call(self, call: Line) -> None:
        """The first call that builds the matrix over a field must not build it over another."""
        if self.is_named:
            return
        for written, order in self._orders_in(call.text).items():
            self.is_named = True
            number = call.number + call.text.count("\n", 0, call.text.find(written))
            answer = field.decide(order)
            if answer == "another":
                raise field.refusal(f"the field of order {order}", number, call.text)
            if answer == "not understood":
                self._source.doubted.add(number)

    def spelled_out(self, text: str) -> str:
        """The text with each field that may be binary written as the grammar reads it."""
        for written, order in self._orders_in(text).items():
            if field.decide(order) == "another":
                continue
            if written in self._spelled:
                use = rf"{_use_of(written)}(?:\.matrix\b)?(?!\.)"
                text = re.sub(use, self._spelled[written], text)
            elif written not in self._orders and written != _BINARY:
                text = text.replace(written, _BINARY)
        return text

    def bind(self, statement: str) -> None:
        if not (binding := _BINDING.fullmatch(statement)):
            return
        name, value = binding.groups()
        space = _SPACE.fullmatch(value)
        order = self._order_of(space["field"] if space else value)
        sizes = self._with_numbers(space["sizes"]) if space else ""
        for bindings in (self._numbers, self._orders, self._spelled):
            bindings.pop(name, None)
        if value.isdigit():
            self._numbers[name] = value
        elif order:
            self._orders[name] = order
            if not WORD.search(sizes):
                self._spelled[name] = f"MatrixSpace({_BINARY}{sizes})" if space else _BINARY

    def _order_of(self, written: str) -> str:
        if call := _CALL.fullmatch(written):
            return self._with_numbers(call["order"] or call[2])
        return self._orders.get(written, "")

    def _orders_in(self, text: str) -> dict[str, str]:
        """Each name or call of a field in the text, with its order."""
        # The entries may fill megabytes, and a field stands before them or after them.
        text = text if len(text) < 1000 else f"{text[:500]} {text[-500:]}"
        names = [name for name in self._orders if name in text and re.search(_use_of(name), text)]
        calls = [call[0] for call in _CALL.finditer(text)]
        return {written: self._order_of(written) for written in names + calls}

    def _with_numbers(self, text: str) -> str:
        return WORD.sub(lambda name: self._numbers.get(name[0], name[0]), text)


def take_settings(above: list[Line]) -> None:
    """A matrix that names no field is over the one that the lines above it set."""
    settings = [(line, found) for line in above for found in _SETTING.finditer(line.text)]
    answers = {field.decide(found["order"] or found["base"]) for _, found in settings}
    if answers == {"another"}:
        line, found = settings[-1]
        raise field.refusal(found["order"] or f"base {found['base']}", line.number, line.text)


def _use_of(name: str) -> str:
    """The name as a value: not as a keyword, an attribute, or the constructor in GF(2)."""
    return rf"(?<![\w.]){name}\b(?! *=|\( *\d)"
