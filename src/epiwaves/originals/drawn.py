"""Our own figures as plain data, which the job that draws one stores beside its picture."""

import re
from collections.abc import Iterator
from typing import Any

import matplotlib.dates as mdates
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.colors import to_hex
from matplotlib.container import BarContainer, ErrorbarContainer
from matplotlib.figure import Figure
from matplotlib.transforms import Transform

from epiwaves.originals.geometry import BREAK, Box, finite, reading_order
from epiwaves.originals.panels import Axis, Panel, Series

_NOTHING = ("None", "none", "", " ", None)


def figure_data(fig: Figure) -> dict[str, Any]:
    """A figure's panels and curves, ready for JSON. Call it after saving, when the layout is settled.

    Panels come row by row, and a twin axis or an inset follows its host. A date is a number of days
    since 1970, and a missing value is None. A line with markers is two series, and a diagram whose axes
    are turned off or have no ticks is no panel.
    """
    every = [
        ax for ax in _all_axes(fig.axes) if ax.get_visible() and ax.axison and ax.get_label() != "<colorbar>"
    ]
    every = [ax for ax in every if len(ax.get_xticks()) or len(ax.get_yticks())]
    boxes = [Box(*map(float, ax.bbox.extents / np.tile(fig.bbox.size, 2))) for ax in every]
    panels = []
    for index in reading_order(boxes):
        ax = every[index]
        x, y = _axis(ax, 0), _axis(ax, 1)
        series = [_stored(found) for found in _series(ax) if len(finite(found.points))]
        title = next((text for side in ("left", "center", "right") if (text := ax.get_title(side))), "")
        panels.append({"title": title, "box": list(boxes[index]), "x": x, "y": y, "series": series})
    return {"panels": panels}


def drawn_panels(data: dict[str, Any]) -> list[Panel]:
    """What `figure_data` gave, as panels."""
    panels = []
    for stored in data["panels"]:
        x, y = (
            Axis(axis["scale"], tuple(axis["limits"]), axis["label"]) for axis in (stored["x"], stored["y"])
        )
        series = [
            Series(
                each["kind"],
                np.array([each["x"], each["y"]], dtype=float).T,
                **{key: each[key] for key in each.keys() - {"kind", "x", "y"}},
            )
            for each in stored["series"]
        ]
        panels.append(Panel(Box(*stored["box"]), x, y, series))
    return panels


def _all_axes(axes: list[Any]) -> Iterator[Axes]:
    for ax in axes:
        if isinstance(ax, Axes) and ax.name == "rectilinear":  # a secondary axis holds no curves
            yield ax
            yield from _all_axes(ax.child_axes)


def _axis(ax: Axes, along: int) -> dict[str, Any]:
    axis, limits = (ax.yaxis, ax.get_ylim()) if along else (ax.xaxis, ax.get_xlim())
    # Matplotlib 3.10 gave the converter a getter. The class that it uses for dates by default is private.
    converter = axis.get_converter() if hasattr(axis, "get_converter") else axis.converter
    dated = type(converter).__module__ == mdates.__name__ or isinstance(
        axis.get_major_locator(), mdates.DateLocator
    )
    scale = "date" if dated else "log" if axis.get_scale() == "log" else "linear"
    return {"scale": scale, "limits": [float(end) for end in limits], "label": axis.get_label_text()}


def _series(ax: Axes) -> Iterator[Series]:
    def in_units(points: Any, transform: Transform) -> np.ndarray:
        points = np.ma.filled(np.ma.asarray(points, dtype=float), np.nan).reshape(-1, 2)
        return points if transform is ax.transData else (transform - ax.transData).transform(points)

    names, whiskers = {}, set()
    for container in ax.containers:
        if isinstance(container, ErrorbarContainer):
            names[container.lines[0]] = container.get_label()
            whiskers |= {*container.lines[1], *container.lines[2]}
        elif (
            isinstance(container, BarContainer) and container.patches and container.orientation == "vertical"
        ):
            ends = [(bar.get_center()[0], bar.get_y() + bar.get_height()) for bar in container.patches]
            colour = to_hex(container.patches[0].get_facecolor())
            yield Series("points", np.array(ends, dtype=float), _label(container.get_label()), colour)
    for line in ax.lines:
        if not line.get_visible() or line in whiskers:
            continue
        label, colour = _label(names.get(line, line.get_label())), to_hex(line.get_color())
        key = line.get_gid() or ""
        if line.get_linestyle() not in _NOTHING and len(line.get_path()) > 1:
            points = in_units(line.get_path().vertices, line.get_transform())  # with the corners of any steps
            yield Series("line", points, label, colour, line.is_dashed(), _is_reference(points), key=key)
        if line.get_marker() not in _NOTHING and line.get_markevery() is None:
            yield Series("points", in_units(line.get_xydata(), line.get_transform()), label, colour, key=key)
    for group in ax.collections:
        if not group.get_visible() or group in whiskers:
            continue
        colours = [*group.get_facecolor(), *group.get_edgecolor(), "black"]
        label, colour = _label(group.get_label()), to_hex(colours[0])
        if isinstance(group, PathCollection):
            yield Series("points", in_units(group.get_offsets(), group.get_offset_transform()), label, colour)
        elif isinstance(group, LineCollection) and group.get_segments():
            pieces = [in_units(piece, group.get_transform()) for piece in group.get_segments()]
            points = np.vstack([part for piece in pieces for part in (BREAK, piece)][1:])
            yield Series("line", points, label, colour, reference=all(map(_is_reference, pieces)))
        elif isinstance(group, PolyCollection) and label and group.get_paths():  # an area's upper edge
            points = in_units(np.vstack([x.vertices for x in group.get_paths()]), group.get_transform())
            points = points[np.lexsort((-points[:, 1], points[:, 0]))]
            yield Series("line", points[np.unique(points[:, 0], return_index=True)[1]], label, colour)


def _is_reference(points: np.ndarray) -> bool:
    points = finite(points)
    return len(points) > 1 and bool(np.isclose(points, points[0], rtol=1e-9, atol=0).all(axis=0).any())


def _label(label: object) -> str:
    """An underscore only keeps a label out of the legend, but Matplotlib's own say nothing."""
    text = str(label or "")
    return (
        "" if re.fullmatch(r"_(child|container|collection|line)\d*|_no_?legend_?", text) else text.lstrip("_")
    )


def _stored(series: Series) -> dict[str, Any]:
    columns = [
        [float(f"{value:.10g}") if np.isfinite(value) else None for value in column]
        for column in series.points.T
    ]
    about = {key: getattr(series, key) for key in ("kind", "label", "colour", "dashed", "reference", "key")}
    return about | {"x": columns[0], "y": columns[1]}
