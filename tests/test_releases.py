"""Every name, parameter, flag and JSON key of each release is still there."""

import inspect
import json

import interface
import pytest
from support import ROOT

RELEASES = {
    path.parent.name: json.loads(path.read_text("utf-8"))
    for path in sorted(ROOT.glob("tests/stored/*/interface.json"))
}
# These forms had gone by 32deaa6. No page of the manual ever showed them.
NOT_PROMISED = {
    ("spherepack.audit.Formula", x) for x in ("text, connective=...", "tree, written=...")
}

pytestmark = pytest.mark.xdist_group("releases")  # so that the commands run once


def serves(now, before):
    """Whether each call that fits the parameters `before` fits `now`, with the same meaning."""
    new, old = (inspect.signature(eval(f"lambda {text}: None")) for text in (now, before))
    given = old.parameters.values()
    by_place = [x.name for x in given if x.kind <= x.POSITIONAL_OR_KEYWORD]
    by_name = [x for x in given if x.kind in (x.POSITIONAL_OR_KEYWORD, x.KEYWORD_ONLY)]
    unnamed = [x.name for x in given if x.kind is x.POSITIONAL_ONLY]
    try:
        new.bind_partial(*by_place)
        new.bind(*unnamed, **{x.name: None for x in by_name})
        new.bind(*unnamed, **{x.name: None for x in by_name if x.default is x.empty})
    except TypeError:
        return False
    stars = {x.kind for x in given if x.kind in (x.VAR_POSITIONAL, x.VAR_KEYWORD)}
    keeps_stars = stars <= {x.kind for x in new.parameters.values()}
    return keeps_stars and list(new.parameters)[: len(by_place)] == by_place


@pytest.mark.parametrize(
    ("now", "verdict"),
    [
        ("a, b=..., *, c=...", True),
        ("a=..., b=..., d=..., *, e=..., c=...", True),
        ("a, b=..., **others", True),
        ("a, b=...", False),
        ("a, b, *, c=...", False),
        ("a, b=..., *, c=..., d", False),
        ("a, d=..., b=..., *, c=...", False),
        ("a, *, b=..., c=...", False),
        ("a, /, b=..., *, c=...", False),
        ("x, b=..., *, c=...", False),
    ],
)
def test_parameters_may_only_gain(now, verdict):
    assert serves(now, "a, b=..., *, c=...") == verdict


def test_each_release_with_a_stored_report_has_its_interface_stored():
    reports = ROOT.glob("tests/stored/*/report.json")
    assert set(RELEASES) == {path.parent.name for path in reports} - {"format-1"}


@pytest.mark.parametrize("release", RELEASES)
def test_no_name_or_parameter_has_gone(release):
    now, before = interface.public_names(), RELEASES[release]["names"]
    assert before.keys() - now.keys() == set()
    # A property, such as `Claim.z3`, has no parameters to compare.
    changed = {
        (name, old)
        for name, old in before.items()
        if None not in (old, now[name]) and not serves(now[name], old)
    }
    assert changed - NOT_PROMISED == set()


@pytest.mark.parametrize("release", RELEASES)
def test_no_command_or_flag_has_gone(release):
    assert set(RELEASES[release]["flags"]) - set(interface.flags()) == set()


@pytest.fixture(scope="module")
def json_keys():
    return interface.json_keys()


@pytest.mark.parametrize("release", RELEASES)
def test_no_json_key_has_gone(release, json_keys):
    for command, keys in RELEASES[release]["keys"].items():
        assert set(keys) - set(json_keys[command]) == set(), command
