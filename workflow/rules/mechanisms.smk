# Takes the section `mechanisms` of the config, and four datasets. Gives the study of which mechanism forecasts
# best. It is no part of the default run until it has been built.

# For each part: how many series it has at most, and its inputs and settings.
PARTS = {
    "countries": (
        200,
        required("world"),
        settings("mechanisms.seed", "mechanisms.countries", dataset=vars(DATASETS["world"])),
    ),
    "controls": (
        15 * CONFIG["mechanisms"]["controls"]["series"],
        tables("mechanisms", "countries.csv"),
        settings("mechanisms.seed", "mechanisms.controls"),
    ),
    "hub": (
        32,
        required("world") + tables("mechanisms", "hub_published.csv"),
        settings("mechanisms.seed", dataset=vars(DATASETS["world"])),
    ),
}

for part, (size, needs, chosen) in PARTS.items():
    count = -(-size // CHUNKS["regions_per_job"])

    rule:
        name:
            f"score_{part}"
        input:
            data=needs,
            code=code(f"mechanisms/{part}.py"),
        output:
            f"results/chunks/mechanisms/{part}/{{chunk,[0-9]+}}of{{chunks,[0-9]+}}.csv",
        log:
            f"logs/mechanisms/{part}/{{chunk}}of{{chunks}}.log",
        conda:
            ENV
        threads: CHUNKS["threads"]
        resources:
            mem_mb=CHUNKS["mem_mb"],
            runtime=CHUNKS["minutes"],
        params:
            settings=chosen,
        shell:
            RUN

    rule:
        name:
            f"merge_{part}"
        input:
            data=[f"results/chunks/mechanisms/{part}/{index}of{count}.csv" for index in range(count)],
            code=code("sweeps/merge.py"),
        output:
            tables("mechanisms", f"{part}.csv"),
        log:
            f"logs/mechanisms/{part}/merge.log",
        localrule: True
        conda:
            ENV
        params:
            settings=settings(dataset=vars(DATASETS["world"])),
        shell:
            RUN


for disease, days in CONFIG["mechanisms"]["generation_days"].items():

    rule:
        name:
            f"score_{disease}"
        input:
            data=required(disease),
            code=code("mechanisms/known.py"),
        output:
            tables("mechanisms", f"known_{disease}.csv"),
        log:
            f"logs/mechanisms/{disease}.log",
        conda:
            ENV
        params:
            settings=settings("mechanisms.seed", generation_days=days, dataset=vars(DATASETS[disease])),
        shell:
            RUN


rule read_hub_scores:
    input:
        data=required("hub"),
        code=code("mechanisms/hub_published.py"),
    output:
        tables("mechanisms", "hub_published.csv"),
    log:
        "logs/mechanisms/hub_published.log",
    conda:
        ENV
    params:
        settings=settings(dataset=vars(DATASETS["hub"])),
    shell:
        RUN


rule pool_mechanisms:
    input:
        data=tables("mechanisms", "controls.csv countries.csv hub.csv hub_published.csv"),
        code=code("mechanisms/pooling.py"),
    output:
        tables("mechanisms", "recovery.csv pooled.csv hub_medians.csv conclusion.json"),
    log:
        "logs/mechanisms/pooling.log",
    conda:
        ENV
    params:
        settings=settings("mechanisms.seed", "mechanisms.bootstrap"),
    shell:
        RUN


# If there is a report, it is brought up to date with the study.
rule mechanisms:
    input:
        [file for picture in STUDIES["mechanisms"].pictures.values() for file in picture.files],
        [path for path in ["results/report.html"] if Path(path).exists()],
