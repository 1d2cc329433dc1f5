"""`compare`: which mechanism forecasts a series best, as a verdict, as tables and as plots."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from epiwaves.analysis.result import iso_date, significant
from epiwaves.analysis.sources import Input, series_and_options
from epiwaves.analysis.text import Rows, name_of, unit_of
from epiwaves.fitting.estimation import filtered
from epiwaves.fitting.fit_options import CompareOptions, FitOptions
from epiwaves.fitting.parameters import Parameter
from epiwaves.fitting.ranking import Ranking, ScoredCandidate, rank_candidates
from epiwaves.fitting.scores import SHOWN
from epiwaves.series.cases import CaseSeries
from epiwaves.support.display import brief
from epiwaves.support.errors import InputError, suggest

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_FEW_CASES = 5  # a step


@dataclass(frozen=True, repr=False, eq=False)
class Comparison:
    """How each candidate forecast one region's series. A score is WIS over a flat forecast's."""

    contest: Ranking
    options: CompareOptions
    notes: tuple[str, ...] = ()

    def __repr__(self) -> str:
        return f"<Comparison for {self.region!r}. {self.verdict}>"

    def _repr_html_(self) -> str:
        return brief(self.verdict, score_rows(self))

    @property
    def region(self) -> str:
        return self.contest.steps.region

    @property
    def plausible(self) -> tuple[str, ...]:
        """The mechanisms that the data cannot separate from the best candidate."""
        return self.contest.plausible

    @property
    def seasonal(self) -> bool | None:
        """True if every plausible candidate has seasons, False if none has, and else None."""
        return self.contest.seasonal

    @property
    def verdict(self) -> str:
        """The result in one sentence."""
        return self.contest.verdict

    @property
    def warnings(self) -> tuple[str, ...]:
        """What was assumed or left out, and which fits failed."""
        steps = self.contest.steps
        said = [*steps.alerts, *assumptions(self.options), *steps.warnings]
        said += [
            f"The fit of {x.candidate.title} failed. It has no score, and counts as plausible."
            for x in self.contest.entrants
            if not x.score
        ]
        if not self.contest.beats_flat:
            said.append("No candidate is surely better than a flat forecast.")
        if steps.kind == "counts" and np.nanmedian(steps.values) < _FEW_CASES * steps.offset:
            said.append("Most counts are so small that chance drives them, which these equations leave out.")
        return tuple(said)

    @cached_property
    def scores(self) -> pd.DataFrame:
        """A row a candidate, best first. `behind` is its error's excess over the best one's, as a share.

        `covered` is the share of outcomes within its 95% ranges.
        """
        return self.contest.table

    @cached_property
    def parameters(self) -> pd.DataFrame:
        """Of each candidate's fit to the whole series, with 95% ranges. `pinned`: the data set the range."""
        rows = [(x.candidate.name, *p) for x in self.contest.entrants for p in x.parameters]
        return pd.DataFrame(rows, columns=["candidate", *Parameter._fields])

    @cached_property
    def fits(self) -> pd.DataFrame:
        """`date`, the `observed` value, and a column for each candidate with its fit."""
        steps = self.contest.steps
        table = pd.DataFrame({"date": steps.dates, "observed": steps.values})
        for x in self.contest.entrants:
            table[x.candidate.name] = np.nan
            if x.score and (fit := x.rolled.fit):
                track = filtered(fit.problem.systems(fit.point[None], len(steps)), steps.logs)[2]
                table[x.candidate.name] = steps.unlog(track.expected)
        return table

    @cached_property
    def past_forecasts(self) -> pd.DataFrame:
        """Each candidate's forecast from each `origin` for each `date`, with its ranges and its `wis`."""
        steps, parts = self.contest.steps, []
        origins, ahead = np.nonzero(~np.isnan(self.contest.flat_scores))
        for x in self.contest.entrants:
            quantiles = steps.unlog(x.quantiles[origins, ahead])
            part = {"candidate": x.candidate.name, "origin": steps.dates[origins], "horizon": ahead + 1}
            part |= {"date": steps.dates[origins + ahead + 1], "observed": steps.values[origins + ahead + 1]}
            part |= {name: quantiles[:, place] for name, place in SHOWN.items()}
            part |= {"wis": x.scores[origins, ahead], "flat_wis": self.contest.flat_scores[origins, ahead]}
            parts.append(pd.DataFrame(part))
        return pd.concat(parts, ignore_index=True)

    def plot(self, candidate: str | None = None) -> "Figure":
        """The scores with their ranges; or the fit and the past forecasts of one `candidate`."""
        return draw_comparison(self, candidate)

    def summary(self) -> dict[str, Any]:
        """The result in plain values, as `epiwaves compare --json` prints it."""
        contest, steps = self.contest, self.contest.steps
        return {
            "region": self.region,
            "start": iso_date(steps.dates[0]),
            "end": iso_date(steps.dates[-1]),
            "generation_days": self.options.generation_days,
            "first_origin": iso_date(steps.dates[contest.first - 1]),
            "reach_weeks": steps.weeks(contest.reach),
            "candidates": [_described(x) for x in contest.entrants],
            "plausible": list(self.plausible),
            "seasonal": self.seasonal,
            "verdict": self.verdict,
            "warnings": list(self.warnings),
            "notes": list(self.notes),
        }


def compare(source: Input, region: str | None = None, **options: Any) -> Comparison:
    """Fit each mechanism to a series, and score its forecasts of the data that the fit has not seen.

    `source` is as for `analyze`. The options are the fields of `CompareOptions` and `ReadOptions`.
    Raises InputError if the series is too short to judge, or cannot be used.
    """
    return compare_series(*series_and_options(source, region, CompareOptions, options))


def compare_series(series: CaseSeries, options: CompareOptions) -> Comparison:
    return Comparison(rank_candidates(series, options), options, series.notes)


def assumptions(options: FitOptions) -> list[str]:
    said = (
        f"The generation time is taken as {options.generation_days:g} days, as for COVID-19. "
        "For another disease, give --generation-days."
    )
    return [] if "generation_days" in options.model_fields_set else [said]


def score_rows(comparison: Comparison) -> Rows:
    rows: Rows = [("Candidate", "Score", "95% range", "Behind the best", "Plausible")]
    for x in comparison.scores.itertuples():
        behind = f"{x.behind:.0%} ({x.behind_low:.0%} to {x.behind_high:.0%})" if x.Index else ""
        cells = f"{x.score:.2f}", f"{x.score_low:.2f} to {x.score_high:.2f}", behind
        rows.append((x.title, *(("failed", "", "") if x.failed else cells), "yes" if x.plausible else "no"))
    return rows


def draw_comparison(comparison: Comparison, candidate: str | None, *paths: Path) -> "Figure":
    from epiwaves.plots.fans import plot_past_forecasts
    from epiwaves.plots.skill import plot_scores

    steps, titles = comparison.contest.steps, comparison.scores.set_index("candidate")["title"]
    if candidate is None:
        return plot_scores(name_of(steps), comparison.scores, *paths)
    if candidate not in titles:
        raise InputError(f"There is no candidate {candidate!r}. {suggest(candidate, titles.index)}")
    return plot_past_forecasts(
        f"{name_of(steps)}: {titles[candidate]}",
        unit_of(steps),
        comparison.fits[["date", "observed", candidate]].rename(columns={candidate: "fit"}),
        comparison.past_forecasts[comparison.past_forecasts["candidate"] == candidate],
        *paths,
    )


def _described(entrant: ScoredCandidate) -> dict[str, Any]:
    candidate, score = entrant.candidate, [significant(x, 4) for x in entrant.score or ()]
    return {
        "name": candidate.name,
        "mechanism": candidate.mechanism,
        "seasonal": candidate.seasonal,
        "score": score[0] if score else None,
        "score_range": score[1:] or None,
        "plausible": entrant.plausible,
        "failed": not score,
        "parameters": {
            x.name: {
                "value": significant(x.value, 4),
                "range": [significant(x.low, 4), significant(x.high, 4)],
                "pinned": x.pinned,
            }
            for x in entrant.parameters
        },
    }
