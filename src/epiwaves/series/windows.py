"""The Hann window with which daily series are smoothed."""

from functools import lru_cache

import numpy as np


def hann(width: float) -> np.ndarray:
    """Weights that add up to one over `width` days. Two or more whole weeks cancel any weekly pattern."""
    reach = int(np.ceil(width / 2)) - 1
    weights = np.cos(np.pi * np.arange(-reach, reach + 1) / width) ** 2
    return weights / weights.sum()


def convolve(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The centred weighted sum at each of `values`, with zeros beyond the ends."""
    return np.convolve(values, weights)[weights.size // 2 :][: values.size]


def smooth(values: np.ndarray, width: float) -> np.ndarray:
    """The running Hann mean; near an end, of the values that there are."""
    weights, coverage = _weights_and_coverage(width, values.size)
    return convolve(values, weights) / coverage


@lru_cache(maxsize=16)
def _weights_and_coverage(width: float, size: int) -> tuple[np.ndarray, np.ndarray]:
    weights = hann(width)
    return weights, convolve(np.ones(size), weights)
