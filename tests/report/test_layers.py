"""The table of the three layers, in the reports and in the README."""

import re

import pytest
from support import ROOT
from warm_start import warm


def table_under(heading, text):
    lines = text.split(heading)[1].split("\n## ")[0].splitlines()
    return [re.split(r"(?<!\\)\|", line)[1:-1] for line in lines if line.startswith("| ")][1:]


@pytest.fixture
def in_the_readme():
    return table_under("## Three layers", (ROOT / "README.md").read_text("utf-8"))


def test_the_readme_has_the_bounds_of_a_default_run(audit_folder, in_the_readme):
    of_the_run = table_under("## The three layers", (audit_folder / "audit.md").read_text("utf-8"))
    names = ["Proposition 3.2", "The sphere of radius 1", "Theorem 3.2", "Theorem 4.1"]
    for written, name in zip(in_the_readme, names, strict=True):
        rows = [row for row in of_the_run if row[0].strip().startswith(name)]
        for cell, checked in zip(written, zip(*rows, strict=True), strict=True):
            for bound in re.findall(r"[nmr] ≤ \d+|all parameters|every length", cell):
                assert re.search(rf"{bound}\b", " ".join(checked))


def test_each_cell_has_an_outcome_that_leads_to_its_claim(audit_folder):
    text = (audit_folder / "audit.md").read_text("utf-8")
    rows = table_under("## The three layers", text)
    (false,) = (row for row in rows if "condition 2" in row[0])
    assert all("[false](#claim-thm-3.2-necessity-cond-2): " in cell for cell in false[1:4])
    targets = set(re.findall(r"\]\(#([^)]+)\)", text))
    assert targets == set(re.findall(r'<a id="([^"]+)">', text))
    assert all("](#claim-" in cell for row in rows for cell in row[1:])


def test_each_link_to_coq_leads_to_its_statement(in_the_readme):
    for *_, cell in in_the_readme:
        name, path, number = re.search(r"`(\w+)`\]\((.*)#L(\d+)\)", cell).groups()
        line = (ROOT / path).read_text("utf-8").splitlines()[int(number) - 1]
        assert line == f"Definition {name} : Prop :="


def test_the_table_has_only_what_ran():
    text = warm("audit", "sphere-1", "--profile", "quick", "--format", "markdown").stdout
    ((name, reference, _, _, coq),) = table_under("## The three layers", text)
    assert name.strip() == "The sphere of radius 1"
    assert reference.strip() == "[holds](#claim-sphere-1): every shape with n ≤ 4"
    assert coq.strip() == "[not checked in this run](#claim-sphere-1)"
