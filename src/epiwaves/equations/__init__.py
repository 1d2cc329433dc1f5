"""Formulas and equations that users write as text. They are parsed here, and never run as Python."""

from epiwaves.equations.expressions import Expression, parse
from epiwaves.equations.parameters import resolved

__all__ = ["Expression", "parse", "resolved"]
