# Takes each paper's and study's folder. Gives its own rules, and a target with its name.

for paper_or_study in FOLDERS.values():
    if not paper_or_study.is_ours:
        give_way_to(paper_or_study)
    if paper_or_study.name in PAPERS or not paper_or_study.on_request:

        rule:
            """The figures and the evidence of this paper or study."""
            name:
                paper_or_study.name
            input:
                lambda _, name=paper_or_study.name: picture_files(name),

    for rules_file in paper_or_study.path.glob("rules.smk"):
        with workspace.stopping_on_faults(f"In {rules_file}: "):

            include: rules_file


for dataset_name in DATASETS:

    rule:
        """One dataset's file."""
        name:
            f"download_{dataset_name}"
        input:
            dataset(dataset_name),
