# Takes the raw config. Gives the checked one, a working folder that is ours alone, and the words that the
# rules are written in: `code`, `tables`, `settings`, `ENV` and `RUN`.
import atexit
import json
import shlex
import sys
import time
from functools import cache, reduce

# A checkout runs its own library, whichever other copy is installed.
sys.path[:0] = [str(Path(workflow.basedir, "src")), str(workflow.basedir)]

from epiwaves.review.datasets import read_sources
from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import read_yaml
from epiwaves.review.formulas import spelt_out
from scripts.papers import read_papers
from workflow import dependencies, provenance, summary, warm, workspace
from workflow.dependencies import PACKAGE, ROOT
from workflow.schema import Config

STARTED = time.time()
DATASETS = read_sources(ROOT / "data/sources.yaml")
PAPERS = read_papers()

# `--report` alone describes the last run and starts no job, so it must find the folder as that run left it.
ONLY_REPORTS = any(word.startswith("--report") for word in sys.argv) and "--report-after-run" not in sys.argv

try:
    CHECKED = Config.checked(config)
    if workflow.is_main_process and not ONLY_REPORTS:
        LOCK = workspace.take_lock()
        workspace.remove_leftovers()
        workspace.review_datasets(DATASETS)
except (EpiwavesError, OSError) as error:
    print(f"Error: {error}", file=sys.stderr)
    sys.exit(2)

CONFIG = CHECKED.model_dump(mode="json")
SERIES = {entry["name"]: entry for entry in CONFIG["series"]}
CHUNKS = CONFIG["chunks"]


@cache
def source(path):
    """A file of the project: relative in a checkout, so that moving the checkout rebuilds nothing."""
    return str(path.relative_to(ROOT) if Path.cwd() == ROOT and path.is_relative_to(ROOT) else path)


ENV = str(ROOT / "envs/environment.yaml")
LAUNCH = f"{workspace.prepare_jobs(CONFIG)} -P {shlex.quote(source(ROOT/ 'workflow/launch.py'))}"
RUN = LAUNCH + (
    " {input.code[0]:q} --inputs {input.data:q} --outputs {output:q} --settings {params.settings:q}"
    " --threads {threads} 2>&1 | tee {log:q} >&2"
)


def code(script, *others):
    """A script, the `others` of the package that it loads by name, and all that they import."""
    files = [
        ROOT / "scripts" / script,
        *(path for pattern in others for path in sorted(PACKAGE.glob(pattern))),
    ]
    return lambda _: [source(path) for path in dependencies.closure(*files)]


def tables(folder, names):
    return [f"results/tables/{folder}/{name}" for name in names.split()]


def settings(*keys, **others):
    """Those sections of the config that a job reads, so that no other change reruns it."""
    chosen = {key.split(".")[-1]: reduce(dict.get, key.split("."), CONFIG) for key in keys} | others
    return lambda _: json.dumps(chosen)


def settings_of(entries, keys, **others):
    """Likewise, for the entry that the wildcard `name` picks."""
    return lambda wildcards: json.dumps({key: entries[wildcards.name][key] for key in keys.split()} | others)


def tests_of(paper, names):
    """The published side of some claims, for a job that fits to them."""
    claims = read_yaml(ROOT / "scripts" / paper / "claims.yaml")
    return {name: claims[name]["test"] for name in names.split()}


def print_last(text):
    # At exit, so that these are the last lines, after Snakemake's own.
    atexit.register(print, text, file=sys.stderr)
