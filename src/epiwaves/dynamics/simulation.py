"""One run of a model, with its peaks, its long-run behaviour and its warnings."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from epiwaves.models.core.interface import Model, Regime
from epiwaves.models.core.peaks import Cycle, Run
from epiwaves.models.written import load
from epiwaves.support.display import brief, plotted

if TYPE_CHECKING:
    from matplotlib.figure import Figure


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

    def _repr_html_(self) -> str:
        period = f", with a period of {self.period:.5g} {self.model.time_unit}s" if self.period else ""
        said = f"The {self.model.name} model: regime {self.regime}{period}. {len(self.peaks)} peaks."
        return brief(" ".join([said, *self.warnings]), self.peaks)

    def plot(self) -> "Figure":
        """The waves, and the other compartments."""
        return plotted("runs.plot_run", self)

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


def simulate(model: str | Path | type[Model], /, **parameters: Any) -> Simulation:
    """Run a model, for example `simulate("memory", alpha=31, until=200)`.

    `model` may also be a subclass of `Model`, the file that holds one, or a `paper.yaml`.
    """
    chosen = load(model).checked(parameters)
    run, behaviour = chosen.run(), chosen.behaviour()
    return Simulation(
        model=chosen,
        trajectory=pd.DataFrame(run.columns),
        peaks=pd.DataFrame({"time": run.peak_times, "height": run.peak_heights}),
        regime=behaviour.regime,
        period=behaviour.period,
        eigenvalue=behaviour.root,
        equilibrium=chosen.equilibrium(),
        warnings=(*behaviour.warnings, *_ends_early(run, behaviour.cycle), *chosen.caveats(run)),
    )


def _ends_early(run: Run, cycle: Cycle | None) -> list[str]:
    if cycle is None or not run.peak_heights.size:
        return []
    recent = run.peak_heights[run.peak_times > run.peak_times[-1] - cycle.period]
    if abs(recent.max() / cycle.height - 1) < 0.1:
        return []
    return ["This run ends before it reaches the limit cycle. A larger `until` shows the cycle."]
