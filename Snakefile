# Data flows one way: sources, tidy series, tables of results, then figures, claims and the report.
from pathlib import Path


configfile: Path(workflow.basedir, "config.yaml")


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/data.smk"
include: "workflow/rules/gostiaux.smk"
include: "workflow/rules/bos.smk"
include: "workflow/rules/sokolov.smk"
include: "workflow/rules/peyrard.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/report.smk"


# Each paper's name is a target too, and so is each file.
rule all:
    default_target: True
    input:
        "results/claims.csv",
        "results/report.html",
        lambda _: pictures_of(*PAPERS),


onsuccess:
    print_summary()
