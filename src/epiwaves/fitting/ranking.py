"""Which candidates forecast a series best, and which of them the data cannot tell apart."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from epiwaves.fitting.candidates import MECHANISMS, TITLES, Candidate
from epiwaves.fitting.fit_options import CompareOptions, Mechanism
from epiwaves.fitting.parameters import Parameter, parameters_of
from epiwaves.fitting.rolling_origin import RollingForecasts, flat, outcomes, quantiles_of, roll
from epiwaves.fitting.scores import NEARLY_ALL, relative, wis, within
from epiwaves.series.cases import CaseSeries
from epiwaves.series.cleaning import clean
from epiwaves.series.steps import Steps, in_steps
from epiwaves.series.waves import find_waves
from epiwaves.support.capitals import capitalised
from epiwaves.support.errors import InputError

# In weeks. The first fit takes a third of the series, within these limits.
TRAINING = 52, 260
# Forecasts reach two thirds of the way from one wave to the next, within these limits.
REACH = 13, 52
STRETCHES = 4  # of that reach must be left to score, or chance cannot be judged
# Candidates that nest make almost the same forecasts, so the least difference can be "significant".
_NEGLIGIBLE = 0.03


@dataclass(frozen=True, eq=False)
class ScoredCandidate:
    """`scores` are WIS, by origin and horizon. `score` is their mean over a flat forecast's.

    `behind` is the mean's excess over the best one's, as a share of that, with its 95% range.
    A candidate whose fit failed has no scores, and stays plausible: nothing was learnt against it.
    """

    candidate: Candidate
    rolled: RollingForecasts
    quantiles: np.ndarray
    scores: np.ndarray
    score: tuple[float, float, float] | None = None
    behind: tuple[float, float, float] | None = None

    @property
    def plausible(self) -> bool:
        return self.behind is None or self.behind[1] <= 0 or self.behind[0] < _NEGLIGIBLE

    @property
    def parameters(self) -> list[Parameter]:
        return parameters_of(self.rolled.fit) if self.score and self.rolled.fit else []


@dataclass(frozen=True, eq=False)
class Ranking:
    """The entrants, best first. Forecasts start once there are `first` steps, and go `reach` steps ahead."""

    steps: Steps
    first: int
    reach: int
    entrants: tuple[ScoredCandidate, ...]
    flat_scores: np.ndarray
    beats_flat: bool

    @property
    def plausible(self) -> tuple[Mechanism, ...]:
        """A flat forecast has no mechanism, so `none` stays unless the best is surely better than that."""
        names = [x.candidate.mechanism for x in self.entrants if x.plausible]
        return tuple(dict.fromkeys([*names, *MECHANISMS[-1:] * (not self.beats_flat)]))

    @property
    def seasonal(self) -> bool | None:
        kinds = {x.candidate.seasonal for x in self.entrants if x.plausible}
        kinds |= set() if self.beats_flat else {False}  # a flat forecast has no seasons
        return kinds.pop() if len(kinds) == 1 else None

    @property
    def verdict(self) -> str:
        best, kept = self.entrants[0].candidate, self.plausible
        lost = [TITLES[x] for x in MECHANISMS if x not in kept and x != "none"]
        seasons = {True: ", and the seasons help", False: ", and the seasons do not help", None: ""}
        if kept == ("none",):
            said = f"No mechanism forecasts as well as the {TITLES[best.model]}, which has none"
        elif len(kept) == 1:
            said = f"{TITLES[best.mechanism]} forecasts best: beyond chance, it beats the other mechanisms "
            said += "and the rivals that have none"
        elif "none" in kept:
            said = f"The data cannot separate {_in_words([TITLES[x] for x in kept if x != 'none'], 'or')} "
            said += "from having no mechanism"
            said += f"; {_in_words(lost)} forecast{'s' if len(lost) == 1 else ''} worse" if lost else ""
        else:
            said = "A mechanism forecasts better than none, but the data cannot separate "
            said += _in_words([TITLES[x] for x in kept])
        return f"{capitalised(said)}{seasons[self.seasonal]}."

    @property
    def table(self) -> pd.DataFrame:
        truth = outcomes(self.steps.logs, self.reach)
        ranges = [f"{name}{end}" for name in ("score", "behind") for end in ("", "_low", "_high")]
        return pd.DataFrame(
            {
                "candidate": x.candidate.name,
                "title": x.candidate.title,
                "mechanism": x.candidate.mechanism,
                "seasonal": x.candidate.seasonal,
                **dict(
                    zip(ranges, x.score + x.behind if x.score and x.behind else [np.nan] * 6, strict=True)
                ),
                "covered": np.nanmean(within(x.quantiles, truth, NEARLY_ALL)) if x.score else np.nan,
                "plausible": x.plausible,
                "failed": not x.score,
            }
            for x in self.entrants
        )

    def best_of(self, mechanism: str) -> ScoredCandidate:
        return next(x for x in self.entrants if x.candidate.mechanism == mechanism)


def _in_words(names: list[str], joint: str = "and") -> str:
    return f" {joint} ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _plan(steps: Steps, interval_days: float | None, weeks: int | None) -> tuple[int, int]:
    """The length of the first fit, and the forecasts' reach."""
    known, least = np.flatnonzero(~np.isnan(steps.values)), steps.count(TRAINING[0])
    reach = steps.count(weeks or REACH[0])
    if known.size < (needed := least + STRETCHES * reach):
        raise InputError(
            f"{steps.region!r} is too short to judge: it has {steps.weeks(known.size)} weeks of data from "
            f"its first case, and needs {steps.weeks(needed)}. That is a year to fit to, and {STRETCHES} "
            f"times the {steps.weeks(reach)} weeks that a forecast reaches."
        )
    if np.ptp(steps.logs[known]) == 0:
        raise InputError(f"{steps.region!r} never changes, so it has no waves to explain.")
    used = min(max(least, known.size // 3), steps.count(TRAINING[1]), known.size - STRETCHES * reach)
    if not weeks and interval_days:
        wanted = steps.count(min(2 / 3 * interval_days / 7, REACH[1]))
        reach = max(reach, min(wanted, (known.size - used) // (2 * STRETCHES)))
    return int(known[used - 1]) + 1, reach


def rank_candidates(series: CaseSeries, options: CompareOptions) -> Ranking:
    steps = in_steps(series)
    first, reach = _plan(steps, find_waves(clean(series)).major_interval, options.reach_weeks)
    rolled = roll(steps, first, reach, options.generation_days, options.seed, final=True)
    return rank_forecasts(steps, first, rolled)


def rank_forecasts(steps: Steps, first: int, rolled: dict[Candidate, RollingForecasts]) -> Ranking:
    reach = next(iter(rolled.values())).centres.shape[1]
    truth = outcomes(steps.logs, reach).copy()
    truth[: first - 1] = np.nan
    quantiles = {candidate: quantiles_of(x, steps) for candidate, x in rolled.items()}
    scores = {candidate: wis(x, truth) for candidate, x in quantiles.items()}
    flat_scores = wis(quantiles_of(flat(steps, reach), steps), truth)

    def by_origin(table: np.ndarray) -> np.ndarray:
        """The floor keeps ratios finite where every forecast is exact, as in a long run of zeros."""
        return np.nansum(table, axis=1)[~np.isnan(truth).all(axis=1)] / reach + 1e-9

    sound = {x: by_origin(scores[x]) for x in rolled if not rolled[x].failures}
    if not sound:
        raise InputError(f"No candidate could be fitted to {steps.region!r}. Check its numbers with analyze.")
    order, baseline = sorted(sound, key=lambda x: sound[x].mean()), by_origin(flat_scores)
    best = sound[order[0]]

    def behind(series: np.ndarray) -> tuple[float, float, float]:
        ratio, low, high = relative(series, best, reach)
        return ratio - 1, low - 1, high - 1

    entrants = [
        ScoredCandidate(
            x, rolled[x], quantiles[x], scores[x], relative(sound[x], baseline, reach), behind(sound[x])
        )
        for x in order
    ]
    entrants += [
        ScoredCandidate(x, rolled[x], quantiles[x], scores[x] * math.nan) for x in rolled if x not in sound
    ]
    return Ranking(steps, first, reach, tuple(entrants), flat_scores, behind(baseline)[1] > 0)
