"""The shape of the project: imports run one way, and what is written twice agrees."""

import ast
import re
from graphlib import TopologicalSorter

import pytest
from support import ROOT

from docs.refresh import conda_environment
from workflow import dependencies

PACKAGE = ROOT / "src/epiwaves"
MODULES = sorted(PACKAGE.rglob("*.py"))
SCRIPTS = sorted((ROOT / "scripts").rglob("*.py"))
# A part may import from its own layer and those before it. Models and series do not know of each other.
LAYERS = [
    {"__init__", "errors", "files", "validation", "parallel", "pages", "datasets", "downloads", "claims"},
    {"models", "series", "examples"},
    {"grids", "sweeps", "simulation", "matching", "forecasting", "stages", "verification", "plots"},
    {"analysis"},
    {"cli", "__main__"},
]


def part(file):
    return file.relative_to(PACKAGE).parts[0].removesuffix(".py")


def test_imports_run_one_way():
    layer = {name: index for index, names in enumerate(LAYERS) for name in names}
    for file in MODULES:
        for other in dependencies.imports(file):
            assert layer[part(other)] <= layer[part(file)], f"{file} imports {other}"
            assert {part(file), part(other)} != {"models", "series"}
    TopologicalSorter({file: dependencies.imports(file) for file in MODULES + SCRIPTS}).prepare()


def test_the_library_knows_nothing_of_the_pipeline():
    pattern = re.compile(r"^\s*(from|import) (snakemake|scripts|workflow)\b", re.MULTILINE)
    assert [file for file in MODULES if pattern.search(file.read_text())] == []


def test_nothing_that_draws_imports_a_model():
    drawing = [file for file in SCRIPTS if PACKAGE / "plots/style.py" in dependencies.closure(file)]
    papers = [file for file in drawing if file.parent.name != "series"]
    assert len(papers) > 20
    assert [file for file in papers if any("models" in x.parts for x in dependencies.closure(file))] == []


@pytest.mark.parametrize("files", [MODULES, SCRIPTS])
def test_the_pipeline_sees_every_import(files):
    for file in files:
        tree = ast.parse(file.read_text())
        tree.body = [node for node in tree.body if not ast.unparse(node).startswith("if TYPE_CHECKING")]
        seen = {path.relative_to(ROOT).with_suffix("").as_posix() for path in dependencies.imports(file)}
        seen = {name.removeprefix("src/").removesuffix("/__init__").replace("/", ".") for name in seen}
        for node in ast.walk(tree):
            if isinstance(node, ast.Import):
                assert not any(x.name.startswith(("epiwaves", "scripts")) for x in node.names), file
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, file
                for name in node.names if node.module.startswith(("epiwaves", "scripts")) else []:
                    assert {node.module, f"{node.module}.{name.name}"} & seen, (file, node.module)


def test_the_conda_file_has_the_locks_versions():
    assert (ROOT / "envs/environment.yaml").read_text() == conda_environment(), "run: make lock"


def test_the_docs_links_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for link in re.findall(r'(?:\]\(|src="|href=")(?!https?:)([^)"#]+)', page.read_text()):
            assert (page.parent / link).exists(), (page.name, link)
