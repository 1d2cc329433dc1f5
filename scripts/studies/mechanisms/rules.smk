# Takes the study's settings, and four datasets. Gives the study of which mechanism forecasts best. It is no part
# of the default run until it has been built.

# For each part: how many series it has at most, and its inputs and settings.
STUDY_PARTS = {
    "countries": (200, [dataset("world")], settings("seed countries")),
    "controls": (
        15 * CONFIG["mechanisms"]["controls"]["series"],
        tables("countries.csv"),
        settings("seed controls"),
    ),
    "hub": (32, [dataset("world"), *tables("hub_published.csv")], settings("seed hub_countries")),
}

for part, (size, needs, chosen) in STUDY_PARTS.items():
    count = -(-size // CHUNKS["regions_per_job"])

    rule:
        """Score the mechanisms' forecasts on one share of a part's series."""
        name:
            f"score_{part}"
        input:
            script=source(f"{part}.py"),
            series=needs,
        output:
            f"results/chunks/mechanisms/{part}/{{chunk,[0-9]+}}of{{chunks,[0-9]+}}.csv",
        conda:
            ENV
        threads: CHUNKS["threads"]
        resources:
            **LARGE,
        params:
            chosen,
        shell:
            RUN

    rule:
        """Join the shares of a part."""
        name:
            f"merge_{part}"
        input:
            script=source(ROOT / "scripts/steps/merge_chunks.py"),
            chunks=[f"results/chunks/mechanisms/{part}/{index}of{count}.csv" for index in range(count)],
        output:
            tables(f"{part}.csv"),
        localrule: True
        conda:
            ENV
        shell:
            RUN


use rule step as score_known_disease with:
    """Score the mechanisms' forecasts on a disease whose waves are understood."""
    input:
        script=source("known.py"),
        cases=lambda wildcards: dataset(wildcards.disease),
    output:
        tables("known_{disease}.csv"),
    params:
        settings("seed"),
        generation_days=lookup("mechanisms/generation_days/{disease}", within=CONFIG),


use rule step as read_hub_scores with:
    """Read the scores that the forecast hub published."""
    input:
        script=source("hub_published.py"),
        hub=dataset("hub"),
    output:
        tables("hub_published.csv"),


use rule step as pool_mechanisms with:
    """Pool the scores over the countries and the controls."""
    input:
        script=source("pooling.py"),
        scores=tables("controls.csv countries.csv hub.csv hub_published.csv"),
    output:
        tables("recovery.csv pooled.csv hub_medians.csv conclusion.json"),
    params:
        settings("seed bootstrap"),


rule mechanisms:
    """The study of case counts. If there is a report, it is brought up to date with it."""
    input:
        [file for picture in this_folder().pictures.values() for file in picture.files],
        branch(Path("results/report.html").exists(), then="results/report.html", otherwise=[]),
