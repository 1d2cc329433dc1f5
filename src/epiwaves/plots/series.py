"""Plots of a user's series: its reports, its waves, and its spectra."""

import textwrap
from collections.abc import Sequence
from pathlib import Path

import matplotlib.dates as mdates
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import PowerNorm
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter, PercentFormatter

from epiwaves.plots import style
from epiwaves.series.cases import YEAR_DAYS
from epiwaves.series.spectra import Spectrum

_MOST_NUMBERED = 20
_UNEVEN = 10  # the ratio of the highest wave to the lowest, from which the lowest cannot be read
# In order of preference, for where the labels would crowd.
_PERIODS = (
    (YEAR_DAYS, "1 year"),
    (YEAR_DAYS / 2, "6 months"),
    (YEAR_DAYS / 4, "3 months"),
    (YEAR_DAYS / 6, "2 months"),
    (YEAR_DAYS / 12, "1 month"),
    (14, "2 weeks"),
    (21, "3 weeks"),
    (42, "6 weeks"),
    (YEAR_DAYS / 3, "4 months"),
    *((years * YEAR_DAYS, f"{years} years") for years in (2, 5, 10, 3, 20, 50)),
)


@style.styled()
def plot_waves(
    region: str,
    daily: pd.DataFrame,
    waves: pd.DataFrame,
    *paths: Path,
    level: str | None = None,
    open_peaks: Sequence[tuple[pd.Timestamp, float]] = (),
    counted: str = "cases",
) -> Figure:
    """The counts, the smoothed curve, and each wave's extent and peak, from the tables of an Analysis.

    `level` is the unit of a series that is no count. Very unlike waves get a logarithmic panel too.
    """
    heights = np.array([*waves["height"], *(height for _, height in open_peaks)])
    uneven = heights.size > 1 and heights.max() > _UNEVEN * heights.min()
    fig = style.figure(5.4 if uneven else 3.5)
    axes = fig.subplots(1 + uneven, sharex=True, squeeze=False)[:, 0]
    curve = daily["smoothed"].to_numpy()
    # A report for several days is drawn as their mean, at their middle, to be on the scale of the curve.
    reports = daily.dropna(subset=["reported", "covers"])
    covers = reports["covers"].to_numpy()
    days = mdates.date2num(reports["date"]) - (covers - 1) / 2
    rates = reports["reported"].to_numpy() / (1 if level else covers)
    top = 1.1 * max(curve.max(), min(rates.max(initial=0), 1.6 * curve.max())) or 1
    dots = {"ms": 3 if days.size < 2000 else 1.8, "mew": 0, "color": style.GREY, "rasterized": True}
    for ax in axes:
        ax.plot(days, rates, ".", label="Reported" if level else "Reported, per day", **dots)
        _draw_curve(ax, daily, waves)
        _mark_peaks(ax, waves, open_peaks, numbered=ax is axes[-1])
        label = style.one_line_title(level or f"New {counted} a day")
        ax.set_ylabel(textwrap.fill(label, 32 if uneven else 45))
        ax.margins(x=0.01)
        style.date_axis(ax)
    if (beyond := (rates > top) | (rates < 0)).any():
        edge = np.clip(rates[beyond], 0, top)
        axes[0].plot(
            days[beyond], edge, "x", ms=3, mew=0.6, color=style.GREY, clip_on=False, label="Off scale"
        )
    axes[0].set_ylim(0, top)
    axes[0].set_title(style.one_line_title(region), pad=8)
    if uneven:
        lowest = max(curve.min() / 2, heights.min() / 30)
        axes[1].set(yscale="log", ylim=(lowest, 3 * top), title="The same, on a logarithmic scale")
        axes[1].yaxis.set_minor_formatter(NullFormatter())
    for ax in axes:
        style.count_axis(ax)
    handles, labels = axes[0].get_legend_handles_labels()
    style.legend_below(fig, 4 if len(labels) > 5 else 5, handles=handles, handlelength=1.6)
    style.save(fig, *paths)
    return fig


def _draw_curve(ax: Axes, daily: pd.DataFrame, waves: pd.DataFrame) -> None:
    dates, curve, gaps = (daily[name].to_numpy() for name in ("date", "smoothed", "estimated"))
    ax.plot(dates, curve, color=style.BLUE, label="Smoothed")
    if gaps.any():
        ax.plot(dates, np.where(gaps, curve, np.nan), color=style.ORANGE, lw=1.8, label="Across a gap")
    for parity, alpha in enumerate((0.12, 0.25)):
        inside = np.zeros(dates.size, bool)
        for wave in waves.iloc[parity::2].itertuples():
            inside |= (dates >= wave.start) & (dates <= wave.end)
        ax.fill_between(dates, curve, where=inside, color=style.BLUE, alpha=alpha, lw=0)


def _mark_peaks(
    ax: Axes, waves: pd.DataFrame, open_peaks: Sequence[tuple[pd.Timestamp, float]], numbered: bool
) -> None:
    minor = waves["minor"] if "minor" in waves else pd.Series(False, waves.index)
    for is_minor, part in waves.groupby(minor):
        ranged, peaks = part["peak_low"].notna().all(), mdates.date2num(part["peak"])
        ends = part[["peak_low", "peak_high"]].to_numpy().T
        ax.errorbar(
            peaks,
            part["height"],
            xerr=np.abs(mdates.date2num(ends) - peaks) if ranged else None,
            label="Minor peak" if is_minor else "Peak, with 95% range" if ranged else "Peak",
            mfc="white" if is_minor else style.RED,
            fmt="o",
            ms=3,
            mew=0.8,
            lw=1,
            color=style.RED,
            zorder=4,
        )
    if open_peaks:
        days, heights = zip(*open_peaks, strict=True)
        ax.plot(days, heights, "^", color=style.PURPLE, clip_on=False, label="Open wave", zorder=4)
    backing = {"boxstyle": "round,pad=0.1", "facecolor": "white", "alpha": 0.8, "linewidth": 0}
    for wave in waves.itertuples() if numbered and len(waves) <= _MOST_NUMBERED else ():
        ax.annotate(
            str(wave.wave),
            (mdates.date2num(wave.peak), wave.height),
            (0, 5),
            textcoords="offset points",
            ha="center",
            color=style.RED,
            weight="bold",
            bbox=backing,
        )


@style.styled()
def plot_spectra(
    region: str,
    dates: pd.DatetimeIndex,
    panels: tuple[Spectrum, Spectrum] | None,
    waves: pd.DataFrame,
    *paths: Path,
) -> None:
    """The plain and the smoothed spectrum, and each interval between two peaks as a bar at its period."""
    fig = style.figure(4.8 if panels else 1)
    fig.suptitle(style.one_line_title(region), x=0.01, ha="left", fontsize=9)
    if not panels:
        fig.text(0.5, 0.4, "The series is too short, or too level, to have a spectrum.", ha="center")
        style.save(fig, *paths)
        return
    axes = fig.subplots(2, sharex=True)
    peaks, days = mdates.date2num(waves["peak"]), mdates.date2num(dates)
    plain, smoothed = panels
    highest, half_bin = plain.frequencies[-1], plain.frequencies[1] / 2
    powers = {"(a) Plain": np.abs(plain.power), "(b) Cross-terms suppressed": np.maximum(smoothed.power, 0)}
    for ax, (title, power) in zip(axes, powers.items(), strict=True):
        image = ax.imshow(
            power / power.max(),
            origin="lower",
            aspect="auto",
            extent=(days[0], days[-1], -half_bin, highest + half_bin),
            cmap="Blues",
            norm=PowerNorm(0.5, 0, 1),
            interpolation="bilinear",
        )
        ax.set_yticks(*_period_ticks(highest))
        ax.set(title=title, ylabel="Period", ylim=(0, highest), xlim=(days[0], days[-1]))
        style.date_axis(ax)
    if len(waves) > 1:
        rates = 1 / waves["interval"].to_numpy()[1:]
        axes[-1].hlines(rates, peaks[:-1], peaks[1:], color=style.RED, label="Interval between two peaks")
        axes[-1].legend(loc="lower right", bbox_to_anchor=(1, 1), borderaxespad=0, borderpad=0.3)
    bar = fig.colorbar(image, ax=axes, aspect=40, pad=0.02, ticks=[0, 0.01, 0.1, 0.25, 0.5, 1])
    bar.set_label("Power, as a share of the panel's highest")
    bar.formatter = PercentFormatter(1, decimals=0)
    style.save(fig, *paths)


def _period_ticks(highest: float) -> tuple[list[float], list[str]]:
    """Round periods that fit, uncrowded, on an axis that is linear in frequency."""
    ticks: dict[float, str] = {}
    for days, label in _PERIODS:
        if highest / 30 <= 1 / days <= highest and all(abs(1 / days - tick) > highest / 13 for tick in ticks):
            ticks[1 / days] = label
    return list(ticks), list(ticks.values())


@style.styled()
def plot_reports(region: str, unit: str, values: pd.Series) -> Figure:
    fig = style.figure(2.8)
    ax = fig.subplots()
    ax.plot(values.index, values, ".", ms=4, mew=0)
    ax.set(title=style.one_line_title(region), ylabel=style.one_line_title(unit))
    style.date_axis(ax)
    style.count_axis(ax)
    return fig
