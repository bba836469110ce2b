PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed

.PHONY: site serve test lowest lint docs benchmark pins

site: $(INSTALLED)
	$(BIN)/vetta build $$($(BIN)/python -m tools.runtime) $(BUILD_OPTIONS)

serve: $(INSTALLED)
	$(BIN)/vetta serve $$($(BIN)/python -m tools.runtime)

test: $(INSTALLED)-dev
	$(BIN)/python -m tools.browser
	$(BIN)/python -m tools.runtime
	$(BIN)/pytest -n auto

# The oldest version of each dependency that pyproject.toml allows, beside the newest of theirs.
lowest: $(INSTALLED)-dev
	rm -rf .venv/lowest
	$(BIN)/uv venv --quiet --python $(BIN)/python .venv/lowest
	$(BIN)/uv pip install --quiet --python .venv/lowest --resolution lowest-direct -r pyproject.toml
	VETTA_PYTHON=$(CURDIR)/.venv/lowest/bin/python $(BIN)/pytest -q tests/manage/test_a_year.py

lint: $(INSTALLED)-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Writes the reference, the JSON Schemas and the message catalogues from the code.
docs: $(INSTALLED)
	$(BIN)/python -m tools.reference
	$(BIN)/python -m tools.messages

benchmark: $(INSTALLED)-dev
	$(BIN)/python -m benchmarks $(BENCHMARK_OPTIONS)

pins: $(INSTALLED)-dev
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --extra dev --no-header --no-annotate pyproject.toml -o requirements.txt

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml requirements.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet -c requirements.txt -e .
	$(BIN)/python -m compileall -q generator
	touch $@

$(INSTALLED)-dev: pyproject.toml requirements.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet -c requirements.txt -e '.[dev]'
	$(BIN)/python -m compileall -q generator
	touch $@ $(INSTALLED)
