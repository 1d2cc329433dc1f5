"""An epidemic of each cause, from the papers' own models or from ours, with parameters from ranges.yaml."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from scipy.special import gammaincc

from epiwaves.models.cluster import Cluster, inflow_for
from epiwaves.models.memory import Memory
from epiwaves.models.renewal import Renewal
from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import blob
from epiwaves.support.files import read_yaml

from . import escape

RANGES = read_yaml(Path(__file__).with_name("ranges.yaml"))
_SEED = 1e-5  # the infected share at the start


def uniform(rng: np.random.Generator, ends: Any, size: int | tuple[int, ...]) -> np.ndarray:
    return rng.uniform(ends[0], ends[1], size)


@dataclass(frozen=True)
class Epidemic:
    """In one place, by day, as shares of its people."""

    infections: np.ndarray
    force: np.ndarray  # the risk of someone who was never infected
    immune: np.ndarray | None = None  # by days since infection; None if immunity lasts
    variants: np.ndarray | None = None  # [day, variant]: shares of the infections
    protection: np.ndarray = field(default_factory=lambda: np.ones((1, 1)))  # between the variants

    @property
    def ever_infected(self) -> np.ndarray:
        return -np.expm1(-np.cumsum(self.force))


@dataclass(frozen=True)
class Source:
    """Where a run's epidemics come from. With `stated`, a parameter has the paper's value if there is one."""

    model: str
    rng: np.random.Generator
    stated: bool = False

    def draw(self, name: str) -> float:
        low, high, *given = RANGES[self.model][name]
        return float(given[0] if given and self.stated else self.rng.uniform(low, high))

    def epidemic(self, days: int, omicron: bool = False) -> Epidemic:
        return _MODELS[self.model](self, np.arange(days), omicron)

    def variants(self, days: int) -> tuple[np.ndarray, np.ndarray]:
        """The day on which each variant arrives, and the share of immunity that it escapes."""
        ranges = RANGES["escape"]
        arrivals = np.cumsum([0, *uniform(self.rng, ranges["days_between_variants"], days // 50)])
        arrivals = arrivals[arrivals < days]
        return arrivals, uniform(self.rng, ranges["escape"], arrivals.size)

    def rho(self, omicron: bool) -> float:
        return self.draw("late_rho" if omicron else "early_rho")


def _memory(source: Source, days: np.ndarray, omicron: bool) -> Epidemic:
    immunity = source.draw("omicron_immunity_days" if omicron else "early_immunity_days")
    recovery, xi, rho = source.draw("recovery_days"), source.draw("xi"), source.rho(omicron)
    model = Memory.checked({"alpha": 1 + xi * immunity / recovery, "xi": xi, "rho": rho, "i0": _SEED})
    run = model.states(days / recovery)
    force = rho * run["I"] / recovery
    return Epidemic(force * run["S"], force, gammaincc(model.alpha, xi * days / recovery))


def _renewal(source: Source, days: np.ndarray, omicron: bool) -> Epidemic:
    immunity, spread, mean = map(source.draw, ("immunity_days", "immunity_spread", "generation_days"))
    model = Renewal.checked(
        {
            "r0": source.draw("late_r0" if omicron else "early_r0"),
            "immunity_days": immunity,
            "immunity_spread": spread,
            "immunity_limit": round(immunity + 3 * spread),
            "infectivity": np.maximum(1 - np.abs(np.arange(13) / mean - 1) / 0.6, 0).tolist(),
            "i0": 100,
        }
    )
    run, immune = model.states(days), model.f_imm()
    infections = run["B"] / model.population
    force = np.minimum(infections / np.maximum(1 - run["Imm"], 1e-15), 1)
    return Epidemic(infections, force, np.interp(days, np.arange(immune.size), immune, right=0))


def _sbigr(source: Source, days: np.ndarray, omicron: bool) -> Epidemic:
    """The papers give Omicron no parameters of its own."""
    premises = {name: source.draw(name) for name in RANGES["sbigr"]}
    premises["kappa"] *= premises["infections_per_case"]
    chi = math.log(2) / premises["immunity_days"] * source.rng.integers(2)
    model = blob.model_with(Sbigr.checked({"i0": _SEED}), premises).but(chi=chi)
    run = model.states(days)
    infections = run["new_cases"] / model.population
    return Epidemic(infections, infections / np.maximum(run["S"] + run["B"], 1e-9), np.exp(-chi * days))


def _cluster(source: Source, days: np.ndarray, omicron: bool) -> Epidemic:
    """As in the paper, the inflow is the one that gives the first stage its interval."""
    recovery, early_rho = source.draw("recovery_days"), source.rho(omicron=False)
    epsilon = inflow_for(early_rho, source.draw("cluster_early_days") / recovery)
    rho = source.rho(omicron) if omicron else early_rho
    run = Cluster.checked({"rho": rho, "epsilon": epsilon, "i0": _SEED}).states(days / recovery)
    size = source.draw("reach") / (1 + epsilon * days.size / recovery)
    return _once(size * rho * run["I"] * run["S"] / recovery)


def _escape(source: Source, days: np.ndarray, omicron: bool) -> Epidemic:
    arrivals, escapes = source.variants(days.size)
    run = escape.spread(source.rho(omicron), source.draw("recovery_days"), escapes, arrivals[None], days.size)
    infections = run.infections[:, 0].sum(axis=1)
    variants = run.infections[:, 0] / infections[:, None]
    return Epidemic(infections, run.force[:, 0], None, variants, escape.protection(escapes))


def _contact(source: Source, days: np.ndarray, omicron: bool) -> Epidemic:
    """Uneven troughs and peaks in turn, joined by half cosines."""
    turns = np.arange(days.size // 20 + 2)
    times = np.cumsum([0, *source.rng.uniform(0.25, 0.75, turns.size - 1)]) * source.draw(
        "days_between_waves"
    )
    levels = math.log(source.draw("rise")) * (turns % 2) + source.rng.normal(0, 0.4, turns.size)
    part, turn = np.modf(np.interp(days, times, turns))
    curve = np.exp(np.interp(turn + (1 - np.cos(np.pi * part)) / 2, turns, levels))
    return _once(source.draw("infected") * curve / curve.sum())


def _once(infections: np.ndarray) -> Epidemic:
    """An epidemic in which nobody is infected twice."""
    return Epidemic(infections, infections / np.maximum(1 - np.cumsum(infections), 1e-9))


_MODELS: dict[str, Callable[[Source, np.ndarray, bool], Epidemic]] = {
    "memory": _memory,
    "renewal": _renewal,
    "sbigr": _sbigr,
    "cluster": _cluster,
    "escape": _escape,
    "contact": _contact,
}
