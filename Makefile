PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint reports docs mutations bench

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

# The fixture is deficient on purpose, so exit code 1 is the expected one.
demo: .venv/installed
	$(BIN)/compliance audit fixtures/une-60250/deficient.yaml -o demo.html; test $$? -eq 1
	@echo "Open demo.html in a browser."

test: .venv/installed-dev
	.ci/install-chromium
	$(BIN)/pytest -q -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The peers pin libraries of their own, so they get an environment of their own.
.venv-bench/installed: pyproject.toml
	$(PYTHON) -m venv .venv-bench
	.venv-bench/bin/pip install --quiet --editable '.[bench]'
	touch $@

bench: .venv-bench/installed
	.venv-bench/bin/python -m benchmarks $(ONLY)

docs: .venv/installed
	$(BIN)/python -m compliance.authoring.reference > docs/fields.md
	$(BIN)/python -m compliance.packtools.pages docs

# Changes each number in each shipped pack, and fails if no example notices.
mutations: .venv/installed
	$(BIN)/compliance rules test --mutate

# Exit code 1 is a failing installation, which some of them are on purpose.
reports: .venv/installed-dev
	$(BIN)/compliance audit fixtures/*-*/*.yaml fixtures/published/millenium.yaml --reports reports; test $$? -eq 1
	$(BIN)/compliance audit fixtures/une-60250/deficient.yaml --lang es -o reports/une-60250/deficient.es.pdf; test $$? -eq 1
