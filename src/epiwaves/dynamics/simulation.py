"""One run of a model, with its peaks, its long-run behaviour and its warnings."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from epiwaves import models
from epiwaves.models.core.interface import MAX_PEAKS_TO_SETTLE, Behaviour, Model, Regime
from epiwaves.models.core.peaks import Run
from epiwaves.support.errors import InputError


@dataclass(frozen=True)
class Simulation:
    """`trajectory` has `time` and a column a compartment; `peaks` has `time` and `height`."""

    model: Model
    trajectory: pd.DataFrame
    peaks: pd.DataFrame
    regime: Regime
    period: float | None
    eigenvalue: complex | None
    equilibrium: dict[str, float] | None
    warnings: tuple[str, ...]

    def summary(self) -> dict[str, Any]:
        """What `epiwaves simulate --json` prints."""
        root = self.eigenvalue
        return {
            "model": self.model.name,
            "parameters": self.model.model_dump(mode="json"),
            "time_unit": self.model.time_unit,
            "peaks": self.peaks.to_dict("records"),
            "regime": self.regime,
            "period": self.period,
            "eigenvalue": None if root is None else [root.real, root.imag],
            "equilibrium": self.equilibrium,
            "warnings": list(self.warnings),
        }


def simulate(model: str, /, **parameters: Any) -> Simulation:
    """Run a model, for example `simulate("memory", alpha=31, until=200)`."""
    chosen = models.load(model).checked(parameters)
    run, behaviour = chosen.run(), chosen.behaviour()
    return Simulation(
        model=chosen,
        trajectory=pd.DataFrame(run.columns),
        peaks=pd.DataFrame({"time": run.peak_times, "height": run.peak_heights}),
        regime=behaviour.regime,
        period=behaviour.period,
        eigenvalue=behaviour.root,
        equilibrium=chosen.equilibrium(),
        warnings=(*behaviour.warnings, *_ends_elsewhere(chosen, run, behaviour), *chosen.caveats(run)),
    )


def _ends_elsewhere(model: Model, run: Run, behaviour: Behaviour) -> list[str]:
    """The root speaks for small disturbances only: say so if this run does something else."""
    point, root, period = model.equilibrium(), behaviour.root, behaviour.period
    if point is None or root is None or period is None:
        return []
    if cycle := behaviour.cycle:
        if not run.peak_heights.size:
            return []
        recent = run.peak_heights[run.peak_times > run.peak_times[-1] - cycle.period]
        if abs(recent.max() / cycle.height - 1) < 0.1:
            return []
        return ["This run ends before it reaches the limit cycle. A larger `until` shows the cycle."]
    # Long enough for a disturbance to have decayed, if it is going to.
    horizon = min(MAX_PEAKS_TO_SETTLE * period, 50 * period + 20 / max(-root.real, 1e-300))
    try:
        long = model.first_peaks(MAX_PEAKS_TO_SETTLE, model.repeat_tolerance, horizon)
    except InputError:
        return ["The run could not be followed far enough to check that it ends at the endemic point."]
    excess = long.peak_levels - math.log(point[model.signal])
    if excess.size < 4:
        return []
    *_, earlier, latest = np.array_split(excess, 4)
    expected_decay = math.exp(root.real * (long.peak_times[-1] - long.peak_times[0]) / 4)
    persists = long.repeats or (expected_decay < 0.5 and latest.max() > 0.95 * earlier.max())
    if not persists or latest.max() < 0.01:
        return []
    return [
        "The endemic point is stable, but this run does not end there: it settles into lasting waves "
        f"that peak at {point[model.signal] * math.exp(latest.max()):,.6g}. The two outcomes coexist."
    ]
