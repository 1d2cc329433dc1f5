# Takes each paper's and study's folder. Gives its own rules, a rule for each picture that it lists, two that
# vary its premises, and a target with its name.

CAPTION = str(ROOT / "workflow/report/picture.rst")


for FOLDER in FOLDERS.values():
    with workspace.stopping_on_faults(f"In {FOLDER.path / 'rules.smk'}: "):

        include: FOLDER.path / "rules.smk"

    # A picture reads no config: what it needs is in its tables.
    for picture in FOLDER.pictures.values():
        labels = {"picture": picture.name, "title": spelt_out(picture.title)}
        shown = report(picture.files[0], CAPTION, FOLDER.name.title(), labels=labels)
        step(
            f"draw_{FOLDER.name}_{picture.name}",
            input=[*script(picture.script, log=f"{FOLDER.name}/draw_{picture.name}"), *picture.tables],
            output=[shown, *picture.files[1:]],
            params=settings(),
            caption=lambda _, text=spelt_out(picture.caption): text,
        )
    if FOLDER.name in PAPERS and FOLDER.outline:
        series = [given(name, tables(f"series/{name}.csv")) for name in FOLDER.outline.datasets]
        step(
            f"vary_{FOLDER.name}_premises",
            input=[
                *script(ROOT / "scripts/robustness/vary.py", log=f"{FOLDER.name}/robustness"),
                *series,
            ],
            output=tables("robustness.json"),
            params=argument_settings(folder=source(FOLDER.path), robustness=CONFIG["robustness"]),
        )
        step(
            f"set_{FOLDER.name}_sliders",
            input=[
                *script(ROOT / "scripts/explore/positions.py", log=f"{FOLDER.name}/sliders"),
                *tables("robustness.json"),
                *series,
                given(" ".join(FOLDER.charts.datasets), tables(" ".join(FOLDER.charts.tables))),
            ],
            output=f"results/chunks/{FOLDER.name}/sliders.json",
            params=argument_settings(
                " ".join(FOLDER.charts.parameters),
                FOLDER.path.glob("charts.py"),
                folder=source(FOLDER.path),
                sliders=CONFIG["sliders"],
            ),
        )
    if FOLDER.name in PAPERS or not FOLDER.on_request:

        rule:
            name:
                FOLDER.name
            input:
                lambda _, name=FOLDER.name: [file for picture in drawable(name) for file in picture.files],


FOLDER = None
