# Data flows one way: downloads, tidy series, tables of results, then figures, claims and the report.
from pathlib import Path

HERE = Path(str(workflow.current_basedir))


configfile: HERE / "config.yaml"


report: "workflow/report/workflow.rst"


include: "workflow/rules/setup.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/inputs.smk"
include: "workflow/rules/step.smk"
include: "workflow/rules/data.smk"
include: "workflow/rules/folders.smk"
include: "workflow/rules/series.smk"
include: "workflow/rules/sweeps.smk"
include: "workflow/rules/report.smk"


# Each paper's name is a target too, and so is each file.
rule all:
    default_target: True
    input:
        "results/claims.csv",
        "results/report.html",
        "results/explore.html",
        rules.write_referee_reports.output,
        lambda _: [file for picture in drawable(*reported()) for file in picture.files],
        rules.series.input,
        rules.sweeps.input,


include: "workflow/rules/checks.smk"
include: "workflow/rules/hooks.smk"
