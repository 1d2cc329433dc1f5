"""A bundle as an RO-Crate 1.1, which is how an archive learns what its files are and how they were made."""

from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from epiwaves.reports.bundle.contents import Contents
from epiwaves.reports.bundle.readme import PARTS, command, one_line, title
from epiwaves.reports.bundle.runs import CRATE

_STANDARD = "https://w3id.org/ro/crate/1.1"
# Python's own list differs from one machine to the next.
_FORMATS = {
    ".csv": "text/csv",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".html": "text/html",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".md": "text/markdown",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".py": "text/x-python",
    ".xml": "application/xml",
    ".yaml": "application/yaml",
} | dict.fromkeys(("", ".r", ".smk", ".txt"), "text/plain")
Entity = dict[str, Any]


def crate(contents: Contents, files: dict[str, tuple[int, str]]) -> Entity:
    """`files` has the size and the checksum of each."""
    run = contents.run
    parts = {name: _file(name, *found) for name, found in files.items()}
    papers = [_paper(name, paper) for name, paper in run.recipe.papers.items()]
    pins = []
    for name, x in contents.datasets.items():
        about = {"name": x.title, "description": f"Credit: {x.credit}", "license": x.licence}
        if x.is_local:
            parts[contents.name_of(contents.folder / x.path)] |= about
        else:
            pin = {
                "@id": f"#dataset-{name}",
                "@type": "DataDownload",
                "contentUrl": x.shown_url,
                "sha256": x.sha256,
            }
            pins.append(pin | about)
    inputs = [
        x for name, x in parts.items() if name.startswith(("papers/", "originals/", "series/", "config"))
    ]
    descriptor = {
        "@id": CRATE,
        "@type": "CreativeWork",
        "conformsTo": {"@id": _STANDARD},
        "about": {"@id": "./"},
    }
    root = {
        "@id": "./",
        "@type": "Dataset",
        "name": title(contents),
        "description": " ".join(["The results of a run of epiwaves, and what repeats it.", *contents.notes]),
        "datePublished": run.date,
        "license": {"@id": "#licence"},
        "about": _links(papers),
        "isBasedOn": _links(pins),
        "mentions": {"@id": "#run"},
        "hasPart": _links(list(parts.values())),
    }
    licence = {
        "@id": "#licence",
        "@type": "CreativeWork",
        "name": "No licence is stated",
        "description": "Ask whoever made this review. Each dataset and printed figure keeps its own terms.",
    }
    software = {
        "@id": "#epiwaves",
        "@type": "SoftwareApplication",
        "name": "epiwaves",
        "version": run.recipe.version,
        "description": f"Commit {run.recipe.commit}. versions.txt lists its libraries.",
    }
    action = {
        "@id": "#run",
        "@type": "CreateAction",
        "name": "The run that made the results",
        "description": command(contents),
        "endTime": run.date,
        "instrument": {"@id": "#epiwaves"},
        "object": _links([*inputs, *pins]),
        "result": _links([x for name, x in parts.items() if name in run.outputs]),
    }
    graph: list[Entity] = [descriptor, root, licence, software, action, *papers, *pins, *parts.values()]
    return {
        "@context": [f"{_STANDARD}/context", {"sha256": "http://schema.org/sha256"}],
        "@graph": [{key: value for key, value in entity.items() if value} for entity in graph],
    }


def _links(entities: list[Entity]) -> list[Entity] | Entity:
    links = [{"@id": entity["@id"]} for entity in entities]
    return links[0] if len(links) == 1 else links


def _file(name: str, size: int, checksum: str) -> Entity:
    path = PurePosixPath(name)
    return {
        "@id": quote(name),
        "@type": "File",
        "name": path.name,
        "description": PARTS.get(name),
        "encodingFormat": _FORMATS.get(path.suffix.lower(), "application/octet-stream"),
        "contentSize": str(size),
        "sha256": checksum,
    }


def _paper(name: str, paper: dict[str, Any]) -> Entity:
    return {
        "@id": f"#paper-{name}",
        "@type": "ScholarlyArticle",
        "name": one_line(paper["title"]),
        "description": ". ".join(one_line(paper[key]) for key in ("authors", "reference") if paper[key]),
        "identifier": paper["doi"],
    }
