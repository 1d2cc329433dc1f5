"""The renewal model of Sokolov and Voloshinov: their Eqs. (1) and (2), in daily steps.

    Imm(t)   = sum of fImm(a) B(t - a) / N,             a = 0..270
    B(t + 1) = R0 (1 - Imm(t)) sum of b(a) B(t - a),    a = 0..14

The paper gives neither its time stepping nor tables of b and fImm. By default today's sums give tomorrow's
infections, so the roots solve 1 = sum of Phi(a) exp(-r (a + 1)), a day off the printed Eq. (8).
The other readings have no extra day: `implicit` is Eq. (8) as printed, in which today's infections already
count as immune, and `same_day` leaves them out. B never exceeds the number of susceptible people.
"""

import math
from functools import lru_cache
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from epiwaves.models.core.interface import Columns, Dial, Model, Record, State, below_one_person
from epiwaves.models.core.jit import jit
from epiwaves.models.core.peaks import Cycle, Run, offer_peak, record_level
from epiwaves.models.core.roots import dominant, polynomial_roots
from epiwaves.support.errors import InputError

# A language model read these from plots of the authors' 2021 Moscow model. They are not the authors' table.
INFECTIVITY = (0.0, 0.0027, 0.0071, 0.1309, 0.2344, 0.2597, 0.2086, 0.1187, 0.0378)
# Double precision cannot tell 1 - Imm from 0 below the first, nor hold B for long below the second.
# Without these floors a trough would end the epidemic by an accident of arithmetic.
_FEWEST_SUSCEPTIBLE, _FEWEST_CASES = 1e-15, 1e-250
# Frequencies tried between two neighbouring roots, in the search for thresholds.
_SAMPLES_PER_ROOT = 24
_IMMUNITY, _SPREAD = 200, 36.088  # the defaults, in days
_LONGEST = 1e6  # days

Reading = Literal["next_day", "same_day", "implicit"]
Share = Annotated[float, Field(ge=0, le=1)]
Day = Annotated[float, Field(ge=0, le=1500)]


class Renewal(Model):
    name: ClassVar[str] = "renewal"
    time_unit: ClassVar[str] = "day"
    signal: ClassVar[str] = "B"
    signal_label: ClassVar[str] = "New infections a day"
    repeat_tolerance: ClassVar[float] = 1e-5  # the daily grid moves each peak a little
    dial: ClassVar[Dial] = Dial(
        "immunity_days",
        20,
        1000,
        lambda m: f"immunity of {m.immunity_days:.0f} days, if a case can infect {m.r0:g} others",
        lambda days: {"r0": 15.6, "immunity_spread": _SPREAD * days / _IMMUNITY},
        cause="Immunity wanes, and the disease spreads so easily that people soon catch it again.",
    )

    r0: float = Field(2.7, ge=0, le=100, description="reproduction number")
    immunity_days: float = Field(_IMMUNITY, ge=10, le=1000, description="median duration of immunity, days")
    immunity_spread: float = Field(
        _SPREAD, ge=0.1, le=500, description="standard deviation of immunity, days"
    )
    population: float = Field(12_636_312, ge=1, le=1e12, description="people")
    i0: float | None = Field(None, ge=1e-6, description="a seed of cases; else a start near the equilibrium")
    kick: float = Field(0.05, ge=1e-4, lt=1, description="without i0: the last week's shortfall of cases")
    reading: Reading = Field(
        "next_day", description="when the sums take effect: next_day, same_day, implicit"
    )
    steps_per_day: int = Field(1, ge=1, le=4, description="time steps in a day")
    infectivity: tuple[Share, ...] = Field(INFECTIVITY, min_length=2, max_length=61, description="b(0), ...")
    immunity_curve: tuple[tuple[Day, Share], ...] | None = Field(
        None, min_length=2, description="fImm as (day, share) points, in place of the two numbers above"
    )
    until: float = Field(7300, ge=1, le=_LONGEST, description="length of the run")
    immunity_limit: int | None = Field(
        None, ge=10, le=1500, description="last day of immunity; else 270, or 1.35 immunity_days if more"
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.i0 is not None and self.i0 > self.population:
            raise ValueError("i0, a number of cases, cannot exceed the population")
        if self.infectivity[0] > 0 or sum(self.infectivity) < 1e-6:
            raise ValueError("infectivity must be 0 on day 0, and above 0 on some later day")
        if self.immunity_curve is not None:
            days, shares = np.array(self.immunity_curve).T
            if (np.diff(days) <= 0).any() or (np.diff(shares) > 0).any() or days[-1] < 10 or shares[0] < 0.01:
                raise ValueError("immunity_curve needs rising days, up to 10 or more, and falling shares")
        return self

    def b(self) -> np.ndarray:
        """Infectivity at each step since infection, with sum 1."""
        days = np.arange(len(self.infectivity) * self.steps_per_day) / self.steps_per_day
        b = np.interp(days, np.arange(len(self.infectivity) + 1), (*self.infectivity, 0))
        return b / b.sum()

    def f_imm(self) -> np.ndarray:
        """The share still immune at each step since infection."""
        # The paper follows immunity of 200 days up to day 270; longer immunity keeps that proportion.
        limit = self.immunity_limit or max(270, round(1.35 * self.immunity_days))
        f = _f_imm(self.immunity_days, self.immunity_spread, limit, self.immunity_curve, self.steps_per_day)
        return np.concatenate([[0.0], f[1:]]) if self.reading == "same_day" else f

    def equilibrium(self) -> dict[str, float] | None:
        """Eq. (4)."""
        if self.r0 <= 1:
            return None
        immune = 1 - 1 / self.r0
        return {"B": self.population * immune * self.steps_per_day / float(self.f_imm().sum()), "Imm": immune}

    def polynomial(self) -> np.ndarray:
        """Eqs. (6) and (8) as a polynomial in exp(r), highest power first."""
        b, f = self.b(), self.f_imm()
        delay = int(self.reading == "next_day")
        minus_phi = np.zeros(delay + max(b.size, f.size))
        minus_phi[delay : delay + b.size] -= b
        minus_phi[delay : delay + f.size] += (self.r0 - 1) * f / f.sum()
        minus_phi[0] += 1
        return minus_phi[: np.flatnonzero(np.abs(minus_phi) > 1e-15)[-1] + 1]

    def roots(self) -> np.ndarray:
        """Every root r, a day."""
        return np.log(polynomial_roots(self.polynomial())) * self.steps_per_day

    def root(self) -> complex | None:
        return dominant(self.roots()) if self.r0 > 1 else None

    def thresholds(self, lowest: float = 1.02, highest: float = 20) -> list[float]:
        """Each R0 in that range at which the equilibrium loses or regains its stability, in order.

        Eq. (8) is linear in R0, so a root i w belongs to R0 = 1 + (b(w) - 1)/f(w), where b and f are the
        curves' Fourier transforms. Seeking the w at which that is real finds every crossing, however narrow
        the stable window that a grid of R0 would step over.
        """
        from scipy.optimize import brentq

        f, delay = self.f_imm(), int(self.reading == "next_day")
        curves = np.zeros((2, delay + max(f.size, self.b().size)))
        for row, curve in zip(curves, (self.b(), f / f.sum()), strict=True):
            row[delay : delay + curve.size] = curve
        curves[0, 0] -= 1
        steps = np.arange(curves.shape[1])

        def r0_at(w: float) -> complex:
            top, bottom = curves @ np.exp(-1j * w * steps)
            return complex(1 + top / bottom)

        size = 2 ** math.ceil(math.log2(_SAMPLES_PER_ROOT * steps.size))
        top, bottom = np.fft.rfft(curves, size)[:, 1:-1]
        r0s, ws = 1 + top / bottom, 2 * np.pi * np.arange(1, size // 2) / size
        near = (r0s.real > 0) & (r0s.real < 2 * highest)
        # Just above an R0 of 1 every root is stable, unless infections keep to a beat of several steps.
        # Only then must the unstable ones be counted, which takes longer than all the rest.
        beat = np.gcd.reduce(delay + np.flatnonzero(self.b() > 1e-3))
        first, crossings = 1 if beat == 1 else lowest, []
        for i in np.flatnonzero((r0s.imag[:-1] * r0s.imag[1:] < 0) & near[:-1] & near[1:]):
            r0 = r0_at(brentq(lambda w: r0_at(w).imag, ws[i], ws[i + 1], xtol=1e-15)).real
            # Where the imaginary part rises, a pair of roots turns unstable.
            crossings.append((r0, 2 if r0s[i].imag < 0 else -2))
        # A single root crosses at w = pi, where infections swing up and down from one step to the next.
        crossings.append((r0_at(math.pi).real, 1 if r0s[-1].imag < 0 else -1))
        roots = np.empty(0) if beat == 1 else self.but(r0=lowest).roots()
        unstable, found = int((roots.real > 0).sum()), []
        for r0, change in sorted(x for x in crossings if first < x[0] < highest):
            if r0 > lowest and 0 in (unstable, unstable + change):
                found.append(r0)
            unstable += change
        return found

    def longest_run(self) -> float:
        return 4e5 / self.steps_per_day

    def cycle(self) -> Cycle | None:
        """Just below point 2 a small disturbance takes millennia to reach the cycle; a seed gets there."""
        cycle = super().cycle()
        if self.i0 is not None or (cycle and cycle.settled) or not self.growth() > 0:
            return cycle
        seeded = self.but(i0=self._seed()).cycle()
        return seeded if seeded and seeded.settled else cycle

    def _seed(self) -> float:
        return self.i0 or min(100.0, self.population)

    def start(self) -> State:
        """The state is the past: `B` holds the infections of each step up to the start, oldest first."""
        point = self.equilibrium()
        if self.i0 is not None or point is None:
            return {"B": np.array([self._seed()])}
        past = np.full(self.f_imm().size + self.b().size, point["B"] / self.steps_per_day)
        past[-7 * self.steps_per_day :] *= 1 - self.kick
        return {"B": past}

    def integrate(self, until: float, record: Record, keep: bool, step: float = 0.0) -> Columns:
        """A trajectory is kept on the model's own steps."""
        return self.continue_from(self.start()["B"], until, record, keep=keep)

    def follow(
        self, state: State, start: float, length: float, times: np.ndarray, record: Record, step: float = 0.0
    ) -> Columns:
        """Between the steps, on straight lines."""
        if length > _LONGEST:
            raise InputError(f"The renewal model runs for at most {_LONGEST:,.0f} days.")
        steps = self.continue_from(np.atleast_1d(state["B"]), math.ceil(length), record)
        return {name: np.interp(times, steps["time"], steps[name]) for name in ("B", "Imm")}

    def incidence(self, times: ArrayLike, state: State | None = None, start: float = 0.0) -> np.ndarray:
        return self.states(times, state, start)["B"]

    def continue_from(
        self, past: np.ndarray, until: float, record: Record, imports: float = 0.0, keep: bool = True
    ) -> dict[str, np.ndarray]:
        """Run on from `past`, the infections of each step up to time 0. `imports` adds to the sum over b."""
        b, f, per_day = self.b(), self.f_imm(), self.steps_per_day
        start, steps = max(b.size, f.size, past.size), int(until * per_day)
        B, immune = np.empty(start + steps + 1), np.empty(steps + 1)
        B[: start + 1] = np.pad(past, (start + 1 - past.size, 0))
        weights = b[::-1].copy(), f[::-1] / self.population
        same_day = self.reading != "next_day"
        _solve(
            self.r0, self.population, imports / per_day, same_day, per_day, *weights, keep, B, immune, *record
        )
        if not keep:
            return {}
        return {"time": np.arange(steps + 1) / per_day, "B": B[start:] * per_day, "Imm": immune}

    def caveats(self, run: Run) -> list[str]:
        if self.r0 <= 1:
            return []
        warnings = below_one_person(run.lowest_level, "B")
        if run.lowest_level < math.log(10 * _FEWEST_CASES):
            warnings.append("B reached the floor of 1e-250, so the later waves come too early.")
        return warnings


@lru_cache(maxsize=8)
def _f_imm(
    middle: float, spread: float, limit: int, curve: tuple[tuple[float, float], ...] | None, per_day: int
) -> np.ndarray:
    horizon = math.ceil(curve[-1][0]) if curve else limit
    days = np.arange(horizon * per_day + 1) / per_day
    if curve:
        f = np.interp(days, [day for day, _ in curve], [share for _, share in curve])
    else:
        f = np.array([math.erfc((day - middle) / (spread * math.sqrt(2))) / 2 for day in days.tolist()])
    f.flags.writeable = False
    return f


@jit(fastmath=True)
def _dot(weights: np.ndarray, values: np.ndarray) -> float:
    total = 0.0
    for j in range(weights.size):
        total += weights[j] * values[j]
    return total


@jit()
def _solve(
    r0: float,
    population: float,
    imports: float,
    same_day: bool,
    per_day: int,
    b: np.ndarray,
    f: np.ndarray,
    keep: bool,
    B: np.ndarray,
    immune: np.ndarray,
    state: np.ndarray,
    peaks: np.ndarray,
) -> None:
    """Eqs. (1) and (2), with b and f = fImm/N given oldest first. B starts with its past."""
    start, reach = B.size - immune.size, 2 * b.size
    floor = _FEWEST_CASES if r0 > 1 else 0.0
    immune[0] = min(1.0, _dot(f, B[start + 1 - f.size :]))
    for t in range(start + 1, B.size):
        if same_day:  # B(t) is on both sides of Eq. (3), but linearly
            B[t] = 0.0
            force = r0 * (_dot(b, B[t + 1 - b.size :]) + imports)
            free = max(1 - _dot(f, B[t + 1 - f.size :]), _FEWEST_SUSCEPTIBLE)
            new = min(force / (1 + force * f[-1]), population) * free
        else:
            force = r0 * (_dot(b, B[t - b.size :]) + imports)
            new = min(force, population) * max(1 - immune[t - 1 - start], _FEWEST_SUSCEPTIBLE)
        B[t] = new if new > _FEWEST_CASES else floor
        immune[t - start] = min(1.0, _dot(f, B[t + 1 - f.size :]))

        # A seed's generations make ripples. A wave's peak is the highest point for two generations
        # either way, so the record runs that far behind, and catches up at the end.
        for s in range(max(t - reach, start + 1), t if t == B.size - 1 else t - reach + 1):
            if B[s - 1] < B[s] >= B[s + 1] and B[s - 1] > 0 and B[s + 1] > 0 and s - start > b.size:
                highest = True
                for j in range(max(start, s - reach), t + 1):
                    highest = highest and B[j] <= B[s]
                if highest and (t - s > b.size or s - start > 10 * reach):
                    before, top, after = math.log(B[s - 1]), math.log(B[s]), math.log(B[s + 1])
                    x = (before - after) / (2 * (before - 2 * top + after) - 1e-300)
                    level = top - (before - after) * x / 4 + math.log(per_day)
                    offer_peak(state, (s - start + x) / per_day, level)
            told = B[s] > 0 and s - start > b.size and record_level(state, peaks, math.log(B[s] * per_day))
            if told and not keep:
                return


MODEL = Renewal
