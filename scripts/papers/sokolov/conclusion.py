"""Do waves last at a moderate R0, and die away above some threshold? docs/robustness.md has the rule.

Where that threshold lies is a claim of its own.
"""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from epiwaves.models.core.peaks import new_record
from epiwaves.models.core.roots import crossings
from epiwaves.models.renewal import Renewal
from epiwaves.paper import Judgement, number as n

from .curves import gamma_infectivity, stretched, waning

HIGHEST_R0 = 25
GENERATION = 6, 3  # our reconstruction: the mean and the spread of the infectivity, in whole days
# A start on the cycle: its R0, the least R0 that follows, imported cases a day, and the days of each run.
ON_CYCLE, BEYOND, IMPORTS, RUN = 3, 5, 1, 40 * 365
MANY_IMPORTS = 1000
AT_TARGET = 0.002  # a threshold within this share of the paper's is the fitted one
SETTLED = 2  # waves under this many times the equilibrium have died away
GENERAL = "This tests only the general half, that there is a threshold, and not its value for Moscow."


class Test:
    def __init__(self, settings: Mapping[str, Any], counts: Mapping[str, Any]) -> None:
        self.given = {key: value for key, value in settings["model"].items() if value is not None}
        ours = {"infectivity": gamma_infectivity(*GENERATION), "reading": "implicit"}
        self.model, self.earlier = Renewal.checked(ours | self.given), settings["curve_2021"]
        self.generation = float(self.model.b() @ np.arange(self.model.b().size))
        self.target = float(settings["calibration"]["second_threshold"])

    def stated(self) -> dict[str, Any]:
        stated = {
            "immunity_days": self.model.immunity_days,
            "immunity_spread": self.model.immunity_spread,
            "immunity_shape": "step",
            "generation_days": self.generation,
            "reading": self.model.reading,
            "start": "equilibrium",
        }
        if "immunity_spread" not in self.given:
            spreads = crossings(
                lambda x: self.model_of(stated | {"immunity_spread": x}).but(r0=self.target).growth(),
                self.model.immunity_days * np.linspace(0.05, 0.45, 9),
            )
            stated["immunity_spread"] = round(spreads[0], 2) if spreads else self.model.immunity_spread
        return stated | ({"immunity_shape": "config"} if self.model.immunity_curve else {})

    def model_of(self, premises: Mapping[str, Any]) -> Renewal:
        shape, factor = premises["immunity_shape"], premises["generation_days"] / self.generation
        curves: dict[str, Any] = {"infectivity": stretched(self.model.b(), factor)}
        if shape == "curve_2021":
            curves = {"infectivity": self.earlier["infectivity"], "immunity_curve": self.earlier["points"]}
        elif shape != "config":
            curves["immunity_curve"] = None
            curves |= waning(shape, premises["immunity_days"], premises["immunity_spread"])
        return self.model.but(reading=premises["reading"], **curves)

    def judge(self, premises: Mapping[str, Any]) -> Judgement:
        model = self.model_of(premises)
        thresholds = model.thresholds(highest=HIGHEST_R0)
        measures: dict[str, Any] = {"thresholds": thresholds}
        if not thresholds:
            because = f"There is no threshold, for no R0 up to {HIGHEST_R0} changes whether the waves last."
            return Judgement(False, because, measures)
        if model.but(r0=HIGHEST_R0).growth() > 0:
            because = f"The waves last from an R0 of {n(thresholds[-1])} all the way up to {HIGHEST_R0}."
            return Judgement(False, because, measures)
        because = f"Small waves grow from an R0 of {n(thresholds[0])}, and die away above {n(thresholds[-1])}"
        if "immunity_spread" not in self.given and abs(thresholds[-1] / self.target - 1) < AT_TARGET:
            # Our fit put it there, so its value is no result.
            because = "Small waves grow at a moderate R0, and die away above the paper's threshold"
        if premises["start"] == "equilibrium":
            return Judgement(True, f"{because}. {GENERAL}", measures)
        beyond = max(BEYOND, math.ceil(1.25 * thresholds[-1]))
        height = measures["height_over_equilibrium"] = height_from_cycle(model, IMPORTS, beyond)
        if height < SETTLED:
            return Judgement(
                True, f"{because}, and at an R0 of {beyond} large ones do too. {GENERAL}", measures
            )
        with_many = measures["height_with_many_imports"] = height_from_cycle(model, MANY_IMPORTS, beyond)
        because += (
            f", but large ones outlast that. At an R0 of {beyond} they stay at {n(height, 2)} times the "
            f"equilibrium if {IMPORTS} case a day is imported, and at {with_many:.1f} times it if "
            f"{n(MANY_IMPORTS)} are."
        )
        still = f"the waves do die away if {n(MANY_IMPORTS)} cases a day are imported"
        return Judgement(False, because, measures, still if with_many < SETTLED else "")


def runs_from_cycle(model: Renewal, imports: float, beyond: float = BEYOND) -> list[np.ndarray]:
    """The infections on the cycle, and after R0 has risen past the threshold while waves are large."""
    runs = [np.array([100.0])]
    for r0 in (ON_CYCLE, beyond):
        runs.append(model.but(r0=r0).continue_from(runs[-1], RUN, new_record(0, 0.0), imports)["B"])
    return runs[1:]


def height_from_cycle(model: Renewal, imports: float, beyond: float = BEYOND) -> float:
    """The last of those waves' height, over the equilibrium."""
    cases = runs_from_cycle(model, imports, beyond)[-1]
    return float(cases[-RUN // 10 :].max() / (model.but(r0=beyond).equilibrium() or {})["B"])
