"""The Word file and its equations, the same formulas as plain text, and labels in tables and plots."""

import io
import re
import zipfile
from pathlib import Path

import matplotlib as mpl
import pandas as pd
import pytest
from docx import Document
from hypothesis import given, settings, strategies as st
from matplotlib import font_manager

from epiwaves.paper import Job, style
from epiwaves.reports.markup import literal
from epiwaves.reports.omml import equation
from epiwaves.reports.word import as_docx
from epiwaves.support.formulas import spelt_out, typeset

CASES = r"\begin{cases}a & t < 3\\b\end{cases}"


def outline(element):
    """The structure of an equation, without its formatting."""
    name = element.tag.rpartition("}")[2]
    if name == "r":
        return element[-1].text
    return "" if name.endswith("Pr") else f"{name}[{''.join(map(outline, element))}]"


@pytest.mark.parametrize(
    ("tex", "word", "plain"),
    [
        (r"\frac{β-γ}{β}", "f[num[β−γ]den[β]]", "((β-γ)/β)"),
        (r"\frac{κ}{ζγ}", "f[num[κ]den[ζγ]]", "(κ/(ζγ))"),
        (r"\frac{1}{1+\frac{a}{b}}", "f[num[1]den[1+f[num[a]den[b]]]]", "(1/(1+(a/b)))"),
        (r"\dot{S}=\beta\cdot S_{a}^{2}", "acc[e[S]]=β·sSubSup[e[S]sub[a]sup[2]]", "S'=β· S_a²"),
        (r"(a+(b))^{n+1}", "sSup[e[d[e[a+(b)]]]sup[n+1]]", "(a+(b))^(n+1)"),
        (r"\operatorname{exp}\left(\sqrt{x}\right)", "expd[e[rad[deg[]e[x]]]]", "exp(sqrt(x))"),
        (r"\mathrm{waning\_days}", "waning_days", "waning_days"),
        (CASES, "d[e[m[mr[e[a]e[t<3]]mr[e[b]e[]]]]]", "(a t < 3;b)"),
    ],
)
def test_a_formula_keeps_its_meaning_in_word_on_a_page_and_as_text(tex, word, plain):
    assert outline(equation(tex)) == f"oMath[{word}]"
    assert spelt_out(f"${tex}$") == plain and typeset(f"${tex}$").startswith("<math>")


def test_a_formula_in_a_sentence_or_a_cell_is_an_equation_and_prices_are_not():
    text = literal(r"It is $|a| < \frac{b}{c}$ at $5 or $6, or $\left(x$.")
    document = Document(io.BytesIO(as_docx(f"# T\n\n{text}\n\n| a | b |\n|-|-|\n| {text} | c |", Path())))
    assert [outline(x) for x in document.element.xpath("//m:oMath")] == ["oMath[|a|<f[num[b]den[c]]]"] * 2
    assert document.tables[0].cell(1, 0).text == r"It is  at $5 or $6, or $\left(x$."


@settings(max_examples=12)
@given(st.lists(st.sampled_from([*"$$${}^_&|<>[]()`! a1\\", r"\frac", r"\sqrt", r"\left", r"\dot", "](x)"])))
def test_no_formula_breaks_out_of_its_cell(pieces):
    text = f"${''.join(pieces)}$"
    document = Document(io.BytesIO(as_docx(f"# T\n\n| a | b |\n|-|-|\n| {literal(text)} | c |", Path())))
    assert document.tables[0].cell(1, 1).text == "c" and "$" not in spelt_out(
        "$a" + text[1:-1].replace("$", "") + "a$"
    )
    assert not re.search(r"(?<!\\)(<|\]\()", literal(text))


def test_the_file_is_for_todays_word_and_has_no_date():
    content = as_docx("# The rate $\\beta$", Path())
    with zipfile.ZipFile(io.BytesIO(content)) as file:
        assert re.findall(rb'"compatibilityMode".*?w:val="(\d+)"', file.read("word/settings.xml")) == [b"15"]
    about = Document(io.BytesIO(content)).core_properties
    assert (about.created, about.modified, about.title) == (None, None, "The rate β")
    assert content == as_docx("# The rate $\\beta$", Path())


def test_a_label_comes_back_from_a_table_as_it_was_written(tmp_path):
    path, table = tmp_path / "runs.csv", pd.DataFrame({"run": ["-10%", "=1+1", "'tis"], "+5 days": 1})
    Job([], [path], {}, 1).write_table("runs", table)
    assert "'=1+1" in path.read_text()
    pd.testing.assert_frame_equal(Job([path], [], {}, 1).table("runs"), table)


@pytest.mark.parametrize("fonts", [[], ["STIXGeneral.ttf"]])
def test_letters_beyond_our_font_come_from_another_or_get_a_warning(tmp_path, monkeypatch, capsys, fonts):
    paths = [str(Path(mpl.get_data_path(), "fonts/ttf", name)) for name in fonts]
    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: paths)
    with style.styled():
        fig = style.figure(1, 1)
        fig.suptitle("の")
        fig.supxlabel("中 $x$" if not fonts else "の $x$")
        style.save(fig, tmp_path / "a.png", tmp_path / "a.pdf")
    assert capsys.readouterr().err.count("no font here has the letters") == (0 if fonts else 1)
    assert (b"STIX" in (tmp_path / "a.pdf").read_bytes()) == bool(fonts)
