# Gives the rule `step`, from which a short rule takes its environment and its command.


rule step:
    """Run a script of ours or of a paper's. Other rules start from this one."""
    conda:
        ENV
    shell:
        RUN


use rule step as large_step with:
    """The same for large work, which may go to a cluster."""
    threads: CHUNKS["threads"]
    resources:
        **LARGE,
