"""Soper's model, which Peyrard calls the cluster model: his Eq. (6), with time in recovery times.

    dS/dt = -rho I S + epsilon
    dI/dt =  rho I S - I

The paper uses RK4 with a step of 0.01; the solver here adapts its step.
"""

import math
from typing import Any, ClassVar

import numpy as np
from pydantic import Field

from epiwaves.models.core.interface import RECOVERY_DAYS, Dial, Model, State
from epiwaves.models.core.peaks import Run


class Cluster(Model):
    name: ClassVar[str] = "cluster"
    time_unit: ClassVar[str] = "recovery time"
    sample_spacing: ClassVar[float] = 0.1
    dial: ClassVar[Dial] = Dial(
        "epsilon",
        1e-5,
        0.5,
        lambda m: f"newcomers at {100 * m.epsilon / RECOVERY_DAYS:.2g}% of the group a day",
        cause="Births or newcomers refill the susceptible, and a wave comes when there are enough.",
    )

    rho: float = Field(2.8, ge=0.01, le=100, description="reproduction number")
    epsilon: float = Field(0.012, ge=0, le=1, description="inflow of susceptible people")
    i0: float = Field(0.02, ge=1e-15, lt=1, description="infected share at the start")
    until: float = Field(400, ge=0.01, le=1e5, description="length of the run")

    def start(self) -> State:
        return {"S": 1 - self.i0, "I": self.i0}

    @staticmethod
    def rates(t: float, y: Any, p: Any) -> tuple[float, float]:
        """Eq. (6)."""
        S, I = y
        return -p.rho * I * S + p.epsilon, p.rho * I * S - I

    @staticmethod
    def infections(t: float, y: Any, p: Any) -> float:
        S, I = y
        return p.rho * I * S

    def equilibrium(self) -> dict[str, float] | None:
        """Eq. (7)."""
        return {"S": 1 / self.rho, "I": self.epsilon} if self.epsilon > 0 else None

    def root(self) -> complex | None:
        """The roots solve z^2 + rho epsilon z + rho epsilon = 0."""
        a = self.rho * self.epsilon
        return complex(-a / 2, math.sqrt(a - a * a / 4)) if 0 < a < 4 else None

    def longest_run(self) -> float:
        # Near the fixed point the step is bounded, so an endless search would never finish.
        return min(1e9, 1e3 + 1e3 / max(self.epsilon, 1e-9))

    def caveats(self, run: Run) -> list[str]:
        if run.columns["S"].max() <= 1:
            return []
        return ["S exceeds 1: the inflow has made the cluster larger than it was at the start."]

    def outburst(self, times: np.ndarray) -> np.ndarray:
        """Eq. (12): Kermack and McKendrick's shape of the first outburst, for rho R much less than 1."""
        s0 = 1 - self.i0
        nu = math.sqrt((self.rho * s0 - 1) ** 2 + 2 * s0 * self.i0 * self.rho**2)
        decay = np.exp(-2 * np.abs(nu * times / 2 - math.atanh((self.rho * s0 - 1) / nu)))
        return nu**2 / (2 * self.rho**2 * s0) * 4 * decay / (1 + decay) ** 2


def inflow_for(rho: float, period: float) -> float:
    """The epsilon with which `Cluster.root` has this period, in recovery times. NaN if there is none."""
    frequency = 2 * math.pi / period
    return 2 * (1 - math.sqrt(1 - frequency**2)) / rho if frequency < 1 else math.nan


MODEL = Cluster
