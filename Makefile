PYTHON ?= $(shell for name in python3 python3.13 python3.12 python3.11; do \
	$$name -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$name && break; done)
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: demo test lint generate translations bench mutate pdfa

demo: .venv/installed  ## Check an example ship and write its report
	@scripts/system-packages pango
	@mkdir -p build
	$(BIN)/shiprules check examples/bulk_carrier.yaml --pdf build/bulk_carrier.pdf
	@echo "The report is build/bulk_carrier.pdf"

test: .venv/installed-dev
	@scripts/system-packages pango poppler chromium
	$(BIN)/python -m pytest --quiet --numprocesses auto --dist worksteal

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python scripts/translations.py --check

generate: .venv/installed  ## Write the schemas and the generated pages of the manual
	$(BIN)/python scripts/generate.py

translations: .venv/installed  ## Add new texts to the catalogues, and list those that lack a translation
	$(BIN)/python scripts/translations.py

mutate: .venv/installed  ## Name the numbers of the built-in rules that no example pins
	$(BIN)/shiprules rules test --mutate

pdfa: .venv/installed-dev  ## Check the reports against PDF/A-3b with veraPDF
	scripts/check-pdfa

bench: .venv/installed-dev
	$(INSTALL) --editable '.[bench]'
	$(BIN)/python benchmarks/run_all.py

$(BIN)/python:
	@test -n "$(PYTHON)" || { echo "shiprules needs Python 3.11 or later; name one with: make PYTHON=..."; exit 1; }
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[serve]'
	@$(BIN)/python -m compileall -q checker
	@touch $@

.venv/installed-dev: .venv/installed
	$(INSTALL) --editable '.[dev]'
	@touch $@
