"""That the names which a paper's files give each other all lead somewhere."""

from collections.abc import Callable, Collection, Iterable

from epiwaves.folders.folder import Folder
from epiwaves.folders.paper import Paper
from epiwaves.folders.pictures import table_path
from epiwaves.support.errors import InputError, suggest, under
from epiwaves.support.yaml_places import in_file


def cross_check(folder: Folder, datasets: Collection[str], is_made: Callable[[str], object]) -> None:
    """`is_made` says whether any rule gives a file."""
    main = "paper.yaml" if isinstance(folder, Paper) else "study.yaml"

    def among(file: str, key: str, names: Iterable[str], what: str, known: Collection[str]) -> None:
        for name in (name for name in names if name not in known):
            with in_file(folder.path / file), under(*filter(None, key.split("."))):
                raise InputError(f"there is no {what} {name!r}. {suggest(name, known)}")

    def made(key: str, tables: Iterable[str]) -> None:
        for table in (table for table in tables if not (is_made(table) or table.startswith("/"))):
            with in_file(folder.path / main), under(*key.split(".")):
                raise InputError(f"no rule has the output {table}.")

    settings = [*folder.shipped, *folder.defaults]
    for name, entry in folder.description.pictures.items():
        picture, key = folder.pictures[name], f"pictures.{name}"
        among(main, key, [picture.script.name], "script", [path.name for path in folder.path.glob("*.py")])
        among(main, f"{key}.datasets", picture.datasets, "dataset", datasets)
        among(main, f"{key}.parameters", entry.parameters, "setting", settings)
        among(main, f"{key}.beside", filter(None, [picture.beside]), "picture", folder.pictures)
        made(f"{key}.tables", picture.tables + picture.facts)
    if not isinstance(folder, Paper):
        return
    _check_conclusion(folder)
    for name in folder.plotted:
        among(main, f"figures.{name}.datasets", folder.pictures[name].datasets, "dataset", datasets)
        among(main, f"figures.{name}.parameters", folder.plotted[name].parameters, "setting", settings)
        made(f"figures.{name}", folder.pictures[name].tables)
    for name, computed in folder.data.claims.items():
        made(f"claims.{name}.data", [table_path(folder.name, x.name) for x in [computed.table] if x])
    among(main, "rests_on", folder.rests_on, "claim", folder.claims)
    among(main, "findings", (name for x in folder.findings.values() for name in x), "dataset", datasets)
    if folder.sections:
        among(main, "sections", ["sections.html"], "file", [x.name for x in folder.path.iterdir()])
    among(main, "cover", filter(None, [folder.cover]), "figure", [x.name for x in folder.figures])
    for name, request in folder.lowess.items():
        made(f"lowess.{name}", (table_path("series", f"{x}.csv") for x in request["series"]))
    for name, request in folder.wigner_ville.items():
        made(f"wigner_ville.{name}", [table_path(folder.name, request["of"])])
    made("findings", (table_path(folder.name, name) for name in folder.findings))
    among(main, "charts.datasets", folder.charts.datasets, "dataset", datasets)
    among(main, "charts.parameters", folder.charts.parameters, "setting", settings)
    made("charts.tables", (table_path(folder.name, name) for name in folder.charts.tables))
    among("inputs.yaml", "fits", (name for fit in folder.fits for name in fit.to), "claim", folder.claims)
    for name, claim in folder.claims.items():
        file, key = (main, f"claims.{name}") if name in folder.computed else ("claims.yaml", name)
        among(file, f"{key}.figure", filter(None, [claim.figure]), "figure", [x.name for x in folder.figures])
        among("claims.yaml", f"{name}.plot", filter(None, [claim.plot]), "picture", folder.pictures)
        among("claims.yaml", f"{name}.restates", filter(None, [claim.restates]), "claim", folder.claims)
        among("claims.yaml", f"{name}.datasets", claim.datasets, "dataset", datasets)
    if premises_file := folder.premises_file:
        among("premises.yaml", "datasets", premises_file.datasets, "dataset", datasets)
        among(
            "premises.yaml",
            "reads",
            (x for x in premises_file.reads if "." not in x),
            "section",
            folder.defaults,
        )
        cases = (name for case in premises_file.cases for name in case.premises)
        among("premises.yaml", "cases", cases, "premise", premises_file.premises)


def _check_conclusion(paper: Paper) -> None:
    with in_file(paper.path / "paper.yaml"):
        if not (paper.claims or paper.pictures or paper.description.findings):
            raise InputError("It has no `figures` and no `claims`, so there is nothing to build.")
        if paper.rests_on and not paper.conclusion:
            with under("rests_on"):
                raise InputError("Give the `conclusion` that rests on these, in a sentence.")
        if paper.conclusion and not paper.rests_on:
            with under("conclusion"):
                raise InputError("Name the claims that it `rests_on`, or leave the conclusion out for now.")
