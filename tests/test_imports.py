"""Imports run one way."""

import ast
import sys
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name

import pytest
from support import ROOT

# Each part may import those before it.
LAYERS = [
    *("reference", "errors", "system", "fast", "codes", "numbering", "notation", "formats"),
    *("atlas", "audit", "report", "cli", "__main__"),
]
PATHS = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "spherepack").rglob("*.py")
}


def imports_in(source, package):
    """The modules that are named, also in functions. `from .. import audit` names `audit`."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "__import__":
            yield ast.literal_eval(node.args[0])
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                yield f"{base}.{alias.name}" if f"{base}.{alias.name}" in PATHS else base


def imports_of(module):
    path = PATHS[module]
    return set(imports_in(path.read_text("utf-8"), ".".join(path.parent.relative_to(ROOT).parts)))


@pytest.mark.parametrize(
    "source",
    [
        "from .. import audit",
        "def f():\n    import spherepack.audit",
        "__import__('spherepack.audit')",
    ],
)
def test_each_form_of_import_is_seen(source):
    assert list(imports_in(source, "spherepack.codes")) == ["spherepack.audit"]


def test_imports_run_one_way():
    for module in PATHS.keys() - {"spherepack"}:
        layer, imported = module.split(".")[1], imports_of(module)
        assert "spherepack" not in imported, module
        own = {name.split(".")[1] for name in imported if name.startswith("spherepack.")}
        assert own <= set(LAYERS[: LAYERS.index(layer) + 1]), module

        others = {name.split(".")[0] for name in imported} - {"spherepack"}
        assert not others & {"proofs", "spherepack_proofs", "sympy", "komm"}, module
        if layer == "reference":
            assert others <= sys.stdlib_module_names, module
        # The atlas finds certificates with z3, and then checks them with no solver.
        if "z3" in others:
            assert layer == "audit" or module == "spherepack.atlas.certificates", module


# What layer 2 may take from outside: formulas and covers come in, and codes go out.
FOR_LAYER_2 = {
    *("errors", "system.limits", "audit.results", "audit.domains", "codes.cover"),
    *("audit.language.trees", "audit.language.properties", "audit.language.sizes"),
    *("audit.language.profiles", "audit.language.perfect_shapes"),
    *("codes.linear_code", "codes.word_code", "fast.bits", "fast.parity"),
}


def test_layer_2_takes_no_definition_from_layer_1():
    models = {module for module in PATHS if module.startswith("spherepack.audit.z3_models")}
    assert len(models) > 5
    for module in models:
        outside = (imports_of(module) & PATHS.keys()) - models
        assert {name.removeprefix("spherepack.") for name in outside} <= FOR_LAYER_2, module
    for name in FOR_LAYER_2:
        if name.startswith("audit.language."):
            assert not any("reference" in x for x in imports_of(f"spherepack.{name}")), name


def sort_parts(imports):
    """Order the modules and subpackages of each package, or raise `CycleError`."""
    sorter = TopologicalSorter()
    for module, imported in imports.items():
        for other in imported:
            own, theirs = module.split("."), other.split(".")
            shared = max(size for size in range(len(own) + 1) if own[:size] == theirs[:size])
            sorter.add(".".join(own[: shared + 1]), ".".join(theirs[: shared + 1]))
    sorter.prepare()


@pytest.mark.parametrize(
    "imports",
    [
        {"a.x": {"a.y"}, "a.y": {"a.x"}},
        {"a.b.x": {"a.c.x"}, "a.c.y": {"a.b.y"}},
        {"a.b.x": {"a.y"}, "a.y": {"a.b.z"}},
    ],
)
def test_a_cycle_of_modules_or_of_packages_is_seen(imports):
    with pytest.raises(CycleError):
        sort_parts(imports)


def test_no_import_leads_back_to_its_module_or_its_package():
    imports = {module: imports_of(module) & PATHS.keys() for module in PATHS}
    TopologicalSorter(imports).prepare()
    sort_parts(imports)
