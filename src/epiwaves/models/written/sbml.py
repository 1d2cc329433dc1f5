"""SBML files, which libRoadRunner solves."""

from pathlib import Path
from typing import Any

from epiwaves.models.written.following import OfPaper
from epiwaves.support.errors import InputError

SbmlFile = Any


class SbmlModel(OfPaper):
    pass


def sbml_file(path: Path) -> SbmlFile:
    raise InputError("SBML files cannot be read yet.")
