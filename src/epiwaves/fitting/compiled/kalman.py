"""An extended Kalman filter over the forms, and runs onwards from its states.

The logarithm of a report is that of the incidence, plus q, plus noise. q is the logarithm of the detected
share, and walks at random; w, that of transmission, wanders about 0. Real reports have outliers and calm and
restless times, so a surprise is Student's, and all noise is scaled by the size of the recent surprises.

Waning immunity gives back to R those who were infected earlier, as the filter saw them. `book` is the R that
this account implies. The filter's R is drawn to it, which also sees off those immune before the data start.
"""

import math
from typing import NamedTuple

import numpy as np

from epiwaves.fitting.compiled.forms import advance
from epiwaves.models.core.jit import jit

FREEDOM = 5.0  # of Student's surprises
# The columns of `Systems.noise`.
TRANSMISSION, MEMORY, REPORTING, DRIFT, LEVEL = range(5)
_ADAPTION, _RETURN = 0.1, 0.03  # of the noise's scale, each step: to the last surprise, and back to 1
_NUDGE = 1e-5  # for a derivative


class Systems(NamedTuple):
    """One form with several sets of parameters, a row each.

    `rates` go to the form. `supply` is what R gains a generation, and `returns[k]` the share of a step's
    infected who are susceptible again k + 1 steps later. `unknown` is the share of those immune at the start
    who still are, at each step. `start` and `spread` are the first state and its standard deviations.
    """

    form: int
    size: int
    length: float  # of a step, in generations
    substeps: int
    counted: bool
    rates: np.ndarray
    noise: np.ndarray
    season: np.ndarray
    supply: np.ndarray
    returns: np.ndarray
    unknown: np.ndarray
    start: np.ndarray
    spread: np.ndarray


class Track(NamedTuple):
    """What the filter knew after each step. The last place of a state holds q."""

    states: np.ndarray
    covariances: np.ndarray
    scales: np.ndarray
    books: np.ndarray
    infected: np.ndarray
    expected: np.ndarray


@jit()
def _returning(returns: np.ndarray, infected: np.ndarray, known: int, step: int) -> float:
    """Those of the first `known` steps' infected who come back in `step`."""
    total = 0.0
    for j in range(max(0, step - returns.size), known):
        total += returns[step - 1 - j] * infected[j]
    return total


@jit()
def _pull(unknown: np.ndarray, step: int) -> float:
    """The share of its distance from the book that R makes up in a step."""
    return min(0.7, 1 - unknown[step + 1] / unknown[step]) if unknown[step] > 0.02 else 1 - unknown[1]


@jit()
def _counting(log: float) -> float:
    """Poisson's variance in the logarithm of a count plus one."""
    mean = max(math.exp(min(log, 30.0)) - 1, 0.3)
    return mean / (mean + 1) ** 2


@jit()
def run_filter(
    s: Systems, logs: np.ndarray, alike: bool, surprises: np.ndarray, variances: np.ndarray, track: Track
) -> None:
    """Fill in each row's surprises and their variances, and the track of the last row.

    Rows that are `alike`, as for a derivative, share the first one's Jacobians, which are most of the cost.
    """
    n, h, waning = s.size, s.length / s.substeps, s.returns.shape[1] > 0
    z, P, FP, jacobians = np.zeros(8), np.zeros((8, 8)), np.zeros((8, 8)), np.zeros((logs.size, 8, 8))
    nudged, base, gain = np.zeros(5), np.zeros(6), np.zeros(8)
    infected = track.infected
    for row in range(s.rates.shape[0]):
        p = (s.rates[row, 0], s.rates[row, 1], s.rates[row, 2], s.rates[row, 3], s.rates[row, 4])
        noise, returns, unknown = s.noise[row], s.returns[row], s.unknown[row]
        # Within a step, place n holds q, and place n + 1 the incidence.
        for i in range(n + 1):
            z[i] = s.start[row, i] if i < n else 0.0
            for j in range(n + 1):
                P[i, j] = 0.0
            P[i, i] = s.spread[row, i] ** 2 if i < n else 0.01
        scale, book, used = 1.0, p[2], p[1] * s.length
        for t in range(logs.size):
            back = used * _returning(returns, infected, t, t) if waning else 0.0
            pull = _pull(unknown, t) if waning else 0.0
            P[1, 1] += scale * noise[TRANSMISSION] ** 2 * (1 - noise[MEMORY] ** 2)
            P[n, n] += scale * noise[DRIFT] ** 2
            if waning and unknown[t] > 0.02:  # the sharper the kernel, the less sure is when they come back
                P[2, 2] += min(0.1, (2 * p[3] * (1 - unknown[1]) * (p[2] - 1) / math.exp(z[2])) ** 2)

            for j in range(-1, 0 if alike and row else n):
                for i in range(5):
                    nudged[i] = (z[i] if i < n else 0.0) + (_NUDGE if i == j else 0.0)
                supply = s.supply[row]
                if waning:
                    supply = max(0.0, back + pull * (book - math.exp(nudged[2]))) / s.length
                state = (nudged[0], nudged[1], nudged[2], nudged[3], nudged[4])
                moved = advance(s.form, state, p, s.season[row, t], supply, h, s.substeps)
                for i in range(6):
                    if j < 0:
                        base[i] = moved[i]
                    elif i < n or i == 5:
                        jacobians[t, i if i < n else n + 1, j] = (moved[i] - base[i]) / _NUDGE
            for i in range(n):
                z[i] = base[i]
            z[1], z[n + 1] = z[1] * noise[MEMORY], base[5]
            jacobians[t, 1, 1], jacobians[t, n, n] = noise[MEMORY], 1.0
            for i in range(n + 2):
                for j in range(n + 1):
                    total = 0.0
                    for k in range(n + 1):
                        total += jacobians[t, i, k] * P[k, j]
                    FP[i, j] = total
            for i in range(n + 2):
                for j in range(i + 1):
                    total = 0.0
                    for k in range(n + 1):
                        total += FP[i, k] * jacobians[t, j, k]
                    P[i, j] = P[j, i] = total

            expected = z[n] + z[n + 1] + noise[LEVEL]
            variance = P[n, n] + 2 * P[n, n + 1] + P[n + 1, n + 1] + scale * noise[REPORTING] ** 2
            variance += _counting(expected) if s.counted else 0.0
            surprise = logs[t] - expected
            surprises[row, t], variances[row, t] = surprise, variance
            if not math.isnan(logs[t]):
                square = surprise**2 / variance
                weight = (FREEDOM + 1) / (FREEDOM + square)
                # An outlier counts for less. It may be a true turn, so the state is less sure after it.
                trust = min(1.0, 1.5 * weight) / variance
                for i in range(n + 2):
                    gain[i] = P[i, n] + P[i, n + 1]
                for i in range(n + 2):
                    z[i] += gain[i] * trust * surprise
                    for j in range(n + 2):
                        P[i, j] -= gain[i] * gain[j] * trust
                scale = (scale * (1 + _ADAPTION * (weight * square - 1))) ** (1 - _RETURN)
                z[0] = min(z[0], 25.0)
            if waning:
                infected[t] = min(math.exp(z[n + 1]), (book + back) / used)
                book += back - used * infected[t]
                z[2] = min(z[2], math.log(1.5 * p[2]))
            if row == s.rates.shape[0] - 1:
                for i in range(n + 1):
                    track.states[t, i] = z[i]
                    for j in range(n + 1):
                        track.covariances[t, i, j] = P[i, j]
                track.scales[t], track.books[t] = scale, book
                track.expected[t] = z[n] + z[n + 1] + noise[LEVEL]


@jit()
def run_on(
    s: Systems, track: Track, origins: np.ndarray, starts: np.ndarray, shocks: np.ndarray, paths: np.ndarray
) -> None:
    """Fill `paths[origin, ahead, run]` with the logarithms of reports, from `starts[origin, run]`.

    `shocks[ahead, run]` holds three standard normal numbers.
    """
    h, waning = s.length / s.substeps, s.returns.shape[1] > 0
    p = (s.rates[0, 0], s.rates[0, 1], s.rates[0, 2], s.rates[0, 3], s.rates[0, 4])
    noise, returns, unknown, used = s.noise[0], s.returns[0], s.unknown[0], p[1] * s.length
    reach = paths.shape[1]
    earlier, own = np.zeros(reach), np.zeros(reach)
    for o in range(origins.size):
        now = origins[o]
        for ahead in range(reach if waning else 0):
            earlier[ahead] = _returning(returns, track.infected, now + 1, now + 1 + ahead)
        for run in range(paths.shape[2]):
            first = starts[o, run]
            x, w, a, b, c = first[0], first[1], first[2], first[3], first[4]
            q, book, size = first[5], track.books[now], math.sqrt(track.scales[now])
            for ahead in range(reach):
                t, supply, back = now + 1 + ahead, s.supply[0], 0.0
                w += size * noise[TRANSMISSION] * math.sqrt(1 - noise[MEMORY] ** 2) * shocks[ahead, run, 0]
                q += size * noise[DRIFT] * shocks[ahead, run, 1]
                if waning:
                    back = used * (earlier[ahead] + _returning(returns, own, ahead, ahead))
                    supply = max(0.0, back + _pull(unknown, t) * (book - math.exp(a))) / s.length
                x, w, a, b, c, log = advance(
                    s.form, (x, w, a, b, c), p, s.season[0, t], supply, h, s.substeps
                )
                w *= noise[MEMORY]
                if waning:
                    own[ahead] = min(math.exp(log), (book + back) / used)
                    book += back - used * own[ahead]
                log += q + noise[LEVEL]
                variance = (size * noise[REPORTING]) ** 2 + (_counting(log) if s.counted else 0.0)
                paths[o, ahead, run] = log + math.sqrt(variance) * shocks[ahead, run, 2]
                size += _RETURN * (1 - size)
