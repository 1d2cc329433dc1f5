"""Small papers of any shape, and their pages, made by the steps' own scripts without Snakemake."""

import json
import runpy

import yaml
from PIL import Image
from support import ROOT

from epiwaves.paper import Job

# Its test has no answer above an `a` of 8, and fails if a·b is over 12 or `shape` is `all_at_once`.
CONCLUSION = """
from epiwaves.paper import Judgement

class Test:
    def __init__(self, settings, counts):
        self.given = settings["model"]

    def stated(self):
        return dict(self.given)

    def judge(self, x):
        because = f"{x['a']:.17g} times {x['b']:.17g}, {x['c']:.17g}, {x['shape']}."
        holds = x["a"] * x["b"] <= 12 and x["shape"] != "all_at_once"
        return Judgement(None if x["a"] > 8 else holds, because)
"""
CHARTS = """
from epiwaves.paper import Chart, Line

class Charts:
    def __init__(self, test, job):
        pass

    def __call__(self, x):
        return [Chart("Product", "x", "y", [Line("Model", [0, 1], [0, x["a"] * x["b"]])])]
"""
NUMBER = {"origin": "paper", "source": "The paper's range", "limits": [0, 100]}
PREMISES = {
    "a": NUMBER | {"label": "β of the model", "range": [1, 10], "unit": "days"},
    "b": NUMBER | {"label": "second input", "range": [1, 5], "elsewhere": {"Fig. 1": 2.00001}},
    "c": NUMBER | {"label": "third input", "range": [1 / 6, 1], "limits": [1 / 6, 1]},
    "shape": {"label": "shape", "origin": "ours", "source": "", "kind": "word"}
    | {"options": ["slow", "all_at_once"]},
}
STATED = {"a": 2.0, "b": 2.0, "c": 0.5, "shape": "slow"}
FINDINGS = {"reproduced": [1], "differs": [5], "failed": [float("nan")]}


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    dump = {".yaml": lambda x: yaml.safe_dump(x, sort_keys=False), ".json": json.dumps}
    path.write_text(dump.get(path.suffix, str)(content))
    return path


def step(name, inputs, output, **settings):
    output.parent.mkdir(parents=True, exist_ok=True)
    runpy.run_path(str(ROOT / f"scripts/steps/{name}.py"))["main"](Job(inputs, [output], settings, 1))
    return output


def build(base, *, claims, figures=(), premises=False, checks=False, config=None, **about):
    """Writes base/smith and base/results. `claims` gives each one's figure and a key of FINDINGS."""
    folder, results = base / "smith", base / "results"
    tables, config = results / "tables/smith", STATED | (config or {})
    about = {"authors": "Smith", "title": "Waves"} | about
    pictures = {name: {"title": "A wave", "caption": "Its cases.", "tables": ["run.csv"]} for name in figures}
    files = {"findings.json": []} | ({"checks.json": []} if checks else {})
    write(folder / "paper.yaml", about | {"pictures": pictures, "findings": files})
    write(folder / "inputs.yaml", {"given": {f"model.{name}": x for name, x in STATED.items()}})
    said = {"place": "", "published": "about 1", "measure": "A height", "test": {"about": 1}}
    written, found = {}, {}
    for index, (figure, outcome) in enumerate(claims):
        written[f"c{index}"] = said | {"statement": f"Statement {index}.", "figure": figure}
        found[f"c{index}"] = {"values": FINDINGS[outcome], "computed": f"{FINDINGS[outcome][0]} cases"}
    if written:
        write(folder / "claims.yaml", written)
    inputs, positions = [write(tables / "findings.json", found)], []
    if checks:
        inputs.append(write(tables / "checks.json", [{"supports": True, "text": "the north has waves too"}]))
    if premises:
        case = {"label": "all of them", "premises": {"a": 3, "b": 3, "c": 1}}
        write(folder / "premises.yaml", {"reads": ["model"], "premises": PREMISES, "cases": [case]})
        write(folder / "conclusion.py", CONCLUSION)
        write(folder / "charts.py", CHARTS)
        own = {"folder": str(folder), "model": config, "sliders": {"steps": 5, "together": 2}}
        own["robustness"] = {"steps": 10, "samples": 8}
        inputs.append(step("vary_premises", inputs[:1], tables / "robustness.json", **own))
        positions.append(step("sliders", inputs, results / "chunks/smith/sliders.json", **own))
    for stem in [
        *(f"figures/smith/{x}" for x in figures),
        *(["evidence/smith/premises"] if premises else []),
    ]:
        for suffix in ("pdf", "py", "csv"):
            write(results / f"{stem}.{suffix}", "")
        Image.new("RGB", (60, 30), "white").save(results / f"{stem}.png")
        inputs.append(results / f"{stem}.png")
    absent = {"rows": [], "not_drawn": [], "why": "No original was given.", "has_original": False}
    inputs.append(write(results / "chunks/originals.json", {f"smith/{x}": absent for x in figures}))
    run = {"folders": [str(folder)], "config": {"smith": {"model": config}}, "commit": "abc"}
    step("report", inputs, results / "report.html", **run)
    step("figures", inputs, results / "figures/index.html", **run)
    step("explore", positions, results / "explore.html", **run)
    return results
