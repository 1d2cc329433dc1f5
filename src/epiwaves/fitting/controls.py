"""Simulated series whose mechanism is known, to measure how often `compare` finds it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from epiwaves.fitting.compiled.outbreaks import blob_outbreak, sir_outbreak
from epiwaves.series.cases import YEAR_DAYS, CaseSeries
from epiwaves.support.errors import InputError

# What is simulated, and the mechanism that is then true.
TRUTHS = {"waning": "waning", "blob": "blob", "inflow": "inflow", "seasons": "waning", "trend": "none"}
_GAMMA = 0.2  # a generation of 5 days
_MEAN_COUNT = 20_000  # a week
_VARIANT_AT, _VARIANT_GAIN = 0.6, 1.3


@dataclass(frozen=True)
class Control:
    series: CaseSeries
    immunity_days: float | None = None


def control_series(
    truth: str,
    rng: np.random.Generator,
    weeks: int = 260,
    transmission_noise: float = 0.04,
    reporting_noise: float = 0.06,
    detection_drift: float = 0.0,
    noise_days: float = 28,
    variant: bool = False,
) -> Control:
    """Weekly counts from parameters drawn around the papers'. They start in the first year of the epidemic.

    A `variant` comes at 60% of the series. It spreads 30% better, half of the immune can catch it, and the
    detected share halves over the following weeks. As for a real country, 80% of the weeks must have a case.
    """
    for _ in range(1000):
        days = 7 * (int(rng.integers(0, 52)) + weeks)
        arrival = days - int((1 - _VARIANT_AT) * 7 * weeks) if variant else days
        memory, shocks = np.exp(-1 / noise_days), transmission_noise * rng.standard_normal(days)
        wander = shocks.copy()
        for day in range(1, days):
            wander[day] = memory * wander[day - 1] + np.sqrt(1 - memory**2) * shocks[day]
        new, immunity = _infections(truth, wander, arrival, rng)
        share = 1 - np.clip((np.arange(days) - arrival) / 56, 0, 1) / 2
        expected = (new * share)[-7 * weeks :].reshape(weeks, 7).sum(axis=1)
        expected *= np.exp(np.cumsum(detection_drift * rng.standard_normal(weeks)))
        expected *= _MEAN_COUNT / expected.mean() * np.exp(reporting_noise * rng.standard_normal(weeks))
        counts = rng.poisson(expected).astype(float)
        if counts[0] > 0 and (counts > 0).mean() >= 0.8:
            dates = pd.date_range("2020-01-04", periods=weeks, freq="7D", name="date")
            return Control(CaseSeries("Simulated", pd.Series(counts, dates), cadence="weekly"), immunity)
    raise InputError(f"With so much noise, a series of {truth!r} has too few weeks with a case.")


def _infections(
    truth: str, wander: np.ndarray, arrival: int, rng: np.random.Generator
) -> tuple[np.ndarray, float | None]:
    """Of each day, and the duration of immunity. `wander` is the logarithm of the factor on transmission."""
    days = wander.size
    k, new, immunity = np.exp(wander), np.zeros(days), None
    k[arrival:] *= _VARIANT_GAIN
    if truth == "waning":
        immunity, stages = rng.uniform(80, 220), int(rng.integers(25, 112))
        sir_outbreak(rng.uniform(1.5, 3.5), _GAMMA, 0.0, stages, immunity, 1e-6, 1e-4, k, arrival, new)
    elif truth == "seasons":
        k *= np.exp(rng.uniform(0.1, 0.25) * np.cos(2 * np.pi * (np.arange(days) / YEAR_DAYS + rng.random())))
        immunity = rng.uniform(400, 800)
        sir_outbreak(rng.uniform(1.5, 2.5), _GAMMA, 0.0, 1, immunity, 1e-6, 1e-4, k, arrival, new)
    elif truth == "inflow":
        inflow = _GAMMA * rng.uniform(0.006, 0.03)
        sir_outbreak(rng.uniform(1.5, 3.5), _GAMMA, inflow, 0, 1.0, 1e-6, 1e-4, k, arrival, new)
    elif truth == "blob":
        zeta, chi = 0.002 / rng.uniform(10, 25), rng.uniform(1e-3, 8e-3)
        blob_outbreak(2 * _GAMMA, _GAMMA, 0.002, zeta, chi, 1e-8, 1e-5, k, arrival, new)
    else:
        surge = np.log(2 * _VARIANT_GAIN) * np.exp(-np.maximum(np.arange(days) - arrival, 0) / 14)
        new = np.exp(_GAMMA * np.cumsum(wander + surge * (np.arange(days) >= arrival)))
    return new, immunity
