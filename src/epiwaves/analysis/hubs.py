"""The file that a forecast hub accepts."""

import re
from contextlib import suppress
from pathlib import Path
from statistics import NormalDist
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.analysis.forecasts import Forecast
from epiwaves.analysis.hub_config import END_DATES, Hub as Hub, Round as Round, allowed, read_hub as read_hub
from epiwaves.fitting.scores import LEVELS
from epiwaves.reading import CaseFile
from epiwaves.reading.selection.regions import ALL
from epiwaves.series.steps import Steps
from epiwaves.support.errors import InputError
from epiwaves.support.files import atomic, write_table

_NORMAL = np.vectorize(NormalDist().inv_cdf)
# What a hub's `target_units` can say. The first that fits decides.
_UNITS = {
    "percentage": r"percent|%",
    "proportion": r"proportion|fraction|share",
    "rate": r"\bper \d",
    "count": r"\bcounts?\b|\bnumber\b",
}
_WHOLE = {"percentage": 100, "proportion": 1}
_NATION = {"US": ("USA", "United States")}  # as the CDC's own data have it


def locations(hub: Hub, round_: Round, cases: CaseFile) -> dict[Any, str]:
    """The file's region for each of the hub's locations that it has, by code, abbreviation or name."""
    codes, found = allowed(round_.task_ids.get("location", {})) or [None], {}
    if len(codes) == len(cases.regions) == 1 and (codes == [None] or cases.regions == (ALL,)):
        return {codes[0]: cases.regions[0]}
    for code in filter(None, codes):
        names = hub.names.get(code), hub.abbreviations.get(code), *_NATION.get(code, ())
        for name in filter(None, (*names, code.lstrip("0"), code)):
            with suppress(InputError):
                found[code] = cases.find(name)
    return found


def submission(round_: Round, forecasts: dict[Any, Forecast]) -> pd.DataFrame:
    """`forecasts` are by the hub's location. The columns are in the order of its tasks."""
    ids, levels = round_.task_ids, sorted(allowed(round_.output["output_type_id"]))
    every = [x.steps for x in forecasts.values()]
    last, factor = every[0].dates[-1], _factor(round_, every)
    weeks, rows = round_.weeks(last), []
    for code, result in forecasts.items():
        for horizon, week in weeks.items():
            end = str((last + pd.Timedelta(weeks=week)).date())
            task = round_.fixed | {"horizon": horizon, "location": code} | dict.fromkeys(END_DATES, end)
            task = {name: task[name] if name in task else _only_value(name, ids[name]) for name in ids}
            if all(task[name] in allowed(ids[name]) for name in END_DATES if allowed(ids.get(name, {}))):
                values = _values(round_, result.quantiles[-1, week - 1] * factor, levels)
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


def _wanted(round_: Round) -> str:
    """One of `_UNITS`, or nothing if the hub does not say."""
    if round_.output["value"].get("maximum") == 1:
        return "proportion"
    return next((x for x, words in _UNITS.items() if re.search(words, round_.units, re.IGNORECASE)), "")


def _whole(regions: list[Steps]) -> float:
    """100 if the file has percentages, 1 if it has proportions, and else infinite.

    The regions decide together, since a percentage may stay under 1 in some of them.
    """
    return max(x.ceiling for x in regions)


def _factor(round_: Round, regions: list[Steps]) -> float:
    """From the file's unit to the hub's."""
    wanted, whole = _wanted(round_), _whole(regions)
    highest = max(float(np.nanmax(x.values)) for x in regions)
    start = f"The hub's target {round_.target!r} is a {wanted}, but the file"
    if np.isfinite(whole) and wanted in ("count", "rate"):
        raise InputError(f"{start} has a share ({regions[0].unit}). Check --target and --value-column.")
    if wanted not in _WHOLE:
        return 1
    if np.isinf(whole) and highest > _WHOLE[wanted]:
        raise InputError(
            f"{start}'s numbers reach {highest:,.10g}. Check --target and --value-column. If they are "
            "percentages, put 'percent' in the name of their column."
        )
    return _WHOLE[wanted] / whole if np.isfinite(whole) else 1


def _values(round_: Round, quantiles: np.ndarray, levels: list[float]) -> np.ndarray:
    """Levels beyond our outermost get their values. FluSight wants whole counts, whatever its type says."""
    rule, wanted = round_.output["value"], _wanted(round_)
    values = np.interp(_NORMAL(np.clip(levels, LEVELS[0], LEVELS[-1])), _NORMAL(LEVELS), quantiles)
    values = np.clip(values, rule.get("minimum", 0), rule.get("maximum", _WHOLE.get(wanted, np.inf)))
    if rule["type"] == "integer":
        return values.round().astype(int)
    return values.round() if wanted == "count" else values


def remarks(round_: Round, regions: list[Steps], today: pd.Timestamp | None) -> list[str]:
    """What was converted, and what the user must check before sending the file."""
    last, wanted, said = regions[0].dates[-1], _wanted(round_), []
    if (factor := _factor(round_, regions)) != 1:
        said.append(f"The hub wants a {wanted}, so the file's numbers were multiplied by {factor:g}.")
    is_unnamed = wanted in _WHOLE and np.isinf(_whole(regions))
    if is_unnamed or {(wanted, x.kind) for x in regions} & {("rate", "counts"), ("count", "level")}:
        said.append(
            f"Warning: The hub's unit is {round_.units or wanted!r}, and the file does not say that it has "
            "the same. Nothing was converted, so check that it has."
        )
    if not round_.zero and round_.date.weekday() != last.weekday():
        said.append(
            "Warning: The hub's tasks.json does not say which week a horizon is. We took horizon 1 to end on "
            f"{(last + pd.Timedelta(weeks=round_.ahead(last) + 1)).date()}, so check that in its documents. "
            "For RespiCast, give --hub the whole checkout, which has its calendar."
        )
    # With no date to go by, the data can be up to a week old.
    if round_.opens and round_.opens > (today or last + pd.Timedelta(weeks=1)):
        said.append(
            f"Warning: This round opens on {round_.opens.date()}, and the hub takes no file before then. "
            f"The last whole week ends on {last.date()}, so run this again when you have newer data."
        )
    return said


def place_in_hub(hub: Hub, round_: Round) -> Path:
    return Path("model-output", hub.model_id, f"{round_.id}-{hub.model_id}.{hub.file_format}")


def other_targets(round_: Round, table: pd.DataFrame, path: Path) -> pd.DataFrame:
    """A round has one file for all its targets. These are the rows at `path` that `table` leaves."""
    with suppress(OSError, ValueError):  # a file that is not ours is kept whole, in another place
        is_text = path.suffix == ".csv"
        earlier = pd.read_csv(path, dtype=str, keep_default_na=False) if is_text else pd.read_parquet(path)
        if set(earlier) == set(table):
            fixed = pd.Series(round_.fixed).astype(str)
            return earlier.loc[(earlier[fixed.index].astype(str) != fixed).any(axis=1), list(table)]
    return table[:0]


def write_submission(
    hub: Hub, round_: Round, table: pd.DataFrame, folder: Path, others: pd.DataFrame | None = None
) -> Path:
    """Under `folder`, at the place that the file has in a hub, after the rows of the `others`."""
    path = folder / place_in_hub(hub, round_)
    if hub.file_format == "csv":  # as text, which is what the others are
        table = table.assign(**{x: table[x].map("{:.10g}".format) for x in ("output_type_id", "value")})
    else:
        dates = {name: pd.to_datetime(table[name]).dt.date for name in table if str(name).endswith("date")}
        table = table.assign(**dates).astype({"horizon": "int32"})
    if others is not None and len(others):
        table = pd.concat([others, table])
    if hub.file_format == "csv":
        write_table(table, path)
    else:
        with atomic(path) as partial:
            table.to_parquet(partial, index=False)
    return path
