"""Fitting one candidate: the most probable parameters, from random starts and Fisher's scoring."""

from dataclasses import dataclass

import numpy as np

from epiwaves.fitting.candidates import NOISE, Problem
from epiwaves.fitting.compiled.kalman import FREEDOM, Systems, Track, run_filter, run_on

# Random starts, and how many of the best are followed downhill.
_STARTS = {"trend": (1, 1), "autoregression": (16, 1), "inflow": (24, 2), "waning": (80, 3), "blob": (32, 2)}
_NUDGE = 1e-4
_SETTLED = 0.05  # a gain in the logarithm of the probability that is not worth another step
_UNSEEN = 2  # steps at the start, which only tell the filter where it is
_DAMPINGS = np.array([0.1, 1, 10])


@dataclass(frozen=True, eq=False)
class Estimate:
    """The best `point`, its `cost` (minus the logarithm of its probability), and the curvature there.

    `rivals` are other local optima that fit nearly as well.
    """

    problem: Problem
    point: np.ndarray
    cost: float
    information: np.ndarray
    rivals: tuple[np.ndarray, ...] = ()


def filtered(systems: Systems, logs: np.ndarray, alike: bool = False) -> tuple[np.ndarray, np.ndarray, Track]:
    """Each row's surprises and their variances, and the last row's track."""
    size = systems.size + 1
    surprises, variances = np.empty((2, len(systems.rates), logs.size))
    track = Track(np.zeros((logs.size, size)), np.zeros((logs.size, size, size)), *np.zeros((4, logs.size)))
    run_filter(systems, logs, alike, surprises, variances, track)
    return surprises, variances, track


def _costs(
    problem: Problem, points: np.ndarray, alike: bool = False
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Infinite where the filter broke down. Also the surprises and the logarithms of their variances."""
    logs = problem.steps.logs
    surprises, variances, _ = filtered(problem.systems(points, logs.size), logs, alike)
    seen = np.flatnonzero(~np.isnan(logs))[_UNSEEN:]
    surprises, variances = surprises[:, seen], variances[:, seen]
    spreads = np.log(variances)
    costs = (spreads + (FREEDOM + 1) * np.log1p(surprises**2 / variances / FREEDOM)).sum(axis=1) / 2
    costs += (((points - problem.centre) / problem.doubt) ** 2).sum(axis=1) / 2
    return np.where(np.isfinite(costs), costs, np.inf), surprises, spreads


def _descend(problem: Problem, point: np.ndarray, rounds: int) -> Estimate | None:
    """Fisher's scoring with Levenberg's damping: some ten times fewer runs than a search without slopes."""
    nudges = np.vstack([np.zeros(point.size), _NUDGE * np.eye(point.size)])
    prior, damping, found = np.diag(problem.doubt**-2), 1.0, None
    for _ in range(rounds):
        costs, surprises, spreads = _costs(problem, point + nudges, alike=True)
        if not np.isfinite(costs).all():
            break
        slope = (costs[1:] - costs[0]) / _NUDGE
        by_mean = (surprises[1:] - surprises[0]) / _NUDGE * np.exp(-spreads[0] / 2)
        by_spread = (spreads[1:] - spreads[0]) / _NUDGE
        information = (FREEDOM + 1) * by_mean @ by_mean.T + FREEDOM / 2 * by_spread @ by_spread.T
        information = information / (FREEDOM + 3) + prior
        if not np.abs(information).max() < 1e12:  # beyond which the prior is lost in round-off
            break
        found = Estimate(problem, point, float(costs[0]), information)
        free = ~(((point <= problem.low) & (slope > 0)) | ((point >= problem.high) & (slope < 0)))
        for _ in range(3):
            matrices = (information + damping * _DAMPINGS[:, None, None] * prior)[:, free][:, :, free]
            trials = np.tile(point, (_DAMPINGS.size, 1))
            trials[:, free] -= np.linalg.inv(matrices) @ slope[free]
            trials = np.clip(trials, problem.low, problem.high)
            tried = _costs(problem, trials)[0]
            if tried.min() < costs[0]:
                break
            damping *= 300
        else:
            break
        point, damping = trials[tried.argmin()], max(damping * _DAMPINGS[tried.argmin()], 0.1)
        found = Estimate(problem, point, float(tried.min()), information)
        if costs[0] - tried.min() < _SETTLED:
            break
    return found


@np.errstate(all="ignore")
def estimate(problem: Problem, rng: np.random.Generator, hints: tuple[Estimate, ...] = ()) -> Estimate | None:
    """None if the fit failed. `hints` are fits of the same model, to fewer steps or without seasons."""
    count, followed = _STARTS[problem.candidate.model]
    starts = [np.append(x.point, np.zeros(problem.centre.size))[: problem.centre.size] for x in hints]
    drawn = np.tile(starts[0] if starts else problem.centre, (count, 1))
    own = slice(len(NOISE), len(problem.names))
    drawn[:, own] = rng.normal(problem.centre[own], 0.8 * problem.doubt[own], drawn[:, own].shape)
    drawn = np.clip(drawn, problem.low, problem.high)
    # A seasonal candidate has the search of its plain twin behind it.
    followed = followed if not problem.harmonics or not hints else min(followed - 1, 1)
    if problem.candidate.model == "waning" and problem.harmonics:
        # Seasons with a slow loss of immunity lie far from any fit without seasons.
        starts.append(problem.centre.copy())
        starts[-1][len(NOISE) : len(NOISE) + 2] = np.log([600, 0.9])
    if followed:
        starts += list(drawn[np.argsort(_costs(problem, drawn)[0], kind="stable")[:followed]])
    found = sorted(filter(None, (_descend(problem, x, 4) for x in starts)), key=lambda x: x.cost)
    if not found:
        return None
    best = _descend(problem, found[0].point, 25) or found[0]
    rivals = tuple(x.point for x in found[1:] if x.cost < best.cost + 2)
    return Estimate(problem, best.point, best.cost, best.information, rivals)


@np.errstate(all="ignore")
def project(
    fit: Estimate, logs: np.ndarray, origins: np.ndarray, draws: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The centre and the spread of the logarithm, for each origin and each step ahead.

    The filter runs over `logs` with the fit's parameters, and so knows at each origin what came up to it.
    `draws[ahead, run]` are standard normal: three for each step ahead, and then six for the state.
    """
    reach, runs = draws.shape[0], draws.shape[1]
    systems = fit.problem.systems(fit.point[None], logs.size + reach)
    track, size = filtered(systems, logs)[2], systems.size
    covariances = np.nan_to_num(track.covariances[origins], posinf=0, neginf=0)
    values, vectors = np.linalg.eigh(covariances)
    roots = vectors * np.sqrt(np.maximum(values, 0))[:, None, :] @ vectors.transpose(0, 2, 1)
    starts, paths = np.zeros((origins.size, runs, 6)), np.empty((origins.size, reach, runs))
    starts[:, :, [*range(size), 5]] = track.states[origins, None] + draws[0, :, 3 : 4 + size] @ roots
    run_on(systems, track, origins, starts, draws, paths)
    # The middle half for the centre, since a wave that may or may not come makes the runs lopsided.
    paths.sort(axis=2)
    centre = paths[:, :, runs // 4 : -(runs // 4)].mean(axis=2)
    return centre, np.abs(paths - centre[:, :, None]).mean(axis=2)
