"""The reported cases that Section II keeps, for Fig. 1 and for the claims about it."""

from typing import Any

import pandas as pd

from epiwaves.paper import usable_counts, working_days

COUNTRIES = ("france", "germany")


def selected(counts: pd.Series, cases: dict[str, Any], days: list[str] | None) -> pd.Series:
    """The working days' counts within the paper's dates."""
    return working_days(usable_counts(counts, str(cases["start"]), str(cases["end"])), days)
