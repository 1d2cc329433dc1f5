"""Each test, run on simulated epidemics of each cause."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import cycle
from zlib import crc32

import numpy as np
import pandas as pd

from . import antibodies_simulated, neighbourhoods_simulated, reinfections_simulated, variants_simulated
from .epidemics import Source
from .rows import EARLY, OMICRON, PERIODS, Row

MODELS = {
    "waning": ["memory", "renewal"],
    "blob": ["sbigr"],
    "inflow": ["cluster"],
    "escape": ["escape"],
    "contact": ["contact"],
    "neighbours": ["sbigr", "cluster"],
}
_ATTEMPTS = 200


def causes_of(test: str) -> list[str]:
    return [cause for cause in MODELS if cause != "neighbours" or test == "neighbourhoods"]


def _simulators(test: str, cause: str) -> list[Callable[[Source], list[Row]]]:
    by_area = partial(neighbourhoods_simulated.simulate, by_area=cause == "neighbours")
    simulators: dict[str, list[Callable[[Source], list[Row]]]] = {
        "reinfections": [
            partial(reinfections_simulated.simulate, period=period) for period in (EARLY, OMICRON)
        ],
        "antibodies": [antibodies_simulated.simulate],
        "variants": [partial(variants_simulated.simulate, period=period) for period in PERIODS],
        "neighbourhoods": [partial(by_area, period=period) for period in PERIODS],
    }
    return simulators[test]


def trial(test: str, cause: str, model: str, seed: str, stated: bool = False) -> Iterator[Row]:
    """The judged rows of one run. Parameters that give too few waves for the test are drawn again."""
    source = Source(model, np.random.default_rng(crc32(f"{test} {cause} {model} {seed}".encode())), stated)
    for simulate in _simulators(test, cause):
        rows = next(filter(None, (simulate(source) for _ in range(_ATTEMPTS))), [])
        yield from (row for row in rows if row.role != "describes")


def trials(test: str, runs: int, seed: str, stated: bool = False) -> pd.DataFrame:
    """`runs` for each cause, whose models take turns."""
    rows = [
        vars(row) | {"test": test, "truth": cause, "model": model, "run": run}
        for cause in causes_of(test)
        for run, model in zip(range(runs), cycle(MODELS[cause]))
        for row in trial(test, cause, model, f"{seed} {run}", stated)
    ]
    return pd.DataFrame(rows)[["test", "truth", "model", "run", "measure", "period", "value", "low", "high"]]
