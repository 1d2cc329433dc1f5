"""A fit's parameters in plain units, with 95% ranges from the curvature at the best point."""

from typing import NamedTuple

import numpy as np

from epiwaves.fitting.candidates import yearly_waves
from epiwaves.fitting.estimation import Estimate

_Z = 1.96
_COARSENESS = 0.02  # the share by which a form, with its long steps, can be off its model
_PINNED = 0.5  # of the range that was assumed before the data


class Parameter(NamedTuple):
    """It is `pinned` if the data, and not what was assumed before them, set its range."""

    name: str
    value: float
    low: float
    high: float
    pinned: bool
    meaning: str


def parameters_of(fit: Estimate) -> list[Parameter]:
    """A range also takes in any other optimum that fits nearly as well."""
    problem, covariance = fit.problem, np.linalg.inv(fit.information)
    widths = _Z * np.sqrt(np.abs(np.diag(covariance)) + _COARSENESS**2)
    points = np.array([fit.point, *fit.rivals])
    low, high = np.minimum(fit.point - widths, points.min(0)), np.maximum(fit.point + widths, points.max(0))
    pinned = (high - low < _PINNED * 2 * _Z * problem.doubt) & (problem.low < fit.point)
    pinned &= fit.point < problem.high
    values = np.exp(np.clip([fit.point, low, high], problem.low, problem.high))
    found = []
    for i, (name, prior) in enumerate(problem.candidate.priors.items()):
        scale = np.exp(problem.mean_log) * problem.steps.offset if name == "level" else 1
        value, least, most = (values[:, i] * scale + (name == "r0")).tolist()
        found.append(Parameter(name, value, least, most, bool(pinned[i]), prior.meaning))
    return found + (_seasons(fit, covariance) if problem.harmonics else [])


def _seasons(fit: Estimate, covariance: np.ndarray) -> list[Parameter]:
    """The swing's range starts at 0 unless the seasons' coefficients, together, differ from 0."""
    from scipy.special import chdtri

    own = slice(len(fit.problem.names), None)
    best, root = fit.point[own], np.linalg.cholesky((covariance + covariance.T)[own, own] / 2)
    drawn = best + np.random.default_rng(0).standard_normal((400, best.size)) @ root.T
    curves = np.vstack([best, drawn]) @ yearly_waves(np.arange(365) / 365, fit.problem.harmonics)
    swings, peaks = np.ptp(curves, axis=1) / 2, curves.argmax(axis=1) + 1
    # Noise alone gives a drawn curve some swing, so the scatter is laid around the best one.
    swing, width = float(swings[0]), _Z * float(swings[1:].std())
    early, late = np.quantile((peaks[1:] - peaks[0] + 182) % 365 - 182, [0.025, 0.975])
    day, real = float(peaks[0]), np.sum(np.linalg.solve(root, best) ** 2) > chdtri(best.size, 0.05)
    sure = bool(real and 2 * width < swing)
    return [
        Parameter(
            "seasonal_swing",
            swing,
            max(swing - width, 0.0) if real else 0.0,
            swing + width,
            sure,
            "share by which the seasons move transmission up and down",
        ),
        Parameter(
            "seasonal_peak_day",
            day,
            day + min(float(early), 0),
            day + max(float(late), 0),
            sure and bool(late - early < 91),
            "day of the year on which it is highest; the range may pass New Year",
        ),
    ]
