"""`forecast` for the regions that a command names: together, in one table, and for a hub."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import pandas as pd

from epiwaves.analysis import hubs
from epiwaves.analysis.forecasts import Forecast, forecast_together
from epiwaves.fitting.fit_options import ForecastOptions
from epiwaves.reading import CaseFile
from epiwaves.reading.notation.words import quoted_names
from epiwaves.series.steps import SATURDAY
from epiwaves.support.errors import InputError
from epiwaves.support.files import write_table
from epiwaves.support.ownership import file_in


@dataclass
class JointRun:
    hub: hubs.Hub | None = None
    as_of: date | None = None
    found: dict[str, Forecast] = field(default_factory=dict)
    submitted: tuple[hubs.Round, pd.DataFrame, list[str]] | None = None  # with what must be said of it

    def examine(
        self, cases: CaseFile, names: tuple[str, ...], options: ForecastOptions
    ) -> list[Forecast | InputError]:
        weekday = self.hub.rounds[-1].last_weekday if self.hub else None
        results = forecast_together(names, cases.series, options, SATURDAY if weekday is None else weekday)
        self.found = {name: x for name, x in results.items() if isinstance(x, Forecast)}
        if self.hub and self.found:
            last = next(iter(self.found.values())).steps.dates[-1]
            today = pd.Timestamp(self.as_of) if self.as_of else None
            round_ = self.hub.next_round(last, today)
            if (reach := max(round_.weeks(last).values())) > options.weeks:
                return self.examine(cases, names, options.model_copy(update={"weeks": reach}))
            places = {x: y for x, y in hubs.locations(self.hub, round_, cases).items() if y in self.found}
            if not places:
                raise InputError(
                    f"None of the regions {quoted_names(self.found)} is among the hub's locations. To match "
                    "names and abbreviations, give --hub the hub's whole checkout."
                )
            table = hubs.submission(round_, {code: self.found[name] for code, name in places.items()})
            said = hubs.remarks(round_, [self.found[name].steps for name in places.values()], today)
            if unplaced := [name for name in self.found if name not in places.values()]:
                said.append(f"The hub has no location for {quoted_names(unplaced)}.")
            self.submitted = round_, table, said
        return list(results.values())

    def finish(self, out: Path | None) -> None:
        """Write the table that the regions have together."""
        if out is not None and len(self.found) > 1:
            write_table(pd.concat(x.hub_table for x in self.found.values()), out / "forecast.csv")

    def submit(self, out: Path, inputs: list[Path], force: bool) -> list[str]:
        """Write the hub's file, if there is one, and say so."""
        if not (self.hub and self.submitted):
            return []
        round_, table, said = self.submitted
        name = hubs.place_in_hub(self.hub, round_)
        with file_in(out, name, inputs, force, earlier=self.hub.model_id.startswith("epiwaves-")) as folder:
            others = hubs.other_targets(round_, table, out / name)
            hubs.write_submission(self.hub, round_, table, folder, others)
        kept = f" It keeps the {len(others):,} rows of its other targets." if len(others) else ""
        return [f"Wrote {out / name}, for the round {round_.id}, due by {round_.due.date()}.{kept}", *said]
