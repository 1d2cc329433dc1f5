"""What `epiwaves digitize --out` writes: a table for each panel, the JSON, and a page."""

import json
import re
from collections import Counter
from pathlib import Path

import pandas as pd

from epiwaves.originals.overlays import reading_png
from epiwaves.originals.panels import Digitized, Panel
from epiwaves.support.files import write_table, write_text
from epiwaves.support.pages import data_uri, render


def write_digitized(result: Digitized, folder: Path) -> list[Path]:
    """Write everything into `folder`, and give the files' paths, with the page's last."""
    written, figures = [], []
    seen: Counter[str] = Counter()
    for figure in result.figures:
        stem = (
            f"figure-{re.sub(r'[^A-Za-z0-9]', '-', figure.number)}"
            if figure.number
            else f"page-{figure.page or 1}"
        )
        seen[stem] += 1
        if seen[stem] > 1:  # a supplement may number its figures from 1 again
            stem += f"_{seen[stem]}"
        tables = {}
        for number, panel in enumerate(figure.panels, 1):
            if panel.series:
                tables[number] = f"{stem}-panel-{number}.csv"
                written.append(folder / tables[number])
                write_table(_table(panel), written[-1])
        picture = data_uri(reading_png(figure)) if figure.panels else None
        figures.append({"figure": figure, "tables": tables, "picture": picture})
    written += [folder / "figures.json", folder / "index.html"]
    write_text(json.dumps(result.summary(), allow_nan=False) + "\n", written[-2])
    write_text(render("digitized.html", name=result.file.name, figures=figures), written[-1])
    return written


def _table(panel: Panel) -> pd.DataFrame:
    parts = [
        pd.DataFrame({"series": number} | {key: series[key] for key in ("label", "kind", "x", "y")})
        for number, series in enumerate(panel.summary()["series"], 1)
    ]
    return pd.concat(parts, ignore_index=True)
