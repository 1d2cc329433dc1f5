"""Writing comparisons and forecasts to folders. The same input gives the same bytes."""

from pathlib import Path
from typing import Any

import pandas as pd

from epiwaves.analysis import fit_text
from epiwaves.analysis.comparison import Comparison, draw_comparison
from epiwaves.analysis.forecasts import Forecast, draw_forecast
from epiwaves.analysis.outputs import write_page, write_result
from epiwaves.support.files import portable_name, write_table


def write_comparison(
    comparison: Comparison, folder: str | Path, *, pdf: bool = True, source: str = "", has_index: bool = False
) -> Path:
    """Write the tables, the plots and the page into `folder`, and return the page's path."""
    folder = Path(folder)
    for name in ("scores", "parameters", "fits", "past_forecasts"):
        write_table(getattr(comparison, name), folder / f"{name}.csv")
    draw_comparison(comparison, None, folder / "scores.png", *([folder / "scores.pdf"] if pdf else []))
    for name in comparison.scores["candidate"]:
        draw_comparison(comparison, name, folder / f"{name}.png")
    return write_result(
        comparison, "comparison.html", folder, text=fit_text, source=source, has_index=has_index
    )


def write_forecast(
    result: Forecast, folder: str | Path, *, pdf: bool = True, source: str = "", has_index: bool = False
) -> Path:
    """Write the hub's table, the record, the fan chart and the page into `folder`; return the page's path."""
    folder = Path(folder)
    write_table(result.hub_table, folder / "forecast.csv")
    write_table(result.record, folder / "record.csv")
    draw_forecast(result, folder / "forecast.png", *([folder / "forecast.pdf"] if pdf else []))
    return write_result(result, "forecast.html", folder, text=fit_text, source=source, has_index=has_index)


def write_index(
    title: str, key: str, summaries: list[dict[str, Any]], folder: Path, *, source: str = ""
) -> Path:
    """For several regions: a table of each summary's `key`, and a page that links to each one's folder."""
    rows = [
        {
            "region": x["region"],
            "folder": "" if "error" in x else portable_name(x["region"]),
            "result": x.get(key),
            "error": x.get("error"),
            "warnings": "" if "error" in x else " ".join(x.get("warnings", ())),
        }
        for x in summaries
    ]
    write_table(pd.DataFrame(rows), folder / "summary.csv")
    for row, summary in zip(rows, summaries, strict=True):
        row["alerts"] = summary.get("alerts", [])
        row["doubts"] = [x for x in summary.get("warnings", ()) if x not in row["alerts"]]
    return write_page("regions.html", folder, title=title, rows=rows, source=source)
