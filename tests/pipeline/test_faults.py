"""Runs that are killed, doubled, or cannot write."""

import os
import random
import resource
import shutil
import signal
import subprocess
import time
from contextlib import suppress

import pytest
from support import OWN_PRELOAD, ROOT, contents, snakemake, snakemake_command, without_root

# A download, a model, figures, a chunked sweep and a batched series: every kind of job, but quickly.
WORK = [
    *("bos", "results/status/france.json", "sweeps", "series", "--config"),
    "sweeps={s: {model: memory, vary: {alpha: {start: 11, stop: 161, count: 120}}}}",
    "chunks={points_per_job: 20}",
    f"series=[{ROOT / 'src/epiwaves/examples/simulated.csv'}]",
]


def start(folder, environment=None):
    """With OWN_PRELOAD, a kill also reaches the process that the jobs fork from."""
    command = snakemake_command(*WORK, "--printshellcmds")  # which announces each job
    options = {"env": os.environ | (environment or {}), "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen(command, cwd=folder, start_new_session=True, **options)


def wait_for_jobs(run, count):
    """Until Snakemake has announced `count` jobs. Moments counted in jobs suit any machine."""
    for line in run.stderr:
        count -= line.startswith(("localrule", "rule"))
        if count == 0:
            return


def test_the_same_command_finishes_a_run_killed_at_ten_seeded_moments(fresh):
    assert snakemake(fresh, *WORK).returncode == 0
    clean, rng = contents(fresh / "results"), random.Random(5)
    for folder in ("results", "resources", ".cache", ".snakemake", *fresh.glob("data/*.csv")):
        shutil.rmtree(fresh / folder) if (fresh / folder).is_dir() else folder.unlink()
    # Each run but the first takes up what a killed one has left, and is then killed in its turn.
    killed = []
    for turn, jobs in enumerate([1, 2, 3, 2, 3, 2, 3, 2, 2, 1]):
        with start(fresh, OWN_PRELOAD if turn in (2, 3) else None) as run:
            wait_for_jobs(run, jobs)
            time.sleep(rng.uniform(0, 0.2))
            # In turn, everything dies at once, or Snakemake alone does and leaves its jobs behind.
            (os.kill if turn % 2 else os.killpg)(run.pid, signal.SIGKILL)
        assert run.returncode == -signal.SIGKILL
        killed.append(run.pid)
    done = snakemake(fresh, *WORK)
    for group in killed:
        with suppress(ProcessLookupError):
            os.killpg(group, signal.SIGKILL)
    assert done.returncode == 0, done.stdout[-3000:]
    assert contents(fresh / "results") == clean


# Holds a job back until the test lets it go on.
HELD = """
import os, pathlib, time
if "HOLD" in os.environ:
    pathlib.Path("held").touch()
    while not os.path.exists("go"):
        time.sleep(0.01)
"""


@pytest.mark.parametrize("preloading", ["0", "1"])
def test_a_job_that_outlives_its_run_cannot_write_over_the_next_run(fresh, preloading):
    script, table = fresh / "scripts/papers/bos/households.py", "results/tables/bos/households.json"
    script.write_text(script.read_text() + HELD)
    old = subprocess.Popen(
        snakemake_command(table, "--config", "bos={households: {seed: 8}}"),
        cwd=fresh,
        env=os.environ | OWN_PRELOAD | {"HOLD": "1", "EPIWAVES_WARM": preloading},
        stderr=subprocess.PIPE,
    )
    try:
        while not (fresh / "held").exists():
            assert old.poll() is None, old.stderr.read()
            time.sleep(0.05)
        old.kill()
        old.wait()
        assert snakemake(fresh, table).returncode == 0
        new = contents(fresh / "results")
    finally:
        (fresh / "go").touch()
        old.communicate()  # which reads until the job, too, has ended
    assert contents(fresh / "results") == new


def test_ctrl_c_names_the_job_and_prints_no_traceback_and_no_command(fresh):
    script = fresh / "scripts/papers/bos/households.py"
    script.write_text(script.read_text() + HELD)
    command, held = (
        snakemake_command("results/tables/bos/households.json"),
        os.environ | OWN_PRELOAD | {"HOLD": "1", "EPIWAVES_WARM": "0"},
    )
    with subprocess.Popen(
        command, cwd=fresh, env=held, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as run:
        while not (fresh / "held").exists():
            assert run.poll() is None, run.stderr.read()
            time.sleep(0.05)
        os.killpg(run.pid, signal.SIGINT)
        printed = run.communicate()[1]
    assert run.returncode == 130 and "Traceback" not in printed and "launch.py" not in printed
    assert printed.splitlines()[-1].startswith("Stopped while running place_bos_households")


def test_a_second_run_beside_a_live_one_is_refused_and_does_it_no_harm(fresh):
    with start(fresh) as first:
        wait_for_jobs(first, 1)
        os.killpg(first.pid, signal.SIGSTOP)
        second = snakemake(fresh, *WORK)
        reporting = snakemake(fresh, "bos", "--report", "snakemake.html", "--report-after-run")
        os.killpg(first.pid, signal.SIGCONT)
        first.communicate()
    assert second.returncode == 2 and "Another run is already working" in second.stdout
    assert reporting.returncode == 2 and "Another run is already working" in reporting.stdout
    assert first.returncode == 0


def test_a_failed_write_names_the_cause_and_leaves_no_partial_result(fresh):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    done = snakemake(
        fresh, "results/tables/peyrard/kernels.csv", environment=OWN_PRELOAD, preexec_fn=small_disk
    )
    assert done.returncode == 1 and "kernels.csv: File too large" in done.stdout.splitlines()[-1]
    assert contents(fresh / "results") == {}


@pytest.mark.parametrize("folder", ["results", "results/tables/bos"])
def test_a_read_only_folder_is_named(fresh, folder):
    (fresh / folder).mkdir(mode=0o555, parents=True)
    command = [*without_root(), *snakemake_command("results/tables/bos/households.json")]
    alone = os.environ | OWN_PRELOAD | {"EPIWAVES_WARM": "0"}
    done = subprocess.run(command, cwd=fresh, env=alone, capture_output=True, text=True, check=False)
    assert done.returncode and f"Cannot write {folder}" in done.stderr and "Permission denied" in done.stderr
