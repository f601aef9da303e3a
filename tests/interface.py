"""Describe all that a user's program may rely on: names, parameters, flags and JSON keys.

For a new release: python tests/interface.py > tests/stored/RELEASE/interface.json
It describes whichever spherepack is installed, so it uses nothing that the first release lacked.
"""

import contextlib
import dataclasses
import inspect
import json
import os
import shlex
import tempfile
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from click.testing import CliRunner

import spherepack
from spherepack.audit import SymbolicCode
from spherepack.cli import main

MODULES = ["spherepack", "spherepack.atlas", "spherepack.audit", "spherepack.reference"]
OPERATORS = [
    f"__{name}__" for name in ("and", "or", "invert", "call", "contains", "iter", "len", "getitem")
]

FILES = {
    "hamming.txt": "0001111\n0110011\n1010101\n",
    "overlapping.txt": "1101\n0011\n",
    "uncovered.txt": "1001\n0101\n0011\n",
    "words.txt": "000\n111\n",
    "wrong.toml": '["thm-3.2-proof-or"]\nverdict = "proved"\n',
}
COMMANDS_WITH_JSON = [
    "atlas --max-m 5",
    "atlas --radius 2 --max-n 20",
    # A proof by lemmas, each kind of counterexample, and a problem at the gate.
    "audit prop-3.2-range thm-3.2-necessity-cond-2 min-distance-any-subset thm-3.2-proof-or "
    "--profile quick --jobs 1 --expected wrong.toml",
    "construct 13",
    "construct 13 --n-a 3 --n-b 6",
    "count --n-a 2 --n-b 1 --n-c 2",
    "verify hamming.txt",
    "verify hamming.txt --subset 1-4 --subset 2-7",
    "verify overlapping.txt",
    "verify uncovered.txt",
    "verify words.txt --kind codewords",
]
# The keys of these objects are data, such as the ids of assumptions.
TABLES = {"assumptions", "digests", "facts", "values"}


def public_names():
    """Each name, with its parameters if it can be called."""
    names = {}
    for module in map(import_module, filter(find_spec, MODULES)):
        for name in module.__all__:
            value, path = getattr(module, name), f"{module.__name__}.{name}"
            names[path] = _parameters(value)
            if inspect.isclass(value):
                for member in _members(value):
                    names[f"{path}.{member}"] = _parameters(getattr(value, member, None))
    for path, value in _samples().items():
        names |= {f"{path}.{member}": None for member in dir(value) if member[0] != "_"}
    return names


def _samples():
    """Objects with attributes that no public class lists."""
    code, shape = spherepack.construct(5), spherepack.Shape(1, 1, 1)
    return {
        "construct().distance_bounds()": code.distance_bounds(),
        "construct().packing()": code.packing(),
        "sphere_terms()": spherepack.sphere_terms(shape, 1),
        "SymbolicCode()": SymbolicCode(shape),
        "verify()": spherepack.verify(code),
    }


def _members(cls):
    own = [base for base in cls.__mro__ if base.__module__.startswith("spherepack")]
    members = {name for base in own for name in vars(base)}
    if dataclasses.is_dataclass(cls):
        members |= {field.name for field in dataclasses.fields(cls)}
    return sorted(name for name in members if name[0] != "_" or name in OPERATORS)


def _parameters(value):
    """As a lambda has them, with `...` for each default."""
    try:
        signature = inspect.signature(value)
    except (TypeError, ValueError):
        return None
    plain = [
        x.replace(annotation=x.empty, default=x.empty if x.default is x.empty else ...)
        for x in signature.parameters.values()
    ]
    return str(inspect.Signature(plain))[1:-1].replace("Ellipsis", "...")


def flags():
    """Each command, each of its options, and each value of an option that offers a choice."""
    found = []
    for name, command in {"spherepack": main, **main.commands}.items():
        found.append(name)
        for option in command.params:
            for flag in (x for x in (*option.opts, *option.secondary_opts) if x.startswith("-")):
                choices = getattr(option.type, "choices", ())
                found += [f"{name} {flag}", *(f"{name} {flag} {choice}" for choice in choices)]
    return sorted(found)


def json_keys():
    """By command. One that this release refuses is left out."""
    found, runner = {}, CliRunner(env={"PATH": os.devnull})
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, text in FILES.items():
            Path(name).write_text(text, "utf-8")
        for command in COMMANDS_WITH_JSON:
            arguments = [*shlex.split(command), "--format", "json"]
            done = runner.invoke(main, arguments, catch_exceptions=False)
            if done.exit_code != 2:
                found[command] = sorted(keys_in(json.loads(done.stdout)))
    return found


def keys_in(value, path=""):
    """Such as `.claims[].id`."""
    keys = set()
    if isinstance(value, list):
        for item in value:
            keys |= keys_in(item, f"{path}[]")
    elif isinstance(value, dict):
        for key, item in value.items():
            keys.add(f"{path}.{key}")
            if key not in TABLES:
                keys |= keys_in(item, f"{path}.{key}")
    return keys


if __name__ == "__main__":
    print(json.dumps({"names": public_names(), "flags": flags(), "keys": json_keys()}, indent=1))
