"""How the examples were simulated. `python -m epiwaves.examples.recipe` writes them again."""

import numpy as np

from epiwaves.examples import EXAMPLE, WANING_EXAMPLE
from epiwaves.fitting.controls import control_series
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


def write_waning_example() -> None:
    """Five years of weeks from Peyrard's model of waning immunity, with noise in transmission and reports."""
    control = control_series("waning", np.random.default_rng(2))
    table = control.series.table.set_axis(["week_ending", "new_cases"], axis=1)
    table.insert(1, "region", f"Simulated, immune for {control.immunity_days:.0f} days")
    write_table(table, WANING_EXAMPLE)


if __name__ == "__main__":
    write_example()
    write_waning_example()
