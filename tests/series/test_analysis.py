import json
import subprocess
import sys
import tracemalloc

import numpy as np
import pandas as pd
import pytest

import epiwaves
from epiwaves import InputError
from epiwaves.analysis import Failure, analyze_regions, summary_table, write_analysis, write_summary
from epiwaves.examples import EXAMPLE, recipe
from epiwaves.plots import style
from epiwaves.plots.series import plot_waves
from epiwaves.reading import open_cases


def test_the_example_is_marked_and_gives_the_peaks_that_it_was_made_from():
    result = epiwaves.analyze(EXAMPLE)
    true = pd.Timestamp(recipe.START) + pd.to_timedelta(recipe.PEAK_DAYS, "D")
    assert "Simulated" in result.region
    assert ((result.waves["peak_low"] <= true) & (true <= result.waves["peak_high"])).all()
    assert result.waves["interval"].dropna().tolist() == list(result.intervals)
    assert result.daily.query("not estimated")["cleaned"].sum() == pytest.approx(result.total)
    assert result.total == pd.read_csv(EXAMPLE)["new_cases"].sum()
    assert result.models["model"].tolist() == ["sbigr", "memory", "cluster", "renewal"]


def test_every_kind_of_source_gives_the_same_waves():
    counts = pd.read_csv(EXAMPLE, index_col="date", parse_dates=True)["new_cases"]
    expected = epiwaves.analyze(str(EXAMPLE)).waves
    sources = [epiwaves.read_series(EXAMPLE), counts, counts[::-1].astype("Int64"), counts.tz_localize("UTC")]
    for source in sources:
        pd.testing.assert_frame_equal(epiwaves.analyze(source).waves, expected)


@pytest.mark.parametrize("index", [pd.period_range, lambda *a, freq, **k: pd.date_range(*a, freq="MS", **k)])
def test_months_of_a_pandas_series_cover_their_own_days(index):
    counts = pd.Series([5, 40, 300, 900, 300, 40, 5, 2], index("2020-01", periods=8, freq="M"))
    summary = epiwaves.analyze(counts).summary()
    assert (summary["start"], summary["end"]) == ("2020-01-01", "2020-08-31")
    assert [wave["peak"][:7] for wave in summary["waves"]] == ["2020-04"]


DATES = pd.date_range("2021-01-01", periods=30)


@pytest.mark.parametrize(
    ("source", "options", "cause"),
    [
        (pd.Series([1, 2, 3]), {}, "no column holds dates"),
        (pd.Series("many", DATES), {}, "not a count"),
        (pd.Series(1, DATES.repeat(2)), {}, "repeat"),
        (pd.Series(1, DATES), {"sheet": "A"}, "reading a file"),
        (pd.Series(1, DATES), {"prominense": 0.3}, "Did you mean 'prominence'"),
        ([1, 2, 3], {}, "Cannot analyse a list"),
    ],
)
def test_bad_sources_are_refused(source, options, cause):
    with pytest.raises(InputError, match=cause):
        epiwaves.analyze(source, **options)


@pytest.mark.parametrize(("period", "days"), [(64, 512), *((28, days) for days in range(363, 367))])
def test_spectra_show_the_period(series, period, days):
    table = epiwaves.analyze(series(1000 + 500 * np.cos(2 * np.pi * np.arange(days) / period))).spectra.table
    middle = table[table["date"] == table["date"].iloc[len(table) // 2]].set_index("period")
    for kind in ("plain", "smoothed"):
        assert abs(1 / middle[kind].idxmax() - 1 / period) <= 1 / (2 * days)


def test_thirty_years_of_days_need_little_memory(series):
    cases = series(np.rint(1000 + 500 * np.cos(2 * np.pi * np.arange(10_958) / 45)))
    tracemalloc.start()
    try:
        assert epiwaves.analyze(cases, draws=50).spectra.plain.power.shape[1] == 400
        assert tracemalloc.get_traced_memory()[1] < 200e6
    finally:
        tracemalloc.stop()


def test_finding_waves_loads_no_slow_library():
    code = "import sys, epiwaves.series.waves; print(*{name.split('.')[0] for name in sys.modules})"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"statsmodels", "matplotlib", "numba", "scipy"} & set(loaded.split())


def test_outputs_repeat_and_keep_a_name_as_text(tmp_path, series, bells):
    name = "=1+1 <b>$\\frac$</b>"
    for folder in "ab":
        result = epiwaves.analyze(series(bells(300, 80, 200), region=name))
        page = write_analysis(result, tmp_path / folder).read_text(encoding="utf-8")
    files = sorted(path.name for path in (tmp_path / "a").iterdir())
    assert len(files) == 11
    assert all((tmp_path / "a" / file).read_bytes() == (tmp_path / "b" / file).read_bytes() for file in files)
    assert json.loads((tmp_path / "a/summary.json").read_text(encoding="utf-8")) == result.summary()
    assert page.count("data:image/png") == 3
    index = write_summary([result.summary(), Failure("<b>", "<b>").summary()], tmp_path)
    assert "<b>" not in page + index.read_text(encoding="utf-8")
    assert pd.read_csv(tmp_path / "summary.csv")["region"][0] == "'" + name


@pytest.mark.parametrize("counts", [[0] * 100, [5, 3], np.arange(100) % 50 * 10])
def test_a_series_with_little_to_show_still_gets_its_page(tmp_path, series, counts):
    result = epiwaves.analyze(series(counts), draws=0)
    assert result.headline in write_analysis(result, tmp_path, pdf=False).read_text(encoding="utf-8")
    assert len(pd.read_csv(tmp_path / "waves.csv")) == len(result.waves)


def test_every_country_of_the_world_is_analysed(dataset):
    cases = open_cases(dataset("world"))
    table = summary_table(result.summary() for result in analyze_regions(cases))
    assert table["region"].tolist() == list(cases.regions)
    assert table["error"].isna().all()
    assert table["folder"].is_unique


def test_the_papers_numbers_are_not_offered_for_waves_before_covid(bells):
    counts = bells(500, 100, 250, 400)
    old, new = (pd.Series(counts, pd.date_range(year, periods=500)) for year in ("1950", "2021"))
    assert [epiwaves.analyze(x).models["value"].notna().sum() for x in (old, new)] == [0, 4]


@pytest.mark.parametrize(("small", "scales"), [(500, ["linear"]), (30, ["linear", "log"])])
def test_very_unlike_waves_get_a_logarithmic_panel(series, bells, monkeypatch, small, scales):
    saved = []
    monkeypatch.setattr(style, "save", saved.append)
    result = epiwaves.analyze(series(bells(500, 100, 300, height=np.array([small, 1000]))))
    plot_waves("", result.daily, result.waves)
    assert [ax.get_yscale() for ax in saved[0].axes] == scales
