# Gives the functions with which the stages' rules look up their inputs and their params.
import re
from functools import cache


def any_of(names):
    """A wildcard's constraint, with which a rule makes these and nothing else."""
    return "|".join(map(re.escape, names)) or "(?!)"


def requested(stage, key=None):
    """How a paper wants the job's table made, or one `key` of that."""
    return lambda wildcards: (
        REQUESTS[stage][wildcards.table][key] if key else REQUESTS[stage][wildcards.table]
    )


def fitted_table(stage):
    return lambda wildcards: REQUESTS[stage][wildcards.table].get("fitted") or []


def model_file(request):
    """The file of the model that a job is asked to run. One that is given as text has none."""
    return lambda wildcards: [source(x) for x in dependencies.model_files(request(wildcards)["model"])]


def model_files(wildcards):
    """Those of all the models of the job's paper."""
    paper = PAPERS[wildcards.get("paper") or wildcards.picture.partition("/")[0]]
    return [source(x) for model in paper.data.models.values() for x in dependencies.model_files(vars(model))]


def parameters_of(paper):
    return CONFIG.get(paper, {}).get("parameters", {})


def plot_of(picture):
    """How a figure is drawn that paper.yaml describes."""
    return PAPERS[picture.paper].data.plots[picture.name]


def plot_settings(wildcards):
    picture = PICTURES[wildcards.picture]
    if not picture.plot:
        return {}
    return {"plot": picture.plot, "constants": plot_of(picture).constants(parameters_of(picture.paper))}


def refit_settings(wildcards):
    picture = PICTURES[wildcards.picture]
    inputs = PAPERS[picture.paper].data.inputs
    return {"curves": plot_of(picture).curves(parameters_of(picture.paper)), "inputs": inputs}


def files_of(paper):
    """All that the authors' code may open: the folder's files, but for our own and for those of a run."""
    own = {"paper.yaml", *(file for figure in paper.figures for file in figure.original.file)}
    return [name for name in dependencies.files_in(paper.path) if name not in own]


def original(picture):
    """Where the printed figure is. One that waits for its download is absent."""
    found = ORIGINALS[picture]
    if available(*found["downloads"]):
        return found
    return found | {"file": [], "absent": "The printed figure could not be downloaded."}


def measured_file(figure):
    """The last of the files that hold how a figure compares with the printed one."""
    has_model = figure.plot and any(x.model for x in plot_of(figure).calculations)
    refitted = "refits" if has_model and original(figure.key)["refit"] else "originals"
    return f"results/chunks/{refitted if original(figure.key)['file'] else 'figures'}/{figure.key}.json"


def drawable(*names):
    """The folders' pictures, less those that wait for data."""
    pictures = [picture for name in names for picture in FOLDERS[name].pictures.values()]
    return available.among(pictures)


def picture_files(*names):
    return [file for picture in drawable(*names) for file in picture.files]


def comparisons(_):
    """What a page needs to show each figure against the printed one."""
    compared = [x.key for x in available.among(FIGURES) if original(x.key)["file"]]
    return ["results/chunks/originals.json", *expand("results/originals/{picture}.png", picture=compared)]


def described(folders, *patterns):
    """Those of the folders' own files."""
    return [source(path) for x in folders for pattern in patterns for path in sorted(x.path.glob(pattern))]


def status_of(users):
    """Whether each dataset has arrived that those pictures or folders use."""
    used = {name for user in users for name in user.datasets}
    return [f"results/status/{name}.json" for name in DATASETS if name in used]


def of_unused_datasets():
    """The status and the series of each dataset that no paper or study of this run names."""
    unused = DATASETS.keys() - {name for folder in FOLDERS.values() for name in folder.datasets}
    series = [name for key in unused for name in DATASETS[key].series or [key]]
    return [
        *expand("results/status/{name}.json", name=unused),
        *expand("results/tables/series/{name}.csv", name=series),
    ]


def of_this_run(folders, sections):
    """What a page says of the run."""
    settings = {name: CONFIG[name] for name in sections if name in CONFIG}
    return {
        "folders": [source(x.path) for x in folders.values()],
        "config": settings,
        "commit": provenance.commit(),
    }


def offered(name):
    """That file from each paper that `offers` it."""
    return [f"results/chunks/{x}/{name}" for x in sorted(PAPERS) if name in PAPERS[x].offers]


def reported():
    """A study on request is in the report once it has been asked for, while its data can be had."""

    def wanted(study):
        built = any(Path(picture.files[0]).exists() for picture in study.pictures.values())
        return not study.on_request or ((study.name in MODE.targets or built) and available(*study.datasets))

    return [*PAPERS, *(name for name, study in STUDIES.items() if wanted(study))]


def findings(_):
    """Our side of every claim, and each further test, but for those that wait for data."""
    available(*(name for folder in reported() for name in FOLDERS[folder].datasets))  # all in one go
    files = [study.checks for study in STUDIES.values() if study.checks]
    for paper in PAPERS.values():
        files += [table_path(paper.name, "robustness.json")] if paper.premises_file else []
        files += findings_of(paper)
    return files


def findings_of(paper, kind=""):
    names = [name for name, needs in paper.findings.items() if name.startswith(kind) and available(*needs)]
    return [table_path(paper.name, name) for name in names]


def test_files(paper):
    """Those that say how its conclusion is tested."""
    claims = ["paper.yaml", "claims.yaml"] if paper.parameters or arguments.fixed_grounds(paper) else []
    return described([paper], "conclusion.py", "premises.yaml", "inputs.yaml", *claims)


def ground_findings(wildcards):
    """Our side of the claims that a conclusion rests on, if its test does not compute them all."""
    paper = PAPERS[wildcards.paper]
    return findings_of(paper, "findings") if arguments.fixed_grounds(paper) else []


def claims_in(wildcards):
    return PAPERS[wildcards.paper].computed_findings[f"{wildcards.findings}.json"]


def claim_tables(wildcards):
    claims = (PAPERS[wildcards.paper].data.claims[name] for name in claims_in(wildcards))
    return sorted({table_path(wildcards.paper, claim.table.name) for claim in claims if claim.table})


def conclusion_series(wildcards):
    names = PAPERS[wildcards.paper].premises_file.datasets
    return [f"results/tables/series/{name}.csv" for name in names if available(name)]


def chart_tables(wildcards):
    charts = PAPERS[wildcards.paper].charts
    return [table_path(wildcards.paper, x) for x in charts.tables if available(*charts.datasets)]


def grid_of(wildcards):
    sweep = getattr(CHECKED, wildcards.kind)[wildcards.name]
    return {"model": sweep.model, "parameters": sweep.parameters}


def chunks_of_grid(wildcards):
    count = -(-getattr(CHECKED, wildcards.kind)[wildcards.name].grid.size // CHUNKS["points_per_job"])
    return [f"results/chunks/{wildcards.kind}/{wildcards.name}/{x}of{count}.csv" for x in range(count)]


def map_settings(wildcards):
    model, chosen = CHECKED.maps[wildcards.name].grid.model, CONFIG["maps"][wildcards.name]
    labels = {name: f"{name}: {model.model_fields[name].description}" for name in chosen["vary"]}
    return chosen | {"labels": labels, "time_unit": model.time_unit}


@cache
def batch_count(name):
    return batches.count_batches(SERIES[name], CHUNKS["regions_per_job"], remember=MODE.executes)
