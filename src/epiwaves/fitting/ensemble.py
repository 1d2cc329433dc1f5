"""The candidates' forecasts as one, each weighted by how well it had done up to then."""

from dataclasses import dataclass

import numpy as np

from epiwaves.fitting.candidates import CANDIDATES, Candidate
from epiwaves.fitting.fit_options import ForecastOptions
from epiwaves.fitting.rolling import Rolled, outcomes, past_mean, quantiles_of, roll
from epiwaves.fitting.scores import HALF, MEDIAN, student, wis
from epiwaves.series.cases import CaseSeries
from epiwaves.series.repairs.reports import WEEK
from epiwaves.series.steps import Steps, in_steps
from epiwaves.support.errors import InputError

FIRST_ORIGIN, LEAST_WEEKS = 8, 12
# Past scores fade by this much a week. A candidate with 10% more error gets about half the weight.
_FADING, _SHARPNESS = 0.88, 6
# The members share their surprises, such as a new variant, so the whole has heavier tails than each.
_FREEDOM = 3


@dataclass(frozen=True, eq=False)
class Ensemble:
    """`quantiles[t, h, level]` in the series' unit; and `weights[t, h]` and the last fit of each member."""

    steps: Steps
    quantiles: np.ndarray
    weights: dict[Candidate, np.ndarray]
    members: dict[Candidate, Rolled]


def combine(series: CaseSeries, options: ForecastOptions) -> Ensemble:
    """A forecast from every week. The last is made just as the earlier ones, so their record holds for it."""
    steps = in_steps(series)
    if steps.days != WEEK:
        raise InputError(f"A forecast needs daily or weekly data, and {series.region!r} is {series.cadence}.")
    if (known := int((~np.isnan(steps.values)).sum())) < LEAST_WEEKS:
        raise InputError(
            f"{series.region!r} is too short to forecast: it has {known} whole weeks of data from its first "
            f"case, and needs {LEAST_WEEKS}."
        )
    chosen = tuple(x for x in CANDIDATES if options.mechanism in (None, x.mechanism))
    members = roll(steps, FIRST_ORIGIN, options.weeks, options.generation_days, options.seed, chosen)
    logs, weights = _mix(steps, members, options.weeks)
    if not np.isfinite(logs[-1]).all():
        way_out = "Leave out --mechanism." if options.mechanism else "Check its numbers with analyze."
        raise InputError(f"Every fit to {series.region!r} failed. {way_out}")
    values = steps.unlog(logs)
    values = values.round() if steps.kind == "counts" and steps.offset == 1 else values
    return Ensemble(steps, values, dict(zip(members, weights, strict=True)), members)


@np.errstate(invalid="ignore")
def _mix(steps: Steps, members: dict[Candidate, Rolled], reach: int) -> tuple[np.ndarray, np.ndarray]:
    quantiles = np.stack([quantiles_of(x, steps) for x in members.values()])
    present = ~np.isnan(quantiles[..., MEDIAN])
    # Each is set against the mean of all on the same weeks, since seasonal members start later.
    scores = wis(quantiles, outcomes(steps.logs, reach)) + 1e-3
    usual = np.where(np.isnan(scores), np.nan, np.nansum(scores, axis=0) / present.sum(axis=0))
    excess = np.log(past_mean(scores, _FADING, 1, 0.1) / past_mean(usual, _FADING, 1, 0.1))
    weights = present * np.exp(-_SHARPNESS * (excess + excess.mean(axis=2, keepdims=True)) / 2)
    weights /= weights.sum(axis=0)
    mixed = (weights[..., None] * np.nan_to_num(quantiles)).sum(axis=0)
    # The floor is for a forecast of no cases, whose quartiles are both 0.
    spreads = np.maximum((mixed[..., HALF[1]] - mixed[..., HALF[0]]) / 2 / student(4, 0.75), 0.02)
    return quantiles_of(Rolled(mixed[..., MEDIAN], spreads), steps, _FREEDOM), weights
