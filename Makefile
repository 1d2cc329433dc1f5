# `make` builds every figure, the ledger and the report. docs/architecture.md lists the other targets.
PYTHON ?= python3
RUN := .venv/bin/python -m
# Written last, so a set-up that was interrupted starts again from an empty folder.
READY := .venv/.ready

.PHONY: all test lint maps gallery bench install-test slurm-test lock

all: $(READY)
	$(RUN) snakemake --cores all

test: $(READY)
	$(RUN) pytest -n 2 --dist loadgroup

lint: $(READY)
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) mypy
	$(RUN) snakefmt --check Snakefile workflow
	$(RUN) snakemake --lint

maps: $(READY)
	$(RUN) snakemake --cores all all maps

gallery: $(READY)
	$(RUN) snakemake --cores all --config strict=true
	$(RUN) docs.refresh gallery

bench: all
	$(RUN) benchmarks.run

install-test: all
	bash tests/install/outside_checkout.sh

slurm-test: $(READY)
	bash tests/slurm/one_node.sh

# Needs uv on the PATH.
lock:
	uv pip compile pyproject.toml -c envs/constraints.txt --all-extras --universal --python-version 3.11 \
		--generate-hashes --no-header --no-annotate --quiet -o envs/requirements.lock
	$(MAKE) $(READY)
	$(RUN) docs.refresh conda

# Also set up again if the checkout has moved, because a virtual environment holds its own path.
$(READY): envs/requirements.lock pyproject.toml $(shell [ "$$(cat $(READY) 2>/dev/null)" = "$$(pwd -P)" ] || echo moved)
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "epiwaves needs Python 3.11 or later: run make PYTHON=python3.11")'
	rm -f $@
	$(PYTHON) -m venv --clear .venv
	$(RUN) pip install --quiet --require-hashes --no-deps -r envs/requirements.lock
	$(RUN) pip install --quiet --no-deps --no-build-isolation --editable .
	pwd -P > $@

.PHONY: moved
