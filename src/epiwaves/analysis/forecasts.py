"""`forecast`: the coming weeks of a series, and how the same method did on its past."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from epiwaves.analysis.comparison import assumptions
from epiwaves.analysis.result import iso_date, significant
from epiwaves.analysis.sources import Input, series_and_options
from epiwaves.analysis.text import Rows, name_of, unit_of
from epiwaves.fitting.ensemble import LEAST_WEEKS, Ensemble, combine, combine_regions, weekly_steps
from epiwaves.fitting.fit_options import ForecastOptions
from epiwaves.fitting.plausibility import departure, falling_away
from epiwaves.fitting.rolling_origin import flat, outcomes, quantiles_of
from epiwaves.fitting.scores import HALF, LEVELS, MEDIAN, NEARLY_ALL, wis, within
from epiwaves.series.cases import CaseSeries
from epiwaves.series.repairs.reports import WEEK, count_text
from epiwaves.series.steps import SATURDAY, Steps
from epiwaves.support.display import brief
from epiwaves.support.errors import InputError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_VAGUE, _SELDOM = 100, 0.8
_MOST_BEHIND = 26  # weeks, for a region to be forecast with the others
_ENOUGH_PAST = 10  # forecasts, to say how the method did


@dataclass(frozen=True, repr=False, eq=False)
class Forecast:
    """The weeks after the last whole one of a region's series."""

    ensemble: Ensemble
    options: ForecastOptions
    notes: tuple[str, ...] = ()

    def __repr__(self) -> str:
        return f"<Forecast for {self.region!r}. {self.headline}>"

    def _repr_html_(self) -> str:
        return brief(" ".join([*self.alerts, self.headline, self.past_skill]), forecast_rows(self))

    @property
    def steps(self) -> Steps:
        return self.ensemble.steps

    @property
    def region(self) -> str:
        return self.steps.region

    @property
    def quantiles(self) -> np.ndarray:
        """`[origin, horizon - 1, level]` in the series' unit, for each week as origin; NaN for the first."""
        return self.ensemble.quantiles

    @cached_property
    def table(self) -> pd.DataFrame:
        """A row a week: `horizon`, `date` (its last day), the `median`, and the 50% and 95% ranges."""
        return self.ensemble.table()

    @cached_property
    def hub_table(self) -> pd.DataFrame:
        """The 23 quantiles of each week, in the hubverse's model-output format."""
        weeks = self.table.loc[self.table.index.repeat(LEVELS.size)].reset_index(drop=True)
        return pd.DataFrame(
            {
                "reference_date": self.steps.dates[-1],
                "target": f"wk inc {self._one}" if self.steps.kind == "counts" else "wk level",
                "horizon": weeks["horizon"],
                "location": self.region,
                "target_end_date": weeks["date"],
                "output_type": "quantile",
                "output_type_id": np.tile(LEVELS, self.options.weeks),
                "value": self.quantiles[-1].ravel(),
            }
        )

    @cached_property
    def record(self) -> pd.DataFrame:
        """A row a horizon: how many past `forecasts` there are, their `score`, and their ranges' coverage."""
        steps, reach = self.steps, self.options.weeks
        truth, ours = outcomes(steps.logs, reach), steps.log(self.quantiles)
        scores = pd.DataFrame(wis(ours, truth))
        baseline = pd.DataFrame(wis(quantiles_of(flat(steps, reach), steps), truth)).where(scores.notna())
        return pd.DataFrame(
            {
                "horizon": np.arange(1, reach + 1),
                "forecasts": scores.count(),
                "score": (scores.mean() + 1e-9) / (baseline.mean() + 1e-9),
                "within_50": pd.DataFrame(within(ours, truth, HALF)).mean(),
                "within_95": pd.DataFrame(within(ours, truth, NEARLY_ALL)).mean(),
            }
        )

    @property
    def weights(self) -> dict[str, float]:
        """Each candidate's share in this forecast, as a mean over its weeks; the largest first."""
        shares = {x.name: float(weights[-1].mean()) for x, weights in self.ensemble.weights.items()}
        return {name: shares[name] for name in sorted(shares, key=lambda x: -shares[x]) if shares[name]}

    @property
    def _one(self) -> str:
        """One of what is counted."""
        return (self.steps.unit or "cases").replace("ies", "y").removesuffix("s")

    @property
    def headline(self) -> str:
        """The last week's forecast in one sentence."""
        last = self.table.iloc[-1]
        unit = self._one if last["median"] == 1 else self.steps.unit or "cases"
        unit = "on average" if self.steps.kind == "level" else unit
        return (
            f"In the week to {last['date'].date()}, about {count_text(last['median'])} {unit} "
            f"(95% range {count_text(last['low_95'])} to {count_text(last['high_95'])})."
        )

    @property
    def past_skill(self) -> str:
        """How the forecasts from the earlier weeks did, at the farthest horizon that has enough of them."""
        enough = self.record[self.record["forecasts"] >= _ENOUGH_PAST]
        if enough.empty:
            return "The series is too short to tell how well this method forecasts it."
        row = enough.iloc[-1]
        return (
            f"{row['forecasts']:.0f} past forecasts of this series, {row['horizon']:.0f} "
            f"week{'s' if row['horizon'] > 1 else ''} ahead, had {row['score']:.2f} times the error of a "
            f"flat one, and their 95% ranges held {row['within_95']:.0%} of the time."
        )

    @property
    def alerts(self) -> tuple[str, ...]:
        """The reasons to doubt the whole forecast, which are shown before it."""
        steps = self.steps
        return (*steps.alerts, *departure(steps, self.quantiles[-1, 0, MEDIAN]), *falling_away(steps))

    @property
    def warnings(self) -> tuple[str, ...]:
        """The alerts, what was assumed or left out, and which ranges are untried or too wide to use."""
        fitted = len(self.ensemble.members) > 1
        said = [*self.alerts, *assumptions(self.options) * fitted, *self.steps.warnings]
        said += [
            f"The fit of {x.title} failed, so it has no part in this forecast."
            for x, rolled in self.ensemble.members.items()
            if rolled.failures and not rolled.fit
        ]
        if unknown := int(np.argmax(~np.isnan(self.steps.values[::-1]))):
            said.append(
                f"The last {unknown} of the weeks have no full count, so the forecast starts from earlier."
            )
        if untried := self.record.loc[self.record["forecasts"] < _ENOUGH_PAST, "horizon"].tolist():
            said.append(
                f"From week {untried[0]} on, too few past forecasts reach so far to check the ranges."
            )
        tried = self.record[self.record["forecasts"] >= _ENOUGH_PAST]
        if (held := tried["within_95"].min()) < _SELDOM:
            said.append(
                f"Past 95% ranges held as seldom as {held:.0%} of the time, so these may be too narrow."
            )
        low, high = (self.table[end] + self.steps.offset for end in ("low_95", "high_95"))
        if vague := self.table.loc[high > _VAGUE * low, "horizon"].tolist():
            said.append(
                f"In week {vague[0]} the 95% range spans over a factor of {_VAGUE:,}, so it says little."
            )
        return tuple(said)

    def plot(self) -> "Figure":
        """The fan chart."""
        return draw_forecast(self)

    def summary(self) -> dict[str, Any]:
        """The result in plain values, as `epiwaves forecast --json` prints it."""
        record = self.record.round(4).astype(object).where(self.record.notna(), None)
        return {
            "region": self.region,
            "kind": self.steps.kind,
            "reference_date": iso_date(self.steps.dates[-1]),
            "last_day": iso_date(self.steps.last_day),
            "generation_days": self.options.generation_days,
            "mechanism": self.options.mechanism,
            "headline": self.headline,
            "forecasts": [
                {
                    "horizon": i + 1,
                    "date": iso_date(day),
                    "quantiles": {f"{x:g}": significant(y) for x, y in zip(LEVELS, values, strict=True)},
                }
                for i, (day, values) in enumerate(zip(self.table["date"], self.quantiles[-1], strict=True))
            ],
            "weights": {name: round(share, 4) for name, share in self.weights.items()},
            "record": record.to_dict("records"),
            "past_skill": self.past_skill,
            "alerts": list(self.alerts),
            "warnings": list(self.warnings),
            "notes": list(self.notes),
        }


def forecast(source: Input, region: str | None = None, **options: Any) -> Forecast:
    """Forecast the coming weeks with all candidates, each weighted by its past skill on this series.

    `source` is as for `analyze`. The options are the fields of `ForecastOptions` and `ReadOptions`, named
    as the command's flags are: `weeks_ahead=8`. Raises InputError with under 12 weeks of data.
    """
    return forecast_series(*series_and_options(source, region, ForecastOptions, options))


def forecast_series(series: CaseSeries, options: ForecastOptions) -> Forecast:
    return Forecast(combine(series, options), options, series.notes)


def forecast_together(
    names: Iterable[str], read: Callable[[str], CaseSeries], options: ForecastOptions, weekday: int = SATURDAY
) -> dict[str, Forecast | InputError]:
    """Forecast regions from one reference date, with what they share. One that fails gets its error.

    Daily counts become weeks that end on that `weekday`.
    """
    found: dict[str, Any] = {}
    notes = {}
    for name in names:
        try:
            series = read(name)
            found[name], notes[name] = weekly_steps(series, options, weekday), series.notes
        except InputError as error:
            found[name] = error
    if not notes:
        return found
    # The last week that a quarter of them reach, so that one stray date leaves no other behind.
    last = sorted(found[name].dates[-1] for name in notes)[3 * len(notes) // 4]
    found |= {name: _brought_to(last, found[name]) for name in notes}
    usable = {name: x for name, x in found.items() if isinstance(x, Steps)}
    ensembles = combine_regions(list(usable.values()), options)
    return found | {
        name: Forecast(x, options, notes[name]) for name, x in zip(usable, ensembles, strict=True)
    }


def _brought_to(last: pd.Timestamp, steps: Steps) -> Steps | InputError:
    own = steps.dates[-1]
    behind, days = divmod((last - own).days, WEEK)
    if days or behind > _MOST_BEHIND or len(steps) + behind < LEAST_WEEKS:
        return InputError(
            f"The last week of {steps.region!r} ends on {own.date()}, and that of the others on "
            f"{last.date()}. Forecast it alone, with --region."
        )
    alert = (
        f"The data of {steps.region} end on {steps.last_day.date()}, and the last whole week of the others "
        f"on {last.date()}."
    )
    return replace(steps.until(last), alerts=(*steps.alerts, alert)) if behind else steps


def forecast_rows(result: Forecast) -> Rows:
    rows: Rows = [("Week to", "Median", "50% range", "95% range")]
    for x in result.table.itertuples():
        ranges = (" to ".join(map(count_text, y)) for y in ((x.low_50, x.high_50), (x.low_95, x.high_95)))
        rows.append((str(x.date.date()), count_text(x.median), *ranges))
    return rows


def draw_forecast(result: Forecast, *paths: Path) -> "Figure":
    from epiwaves.plots.fans import plot_fan

    steps = result.steps
    observed = pd.Series(steps.values, steps.dates)
    return plot_fan(name_of(steps), unit_of(steps), observed, result.table, *paths)
