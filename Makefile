# `make` builds every figure and the review, and `make figures` the figures alone.
# CONTRIBUTING.md lists the other targets.
PYTHON ?= python3
RUN := .venv/bin/python -m
# Each is written last, so a set-up that was interrupted starts again. READY is what the pipeline needs, and
# TOOLS adds what the tests, the lint and the manual need.
READY := .venv/.ready
TOOLS := .venv/.tools
LOCK := uv pip compile pyproject.toml --universal --python-version 3.11 --generate-hashes --no-header --quiet

.PHONY: all figures example settings check test lint data docs maps mechanisms gallery bench install-test slurm-test lock

all: $(READY)
	$(RUN) snakemake --cores all

figures: $(READY)
	$(RUN) snakemake --cores all figures

example: $(READY)
	$(RUN) epiwaves reproduce --paper examples/weitz --out build/weitz

test: $(TOOLS)
	$(RUN) pytest -n 2 --dist loadgroup

# Before each commit: all but the tests that run the pipeline or take many seconds.
check: lint
	$(RUN) pytest -q -n 2 -m "not pipeline and not slow"

lint: $(TOOLS)
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) mypy
	$(RUN) snakefmt --check Snakefile workflow scripts template
	$(RUN) snakemake --lint

data: $(READY)
	$(RUN) snakemake --cores all datasets --config strict=true
	$(RUN) tests.originals.weitz

docs: $(TOOLS)
	rm -rf site
	$(RUN) sphinx --quiet --fail-on-warning --doctree-dir site/.doctrees docs site
	@echo "The manual: $$(pwd)/site/index.html"

maps: $(READY)
	$(RUN) snakemake --cores all all maps

mechanisms: $(READY)
	$(RUN) snakemake --cores all all mechanisms slow_controls

gallery: example
	$(RUN) snakemake --cores all all mechanisms slow_controls --config strict=true
	$(RUN) docs.refresh gallery

settings: $(READY)
	$(RUN) docs.refresh settings

bench: all $(TOOLS)
	$(RUN) benchmarks.run

install-test: all example
	bash tests/install/outside_checkout.sh

slurm-test: $(READY)
	bash tests/slurm/one_node.sh

# Needs uv on the PATH.
lock:
	$(LOCK) -c envs/constraints.txt --all-extras --annotation-style line -o envs/development.lock
	$(LOCK) -c envs/development.lock --extra tftb --extra slurm --extra build --no-annotate -o envs/requirements.lock
	$(MAKE) $(READY)
	$(RUN) docs.refresh conda

# Also set up again if the checkout has moved, because a virtual environment holds its own path.
$(READY): envs/requirements.lock pyproject.toml $(shell [ "$$(cat $(READY) 2>/dev/null)" = "$$(pwd -P)" ] || echo moved)
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "epiwaves needs Python 3.11 or later: run make PYTHON=python3.11")'
	rm -f $@
	$(PYTHON) -m venv --clear .venv
	$(RUN) pip install -qq --require-hashes --no-deps -r envs/requirements.lock
	$(RUN) pip install -qq --no-deps --no-build-isolation --editable .
	pwd -P > $@

$(TOOLS): $(READY) envs/development.lock
	$(RUN) pip install -qq --require-hashes --no-deps -r envs/development.lock
	touch $@

.PHONY: moved
