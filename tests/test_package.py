"""What a release promises: its names, its stored files, and that it runs once installed."""

import doctest
import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile

import click
import jsonschema
import pytest
from support import NO_COQ, ROOT, invoke

import spherepack
from spherepack import atlas, audit
from spherepack.audit.expectations import read_expected
from spherepack.cli import main

STORED = ROOT / "tests" / "stored"
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("folder", sorted(STORED.glob("format-*")), ids=lambda folder: folder.name)
def test_files_stored_by_a_release_still_open(folder):
    assert "3 of 3 counterexamples confirmed" in invoke("replay", folder / "report.json").stdout
    assert invoke("verify", folder / "code.json").exit_code == 0
    assert read_expected(folder / "expected.toml")["mine"].scope == {"z3": {"n": 8, "m": 6}}
    assert len(atlas.list_entries(length=63, results=folder / "search.json")) == 3


@pytest.mark.parametrize(("release", "count"), [("0654f88", 9), ("497d7d6", 10), ("49b89db", 11)])
def test_the_whole_report_of_a_release_replays_and_fits_the_schema(release, count):
    path = STORED / release / "report.json"
    assert f"{count} of {count} counterexamples confirmed" in invoke("replay", path).stdout
    schema = json.loads((ROOT / "spherepack" / "report" / "audit.schema.json").read_text())
    jsonschema.validate(json.loads(path.read_text()), schema)


@pytest.mark.parametrize("module", [spherepack, audit, atlas])
def test_every_public_name_is_documented(module):
    docs = "".join(path.read_text() for path in (ROOT / "docs").glob("*.md"))
    assert [name for name in module.__all__ if not re.search(rf"[`.@]{name}\b", docs)] == []


@pytest.mark.parametrize("page", ["README.md", "docs/library.md", "docs/atlas.md"])
def test_the_examples_in_the_docs_run(page):
    text = (ROOT / page).read_text().replace("```", "")
    result = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    )
    assert result.attempted
    assert not result.failed


def headings_of(page):
    """As GitHub makes their anchors."""
    titles = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_in_the_docs_leads_somewhere(page):
    prose = re.sub(r"```.*?```|`.*?`", "code", page.read_text(), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in headings_of(target), f"{path}#{anchor}"


@pytest.mark.parametrize("command", [[], *([name] for name in main.commands)], ids=str)
def test_the_help_explains_every_option_and_shows_an_example(command):
    text = invoke(*command, "--help").stdout
    assert "Example" in text
    assert not re.search(r"\w\.\.\.$|x<=|x>=|<x", text, re.MULTILINE)
    options = (main.commands[command[0]] if command else main).params
    assert [x.name for x in options if isinstance(x, click.Option) and not x.help] == []


def test_a_built_wheel_runs_outside_the_checkout_without_cvc5(tmp_path):
    source = tmp_path / "source"
    for name in ("spherepack", "proofs"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, source]
    subprocess.run(build, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site := tmp_path / "site")

    # A bare interpreter that sees the wheel and our dependencies, but not the editable install.
    venv.create(tmp_path / "bare")
    for entry in os.scandir(sysconfig.get_path("purelib")):
        if not re.search("spherepack|cvc5", entry.name):
            (site / entry.name).symlink_to(entry.path)
    command = [tmp_path / "bare" / "bin" / "python", "-m", "spherepack", "audit"]
    options = {"cwd": site, "capture_output": True, "text": True}
    claims = ["remark-3.1", "atlas-beyond-subspaces", "--reports", tmp_path]
    done = subprocess.run([*command, *claims], env=NO_COQ, **options)
    assert done.returncode == 0, done.stderr
    assert "z3 alone" in done.stdout
    # Every file is shipped, so Coq would build the same proofs here as in the checkout.
    for name, installed in (("spherepack", "spherepack"), ("proofs", "spherepack_proofs")):
        for path in (source / name).rglob("*.*"):
            shipped = site / installed / path.relative_to(source / name)
            assert shipped.read_bytes() == path.read_bytes()
    assert subprocess.run([*command, "--require-cvc5"], **options).returncode == 2


def test_make_recovers_from_a_python_without_venv(tmp_path):
    shutil.copy(ROOT / "Makefile", tmp_path)
    lacking = tmp_path / "lacking"
    lacking.write_text("#!/bin/sh\nmkdir -p .venv/bin; touch .venv/bin/python; exit 1\n")
    lacking.chmod(0o755)

    def make(python):
        command = ["make", ".venv/bin/pip", f"PYTHON={python}"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    failed = make(lacking)
    assert (failed.returncode, "python3-venv" in failed.stderr) == (2, True)
    subprocess.run(lacking, cwd=tmp_path)  # what an earlier release left behind
    assert make(sys.executable).returncode == 0
    assert subprocess.run([tmp_path / ".venv/bin/python", "-m", "pip", "-V"]).returncode == 0


def test_only_an_atomic_group_is_repeated_possessively():
    """Before Python 3.11.5, and so on Debian 12, `(?:…)*+` keeps part of a failed repetition."""
    paths = [path for path in (ROOT / "spherepack").rglob("*") if path.suffix in (".py", ".lark")]
    openings = []
    for line in (line for path in paths for line in path.read_text().splitlines()):
        pattern, starts = re.sub(r"\\.|\[\]?(?:\\.|[^]\\])*\]", "x", line), []
        for found in re.finditer(r"\(|\)((?:[*+?]|\{[\d,]+\})\+)?", pattern):
            if found[0] == "(":
                starts.append(found.start())
            else:
                start = starts.pop() if starts else None
                if found[1]:
                    openings.append(start is not None and pattern[start : start + 3])
    assert set(openings) == {"(?>"}
