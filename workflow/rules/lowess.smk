# Takes tidy series. Gives each table that a paper.yaml lists under `lowess`.


rule lowess:
    """Smooth daily cases by LOWESS, and fill in each day by a spline."""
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
