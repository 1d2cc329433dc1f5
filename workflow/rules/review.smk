# Takes each paper's claims, our findings, and the premises of its conclusion. Gives the ledger, the report, the
# page of sliders and the reports for an editor.

WITH_PREMISES = [name for name, paper in PAPERS.items() if paper.premises_file]


use rule step as compute_claims with:
    """Work out our side of each claim that a paper.yaml gives with its expression."""
    input:
        script=source("scripts/steps/compute_claims.py"),
        claims=lambda wildcards: described([PAPERS[wildcards.paper]], "paper.yaml"),
        model=model_files,
        tables=claim_tables,
    output:
        findings="results/tables/{paper}/{findings}.json",
    wildcard_constraints:
        paper=any_of(name for name, paper in PAPERS.items() if paper.computed),
        findings="findings_computed[^/]*",
    params:
        folder=lambda wildcards: source(PAPERS[wildcards.paper].path),
        claims=claims_in,
        parameters=lambda wildcards: parameters_of(wildcards.paper),


rule findings:
    """Our side of each claim, with nothing else of the review."""
    input:
        lambda _: [file for paper in PAPERS.values() for file in findings_of(paper, "findings")],


use rule step as vary_premises with:
    """Find where a paper's conclusion holds, over the plausible range of each premise."""
    input:
        script=source("scripts/steps/vary_premises.py"),
        test=lambda wildcards: test_files(PAPERS[wildcards.paper]),
        model=model_files,
        grounds=ground_findings,
        series=conclusion_series,
    output:
        robustness="results/tables/{paper}/robustness.json",
    wildcard_constraints:
        paper=any_of(WITH_PREMISES),
    params:
        lambda wildcards: conclusion_settings(wildcards.paper),
        folder=lambda wildcards: source(PAPERS[wildcards.paper].path),
        robustness=CONFIG["robustness"],


use rule step as set_sliders with:
    """Compute a paper's conclusion and its charts at every position of its sliders."""
    input:
        script=source("scripts/steps/sliders.py"),
        charts=lambda wildcards: described([PAPERS[wildcards.paper]], "charts.py"),
        robustness="results/tables/{paper}/robustness.json",
        model=model_files,
        grounds=ground_findings,
        series=conclusion_series,
        tables=chart_tables,
    output:
        positions="results/chunks/{paper}/sliders.json",
    wildcard_constraints:
        paper=any_of(WITH_PREMISES),
    params:
        lambda wildcards: chosen_settings(wildcards.paper, PAPERS[wildcards.paper].charts.parameters),
        lambda wildcards: conclusion_settings(wildcards.paper),
        folder=lambda wildcards: source(PAPERS[wildcards.paper].path),
        sliders=CONFIG["sliders"],


use rule step as judge_claims with:
    """Give each claim its verdict, and each paper its three answers."""
    input:
        script=source("scripts/steps/ledger.py"),
        descriptions=described(FOLDERS.values(), "*.yaml"),
        findings=findings,
    output:
        ledger="results/claims.csv",
        conclusions="results/conclusions.json",
        premises="results/robustness.csv",
    params:
        folders=[source(x.path) for x in PAPERS.values()],


use rule step as write_report with:
    """Write the report, as one page."""
    input:
        script=source("scripts/steps/report.py"),
        descriptions=described(FOLDERS.values(), "*.yaml", "*.html"),
        pins=source("data/sources.yaml"),
        findings=findings,
        compared=comparisons,
        status=lambda _: status_of([FOLDERS[name] for name in reported()]),
        pictures=lambda _: [picture.files[0] for picture in drawable(*reported())],
        facts=lambda _: sorted({name for picture in drawable(*reported()) for name in picture.facts}),
        maps=lambda _: [
            path
            for path in expand("results/maps/{name}.png", name=CONFIG["maps"])
            if Path(path).exists() or "maps" in MODE.targets
        ],
    output:
        page="results/report.html",
    params:
        of_this_run(FOLDERS, sections=[*FOLDERS, "robustness"]),


use rule step as write_explore with:
    """Write the page of sliders."""
    input:
        script=source("scripts/steps/explore.py"),
        descriptions=described(PAPERS.values(), "paper.yaml"),
        positions=expand("results/chunks/{paper}/sliders.json", paper=WITH_PREMISES),
    output:
        page="results/explore.html",
    params:
        of_this_run(PAPERS, sections=PAPERS),


use rule step as write_referee_reports with:
    """Write a short report on each paper, for an editor."""
    input:
        script=source("scripts/steps/referee.py"),
        descriptions=described(FOLDERS.values(), "*.yaml"),
        findings=findings,
        compared=comparisons,
        status=status_of(PAPERS.values()),
        pictures=lambda _: [x.files[0] for x in drawable(*PAPERS) if x.name == "premises"],
    output:
        reports=expand("results/referee/{paper}.{suffix}", paper=PAPERS, suffix=["md", "docx"]),
    params:
        of_this_run(FOLDERS, sections=PAPERS),
