from pathlib import Path

import pytest

from epiwaves.dynamics.courses import Course
from epiwaves.models.written import model_entries


@pytest.fixture
def entry():
    """A checked model from its equations, with `;` between the lines."""

    def make(equations, start=None, until=100, parameters=None, **keys):
        model = {"equations": equations.replace(";", "\n"), "start": start, "until": until, **keys}
        return model_entries({"parameters": parameters, "model": model}, Path())["model"]

    return make


@pytest.fixture
def course(entry):
    def run(equations, start=None, until=100, **parameters):
        return Course.of_model(entry(equations, start, until, parameters), parameters)

    return run
