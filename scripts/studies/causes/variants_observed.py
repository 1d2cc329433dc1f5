"""The turnover of variants against the waves, in each European country that has both sequences and cases."""

import numpy as np
import pandas as pd

from epiwaves.datasets.wastewater import viral_load
from epiwaves.paper import Job
from epiwaves.reading import open_cases, read_series
from epiwaves.series.cleaning import Cleaned, clean
from epiwaves.series.waves import find_waves

from .rows import EARLY, LATE, OMICRON, PERIODS, table
from .takeovers import after_takeovers, takeovers
from .variants_measures import measure, panel, shares

WASTEWATER = "Germany's wastewater"


def read_sequences(job: Job) -> dict[str, pd.DataFrame]:
    """Each country's sequences by [week, variant], with a week dated by its Sunday."""
    file = pd.read_csv(job.dataset("variants")).query("indicator == 'detections'")
    file["date"] = pd.to_datetime(file["yearweek"] + "-7", format="%G-W%V-%u")
    counts = file.pivot_table("value", ["countryname", "date"], "variant", "sum", fill_value=0)
    counts["Other"] = (counts["Other"] - counts.pop("unk")).clip(
        lower=0
    )  # it includes those of unknown variant
    weeks = pd.date_range(file["date"].min(), file["date"].max(), freq="7D", name="date")
    return {str(x): counts.loc[x].reindex(weeks, fill_value=0) for x in counts.index.unique("countryname")}


def weekly_means(series: Cleaned, weeks: pd.Index) -> np.ndarray:
    days = series.daily.mask(series.estimated).resample("W-SUN")
    return days.mean().where(days.count() > 3).reindex(weeks).to_numpy()


def main(job: Job) -> None:
    sequences, world = read_sequences(job), open_cases(job.dataset("world"))
    weeks = next(iter(sequences.values())).index
    series = {name: clean(world.series(name)) for name in sequences if name in world.regions}
    countries = len(series)
    national = {
        f"{x}'s own counts": clean(read_series(job.dataset(x.lower()))) for x in ("France", "Germany")
    }
    series |= national | {WASTEWATER: clean(viral_load(job.dataset("wastewater")))}
    counted = np.array([sequences[name.partition("'")[0]] for name in series])
    cases = np.array([weekly_means(x, weeks) for x in series.values()])
    data = panel(weeks.to_numpy("datetime64[D]"), cases, counted)

    def during(period: str, places: slice) -> np.ndarray:
        known = np.isfinite(data.growth + data.turnover)[places].any(axis=0)
        return known & (data.dates >= PERIODS[period][0]) & (data.dates <= PERIODS[period][1])

    europe, wastewater = slice(countries), slice(-1, None)
    parts = [(EARLY, europe, "Europe"), (OMICRON, europe, "Europe"), (LATE, wastewater, WASTEWATER)]
    rows = [
        x
        for period, places, name in parts
        for x in measure(data.part(during(period, places), places), name, period)
    ]
    names, marks = next(iter(sequences.values())).columns, []
    for index, (name, found) in enumerate(zip(series, map(takeovers, shares(counted)), strict=True)):
        own = slice(index, index + 1)
        # Case counts end in 2023, and wastewater stands for the time since.
        shown = (
            during(LATE, own) if name == WASTEWATER else np.isfinite(cases[index]) & (weeks < "2023-07-01")
        )
        # A takeover is dated by the middle of its week.
        taken = {
            names[variant]: data.dates[week] - 3
            for variant, week in found.items()
            if names[variant] != "Other"
        }
        peaks = pd.DatetimeIndex(find_waves(series[name]).peaks).to_numpy("datetime64[D]")
        for row in measure(data.part(shown, own), name, "", "describes"):
            rows += [row, *after_takeovers(peaks, np.array(list(taken.values()), "datetime64[D]"), row)]
        marks += [{"place": name, "variant": variant, "date": day} for variant, day in taken.items()]
    job.write_table("observed_variants", table("variants", rows))
    job.write_table("takeovers", pd.DataFrame(marks))
    curves = pd.DataFrame(cases.T, weeks, list(series))[[*national, WASTEWATER]]
    job.write_table("curves", curves.reset_index())
