"""Does the model give nearly periodic bursts? docs/robustness.md has the rule."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import ABOUT, Judgement, blob, number as n


def model_of(settings: Mapping[str, Any]) -> Sbigr:
    """With the settings of the authors' paper if the config has them, and else with the model's defaults."""
    return Sbigr.checked({"until": 780} | settings["model"] | settings["waves"])


class Test:
    def __init__(self, settings: Mapping[str, Any], counts: Mapping[str, Any]) -> None:
        self.model = model_of(settings)

    def stated(self) -> dict[str, Any]:
        return blob.premises_of(self.model)

    def judge(self, premises: Mapping[str, Any]) -> Judgement:
        days, _ = blob.clear_waves(blob.model_with(self.model, premises).but(chi=self.model.chi))
        gaps = np.diff(days)
        measures = {"waves": len(days), "intervals": gaps.tolist()}
        if len(days) < blob.WAVES_NEEDED:
            return Judgement(
                False,
                f"The number of clear bursts is {len(days)}, and not {blob.WAVES_NEEDED} or more.",
                measures,
            )
        stray = float(np.abs(gaps / gaps.mean() - 1).max())
        because = f"The first {len(days)} bursts come {n(gaps.mean())} days apart on average, and their "
        because += f"{len(gaps)} intervals stray from that by up to {n(100 * stray, 2)}%."
        return Judgement(stray < ABOUT, because, measures | {"stray_percent": 100 * stray})
