# `make` builds every figure, the ledger and the report. `make test` runs the tests.
PYTHON ?= python3
BIN := .venv/bin
# Written last, so a set-up that was interrupted starts again from an empty folder.
READY := .venv/.ready

.PHONY: all test lint

all: $(READY)
	$(BIN)/python -m snakemake --cores all

test: $(READY)
	$(BIN)/python -m pytest -n auto --dist loadgroup

$(READY): envs/requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "epiwaves needs Python 3.11 or later: run make PYTHON=python3.11")'
	rm -f $@
	$(PYTHON) -m venv --clear .venv
	$(BIN)/python -m pip install --quiet --require-hashes --no-deps -r envs/requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@
