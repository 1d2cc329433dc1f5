# Gives the functions that work out the inputs and settings of the shared rules.


@cache
def batch_count(name):
    return batches.count_batches(SERIES[name], CHUNKS["regions_per_job"], remember=MODE.executes)


def chunks(wildcards):
    count = -(-getattr(CHECKED, wildcards.kind)[wildcards.name].grid.size // CHUNKS["points_per_job"])
    return [f"results/chunks/{wildcards.kind}/{wildcards.name}/{x}of{count}.csv" for x in range(count)]


def grid_settings(wildcards):
    sweep = getattr(CHECKED, wildcards.kind)[wildcards.name]
    return {"model": sweep.model, "parameters": sweep.parameters}


def map_settings(wildcards):
    model, chosen = CHECKED.maps[wildcards.name].grid.model, CONFIG["maps"][wildcards.name]
    labels = {name: f"{name}: {model.model_fields[name].description}" for name in chosen["vary"]}
    return chosen | {"labels": labels, "time_unit": model.time_unit}


def drawable(*names):
    """The folders' pictures, less those that wait for data."""
    pictures = [picture for name in names for picture in FOLDERS[name].pictures.values()]
    available(*(name for picture in pictures for name in picture.datasets))  # all in one go
    return [picture for picture in pictures if available(*picture.datasets)]


def offered(name):
    """That file from each paper that `offers` it."""
    return [f"results/chunks/{x}/{name}" for x in sorted(PAPERS) if name in PAPERS[x].offers]


def reported():
    """A study on request is in the report once it has been asked for, while its data can be had."""

    def wanted(study):
        built = any(Path(picture.files[0]).exists() for picture in study.pictures.values())
        return not study.on_request or ((study.name in sys.argv or built) and available(*study.datasets))

    return [*PAPERS, *(name for name, study in STUDIES.items() if wanted(study))]


def datasets_used():
    used = {name for folder in reported() for name in FOLDERS[folder].datasets}
    return [name for name in DATASETS if name in used]


def findings(_):
    available(*datasets_used())  # all in one go
    return [study.checks for study in STUDIES.values() if study.checks] + [
        folders.table_path(paper.name, name)
        for paper in PAPERS.values()
        for name, needs in (({"robustness.json": []} if paper.outline else {}) | paper.findings).items()
        if available(*needs)
    ]


def report_material(_):
    shown, maps = drawable(*reported()), expand("results/maps/{name}.png", name=CONFIG["maps"])
    return [
        *expand("results/status/{name}.json", name=datasets_used()),
        *(picture.files[0] for picture in shown),
        *sorted({name for picture in shown for name in picture.facts}),
        *(path for path in maps if Path(path).exists() or "maps" in sys.argv),
    ]


def referee_material(_):
    return [
        *expand("results/status/{name}.json", name=sorted({x for y in PAPERS.values() for x in y.datasets})),
        *(picture.files[0] for picture in drawable(*PAPERS) if picture.name == "premises"),
    ]


def described(*patterns):
    return [path for folder in FOLDERS.values() for pattern in patterns for path in folder.path.glob(pattern)]
