# Takes the pins in data/sources.yaml. Gives each dataset under data/, and tidy series from it.

# For each dataset, its tidy series and the region that each is read from.
TIDY = {
    "world": {"south_africa": "South Africa", "world_france": "France", "world_germany": "Germany"},
    "france": {"france": None},
    "germany": {"germany": None},
    "moscow": {"moscow": "Moscow"},
}


# A download may fail without failing the run, so the output says whether the file arrived.
checkpoint fetch_dataset:
    input:
        data=lambda wildcards: workspace.requests_for(wildcards.dataset),
        # Not its modules: the checksum, not the code, decides what the file holds.
        code=ancient([source(ROOT / "scripts/data/fetch.py")]),
    output:
        workspace.STATUS,
    log:
        "logs/data/fetch_{dataset}.log",
    priority: 50
    localrule: True
    conda:
        ENV
    threads: 0  # it mostly waits
    params:
        settings=lambda wildcards: json.dumps(vars(DATASETS[wildcards.dataset])),
    shell:
        RUN


for name, regions in TIDY.items():

    rule:
        name:
            f"tidy_{name}"
        input:
            data=required(name),
            code=code("data/tidy.py"),
        output:
            expand("results/tables/series/{series}.csv", series=regions),
        log:
            f"logs/data/tidy_{name}.log",
        priority: 20
        conda:
            ENV
        params:
            settings=settings(dataset=vars(DATASETS[name]), regions=regions),
        shell:
            RUN
