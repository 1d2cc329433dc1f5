"""How the example was simulated. `python -m epiwaves.examples.recipe` writes it again."""

import numpy as np

from epiwaves.examples import EXAMPLE
from epiwaves.series.reporting import report
from epiwaves.support.files import write_table

START = "2021-01-01"
PEAK_DAYS = np.array([90, 225, 350, 490, 615])
_HEIGHTS = np.array([350, 900, 650, 1300, 500])
_WIDTHS = np.array([18, 24, 22, 19, 23])


def write_example() -> None:
    """Five bells, reported with noise, weekend dips, backlogs, a lost stretch and, late on, once a week."""
    bells = _HEIGHTS * np.exp(-0.5 * ((np.arange(700)[:, None] - PEAK_DAYS) / _WIDTHS) ** 2)
    series = report(25 + bells.sum(axis=1), np.random.default_rng(0), start=START, weekly_from=560)
    table = series.table.rename(columns={"new": "new_cases"})
    table.loc[250:259, "new_cases"] = np.nan
    table.insert(1, "region", "Simulated example")
    write_table(table, EXAMPLE)


if __name__ == "__main__":
    write_example()
