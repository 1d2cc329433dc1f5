"""Our own studies, each described by study.yaml in its folder. None is a verdict on a paper."""

from dataclasses import dataclass
from functools import cache

from epiwaves.support.files import read_yaml
from scripts.job import ROOT
from scripts.papers import Picture


@dataclass(frozen=True)
class Study:
    """One that is built `on_request` is left out of the default run until its target has been asked for."""

    name: str
    title: str
    pictures: dict[str, Picture]
    on_request: bool = False

    @property
    def datasets(self) -> list[str]:
        return list(dict.fromkeys(name for picture in self.pictures.values() for name in picture.datasets))


@cache
def read_studies() -> dict[str, Study]:
    studies = {}
    for path in sorted(ROOT.glob("scripts/*/study.yaml")):
        name, entry = path.parent.name, read_yaml(path)
        pictures = {key: Picture(name, key, **picture) for key, picture in entry.pop("pictures").items()}
        studies[name] = Study(name, pictures=pictures, **entry)
    return studies
