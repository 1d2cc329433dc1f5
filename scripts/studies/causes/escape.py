"""A small model of escape: immunity lasts, but each new variant reaches part of the immune.

People are sorted by the variant that last infected them. Each variant escapes a share of the protection that
the one before it left, and spreads no better. The steps are days, and the sizes are shares of a place's
people.
"""

from dataclasses import dataclass

import numpy as np

_IMPORTS = 2e-5  # infections a day from elsewhere, so that the epidemic never dies out
_FIRST_SHARE = 0.005  # of the infectious, which a variant has on the day that it arrives


@dataclass(frozen=True)
class Spread:
    infections: np.ndarray  # [day, place, variant]
    force: np.ndarray  # [day, place]: the risk of someone who was never infected


def protection(escapes: np.ndarray) -> np.ndarray:
    """[i, j]: how well variant j protects against variant i. `escapes[0]` has no effect."""
    kept = np.cumsum(np.log1p(-escapes))
    return np.exp(np.minimum(kept[:, None] - kept, 0))


def spread(r0: float, generation_days: float, escapes: np.ndarray, arrivals: np.ndarray, days: int) -> Spread:
    """`arrivals[place, variant]` is a day. The first variant is there from the start."""
    places, variants = arrivals.shape
    open_to = np.column_stack([1 - protection(escapes), np.ones(variants)])
    people, infectious = np.zeros((places, variants + 1)), np.zeros((places, variants))
    people[:, -1], infectious[:, 0] = 1, _IMPORTS  # the last column is the never infected
    infections, force = np.empty((days, places, variants)), np.empty((days, places))
    arriving = arrivals.astype(int) == np.arange(days)[:, None, None]
    for day in range(days):
        total = infectious.sum(axis=1, keepdims=True)
        infectious = infectious * (1 + _IMPORTS / total) + _FIRST_SHARE * total * arriving[day]
        pressure = r0 / generation_days * infectious
        risk = pressure @ open_to
        exposed = people / (1 + risk)  # an implicit step, which cannot infect more people than there are
        infections[day], force[day] = pressure * (exposed @ open_to.T), np.log1p(risk[:, -1])
        people = exposed
        people[:, :-1] += infections[day]
        infectious = infectious * (1 - 1 / generation_days) + infections[day]
    return Spread(infections, force)
