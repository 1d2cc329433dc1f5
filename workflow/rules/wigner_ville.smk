# Takes smoothed curves. Gives each table that a paper.yaml lists under `wigner_ville`. The transform is
# tftb's if that is installed, and else our own, which gives the same numbers. `method` records which.


rule wigner_ville:
    """Transform smoothed curves into Wigner-Ville spectra, by date and frequency."""
    input:
        script=source("scripts/steps/wigner_ville.py"),
        curves=requested("wigner_ville", "of"),
    output:
        spectra="results/{table}.csv",
        method="results/{table}.json",
    wildcard_constraints:
        table=any_of(REQUESTS["wigner_ville"]),
    conda:
        ENV
    params:
        requested("wigner_ville"),
    shell:
        RUN
