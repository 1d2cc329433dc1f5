"""A series in weeks, each settled from itself and the earlier ones."""

import numpy as np
import pandas as pd
import pytest

from epiwaves import read_series
from epiwaves.series.steps import in_steps


def steps(values, freq="D", start="2021-01-03", **options):
    counts = pd.Series(values, pd.date_range(start, periods=len(values), freq=freq), dtype=float)
    return in_steps(read_series(counts, **{"counts": "new"} | options))


def test_days_become_whole_weeks_from_sunday_to_saturday():
    found = steps(np.arange(1, 25))
    assert found.values.tolist() == [28, 77, 126]
    assert found.dates.strftime("%a %d").tolist() == ["Sat 09", "Sat 16", "Sat 23"]


def test_cumulative_counts_give_the_same_weeks():
    new = np.random.default_rng(0).poisson(50, 70)
    totals = steps(np.cumsum([9, *new]), start="2021-01-02", counts="cumulative")
    assert totals.values.tolist() == steps(new).values.tolist()


def test_a_level_is_averaged_and_not_summed():
    assert steps([2.5] * 7 + [4.5] * 7, kind="level").values.tolist() == [2.5, 4.5]


def test_a_sudden_zero_is_a_missing_report_and_the_next_one_is_shared():
    found = steps([100, 100, 100, 0, 200, 100], "7D")
    assert found.values == pytest.approx([100, 100, 100, np.nan, 100, 100], nan_ok=True)
    assert "sudden zero" in found.warnings[-1]


def test_a_zero_among_small_counts_is_believed():
    assert steps([3, 2, 0, 1, 0, 4], "7D").values.tolist() == [3, 2, 0, 1, 0, 4]


@pytest.mark.parametrize("stray", [-5000, 50_000])
def test_a_correction_or_a_dump_is_left_out_of_its_week(stray):
    found = steps([100] * 17 + [stray] + [100] * 10)
    assert found.values.tolist() == [700] * 4 and "2021-01-23" in found.warnings[-1]
