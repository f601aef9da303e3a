"""One tokenizer, and what LaTeX and MathML make of its tokens."""

from dataclasses import replace
from random import Random

import pytest
from pylatexenc.latexencode import get_builtin_uni2latex_dict
from support import invoke

from spherepack import construct
from spherepack.notation import Marked
from spherepack.report import latex, mathml
from spherepack.report.audit import render
from spherepack.report.tokens import Formula, tokens

pytestmark = pytest.mark.xdist_group("users-audit")

HOSTILE = r"\input{/etc/passwd} 50% of x_1 & $y$ #3 {z} ~ ^^5c <b> a|b a--b [c] \\ \end{document}"
CHARACTERS = [*map(chr, [*range(1, 128), *get_builtin_uni2latex_dict()]), "中", "😀", "\ud800"]
PIECES = ["d_D", "h_a₁", "I₂", "2^", "2^m", "2^(n − 1)", "rank(H)", "12–15", "$$", "\n\n", " ", " "]
PIECES += [*"()[]{}_^$\\%&#'′ⁿ₁−⊕ρ𝕔nA", r"\par", r"\(", "0" * 40]


def formulas(text):
    return [token.latex for token in tokens(text) if isinstance(token, Formula)]


def with_text(audit, text):
    """The text in every field that a user can fill."""
    claims = [replace(x, statement=text, where=text, repair=text) for x in audit.claims]
    return replace(audit, claims=claims, notes=[(text, text)])


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("If d_D = 3, stop.", ["d_{D}"]),
        ("h_a₁ ⊕ h₁₂ ≠ 0", ["h_{a_{1}}", "h_{12}"]),
        ("n_A·n_B = 2^rank(H)", ["n_{A}", "n_{B}", r"2^{\operatorname{rank}(H)}"]),
        ("2^(m−1) ≤ 2^12", ["2^{m-1}", "2^{12}"]),
        ("A code, e.g. a word of A, on pages 12–15, for $5 or $6", []),
        ("2^(n − ρ), 2^2^n, 2^1.5, CO₂, h_a.py, my/n_A, n_Alice", []),
    ],
)
def test_plain_text_has_only_symbols_that_cannot_be_mistaken(text, found):
    assert formulas(text) == found


@pytest.mark.parametrize(
    ("source", "typeset"),
    [
        ("A set $A$, a $4′$", r"A set \(A\), a \(4'\)"),
        ("$C(n, 2) ≤ 2^(n − m)$", r"\(\binom{n}{2} \le  2^{n - m}\)"),
        ("$$H = [01; 11]$$", r"\[ H = \begin{pmatrix} 0 & 1 \\ 1 & 1 \end{pmatrix} \]"),
        ("d_D or ${1}$", r"d\texttt{\char95}D or \(\{1\}\)"),
    ],
)
def test_marked_text_has_just_the_formulas_that_it_marks(source, typeset):
    assert latex.typeset(Marked(source)) == typeset


def test_random_texts_compile_and_both_typesetters_agree(users_audit, compiled):
    random = Random(1)
    texts = [
        "".join(random.choice(random.choice([PIECES, PIECES, CHARACTERS])) for _ in range(length))
        for length in random.choices(range(1, 25), k=600)
    ]
    assert sum(bool(formulas(text)) for text in texts) > 20
    for text in texts:
        in_latex, in_html = latex.typeset(text).count(r"\("), mathml.typeset(text).count("<math")
        assert in_latex == in_html == len(formulas(text))
    # The first of a pair becomes a heading, where LaTeX is more easily upset.
    notes = list(zip(texts, reversed(texts), strict=True))
    _, log = compiled(render(replace(users_audit, notes=notes), "latex"))
    assert "Missing character" not in log


def test_every_character_compiles_and_no_letter_vanishes(users_audit, compiled):
    # Each begins a heading, and a paragraph too, where LaTeX is not yet in a line.
    notes = [(character, f"({character})") for character in CHARACTERS]
    paragraphs = "\n\n".join(map(latex.typeset, CHARACTERS)) + r"\end{document}"
    source = render(replace(users_audit, notes=notes), "latex")
    text, log = compiled(source.replace(r"\end{document}", paragraphs))
    assert "Missing character" not in log
    assert "(α)" in text
    assert f"[U+{ord('𝕔'):X}]" in text
    assert f"[U+{ord('𝕜'):X}]" in text  # or it would come out as another sign


def test_a_users_text_stays_text(users_audit, compiled):
    extra = " 2^(n − ρ) pages 12–15 é 中 😀\n\x00"
    text, _ = compiled(render(with_text(users_audit, HOSTILE + extra), "latex"))
    text = "".join(text.split())
    assert text.count("".join(HOSTILE.split())) >= 7
    assert "2^(n−ρ)pages12–15" in text
    assert "[U+4E2D][U+1F600]" in text


def test_a_constructed_matrix_fits_the_page_or_says_that_it_will_not(compiled, tmp_path):
    written = {n: invoke("construct", n, "--format", "latex") for n in (20, 21, 40, 44, 45)}
    assert [n for n, done in written.items() if "will not fit" in done.stderr] == [45]
    body = "".join(rf"\[ H = {written[n].stdout} \]" for n in (20, 21, 40, 44))
    _, log = compiled(rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}")
    assert "Overfull" not in log

    (path := tmp_path / "code.tex").write_text(written[40].stdout, "utf-8")
    assert f"[40, {construct(40).dimension}" in invoke("verify", path).stdout
