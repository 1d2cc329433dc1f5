# Takes the tables that a paper.yaml lists under each of its `pictures`, and the script of the picture's name in
# that folder; or those that one of its `figures` needs, and scripts/steps/plot.py.
# Gives the picture, with the numbers that it plots. A script that draws reads no settings.

PICTURES = {x.key: x for folder in FOLDERS.values() for x in folder.pictures.values()}
FOR_REPORT = {
    "caption": str(ROOT / "workflow/report/picture.rst"),
    "category": lambda wildcards: PICTURES[wildcards.picture].paper.title(),
    "labels": lambda wildcards: PICTURES[wildcards.picture].labels,
}


rule draw_figure:
    """Draw a copy of one of a paper's figures from its tables."""
    input:
        script=lambda wildcards: source(PICTURES[wildcards.picture].script),
        tables=lambda wildcards: PICTURES[wildcards.picture].tables,
    output:
        png=report("results/figures/{picture}.png", **FOR_REPORT),
        pdf="results/figures/{picture}.pdf",
        script="results/figures/{picture}.py",
        curves="results/chunks/figures/{picture}.json",
        numbers="results/figures/{picture}.csv",
    wildcard_constraints:
        picture=any_of(name for name, x in PICTURES.items() if x.is_figure and x.tables),
    conda:
        ENV
    params:
        plot_settings,
        caption=lambda wildcards: PICTURES[wildcards.picture].plain_caption,
    shell:
        RUN


use rule draw_figure as draw_schematic with:
    """Draw a figure that plots no numbers."""
    output:
        png=report("results/figures/{picture}.png", **FOR_REPORT),
        pdf="results/figures/{picture}.pdf",
        script="results/figures/{picture}.py",
        curves="results/chunks/figures/{picture}.json",
    wildcard_constraints:
        picture=any_of(name for name, x in PICTURES.items() if x.is_figure and not x.tables),


use rule draw_figure as draw_evidence with:
    """Draw a plot of our own for the review."""
    output:
        png=report("results/evidence/{picture}.png", **FOR_REPORT),
        numbers="results/evidence/{picture}.csv",
    wildcard_constraints:
        picture=any_of(name for name, x in PICTURES.items() if not x.is_figure and x.tables),


use rule draw_figure as draw_sketch with:
    """Draw a picture of our own that plots no numbers."""
    output:
        png=report("results/evidence/{picture}.png", **FOR_REPORT),
    wildcard_constraints:
        picture=any_of(name for name, x in PICTURES.items() if not x.is_figure and not x.tables),


use rule step as show_figures with:
    """Write a page that shows the figures, each with its PDF, its numbers and its script."""
    input:
        script=source("scripts/steps/figures.py"),
        figures=lambda _: [file for figure in available.among(FIGURES) for file in figure.files],
        compared=comparisons,
        status=status_of(FIGURES),
        descriptions=described(PAPERS.values(), "paper.yaml", "inputs.yaml"),
    output:
        page="results/figures/index.html",
    params:
        of_this_run(PAPERS, sections=PAPERS),
