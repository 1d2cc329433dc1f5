"""The candidates: three mechanisms and two rivals, each with and without seasons, and their parameters."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from epiwaves.fitting.compiled.forms import BLOB, POOL, RIVAL
from epiwaves.fitting.compiled.kalman import Systems
from epiwaves.fitting.fit_options import Mechanism
from epiwaves.series.steps import Steps

MECHANISMS: tuple[Mechanism, ...] = ("blob", "inflow", "waning", "none")
TITLES = {
    "blob": "the blob",
    "inflow": "inflow",
    "waning": "waning immunity",
    "none": "no mechanism",
    "trend": "damped trend",
    "autoregression": "autoregression",
    "regression": "regression on the recent counts",
}
_LONGEST_SUBSTEP = 0.36  # generations
_HARMONICS = 4  # at most; each takes a year of data


class Prior(NamedTuple):
    """A parameter, whose logarithm is normal about that of `usual`, with the deviation `doubt`."""

    usual: float
    doubt: float
    low: float
    high: float
    meaning: str


NOISE = {
    "transmission_noise": Prior(0.08, 1, 0.003, 1, "standard deviation of transmission, as a share of it"),
    "noise_days": Prior(28, 0.7, 4, 400, "days for which a change in transmission lasts"),
    "reporting_noise": Prior(0.08, 1.2, 0.003, 2, "standard deviation of a report, as a share of it"),
    "detection_drift": Prior(0.02, 1.2, 0.001, 1, "weekly change in the detected share, as a share of it"),
}
_LEVEL = {"level": Prior(1, 1, 1e-3, 1e3, "the scale of the reports")}  # relative to their mean
_IMPORTS = {"imported_share": Prior(0.002, 2.5, 1e-7, 0.7, "imported cases, as a share of the mean")}
_EXCESS = "the reproduction number if all were susceptible"  # whose excess over 1 is what is fitted
_OWN = {
    "trend": {},
    "autoregression": {
        "period_days": Prior(250, 1, 35, 4000, "days that one swing about the mean takes"),
        "damping": Prior(0.2, 1.2, 0.003, 5, "how fast the swings fade; at 1 there are none"),
        **_LEVEL,
    },
    "inflow": {
        "refill_days": Prior(
            300, 1.6, 8, 1e5, "days in which the inflow raises the reproduction number by 1"
        ),
        **_LEVEL,
        **_IMPORTS,
    },
    "waning": {
        "immunity_days": Prior(200, 1, 20, 2000, "mean days of immunity after recovery"),
        "immunity_spread": Prior(0.3, 1, 0.04, 1, "its standard deviation, as a share of the mean"),
        "r0": Prior(1.2, 1, 0.03, 25, _EXCESS),
        **_LEVEL,
        **_IMPORTS,
    },
    "blob": {
        "kappa_over_zeta": Prior(15, 0.9, 1.5, 300, "how many times as fast the blob grows as it shrinks"),
        "r0": Prior(1, 0.7, 0.1, 20, _EXCESS),
        "zeta": Prior(1e-4, 1.2, 1e-6, 2e-3, "share of the population that leaves the blob in a day"),
        "recovery_days": Prior(300, 1.2, 30, 1e5, "mean days until those outside it are susceptible again"),
        **_LEVEL,
        **_IMPORTS,
    },
}


@dataclass(frozen=True)
class Candidate:
    model: str
    seasonal: bool = False

    @property
    def mechanism(self) -> Mechanism:
        return next((name for name in MECHANISMS if name == self.model), "none")

    @property
    def name(self) -> str:
        return self.model + ("_seasonal" if self.seasonal else "")

    @property
    def title(self) -> str:
        return TITLES[self.model] + (" with seasons" if self.seasonal else "")

    @property
    def priors(self) -> dict[str, Prior]:
        return NOISE | _OWN[self.model]

    def harmonics(self, steps: Steps) -> int:
        """Of the year. The seasons' coefficients follow the parameters, a cosine's and a sine's for each."""
        years = int(steps.weeks(len(steps)) / 52)
        return min(max(years, 1), _HARMONICS) if self.seasonal else 0


CANDIDATES = tuple(Candidate(model, seasonal) for model in _OWN for seasonal in (False, True))


def yearly_waves(years: np.ndarray, harmonics: int) -> np.ndarray:
    """A row for each of the seasons' coefficients."""
    angles = 2 * np.pi * np.arange(1, harmonics + 1)[:, None] * years
    return np.stack([np.cos(angles), np.sin(angles)], axis=1).reshape(2 * harmonics, years.size)


class Problem:
    """A candidate and the steps that it is fitted to. A `point` holds its parameters as they are fitted."""

    def __init__(self, candidate: Candidate, steps: Steps, generation_days: float) -> None:
        self.candidate, self.steps, self.generation_days = candidate, steps, generation_days
        self.names, self.harmonics = list(candidate.priors), candidate.harmonics(steps)
        usual, doubt, low, high = np.array([prior[:4] for prior in candidate.priors.values()]).T
        # Finer harmonics are held closer to 0. A longer generation turns more of a season into growth.
        swing = np.repeat(0.12 / np.sqrt(np.arange(1, self.harmonics + 1)), 2)
        self.centre = np.append(np.log(usual), 0 * swing)
        self.doubt = np.append(doubt, swing)
        self.low, self.high = np.append(np.log(low), -10 * swing), np.append(np.log(high), 10 * swing)
        known = steps.logs[~np.isnan(steps.logs)]
        rival = candidate.mechanism == "none"
        self.mean_log = float(known.mean() if rival else np.log(np.exp(known).mean()))
        self._seasons: dict[int, np.ndarray] = {}

    def systems(self, points: np.ndarray, count: int) -> Systems:
        """The equations for each row of `points`, over `count` steps."""
        steps, days, rows = self.steps, self.generation_days, len(points)
        p = dict(zip(self.names, np.exp(points.T), strict=False))
        if count not in self._seasons:
            self._seasons[count] = yearly_waves(steps.years(count), self.harmonics)
        level = self.mean_log + np.log(p.get("level", np.ones(rows)))
        memory = np.exp(-steps.days / p["noise_days"])
        drift = p["detection_drift"] * math.sqrt(steps.days / 7)
        noise = np.column_stack([p["transmission_noise"], memory, p["reporting_noise"], drift, level])
        rates, start, spread = np.zeros((3, rows, 5))
        start[:, 0], spread[:, 0], spread[:, 1] = steps.logs[0] - level, 1, p["transmission_noise"]
        supply, returns, unknown = np.zeros(rows), np.zeros((rows, 0)), np.zeros((rows, 0))
        form, size = POOL, 3
        spread[:, 2] = 0.4
        match self.candidate.model:
            case "trend":
                form, size, spread[:, 1] = RIVAL, 2, 0.4
            case "autoregression":
                form, omega = RIVAL, 2 * np.pi * days / p["period_days"]
                rates[:, 0], rates[:, 1] = omega**2, 2 * p["damping"] * omega
            case "inflow":
                supply = days / p["refill_days"]
                rates[:, 0], rates[:, 1] = p["imported_share"], supply
            case "waning":
                rates[:, 0], rates[:, 2] = p["imported_share"], 1 + p["r0"]
                rates[:, 3] = 1 - p["immunity_spread"]
                rates[:, 1] = p["r0"] / (1 + p["immunity_days"] / days)
                returns, unknown = _immunity(
                    p["immunity_days"], p["immunity_spread"], days, steps.days, count
                )
            case "blob":
                form, size, ratio = BLOB, 5, p["kappa_over_zeta"]
                rates[:] = np.column_stack(
                    [p["imported_share"] / 2, 1 + p["r0"], ratio, p["zeta"] * days, days / p["recovery_days"]]
                )
                # Its mean incidence is about half of its unit.
                noise[:, 4] += math.log(2)
                start[:, 0] -= math.log(2)
                start[:, 2], start[:, 3], start[:, 4] = np.log(0.6 * ratio), np.log(0.4 * ratio), 1.5
                spread[:, 2:] = 0.7, 0.7, 1
        length = steps.days / days
        return Systems(
            form,
            size,
            length,
            math.ceil(length / _LONGEST_SUBSTEP),
            steps.kind == "counts",
            rates,
            noise,
            points[:, len(self.names) :] @ self._seasons[count],
            supply,
            returns,
            unknown,
            start,
            spread,
        )


def _immunity(
    mean: np.ndarray, spread: np.ndarray, generation: float, step: float, count: int
) -> tuple[np.ndarray, np.ndarray]:
    """`returns` and `unknown` of `Systems`, for Peyrard's gamma kernel.

    The time from infection adds the illness, and the steps' own width. A gamma with that mean and variance
    stands for the sum.
    """
    variance = ((spread * mean) ** 2 + generation**2 + step**2 / 6)[:, None] / step**2
    middle = (mean + generation)[:, None] / step
    lags = np.arange(1, math.ceil((middle + 6 * np.sqrt(variance)).max()) + 2)
    logs = (middle**2 / variance - 1) * np.log(lags / middle) - (lags - middle) * middle / variance
    returns = np.exp(np.maximum(logs, -60))
    returns /= returns.sum(axis=1, keepdims=True)
    immune = returns[:, ::-1].cumsum(axis=1)[:, ::-1]
    left = np.zeros((len(mean), max(count + 1, lags.size)))
    left[:, : lags.size] = immune[:, ::-1].cumsum(axis=1)[:, ::-1]
    return np.ascontiguousarray(returns[:, :count]), left[:, : count + 1] / left[:, :1]
