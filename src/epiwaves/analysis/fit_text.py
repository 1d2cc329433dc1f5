"""A comparison and a forecast in words, for the terminal and the page."""

from epiwaves.analysis.comparison import Comparison, score_rows
from epiwaves.analysis.forecasts import Forecast, forecast_rows
from epiwaves.analysis.text import Rows, alerted, aligned, name_of, section, unit_of as unit_of, wrapped
from epiwaves.series.repairs.reports import count_text

SCORE_NOTE = (
    "A score is the forecasts' error (WIS of the logarithm) over a flat forecast's; lower is better. "
    "A candidate is plausible unless it is behind the best beyond chance, and by 3% or more."
)


def trial(comparison: Comparison) -> str:
    """What was forecast."""
    contest, steps = comparison.contest, comparison.contest.steps
    return (
        f"Forecasts of up to {steps.weeks(contest.reach)} weeks, from "
        f"{steps.dates[contest.first - 1].date()} to {steps.dates[-1].date()}, with a generation time of "
        f"{comparison.options.generation_days:g} days."
    )


def parameter_rows(comparison: Comparison, candidate: str) -> Rows:
    own = comparison.parameters[comparison.parameters["candidate"] == candidate]
    rows: Rows = [("Parameter", "Value", "95% range", "Pinned down", "Meaning")]
    for x in own.itertuples():
        value, low, high = map(count_text, (x.value, x.low, x.high))
        rows.append((x.name, value, f"{low} to {high}", "yes" if x.pinned else "no", x.meaning))
    return rows


def record_rows(result: Forecast) -> Rows:
    rows: Rows = [("Weeks ahead", "Forecasts", "Score", "In the 50% range", "In the 95% range")]
    for x in result.record[result.record["forecasts"] > 0].itertuples():
        shares = f"{x.within_50:.0%}", f"{x.within_95:.0%}"
        rows.append((str(x.horizon), str(x.forecasts), f"{x.score:.2f}", *shares))
    return rows


def weights(result: Forecast) -> str:
    """Each candidate that has a part in the forecast, with its share."""
    titles = {x.name: x.title for x in result.ensemble.weights}
    return ", ".join(
        f"{titles[name]} {share:.0%}" for name, share in result.weights.items() if share >= 0.005
    )


def describe_comparison(comparison: Comparison) -> str:
    best = comparison.contest.entrants[0].candidate
    lines = [wrapped(f"{name_of(comparison.contest.steps)}: {comparison.verdict}"), ""]
    lines += [*aligned(score_rows(comparison), 1), wrapped(f"{trial(comparison)} {SCORE_NOTE}")]
    lines += ["", f"The fit of {best.title}:"]
    lines += aligned([row[:-1] for row in parameter_rows(comparison, best.name)], 1)
    return _framed(lines, comparison, comparison.contest.steps.alerts)


def describe_forecast(result: Forecast) -> str:
    lines = [wrapped(f"{name_of(result.steps)}: {result.headline}"), "", *aligned(forecast_rows(result))]
    shares = ", ".join(f"{name} {share:.0%}" for name, share in result.weights.items() if share >= 0.005)
    lines += [f"From the data up to {result.steps.last_day.date()}."]
    lines += ["", wrapped(result.past_skill), wrapped(f"Weights: {shares}.")]
    return _framed(lines, result, result.alerts)


def _framed(lines: list[str], result: Comparison | Forecast, alerts: tuple[str, ...]) -> str:
    closing = section("Inferred from the file", result.notes) + section(
        "Warnings", result.warnings[len(alerts) :]
    )
    return "\n".join([*alerted(alerts), *lines, *closing])
