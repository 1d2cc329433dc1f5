import numpy as np
import pandas as pd
import pytest

from epiwaves.series.cases import CaseSeries

_STEPS = {"daily": "D", "weekly": "7D", "monthly": "ME"}


@pytest.fixture(scope="session")
def series():
    """Makes a CaseSeries of the given counts, from 2021-01-01 on."""

    def make(counts, cadence="daily", cumulative=False, region="Test"):
        dates = pd.date_range("2021-01-01", periods=len(counts), freq=_STEPS[cadence])
        return CaseSeries(region, pd.Series(counts, dates, dtype=float), cumulative, cadence)

    return make


@pytest.fixture(scope="session")
def bells():
    """Makes whole daily counts with a bell on each of the given days."""

    def make(length, *peaks, width=15, height=1000, floor=0):
        shapes = np.exp(-0.5 * ((np.arange(length)[:, None] - np.array(peaks)) / width) ** 2)
        return np.rint(floor + (height * shapes).sum(axis=1))

    return make
