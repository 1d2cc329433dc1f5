"""Where a slider stops, and that any text comes through Markdown and Word as itself."""

import io
from pathlib import Path

import pytest
from docx import Document
from hypothesis import example, given, settings, strategies as st

from epiwaves.reports.referee import literal
from epiwaves.reports.word import as_docx
from epiwaves.review.premises import Premise
from epiwaves.review.sliders import stops_of


@pytest.mark.parametrize(
    ("ends", "marked", "tipping", "stops"),
    [
        ((5, 50), [16], [13.67], [5, 10, 13.6, 13.7, 16, 20, 30, 40, 50]),
        ((20, 260), [300], [41], [20, 40.9, 41.1, 100, 150, 200, 260]),
        ((-1, 1), [], [0], [-1, -0.75, -0.5, -0.25, -0.001, 0.001, 0.25, 0.5, 0.75, 1]),
    ],
)
def test_a_slider_stops_at_round_values_and_on_both_sides_of_a_tipping_point(ends, marked, tipping, stops):
    premise = Premise(label="x", origin="ours", source="Ours.", range=ends, limits=(-999, 999))
    assert stops_of(premise, marked, tipping, 8) == stops


@settings(max_examples=15)
@given(st.text("ab1 \n\t_*`#-+=.)[]<>|&~!\\", min_size=1).filter(str.strip))
@example("1. <script>alert(1)</script> ![a](b) [c](d) &amp; **e** _f_ costs $5 or $6 | ---")
@example("- a_b\n\n# c")
@example("---")
def test_text_stays_text_in_a_heading_a_paragraph_a_list_and_a_table(text):
    x, plain = literal(text), " ".join(text.split())
    markdown = f"# {x}\n\n{x}\n\n- {x}\n\n| a | b | c |\n|---|---|---|\n| {x} | b | c |\n"
    document = Document(io.BytesIO(as_docx(markdown, Path())))
    assert [y.text for y in (*document.paragraphs[:3], document.tables[0].cell(1, 0))] == [plain] * 4


def test_what_word_cannot_hold_becomes_a_space():
    assert literal("a\x00b\x0bc\uffff") == "a b c"
