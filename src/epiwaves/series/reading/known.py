"""Publishers' files, recognised by their columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from epiwaves.series.reading.words import key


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

    @property
    def columns(self) -> set[str]:
        names = (self.date, self.value, self.region, self.province, *self.where, *self.also)
        return {key(name) for name in names if name}


_OWID = Known("Our World in Data", "date", "new_cases", "location", counts="new", also=("total_cases",))
_WHO = Known("the WHO", "Date_reported", "New_cases", "Country", counts="new", also=("WHO_region",))
_SIDEP = Known("Santé publique France (SI-DEP)", "jour", "P", counts="new", where={"cl_age90": "0"})
_RKI = Known("the Robert Koch-Institut", "Meldedatum", "Faelle_neu", counts="new")

LAYOUTS = (
    Known("Johns Hopkins (US counties)", region="Combined_Key", counts="cumulative", also=("UID", "Admin2")),
    Known("Johns Hopkins", region="Country/Region", province="Province/State", counts="cumulative"),
    # The WHO leaves a day without cases blank.
    replace(_WHO, blank_is_zero=True),
    _OWID,
    replace(_OWID, region="country", also=("total_cases", "new_cases_smoothed")),
    Known(
        "the ECDC (weekly)",
        "year_week",
        "weekly_count",
        "country",
        counts="new",
        where={"indicator": "cases"},
    ),
    Known("the ECDC (weekly)", "year_week", "cases_weekly", "countriesAndTerritories", counts="new"),
    Known("the ECDC (daily)", "dateRep", "cases", "countriesAndTerritories", counts="new"),
    _SIDEP,
    replace(_RKI, where={"Altersgruppe": "00+"}),
    _RKI,
    Known(
        "Kouprianov's Russian weekly counts", "REPORT_TIMESTAMP", "CONFIRMED", counts="new", also=("TIME",)
    ),
)


def recognise(names: Sequence[str]) -> Known:
    """The first layout whose columns are all there, or else one that says nothing."""
    present = set(map(key, names))
    return next((layout for layout in LAYOUTS if layout.columns <= present), Known())
