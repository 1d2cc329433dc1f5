"""Writing analyses to folders. The same input gives the same bytes."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd

from epiwaves import __version__
from epiwaves.analysis import text
from epiwaves.analysis.result import Analysis
from epiwaves.series.repairs.reports import count_text
from epiwaves.support.files import portable_name, write_table, write_text

_SUMMARY_COLUMNS = {
    "region": object,
    "folder": object,
    "start": object,
    "end": object,
    "total": float,
    "waves": "Int64",
    "mean_interval": float,
    "mean_interval_low": float,
    "mean_interval_high": float,
    "warnings": "Int64",
    "error": object,
    "kind": object,
    "major_interval": float,
}


def write_analysis(analysis: Analysis, folder: str | Path, *, pdf: bool = True) -> Path:
    """Write one region's tables, plots and page into `folder`, and return the page's path.

    Without `pdf` the plots are PNG alone, which saves time.
    """
    from epiwaves.plots.series import plot_spectra, plot_waves
    from epiwaves.plots.wavelet import plot_wavelet
    from epiwaves.support.pages import data_uri, render

    folder = Path(folder)
    suffixes = ("png", "pdf") if pdf else ("png",)
    summary, spectra, page = analysis.summary(), analysis.spectra, folder / "index.html"
    write_table(analysis.daily, folder / "daily.csv")
    write_table(analysis.waves, folder / "waves.csv")
    write_table(analysis.models, folder / "models.csv")
    write_text(json.dumps(summary, indent=2, allow_nan=False) + "\n", folder / "summary.json")
    plot_waves(
        text.title(analysis),
        analysis.daily,
        analysis.waves,
        *(folder / f"waves.{suffix}" for suffix in suffixes),
        level=text.unit(analysis) if analysis.kind == "level" else None,
        open_peaks=[(wave.peak, wave.height) for wave in analysis.found.open_waves],
    )
    plot_wavelet(
        text.title(analysis), analysis.wavelet, *(folder / f"wavelet.{suffix}" for suffix in suffixes)
    )
    plot_spectra(
        text.title(analysis),
        analysis.cleaned.dates,
        (spectra.plain, spectra.smoothed) if spectra else None,
        analysis.waves,
        *(folder / f"spectra.{suffix}" for suffix in suffixes),
    )
    # The page comes last, so that a folder that has one is complete.
    content = render(
        "series.html",
        analysis=analysis,
        text=text,
        waves_png=data_uri(folder / "waves.png"),
        wavelet_png=data_uri(folder / "wavelet.png"),
        spectra_png=data_uri(folder / "spectra.png"),
        version=__version__,
    )
    write_text(content, page)
    return page


def summary_table(summaries: Iterable[dict[str, Any]]) -> pd.DataFrame:
    """A row a region, from the `summary()` of each Analysis or Failure."""
    rows = []
    for summary in summaries:
        row = dict(summary, folder=portable_name(summary["region"]))
        row["waves"], row["warnings"] = len(summary["waves"]), len(summary["warnings"])
        row["mean_interval_low"], row["mean_interval_high"] = summary.get("mean_interval_range") or (
            None,
            None,
        )
        if "error" in summary:
            row = {"region": summary["region"], "error": summary["error"]}
        rows.append(row)
    return pd.DataFrame(rows, columns=list(_SUMMARY_COLUMNS)).astype(_SUMMARY_COLUMNS)


def write_summary(summaries: Iterable[dict[str, Any]], folder: str | Path) -> Path:
    """Write the table of several regions, and a page that links to each `folder / portable_name(region)`."""
    from epiwaves.support.pages import render

    table, page = summary_table(summaries), Path(folder) / "index.html"
    write_table(table, Path(folder) / "summary.csv")
    rows = table.astype(object).where(table.notna(), None).to_dict("records")
    write_text(render("series_index.html", rows=rows, count_text=count_text, version=__version__), page)
    return page
