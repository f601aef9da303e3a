"""Every public name has a docstring that defines it, and then gives an example."""

import inspect
import re
from functools import cached_property
from importlib.metadata import version

import pytest
from support import ROOT

import spherepack
from spherepack import atlas, audit, reference


def public_names(module):
    """The names in `__all__`, and the methods and properties of its classes, inherited ones too."""
    for name in module.__all__:
        value = getattr(module, name)
        yield name, value
        if inspect.isclass(value):
            for member, held in inspect.getmembers(value):
                described = inspect.isfunction(held) or inspect.ismethod(held)
                if member[0] != "_" and (described or isinstance(held, property | cached_property)):
                    yield f"{name}.{member}", held


def is_documented(value):
    definition, _, example = (value.__doc__ or "").partition(">>>")
    return bool(definition.strip() and example.strip())


def test_each_kind_of_member_is_looked_at():
    names = dict(public_names(spherepack)).keys()
    assert {"Cover.hamming", "Cover.n", "Shape.n", "Shape.cover", "WordCode.packing"} <= names


NAMES = {
    f"{module.__name__}.{name}": value
    for module in (spherepack, atlas, audit, reference)
    for name, value in public_names(module)
}


@pytest.mark.parametrize("name", NAMES)
def test_a_public_name_has_a_definition_and_then_an_example(name):
    assert is_documented(NAMES[name])


def test_the_version_is_the_same_everywhere():
    [cited] = re.findall(
        r"^version: (.+)$", (ROOT / "CITATION.cff").read_text("utf-8"), re.MULTILINE
    )
    assert spherepack.__version__ == cited == version("spherepack")
