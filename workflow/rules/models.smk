# Takes a model and a paper's settings. Gives each table that a paper.yaml lists under `runs`.


rule run_model:
    """Run a model over time, once for each case."""
    input:
        script=source("scripts/steps/run_model.py"),
        fitted=branch(requested("runs", "fitted"), then=requested("runs", "fitted")),
        model=model_file(requested("runs")),
    output:
        runs="results/{table}.csv",
    wildcard_constraints:
        table=any_of(REQUESTS["runs"]),
    conda:
        ENV
    params:
        requested("runs"),
    shell:
        RUN
