"""The candidates' forecasts as one, each weighted by how well it had done up to then."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.fitting.candidates import CANDIDATES, Candidate
from epiwaves.fitting.fit_options import ForecastOptions
from epiwaves.fitting.ranges import as_values, within_reach
from epiwaves.fitting.regression import LEAST_VARIANCE, regress
from epiwaves.fitting.rolling_origin import RollingForecasts, outcomes, past_mean, quantiles_of, roll
from epiwaves.fitting.scores import HALF, MEDIAN, SHOWN, student, wis
from epiwaves.fitting.trend_filter import Trend, counting_variance
from epiwaves.series.cases import CaseSeries
from epiwaves.series.repairs.reports import WEEK
from epiwaves.series.revisions import completed
from epiwaves.series.steps import SATURDAY, Steps, in_steps
from epiwaves.support.errors import InputError

REGRESSION = Candidate("regression")
FIRST_ORIGIN, LEAST_WEEKS = 8, 12
# Past scores fade by this much a week. A candidate with 25% more error gets about half the weight.
_FADING, _SHARPNESS = 0.6, 3
# The members share their surprises, such as a new variant, so the whole has heavier tails than each.
_FREEDOM = 3
# A fitted candidate loses its weight this many of the usual weekly surprises away from the last counts, or
# after this many weeks with no case.
_ASTRAY, _ENDED = 2, 4


@dataclass(frozen=True, eq=False)
class Ensemble:
    """`quantiles[t, h, level]` in the series' unit; and `weights[t, h]` and the last fit of each member."""

    steps: Steps
    quantiles: np.ndarray
    weights: dict[Candidate, np.ndarray]
    members: dict[Candidate, RollingForecasts]

    def table(self) -> pd.DataFrame:
        """The latest forecast: `horizon`, `date`, the `median`, and the 50% and 95% ranges."""
        horizons = np.arange(1, self.quantiles.shape[1] + 1)
        dates = self.steps.dates[-1] + pd.to_timedelta(WEEK * horizons, "D")
        shown = {name: self.quantiles[-1, :, place] for name, place in SHOWN.items()}
        return pd.DataFrame({"horizon": horizons, "date": dates, **shown})


def weekly_steps(series: CaseSeries, options: ForecastOptions, weekday: int = SATURDAY) -> Steps:
    """What a forecast starts from."""
    late = options.incomplete_weeks
    steps = in_steps(series if late else completed(series), LEAST_WEEKS + late, weekday)
    if steps.days != WEEK:
        raise InputError(f"A forecast needs daily or weekly data, and {series.region!r} is {series.cadence}.")
    if late:
        values = np.where(np.arange(len(steps)) < len(steps) - late, steps.values, np.nan)
        steps = replace(steps, values=values, begun=None)
    if (known := int((~np.isnan(steps.values)).sum())) < LEAST_WEEKS:
        raise InputError(
            f"{series.region!r} is too short to forecast: it has {known} whole weeks of data, "
            f"and needs {LEAST_WEEKS}."
        )
    return steps


def combine(series: CaseSeries, options: ForecastOptions) -> Ensemble:
    """A forecast from every week. The last is made just as the earlier ones, so their record holds for it."""
    return combine_regions([weekly_steps(series, options)], options)[0]


def combine_regions(regions: Sequence[Steps], options: ForecastOptions) -> list[Ensemble]:
    """The regions' last week must be the same. Several share one regression, which then forecasts alone."""
    alone = len(regions) == 1 or options.mechanism
    chosen = tuple(x for x in CANDIDATES if alone and options.mechanism in (None, x.mechanism))
    # The errors of all regions have sized the spreads, so those of one count for less.
    trust = 1 if alone else np.sqrt(len(regions))
    found = []
    for steps, regressed, trend in zip(regions, *regress(regions, options.weeks), strict=True):
        members = roll(steps, FIRST_ORIGIN, options.weeks, options.generation_days, options.seed, chosen)
        if options.mechanism and not any(np.isfinite(x.centres[-1]).all() for x in members.values()):
            raise InputError(f"Every fit to {steps.region!r} failed. Leave out --mechanism.")
        votes = _votes(members, steps, trend, options.mechanism)
        regressed.centres[: FIRST_ORIGIN - 1] = np.nan
        members[REGRESSION] = regressed
        logs, weights = _mix(steps, members, votes, trust)
        found.append(
            Ensemble(steps, as_values(logs, steps), dict(zip(members, weights, strict=True)), members)
        )
    return found


def _votes(
    fitted: dict[Candidate, RollingForecasts], steps: Steps, trend: Trend, mechanism: str | None
) -> np.ndarray:
    """[member, origin], with the regression last. Beside a mechanism, it only stands in for strays."""
    votes = [_credit(x, steps, trend) for x in fitted.values()]
    own = np.ones(len(steps)) if mechanism in (None, "none") else np.max(votes, axis=0) < 1e-2
    return np.array([*votes, own])


def _credit(member: RollingForecasts, steps: Steps, trend: Trend) -> np.ndarray:
    """By origin: 1 if a candidate's first week keeps to the last counts or their trend, and else less."""
    level, first = trend.level, np.maximum(member.centres[:, 0], 0)
    away = np.maximum(np.abs(first - level - trend.growth / 2) - np.abs(trend.growth) / 2, 0)
    usual = np.sqrt(trend.variance + LEAST_VARIANCE + (steps.kind == "counts") * counting_variance(level))
    ended = np.convolve(steps.values == 0, np.ones(_ENDED))[: len(steps)] == _ENDED
    return np.nan_to_num(np.exp(-4 * np.maximum(away / usual - _ASTRAY, 0) ** 2)) * ~ended


@np.errstate(invalid="ignore")
def _mix(
    steps: Steps, members: dict[Candidate, RollingForecasts], votes: np.ndarray, trust: float
) -> tuple[np.ndarray, np.ndarray]:
    quantiles = np.stack([within_reach(_quantiles(x, steps, trust=trust), steps) for x in members.values()])
    reach = quantiles.shape[2]
    present = ~np.isnan(quantiles[..., MEDIAN])
    # Each is set against the mean of all on the same weeks, since seasonal members start later.
    scores = wis(quantiles, outcomes(steps.logs, reach)) + 1e-3
    usual = np.where(np.isnan(scores), np.nan, np.nansum(scores, axis=0) / present.sum(axis=0))
    excess = np.log(past_mean(scores, _FADING, 1, 0.1) / past_mean(usual, _FADING, 1, 0.1))
    weights = (
        present * votes[..., None] * np.exp(-_SHARPNESS * (excess + excess.mean(axis=2, keepdims=True)) / 2)
    )
    weights /= weights.sum(axis=0)
    mixed = (weights[..., None] * np.nan_to_num(quantiles)).sum(axis=0)
    # The floor is for a forecast of no cases, whose quartiles are both 0.
    spreads = np.maximum((mixed[..., HALF[1]] - mixed[..., HALF[0]]) / 2 / student(4, 0.75), 0.02)
    whole = RollingForecasts(mixed[..., MEDIAN], spreads)
    return _quantiles(whole, steps, freedom=_FREEDOM, trust=trust), weights


def _quantiles(rolled: RollingForecasts, steps: Steps, **options: Any) -> np.ndarray:
    """A lull with no case is easy to foretell, so its errors narrow no range once there are cases again."""
    empty = (steps.values == 0)[:, None]
    lull = empty & (outcomes(steps.values, rolled.centres.shape[1]) == 0)
    with_cases = replace(rolled, centres=np.where(lull, np.nan, rolled.centres))
    by_all, by_cases = (quantiles_of(x, steps, **options) for x in (rolled, with_cases))
    return np.where(empty[..., None], by_all, by_cases)
