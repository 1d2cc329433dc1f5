# Inputs that cannot be listed beforehand: they depend on which datasets arrived, on how many regions a file
# has, or on the size of a grid.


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
    return lambda wildcards: [
        file for part in parts for file in (part(wildcards) if callable(part) else part)
    ]


def required(name):
    """The input that stands for a dataset."""
    return [workspace.STATUS.format(dataset=name)]


def drawable(*papers):
    """The papers' figures and evidence plots, less those that wait for data."""
    pictures = [picture for paper in papers for picture in PAPERS[paper].pictures.values()]
    return [picture for picture in pictures if available(*picture.datasets)]


def pictures_of(*papers):
    return [file for picture in drawable(*papers) for file in picture.files]


def findings(_):
    """Each paper's description and claims, and the findings that can be had."""
    files = []
    for paper in PAPERS.values():
        files += [source(ROOT / "scripts" / paper.name / f"{x}.yaml") for x in ("paper", "inputs", "claims")]
        files += tables(
            paper.name, " ".join(name for name, needs in paper.findings.items() if available(*needs))
        )
    return files


def report_material(wildcards):
    shown = drawable(*PAPERS)
    facts = {f"results/tables/{name}" for picture in shown for name in picture.facts}
    maps = expand("results/maps/{name}.png", name=CONFIG["maps"])
    return [
        *(source(ROOT / "scripts" / name / "sections.html") for name in PAPERS if PAPERS[name].sections),
        source(ROOT / "data/sources.yaml"),
        *expand(workspace.STATUS, dataset=DATASETS),
        *(picture.files[0] for picture in shown),
        *sorted(facts),
        *(path for path in maps if Path(path).exists() or "maps" in workflow.dag_settings.targets),
    ]


def stated_config():
    """The part of the config that the report's results depend on."""
    return {name: CONFIG[name] for name in PAPERS}


def batches(wildcards):
    folder = Path(checkpoints.split_series.get(name=wildcards.name).output[0])
    return [str(folder.with_name(str(batch))) for batch in range(len(list(folder.glob("*.json"))))]


def sweep_of(wildcards):
    return getattr(CHECKED, wildcards.get("kind", "maps"))[wildcards.name]


def chunks(wildcards):
    count = -(-sweep_of(wildcards).grid.size // CHUNKS["points_per_job"])
    return [
        f"results/chunks/{wildcards.kind}/{wildcards.name}/{index}of{count}.csv" for index in range(count)
    ]


def model_code(wildcards):
    return code("sweeps/chunk.py", f"models/{sweep_of(wildcards).model}.py")(wildcards)


def grid_settings(wildcards):
    sweep = sweep_of(wildcards)
    return json.dumps({"model": sweep.model, "parameters": sweep.parameters})


def map_settings(wildcards):
    model = sweep_of(wildcards).grid.model
    chosen = CONFIG["maps"][wildcards.name]
    labels = {name: f"{name}: {model.model_fields[name].description}" for name in chosen["vary"]}
    return json.dumps(chosen | {"labels": labels, "time_unit": model.time_unit})
