"""A forecast hub's tasks.json, in the hubverse's format, and the file that such a hub accepts."""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import NormalDist
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.analysis.forecasts import Forecast
from epiwaves.fitting.scores import LEVELS
from epiwaves.reading import CaseFile
from epiwaves.reading.selection.regions import ALL
from epiwaves.series.repairs.reports import WEEK
from epiwaves.support.errors import InputError, suggest
from epiwaves.support.files import atomic, write_table

_MODEL_ID = re.compile(r"[A-Za-z0-9_+]+-[A-Za-z0-9_+]+")
_END_DATES = ("target_end_date", "target_date")
_NORMAL = np.vectorize(NormalDist().inv_cdf)


def _allowed(entry: dict[str, Any]) -> list[Any]:
    return [*(entry.get("required") or []), *(entry.get("optional") or [])]


@dataclass(frozen=True)
class Round:
    """One round of one target. `fixed` has the task columns that are the same in every row."""

    id: str
    date: pd.Timestamp
    due: pd.Timestamp
    target: str
    fixed: dict[str, Any]
    task_ids: dict[str, dict[str, Any]]
    output: dict[str, Any]

    def weeks(self, last: pd.Timestamp) -> dict[int, int]:
        """For each of the hub's horizons, how many weeks it lies after the one that ends on `last`."""
        ahead = round((self.date - last).days / WEEK)
        return {x: x + ahead for x in sorted(_allowed(self.task_ids["horizon"])) if x + ahead > 0}


@dataclass(frozen=True)
class Hub:
    rounds: list[Round]
    model_id: str
    file_format: str
    names: dict[str, str]  # of its locations, by their codes

    def next_round(self, last: pd.Timestamp, today: pd.Timestamp | None) -> Round:
        """The first that is still open once the week to `last` is over, and on the day of --as-of."""
        since = max(last + pd.Timedelta(days=1), today or last)
        found = min((x for x in self.rounds if x.due >= since), key=lambda x: x.due, default=None)
        if found is None or not 0 < max(found.weeks(last).values(), default=0) <= 52:
            dates = sorted(x.id for x in self.rounds)
            raise InputError(
                f"The data end on {last.date()}, and the hub has no round that fits: its rounds run from "
                f"{dates[0]} to {dates[-1]}. Update the hub's checkout, or give --as-of."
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
    chosen = [x for x in rounds if x.target == (target or targets[0])]
    return Hub(chosen, model_id, "csv" if "csv" in formats else "parquet", _names(path.parent.parent))


def _rounds(entry: dict[str, Any]) -> Iterable[Round]:
    for task in entry["model_tasks"]:
        ids = task["task_ids"]
        for about in task["target_metadata"]:
            weekly = about["is_step_ahead"] and about.get("time_unit") == "week"
            if not (weekly and "quantile" in task["output_type"] and _allowed(ids.get("horizon", {}))):
                continue
            variable = entry["round_id"] if entry["round_id_from_variable"] else ""
            origin = variable or next(x for x in ids if x.endswith("date") and x not in _END_DATES)
            for day in _allowed(ids[origin])[: None if variable else 1]:
                due = entry["submissions_due"]["end"]
                due = (
                    pd.Timestamp(due) if isinstance(due, str) else pd.Timestamp(day) + pd.Timedelta(days=due)
                )
                fixed = {origin: day, **(about["target_keys"] or {})}
                name = day if variable else entry["round_id"]
                if not re.fullmatch(r"[\w-]+", name):
                    raise ValueError(f"the round {name!r} cannot name a file")
                yield Round(
                    name,
                    pd.Timestamp(day),
                    due,
                    about["target_id"],
                    fixed,
                    ids,
                    task["output_type"]["quantile"],
                )


def _names(checkout: Path) -> dict[str, str]:
    """Most hubs list their locations' names, which lets a file that has names alone be matched."""
    for path in (checkout / "auxiliary-data/locations.csv", checkout / "data-locations/locations_eu.csv"):
        if path.is_file():
            table = pd.read_csv(path, dtype=str, keep_default_na=False)
            return dict(zip(table.get("location", []), table.get("location_name", []), strict=False))
    return {}


def locations(hub: Hub, round_: Round, cases: CaseFile) -> dict[Any, str]:
    """The file's region for each of the hub's locations that it has, by code or by name."""
    codes, found = _allowed(round_.task_ids.get("location", {})) or [None], {}
    if len(codes) == len(cases.regions) == 1 and (codes == [None] or cases.regions == (ALL,)):
        return {codes[0]: cases.regions[0]}
    for code in filter(None, codes):
        for name in filter(None, (hub.names.get(code), code.lstrip("0"), code)):
            with suppress(InputError):
                found[code] = cases.find(name)
    return found


def submission(round_: Round, forecasts: dict[Any, Forecast]) -> pd.DataFrame:
    """`forecasts` are by the hub's location. The columns are in the order of its tasks."""
    ids, levels = round_.task_ids, sorted(_allowed(round_.output["output_type_id"]))
    last = next(iter(forecasts.values())).steps.dates[-1]
    weeks, rows = round_.weeks(last), []
    for code, result in forecasts.items():
        for horizon, week in weeks.items():
            end = str((last + pd.Timedelta(weeks=week)).date())
            task = round_.fixed | {"horizon": horizon, "location": code} | dict.fromkeys(_END_DATES, end)
            task = {name: task[name] if name in task else _only_value(name, ids[name]) for name in ids}
            if all(task[name] in _allowed(ids[name]) for name in _END_DATES if _allowed(ids.get(name, {}))):
                values = _values(result, week, levels, round_.output["value"])
                rows += [
                    task | {"output_type": "quantile", "output_type_id": x, "value": y}
                    for x, y in zip(levels, values, strict=True)
                ]
    if not rows:
        raise InputError(
            f"The hub has no week that ends on a {last.day_name()}, as the file's do. Check --date-marks."
        )
    table = pd.DataFrame(rows)
    for name in ("horizon", "location"):
        if lacking := sorted(set(ids.get(name, {}).get("required") or []) - set(table.get(name, []))):
            raise InputError(
                f"The hub requires the {name} {lacking[0]!r}, which these forecasts do not have."
            )
    return table


def _only_value(name: str, entry: dict[str, Any]) -> Any:
    values = entry.get("required") or entry.get("optional") or [None]
    if len(values) > 1:
        raise InputError(f"The hub divides its tasks by {name!r}, which epiwaves cannot do.")
    return values[0]


def _values(result: Forecast, week: int, levels: list[float], rule: dict[str, Any]) -> np.ndarray:
    """Levels beyond our outermost get their values. A percentage becomes a share if the hub wants one."""
    values = np.interp(
        _NORMAL(np.clip(levels, LEVELS[0], LEVELS[-1])), _NORMAL(LEVELS), result.quantiles[-1, week - 1]
    )
    values = values / 100 if result.steps.ceiling == 100 and rule.get("maximum") == 1 else values
    values = np.clip(values, rule.get("minimum", 0), rule.get("maximum", np.inf))
    return values.round().astype(int) if rule["type"] == "integer" else values


def place_in_hub(hub: Hub, round_: Round) -> Path:
    return Path("model-output", hub.model_id, f"{round_.id}-{hub.model_id}.{hub.file_format}")


def write_submission(hub: Hub, round_: Round, table: pd.DataFrame, folder: Path) -> Path:
    """Under `folder`, at the place that the file has in a hub."""
    path = folder / place_in_hub(hub, round_)
    if hub.file_format == "csv":
        write_table(table, path)
    else:
        dates = {name: pd.to_datetime(table[name]).dt.date for name in table if str(name).endswith("date")}
        with atomic(path) as partial:
            table.assign(**dates).astype({"horizon": "int32"}).to_parquet(partial, index=False)
    return path
