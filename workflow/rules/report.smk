# Takes each paper's claims and findings. Gives the ledger, the report, the page of sliders and the referee's reports.


use rule step as judge_claims with:
    input:
        script("report/ledger.py"),
        findings,
    output:
        "results/claims.csv",
        "results/conclusions.json",
        "results/robustness.csv",
    params:
        settings(also=described("*.yaml"), folders=[source(x.path) for x in PAPERS.values()]),


use rule step as write_report with:
    input:
        script("report/page.py"),
        findings,
        report_material,
    output:
        "results/report.html",
    params:
        settings(
            also=[
                *described("*.yaml", "*.html"),
                *PACKAGE.glob("templates/*.*"),
                ROOT / "data/sources.yaml",
            ],
            folders=[source(x.path) for x in FOLDERS.values()],
            config={name: CONFIG[name] for name in [*FOLDERS, "robustness"] if name in CONFIG},
            commit=provenance.commit(),
        ),


use rule step as write_explore with:
    input:
        script("explore/page.py"),
        [f"results/chunks/{x.name}/sliders.json" for x in PAPERS.values() if x.outline],
    output:
        "results/explore.html",
    params:
        settings(
            also=[
                *described("paper.yaml"),
                *ROOT.glob("scripts/explore/*.*"),
                PACKAGE / "templates/base.css",
            ],
            folders=[source(x.path) for x in PAPERS.values()],
        ),


use rule step as write_referee_reports with:
    input:
        script("referee/write.py"),
        findings,
        referee_material,
    output:
        expand("results/referee/{paper}.{suffix}", paper=PAPERS, suffix=["md", "docx"]),
    params:
        settings(
            also=[*described("*.yaml"), ROOT / "scripts/referee/report.md", ROOT / "data/sources.yaml"],
            folders=[source(x.path) for x in FOLDERS.values()],
            config={name: CONFIG[name] for name in PAPERS if name in CONFIG},
            commit=provenance.commit(),
        ),
