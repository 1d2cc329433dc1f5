"""How many peaks follow a takeover. The window was chosen after seeing France, so this is not judged."""

import numpy as np
from scipy.special import betaincinv

from .rows import Row

_WINDOW = 21, 55  # days after a takeover: 3 to 7 whole weeks


def takeovers(shares: np.ndarray) -> dict[int, int]:
    """From `shares[week, variant]`, each variant's first week with over half, unless it leads at once."""
    known = np.isfinite(shares[:, 0])
    leads = shares > 0.5
    firsts = {
        int(variant): int(np.argmax(leads[:, variant])) for variant in np.flatnonzero(leads.any(axis=0))
    }
    return {variant: week for variant, week in firsts.items() if known[:week].any()}


def after_takeovers(peaks: np.ndarray, taken: np.ndarray, like: Row) -> list[Row]:
    """The share of the peaks in the window, with its exact range, and the share of all days in it."""

    def within(days: np.ndarray) -> np.ndarray:
        delays = (days[:, None] - taken).astype(int)
        return ((delays >= _WINDOW[0]) & (delays <= _WINDOW[1])).any(axis=1)

    following = within(peaks[(peaks >= like.start) & (peaks <= like.end)])
    if not following.size:
        return []
    count, others, chance = (
        following.sum(),
        (~following).sum(),
        within(np.arange(like.start, like.end)).mean(),
    )
    low = betaincinv(count, others + 1, 0.025) if count else 0
    high = betaincinv(count + 1, others, 0.975) if others else 1
    about = like.place, like.start, like.end, like.period, like.role
    return [
        Row("peaks_after_takeover", *about, following.mean(), low, high),
        Row("days_after_takeover", *about, chance, chance, chance),
    ]
