"""`forecast`: its tables, its honesty about the past, and that nothing after `--as-of` reaches it."""

import json

import numpy as np
import pandas as pd
import pytest
from support import epiwaves

from epiwaves import InputError, forecast, read_series
from epiwaves.examples import EXAMPLE, WANING_EXAMPLE
from epiwaves.fitting import rolling

COUNTS = read_series(WANING_EXAMPLE).counts
DAILY = read_series(EXAMPLE).counts


def test_it_foresees_the_next_wave_and_its_past_ranges_held():
    result = forecast(COUNTS.iloc[:200], weeks=20)
    table, truth = result.table, COUNTS.iloc[200:220]
    assert table["date"].tolist() == truth.index.tolist()
    assert np.abs(np.log(table["median"] / truth.to_numpy())).mean() < 0.5
    assert next(iter(result.weights)).startswith("waning") and sum(result.weights.values()) == pytest.approx(
        1
    )
    assert result.record["within_95"].between(0.9, 0.99).all()
    assert (result.record["score"] < 0.6).all()


@pytest.mark.parametrize("cumulative", [False, True])
@pytest.mark.parametrize("as_of", ["2021-06-16", "2021-09-12", "2022-08-20"])
def test_nothing_after_the_date_reaches_a_forecast(tmp_path, as_of, cumulative):
    """The later counts hold what makes a cleaner reach back: a backlog, a correction, and no more reports."""
    changed, later = DAILY.copy(), np.flatnonzero(DAILY.index > as_of)
    changed.iloc[later] = np.nan
    changed.iloc[later[:3]] = 90_000, -40_000, 0.5
    summaries = []
    for counts in (DAILY, changed, DAILY[:as_of]):
        counts = counts.cumsum() if cumulative else counts
        counts.rename("value").rename_axis("date").to_csv(tmp_path / "cases.csv")
        summaries.append(forecast(tmp_path / "cases.csv", as_of=as_of).summary() | {"notes": None})
    assert summaries[0] == summaries[1] == summaries[2]
    assert summaries[0]["reference_date"] <= as_of


def test_a_week_that_is_dated_by_its_start_counts_only_once_it_has_ended():
    starts = COUNTS.iloc[:30].shift(-6, freq="D")
    result = forecast(starts, date_marks="start", as_of=COUNTS.index[20] - pd.Timedelta(days=1))
    assert result.steps.dates[-1] == COUNTS.index[19]


@pytest.mark.parametrize("week", [30, 55, 79])
def test_each_past_forecast_is_the_one_that_would_have_been_made_then(week):
    series = read_series(DAILY.fillna(0).cumsum())
    whole = forecast(series)
    then = forecast(series, as_of=whole.steps.dates[week].date())
    assert np.abs(whole.quantiles[week] - then.quantiles[-1]).max() <= 1


def test_twelve_weeks_are_enough_and_eleven_are_not():
    result = forecast(COUNTS.iloc[:12])
    assert (np.diff(result.quantiles[-1]) >= 0).all() and "too short to tell" in result.past_skill
    with pytest.raises(InputError, match=r"has 11 whole weeks .* needs 12"):
        forecast(COUNTS.iloc[:11])


@pytest.mark.parametrize(
    ("values", "low", "high"),
    [([100] * 30, 97, 103), ([9, 7, 5, 3, 2, 1] + [0] * 40, 0, 0), ([50, 60] * 15 + [np.nan] * 2, 45, 65)],
    ids=["constant", "died out", "no last reports"],
)
def test_a_plain_series_gets_a_plain_forecast(values, low, high):
    result = forecast(pd.Series(values, COUNTS.index[: len(values)]), counts="new")
    assert result.table["median"].between(low, high).all() and result.plot().axes
    json.dumps(result.summary(), allow_nan=False)


def test_a_range_that_is_too_wide_to_use_is_called_so():
    wild = forecast(pd.Series(np.tile([1, 1000], 15), COUNTS.index[:30]))
    assert "may be too narrow" in str(wild.warnings)
    assert "says little" in wild.warnings[-1] and "says little" not in str(
        forecast(COUNTS.iloc[:80]).warnings
    )


def test_a_mechanism_can_be_chosen_and_its_failure_is_an_error(monkeypatch):
    assert set(forecast(COUNTS.iloc[:60], mechanism="inflow").weights) == {"inflow", "inflow_seasonal"}
    real = rolling.estimate
    monkeypatch.setattr(
        rolling, "estimate", lambda x, *rest: None if x.candidate.model == "blob" else real(x, *rest)
    )
    result = forecast(COUNTS.iloc[:30])
    assert "blob" not in result.weights and "the blob failed" in str(result.warnings)
    with pytest.raises(InputError, match="Every fit"):
        forecast(COUNTS.iloc[:30], mechanism="blob")


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (COUNTS.resample("ME").sum(), {}, "daily or weekly"),
        (COUNTS, {"weeks": 53}, "--weeks-ahead cannot be 53"),
        (COUNTS, {"weeks": 3, "weeks_ahead": 3}, "Give only one of them"),
        (COUNTS, {"as_of": "2001-01-01"}, "later --as-of"),
        (read_series(COUNTS), {"as_of": "2001-01-01"}, "later --as-of"),
        (COUNTS, {"mechanism": "magic"}, "--mechanism cannot be"),
    ],
)
def test_what_cannot_be_forecast_is_refused_with_the_reason(source, options, message):
    with pytest.raises(InputError, match=message):
        forecast(source, **options)


def test_numbered_weeks_can_still_be_told_apart():
    counts = pd.Series(COUNTS.to_numpy()[:20], [f"2021-W{week:02}" for week in range(1, 21)])
    options = [{"weeks": "mmwr"}, {"numbered_weeks": "mmwr", "weeks": 2}, {"weeks": "iso"}]
    assert [forecast(counts, **x).steps.dates[-1].day_name()[:3] for x in options] == ["Sat", "Sat", "Sun"]


def test_the_command_writes_the_hubs_table_and_prints_the_same(tmp_path):
    done = epiwaves(
        "forecast", "--example", "--weeks", 3, "--as-of", "2021-01-06", "--json", "--out", tmp_path
    )
    summary, table = json.loads(done.stdout), pd.read_csv(tmp_path / "forecast.csv")
    assert summary == forecast(WANING_EXAMPLE, weeks=3, as_of="2021-01-06").summary()
    assert " ".join(table) == (
        "reference_date target horizon location target_end_date output_type output_type_id value"
    )
    assert [x["date"] for x in summary["forecasts"]] == ["2021-01-09", "2021-01-16", "2021-01-23"]
    printed = [(x["date"], float(y), z) for x in summary["forecasts"] for y, z in x["quantiles"].items()]
    assert printed == list(table[["target_end_date", "output_type_id", "value"]].itertuples(False, None))
    assert len(table) == 3 * 23 and summary["past_skill"] in (tmp_path / "index.html").read_text()
