"""The renewal model with an R0 that changes from day to day: read from the infections, or run with."""

import numpy as np

from epiwaves.models.renewal import Renewal

WARM_UP = 21  # days of infections that are taken as given, since those before the first are unknown


def _weights(model: Renewal) -> tuple[np.ndarray, np.ndarray]:
    """Infectivity, and immunity for one person, by the days since infection at which they take effect."""
    delay = int(model.reading == "next_day")
    return np.pad(model.b(), (delay, 0)), np.pad(model.f_imm(), (delay, 0)) / model.population


def reproduction_numbers(model: Renewal, B: np.ndarray, imports: float = 0.0) -> np.ndarray:
    """Eqs. (1) and (2), solved for each day's R0. It is NaN at first, and wherever nobody is susceptible."""
    infectious, immune = (np.convolve(B, weights)[: B.size] for weights in _weights(model))
    pressure = (1 - immune) * (infectious + imports)
    known = (pressure > 0) & (np.arange(B.size) >= WARM_UP)
    return np.divide(B, pressure, out=np.full(B.size, np.nan), where=known)


def replayed(model: Renewal, first: np.ndarray, r0: np.ndarray, imports: float = 0.0) -> np.ndarray:
    """The infections of a run with those daily `r0`. Of `first`, only the days of the warm-up are used."""
    (b, f), B = _weights(model), np.zeros(r0.size)
    B[:WARM_UP] = first[:WARM_UP]
    for day in range(WARM_UP, B.size):
        past = B[day::-1]
        force = r0[day] * (past[: b.size] @ b[: day + 1] + imports)
        B[day] = force * (1 - past[: f.size] @ f[: day + 1]) / (1 + force * f[0])
    return B
