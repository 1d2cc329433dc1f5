# Takes our figures, and the printed ones that the user supplies, such as data/originals/<paper>.pdf. Gives
# results/originals.csv, and a picture of the two overlaid for each figure that has an original.


rule compare_figure:
    """Read the curves of the printed figure, and measure ours against them."""
    input:
        script=source("scripts/steps/compare_figure.py"),
        ours="results/figures/{picture}.png",
        curves="results/chunks/figures/{picture}.json",
        original=lambda wildcards: ORIGINALS[wildcards.picture]["file"],
    output:
        overlay="results/originals/{picture}.png",
        verdicts="results/chunks/originals/{picture}.json",
    wildcard_constraints:
        picture=any_of(key for key, found in ORIGINALS.items() if found["file"]),
    conda:
        ENV
    params:
        lambda wildcards: ORIGINALS[wildcards.picture],
    shell:
        RUN


use rule step as refit_curves with:
    """Seek another value of one parameter that would explain a printed curve which ours misses."""
    input:
        script=source("scripts/steps/refit_curves.py"),
        verdicts="results/chunks/originals/{picture}.json",
        model=model_files,
    output:
        explained="results/chunks/refits/{picture}.json",
    wildcard_constraints:
        picture=any_of(figure.key for figure in FIGURES if figure.plot),
    params:
        refit_settings,


use rule step as list_gaps with:
    """List each of our curves, with its gap from the printed one, or with why it was not compared."""
    input:
        script=source("scripts/steps/list_gaps.py"),
        figures=lambda _: [measured_file(figure) for figure in available.among(FIGURES)],
    output:
        gaps="results/originals.csv",
        by_figure="results/chunks/originals.json",
    params:
        absent=lambda _: {key: original(key)["absent"] for key in ORIGINALS},
