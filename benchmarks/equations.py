"""A sweep of a model that is written as text, against libRoadRunner on the same model as SBML.

The model is SIRS with immunity in ten stages, whose waves last. Both sides find their period on one core, and
are timed by the processor's clock. Run it alone with `python -m benchmarks.run equations`.
"""

import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import find_spec
from itertools import pairwise, product
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import yaml

from epiwaves import sweep

ACCURACY = 1e-4
STAGES = [f"R{i}" for i in range(1, 11)]
START = {"S": 0.999, "I": 0.001} | dict.fromkeys(STAGES, 0.0)
PARAMETERS = {"beta": 0.3, "gamma": 0.2, "waning": 0.05}
# From where, to where, and the factors of the rate.
FLOWS = [("S", "I", ["beta", "S", "I"]), ("I", "R1", ["gamma", "I"])]
FLOWS += [(a, b, ["waning", a]) for a, b in pairwise([*STAGES, "S"])]
GRID: dict[str, Any] = {"beta": "0.28:0.4:20", "waning": "0.04:0.08:10"}


def as_text() -> str:
    rates = dict.fromkeys(START, "")
    for source, target, factors in FLOWS:
        rates[source] += f" - {' * '.join(factors)}"
        rates[target] += f" + {' * '.join(factors)}"
    model = {"until": 2000, "start": START, "equations": "\n".join(f"{x}' ={y}" for x, y in rates.items())}
    return yaml.safe_dump({"parameters": PARAMETERS, "model": model})


def as_runner() -> Any:
    import roadrunner

    roadrunner.Logger.disableConsoleLogging()
    runner = roadrunner.RoadRunner()
    runner.addCompartment("place", 1.0, False)
    for name, value in START.items():
        runner.addSpeciesConcentration(name, "place", value, False, False, "", False)
    for name, value in PARAMETERS.items():
        runner.addParameter(name, value, False)
    for source, target, factors in FLOWS:
        runner.addReaction(f"from_{source}", [source], [target], " * ".join(factors), False)
    runner.regenerateModel()
    runner = roadrunner.RoadRunner(runner.getSBML())
    runner.timeCourseSelections = ["I"]
    return runner


class Settings(NamedTuple):
    stiff: bool
    until: float
    absolute: float
    relative: float


def periods(runner: Any, points: np.ndarray, settings: Settings) -> np.ndarray:
    """The last interval between peaks. Rows are kept only for the last 900 days, which hold two peaks."""
    solver = runner.integrator
    solver.stiff, until, solver.absolute_tolerance, solver.relative_tolerance = settings
    solver.maximum_num_steps = 100_000  # which a change of method resets
    times, found = [0.0, *np.linspace(until - 900, until, 901).tolist()], []
    for beta, waning in points.tolist():
        runner.reset()
        runner["beta"], runner["waning"] = beta, waning
        try:
            level = np.log(np.maximum(np.asarray(runner.simulate(times=times))[1:, 0], 1e-300))
        except RuntimeError:  # too loose a tolerance has let I go below 0
            return np.full(len(points), np.nan)
        before, here, after = level[:-2], level[1:-1], level[2:]
        tops = np.flatnonzero((here > before) & (here >= after))[-2:]
        days = tops + (after - before)[tops] / (2 * (2 * here - before - after)[tops])
        found.append(days[1] - days[0] if tops.size == 2 else np.nan)
    return np.array(found)


def processor_seconds(work: Callable[[], Any]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def quickest(runner: Any, points: np.ndarray, right: np.ndarray) -> Settings:
    """The baseline's cheapest settings with which every period is accurate."""
    lengths, floors = (2000, 3000, 4000, 5000, 6000, 8000), (1e-12, 1e-18, 1e-24)
    choices = [Settings(*x) for x in product((False, True), lengths, floors, 10.0 ** -np.arange(4, 8, 0.5))]
    order = list(range(len(points)))
    for settings in sorted(
        choices, key=lambda x: processor_seconds(partial(periods, runner, points[::99], x))
    ):
        wrong = (i for i in order if error(periods(runner, points[[i]], settings), right[[i]]) > ACCURACY)
        if (hard := next(wrong, None)) is None:
            return settings
        order.insert(0, order.pop(order.index(hard)))  # it will probably fail the next settings too
    sys.exit("With none of its settings is libRoadRunner accurate enough.")


def error(found: np.ndarray, right: np.ndarray) -> float:
    return float(np.abs(np.nan_to_num(found / right - 1, nan=1)).max())


def equations(folder: Path) -> Iterator[tuple[str, float, float, float | None, str]]:
    if not find_spec("roadrunner"):
        print("The benchmark of equations needs the extra sbml.", file=sys.stderr)
        return
    (folder / "paper.yaml").write_text(as_text(), encoding="utf-8")
    ours = partial(sweep, folder / "paper.yaml", cores=1, **GRID)
    table, runner = ours().table, as_runner()
    points = table[list(GRID)].to_numpy()
    right = periods(runner, points, Settings(True, 12_000, 1e-40, 1e-11))
    if (own := error(table["period"].to_numpy(), right)) > ACCURACY:
        sys.exit(f"The periods differ by {own:.1e}, so the comparison is not at equal accuracy.")
    settings = quickest(runner, points, right)
    theirs = partial(periods, runner, points, settings)
    baseline, seconds = np.median([(processor_seconds(theirs), processor_seconds(ours)) for _ in range(9)], 0)
    method = (
        f"{'BDF' if settings.stiff else 'Adams'} at rtol {settings.relative:.0e}, for {settings.until:,} days"
    )
    agreed = f"our periods within {own:.0e}, and its own within {error(theirs(), right):.0e} by {method}"
    yield f"Equations as text, {len(table)} points, against libRoadRunner", baseline, seconds, 2, agreed
