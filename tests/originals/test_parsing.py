"""Labels, captions, limits and tables: right values, and no crash on anything else."""

import json
import math
import random
import re
from contextlib import suppress
from datetime import date

import matplotlib as mpl
import numpy as np
import pytest
from hypothesis import example, given, settings, strategies as st
from originals.known import DAYS, counts, plot, rise, saved, wave

from epiwaves import InputError, digitize
from epiwaves.originals.captions import caption_number
from epiwaves.originals.drawn import figure_data
from epiwaves.originals.geometry import UNIT, clipped, densified, inside
from epiwaves.originals.labels import day_number, parse_dates, parse_factor, parse_number, parse_numbers
from epiwaves.originals.limits import parse_axis
from epiwaves.originals.panels import Unreadable
from epiwaves.originals.scales import fit_scale
from epiwaves.originals.verdicts import compare_figure

FUZZ_ROUNDS = 40
PIECES = [*"0129.,-−+e^×x:/ %k²٣\0", "10", "999", "1e", "Mar", "2020", "log", "date", "nan", "Fig. "]
NOISE = st.lists(st.sampled_from(PIECES), max_size=7).map("".join)


@pytest.mark.parametrize(
    ("labels", "values"),
    [
        (["−2.5", "1,000", "10 000", "1, 000, 000"], [-2.5, 1000, 10_000, 1e6]),
        (["10^−3", "2×10^4", "10³", "1e+05", "5k", "20%"], [0.001, 20_000, 1000, 1e5, 5000, 20]),
        (["0,125", "1,250"], [0.125, 1.25]),
        (["1", "2 3"], None),
        (["1", "\ufffd2"], None),
    ],
)
def test_numbers(labels, values):
    assert parse_numbers(labels) == (values and pytest.approx(values))


@pytest.mark.parametrize(
    ("line", "number"),
    [
        ("Figure 2: Cases", "2"),
        ("FIG. 12. Cases", "12"),
        ("Fig. 2 Cases by day", "2"),
        ("Fig. 3 | Cases", "3"),
        ("Figure S1. Cases", "S1"),
        ("Supplementary Figure 4. Cases", "S4"),
        ("Figure 2.1: Cases", "2.1"),
        ("Fig. 2 shows that", None),
        ("Fig. 2.1 shows that", None),
        ("Figure 2, which", None),
        ("Fig. 2B shows", None),
        ("Figure 2). The", None),
    ],
)
def test_captions(line, number):
    assert caption_number(line) == number


@given(st.integers(-(10**12), 10**12), st.sampled_from([",", " ", "\u2009", ""]))
def test_any_whole_number_as_programs_write_it(value, mark):
    assert parse_number(f"{value:,}".replace(",", mark).replace("-", "−")) == value


@given(
    st.dates(date(1970, 1, 1), date(2060, 1, 1)),
    st.integers(1, 200),
    st.sampled_from(["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%y", "%d %B %Y", "%b %d, %Y", "%d.%m.%y"]),
)
def test_dates_are_read_rightly_or_declined(start, step, form):
    days = [date.fromordinal(start.toordinal() + step * index) for index in range(5)]
    labels, shares = [day.strftime(form) for day in days], np.linspace(0, 1, 5)
    assert [day_number(day) for day in days] in parse_dates(labels)
    with suppress(Unreadable):
        assert fit_scale(shares, labels, shares).limits[0] == pytest.approx(day_number(start))


def test_dates_that_fit_two_ways_are_read_as_firsts_of_months():
    shares = np.array([0, 31, 61]) / 61
    assert (
        fit_scale(shares, ["01/03/20", "01/04/20", "01/05/20"], shares).description
        == "2020-03-01 to 2020-05-01"
    )
    with pytest.raises(Unreadable, match="more than one way"):
        fit_scale(shares, ["02/03/20", "02/04/20", "02/05/20"], shares)


@settings(max_examples=300)
@example(["10^999", "1"])
@example(["1e999", "-1e999"])
@given(st.lists(NOISE, min_size=2, max_size=3))
def test_noise_gives_a_finite_value_or_a_refusal(labels):
    assert math.isfinite(sum(parse_factor(labels[0]) or ()) + (parse_number(labels[0]) or 0))
    assert re.fullmatch(r"[A-Z\d.]*", caption_number("".join(labels)) or "")
    shares = np.linspace(0, 1, len(labels))
    with suppress(Unreadable):
        assert np.isfinite(fit_scale(shares, labels, shares).limits).all()
    with suppress(InputError):
        assert np.isfinite(parse_axis(":".join(labels)).axis.limits).all()


@given(st.integers(0, 1000))
def test_clipping_keeps_the_length_that_lies_inside(seed):
    line = np.random.default_rng(seed).uniform(-1, 2, (8, 2))
    kept = np.nansum(np.hypot(*np.diff(clipped(line, UNIT), axis=0).T))
    assert kept == pytest.approx(inside(densified(line, 1e-3), UNIT).sum() * 1e-3, abs=0.02)


def test_clicked_points_with_dates_and_no_heading(tmp_path):
    (tmp_path / "a.csv").write_text("2020/03/01, 5\n2020/3/11, 7.5\n", encoding="utf-8-sig")
    (series,) = digitize(tmp_path / "a.csv").summary()["figures"][0]["panels"][0]["series"]
    assert (series["x"], series["y"]) == (["2020-03-01T00:00:00", "2020-03-11T00:00:00"], [5, 7.5])
    (tmp_path / "a.csv").write_text("1, 5\n2, 6\n3, lots\n")
    with pytest.raises(InputError, match="Line 3"):
        digitize(tmp_path / "a.csv")


def test_damaged_tables_and_drawings_are_read_or_refused(tmp_path):
    fig, ax = plot(wave, rise)
    ax.plot(DAYS, counts(DAYS), "o", label="Counts")
    ax.legend()
    with mpl.rc_context({"pdf.compression": 0}):
        drawing = saved(fig, tmp_path / "a.pdf").read_bytes()
    start = drawing.index(b"stream")
    words = list(re.compile(rb"\S+").finditer(drawing, start + 6, drawing.index(b"endstream")))
    swaps = [b"0", b"-1", b"99999999", b"m", b"l", b"h", b"re", b"f", b"S", b"q", b"Q", b"cm", b"W", b""]
    rng, data, read = random.Random(0), figure_data(fig), 0
    for _ in range(FUZZ_ROUNDS):
        damaged = bytearray(drawing)
        for word in rng.sample(words, rng.choice([1, 5, 50])):
            damaged[word.start() : word.end()] = rng.choice(swaps)[: len(word[0])].ljust(len(word[0]))
        (tmp_path / "b.pdf").write_bytes(damaged)
        (tmp_path / "b.csv").write_text("".join(rng.choices([*PIECES, *'\n\n,,;"', "1,2\n", "3,4\n"], k=5)))
        for name in ("b.pdf", "b.csv"):
            result = compare_figure(data, tmp_path / name, unknown_start=True, other_source=True)
            json.dumps([result.rows, *(figure.summary() for figure in result.printed)], allow_nan=False)
            assert len(result.rows) == 3
            read += result.rows[0]["verdict"] == "matches"
    assert read > 0  # or else the damage would have been too great to reach our code
