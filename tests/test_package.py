"""What a release promises: its names, its stored files, and that it runs once installed."""

import doctest
import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import zipfile
from importlib.metadata import distributions
from pathlib import Path

import click
import jsonschema
import pytest
from interface import keys_in
from support import NO_COQ, ROOT, WINDOWS, invoke, needs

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
    assert len(atlas.list_entries(7, length=63, results=folder / "search.json")) == 3


@pytest.mark.parametrize(
    ("release", "count"), [("0654f88", 9), ("497d7d6", 10), ("49b89db", 11), ("32deaa6", 11)]
)
def test_the_whole_report_of_a_release_replays_and_fits_the_schema(release, count):
    path = STORED / release / "report.json"
    assert f"{count} of {count} counterexamples confirmed" in invoke("replay", path).stdout
    schema = json.loads((ROOT / "spherepack" / "report" / "audit.schema.json").read_text("utf-8"))
    jsonschema.validate(json.loads(path.read_text("utf-8")), schema)


@pytest.mark.parametrize("path", sorted(STORED.glob("*/report.json")), ids=lambda x: x.parent.name)
def test_the_whole_report_still_has_each_key_of_a_stored_one(path, report):
    assert keys_in(json.loads(path.read_text("utf-8"))) - keys_in(report) <= {".versions.coq"}


@pytest.mark.parametrize("module", [spherepack, audit, atlas])
def test_every_public_name_is_documented(module):
    docs = "".join(path.read_text("utf-8") for path in (ROOT / "docs").glob("*.md"))
    assert [name for name in module.__all__ if not re.search(rf"[`.@]{name}\b", docs)] == []


@pytest.mark.parametrize("page", ["README.md", "docs/library.md", "docs/atlas.md"])
def test_the_examples_in_the_docs_run(page):
    text = (ROOT / page).read_text("utf-8").replace("```", "")
    result = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    )
    assert result.attempted
    assert not result.failed


def headings_of(page):
    """As GitHub makes their anchors."""
    titles = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_in_the_docs_leads_somewhere(page):
    prose = re.sub(r"```.*?```|`.*?`", "code", page.read_text("utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        is_a_line = re.fullmatch(r"L\d+", anchor)  # report/test_layers.py follows those
        assert not anchor or is_a_line or anchor in headings_of(target), f"{path}#{anchor}"


@pytest.mark.parametrize("command", [[], *([name] for name in main.commands)], ids=str)
def test_the_help_explains_every_option_and_shows_an_example(command):
    text = invoke(*command, "--help").stdout
    assert "Example" in text
    assert not re.search(r"\w\.\.\.$|x<=|x>=|<x", text, re.MULTILINE)
    options = (main.commands[command[0]] if command else main).params
    assert [x.name for x in options if isinstance(x, click.Option) and not x.help] == []


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    """A folder with a copy of the project, its source package, and the wheel built from that."""
    needs(any(distributions(name="build")), "The package build")
    folder = tmp_path_factory.mktemp("packages")
    made = [line.strip("/") for line in (ROOT / ".gitignore").read_text("utf-8").split()]
    shutil.copytree(ROOT, folder / "source", ignore=shutil.ignore_patterns(".git", *made))
    build = [sys.executable, "-m", "build", "--no-isolation", "-o", folder, folder / "source"]
    subprocess.run(build, check=True, capture_output=True)
    return folder


@pytest.mark.xdist_group("packages")
def test_the_source_package_has_all_that_make_needs(packages):
    with tarfile.open(next(packages.glob("*.tar.gz"))) as archive:
        shipped = {name.partition("/")[2] for name in archive.getnames()}
    folders = (".ci", "benchmarks", "docs", "proofs", "spherepack", "tests")
    source = packages / "source"
    paths = (path for name in folders for path in (source / name).rglob("*.*"))
    needed = {path.relative_to(source).as_posix() for path in paths}
    needed |= {
        ".ci/install",
        ".gitignore",
        "CITATION.cff",
        "Makefile",
        "constraints.txt",
        "make.py",
    }
    assert needed - shipped == set()


def borrow(path, folder):
    """On Windows a symbolic link takes special rights."""
    if not WINDOWS:
        (folder / path.name).symlink_to(path)
    elif path.is_dir():
        shutil.copytree(path, folder / path.name)
    else:
        shutil.copy(path, folder)


@pytest.mark.xdist_group("packages")
def test_a_built_wheel_runs_outside_the_checkout_without_cvc5(tmp_path, packages):
    source = packages / "source"
    zipfile.ZipFile(next(packages.glob("*.whl"))).extractall(site := tmp_path / "site")

    # With -S, Python sees the wheel and our dependencies, but not the editable install.
    for entry in Path(sysconfig.get_path("purelib")).iterdir():
        if not re.search("spherepack|cvc5", entry.name):
            borrow(entry, site)
    command = [sys.executable, "-S", "-m", "spherepack", "audit"]
    options = {"cwd": site, "capture_output": True, "encoding": "utf-8"}
    claims = ["remark-3.1", "atlas-beyond-subspaces", "--reports", tmp_path]
    done = subprocess.run([*command, *claims], env=os.environ | NO_COQ, **options)
    assert done.returncode == 0, done.stderr
    assert "z3 alone" in done.stdout
    # Every file is shipped, so Coq would build the same proofs here as in the checkout.
    for name, installed in (("spherepack", "spherepack"), ("proofs", "spherepack_proofs")):
        for path in (source / name).rglob("*.*"):
            shipped = site / installed / path.relative_to(source / name)
            assert shipped.read_bytes() == path.read_bytes()
    assert subprocess.run([*command, "--require-cvc5"], **options).returncode == 2


def test_only_an_atomic_group_is_repeated_possessively():
    """Before Python 3.11.5, and so on Debian 12, `(?:…)*+` keeps part of a failed repetition."""
    paths = [path for path in (ROOT / "spherepack").rglob("*") if path.suffix in (".py", ".lark")]
    openings = []
    for line in (line for path in paths for line in path.read_text("utf-8").splitlines()):
        pattern, starts = re.sub(r"\\.|\[\]?(?:\\.|[^]\\])*\]", "x", line), []
        for found in re.finditer(r"\(|\)((?:[*+?]|\{[\d,]+\})\+)?", pattern):
            if found[0] == "(":
                starts.append(found.start())
            else:
                start = starts.pop() if starts else None
                if found[1]:
                    openings.append(start is not None and pattern[start : start + 3])
    assert set(openings) == {"(?>"}
