"""Do the model's waves recur without waning, and last with it? docs/robustness.md has the rule."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import Judgement, blob, number as n

HALF_LIFE = 365.25 / 4  # days: the paper's 3 months


def saturates_early(model: Sbigr, first_peak: float) -> bool:
    state = model.states(np.array([0, first_peak]))
    return bool(1 - state["S"][-1] - state["B"][-1] < (1 - model.gamma / model.beta) / 2)


class Test:
    def __init__(self, settings: Mapping[str, Any], counts: Mapping[str, Any]) -> None:
        self.model = Sbigr.checked(settings["model"] | settings["appendix"])

    def stated(self) -> dict[str, Any]:
        return blob.premises_of(self.model) | {"immunity_days": HALF_LIFE}

    def judge(self, premises: Mapping[str, Any]) -> Judgement:
        model = blob.model_with(self.model, premises)
        days, heights = blob.clear_waves(model)
        steps = (heights[1:] / heights[:-1]).tolist()
        root = model.but(chi=math.log(2) / premises["immunity_days"]).root()
        # By how many percent a small wave about the endemic point is higher than the one before.
        gain = 100 * math.expm1(2 * math.pi * root.real / root.imag) if root else math.nan
        recur = len(days) == blob.WAVES_NEEDED and all(0.5 < step < 1 for step in steps)
        early = recur and saturates_early(model, days[0])
        still = ""
        if len(days) < blob.WAVES_NEEDED:
            because = f"If immunity lasts, the number of clear waves is {len(days)}, "
            because += f"and not {blob.WAVES_NEEDED} or more."
        elif not recur:
            because = (
                f"If immunity lasts, the waves are {n(min(steps), 2)} to {n(max(steps), 2)} times as high as "
            )
            because += "the ones before, which is no slow decay."
        elif not early:
            because = "The first wave does not turn until the population is half-way to herd immunity."
        elif gain > 0:
            because = "Waves recur if immunity lasts. If it wanes they never end, because small waves about "
            because += f"the steady level grow, by {n(gain, 2)}% from one to the next."
        else:
            fall = f", by {n(-gain, 2)}% from one small wave to the next" if root else ""
            because = "Its main result holds, for waves recur and decay slowly if immunity lasts. "
            because += f"But they die away even if it wanes{fall}."
            still = "its main result of slowly decaying waves holds, and only the everlasting waves are lost"
        measures = {"waves": len(days), "height_ratios": steps, "intervals": (days[1:] - days[:-1]).tolist()}
        return Judgement(early and gain > 0, because, measures | {"growth_percent_a_wave": gain}, still)
