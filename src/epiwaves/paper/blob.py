"""The blob model in the terms of the premises of Gostiaux and of Bos, and the waves that it then gives."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.models.sbigr import Sbigr
from epiwaves.review.charts import Chart, Line
from epiwaves.review.tolerances import ABOUT
from epiwaves.series.prominence import prominent_peaks

WAVES_NEEDED = 4
_CENTURY = 36_525  # days
_SHOWN = np.arange(-120, 980, 3)  # days after the first peak: the span of South Africa's reports


def premises_of(model: Sbigr) -> dict[str, float]:
    rates = {"kappa_over_zeta": model.kappa / model.zeta, "kappa": model.kappa}
    return rates | {"r0": model.beta / model.gamma, "recovery_days": 1 / model.gamma}


def model_with(stated: Sbigr, premises: Mapping[str, Any]) -> Sbigr:
    """Without waning."""
    gamma, kappa = 1 / premises["recovery_days"], premises["kappa"]
    zeta = kappa / premises["kappa_over_zeta"]
    return stated.but(beta=premises["r0"] * gamma, gamma=gamma, kappa=kappa, zeta=zeta, chi=0)


def clear_waves(model: Sbigr) -> tuple[np.ndarray, np.ndarray]:
    """The days and the heights of the first waves, for as long as each rises by 15% of its height."""
    run = model.first_peaks(WAVES_NEEDED, by=_CENTURY)
    clear = run.trough_levels - run.peak_levels <= math.log(1 - ABOUT)
    count = int(np.argmin([*clear, False]))
    return run.peak_times[:count], run.peak_heights[:count]


def reports_from_first_peak(south_africa: pd.Series) -> Line:
    smooth = south_africa.rolling(14, center=True).mean().dropna()
    days = (smooth.index - prominent_peaks(smooth, 0.5, 0.2).index[0]).days
    return Line("South Africa, mean of 14 days", days[::3], smooth.iloc[::3], observed=True)


def against_reports(title: str, model: Sbigr, reports: Sequence[Line]) -> Chart:
    """The model's new infections, with their first peak on that of the `reports`, if there are any."""
    first = next(iter(model.first_peaks(1, by=_CENTURY).peak_times), 0)
    days = _SHOWN[first + _SHOWN >= 0]
    lines = [*reports, Line("Model", days, model.states(first + days)["new_cases"])]
    caption = "The reports (Johns Hopkins University) are for comparison only: the test does not use them."
    return Chart(title, "Days after the first peak", "New cases a day", lines, caption * bool(reports))
