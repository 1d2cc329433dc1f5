# Takes a model and a paper's settings. Gives each table that a paper.yaml lists under `sweeps`. The larger grids
# that the config lists under `sweeps` and `maps` are computed in chunks, which may go to a cluster.


rule sweep_parameters:
    """Measure a model's waves over a range of its parameters."""
    input:
        script=source("scripts/steps/sweep_parameters.py"),
        fitted=fitted_table("sweeps"),
        model=model_file(requested("sweeps")),
    output:
        sweep="results/{table}.csv",
    wildcard_constraints:
        table=any_of(REQUESTS["sweeps"]),
    conda:
        ENV
    params:
        requested("sweeps"),
    shell:
        RUN


rule sweep_chunk:
    """Compute one part of a grid from the config."""
    input:
        script=source("scripts/steps/sweep_chunk.py"),
        model=model_file(grid_of),
    output:
        chunk="results/chunks/{kind,sweeps|maps}/{name}/{part,[0-9]+}of{parts,[0-9]+}.csv",
    wildcard_constraints:
        name=any_of(CONFIG["sweeps"] | CONFIG["maps"]),
    conda:
        ENV
    threads: CHUNKS["threads"]
    resources:
        **LARGE,
    params:
        grid_of,
    shell:
        RUN


use rule step as merge_chunks with:
    """Join the parts of a grid."""
    input:
        script=source("scripts/steps/merge_chunks.py"),
        chunks=chunks_of_grid,
    output:
        grid="results/{kind,sweeps|maps}/{name}.csv",
    wildcard_constraints:
        name=any_of(CONFIG["sweeps"] | CONFIG["maps"]),
    localrule: True


use rule step as draw_map with:
    """Draw a model's period and regime over two parameters."""
    input:
        script=source("scripts/steps/draw_map.py"),
        grid="results/maps/{name}.csv",
    output:
        multiext("results/maps/{name}", ".png", ".pdf"),
    wildcard_constraints:
        name=any_of(CONFIG["maps"]),
    localrule: True
    params:
        map_settings,


rule sweeps:
    """The sweeps that the config lists."""
    input:
        expand("results/sweeps/{name}.csv", name=CONFIG["sweeps"]),


rule maps:
    """The maps that the config lists. If there is a report, it is brought up to date with them."""
    input:
        expand("results/maps/{name}.png", name=CONFIG["maps"]),
        branch(Path("results/report.html").exists(), then="results/report.html", otherwise=[]),
