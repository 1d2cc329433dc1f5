"""The look of every plot, and how a plot is saved."""

import functools
import io
import sys
import textwrap
from pathlib import Path
from typing import Any

import matplotlib as mpl
import matplotlib.dates as mdates
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from epiwaves.plots.fonts import draw_with_fonts
from epiwaves.support.files import atomic

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY = ("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9")
INK, GREY, PALE = "#1a1a1a", "#777777", "#d9d9d9"
PALETTE = (BLUE, RED, GREEN, ORANGE, PURPLE, SKY)
# For where a paper says "red": the palette's own red would pass for orange.
SCARLET = "#C8102E"
# Whether a conclusion holds. They differ in lightness too, and black text is legible on both.
HOLDS, FAILS = "#B5DAF2", "#EE8B4A"

WIDTH = 6.5  # inches: a journal's full text width
DPI = 200

_STYLE: dict[Any, Any] = {
    # DejaVu ships with matplotlib, so the pictures are the same on every machine.
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.7,
    "axes.prop_cycle": cycler(color=PALETTE),
    "axes.formatter.use_mathtext": True,
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
    "xtick.major.width": 0.7,
    "ytick.major.width": 0.7,
    "lines.linewidth": 1.3,
    "lines.markersize": 4,
    "grid.color": PALE,
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "legend.fontsize": 8,
    "pdf.fonttype": 42,
    "svg.hashsalt": "epiwaves",
}
_NO_DATES: dict[str, dict[str, None]] = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}
# Taken before any plot: a user's matplotlibrc must not change the figures.
_RC = {key: value for key, value in mpl.rcParamsDefault.items() if key != "backend"} | _STYLE


def styled() -> Any:
    """A context, also usable as a decorator, in which to draw and save. It leaves no setting changed."""
    return mpl.rc_context(_RC)


class _Shown(Figure):
    """A notebook shows it without pyplot."""

    def _repr_png_(self) -> bytes:
        with styled(), io.BytesIO() as buffer:
            self.savefig(buffer, format="png", dpi=110)
            return buffer.getvalue()


def figure(height: float = 3.4, width: float = WIDTH) -> Figure:
    return _Shown(figsize=(width, height), layout="constrained")


def save(fig: Figure, *paths: str | Path, dpi: int = DPI) -> None:
    """Write `fig` to each path, in the format of its suffix, with the same bytes on every run."""
    for path in map(Path, paths):
        kind = path.suffix.lstrip(".")
        with atomic(path) as partial:
            write = functools.partial(
                fig.savefig, partial, format=kind, dpi=dpi, metadata=_NO_DATES.get(kind)
            )
            lacking = draw_with_fonts(fig, write)
        if lacking and path == Path(paths[0]):
            print(
                f"Warning: no font here has the letters {lacking[:20]}, so {path.name} shows boxes for them. "
                "Install one that has, such as Noto Sans, and draw it again.",
                file=sys.stderr,
            )
        # The first save has solved the layout; solving it again would cost as much as drawing.
        fig.set_layout_engine("none")


def pale_ramp(count: int) -> list[Any]:
    """Ordered colours, all light enough to carry black hatching."""
    return [mpl.colormaps["viridis"](0.33 + 0.67 * index / (count - 1)) for index in range(count)]


def literal(text: str) -> str:
    """A user's text, escaped so that matplotlib does not read it as mathematics."""
    return text.replace("$", r"\$")


def one_line_title(text: str) -> str:
    """A user's text, short enough for one line."""
    return literal(textwrap.shorten(text, 80, placeholder="") or text[:80])


def date_axis(ax: Axes, most: int = 10) -> None:
    locator = mdates.AutoDateLocator(minticks=min(4, most // 2), maxticks=most)
    ax.xaxis.set_major_locator(locator)
    # Every month carries its year, so that no tick has to be read from its neighbours.
    formats = ["%Y", "%b\n%Y", "%d %b\n%Y", "%H:%M", "%H:%M", "%H:%M"]
    at_zero = ["", *formats[1:3], formats[2], *formats[4:]]
    ax.xaxis.set_major_formatter(
        mdates.ConciseDateFormatter(locator, formats=formats, zero_formats=at_zero, show_offset=False)
    )


def count_axis(ax: Axes) -> None:
    """Label the y axis with grouped thousands."""
    ax.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))


def legend_above(fig: Figure, columns: int, **options: Any) -> None:
    """One legend for the whole figure, where it cannot cover data."""
    fig.legend(loc="outside upper center", ncols=columns, **options)


def legend_below(fig: Figure, columns: int, **options: Any) -> None:
    """A compact key under the figure."""
    fig.legend(
        loc="outside lower center", ncols=columns, columnspacing=1, handletextpad=0.4, fontsize=7.5, **options
    )


def credit(fig: Figure, text: str) -> None:
    """Name the source of the data in the corner, beside the x axis's label."""
    fig.text(0.995, 0.006, text, ha="right", va="bottom", fontsize=6, color=GREY)
