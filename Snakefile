# From public data and the papers' equations to a copy of each figure, and then to a verdict on each claim.
# A paper says what it needs of each stage in its paper.yaml, under scripts/papers/. The command of each
# rule is RUN, which runs its input `script` with the other inputs, the outputs and the params.
from pathlib import Path

ROOT = Path(str(workflow.current_basedir)).resolve()


report: "workflow/report/workflow.rst"


# Read and check config.yaml and the papers' folders, and define the words that rules are written in.
include: "workflow/rules/setup.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/lookups.smk"
include: "workflow/rules/step.smk"
# 1. Download each pinned dataset, and check its checksum.
include: "workflow/rules/download.smk"
# 2. Tidy it into series of new cases by date.
include: "workflow/rules/tidy.smk"
# 3. Smooth a series by LOWESS.
include: "workflow/rules/lowess.smk"
# 4. Transform a smoothed series into its Wigner-Ville spectrum.
include: "workflow/rules/wigner_ville.smk"
# 5. Run a model over time.
include: "workflow/rules/models.smk"
# 6. Sweep a model's parameters.
include: "workflow/rules/sweeps.smk"
# 7. Draw each figure from those tables.
include: "workflow/rules/figures.smk"
# 8. Measure each figure against the printed one, if you have the paper's PDF.
include: "workflow/rules/originals.smk"
# 9. Review the paper: judge its claims, vary its premises, and write the reports.
include: "workflow/rules/review.smk"
# Beside the chain: find the waves in a user's own series.
include: "workflow/rules/series.smk"


rule figures:
    """The papers' figures and a page that shows them, with nothing of the review."""
    input:
        "results/figures/index.html",


rule all:
    """The figures, the review, and the series and sweeps that the config lists."""
    default_target: True
    input:
        rules.figures.input,
        "results/claims.csv",
        "results/report.html",
        "results/explore.html",
        rules.write_referee_reports.output,
        lambda _: picture_files(*reported()),
        rules.series.input,
        rules.sweeps.input,


# What no stage can do is a rule in the paper's own folder.
include: "workflow/rules/released.smk"
include: "workflow/rules/folders.smk"
# Keep results fresh and users' files safe, and say what the run does.
include: "workflow/rules/hooks.smk"
