"""A short script that confirms a counterexample from the definitions, without spherepack."""

import ast
import inspect
import textwrap

from ..audit.language import syndrome_facts
from ..audit.language.counterexamples import stored_code
from ..audit.language.facts import MAX_REPLAY_LENGTH, is_large, sizes_of
from ..audit.results import ClaimResult
from ..notation import printable
from . import standalone

# For these codes a script defines a function with the body of another one of `standalone`.
_FOR_A_LIST_OF_WORDS = {
    "codewords": standalone.codewords_of_a_list.__name__,
    "distances": standalone.distances_of_a_list.__name__,
}
_FOR_A_LONG_CODE = {
    "codewords": standalone.codewords_of_a_long_code.__name__,
    "is_perfect": standalone.is_perfect_of_a_long_code.__name__,
}
_FOR_A_LARGE_CODE = _FOR_A_LONG_CODE | {
    "number_of_words": standalone.number_of_words_of_a_large_code.__name__,
    "distances": standalone.distances_of_a_large_code.__name__,
    "has_min_weight": standalone.has_min_weight_of_a_large_code.__name__,
    "has_codeword": standalone.has_codeword_of_a_large_code.__name__,
}

_VERDICT = """
if not given:
    raise SystemExit("NOT CONFIRMED: the premises do not hold.")
if then:
    raise SystemExit("NOT CONFIRMED: the conclusion holds.")
print("Confirmed: the premises hold, and the conclusion fails.")"""

_LISTED = """if ["".join(map(str, x)) for x in codewords()] != CODEWORDS:
    raise SystemExit("NOT CONFIRMED: the codewords are not the listed ones.")"""


def replay_script(claim: ClaimResult) -> str:
    found = claim.counterexample
    assert found
    given, then = (ast.unparse(ast.parse(text)) for text in (found.given, found.then))
    data, checks = "", f"given, then = statement()\n{_VERDICT}"
    stand_ins: dict[str, str] = {}
    if found.kind == "values":
        values = found.data["values"]
    else:
        code = stored_code(found.kind, found.data)
        values = sizes_of(code.cover)
        name, key = ("MATRIX", "matrix") if found.kind == "code" else ("WORDS", "codewords")
        rows = "".join(f"    {row!r},\n" for row in found.data[key])
        data = f"{name} = [\n{rows}]\nSUBSETS = {found.data['subsets']}  # columns count from 1"
        if found.kind == "words":
            stand_ins = _FOR_A_LIST_OF_WORDS
        elif code.length > MAX_REPLAY_LENGTH:
            stand_ins = _FOR_A_LARGE_CODE if is_large(code) else _FOR_A_LONG_CODE
        if found.kind == "code" and found.data["codewords"]:
            data += f"\nCODEWORDS = {found.data['codewords']}"
            checks = f"{_LISTED}\n\n{checks}"

    # The values are local to this function, so their names can clash with nothing in the script.
    named = _names_in(ast.parse(f"{given}, {then}"))
    lines = [f"{name} = {value!r}" for name, value in values.items() if name in named]
    lines += ["return (", f"    {given},  # the premises", f"    {then},  # the conclusion", ")"]
    statement = "def statement():\n" + textwrap.indent("\n".join(lines), "    ")

    about = printable(f"{claim.id} ({claim.where or 'no source given'}): {claim.statement}")
    heading = [
        "# A counterexample, checked from the definitions with the standard library alone.",
        "#",  # Python reads an encoding from the first two lines, so no one's text goes there
        *textwrap.wrap(about, 88, initial_indent="# ", subsequent_indent="# "),
    ]
    wanted = (named - values.keys()) | _names_in(ast.parse(checks))
    imports, functions = _needed_by(wanted, stand_ins)
    top = "\n\n".join(filter(None, ["\n".join(heading), "\n".join(imports), data]))
    return "\n\n\n".join([top, *functions, statement, checks]) + "\n"


def _names_in(tree: ast.AST) -> set[str]:
    return {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}


def _needed_by(wanted: set[str], stand_ins: dict[str, str]) -> tuple[list[str], list[str]]:
    """The imports and functions that these names need, without annotations."""
    module = ast.parse(inspect.getsource(standalone) + inspect.getsource(syndrome_facts))
    functions = {node.name: node for node in module.body if isinstance(node, ast.FunctionDef)}
    for name, stand_in in stand_ins.items():
        functions[name] = functions.pop(stand_in)
        functions[name].name = name
    for function in functions.values():
        function.returns = None
        for argument in ast.walk(function.args):
            if isinstance(argument, ast.arg):
                argument.annotation = None

    names: set[str] = set()
    while new := wanted - names:
        names |= new
        wanted = set().union(*(_names_in(functions[name]) for name in new if name in functions))

    imports = {
        f"from {node.module} import {alias.name}"
        for node in module.body
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
        if alias.name in names - functions.keys()
    }
    return sorted(imports), [ast.unparse(node) for name, node in functions.items() if name in names]
