"""Writing analyses to folders. The same input gives the same bytes."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd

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


def write_analysis(
    analysis: Analysis, folder: str | Path, *, pdf: bool = True, source: str = "", has_index: bool = False
) -> Path:
    """Write one region's tables, plots and page into `folder`, and return the page's path.

    Without `pdf` the plots are PNG alone, which saves time. The page names the file `source`, and links to
    the page in the folder above if it `has_index` there.
    """
    from epiwaves.plots.series import plot_spectra, plot_waves
    from epiwaves.plots.wavelet import plot_wavelet

    folder, title, spectra = Path(folder), text.title(analysis), analysis.spectra

    def paths(name: str) -> list[Path]:
        return [folder / f"{name}.{suffix}" for suffix in (("png", "pdf") if pdf else ("png",))]

    for name in ("daily", "waves", "models"):
        write_table(getattr(analysis, name), folder / f"{name}.csv")
    plot_waves(title, analysis.daily, analysis.waves, *paths("waves"), **analysis.plot_options)
    plot_wavelet(title, analysis.wavelet, *paths("wavelet"))
    panels = (spectra.plain, spectra.smoothed) if spectra else None
    plot_spectra(title, analysis.cleaned.dates, panels, analysis.waves, *paths("spectra"))
    return write_result(
        analysis, "series.html", folder, text=text, analysis=analysis, source=source, has_index=has_index
    )


def write_result(result: Any, template: str, folder: Path, **context: Any) -> Path:
    """The result's summary, and its page. That comes last, so that a folder that has one is complete."""
    write_text(json.dumps(result.summary(), indent=2, allow_nan=False) + "\n", folder / "summary.json")
    return write_page(template, folder, result=result, **context)


def write_page(template: str, folder: Path, **context: Any) -> Path:
    """The template gets each of the folder's pictures from `picture(name)`."""
    from epiwaves.support.pages import data_uri, render

    content = render(template, picture=lambda name: data_uri(folder / f"{name}.png"), **context)
    write_text(content, folder / "index.html")
    return folder / "index.html"


def summary_table(summaries: Iterable[dict[str, Any]]) -> pd.DataFrame:
    """A row a region, from the `summary()` of each Analysis or Failure."""
    rows = []
    for summary in summaries:
        row = dict(summary, folder=portable_name(summary["region"]))
        row["waves"], row["warnings"] = len(summary["waves"]), len(summary["warnings"])
        if bounds := summary.get("mean_interval_range"):
            row["mean_interval_low"], row["mean_interval_high"] = bounds
        if "error" in summary:
            row = {"region": summary["region"], "error": summary["error"]}
        rows.append(row)
    return pd.DataFrame(rows, columns=list(_SUMMARY_COLUMNS)).astype(_SUMMARY_COLUMNS)


def write_summary(summaries: Iterable[dict[str, Any]], folder: str | Path, *, source: str = "") -> Path:
    """Write the table of several regions, and a page that links to each `folder / portable_name(region)`."""
    summaries = list(summaries)
    table, warnings = summary_table(summaries), [x["warnings"] for x in summaries]
    write_table(table, Path(folder) / "summary.csv")
    rows = table.astype(object).where(table.notna(), None).to_dict("records")
    units = {x.get("unit", "cases") for x in summaries if x["total"] is not None}
    context = {"rows": rows, "warnings": warnings, "counted": units.pop() if len(units) == 1 else "total"}
    return write_page("series_index.html", Path(folder), count_text=count_text, source=source, **context)
