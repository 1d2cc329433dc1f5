# Takes a dataset's file. Gives its series, as results/tables/series/<name>.csv.

# The dataset, the region and the reader's options of each series.
TIDY_SERIES = {
    name: (dataset(key), region, x.read)
    for key, x in DATASETS.items()
    for name, region in (x.series or {key: None}).items()
}


rule tidy:
    """Read the new cases by date from a dataset, with nothing repaired."""
    input:
        script=source("scripts/steps/tidy.py"),
        dataset=lambda wildcards: TIDY_SERIES[wildcards.series][0],
    output:
        series="results/tables/series/{series}.csv",
    wildcard_constraints:
        series=any_of(TIDY_SERIES),
    conda:
        ENV
    params:
        region=lambda wildcards: TIDY_SERIES[wildcards.series][1],
        read=lambda wildcards: TIDY_SERIES[wildcards.series][2],
    shell:
        RUN


rule find_world_peaks:
    """Find the peaks of every country's waves."""
    input:
        script=source("scripts/steps/world_peaks.py"),
        dataset=dataset("world"),
    output:
        peaks="results/tables/series/world_peaks.csv",
    conda:
        ENV
    shell:
        RUN
