"""Simulated epidemics with noise, for the controls: the papers' equations as printed, in short steps.

They share no code with the forms that are fitted. Time is in days, and compartments are shares of the
population. Each fills `new` with the infections of each day, given the factor `k` on transmission. On the
day `variant`, half of the immune become susceptible.
"""

import numpy as np

from epiwaves.models.core.jit import jit

_PER_DAY = 50


@jit()
def sir_outbreak(
    rho: float,
    gamma: float,
    inflow: float,
    stages: int,
    immunity_days: float,
    imports: float,
    I: float,
    k: np.ndarray,
    variant: int,
    new: np.ndarray,
) -> None:
    """Peyrard's Eqs. (3) and (6). A chain of `stages` gives immunity the gamma kernel with that alpha."""
    h, S, immune = 1 / _PER_DAY, 1 - I, np.zeros(stages)
    for day in range(k.size):
        if day == variant:
            S += immune.sum() / 2 if stages else S / 2
            immune /= 2
        for _ in range(_PER_DAY):
            infected, moving = h * S * (k[day] * rho * gamma * I + imports), h * gamma * I
            I += infected - moving
            for stage in range(stages):
                leaving = h * immune[stage] * stages / immunity_days
                immune[stage] += moving - leaving
                moving = leaving
            S += h * inflow - infected + (moving if stages else 0.0)
            new[day] += infected


@jit()
def blob_outbreak(
    beta: float,
    gamma: float,
    kappa: float,
    zeta: float,
    chi: float,
    imports: float,
    I: float,
    k: np.ndarray,
    variant: int,
    new: np.ndarray,
) -> None:
    """Eq. (12) of Gostiaux and others. What leaves the blob is taken implicitly, as it can be very fast."""
    h, S, B, G, R = 1 / _PER_DAY, 1 - I, 0.0, 0.0, 0.0
    for day in range(k.size):
        if day == variant:
            S, R, B, G = S + R / 2, R / 2, B + G / 2, G / 2
        for _ in range(_PER_DAY):
            turn, recovered, waned = h / (B + I + G), h * gamma * I, h * chi * R
            joining, rejoining = kappa * S * I * turn, kappa * R * I * turn
            B = (B + joining) / (1 + (k[day] * beta * I + zeta) * turn)
            G = (G + recovered + rejoining) / (1 + zeta * turn)
            infected = k[day] * beta * B * I * turn
            S += zeta * B * turn - joining + waned - h * imports
            R += zeta * G * turn - rejoining - waned
            I += infected + h * imports - recovered
            new[day] += infected + h * imports
