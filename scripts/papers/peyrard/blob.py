"""Gostiaux's own model, of which the cluster model is offered as a simpler form."""

import math

from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import InputError


def blob_interval(rho: float, recovery_days: float, immunity_days: float = math.inf, **rates: float) -> float:
    """Its first interval in days. The other rates are those of his Fig. 3, and immunity is a half-life."""
    disease = {"beta": rho / recovery_days, "gamma": 1 / recovery_days, "chi": math.log(2) / immunity_days}
    try:
        days = Sbigr.checked(disease | rates).first_peaks(2).peak_times
    except InputError:  # rates that Peyrard's models take, but this one does not
        return math.nan
    return float(days[1] - days[0]) if days.size == 2 else math.nan
