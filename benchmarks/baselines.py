"""The plain methods that the benchmarks measure against. They share no code with the models."""

import math

import numpy as np
from scipy.integrate import solve_ivp


def memory_peaks(alpha: float, xi: float, rho: float, dt: float = 0.01, until: float = 600) -> np.ndarray:
    """Peak times by Peyrard's method: RK4, with the integral as a dot product over the whole past."""
    steps = round(until / dt)
    lags = np.arange(1, 2 * steps + 1) * dt / 2
    kernel = dt * np.exp(alpha * math.log(xi) + (alpha - 1) * np.log(lags) - xi * lags - math.lgamma(alpha))
    at_half, at_full = kernel[0::2][::-1].copy(), kernel[1::2][::-1].copy()
    past = np.zeros(steps + 1)
    S, I, now = 0.98, 0.02, 0.0
    past[0] = I / 2  # the trapezoid rule's end
    for n in range(1, steps + 1):
        half, full = float(past[:n] @ at_half[-n:]), float(past[:n] @ at_full[-n:])
        s1, i1 = now - rho * I * S, I * (rho * S - 1)
        s, i = S + dt / 2 * s1, I + dt / 2 * i1
        s2, i2 = half - rho * i * s, i * (rho * s - 1)
        s, i = S + dt / 2 * s2, I + dt / 2 * i2
        s3, i3 = half - rho * i * s, i * (rho * s - 1)
        s, i = S + dt * s3, I + dt * i3
        S += dt / 6 * (s1 + 2 * s2 + 2 * s3 + full - rho * i * s)
        I += dt / 6 * (i1 + 2 * i2 + 2 * i3 + i * (rho * s - 1))
        past[n], now = I, full
    tops = np.flatnonzero((past[1:-1] > past[:-2]) & (past[1:-1] >= past[2:])) + 1
    before, top, after = past[tops - 1], past[tops], past[tops + 1]
    return dt * (tops + (before - after) / (2 * (before - 2 * top + after)))


def sbigr_interval(kappa: float, zeta: float, rtol: float) -> float:
    """The first interval by LSODA, which stops at the second peak as our own solver does."""
    beta, gamma = 0.36, 0.18

    def rates(t: float, y: np.ndarray) -> list[float]:
        S, B, I, G, R = y.tolist()
        blob = B + I + G
        inward, outward, infections = (
            (kappa * S * I - zeta * B) / blob,
            (zeta * G - kappa * R * I) / blob,
            beta * B * I / blob,
        )
        return [-inward, inward - infections, infections - gamma * I, gamma * I - outward, outward]

    def peak(t: float, y: np.ndarray) -> float:
        return float(beta * y[1] / (y[1] + y[2] + y[3]) - gamma)

    vars(peak).update(direction=-1, terminal=2)
    start = [1 - 1e-5, 0, 1e-5, 0, 0]
    times = solve_ivp(rates, (0, 2000), start, "LSODA", rtol=rtol, atol=rtol * 1e-8, events=peak).t_events[0]
    return float(times[1] - times[0]) if len(times) == 2 else math.nan
