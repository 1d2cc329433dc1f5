"""What a forecast hub asks for: its tasks.json, in the hubverse's format, and the tables beside it."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pandas as pd

from epiwaves.series.repairs.reports import WEEK
from epiwaves.support.errors import InputError, suggest

END_DATES = ("target_end_date", "target_date")
_MODEL_ID = re.compile(r"[A-Za-z0-9_+]+-[A-Za-z0-9_+]+")
_LOCATIONS = (
    "auxiliary-data/locations.csv",
    "data-locations/locations_eu.csv",
    "supporting-files/locations_iso2_codes.csv",
)
_CALENDAR = "supporting-files/forecasting_weeks.csv"


def allowed(entry: dict[str, Any]) -> list[Any]:
    return [*(entry.get("required") or []), *(entry.get("optional") or [])]


@dataclass(frozen=True)
class Round:
    """One round of one target. `fixed` has the task columns that are the same in every row.

    `zero` is the last day of the week of horizon 0, if the hub has a calendar that says so.
    """

    id: str
    date: pd.Timestamp
    due: pd.Timestamp
    target: str
    fixed: dict[str, Any]
    task_ids: dict[str, dict[str, Any]]
    output: dict[str, Any]
    opens: pd.Timestamp | None = None
    units: str = ""
    zero: pd.Timestamp | None = None

    @property
    def last_weekday(self) -> int | None:
        """The day on which the hub's weeks end, if it lists them."""
        ends = [day for name in END_DATES for day in allowed(self.task_ids.get(name, {}))]
        return pd.Timestamp(ends[0]).weekday() if ends else None

    def ahead(self, last: pd.Timestamp) -> int:
        """How many weeks horizon 0 lies after the one that ends on `last`."""
        return round(((self.zero or self.date) - last).days / WEEK)

    def weeks(self, last: pd.Timestamp) -> dict[int, int]:
        """The same for each of the hub's horizons that is still to come."""
        ahead = self.ahead(last)
        return {x: x + ahead for x in sorted(allowed(self.task_ids["horizon"])) if x + ahead > 0}


@dataclass(frozen=True)
class Hub:
    rounds: list[Round]
    model_id: str
    file_format: str
    names: dict[str, str]  # of its locations, by their codes
    abbreviations: dict[str, str] = field(default_factory=dict)

    def next_round(self, last: pd.Timestamp, today: pd.Timestamp | None) -> Round:
        """The first that has not closed once the week to `last` is over, and on the day of --as-of.

        Without that day, a round whose horizon 1 is already in the data had closed before they came out.
        """
        since = max(last + pd.Timedelta(days=1), today or last)
        coming = (x for x in self.rounds if x.due >= since and (today or x.ahead(last) >= 0))
        found = min(coming, key=lambda x: x.due, default=None)
        if found is None or not 0 < max(found.weeks(last).values(), default=0) <= 52:
            dates = sorted(x.id for x in self.rounds)
            raise InputError(
                f"The last whole week ends on {last.date()}, and the hub has no round that fits: its rounds "
                f"run from {dates[0]} to {dates[-1]}. Update the hub's checkout, or give --as-of."
            )
        return found


def read_hub(place: Path, target: str | None, model_id: str) -> Hub:
    """`place` is a hub's checkout, or its tasks.json."""
    if not _MODEL_ID.fullmatch(model_id):
        raise InputError(f"--model-id must be a team and a model, as in lab-epiwaves, and not {model_id!r}.")
    path = next((x for x in (place / "hub-config/tasks.json", place / "tasks.json") if x.is_file()), place)
    try:
        rounds = [x for entry in json.loads(path.read_bytes())["rounds"] for x in _rounds(entry)]
        admin = path.with_name("admin.json")
        formats = json.loads(admin.read_bytes()).get("file_format", ["csv"]) if admin.is_file() else ["csv"]
    except OSError:
        raise InputError(
            f"There is no tasks.json at {place}. Give --hub a hub's checkout, or that file."
        ) from None
    except (ValueError, KeyError, TypeError, AttributeError, IndexError) as error:
        raise InputError(f"{path} is not a hub's tasks.json in the hubverse's format ({error!r}).") from None
    targets = list(dict.fromkeys(x.target for x in rounds))
    if not targets:
        raise InputError("This hub asks for no quantiles of coming weeks, which is all that epiwaves gives.")
    if target not in targets and (target or len(targets) > 1):
        advice = suggest(target, targets) if target else f"Choose one of {', '.join(map(repr, targets))}."
        raise InputError(f"Give --target one of the hub's targets for quantiles of coming weeks. {advice}")
    checkout = path.absolute().parent.parent
    chosen = _by_calendar([x for x in rounds if x.target == (target or targets[0])], checkout / _CALENDAR)
    return Hub(chosen, model_id, "csv" if "csv" in formats else "parquet", *_names(checkout))


def _rounds(entry: dict[str, Any]) -> Iterable[Round]:
    for task in entry["model_tasks"]:
        ids = task["task_ids"]
        for about in task["target_metadata"]:
            weekly = about["is_step_ahead"] and about.get("time_unit") == "week"
            if not (weekly and "quantile" in task["output_type"] and allowed(ids.get("horizon", {}))):
                continue
            variable = entry["round_id"] if entry["round_id_from_variable"] else ""
            origin = variable or next(x for x in ids if x.endswith("date") and x not in END_DATES)
            for day in allowed(ids[origin])[: None if variable else 1]:
                name, window = day if variable else entry["round_id"], entry["submissions_due"]
                if not re.fullmatch(r"[\w-]+", name):
                    raise ValueError(f"the round {name!r} cannot name a file")
                yield Round(
                    name,
                    pd.Timestamp(day),
                    _day(window["end"], day),
                    about["target_id"],
                    {origin: day, **(about["target_keys"] or {})},
                    ids,
                    task["output_type"]["quantile"],
                    _day(window["start"], day) if "start" in window else None,
                    str(about.get("target_units") or ""),
                )


def _day(given: str | int, origin: str) -> pd.Timestamp:
    return pd.Timestamp(given) if isinstance(given, str) else pd.Timestamp(origin) + pd.Timedelta(days=given)


def _by_calendar(rounds: list[Round], path: Path) -> list[Round]:
    """No tasks.json says which week a horizon is. RespiCast lists that, and all rounds keep to one rule."""
    if not path.is_file():
        return rounds
    try:
        table = pd.read_csv(path, parse_dates=["origin_date", "target_end_date"])
        latest = table.loc[table["origin_date"].idxmax()]
        shift = latest["target_end_date"] - pd.Timedelta(weeks=latest["horizon"]) - latest["origin_date"]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{path} is no table of the hub's horizons and their weeks ({error!r}).") from None
    return [replace(x, zero=x.date + shift) for x in rounds]


def _names(checkout: Path) -> tuple[dict[str, str], dict[str, str]]:
    """Most hubs list their locations' names and abbreviations, so that a file with those can be matched."""
    for path in (checkout / name for name in _LOCATIONS if (checkout / name).is_file()):
        try:
            table = pd.read_csv(path, dtype=str, keep_default_na=False)
        except (OSError, ValueError) as error:
            raise InputError(f"{path} is no table of the hub's locations ({error!r}).") from None
        codes = table.get("location", table.get("iso2_code", []))
        names, short = (zip(codes, table.get(x, []), strict=False) for x in ("location_name", "abbreviation"))
        return dict(names), dict(short)
    return {}, {}
