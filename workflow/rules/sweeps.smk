# Takes the grids that the config lists under `sweeps` and `maps`. Gives a table for each, computed in chunks,
# and a picture for each map.


rule sweep_chunk:
    input:
        data=[],
        code=model_code,
    output:
        "results/chunks/{kind,sweeps|maps}/{name,[^/]+}/{part,[0-9]+}of{parts,[0-9]+}.csv",
    log:
        "logs/{kind}/{name}/{part}of{parts}.log",
    conda:
        ENV
    threads: CHUNKS["threads"]
    resources:
        mem_mb=CHUNKS["mem_mb"],
        runtime=CHUNKS["minutes"],
    params:
        settings=settings_from(grid_settings),
    shell:
        RUN


rule merge_chunks:
    input:
        data=chunks,
        code=code("sweeps/merge.py"),
    output:
        "results/{kind,sweeps|maps}/{name,[^/]+}.csv",
    log:
        "logs/{kind}/{name}/merge.log",
    localrule: True
    conda:
        ENV
    params:
        settings=settings(),
    shell:
        RUN


rule draw_map:
    input:
        data=["results/maps/{name}.csv"],
        code=code("sweeps/map.py"),
    output:
        multiext("results/maps/{name,[^/]+}", ".png", ".pdf"),
    log:
        "logs/maps/{name}/draw.log",
    localrule: True
    conda:
        ENV
    params:
        settings=settings_from(map_settings),
    shell:
        RUN


rule sweeps:
    input:
        expand("results/sweeps/{name}.csv", name=CONFIG["sweeps"]),


# If there is a report, it is brought up to date with the maps.
rule maps:
    input:
        expand("results/maps/{name}.png", name=CONFIG["maps"]),
        [path for path in ["results/report.html"] if Path(path).exists()],
