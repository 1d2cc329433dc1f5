"""An SBML file: the names in it, and its runs, which libRoadRunner makes."""

import re
import threading
from collections.abc import Callable, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any
from xml.dom.minidom import parseString
from xml.parsers.expat import ExpatError

import numpy as np

from epiwaves.models.core.interface import Columns
from epiwaves.support.errors import EpiwavesError, InputError

_LARGEST = 20_000_000  # bytes
# The first absolute tolerance keeps deep troughs accurate. The second serves where the solver cannot meet it.
_RELATIVE, _ABSOLUTE = 1e-11, (1e-40, 1e-14)


def sbml_file(path: Path) -> "SbmlFile":
    if not path.is_file():
        raise InputError(f"There is no file {path}.")
    facts = path.stat()
    if facts.st_size > _LARGEST:
        raise InputError(f"{path.name} is too large: an SBML file may have {_LARGEST:,} bytes.")
    return _opened(path, facts.st_size, facts.st_mtime_ns)


@lru_cache(maxsize=8)
def _opened(path: Path, size: int, changed: int) -> "SbmlFile":
    return SbmlFile(path)


def _library() -> Any:
    try:
        import roadrunner
    except ImportError as error:
        raise EpiwavesError(
            f"An SBML model needs libRoadRunner ({error}). Install it with: pip install 'epiwaves[sbml]'"
        ) from None
    roadrunner.Logger.disableConsoleLogging()
    return roadrunner


class SbmlFile:
    """A name means what it does in the file's own formulas, so a species may be a concentration."""

    def __init__(self, path: Path) -> None:
        self.name = path.name
        text = self._checked_text(path.read_bytes())
        library = _library()
        try:
            # A reaction's own parameter k becomes the model's reaction_k.
            self.text = library.RoadRunner.getParamPromotedSBML(text)
            runner = library.RoadRunner(self.text)
        except Exception as error:  # it raises several kinds
            raise InputError(f"libRoadRunner cannot read {self.name}: {_brief(error)}") from None
        model, tags = runner.model, parseString(self.text).getElementsByTagNameNS
        species = [*model.getFloatingSpeciesIds(), *model.getBoundarySpeciesIds()]
        others = [*model.getGlobalParameterIds(), *model.getCompartmentIds()]
        self.ruled = set(runner.getAssignmentRuleIds())
        derived = {*self.ruled, *runner.getRateRuleIds(), *runner.getInitialAssignmentIds()}
        derived |= {x.getAttribute("variable") for x in tags("*", "eventAssignment")}
        self.selections = {x: x if runner.getHasOnlySubstanceUnits(x) else f"[{x}]" for x in species}
        self.selections |= {
            x: x for x in [*others, *model.getReactionIds()] if x in derived or x not in others
        }
        self.columns = list(self.selections)
        self.compartments = [x for x in species if x not in self.ruled]
        self.compartments += [x for x in runner.getRateRuleIds() if x not in species]
        self.parameters = {x: runner[x] for x in others if x not in derived and not np.isnan(runner[x])}
        self.settable = {*species, *others} - self.ruled
        self.is_timed = "symbols/time" in self.text
        self._runners: dict[tuple[int, frozenset[str]], Any] = {}
        if not self.compartments:
            raise InputError(f"{self.name} has no species and no rate rule, so nothing in it changes.")

    def _checked_text(self, content: bytes) -> str:
        """The library would follow a reference to another file or to an address."""
        text = content.decode("utf-8-sig", errors="replace")
        if "<!DOCTYPE" in text or "externalModelDefinition" in text:
            raise InputError(f"{self.name} refers to other files. Export the model as one flat SBML file.")
        try:
            root = parseString(re.sub(r"^\s*<\?xml[^>]*>", "", text)).documentElement
        except (ExpatError, ValueError) as error:
            raise InputError(f"{self.name} is no SBML file: {error}. Unpack a .omex or .zip first.") from None
        if root is None or root.localName != "sbml":
            raise InputError(f"{self.name} is XML, but not SBML.")
        try:
            return f'<?xml version="1.0" encoding="UTF-8"?>\n{root.toxml()}'
        except RecursionError:
            raise InputError(f"{self.name} is nested too deeply to be read.") from None

    def started(self, values: Mapping[str, float], longest: float, strict: bool) -> Callable[..., Columns]:
        """A function that takes a new run on through rising times, of which the first is the present."""
        given = {name: values[name] for name in values if name in self.settable}
        runner = self._runner(frozenset(given))
        for name, value in given.items():
            runner.model[f"init({self.selections.get(name, name)})"] = value
        runner.resetAll()
        runner.integrator.relative_tolerance = _RELATIVE
        runner.integrator.absolute_tolerance = _ABSOLUTE[0 if strict else 1]
        runner.integrator.maximum_time_step = float(longest) if self.is_timed else 0.0

        def through(times: np.ndarray) -> Columns:
            try:
                rows = np.array(runner.simulate(times=times.tolist()))
            except RuntimeError as error:
                raise InputError(f"libRoadRunner cannot solve {self.name}: {_brief(error)}") from None
            columns = dict(zip(self.columns, rows.T, strict=True))
            for name in self.compartments:
                if (broken := times[~np.isfinite(columns[name])]).size:
                    raise InputError(f"In {self.name}, {name} is no finite number at time {broken[0]:g}.")
            return columns

        return through

    def _runner(self, given: frozenset[str]) -> Any:
        """One for each thread and each set of given names, which lose their initial assignments."""
        key = threading.get_ident(), given
        if key not in self._runners:
            runner = _library().RoadRunner(self.text)
            for name in given.intersection(runner.getInitialAssignmentIds()):
                runner.removeInitialAssignment(name)
            runner.timeCourseSelections = list(self.selections.values())
            runner.integrator.maximum_num_steps = 50_000
            self._runners[key] = runner
        return self._runners[key]


def _brief(error: Exception) -> str:
    return " ".join(str(error).split()).partition("; In ")[0].partition(", at ")[0][:300]
