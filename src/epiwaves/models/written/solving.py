"""A run of equations that are written as text, in stretches of steps."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple

import numpy as np

from epiwaves.equations.systems import System
from epiwaves.models.core.interface import Columns
from epiwaves.models.written.compiled import stepping
from epiwaves.models.written.compiled.calls import LIVE
from epiwaves.models.written.compiled.curves import outline, sample
from epiwaves.models.written.machine_code import program_of
from epiwaves.models.written.solutions import NOISE, Solution, longest_step, shakes
from epiwaves.support.errors import InputError

_FIRST, _STRETCH = 64, 1024  # steps
_MOST_WORK = 2e9  # in operations, for up to ten compartments: a few seconds
_MOST_KEPT = 30_000_000  # numbers, for a whole run
# So many stretches that cover under 1% of a run are held up by rounding, as in 1 - exp(-I) for a tiny I.
_STALLED = 30


class Steps(NamedTuple):
    spans: np.ndarray
    curves: np.ndarray
    modes: np.ndarray


class Solver:
    """One choice of parameters. `until` and the length of a `day` tell how brief a pulse could be."""

    def __init__(
        self, system: System, signal: str, values: Mapping[str, float], until: float, day: float
    ) -> None:
        self.system, self.signal, self.until, self.day = system, signal, until, day
        self.program = program_of(system, signal)
        parameters = np.array([values[name] for name in system.parameters], dtype=float)
        self.code = self.program.address, parameters, np.zeros(self.program.outputs)
        self.room = np.empty(len(system.compartments)), np.empty(self.program.outputs)

    def stretches(
        self, state: Mapping[str, float], start: float, end: float, leeway: float = 0.0
    ) -> Iterator[Steps]:
        y = np.array([state[name] for name in self.system.compartments], dtype=float)
        n, size = y.size, self.program.size + 10 * y.size + 20
        modes = np.array([LIVE] * self.program.switches + [-1.0])
        slack, control = np.full(n, stepping.LEAST_SLACK), stepping.new_control(start, self.until)
        room = stepping.new_room(n, self.program.switches, self.program.outputs)
        # What leaves 0 as a high power of time would take thousands of steps to follow in its first moments.
        slack[y == 0] += 1e-15 * np.abs(y[y != 0]).min(initial=1)
        count, earlier = 0, start
        while (t := control[stepping.TIME]) < end:
            rows = _STRETCH if count else _FIRST
            steps = Steps(np.empty((rows, 3)), np.empty((rows, n, 5)), np.empty((rows, modes.size)))
            longest = longest_step(self.until, t, self.day) if self.program.is_timed else np.inf
            taken = stepping.advance(self.code, y, modes, leeway, slack, control, room, end, longest, *steps)
            if taken:
                yield Steps(*(array[:taken] for array in steps))
            t, worst = control[stepping.TIME], int(control[stepping.WORST])
            if control[stepping.FAILED]:
                raise self._breakdown(t, y, modes, worst)
            work = control[stepping.CALLS] * size + control[stepping.MATRICES] * (n**3 + (n + 20) * size)
            if t < end and work > _MOST_WORK * max(1, n / 10):
                raise _too_long(t)
            if count == 0:
                slack[:] = stepping.LEAST_SLACK
            if (count := count + 1) % _STALLED == 0:
                if t - earlier < 0.01 * self.until:
                    slack[worst] = max(1e-15 * np.abs(y).max(), slack[worst])
                earlier = t

    def columns(self, steps: Steps, times: np.ndarray) -> Columns:
        at = np.maximum(np.searchsorted(steps.spans[:, 0], times, side="right") - 1, 0)
        return self._sampled(steps, times, at)

    def _sampled(self, steps: Steps, times: np.ndarray, at: np.ndarray) -> Columns:
        rows = np.empty((sum(array.size for array in self.room), times.size))
        sample(self.code, tuple(steps), *self.room, np.array(times, dtype=float), at, rows)
        n, first = (
            len(self.system.compartments),
            2 * len(self.system.compartments) + 3 * self.program.switches,
        )
        return dict(zip(self.system.columns, [*rows[:n], *rows[first:-2], *rows[n : 2 * n]], strict=True))

    def outline(self, steps: Steps) -> tuple[np.ndarray, np.ndarray]:
        names = self.system.compartments
        place = names.index(self.signal) if self.signal in names else -1
        times, values = np.empty((2, steps.spans.size))
        count = outline(self.code, tuple(steps), *self.room, place, times, values)
        return times[:count], values[:count]

    def solution(self, state: Mapping[str, float]) -> Solution:
        kept, size = [], 0
        for stretch in self.stretches(state, 0.0, self.until):
            kept.append(stretch)
            if (size := size + sum(array.size for array in stretch)) > _MOST_KEPT:
                raise _too_long(stretch.spans[-1, 1])
        steps = Steps(*map(np.concatenate, zip(*kept, strict=True)))
        starts, modes = steps.spans[:, 0], np.nan_to_num(steps.modes)
        jumps = starts[1:][(modes[1:] != modes[:-1]).any(axis=1)]
        at, shaken = partial(self.columns, steps), partial(self._shaken, steps)
        return Solution(at, self.until, starts, jumps, from_shaken_state=shaken)

    def _shaken(self, steps: Steps, times: np.ndarray) -> Columns:
        """A rate near an equilibrium is a small difference of large flows, and has their noise."""
        at = np.maximum(np.searchsorted(steps.spans[:, 0], times, side="right") - 1, 0)
        curves = steps.curves[at] * (1 + NOISE * shakes((at.size, steps.curves.shape[1], 1)))
        return self._sampled(Steps(steps.spans[at], curves, steps.modes[at]), times, np.arange(at.size))

    def _breakdown(self, t: float, y: np.ndarray, modes: np.ndarray, worst: int) -> InputError:
        curve = np.zeros((1, y.size, 5))
        curve[0, :, 0] = y
        now = self.columns(Steps(np.array([[t, t, 1.0]]), curve, modes[None]), np.array([t]))
        name = self.system.compartments[worst]
        rate = now[f"{name}'"][0]
        cause = f"{name} is {y[worst]:.3g} and its rate is {rate:.3g}, and no step is short enough"
        rates = [f"{x}'" for x in self.system.compartments]
        if broken := next((x for x in rates if not np.isfinite(now[x][0])), None):
            # Back to the first equation that gives no number.
            while inner := [
                x
                for x in sorted(self.system.equations[broken].formula.names & self.system.equations.keys())
                if not np.isfinite(now[x][0])
            ]:
                broken = inner[0]
            cause = f"{broken} = {self.system.equations[broken].formula.text[:200]} gives {now[broken][0]}"
        return InputError(
            f"The equations cannot be solved beyond time {t:.6g}: there {cause}. Look for growth without "
            "limit, a division by 0, or a root or logarithm of a negative number."
        )


def _too_long(t: float) -> InputError:
    return InputError(
        f"The equations need too many steps, and were given up at time {t:.6g}. Shorten `until`, and look "
        "for a very fast oscillation, or for tests that switch each other back and forth."
    )
