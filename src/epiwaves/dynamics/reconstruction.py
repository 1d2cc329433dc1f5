"""A forecast by the renewal model, identified on the detected cases known when it starts.

Only a share of infections is detected. That share moves smoothly from an early value to a later one, which
is chosen so that Eqs. (1) and (2), read backwards, end at the model's R0. The model then runs on.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.interpolate import make_smoothing_spline
from scipy.optimize import brentq
from scipy.special import expit

from epiwaves.models.core.peaks import Run, new_record
from epiwaves.models.renewal import Renewal
from epiwaves.support.errors import InputError


@dataclass(frozen=True)
class Detection:
    """The detected share: `early` at first, and half-way to its later value at `midpoint`."""

    early: float
    midpoint: pd.Timestamp
    width_days: float

    def shares(self, dates: pd.DatetimeIndex, late: float) -> np.ndarray:
        days = (dates.to_numpy() - self.midpoint.to_datetime64()) // np.timedelta64(1, "D")
        moved = expit(days / self.width_days)
        return self.early ** (1 - moved) * late**moved


@dataclass(frozen=True)
class Reconstruction:
    """`table` has `date`, `cases` (detected, a day), `B`, `Imm` and `ahead` (true after the start)."""

    table: pd.DataFrame
    share: float
    midpoint: pd.Timestamp
    peak_days: np.ndarray  # after the start


def daily_rates(counts: pd.Series) -> pd.DataFrame:
    """Counts since the previous report as `cases` a day, with each period's middle `date` and its `end`."""
    ends = counts.index[1:]
    days = (ends - counts.index[:-1]).days
    middles = ends - pd.to_timedelta(days // 2, unit="D")
    return pd.DataFrame({"date": middles, "end": ends, "cases": counts.to_numpy()[1:] / days}).dropna()


def known_curve(rates: pd.DataFrame, start: pd.Timestamp, smoothing_days: float) -> pd.Series:
    """Daily cases up to `start`, smoothed in logarithms from the reports made by then and no others."""
    known = rates[(rates["end"] <= start) & (rates["cases"] > 0)]
    if len(known) < 20 or (start - known["end"].iloc[-1]).days > 21:
        raise InputError(
            f"A forecast from {start.date()} needs 20 reports before it, the last within 3 weeks."
        )
    dates = pd.date_range(known["date"].iloc[0], start)
    days, grid = (known["date"] - dates[0]).dt.days.to_numpy(dtype=float), np.arange(len(dates), dtype=float)
    # This penalty makes the spline's equivalent kernel `smoothing_days` wide.
    penalty = smoothing_days**4 / np.diff(days).mean()
    spline = make_smoothing_spline(days, np.log(known["cases"].to_numpy()), lam=penalty)
    inside = np.minimum(grid, days[-1])
    return pd.Series(np.exp(spline(inside) + spline(days[-1], nu=1) * (grid - inside)), dates)


def reconstruct(
    model: Renewal, cases: pd.Series, detection: Detection, imports: float, days: int
) -> Reconstruction:
    """Continue the daily curve `cases` for `days`, with `imports` added to the infectious each day."""
    if model.steps_per_day != 1:
        raise InputError("A forecast needs daily steps: set steps_per_day to 1.")
    # If the share falls too early, an earlier wave would make more than everyone immune. The fall is
    # then put off, a day at a time, by the least that keeps Imm below 1.
    for midpoint in pd.date_range(detection.midpoint, cases.index[-1]):
        moved = Detection(detection.early, midpoint, detection.width_days)
        late = _late_share(model, cases, moved, imports)
        shares = moved.shares(cases.index, late)
        B = cases.to_numpy() / shares
        immune = np.convolve(B, model.f_imm())[: B.size] / model.population
        if immune.max() < 1:
            break
    else:
        raise InputError(
            f"No detected share keeps immunity below 100% up to {cases.index[-1].date()}. "
            "Raise the early share, or move its midpoint before that date."
        )
    record = new_record(days, tolerance=0.0)
    run = Run.of(*record, model.continue_from(B, days, record, imports))
    ahead = {name: column[1:] for name, column in run.columns.items()}
    table = pd.DataFrame(
        {
            "date": pd.date_range(cases.index[0], periods=B.size + days),
            "cases": np.concatenate([cases, ahead["B"] * shares[-1]]),
            "B": np.concatenate([B, ahead["B"]]),
            "Imm": np.concatenate([immune, ahead["Imm"]]),
            "ahead": np.arange(B.size + days) >= B.size,
        }
    )
    return Reconstruction(table, float(shares[-1]), midpoint, run.peak_times)


def _late_share(model: Renewal, cases: pd.Series, detection: Detection, imports: float) -> float:
    """The later share at which the last day's infections follow from Eq. (1) with the model's R0."""
    b, f, delay = model.b(), model.f_imm(), int(model.reading == "next_day")
    detected, before = cases.to_numpy(), np.zeros(f.size + b.size)

    def excess(ln_share: float) -> float:
        B = detected / detection.shares(cases.index, np.exp(ln_share))
        past = np.concatenate([B[::-1][delay:], before])
        free = 1 - f @ past[: f.size] / model.population
        return model.r0 * free * (b @ past[: b.size] + imports) / B[-1] - 1

    if not excess(-30) < 0 < excess(0):
        raise InputError(
            f"No detected share gives R0 {model.r0:g} on {cases.index[-1].date()}. "
            "Raise R0, or the population."
        )
    return float(np.exp(brentq(excess, -30, 0, xtol=1e-12)))
