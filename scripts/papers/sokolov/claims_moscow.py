"""Our side of Sokolov and Voloshinov's claims about Moscow: the two forecasts, and what followed them."""

from typing import Any

import pandas as pd

from epiwaves.paper import MONTH, Finding, Findings, Job, nth, number as n, prominent_peaks

AS_OF = "2023-05-31"  # the Conclusions speak of May 2023
PUBLISHED_FALL = 0.3


def forecast(panel: dict[str, Any], key: str, text: str, unit: float = 1) -> Finding:
    choices = {
        choice: {setting: [other[key] / unit] for setting, other in others.items()}
        for choice, others in panel["choices"].items()
    }
    value = panel[key] / unit
    return Finding([value], text.format(n(value)), choices=choices, facts={"share": 100 * panel["share"]})


def last_two_waves(cases: pd.Series, threshold: float = 0.5, from_trough: bool = False) -> list[float]:
    """The months between them, and by how many percent the second is lower."""
    peaks = prominent_peaks(cases, threshold).iloc[-2:]
    base = cases[peaks.index[0] : peaks.index[-1]].min() if from_trough and len(peaks) else 0
    days = nth((peaks.index[1:] - peaks.index[:-1]).days, 0)
    return [days / MONTH, 100 * (1 - (nth(peaks, 1) - base) / (nth(peaks, 0) - base))]


def moscow(job: Job) -> Findings:
    a, b = (job.values("forecasts")[panel] for panel in "ab")
    yield "forecast_period", forecast(a, "period", "{} months", MONTH)
    yield "forecast_height", forecast(a, "height", "{} a day")
    swings = "the swings of years 11 to 20 are {} times those of years 1 to 10"
    yield "forecast_undamped", forecast(a, "persistence", swings)
    yield "forecast_damped", forecast(b, "persistence", swings)
    yield "forecast_background", forecast(b, "background", "{} a day")

    start = pd.Timestamp(job.settings["forecast_b"]["start"]) - pd.Timedelta(days=90)
    rates = job.table("rates").set_index("date")["cases"]
    seen = rates[start:AS_OF]
    months, drop = last_two_waves(seen)
    above_trough = last_two_waves(seen, from_trough=True)
    smoothed = last_two_waves(rates.rolling(5, center=True).mean()[start:AS_OF].dropna())
    yield (
        "waves_fit_2023",
        Finding(
            [months, drop],
            f"{n(months)} months apart, and {n(drop, 2)}% lower",
            choices={
                "peak threshold": {f"{x:.0%}": last_two_waves(seen, x) for x in (0.3, 0.7)},
                "measure of height": {"above the trough": above_trough, "a mean of five weeks": smoothed},
            },
            facts={
                "peaks": prominent_peaks(seen, 0.5).iloc[-2:].tolist(),
                "last_peak": nth(prominent_peaks(seen, 0.5), -1),
                "months": months,
                "drop": drop,
                "other_drops": [above_trough[1], smoothed[1]],
                "testing_fall": 100 * (1 - (1 - drop / 100) / (1 - PUBLISHED_FALL)),
            },
        ),
    )
