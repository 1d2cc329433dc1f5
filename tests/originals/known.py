"""The curves that the tests draw, and how far a reading lies from them."""

import numpy as np
from matplotlib.figure import Figure

from epiwaves.plots import style

T = np.linspace(0, 200, 201)
DAYS = np.arange(10, 200, 20)
ACCURACY = 0.005


def wave(t):
    return 100 * np.exp(-(((t - 80) / 30) ** 2))


def rise(t):
    return 80 / (1 + np.exp(-(t - 100) / 15))


def growth(t):
    return 2 * np.exp(t / 25)


def counts(t):
    return 20 + t / 4


def error(panel, series, curve, span=None, origin=0):
    """The largest error, as a share of the axes: in height, and at the two ends."""
    x, y = series.points[np.isfinite(series.points[:, 0])].T
    x = x - origin
    span = span or ((DAYS[0], DAYS[-1]) if series.kind == "points" else (0, 200))
    ends = abs(np.array([x.min(), x.max()]) - span).max() / abs(np.ptp(panel.x.limits))
    return max(abs(panel.y.shares(y) - panel.y.shares(curve(x))).max(), ends)


def assert_read(panel, *curves, **options):
    """The panel holds these curves and no other, in any order."""
    assert len(panel.series) == len(curves), panel.why
    for curve in curves:
        assert min(error(panel, series, curve, **options) for series in panel.series) < ACCURACY


def plot(*curves, **settings):
    fig = Figure(figsize=(5, 3.5), layout="constrained")
    ax = fig.subplots()
    for curve in curves:
        ax.plot(T, curve(T))
    ax.set(**settings)
    return fig, ax


def saved(fig, path):
    style.save(fig, path)
    return path
