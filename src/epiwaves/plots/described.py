"""Drawing a figure that a paper.yaml describes, from the tables that the stages made for it."""

import math
import re
import textwrap
from collections.abc import Callable, Mapping
from itertools import cycle
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, NullFormatter
from matplotlib.transforms import ScaledTranslation

from epiwaves.plots import style
from epiwaves.plots.traces import Trace, shown, traces_of
from epiwaves.support.formulas import FORMULA, spelt_out

_LINES = {"solid": "-", "dashed": "--", "dotted": ":", "dash-dot": "-.", "points": "none"}
_FILL = LinearSegmentedColormap.from_list("highest", ["#F07F00", "#FFF200"])
_FILLED_FROM = 0.3  # of a spectrum's highest modulus
_MOST_KEYS = 16
_KEY_LINE = 0.15  # the height of a line in a legend, in inches
_HEIGHTS = {1: 2.7, 2: 2.4, 3: 1.85, 4: 1.6}  # of a row, by its number of panels


def draw_described(
    plot: Mapping[str, Any], tables: Mapping[str, pd.DataFrame], facts: Callable[[str], Any], constants: Any
) -> Figure:
    """`facts` gives what stands beside a table, and `constants` are the paper's parameters."""
    panels = [part for panel in plot["panels"] for part in _parts(panel, tables)]
    columns = min(plot["columns"], len(panels))
    rows = math.ceil(len(panels) / columns)
    fig = style.figure(rows * _HEIGHTS[columns] + (0.6 if rows == 1 else 0.4))
    keys, spectra, number = {}, {}, 0
    for index, panel in enumerate(panels):
        ax = fig.add_subplot(rows, columns, index + 1)
        ax.set_title(_wrapped(panel["title"], 84 // columns - 4))
        if panel["spectrum"]:
            spectra[ax] = _draw_spectrum(ax, panel, facts(panel["spectrum"])["levels"])
        else:
            keys[ax] = _draw_curves(ax, panel, traces_of(panel["curves"], number, tables, constants), columns)
            number += len(panel["curves"])
        _set_limits(ax, panel)
    if spectra:
        label = "Modulus, as a share of its highest"
        filled, ticks = next(iter(spectra.values())), np.linspace(0, 1, 11)
        fig.colorbar(filled, ax=list(spectra), label=label, ticks=ticks, aspect=25 * rows, shrink=0.8)
    _add_legends(fig, keys, columns)
    if plot["credit"]:
        fig.supxlabel(
            style.literal(textwrap.fill(f"Data: {plot['credit']}", 140)),
            x=0.995,
            ha="right",
            size=6,
            color=style.GREY,
        )
    return fig


def _wrapped(text: str, letters: int) -> str:
    """In lines of about so many letters. A formula stays whole, and counts as it reads."""
    lines = [""]
    for word in (found[0] for found in re.finditer(rf"(?:{FORMULA.pattern}|[^ ])+", text)):
        if lines[-1] and len(spelt_out(f"{lines[-1]} {word}")) > letters:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return shown("\n".join(lines))


def _parts(panel: Mapping[str, Any], tables: Mapping[str, pd.DataFrame]) -> list[Mapping[str, Any]]:
    """A table of spectra gets a panel for each of its series."""
    if not panel["spectrum"]:
        return [panel]
    table = tables[panel["spectrum"]]
    groups = table.groupby(table.columns[-1])
    span = panel["xlim"] if any(panel["xlim"]) else (table["date"].min(), table["date"].max())
    return [
        {
            **panel,
            "rows": rows,
            "xlim": span,
            "title": str(name).title() if len(groups) > 1 else panel["title"],
        }
        for name, rows in groups
    ]


def _draw_spectrum(ax: Axes, panel: Mapping[str, Any], count: int) -> Any:
    grid = panel["rows"].pivot(index="frequency", columns="date", values="modulus")
    plane, levels = (grid.columns, grid.index, grid), np.linspace(0, 1, count + 1)
    filled = ax.contourf(*plane, levels[levels >= min(_FILLED_FROM, levels[-2])], cmap=_FILL)
    ax.contour(
        *plane, levels[1:], colors="#0B3C68", linewidths=np.where(levels[1:] > _FILLED_FROM, 0.06, 0.25)
    )
    ax.set(
        xlabel=shown(panel["xlabel"] or "Date"), ylabel=shown(panel["ylabel"] or "Frequency (cycles a day)")
    )
    style.date_axis(ax)
    return filled


def _draw_curves(ax: Axes, panel: Mapping[str, Any], traces: list[Trace], columns: int) -> list[Line2D]:
    """Cases differ in colour, and the expressions of one case in their lines. Gives the legend's entries."""
    cases = list(dict.fromkeys(x.case for x in traces if x.case))
    names = list(dict.fromkeys(x.name for x in traces))
    ramp = mpl.colormaps["viridis"](np.linspace(0, 0.9, len(cases) + len(names)))
    palette: Any = style.PALETTE if len(cases or names) <= len(style.PALETTE) else list(map(tuple, ramp))
    by_case = dict.fromkeys(x.name for x in traces if x.case and not x.is_level)
    lines = dict(zip(by_case, cycle(list(_LINES)[:-1]), strict=False))
    right: Any = ax.twinx() if any(x.curve["right"] for x in traces) else None
    keys: dict[str, Line2D] = {}
    for trace in traces:
        kind = trace.curve["style"] or _usual_line(trace, lines)
        colour = _colour(trace, palette, cases, names, kind)
        look: dict[str, Any] = {"linestyle": _LINES[kind], "color": colour}
        if kind == "points":
            look |= {"marker": "o", "markersize": 1.8 if len(trace.x) > 100 else 4, "markeredgewidth": 0}
        elif trace.is_level:
            look["linewidth"] = 0.8
        both = bool(trace.case) and (len(names) > 1)
        label = f"{trace.name}, {trace.case}" if both else trace.case or trace.name
        (right if trace.curve["right"] else ax).plot(
            trace.x, trace.y, label=f"_{label}", gid=trace.key, **look
        )
        if trace.case:
            keys.setdefault(trace.case, Line2D([], [], **look))
        # The lines of the cases need no entry of their own if only one expression has cases.
        alone = len({x.name for x in traces if x.case}) == 1 and trace.case and not trace.curve["label"]
        if (len(names) > 1 and not alone) or (trace.curve["label"] and not trace.case):
            look["color"] = style.INK if trace.case else colour
            keys.setdefault(trace.name, Line2D([], [], **look))
    ax.set_xlabel(shown(panel["xlabel"]) or traces[0].x_label)
    for axes, on_right, given in ((ax, False, panel["ylabel"]), (right, True, panel["right_label"])):
        if own := [x for x in traces if x.curve["right"] == on_right]:
            what = [x.y_label for x in own if not x.is_level] or [own[0].y_label]
            axes.set_ylabel(
                _wrapped(given, int(18 * (_HEIGHTS[columns] - 0.5))) or ", ".join(dict.fromkeys(what))
            )
            _scale_y(axes, own, panel["log"] in ("y", "both") and not on_right)
    if right:
        right.spines["right"].set_visible(True)
    if np.asarray(traces[0].x).dtype.kind == "M":
        style.date_axis(ax, max(4, 10 // columns))
    elif panel["log"] in ("x", "both"):
        ax.set_xscale("log")
        _plain_log_ticks(ax.xaxis)
    if all(x.curve["x"] is None for x in traces):
        ax.margins(x=0)
    for label, line in keys.items():
        line.set_label(label)
    return sorted(keys.values(), key=lambda line: line.get_label() not in cases)


def _usual_line(trace: Trace, lines: Mapping[str, str]) -> str:
    if len(trace.x) == 1 or (trace.curve["series"] and not trace.curve["lowess"]):
        return "points"
    return "dashed" if trace.is_level else lines.get(trace.name, "solid")


def _colour(trace: Trace, palette: Any, cases: list[str], names: list[str], kind: str) -> Any:
    if chosen := trace.curve["colour"]:
        return getattr(style, {"black": "INK", "red": "SCARLET"}.get(chosen, chosen.upper()))
    if trace.case:
        return palette[cases.index(trace.case)]
    if trace.curve["series"] and kind == "points":
        return style.GREY
    return style.INK if cases or trace.is_level else palette[names.index(trace.name)]


def _scale_y(ax: Axes, traces: list[Trace], logarithmic: bool) -> None:
    values = np.concatenate([x.y[np.isfinite(x.y)] for x in traces])
    if logarithmic and (values > 0).any():
        ax.set_yscale("log", nonpositive="mask")
        ax.set_ylim(max(ax.get_ylim()[0], 1e-10 * values.max()), min(ax.get_ylim()[1], 3 * values.max()))
    elif values.size and 0 <= values.min() < values.max() / 2:
        ax.set_ylim(0, None)
    if not logarithmic and 1000 <= np.abs(values).max(initial=0) < 1e7:
        style.count_axis(ax)


def _plain_log_ticks(axis: Axis) -> None:
    """Over a short range, 0.05 is plainer than a power of ten."""
    low, high = sorted(axis.get_data_interval())
    if low >= 1e-3 and 5 * low < high < min(100 * low, 1e4):
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(NullFormatter())


def _set_limits(ax: Axes, panel: Mapping[str, Any]) -> None:
    for ends, set_ends in ((panel["xlim"], ax.set_xlim), (panel["ylim"], ax.set_ylim)):
        if any(end is not None for end in ends):
            limits: Any = tuple(np.datetime64(end) if isinstance(end, str) else end for end in ends)
            set_ends(limits)


def _add_legends(fig: Figure, keys: Mapping[Axes, list[Line2D]], columns: int) -> None:
    """Outside the frames, where none can cover a curve. One serves all panels if it has all their entries."""
    every = {(x.get_label(), x.get_color(), x.get_linestyle()): x for own in keys.values() for x in own}
    own = max(keys.values(), key=len, default=[])
    if len(every) == len(own) <= 8 and own and all(keys.values()):
        longest = max(len(spelt_out(str(x.get_label()))) for x in own)
        lines = math.ceil(len(own) / max(1, 100 // (longest + 8)))
        style.legend_above(fig, math.ceil(len(own) / lines), handles=own)
        return
    added: dict[float, int] = {}  # lines of legend under each row of panels
    for ax, own in ((ax, own[:_MOST_KEYS]) for ax, own in keys.items() if own):
        if columns == 1 and len(ax.get_shared_x_axes().get_siblings(ax)) == 1:
            ax.legend(handles=own, borderaxespad=0, loc="upper left", bbox_to_anchor=(1.01, 1))
        else:
            _legend_under(ax, own, 4 // columns)
            added[ax.bbox.y0] = max(added.get(ax.bbox.y0, 0), math.ceil(len(own) / (4 // columns)))
    fig.set_figheight(fig.get_figheight() + _KEY_LINE * sum(added.values()))


def _legend_under(ax: Axes, keys: list[Line2D], columns: int) -> None:
    """Under the axis's ticks and label, whatever height the layout then gives to the frame."""
    inches = ax.figure.dpi_scale_trans
    depth = (ax.bbox.y0 - (ax.xaxis.get_tightbbox() or ax.bbox).y0) / ax.figure.dpi
    under = ax.transAxes + ScaledTranslation(0, -depth, inches)
    place: dict[str, Any] = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "bbox_transform": under}
    ax.legend(handles=keys, ncols=columns, fontsize=7, borderaxespad=0.2, **place)
