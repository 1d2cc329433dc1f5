"""Models that a `paper.yaml` gives: as equations in text, as an SBML file, or by naming one in Python."""

from epiwaves.models.written.entries import ModelEntry
from epiwaves.models.written.papers import load, model_entries, paper_and_name, parameters_of

__all__ = ["ModelEntry", "load", "model_entries", "paper_and_name", "parameters_of"]
