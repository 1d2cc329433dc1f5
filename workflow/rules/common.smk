# Takes the raw config. Gives the checked one, a working folder that is ours alone, and the words that the
# rules are written in: `code`, `tables`, `settings`, `ENV` and `RUN`.
import atexit
import json
import sys
from functools import reduce

# A checkout runs its own library, whichever other copy is installed.
sys.path[:0] = [str(Path(workflow.basedir, "src")), str(workflow.basedir)]

from epiwaves.datasets import read_sources
from epiwaves.errors import EpiwavesError
from scripts.papers import read_papers
from workflow import dependencies, summary, workspace
from workflow.dependencies import PACKAGE, ROOT
from workflow.schema import Config

DATASETS = read_sources(ROOT / "data/sources.yaml")
PAPERS = read_papers()

try:
    CONFIG = Config.checked(config).model_dump(mode="json")
    # `--report` describes the last run, so it must find the folder as that run left it.
    if workflow.is_main_process and not any(word.startswith("--report") for word in sys.argv):
        LOCK = workspace.take_lock()
        workspace.remove_partial_files()
        workspace.review_datasets(DATASETS)
except EpiwavesError as error:
    print(f"Error: {error}", file=sys.stderr)
    sys.exit(2)

ENV = str(ROOT / "envs/environment.yaml")
RUN = (
    f"{workspace.prepare_jobs(CONFIG)} -P {{input.code[0]:q}} --inputs {{input.data:q}} --outputs {{output:q}}"
    " --settings {params.settings:q} --threads {threads} 2>&1 | tee {log:q}"
)


def source(path):
    """A file of the project: relative in a checkout, so that moving the checkout rebuilds nothing."""
    return str(path.relative_to(ROOT) if Path.cwd() == ROOT and path.is_relative_to(ROOT) else path)


def code(script, *others):
    """A script, the modules that it imports, and `others` of the library that it loads by name."""
    files = ROOT / "scripts" / script, *(PACKAGE / name for name in others if name.endswith(".py"))
    rest = [PACKAGE / name for name in others if not name.endswith(".py")]
    return lambda _: [source(path) for path in dependencies.closure(*files) + rest]


def tables(folder, names):
    return [f"results/tables/{folder}/{name}" for name in names.split()]


def lookup_setting(key):
    return reduce(dict.get, key.split("."), CONFIG)


def settings(*keys, **others):
    """Those sections of the config that a job reads, so that no other change reruns it."""
    chosen = {key.split(".")[-1]: lookup_setting(key) for key in keys} | others
    return lambda _: json.dumps(chosen)


def available(*datasets):
    """Whether all these datasets arrived. Snakemake fetches them before it asks."""
    for name in datasets:
        checkpoints.fetch_dataset.get(dataset=name)
    return all(workspace.status_of(name)["available"] for name in datasets)


def given(datasets, files):
    """`files`, as an input that is left out if one of the `datasets` cannot be had."""
    return lambda _: files if available(*datasets.split()) else []


def joined(*parts):
    """One input made of lists of files and of functions that give such lists."""
    return lambda wildcards: [file for part in parts for file in (part(wildcards) if callable(part) else part)]


def required(name):
    """The input that stands for a dataset."""
    return [workspace.STATUS.format(dataset=name)]


def pictures_of(*papers):
    """The files of the papers' figures and evidence plots, less those that wait for data."""
    pictures = [picture for paper in papers for picture in PAPERS[paper].pictures.values()]
    return [file for picture in pictures if available(*picture.datasets) for file in picture.files]


def print_summary():
    # At exit, so that these are the last lines, after Snakemake's own.
    atexit.register(print, summary.closing_lines(PAPERS, DATASETS), file=sys.stderr)


def findings(_):
    """Each paper's claims.yaml, and the findings that can be had."""
    files = []
    for paper in PAPERS.values():
        files.append(source(ROOT / "scripts" / paper.name / "claims.yaml"))
        files += tables(paper.name, " ".join(name for name, needs in paper.findings.items() if available(*needs)))
    return files


def report_material(wildcards):
    pictures = [picture for paper in PAPERS.values() for picture in paper.pictures.values()]
    shown = [picture for picture in pictures if available(*picture.datasets)]
    facts = {f"results/tables/{name}" for picture in shown for name in picture.facts}
    return [
        *(source(ROOT / "scripts" / name / "paper.yaml") for name in PAPERS),
        source(ROOT / "data/sources.yaml"),
        *expand(workspace.STATUS, dataset=DATASETS),
        *(picture.files[0] for picture in shown),
        *sorted(facts),
    ]


def stated_config():
    """The config without what only says how the data arrive, which is no part of a result."""
    return {key: value for key, value in CONFIG.items() if key not in ("mirror", "strict", "download")}
