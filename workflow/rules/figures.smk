# Takes the tables that each picture lists in its paper.yaml or study.yaml. Gives the figures and the evidence
# plots. They read no config: what they need is in their tables.

for paper in (PAPERS | STUDIES).values():
    for picture in paper.pictures.values():

        rule:
            name:
                f"draw_{paper.name}_{picture.name}"
            input:
                data=[f"results/tables/{name}" for name in picture.tables],
                code=code(picture.script),
            output:
                report(
                    picture.files[0],
                    caption="../report/picture.rst",
                    category=paper.name.title(),
                    labels={"picture": picture.name, "title": spelt_out(picture.title)},
                ),
                picture.files[1:],
            log:
                f"logs/{paper.name}/{picture.name}.log",
            conda:
                ENV
            params:
                settings=settings(),
                caption=spelt_out(picture.caption),
            shell:
                RUN


for name in [*PAPERS, *(name for name, study in STUDIES.items() if not study.on_request)]:

    rule:
        name:
            name
        input:
            lambda _, name=name: pictures_of(name),
