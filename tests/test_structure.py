"""The shape of the project: imports run one way, and what is written twice agrees."""

import ast
import re
import tomllib
from graphlib import TopologicalSorter

import pytest
from packaging.requirements import Requirement
from support import ROOT

from docs.refresh import conda_environment, shipped_settings
from epiwaves import paper
from epiwaves.aliases import current_name
from epiwaves.folders.papers import our_folders
from workflow import dependencies

PACKAGE = ROOT / "src/epiwaves"
MODULES = sorted(PACKAGE.rglob("*.py"))
SCRIPTS = sorted([*ROOT.glob("scripts/**/*.py"), *ROOT.glob("template/*/*.py")])
# A part may import from itself and from those after it. Models and series do not know of each other.
LAYERS = [
    "__main__",
    "cli",
    "reports",
    "folders",
    "paper",
    "originals",
    "analysis",
    "plots",
    "examples",
    "fitting",
]
LAYERS += ["dynamics", "review", "datasets", "reading", "models", "equations", "series"]
LAYERS += ["__init__", "aliases", "support"]


def part(file):
    return file.relative_to(PACKAGE).parts[0].removesuffix(".py")


def every_import(file):
    """The package's files that `file` imports, also within a function or only for a type checker."""
    names = []
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            names += [x.name.split(".") for x in node.names]
        elif isinstance(node, ast.ImportFrom):
            start = file.relative_to(PACKAGE.parent).parts[: -node.level] if node.level else ()
            names += [[*start, *(node.module or "").split("."), x.name] for x in node.names]
    files = {x.with_suffix("") if x.stem != "__init__" else x.parent: x for x in MODULES}
    paths = (PACKAGE.parent.joinpath(*name) for name in names)
    return {files.get(path) or files[path.parent] for path in paths if path.is_relative_to(PACKAGE)}


def test_imports_run_one_way():
    for file in MODULES:
        for other in dependencies.imports(file):
            assert LAYERS.index(part(other)) >= LAYERS.index(part(file)), f"{file} imports {other}"
            assert {part(file), part(other)} != {"models", "series"}
    TopologicalSorter({file: dependencies.imports(file) for file in MODULES + SCRIPTS}).prepare()


def test_the_quick_way_to_the_packages_imports_finds_them_all():
    def found(text):
        nodes = dependencies._statements(ast.parse(text).body)
        return {ast.dump(node) for node in nodes if isinstance(node, ast.Import | ast.ImportFrom)}

    for file in MODULES:
        assert found(dependencies.import_lines(file.read_bytes())) == found(file.read_bytes()), file


def test_no_imports_run_in_a_circle():
    TopologicalSorter({file: every_import(file) - {file} for file in MODULES}).prepare()


def test_the_readers_stages_import_only_from_earlier_ones():
    stages = ["options", "notation", "unpacking", "formats", "tables", "selection", "meaning"]
    stages += ["reader", "__init__"]
    reading = PACKAGE / "reading"
    places = {
        file: stages.index(file.relative_to(reading).parts[0].removesuffix(".py"))
        for file in reading.rglob("*.py")
    }
    for file, place in places.items():
        assert [other for other in every_import(file) if places.get(other, 0) > place] == [], file


def test_the_project_itself_uses_no_released_name_that_has_moved():
    for file in [*MODULES, *SCRIPTS, *ROOT.glob("workflow/**/*.py"), *ROOT.glob("workflow/**/*.smk")]:
        for module in re.findall(r"from (epiwaves[\w.]*) import", file.read_text()):
            assert current_name(module) == module, file


def test_the_library_knows_nothing_of_the_pipeline():
    pattern = re.compile(r"^\s*(from|import) (snakemake|scripts|workflow)\b", re.MULTILINE)
    assert [file for file in MODULES if pattern.search(file.read_text())] == []


@pytest.mark.parametrize("name", our_folders())
def test_no_code_outside_a_folder_reaches_into_it(name):
    pattern = re.compile(rf"(papers|studies)[./]{name}\b|tables/{name}/|[\"' ]{name}/\w|_{name}_")
    files = [
        *MODULES,
        *PACKAGE.glob("templates/*.html"),
        *ROOT.glob("workflow/**/*.*"),
        *ROOT.glob("scripts/**/*.*"),
    ]
    outside = [x for x in [*files, ROOT / "Snakefile"] if x.parent.name not in (name, "__pycache__")]
    assert [x for x in outside if pattern.search(x.read_text())] == []


def imported_by(file):
    nodes = list(ast.walk(ast.parse(file.read_bytes())))
    whole = {x.name for node in nodes if isinstance(node, ast.Import) for x in node.names}
    return whole | {node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level}


def test_a_paper_imports_only_the_interface_and_the_models():
    files = [*ROOT.glob("scripts/papers/*/*.py"), *ROOT.glob("template/*/*.py")]
    ours = {(x.name, y) for x in files for y in imported_by(x) if y.startswith(("epiwaves", "workflow"))}
    assert (
        len(files) > 80 and {x for x in ours if not re.match(r"epiwaves\.(paper$|models\b)", x[1])} == set()
    )


def test_scripts_holds_no_library():
    files = [
        *SCRIPTS,
        *MODULES,
        *(x for name in ("workflow", "docs", "benchmarks") for x in ROOT.glob(f"{name}/*.py")),
    ]
    assert [x for x in files if any(name.partition(".")[0] == "scripts" for name in imported_by(x))] == []
    assert [x for x in SCRIPTS if re.search(r"^from \.\.", x.read_text(), re.MULTILINE)] == []


def test_each_name_of_the_interface_loads_and_is_in_the_manual():
    page = (ROOT / "docs/paper-api.md").read_text()
    assert [name for name in paper.__all__ if getattr(paper, name) is None or f"`{name}" not in page] == []


def test_the_shipped_settings_are_those_of_the_config():
    assert (ROOT / "scripts/papers/shipped.json").read_text() == shipped_settings(), "run: make settings"


def test_make_installs_no_development_tool_and_the_two_locks_agree():
    light, full = (
        set(re.findall(r"^(\S+==\S+)", (ROOT / f"envs/{name}.lock").read_text(), re.MULTILINE))
        for name in ("requirements", "development")
    )
    assert light < full and not {"playwright", "mypy", "sphinx", "ruff", "pytest"} & {
        x.split("==")[0] for x in light
    }


def test_nothing_that_draws_imports_a_model():
    drawing = [file for file in SCRIPTS if PACKAGE / "plots/style.py" in dependencies.closure(file)]
    papers = [file for file in drawing if not file.stem.endswith(("_regions", "explore"))]
    assert len(papers) > 20
    assert [file for file in papers if any("models" in x.parts for x in dependencies.closure(file))] == []


@pytest.mark.parametrize(
    "line",
    [
        "from epiwaves import simulate",
        "import epiwaves",
        "from epiwaves import paper",
        "import epiwaves.paper as p",
        "import epiwaves as e, os",
        "import epiwaves.models.cluster as c",
        "from epiwaves import models",
        "from epiwaves.models import cluster",
        "from epiwaves.models.cluster import *",
        "from epiwaves.sweeps import evaluate",
        "def f():\n try:\n  pass\n except OSError:\n  from epiwaves import (\n sweep as s,\n)",
    ],
)
def test_the_pipeline_sees_every_way_to_reach_a_model(line, tmp_path):
    (tmp_path / "script.py").write_text(line)
    assert PACKAGE / "models/cluster.py" in dependencies.closure(tmp_path / "script.py")


def test_a_file_that_is_named_twice_hides_no_import():
    script = ROOT / "scripts/papers/peyrard/conclusion.py"
    assert set(dependencies.closure(*[script] * 30)) == set(dependencies.closure(script)) > {script}


def test_the_conda_file_holds_all_that_runs_and_no_development_tool():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    listed = set(re.findall(r"- ([\w-]+)==", conda_environment()))
    assert {Requirement(x).name for x in project["dependencies"]} | {"tftb", "llvmlite", "urllib3"} <= listed
    assert not {x.lower().partition(">")[0] for x in project["optional-dependencies"]["dev"]} & listed


def test_the_conda_file_has_the_locks_versions():
    assert (ROOT / "envs/environment.yaml").read_text() == conda_environment(), "run: make lock"


def test_the_docs_links_lead_somewhere():
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        for link in re.findall(r'(?:\]\(|src="|href=")(?!https?:)([^)"#]+)', page.read_text()):
            assert (page.parent / link).exists(), (page.name, link)
