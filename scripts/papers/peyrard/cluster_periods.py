"""Put a straight line through each curve of Fig. 9."""

import numpy as np
import pandas as pd

from epiwaves.paper import Job

NARROW = 0.015, 0.03  # a range of epsilon around that of points A and B


def with_line(curve: pd.DataFrame) -> pd.DataFrame:
    """With the best straight `line` over a narrow range of epsilon."""
    near = curve[curve["epsilon"].between(*NARROW)].dropna(subset="period")
    line = np.polynomial.Polynomial.fit(near["epsilon"], near["period"], 1) if len(near) > 2 else None
    return curve.assign(line=near["epsilon"].map(line) if line else np.nan)


def main(job: Job) -> None:
    curves = [with_line(curve) for _, curve in job.table("inflows").groupby("point")]
    job.write_table("cluster_periods", pd.concat(curves))
