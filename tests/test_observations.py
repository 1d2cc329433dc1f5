"""The papers' own steps on series: smoothing, peaks, stages, and the identification of a forecast."""

import numpy as np
import pandas as pd
import pytest

from epiwaves import InputError, read_series
from epiwaves.dynamics.reconstruction import Detection, daily_rates, known_curve, reconstruct
from epiwaves.models.renewal import Renewal
from epiwaves.series.intervals import stage_intervals
from epiwaves.series.prominence import prominent_peaks
from epiwaves.series.smoothing import lowess_curve, working_days

PEAKS = {
    "france": "20201029 20210329 20210807 20220121 20220401 20220705 20221010 20221206 20230328",
    "germany": "20201215 20210418 20210904 20211127 20220320 20220712 20221012 20221215 20230220",
}


def days(values):
    return pd.Series(values, pd.date_range("2021-01-04", periods=len(values)), dtype=float)


def test_smoothing_the_working_days_fills_in_the_weekends():
    line = days(100 + np.arange(68))
    reported = line.where(line.index.day_of_week < 5, 1)
    assert len(working_days(reported)) == 50
    pd.testing.assert_series_equal(lowess_curve(working_days(reported), 20), line)


def test_a_peak_counts_by_its_own_height_and_a_shoulder_or_twin_does_not():
    curve = days([0, 10, 5, 950, 900, 1000, 100, 500, 490, 500, 0])
    assert prominent_peaks(curve, 0.15).tolist() == [10, 1000, 500]
    assert prominent_peaks(curve, 0.15, floor=0.05).tolist() == [1000, 500]


def test_an_interval_belongs_to_the_stage_in_which_it_starts():
    early, late = stage_intervals(
        pd.to_datetime(["2021-12-01", "2022-01-01", "2022-01-11"]), pd.Timestamp("2022")
    )
    assert (early.tolist(), late.tolist()) == ([31], [10])


@pytest.mark.parametrize(("country", "low_days"), [("france", {5, 6}), ("germany", {6, 0})])
def test_peyrards_peaks_are_found_within_a_week(dataset, country, low_days):
    counts = working_days(read_series(dataset(country)).counts["2020-04-01":"2023-05-31"])
    assert set(range(7)) - set(counts.index.day_of_week) == low_days
    peaks = prominent_peaks(lowess_curve(counts, 20), 0.15, 0.01).index
    assert np.abs((peaks - pd.to_datetime(PEAKS[country].split())).days).max() <= 7


def test_a_forecast_recovers_the_share_and_the_future_of_a_simulated_city():
    model = Renewal(r0=1.3, i0=100, until=1500)
    truth = days(0.1 * model.run().columns["B"])
    result = reconstruct(model, truth[10:1000], Detection(0.1, truth.index[500], 15), 0, 400)
    assert result.share == pytest.approx(0.1, rel=1e-6)
    np.testing.assert_allclose(result.table["cases"][-400:], truth[1000:1400], rtol=1e-4)


def test_a_forecast_knows_nothing_later_than_its_start():
    weekly = days(1000 + 500 * np.sin(np.arange(700) / 40))[::7]
    start = weekly.index[60] + pd.Timedelta(days=3)
    altered = weekly.where(weekly.index <= start, 1e9)
    pd.testing.assert_series_equal(*(known_curve(daily_rates(x), start, 5) for x in (weekly, altered)))
    with pytest.raises(InputError, match="20 reports"):
        known_curve(daily_rates(weekly), weekly.index[5], 5)


def test_moscows_immunity_stays_within_0_and_1(dataset):
    cases = known_curve(
        daily_rates(read_series(dataset("moscow"), "Moscow").counts), pd.Timestamp("2022-09-06"), 5
    )
    result = reconstruct(Renewal(r0=15.6), cases, Detection(0.2, pd.Timestamp("2022-01-01"), 15), 1000, 1000)
    assert result.table["Imm"].between(0, 1, "neither").all()
    assert result.share == pytest.approx(0.039, rel=0.1)
