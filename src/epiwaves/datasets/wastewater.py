"""SARS-CoV-2 in Germany's wastewater, which papers and studies both use."""

from pathlib import Path

import numpy as np
import pandas as pd

from epiwaves.reading import read_series
from epiwaves.series.cases import CaseSeries
from epiwaves.series.cleaning import clean
from epiwaves.series.waves import find_waves


def viral_load(file: Path) -> CaseSeries:
    return read_series(file, where={"typ": "SARS-CoV-2"}, value_column="viruslast")


def load_peaks(file: Path) -> pd.DataFrame:
    """Each peak's `date` and `height`, and the `interval` since the one before."""
    found = find_waves(clean(viral_load(file)))
    peaks = pd.DataFrame({"date": found.peaks, "height": [wave.height for wave in found.waves]})
    return peaks.assign(interval=[np.nan, *found.intervals])
