"""The picture of the chain, from the graph of the rules that build the figures."""

import re
import textwrap

from epiwaves.folders.folder import ROOT

_RULE = re.compile(r'^(?:use rule \w+ as|rule) (\w+)(?: with)?:\n +"""(.*)"""', re.MULTILINE)
_LEFT_OUT = ("note_dataset", "draw_schematic")  # which make no table


def chain(rulegraph: str) -> str:
    """For Graphviz. The shared rules with their docstrings; an arrow may pass through a paper's own."""
    files = sorted(ROOT.glob("workflow/rules/*.smk"))
    said = {name: text for file in files for name, text in _RULE.findall(file.read_text(encoding="utf-8"))}
    names = dict(re.findall(r'(\d+)\[label = "(\w+)', rulegraph))
    edges = {(names[a], names[b]) for a, b in re.findall(r"(\d+) -> (\d+)", rulegraph)}
    shown = [name for name in sorted(said) if name in names.values() and name not in _LEFT_OUT]

    def reached(rule: str) -> set[str]:
        later = (b for a, b in edges if a == rule and b not in _LEFT_OUT)
        return {name for b in later for name in ({b} if b in shown else reached(b))}

    lines = [
        'graph [rankdir=LR, nodesep=0.18, ranksep=0.28, bgcolor="white", pad=0.1]',
        'node [shape=box, style="rounded,filled", fillcolor="#eaf3f9", color="#0072B2"]',
        'node [fontname="DejaVu Sans", margin="0.14,0.08"]',
        'edge [color="#555555", arrowsize=0.7]',
    ]
    for name in shown:
        words = "<br/>".join(textwrap.wrap(said[name], 21))
        lines.append(f'{name} [label=<<b>{name}</b><br/><font point-size="12">{words}</font>>]')
        lines += [f"{name} -> {other}" for other in sorted(reached(name))]
    return "digraph chain {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"
