"""What the config may hold. Each paper's and study's section is checked by the settings.py in its folder."""

from collections.abc import Sequence
from typing import Any

from pydantic import Field, create_model
from snakemake.utils import update_config

from epiwaves.folders.descriptions import Original
from epiwaves.folders.folder import Folder
from epiwaves.folders.originals import check_originals
from epiwaves.folders.paper import Paper
from epiwaves.folders.papers import Name, chosen_folders, our_folders
from epiwaves.support.errors import InputError
from epiwaves.support.validation import Validated

from .notices import on_code
from .user_work import Map, Series, SweepEntry


class Download(Validated):
    timeout: float = Field(gt=0, le=3600)
    retries: int = Field(ge=0, le=8)


class Robustness(Validated):
    steps: int = Field(default=33, ge=2, le=10_000)
    samples: int = Field(default=256, ge=1, le=1_000_000)


class Sliders(Validated):
    steps: int = Field(default=8, ge=1, le=100)
    together: int = Field(default=2, ge=1, le=10)


class Chunks(Validated):
    points_per_job: int = Field(ge=1)
    regions_per_job: int = Field(ge=1)
    threads: int = Field(ge=1, le=1024)
    mem_mb: int = Field(ge=100)
    minutes: int = Field(ge=1)


class Choice(Validated):
    """Which papers are built. It is read first, since their sections follow from it."""

    papers: list[str] = Field(default_factory=list)
    with_ours: bool = False


class Config(Choice):
    mirror: str | None
    strict: bool
    run_commands: bool = False
    download: Download
    robustness: Robustness = Field(default_factory=Robustness)
    sliders: Sliders = Field(default_factory=Sliders)
    originals: dict[str, Original] = Field(default_factory=dict)
    series: list[Series]
    sweeps: dict[Name, SweepEntry]
    maps: dict[Name, Map]
    chunks: Chunks


def checked(
    values: dict[str, Any], words: Sequence[str] = (), quiet: bool = False
) -> tuple[dict[str, Folder], Config]:
    """The folders of this run, and its config. One of ours that the command's `words` name is among them.

    A key that `values` lacks, as a config from an earlier release does, has its folder's own value.
    """
    choice, ours = (
        Choice.checked({key: values[key] for key in Choice.model_fields if key in values}),
        our_folders(),
    )
    papers = choice.papers and [*choice.papers, *(word for word in words if word in ours)]
    chosen = chosen_folders(papers, choice.with_ours)
    if not quiet:
        on_code(chosen.values())  # before any of it is loaded
    folders = ours | chosen
    sections: dict[str, Any] = {name: (x.settings, ...) for name, x in folders.items() if x.settings}
    whole = {name: folders[name].defaults for name in sections}
    update_config(whole, values)
    for name in (name for name in sections if not folders[name].is_ours):
        folders[name].check_defaults()
    model: Any = create_model("Config", __base__=Config, **sections)
    config: Config = model.checked(whole)
    try:
        for name in sections:
            folders[name].check(getattr(config, name).model_dump())
    except InputError:
        raise
    except ValueError as error:
        raise InputError(f"{error}.") from None
    check_originals(config.originals, (x for x in folders.values() if isinstance(x, Paper)))
    if len({entry.name.lower() for entry in config.series}) < len(config.series):
        raise InputError("Two entries of series would share a folder: give one of them a `name`.")
    return chosen, config
