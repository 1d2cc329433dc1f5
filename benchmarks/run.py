"""`make bench`: each speed as a ratio within this run, at equal accuracy. Run it on an idle machine."""

import os

# One core means one core, for the baselines too. NumPy reads this when it loads.
os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}

import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.baselines import memory_peaks, sbigr_interval
from benchmarks.digitize import printed_figures
from benchmarks.equations import equations
from epiwaves import CaseSeries, compare, forecast
from epiwaves.dynamics.sweeps import sweep
from epiwaves.examples import WANING_EXAMPLE
from epiwaves.fitting.controls import TRUTHS, control_series
from epiwaves.models.core.roots import dominant
from epiwaves.models.renewal import Renewal
from epiwaves.series.spectra import has_tftb
from epiwaves.support.files import read_yaml
from workflow.user_work import SweepEntry

ROOT = Path(__file__).resolve().parent.parent
ACCURACY = 1e-4
EARLIER = os.environ.get("EPIWAVES_EARLIER")  # a commit to hold the default run against, for a change
MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10  # in the unit of ru_maxrss
MEMORY_GRID: dict[str, Any] = {"alpha": "21:161:50", "rho": "2:5:40"}  # the range of Peyrard's Fig. 6
# The work, the baseline's cost, ours, the ratio wanted, and how far the results agree.
Row = tuple[str, float, float, float | None, str]


def timed(work: Callable[[], Any], repeats: int = 1) -> tuple[float, Any]:
    """The median seconds that `work` takes, and its result."""
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    return float(np.median(seconds)), result


def python(*arguments: object, **environment: str) -> str:
    command = [sys.executable, *map(str, arguments)]
    done = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr[-2000:])
    return done.stdout


def agreement(ours: Any, theirs: Any, what: str) -> str:
    error = np.abs(np.divide(ours, theirs) - 1).max()
    if not error <= ACCURACY:
        sys.exit(f"The {what} differ by {error:.1e}, so the comparison is not at equal accuracy.")
    return f"{what} within {error:.0e}"


def memory_and_pipeline(folder: Path) -> Iterator[Row]:
    words = [f"{name}={axis}" for name, axis in MEMORY_GRID.items()]
    command = "-m", "epiwaves", "sweep", "memory", *words, "--cores", 1, "--out", folder / "memory.csv"
    cold, _ = timed(lambda: python(*command, NUMBA_CACHE_DIR=str(folder / "cache")))
    warm, _ = timed(lambda: python(*command, NUMBA_CACHE_DIR=str(folder / "cache")), 3)
    sample = pd.read_csv(folder / "memory.csv").sample(20, random_state=0)
    seconds, peaks = timed(lambda: [memory_peaks(x.alpha, 5, x.rho) for x in sample.itertuples()])
    a_point = seconds / len(sample)
    # The baseline has a period only where its run has settled by t = 600.
    gaps = np.array([np.diff(times)[-4:] for times in peaks])
    settled = (sample["regime"] == "sustained").to_numpy() & (np.ptp(gaps, axis=1) < 1e-5 * gaps[:, -1])
    agreed = agreement(sample["period"][settled], gaps[settled, -1], f"{settled.sum()} periods")
    yield "Memory model, 2,000 points, start-up included", 2000 * a_point, warm, 200, agreed
    yield "The same on first use, compiling included", 2000 * a_point, cold, None, agreed

    out = folder / "run"
    shutil.copytree(ROOT / "data", out / "data")
    pipeline = "-m", "epiwaves", "reproduce", "--out", out, "--cores", 2, "--config", "strict=true"
    clean, _ = timed(lambda: python(*pipeline, NUMBA_CACHE_DIR=str(folder / "empty")))
    yield "The pipeline from clean, against 60 points", 60 * a_point, clean, 1, ""
    (folder / "Snakefile").write_text("rule all:\n    input: 'Snakefile'\n")
    snakemake = "-m", "snakemake", "--cores", 2
    bare, _ = timed(lambda: python(*snakemake, "-s", folder / "Snakefile", "-d", folder), 5)
    idle, _ = timed(lambda: python(*snakemake, "-s", ROOT / "Snakefile", "-d", out), 5)
    yield "Nothing to do, against a Snakefile of one rule", bare, idle, None, ""


def what_if(folder: Path) -> Iterator[Row]:
    """The slowest paper's question against `analyze`, each as a whole command."""
    analyze = timed(lambda: python("-m", "epiwaves", "analyze", "--example"), 5)[0]
    asked = partial(python, "-m", "epiwaves", "what-if", NUMBA_CACHE_DIR=str(folder / "what-if"))
    questions = [("peyrard", "late_rho=8"), ("sokolov", "start=cycle"), ("gostiaux", "r0=3"), ("bos", "r0=3")]
    cold, warm = (max(timed(partial(asked, *words), times)[0] for words in questions) for times in (1, 5))
    yield "`what-if`, against 5 times `analyze --example`", 5 * analyze, warm, 1, ""
    yield "The same on first use, compiling included", 5 * analyze, cold, None, ""


def default_run(checkout: Path, folder: Path, *targets: str, **environment: str) -> tuple[float, float]:
    """The seconds of a clean run with an empty cache of compiled code, and of one with nothing to do."""
    out = Path(tempfile.mkdtemp(dir=folder))
    shutil.copytree(ROOT / "data", out / "data")
    words = *targets, "--cores", 2, "-s", checkout / "Snakefile", "-d", out, "--config", "strict=true"
    run = partial(python, "-m", "snakemake", *words, NUMBA_CACHE_DIR=str(out / "cache"), **environment)
    return timed(run)[0], timed(run, 5)[0]


def preloading(folder: Path) -> Iterator[Row]:
    without, usual = default_run(ROOT, folder, EPIWAVES_WARM="0")[0], default_run(ROOT, folder)[0]
    yield "The default run, against one without preloading", without, usual, 1.2, ""
    yield (
        "The target `figures`, against the default run",
        usual,
        default_run(ROOT, folder, "figures")[0],
        2,
        "",
    )


def earlier(folder: Path) -> Iterator[Row]:
    """Runs of an earlier commit and of this checkout, in turns."""
    if not EARLIER:
        return
    archive = subprocess.run(["git", "-C", ROOT, "archive", EARLIER], capture_output=True, check=True).stdout
    (folder / "earlier").mkdir()
    subprocess.run(["tar", "-x", "-C", folder / "earlier"], input=archive, check=True)
    turns = [[default_run(x, folder) for x in (folder / "earlier", ROOT)] for _ in range(2)]
    before, now = np.mean(turns, axis=0)
    yield f"The default run, against 1.1 times that of {EARLIER}", 1.1 * before[0], now[0], 1, ""
    yield "Nothing to do, likewise", 1.1 * before[1], now[1], 1, ""


def sbigr(folder: Path) -> Iterator[Row]:
    ours = partial(sweep, "sbigr", kappa="0.001:0.004:50", zeta="1e-4:2e-4:40", cores=1)
    sample = ours().table.sample(100, random_state=0)
    for rtol in 10.0 ** -np.arange(3, 11, 0.5):
        seconds, periods = timed(lambda: [sbigr_interval(x.kappa, x.zeta, rtol) for x in sample.itertuples()])  # noqa: B023
        if (np.abs(periods / sample["period"] - 1) <= ACCURACY).all():
            break
    agreed = agreement(sample["period"], periods, "100 periods") + f" at rtol {rtol:.0e}"
    yield "SBIGR, 2,000 points, start-up excluded", 20 * seconds, timed(ours, 5)[0], 30, agreed


def renewal(folder: Path) -> Iterator[Row]:
    # This spread has four crossings, so there are some to miss.
    models = [Renewal.checked({"r0": r0, "immunity_spread": 35}) for r0 in np.linspace(1.02, 20, 1000)]
    models[0].root()
    seconds, ours = timed(lambda: np.array([model.root() for model in models]))
    plain, theirs = timed(lambda: np.array([dominant(np.log(np.roots(m.polynomial()) + 0j)) for m in models]))
    if (np.sign(ours.real) != np.sign(theirs.real)).any():
        sys.exit("A crossing of the renewal model's root was missed.")
    crossings = np.count_nonzero(np.diff(np.sign(ours.real)))
    yield (
        "Renewal model, 1,000 roots",
        plain,
        seconds,
        10,
        f"{agreement(ours, theirs, 'roots')}; {crossings} crossings in both",
    )


def spectrum(folder: Path) -> Iterator[Row]:
    if not has_tftb():
        print("The Wigner-Ville benchmark needs tftb, and so Python 3.11 or 3.12.", file=sys.stderr)
        return
    runs = [
        python(ROOT / "benchmarks/spectrum.py", name, folder / f"{name}.npy") for name in ("tftb", "ours")
    ]
    (their_seconds, their_memory), (seconds, memory) = (map(float, run.split()) for run in runs)
    theirs, ours = np.load(folder / "tftb.npy"), np.load(folder / "ours.npy")
    agreed = f"values within {np.abs(ours - theirs).max() / np.abs(theirs).max():.0e}"
    yield "Wigner-Ville, 8,000 days", their_seconds, seconds, 5, agreed
    yield "The same, peak memory in MB", their_memory / MEGABYTE, memory / MEGABYTE, 4, agreed


def cores(folder: Path) -> Iterator[Row]:
    alone, shared = (partial(sweep, "memory", cores=count, **MEMORY_GRID) for count in (1, 2))
    pd.testing.assert_frame_equal(alone().table, shared().table, check_exact=True)
    # In turns, so that a drift in the machine's speed falls on both alike.
    one, two = np.median([(timed(alone)[0], timed(shared)[0]) for _ in range(7)], axis=0)
    yield "The memory sweep on two cores, against one", one, two, 1.7, "equal tables"


def fitting(folder: Path) -> Iterator[Row]:
    """Against runs of the paper's method. Ours are medians over five series, one of each truth."""

    def seconds(work: Callable[[CaseSeries], Any], weeks: int) -> float:
        drawn = [control_series(truth, np.random.default_rng(1), weeks).series for truth in TRUTHS]
        return float(np.median([timed(partial(work, series))[0] for series in drawn]))

    a_run = timed(lambda: memory_peaks(111, 5, 2.8), 7)[0]
    compare(WANING_EXAMPLE)
    five_years = seconds(lambda series: compare(series).summary(), 260)
    yield "`compare` on five years, against 10 runs", 10 * a_run, five_years, 1, ""
    peak = "import resource; print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
    work = f"import epiwaves; epiwaves.compare({str(WANING_EXAMPLE)!r}).summary(); {peak}"
    cold, memory = timed(lambda: python("-c", work, NUMBA_CACHE_DIR=str(folder / "fits")))
    yield "The same on first use, start-up and compiling included", 10 * a_run, cold, None, ""
    yield "Its peak memory in MB, against 500", 500, float(memory) / MEGABYTE, 1, ""
    longer = seconds(lambda series: compare(series).summary(), 4 * 260)
    yield "`compare` on twenty years, against four times five", 4 * five_years, longer, None, ""
    three_years = seconds(lambda series: forecast(series).summary(), 156)
    yield "`forecast` on three years, against 3 runs", 3 * a_run, three_years, 1, ""


def regions(folder: Path) -> Iterator[Row]:
    """The command on 53 regions of 200 weeks, against the same on one of them."""
    drawn = [control_series("seasons", np.random.default_rng(seed), 200).series.counts for seed in range(53)]
    pd.concat(drawn, axis=1, keys=map("place {}".format, range(1, 54))).rename_axis("date").to_csv(
        folder / "all.csv"
    )

    def command(*flags: str) -> str:
        words = ["forecast", str(folder / "all.csv"), "--json", *flags]
        peak = "print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
        start = f"import atexit, resource; from epiwaves.cli import main; atexit.register(lambda: {peak})"
        return python("-c", f"{start}; main({words!r})").splitlines()[-1]

    one = timed(partial(command, "--region", "place 1"), 3)[0]
    every, memory = timed(partial(command, "--all-regions"), 3)
    yield "`forecast --all-regions` on 53 regions, against 15 times one", 15 * one, every, 1, ""
    yield "Its peak memory in MB, against 1,000", 1000, float(memory) / MEGABYTE, 1, ""


def a_million_points() -> None:
    """What a point costs over the range of each map, scaled up."""
    print("\n| Model | Milliseconds a point | Core-minutes a million |\n|---|--:|--:|")
    for name, chosen in read_yaml(ROOT / "config.yaml")["maps"].items():
        axes = {key: axis | {"count": 40} for key, axis in chosen["vary"].items()}
        coarse = SweepEntry.checked({"model": name, "vary": axes}).parameters
        seconds = timed(partial(sweep, name, cores=1, **coarse), 3)[0] / 1600
        print(f"| `{name}` | {1e3 * seconds:.2g} | {1e6 * seconds / 60:.0f} |")


def main() -> None:
    print("| Work | Baseline (s) | Ours (s) | Ratio | Target | Accuracy |\n|---|--:|--:|--:|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for benchmark in (
            memory_and_pipeline,
            what_if,
            preloading,
            earlier,
            sbigr,
            renewal,
            equations,
            spectrum,
            cores,
            fitting,
            regions,
            printed_figures,
        ):
            if sys.argv[1:] and benchmark.__name__ not in sys.argv:
                continue
            for work, baseline, ours, target, accuracy in benchmark(Path(folder)):
                verdict = (
                    ""
                    if target is None
                    else f"{target:g}: {'met' if baseline / ours >= target else 'MISSED'}"
                )
                print(
                    f"| {work} | {baseline:.4g} | {ours:.3g} | {baseline / ours:.3g} | {verdict} | "
                    f"{accuracy} |",
                    flush=True,
                )
    if not sys.argv[1:]:
        a_million_points()


if __name__ == "__main__":
    main()
