# On Windows without make, use the pip lines in the README.

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e
PAPERS := $(addprefix reports/papers/,jii-2023.qmd idx30-2022.qmd idx30-2022-id.qmd idxshagrow-2025.qmd)

.PHONY: report papers docs test lint benchmark

report: $(VENV)/installed
	$(BIN)/semifolio render reports/example.qmd --to html,pdf

# These download their prices, unless you say: make papers PRICES=my-prices.csv
papers: $(VENV)/installed
	$(BIN)/semifolio render $(PAPERS) --to html,pdf $(if $(PRICES),-P "prices:$(PRICES)")

docs: $(VENV)/installed
	$(BIN)/python docs/update.py

test: $(VENV)/installed-test
	$(BIN)/python -m pytest $(PYTEST_ARGS)

lint: $(VENV)/installed-test $(VENV)/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# On made-up prices, unless you say: make benchmark PRICES=whole-exchange.csv.gz
benchmark: $(VENV)/installed-benchmark
	$(BIN)/python benchmarks/all.py $(if $(PRICES),--prices "$(PRICES)")

$(VENV)/pyvenv.cfg:
	@$(PYTHON) -c "import sys; sys.version_info < (3, 14) and sys.exit('Semifolio needs Python 3.14 or later. Name one: make PYTHON=python3.14')"
	$(PYTHON) -m venv $(VENV) || { rm -f $@; exit 1; }

$(VENV)/installed: pyproject.toml constraints.txt | $(VENV)/pyvenv.cfg
	$(INSTALL) .
	@touch $@

$(VENV)/installed-%: pyproject.toml constraints.txt | $(VENV)/pyvenv.cfg
	$(INSTALL) ".[$*]"
	@touch $@ $(VENV)/installed
