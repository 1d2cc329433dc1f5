"""The peaks of a smooth daily curve that stand out by a share of their own height."""

import numpy as np
import pandas as pd
from scipy.signal import find_peaks, peak_prominences


def prominent_peaks(curve: pd.Series, threshold: float, floor: float = 0.0) -> pd.Series:
    """The maxima whose prominence is `threshold` of their height, and whose height is `floor` of the top."""
    values = curve.to_numpy(dtype=float)
    # SciPy gives each of two equal tops the full prominence. By rank, the first is the higher.
    ranks = curve.iloc[::-1].rank(method="first").to_numpy()[::-1]
    tops = find_peaks(values, height=floor * values.max(initial=0), plateau_size=1)[1]["left_edges"]
    _, left, right = peak_prominences(ranks, tops)
    return curve.iloc[tops[np.maximum(values[left], values[right]) <= (1 - threshold) * values[tops]]]
