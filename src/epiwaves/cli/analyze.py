"""`epiwaves analyze`, `compare` and `forecast`."""

from datetime import date
from functools import partial
from pathlib import Path

import click

from epiwaves.cli.series_command import Task, series_command
from epiwaves.examples import EXAMPLE, WANING_EXAMPLE
from epiwaves.fitting.fit_options import CompareOptions, ForecastOptions
from epiwaves.series.wave_options import WaveOptions


@series_command(WaveOptions, EXAMPLE)
def analyze() -> Task:
    """Find the waves in a table of cases or rates: CSV, a workbook, JSON or Parquet, also in gzip or zip."""
    from epiwaves.analysis import Failure, sources, text, write_analysis, write_summary

    return Task(
        sources.analyze_series,
        text.describe,
        lambda result: text.one_line(result, 0).removeprefix(f"{result.region}  "),
        lambda region, error: Failure(region, error).summary(),
        write_analysis,
        write_summary,
    )


@series_command(CompareOptions, WANING_EXAMPLE)
def compare() -> Task:
    """Find which mechanism of waves forecasts a series best, if any. It needs two years of data."""
    from epiwaves.analysis import comparison, fit_outputs, fit_text

    empty: dict[str, object] = {"candidates": [], "plausible": [], "seasonal": None, "verdict": None}
    return Task(
        comparison.compare_series,
        fit_text.describe_comparison,
        lambda result: result.verdict,
        lambda region, error: {"region": region, **empty, "warnings": [error], "error": error},
        fit_outputs.write_comparison,
        partial(fit_outputs.write_index, "Mechanisms", "verdict"),
    )


@series_command(
    ForecastOptions,
    WANING_EXAMPLE,
    click.Option(
        ["--hub"],
        type=click.Path(path_type=Path, readable=False),
        metavar="DIR",
        help="A hub's checkout or its tasks.json. Its file goes under model-output/, here or in --out.",
    ),
    click.Option(["--target"], metavar="NAME", help="The hub's target, if it has several."),
    click.Option(
        ["--model-id"], metavar="TEAM-MODEL", help="Your name in the hub. Default: epiwaves-ensemble."
    ),
)
def forecast(
    all_regions: bool, as_of: date | None, hub: Path | None, target: str | None, model_id: str | None
) -> Task:
    """Forecast the coming weeks of a series, with ranges. It needs 12 weeks of daily or weekly data."""
    from epiwaves.analysis import fit_outputs, fit_text, forecast_runs, forecasts, hubs

    if (target or model_id) and not hub:
        raise click.UsageError("--target and --model-id are for a hub. Give --hub too.")
    wanted = hubs.read_hub(hub, target, model_id or "epiwaves-ensemble") if hub else None
    joint = forecast_runs.JointRun(wanted, as_of)
    return Task(
        forecasts.forecast_series,
        fit_text.describe_forecast,
        lambda result: " ".join([*(f"Warning: {x}" for x in result.alerts), result.headline]),
        lambda region, error: {"region": region, "forecasts": [], "warnings": [error], "error": error},
        fit_outputs.write_forecast,
        partial(fit_outputs.write_index, "Forecasts", "headline"),
        joint.examine if all_regions or hub else None,
        joint.finish,
        joint.submit,
    )
