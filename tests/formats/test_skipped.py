"""A verdict says what was checked, and stands beside what was not read. --strict refuses that."""

import html
import json
from pathlib import Path

import pytest
from formats.samples import latex, sample, table
from support import HAMMING_7, invoke

from spherepack import InputError
from spherepack.formats.writing import WRITERS

CASES = Path(__file__).parent / "cases"
ROWS = table(HAMMING_7)
LIST = str(HAMMING_7)
LATEX = latex(HAMMING_7)  # five lines
MARKET = "%%MatrixMarket matrix array integer general\n1 2\n1\n1\n"


def run(text, *options):
    return invoke("verify", "-", *options, input=text)


def skipped(text, *options):
    found = json.loads(run(text, "--format", "json", *options).stdout)
    return [(entry["line"], entry["text"]) for entry in found["skipped"]]


def quotes(text, *options):
    return [line for line in run(text, *options).stdout.splitlines() if line.startswith("Skipped")]


@pytest.mark.parametrize(
    ("command", "line"),
    [
        ("field_keyword.py.txt", "code = ClassicalCode(H, field=3)"),
        ("field_without_brackets.m2", "F = GF 3"),
        ("field_in_prose.tex", r"the code over $\mathbb{F}_3$"),
        ("damaged_last_row.txt", "O1l2O1"),
        ("extra_column.m --kind generator --identity left", "G = [eye(4) P ones(4,1)];"),
        ("stacked.m --kind check --identity right --transpose", "Ht = [P; eye(3)];"),
        ("second_matrix.m --matrix A", "H2 = [A A];"),
        ("field_object.json", '"field": {"characteristic": 2, "order": 2}'),
        ("field_with_words.json", '"field": "GF(2), see section 3"'),
        ("field_fraction.json", '"q": 2.1'),
        ("field_by_variable.sage", "q = 2"),
    ],
)
def test_the_line_in_doubt_stands_directly_under_the_verdict(command, line):
    name, *options = command.split()
    done = invoke("verify", CASES / name, *options)
    verdict, *below = done.stdout.splitlines()
    assert "[7, 4]" in verdict
    assert "the matrix as written, over GF(2)" in verdict
    last = next(i for i, text in enumerate(below) if line in text)
    assert all(text.startswith("Skipped line") for text in below[: last + 1])
    assert (done.exit_code, "3; " in done.stdout.partition("Minimum distance")[2]) == (0, True)
    assert invoke("verify", CASES / name, *options, "--strict").exit_code == 2


def test_a_refusal_for_a_join_quotes_it_and_chooses_no_option():
    done = invoke("verify", CASES / "stacked.m")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "line 5 combines the matrix with something else: 'Ht = [P; eye(3)]'" in done.stderr
    assert "--identity right" not in done.stderr
    assert "--kind" not in done.stderr


def test_words_as_strings():
    done = invoke("verify", CASES / "words_as_strings.g", "--strict")
    assert done.stdout.startswith("The (3, 2) code is perfect at radius 1. Checked: the words")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f'title "one"\n\n# a comment\n{ROWS}\nThe end', [(1, 'title "one"'), (7, "The end")]),
        (f"H = {LIST}; q = 3; disp(H)", [(1, "q = 3; disp(H)")]),
        (f"A ternary [7, 4] H = {LIST}", [(1, "A ternary [7, 4] H =")]),
        (f"q = 3; H = {LIST}", [(1, "q = 3; H =")]),
        (f"Over the ternary field, H =\n{ROWS}", [(1, "Over the ternary field, H =")]),
        (f"H = {LIST}\nc = Code(H,\n\n  field=3)", [(2, "c = Code(H,"), (4, "field=3)")]),
        (f"H = {LIST}\nq = \\\n  3", [(2, "q =   3")]),
        (
            f"Mod 3, $H = {LATEX}$ is\n\n% no\nused.",
            [(1, "Mod 3, $H ="), (5, "$ is"), (8, "used.")],
        ),
        ("Ternary.\n" + "\n" * 400 + LATEX, [(1, "Ternary.")]),
        (
            f'{{\n"a": {{"n": "}}"}},\n"H": {LIST},\n"n": 7}}',
            [(2, '"a": {"n": "}"}'), (4, '"n": 7')],
        ),
        (f"Ternary\n{MARKET}", [(1, "Ternary")]),
        ("Ternary\n# no\n2 1\n1 2\n1 1\n2\n1\n1\n1 2\n", [(1, "Ternary")]),
        ("o1 = | 1 1 |\n\n  1  2\no1 : Matrix (GF 3)", [(4, "o1 : Matrix (GF 3)")]),
    ],
)
def test_what_is_skipped(text, expected):
    assert skipped(text) == expected


def test_the_matrices_and_groups_that_were_not_chosen_are_skipped():
    text = f"F = GF 3\nG = [1 1 1]\nH = {LIST}\nA = [1 0 1]"
    assert [line for line, _ in skipped(text, "--matrix", "H")] == [1, 2, 4]
    assert skipped("1 1 0\n0 1 1\n# more\n1 1 1", "--matrix", "1") == [(4, "1 1 1")]


@pytest.mark.parametrize("seed", range(60))
def test_a_line_of_prose_is_skipped_above_and_below_any_dialect(seed):
    if (made := sample(seed)).rows:
        found = skipped(f"This is ternary.\n{made.text}\n\nprint(ternary)", "--kind", made.kind)
        assert (found[0], found[-1][1]) == ((1, "This is ternary."), "print(ternary)")


def test_the_five_nearest_are_quoted_and_the_rest_counted():
    text = "above\n" * 6 + f"H = {LIST}\n" + "below\n" * 2
    assert [quote.partition(":")[0] for quote in quotes(text)] == [
        *(f"Skipped line {number}" for number in (4, 5, 6, 8, 9)),
        "Skipped 3 more. The JSON report lists them all.",
    ]
    assert len(skipped(text)) == 8


def test_a_join_or_a_field_in_doubt_is_quoted_however_far_it_is():
    script = f"A = {LIST}\n" + "x = y\n" * 9 + "H2 = [A A]"
    assert "Skipped line 11: H2 = [A A]" in quotes(script, "--matrix", "A")
    document = {"H": HAMMING_7, **dict.fromkeys("abcdefg", 1), "q": "three"}
    for indent in (None, 1):
        assert any('"q": "three"' in x for x in quotes(json.dumps(document, indent=indent)))


def test_a_long_line_keeps_both_ends():
    [quote] = quotes(f"First {'word ' * 1000}last\nH = {LIST}")
    assert quote.startswith("Skipped line 1: First")
    assert quote.endswith("last")
    assert len(quote) < 400


def test_a_quote_stays_text():
    line = "<b>x</b> *y* [z](w) `v` &amp;"
    page = run(f"{line}\nH = {LIST}", "--format", "html").stdout.partition("Read as")[0]
    assert f"<blockquote>Skipped line 1: {html.escape(line)}</blockquote>" in page
    page = run(f"{line}\nH = {LIST}", "--format", "markdown").stdout.partition("Read as")[0]
    assert r"> Skipped line 1: \<b>x\</b> \*y\* \[z\](w) \`v\` \&amp;" in page
    assert "\x1b" not in run(f"a\x1b[2Jb\nH = {LIST}").stdout


def test_the_terminal_has_the_quotes_when_the_report_goes_to_a_file(tmp_path):
    done = run(f"F = GF 3\nH = {LIST}", "-o", tmp_path / "report.html")
    assert "over GF(2).\nSkipped line 1: F = GF 3" in done.stderr


@pytest.mark.parametrize(
    "text",
    [
        f"# a comment\n\n{ROWS}  % another\n",
        f"3 7\n{ROWS}",
        f"```\nH =\n{ROWS}\n```",
        f"static const int H[3][7] = {LIST};",
        f"sage: H = matrix(GF(2), {LIST})",
        f"\\[\n\\mathbf{{H}}_1 = \\left( {LATEX} \\right)_{{3 \\times 7}}.\n\\]",
        f'{{"format": 1, "kind": "check", "q": 2, "matrix": {LIST}}}',
    ],
)
def test_strict_passes_a_file_that_is_read_whole(read, text):
    assert read(text, kind="check", strict=True) == HAMMING_7
    assert run(text, "--kind", "check", "--strict").exit_code == 0


@pytest.mark.parametrize("form", WRITERS)
def test_strict_passes_what_construct_writes(form):
    written = invoke("construct", 7, "--format", form).stdout_bytes
    assert run(written, "--kind", "check", "--strict").exit_code in (0, 1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (ROWS, "does not say for certain what its rows are, so give --kind"),
        (f"My code\nH = {LIST}\nend", r"line 1 was not read \('My code'\), nor 1 more"),
    ],
)
def test_strict_names_the_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text, strict=True)
    done = run(text, "--strict")
    assert (done.exit_code, done.stdout) == (2, "")
