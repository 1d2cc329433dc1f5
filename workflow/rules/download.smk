# Takes the pins in data/sources.yaml and in the papers' datasets.yaml. Gives each dataset's file, and its status.


rule download:
    """Fetch a pinned dataset, unless a copy is at hand, and check its checksum."""
    input:
        script=source("scripts/steps/download.py"),
    output:
        dataset="resources/{dataset}/{file}",
    wildcard_constraints:
        dataset=any_of(DATASETS),
        file=any_of(x.file_name for x in DATASETS.values()),
    localrule: True
    conda:
        ENV
    params:
        dataset=lambda wildcards: vars(DATASETS[wildcards.dataset]),
    shell:
        RUN


rule note_dataset:
    """Record whether a dataset has arrived, or why not."""
    input:
        dataset=lambda wildcards: [dataset(wildcards.name)] if available(wildcards.name) else [],
    output:
        status="results/status/{name}.json",
    log:
        "logs/data/status_{name}.log",
    wildcard_constraints:
        name=any_of(DATASETS),
    localrule: True
    conda:
        ENV
    params:
        status=lambda wildcards: available.status(wildcards.name),
    shell:
        "printf '%s\\n' {params.status:q} > {output:q}"


rule datasets:
    """Every dataset."""
    input:
        expand("results/status/{name}.json", name=DATASETS),
