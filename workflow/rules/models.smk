# Takes a model and a paper's settings. Gives each table that a paper.yaml lists under `runs` or that its
# `figures` need, and those that the authors' own code writes.


rule run_model:
    """Run a model over time, once for each case."""
    input:
        script=source("scripts/steps/run_model.py"),
        fitted=fitted_table("runs"),
        model=model_file(requested("runs")),
    output:
        runs="results/{table}.csv",
    wildcard_constraints:
        table=any_of(REQUESTS["runs"]),
    conda:
        ENV
    params:
        requested("runs"),
    shell:
        RUN


for commanding, command_name in [(paper, name) for paper in PAPERS.values() for name in paper.commands]:

    rule:
        """Run the authors' own code in a copy of the paper's folder, with a limit on its time."""
        name:
            f"run_{commanding.name}_{command_name}"
        input:
            script=source("scripts/steps/run_command.py"),
            files=[commanding.path / name for name in files_of(commanding)],
        output:
            [table_path(commanding.name, Path(x).name) for x in commanding.commands[command_name].tables],
        conda:
            ENV
        params:
            command=commanding.commands[command_name].model_dump(),
            folder=lambda _, folder=str(commanding.path): folder,
        shell:
            RUN
