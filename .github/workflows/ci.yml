# The same targets as .ci/run.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest  # which has Chromium
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.12", "3.13", "3.14", "3.15"]
    env:
      EPIWAVES_STRICT: "1"
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0  # the installation from a git URL clones this checkout
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          cache: pip
          cache-dependency-path: envs/*.lock
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends libreoffice-writer libreoffice-math fonts-crosextra-carlito r-base-core
      - run: make lint
        if: matrix.python == '3.11'
      - run: make data
      - run: make docs
      - run: make install-test
        if: matrix.python == '3.11'
      - run: make test
