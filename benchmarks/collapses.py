"""How often `forecast` says that the cases all but stop, when they do not.

    python -m benchmarks.collapses WORLD

WORLD is the file of Johns Hopkins University. Each country is forecast as of twenty dates. A forecast has
collapsed if its first week's median is under a tenth of both the week before and the week that came, as the
file has them. Fitting every candidate 4,000 times takes an hour, so the regression goes first, and the whole
forecast is made only where its median is under `--screen` of those weeks. `--screen inf` makes them all.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from epiwaves.fitting.ensemble import combine_regions, weekly_steps
from epiwaves.fitting.fit_options import ForecastOptions
from epiwaves.fitting.ranges import as_values
from epiwaves.fitting.regression import regress
from epiwaves.fitting.rolling_origin import quantiles_of
from epiwaves.fitting.scores import MEDIAN
from epiwaves.reading import ReadOptions, open_cases
from epiwaves.support.errors import InputError

_COLLAPSE, _WEEK = 0.1, pd.Timedelta(weeks=1)


def forecasts(file: Path, first: str, screen: float) -> Iterator[dict[str, Any]]:
    world, options = open_cases(file), ForecastOptions(weeks=1)
    weekly = {name: world.series(name).counts.diff(7) for name in world.regions}
    for day in pd.date_range(first, periods=20, freq="22D"):  # each is one weekday after the last
        known = open_cases(file, ReadOptions(as_of=day.date()))
        for country, counts in weekly.items():
            try:
                steps = weekly_steps(known.series(country), options)
            except InputError:
                continue
            before, came = counts[steps.dates[-1]], counts.get(steps.dates[-1] + _WEEK, 0)
            row = {"country": country, "as_of": day.date(), "before": before, "came": came}
            if (least := min(before, came)) > 0:
                (regressed,), _ = regress([steps], 1)
                row["regression"] = as_values(quantiles_of(regressed, steps), steps)[-1, 0, MEDIAN]
                if row["regression"] < screen * least:
                    row["median"] = combine_regions([steps], options)[0].quantiles[-1, 0, MEDIAN]
            yield row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("world", type=Path)
    parser.add_argument("--first", default="2022-01-03", help="The first of the twenty dates.")
    parser.add_argument("--screen", type=float, default=0.4)
    parser.add_argument("--out", type=Path, help="A CSV file for every row.")
    given = parser.parse_args()
    table = pd.DataFrame(forecasts(given.world, given.first, given.screen))
    if given.out:
        table.to_csv(given.out, index=False)
    collapsed = table[table["median"] < _COLLAPSE * table[["before", "came"]].min(axis=1)]
    print(
        f"Of {len(table):,} forecasts, {table['regression'].count():,} have cases in both weeks, "
        f"{table['median'].count():,} were made in whole, and {len(collapsed):,} collapsed."
    )
    if len(collapsed):
        print(collapsed.to_string(index=False))


if __name__ == "__main__":
    main()
