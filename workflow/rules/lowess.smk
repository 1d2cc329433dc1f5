# Takes tidy series. Gives each table that a paper.yaml lists under `lowess`.
# `requested` looks up that entry. For a paper's curves.csv, the wildcard `table` is tables/<paper>/curves.


rule lowess:
    """Keep the chosen days, smooth by LOWESS, and fill in the rest by a spline."""
    input:
        script=source("scripts/steps/lowess.py"),
        series=collect("results/tables/series/{name}.csv", name=requested("lowess", "series")),
    output:
        curves="results/{table}.csv",
    wildcard_constraints:
        table=any_of(REQUESTS["lowess"]),
    conda:
        ENV
    params:
        requested("lowess"),
    shell:
        RUN
