"""The limits that a user gives for axes that cannot be read."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from epiwaves.originals.labels import day_number
from epiwaves.originals.panels import Axis
from epiwaves.support.errors import InputError, suggest

# As in {"x": "0:200", "y": [1, 1e5, "log"], "panel": 2}, or a list of those.
GivenLimits = Mapping[str, Any] | Sequence[Mapping[str, Any]] | None
GIVEN = "Its limits were given, not read."
ON_GIVEN = "Measured on the limits that were given."
Ends = tuple[float, float] | None  # where the first and the last long tick lie, as shares of the axis


@dataclass(frozen=True)
class GivenAxis:
    """With `at_ticks`, its limits are the values at the first and the last long tick."""

    axis: Axis
    at_ticks: bool

    def placed(self, ticks: Ends) -> Axis | None:
        if not self.at_ticks:
            return self.axis
        if ticks is None:
            return None
        low, high = self.axis.values((np.array([0, 1]) - ticks[0]) / (ticks[1] - ticks[0]))
        return Axis(self.axis.scale, (float(low), float(high)))


@dataclass(frozen=True)
class Limits:
    """With a panel's number they replace what was read. Without, they serve each axis that was not read."""

    x: GivenAxis | None
    y: GivenAxis | None
    panel: int | None


def parse_limits(given: GivenLimits) -> list[Limits]:
    found = []
    for entry in given if isinstance(given, list | tuple) else [given] if given else []:
        if not isinstance(entry, Mapping):
            raise InputError(
                f"{entry!r} gives no limits. Write them as in {{x: [0, 200], y: [1, 1000, log]}}."
            )
        for key in entry.keys() - {"x", "y", "panel"}:
            raise InputError(f"Limits have no {key!r}. {suggest(str(key), ['x', 'y', 'panel'])}")
        panel = entry.get("panel")
        if panel is not None and (type(panel) is not int or panel < 1):
            raise InputError(f"{panel!r} is no panel. Panels are counted from 1, row by row.")
        x, y = (None if entry.get(name) is None else parse_axis(entry[name]) for name in "xy")
        found.append(Limits(x, y, panel))
    return found


def parse_axis(given: Any) -> GivenAxis:
    parts = [str(x).strip() for x in (given if isinstance(given, list | tuple) else str(given).split(":"))]
    at_ticks, parts = "ticks" in parts, [part for part in parts if part != "ticks"]
    scale = parts.pop() if parts and parts[-1] in ("linear", "log", "date") else None
    try:
        if scale == "date" or (
            scale is None and all(part.count("-") == 2 and "e" not in part for part in parts)
        ):
            scale, (low, high) = "date", (day_number(date.fromisoformat(part)) for part in parts)
        else:
            low, high = map(float, parts)
    except ValueError:
        raise InputError(
            f"{given!r} gives no limits. Write the values at the two edges of the frame, "
            "as in 0:200, 1:1e5:log or 2020-03-01:2021-03-01."
        ) from None
    if low == high or not math.isfinite(high - low):
        raise InputError(f"The limits {given!r} must be two different, finite values.")
    if scale == "log" and min(low, high) <= 0:
        raise InputError(f"The limits {given!r} are of a logarithmic axis, so both must be above 0.")
    return GivenAxis(Axis(scale or "linear", (low, high)), at_ticks)


def limited(
    number: int, x: Axis | None, y: Axis | None, limits: list[Limits], ticks: Sequence[Ends] = (None, None)
) -> tuple[Axis | None, Axis | None]:
    """The axes of a panel, once the user's limits are applied."""
    for entry in limits:
        own_x, own_y = (
            z.placed(ends) if z else None for z, ends in zip((entry.x, entry.y), ticks, strict=True)
        )
        if entry.panel is None:
            x, y = x or own_x, y or own_y
        elif entry.panel == number:
            x, y = own_x or x, own_y or y
    return x, y
