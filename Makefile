PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/uv pip install --quiet --compile-bytecode --python $(BIN)/python
EXPORT := $(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate pyproject.toml

.PHONY: install install-dev run demo test test-system lint bench lock

install: .venv/installed
install-dev: .venv/installed-dev

$(BIN)/uv:
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check uv

.venv/installed: pyproject.toml requirements.txt | $(BIN)/uv
	$(INSTALL) -r requirements.txt -e .
	@touch $@

.venv/installed-dev: requirements-dev.txt .venv/installed
	$(INSTALL) -r requirements-dev.txt
	@touch $@

run: install
	$(BIN)/homologa serve $(if $(PORT),--port $(PORT))

demo: install
	$(BIN)/homologa demo $(if $(PORT),--port $(PORT))

test: install-dev
	$(BIN)/pytest -n auto --maxprocesses 4

test-system: install-dev
	$(BIN)/pytest -n 2 --dist loadfile --durations 5 tests/system

lint: install-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	DJANGO_SETTINGS_MODULE=tests.settings $(BIN)/python manage.py makemigrations --check --dry-run

bench: install-dev
	@set -e; for file in benchmarks/bench_*.py; do $(BIN)/python -m benchmarks.$$(basename $$file .py); done

lock: | $(BIN)/uv
	$(EXPORT) -o requirements.txt
	$(EXPORT) --extra dev -c requirements.txt -o requirements-dev.txt
