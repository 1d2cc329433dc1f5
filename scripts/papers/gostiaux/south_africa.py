"""Find South Africa's peaks, and run the model with its first peak on the first observed one."""

import pandas as pd

from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import InputError, Job, lowess_curve, prominent_peaks


def aligned_run(model: Sbigr, first_peak: pd.Timestamp, end: pd.Timestamp) -> pd.DataFrame:
    """The model's new infections on each day, shifted so that their first peak falls on `first_peak`."""
    rise = model.first_peaks(1).peak_times
    if not rise.size:
        raise InputError(
            f"The model has no wave with kappa {model.kappa:g}: raise gostiaux.south_africa.ratio."
        )
    columns = model.but(until=int(rise[0]) + (end - first_peak).days + 30).run().columns
    cases = pd.Series(columns["new_cases"], columns["time"])
    shift = cases.loc[: rise[0] + 10].idxmax()
    daily = cases[(cases.index - shift) % 1 == 0]
    dates = first_peak + pd.to_timedelta(daily.index - shift, unit="D")
    return pd.DataFrame({"kappa": model.kappa, "date": dates, "cases": daily.to_numpy()})[dates <= end]


def next_wave(run: pd.DataFrame, counts: pd.Series, observed: int) -> pd.DataFrame:
    """The model's first peak beyond the `observed` number, if any, and the mean report within two weeks."""
    peak = prominent_peaks(run.set_index("date")["cases"], 0.15).iloc[observed : observed + 1]
    return pd.DataFrame(
        {
            "wave": observed + 1,
            "model": peak,
            "reported": counts.rolling(29, 1, center=True).mean().reindex(peak.index),
        }
    ).reset_index()


def main(job: Job) -> None:
    chosen, counts = job.settings["south_africa"], job.counts("south_africa")
    threshold, floor = chosen["peak_threshold"], chosen["peak_floor"]
    curve = job.counts("smoothed")
    peaks = prominent_peaks(curve, threshold, floor)
    if peaks.empty:
        raise InputError("South Africa has no peak: lower gostiaux.south_africa.peak_threshold.")
    job.write_table("observed", pd.DataFrame({"date": curve.index, "cases": counts, "smoothed": curve}))

    others = {("LOWESS window", f"{w} days"): (lowess_curve(counts, w), threshold) for w in (14, 21, 42, 56)}
    others |= {("peak threshold", f"{x:.0%}"): (curve, x) for x in (0.05, 0.1, 0.2, 0.3)}
    found = {("ours", "ours"): peaks} | {key: prominent_peaks(*how, floor) for key, how in others.items()}
    table = pd.concat(found, names=["choice", "setting", "date"]).rename("cases").reset_index()
    job.write_table("observed_peaks", table)

    model = Sbigr.checked(job.settings["model"] | {"population": chosen["population"]})
    runs = [
        aligned_run(model.but(kappa=kappa, zeta=kappa / chosen["ratio"]), peaks.index[0], curve.index[-1])
        for kappa in chosen["kappas"]
    ]
    job.write_table("modelled", pd.concat(runs).assign(ratio=chosen["ratio"]))
    own = aligned_run(model.but(zeta=model.kappa / chosen["ratio"]), peaks.index[0], curve.index[-1])
    job.write_table("next_wave", next_wave(own, counts, len(peaks)))
