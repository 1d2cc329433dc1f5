"""Is the feature of June 2021 in Fig. 2 made by the Delta wave? The curves and the measure that test it.

The Wigner-Ville transform at a date multiplies the signal at equal distances before and after it, so two
waves leave a cross-term midway between them, whatever happened there.
"""

import numpy as np
import pandas as pd

from epiwaves.paper import wigner_ville

JUNE = ("2021-06-01", "2021-06-30")
# Periods in days: what the paper may mean by "high frequencies". In Germany much of the short band comes from
# the abrupt start of the series, so the test takes both.
SHORT, LONG, BAND = (20, 60), (60, 150), (20, 150)
_TAPER_DAYS = 45


def without_delta(curve: pd.Series) -> pd.Series:
    """Steady growth in place of the summer wave of 2021, from the trough before it to the one after."""
    first, last = curve["2021-05-15":"2021-07-31"].idxmin(), curve["2021-09-15":"2021-10-31"].idxmin()
    bridge = np.expm1(np.log1p(curve).mask((curve.index > first) & (curve.index < last)).interpolate())
    return np.minimum(curve, bridge)


def delta_alone(curve: pd.Series) -> pd.Series:
    """March to September 2021, tapered to zero within those months, so that no edge adds high frequencies."""
    days_inside = np.minimum(
        (curve.index - pd.Timestamp("2021-03-01")).days, (pd.Timestamp("2021-09-30") - curve.index).days
    )
    return curve * np.sin(np.pi / 2 * np.clip(days_inside / _TAPER_DAYS, 0, 1)) ** 2


def until_november(curve: pd.Series) -> pd.Series:
    """The curve without the waves after October 2021, by when Delta had long taken over."""
    return curve.where(curve.index < "2021-11-01", np.minimum(curve, curve["2021-11-01"]))


def strength(curve: pd.Series, dates: tuple[str, str] = JUNE, periods: tuple[int, int] = BAND) -> float:
    """The mean modulus of the transform between `dates`, at those periods."""
    times = np.arange(len(curve))[curve.index.slice_indexer(*dates)]
    spectrum = wigner_ville(curve, max_frequency=1 / periods[0], times=times)
    return float(np.abs(spectrum.power[spectrum.frequencies >= 1 / periods[1]]).mean())
