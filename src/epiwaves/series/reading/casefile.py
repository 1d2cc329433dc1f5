"""A parsed file, from which each region's series is taken."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from epiwaves.errors import InputError, suggest
from epiwaves.series.cases import CaseSeries
from epiwaves.series.reading.options import ReadOptions


@dataclass(frozen=True)
class CaseFile:
    regions: tuple[str, ...]
    notes: tuple[str, ...]
    _counts: dict[str, pd.Series]
    _cumulative: bool

    def series(self, region: str | None = None) -> CaseSeries:
        if region is None and len(self.regions) > 1:
            raise InputError("The file holds several regions. Choose with --region NAME, or --all-regions.")
        names = {name.casefold().strip("*"): name for name in self.regions}
        name = self.regions[0] if region is None else names.get(region.casefold().strip("*"))
        if name is None:
            raise InputError(f"There is no region {region!r}. {suggest(str(region), self.regions)}")
        counts = self._counts[name].astype(float).sort_index()
        counts.index = pd.DatetimeIndex(counts.index).normalize()
        weekly = counts.index.to_series().diff().dt.days.median() == 7
        return CaseSeries(name, counts, self._cumulative, "weekly" if weekly else "daily", self.notes)


def open_file(path: Path, options: ReadOptions) -> CaseFile:
    if not path.is_file():
        raise InputError(f"There is no file {path}. Check the name.")
    cumulative = options.counts == "cumulative"
    if path.suffix == ".xlsx":
        sheets = pd.read_excel(path, sheet_name=["Moscow"])
        counts = {name: t.set_index("REPORT_TIMESTAMP")["CONFIRMED"] for name, t in sheets.items()}
        return CaseFile(tuple(counts), (), counts, False)
    table = pd.read_csv(path, sep=None, engine="python", encoding="utf-8-sig")
    counts = {}
    if "Country/Region" in table:
        cumulative = True
        dates = pd.to_datetime(table.columns[4:], format="%m/%d/%y")
        for name, rows in table.groupby("Country/Region"):
            own = rows[rows["Province/State"].isna()]
            counts[name] = pd.Series((own if len(own) else rows).iloc[:, 4:].sum().to_numpy(), dates)
    elif "Faelle_neu" in table:
        counts["all"] = table[table["Altersgruppe"] == "00+"].set_index("Meldedatum")["Faelle_neu"]
    elif "cl_age90" in table:
        counts["all"] = table.set_index("jour")["P"].str.replace(",", ".")
    elif "region" in table:
        counts = {name: rows.set_index("date").iloc[:, -1] for name, rows in table.groupby("region")}
    else:
        counts["all"] = table.set_index(table.columns[0]).iloc[:, -1]
        cumulative |= "cumul" in table.columns[-1]
    return CaseFile(tuple(counts), (), counts, cumulative)
