"""All that a paper's own Python needs, besides the models. docs/paper-api.md describes each name.

The imports below are the whole interface. Each happens on first use, so that a script loads only what it
needs, and the pipeline can tell which code each result depends on.
"""

import ast
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from epiwaves.datasets.wastewater import load_peaks
    from epiwaves.dynamics.reconstruction import (
        Detection,
        Reconstruction,
        daily_rates,
        known_curve,
        reconstruct,
    )
    from epiwaves.fitting.ensemble import combine
    from epiwaves.fitting.fit_options import ForecastOptions
    from epiwaves.models.core.interface import RECOVERY_DAYS, Model
    from epiwaves.paper import blob
    from epiwaves.paper.findings import MONTH, Findings, exponent, mean, nth, variation
    from epiwaves.paper.job import Job
    from epiwaves.paper.picture import Drawing
    from epiwaves.plots import schematics, style
    from epiwaves.reading import open_cases, read_series
    from epiwaves.review.answers import Check
    from epiwaves.review.arguments import Argument, Judgement
    from epiwaves.review.charts import Chart, Line
    from epiwaves.review.claims import Finding
    from epiwaves.review.tolerances import ABOUT, Tolerance, in_words, listed, number, tolerance
    from epiwaves.series.cases import CaseSeries
    from epiwaves.series.cleaning import Cleaned, clean
    from epiwaves.series.intervals import Stages, ratio_summary, stage_intervals, stages_of
    from epiwaves.series.prominence import prominent_peaks
    from epiwaves.series.reporting import report
    from epiwaves.series.smoothing import lowess_curve, usable_counts, working_days
    from epiwaves.series.spectra import modulus_table, smoothed_wigner_ville, wigner_ville
    from epiwaves.series.wave_options import WaveOptions
    from epiwaves.support.capitals import capitalised
    from epiwaves.support.checks import (
        Date,
        Endemic,
        Positive,
        Seed,
        Share,
        Window,
        like,
        require_valid,
        section_of,
        several,
        span,
    )
    from epiwaves.support.errors import InputError

# The module that each name comes from.
HOMES = {
    alias.name: str(line.module)
    for block in ast.parse(Path(__file__).read_bytes()).body
    if isinstance(block, ast.If)
    for line in block.body
    if isinstance(line, ast.ImportFrom)
    for alias in line.names
}
__all__ = sorted(HOMES)


def __getattr__(name: str) -> Any:
    if name not in HOMES:
        raise AttributeError(f"module 'epiwaves.paper' has no attribute {name!r}")
    home = import_module(HOMES[name])
    return vars(home)[name] if name in vars(home) else import_module(f"{HOMES[name]}.{name}")
