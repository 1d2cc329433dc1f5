"""Publishers' files, recognised by their columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from epiwaves.reading.notation.words import key


@dataclass(frozen=True)
class Known:
    """What a layout's columns mean. Options override it, and what it leaves out is inferred."""

    title: str = ""
    date: str | None = None
    value: str | None = None
    region: str | None = None
    province: str | None = None
    """A column that divides regions, blank in the row of a region as a whole."""
    counts: Literal["new", "cumulative"] | None = None
    where: dict[str, str] = field(default_factory=dict)
    also: tuple[str, ...] = ()
    """Further columns by which the layout is recognised."""
    blank_is_zero: bool = False
    date_order: str | None = None
    """For dates that do not settle their own order."""
    options: dict[str, str] = field(default_factory=dict)
    """Reading options that the layout implies."""

    @property
    def columns(self) -> set[str]:
        names = (self.date, self.value, self.region, self.province, *self.where, *self.also)
        return {key(name) for name in names if name}


_OWID = Known("Our World in Data", "date", "new_cases", "location", counts="new", also=("total_cases",))
_HOPKINS = Known("Johns Hopkins", counts="cumulative", date_order="mdy")
_ECDC = Known("the ECDC", region="countriesAndTerritories", counts="new", date_order="dmy")
_WHO = Known("the WHO", "Date_reported", "New_cases", "Country", counts="new", also=("WHO_region",))
_SIDEP = Known("Santé publique France (SI-DEP)", "jour", "P", counts="new", where={"cl_age90": "0"})
_RKI = Known("the Robert Koch-Institut", "Meldedatum", "Faelle_neu", counts="new")
_FLUVIEW = Known(
    "the CDC's FluView",
    region="REGION",
    counts="new",
    also=("REGION TYPE", "YEAR", "WEEK"),
    options={"weeks": "mmwr", "missing": "X"},
)

LAYOUTS = (
    replace(_HOPKINS, region="Combined_Key", also=("UID", "Admin2")),
    replace(_HOPKINS, region="Country/Region", province="Province/State"),
    replace(_WHO, blank_is_zero=True),  # the WHO leaves a day without cases blank, and one without a report
    _OWID,
    replace(_OWID, region="country", also=("total_cases", "new_cases_smoothed")),
    replace(_ECDC, date="year_week", value="weekly_count", region="country", where={"indicator": "cases"}),
    replace(_ECDC, date="year_week", value="cases_weekly"),
    replace(_ECDC, date="dateRep", value="cases"),
    _SIDEP,
    replace(_RKI, where={"Altersgruppe": "00+"}),
    _RKI,
    replace(_FLUVIEW, value="ILITOTAL"),
    _FLUVIEW,
    Known("InfoDengue", "data_iniSE", "casos", counts="new", also=("casos_est",)),
    Known("OpenDengue", "calendar_end_date", "dengue_total", "full_name", counts="new"),
    Known(
        "Kouprianov's Russian weekly counts", "REPORT_TIMESTAMP", "CONFIRMED", counts="new", also=("TIME",)
    ),
)


def recognise(names: Sequence[str]) -> Known:
    """The first layout whose columns are all there, or else one that says nothing."""
    present = set(map(key, names))
    return next((layout for layout in LAYOUTS if layout.columns <= present), Known())
