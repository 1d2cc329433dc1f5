"""Is the cluster model the only one that fits the observed intervals? docs/robustness.md has the rule."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

import pandas as pd

from epiwaves.models.cluster import Cluster, inflow_for
from epiwaves.models.core.peaks import Run, new_record
from epiwaves.models.memory import Memory
from epiwaves.paper import ABOUT, Judgement, in_words, listed, lowess_curve, prominent_peaks, stage_intervals

from .intervals import Intervals
from .observed import COUNTRIES, selected

Periods = dict[str, list[float]]  # of each model, in days, in the two stages
_WAVES, _SETTLED = 8, 1e-3
_FADED = math.log(2)  # waves that no longer double


@cache
def memory_period(tau0: float, xi: float, rho: float, i0: float) -> float:
    """As in Fig. 6, but from the first waves and in longer steps, for the limit can take seconds."""
    model = Memory.checked({"alpha": 1 + xi * tau0, "xi": xi, "rho": rho, "i0": i0, "until": 1})
    record = new_record(_WAVES, _SETTLED)
    until = min(_WAVES * (4 * model.alpha / xi + 100), model.longest_run())
    model.integrate(until, record, keep=False, step=min(0.2, 0.4 / rho))
    run, root = Run.of(*record, {}), model.root()
    near_rest = 2 * math.pi / root.imag if root and root.real <= 0 else math.nan
    if run.peak_times.size < 3:
        return near_rest
    last = float(run.peak_times[-1] - run.peak_times[-2])
    # Large waves can last although the endemic point is stable, and their period is then not its own.
    fading = run.peak_levels[-1] - run.trough_levels[-1] < _FADED or abs(last / near_rest - 1) < ABOUT
    return near_rest if near_rest > 0 and fading and not run.repeats else last


def cluster_period(rho: float, epsilon: float) -> float:
    root = Cluster.checked({"rho": rho, "epsilon": epsilon}).root() if epsilon <= 1 else None
    return 2 * math.pi / root.imag if root else math.nan


class Test:
    def __init__(self, settings: Mapping[str, Any], counts: Mapping[str, pd.Series]) -> None:
        self.settings, self.counts = settings, counts
        self.memory = Memory.checked(settings["memory"] | {"until": 1})
        # The paper gives both models the same reproduction numbers. A config that does not keeps its ratios.
        cluster, late_rho = settings["cluster_periods"], settings["memory_omicron"]["rho"]
        self.cluster_factors = cluster["rho_early"] / self.memory.rho, cluster["rho_late"] / late_rho
        self.curve, self.peaks = cache(self._curve), cache(self._peaks)

    def stated(self) -> dict[str, Any]:
        settings, cluster = self.settings, self.settings["cluster_periods"]
        days, omicron = float(settings["units"]["recovery_days"]), settings["memory_omicron"]
        return {
            "omicron_immunity_days": days * float(omicron["tau0"]),
            "late_rho": float(omicron["rho"]),
            "early_immunity_days": days * self.memory.tau0,
            "early_rho": self.memory.rho,
            "recovery_days": days,
            "xi": self.memory.xi,
            "cluster_early_days": days * cluster_period(cluster["rho_early"], float(cluster["epsilon"])),
            "window": settings["cases"]["window"],
            "divide": str(settings["stages"]["divide"]),
            "peak_threshold": float(settings["peaks"]["threshold"]),
        }

    def periods(self, premises: Mapping[str, Any]) -> Periods:
        days, rhos = premises["recovery_days"], (premises["early_rho"], premises["late_rho"])
        immunities = premises["early_immunity_days"], premises["omicron_immunity_days"]
        own = [min(rho * factor, 100) for rho, factor in zip(rhos, self.cluster_factors, strict=True)]
        epsilon = inflow_for(own[0], premises["cluster_early_days"] / days)
        return {
            "cluster": [days * cluster_period(rho, epsilon) for rho in own],
            "memory": [
                days * memory_period(immunity / days, premises["xi"], rho, self.memory.i0)
                for immunity, rho in zip(immunities, rhos, strict=True)
            ],
        }

    def _curve(self, country: str, window: int) -> pd.Series:
        cases = self.settings["cases"]
        counts = selected(self.counts[country], cases, cases[f"{country}_days"])
        return lowess_curve(counts, window, cases["iterations"])

    def _peaks(self, country: str, window: int, threshold: float) -> pd.DatetimeIndex:
        floor = float(self.settings["peaks"]["floor"])
        return prominent_peaks(self.curve(country, window), threshold, floor).index

    def observed(self, premises: Mapping[str, Any]) -> dict[str, Intervals]:
        divide, rule = pd.Timestamp(premises["divide"]), (premises["window"], premises["peak_threshold"])
        return {x: Intervals(stage_intervals(self.peaks(x, *rule), divide)) for x in COUNTRIES}

    def judge(self, premises: Mapping[str, Any]) -> Judgement:
        periods = self.periods(premises)
        measures: dict[str, Any] = {}
        for model, (early, late) in periods.items():
            measures |= {f"{model}_ratio": early / late, f"{model}_early_days": early}
            measures[f"{model}_late_days"] = late
        if missing := [country.title() for country in COUNTRIES if country not in self.counts]:
            return Judgement(None, f"It waits for the cases of {in_words(missing)}.", measures)
        observed = self.observed(premises)
        if short := [country.title() for country, intervals in observed.items() if not intervals.enough]:
            return Judgement(None, f"There are too few intervals in {in_words(short)} to choose.", measures)
        for country, intervals in observed.items():
            found = {"days": intervals.means, "ratio": intervals.ratio, "ratio_range": intervals.ratio_range}
            found |= {f"{model}_p": intervals.p_value(periods[model]) for model in periods}
            measures |= {f"{country}_{name}": value for name, value in found.items()}
        return Judgement(*compared(periods, observed), measures)


def compared(periods: Periods, observed: dict[str, Intervals]) -> tuple[bool, str]:
    """Whether the cluster model alone fits, and a sentence that says which model fits where."""
    fitting = {model: [x for x in observed if observed[x].fit(periods[model])] for model in periods}

    def said(model: str) -> str:
        where = {0: "neither country", len(observed): "both countries"}.get(len(fitting[model]))
        fits = where or f"only {in_words(country.title() for country in fitting[model])}"
        return f"{model} model's intervals ({listed(periods[model], 2)} days) fit {fits}"

    seen = "; ".join(f"{country.title()} has {listed(x.means, 2)}" for country, x in observed.items())
    holds = len(fitting["cluster"]) == len(observed) and not fitting["memory"]
    return holds, f"The {said('cluster')}, and the {said('memory')} ({seen})."
