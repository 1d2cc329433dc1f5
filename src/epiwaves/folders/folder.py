"""What the folder of a paper and that of a study share: pictures, settings and datasets."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from epiwaves.datasets.pins import Dataset, read_sources
from epiwaves.equations.parameters import resolved
from epiwaves.folders.descriptions import InputsFile, PictureEntry
from epiwaves.folders.pictures import Picture, table_path
from epiwaves.support.checks import section_of
from epiwaves.support.errors import InputError, under
from epiwaves.support.home import import_from, pipeline_folder
from epiwaves.support.yaml_places import in_file

ROOT = pipeline_folder()


@dataclass
class Folder:
    """What papers and studies share. The keys of its `description` are its attributes too."""

    path: Path
    description: Any
    inputs: InputsFile = field(default_factory=InputsFile)

    def __getattr__(self, key: str) -> Any:
        return getattr(self.description, key)

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def is_ours(self) -> bool:
        return self.path.parent.parent == ROOT / "scripts" and self.path.parent.name in ("papers", "studies")

    @cached_property
    def pictures(self) -> dict[str, Picture]:
        return {
            name: self._picture(name, x, self.path / f"{name}.py")
            for name, x in self.description.pictures.items()
        }

    def _picture(self, name: str, entry: PictureEntry, script: Path, **more: Any) -> Picture:
        full = {key: [table_path(self.name, x) for x in getattr(entry, key)] for key in ("tables", "facts")}
        full["parameters"] = [f"{self.name}.{key}" for key in entry.parameters]
        return Picture(**dict(entry) | full, paper=self.name, name=name, script=script, **more)

    @property
    def datasets(self) -> list[str]:
        """Those that it needs."""
        return list(dict.fromkeys(name for picture in self.pictures.values() for name in picture.datasets))

    @property
    def origins(self) -> dict[str, str]:
        """Whether each `section.key` is given, chosen or calibrated."""
        return {key: x for x in ("given", "chosen", "calibrated") for key in getattr(self.inputs, x)}

    @property
    def shipped(self) -> dict[str, Any]:
        """The value of each `section.key`, unless the config changes it."""
        return self.inputs.given | self.inputs.chosen | self.inputs.calibrated

    @property
    def defaults(self) -> dict[str, dict[str, Any]]:
        sections: dict[str, dict[str, Any]] = {}
        for key, value in self.shipped.items():
            sections.setdefault(key.partition(".")[0], {})[key.partition(".")[2]] = value
        return sections

    @cached_property
    def settings(self) -> Any:
        """What checks its section of the config. Without a settings.py, only the keys are checked."""
        if (self.path / "settings.py").is_file():
            return import_from(self.path, "settings").Settings
        sections = {name: section_of(**dict.fromkeys(keys, Any)) for name, keys in self.defaults.items()}
        return section_of(**sections) if sections else None

    def with_numbers(self, settings: dict[str, Any]) -> dict[str, Any]:
        """Its settings for a script of its own, which wants no formulas."""
        wanted = getattr(self, "parameters", None) and "parameters" in settings
        return settings | {"parameters": resolved(settings["parameters"])} if wanted else settings

    def checked_settings(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """Its section of the config, where a key that `changes` lacks has the folder's own value."""
        if self.settings is None:
            return {}
        sections = {x: self.defaults.get(x, {}) | y if isinstance(y, dict) else y for x, y in changes.items()}
        values = self.settings.checked(self.defaults | sections)
        try:
            self.check(values.model_dump())
        except ValueError as error:
            raise error if isinstance(error, InputError) else InputError(f"{error}.") from None
        return dict(values.model_dump(mode="json"))

    def check_defaults(self) -> None:
        try:
            self.checked_settings({})
        except InputError as error:
            key = ".".join(map(str, error.keys[:2]))
            with (
                in_file(self.path / "inputs.yaml"),
                under(*([self.origins[key], key] if key in self.origins else [])),
            ):
                raise InputError(str(error)) from None

    def check(self, values: dict[str, Any]) -> None:
        """Its section of the config, as a whole."""
        module = import_from(self.path, "settings") if (self.path / "settings.py").is_file() else None
        getattr(module, "check", lambda values: None)(values)


class Study(Folder):
    """One that is built `on_request` is left out of the default run until its target has been asked for."""

    @property
    def headline(self) -> str:
        return self.description.headline and table_path(self.name, self.description.headline)

    @property
    def checks(self) -> str:
        return self.description.checks and table_path(self.name, self.description.checks)


@cache
def our_datasets() -> dict[str, Dataset]:
    return read_sources(ROOT / "data/sources.yaml")


def datasets_in(folder: Path) -> dict[str, Dataset]:
    return read_sources(folder / "datasets.yaml") if (folder / "datasets.yaml").is_file() else {}
