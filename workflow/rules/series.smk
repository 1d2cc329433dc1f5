# Takes the files that the config lists under `series`. Gives each one's waves, plots and pages under
# results/series/<name>/, in batches of regions.

SERIES = {entry["name"]: entry for entry in CONFIG["series"]}


use rule large_step as split_series with:
    """Read a user's file once, and deal its regions into batches."""
    input:
        script=source("scripts/steps/split_series.py"),
        file=lookup("{name}/file", within=SERIES),
    output:
        batches=directory("results/chunks/series/{name}/read"),
    wildcard_constraints:
        name=any_of(SERIES),
    threads: 1
    params:
        read=lookup("{name}/read", within=SERIES),
        regions=lookup("{name}/regions", within=SERIES),
        batches=lambda wildcards: batch_count(wildcards.name),


use rule large_step as analyse_regions with:
    """Find the waves of one batch of regions."""
    input:
        script=source("scripts/steps/analyse_regions.py"),
        batches="results/chunks/series/{name}/read",
    output:
        regions=directory("results/chunks/series/{name}/{batch,[0-9]+}"),
    wildcard_constraints:
        name=any_of(SERIES),
    threads: 1
    params:
        waves=lookup("{name}/waves", within=SERIES),


use rule step as gather_regions with:
    """Put a file's batches together."""
    input:
        script=source("scripts/steps/gather_regions.py"),
        batches=lambda x: [f"results/chunks/series/{x.name}/{batch}" for batch in range(batch_count(x.name))],
    output:
        folder=directory("results/series/{name}"),
    wildcard_constraints:
        name=any_of(SERIES),
    localrule: True


rule series:
    """The waves in the files that the config lists."""
    input:
        expand("results/series/{name}", name=SERIES),
