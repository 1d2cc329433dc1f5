# Takes the files that the config lists under `series`. Gives each one's waves, plots and pages under
# results/series/<name>/, in batches of regions.


rule split_series:
    input:
        data=lambda wildcards: [SERIES[wildcards.name]["file"]],
        code=code("series/split.py"),
    output:
        directory("results/chunks/series/{name,[^/]+}/read"),
    log:
        "logs/series/{name}/split.log",
    conda:
        ENV
    threads: 1
    resources:
        mem_mb=CHUNKS["mem_mb"],
        runtime=CHUNKS["minutes"],
    params:
        settings=settings_from(split_settings),
    shell:
        RUN


rule analyse_regions:
    input:
        data=["results/chunks/series/{name}/read"],
        code=code(
            "series/analyse.py", "templates/base.css", "templates/series*.html", "templates/tables.html"
        ),
    output:
        directory("results/chunks/series/{name,[^/]+}/{batch,[0-9]+}"),
    log:
        "logs/series/{name}/{batch}.log",
    conda:
        ENV
    threads: 1
    resources:
        mem_mb=CHUNKS["mem_mb"],
        runtime=CHUNKS["minutes"],
    params:
        settings=settings_from(lambda wildcards: {"waves": SERIES[wildcards.name]["waves"]}),
    shell:
        RUN


rule gather_regions:
    input:
        data=batches_of,
        code=code("series/gather.py", "templates/base.css", "templates/series*.html"),
    output:
        directory("results/series/{name,[^/]+}"),
    log:
        "logs/series/{name}/gather.log",
    localrule: True
    conda:
        ENV
    params:
        settings=settings(),
    shell:
        RUN


rule series:
    input:
        expand("results/series/{name}", name=SERIES),
