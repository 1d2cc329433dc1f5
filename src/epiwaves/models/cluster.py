"""Soper's model, which Peyrard calls the cluster model: his Eq. (6), with time in recovery times.

    dS/dt = -rho I S + epsilon
    dI/dt =  rho I S - I

The paper uses RK4 with a step of 0.01. Here an adaptive solver follows ln I, which keeps I positive and
accurate in the deepest troughs.
"""

import math
from typing import ClassVar

import numpy as np
from pydantic import Field

from epiwaves.models.core.interface import Model, Record
from epiwaves.models.core.jit import jit
from epiwaves.models.core.peaks import Run
from epiwaves.models.core.solver import require, sample_times, solve


class Cluster(Model):
    name: ClassVar[str] = "cluster"
    time_unit: ClassVar[str] = "recovery time"

    rho: float = Field(2.8, ge=0.01, le=100, description="reproduction number")
    epsilon: float = Field(0.012, ge=0, le=1, description="inflow of susceptible people")
    i0: float = Field(0.02, ge=1e-15, lt=1, description="infected share at the start")
    until: float = Field(400, ge=0.01, le=1e5, description="length of the run")

    def integrate(self, until: float, record: Record, keep: bool, step: float = 0.0) -> dict[str, np.ndarray]:
        times = sample_times(until, 0.1) if keep else np.empty(0)
        samples = np.empty((times.size, 2))
        start, parameters = np.array([math.log(self.i0), 1 - self.i0]), np.array([self.rho, self.epsilon])
        require(_solve(start, parameters, until, step, times, samples, *record), self.name)
        # With no inflow S tends to 0, and the solver's absolute error could take it just below.
        return {"time": times, "S": np.maximum(samples[:, 1], 0), "I": np.exp(samples[:, 0])}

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


@jit(inline="always")
def _rates(y: np.ndarray, parameters: np.ndarray, k: np.ndarray, stage: int) -> None:
    """Eq. (6) for y = (ln I, S)."""
    rho, epsilon = parameters[0], parameters[1]
    k[stage, 0] = rho * y[1] - 1
    k[stage, 1] = -rho * np.exp(y[0]) * y[1] + epsilon


@jit(inline="always")
def _unchanged(y: np.ndarray, parameters: np.ndarray) -> bool:
    return False


@jit()
def _solve(
    y: np.ndarray,
    parameters: np.ndarray,
    until: float,
    step: float,
    times: np.ndarray,
    samples: np.ndarray,
    state: np.ndarray,
    peaks: np.ndarray,
) -> bool:
    return solve(_rates, _unchanged, y, parameters, until, step, times, samples, state, peaks)


MODEL = Cluster
