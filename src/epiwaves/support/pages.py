"""One-file HTML pages: templates that escape every value, and pictures carried inside the page."""

import base64
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from epiwaves.support.version import __version__

FOLDER = Path(__file__).parent.parent / "templates"
_TEMPLATES = Environment(
    loader=FileSystemLoader(FOLDER),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)


def render(template: str, *folders: Path, **context: Any) -> str:
    """`folders` hold templates besides the package's own."""
    templates = _TEMPLATES.overlay(loader=FileSystemLoader([FOLDER, *folders])) if folders else _TEMPLATES
    return templates.get_template(template).render({"version": __version__} | context)


def data_uri(png: Path | bytes) -> str:
    content = png if isinstance(png, bytes) else png.read_bytes()
    return f"data:image/png;base64,{base64.b64encode(content).decode()}"
