PYTHON ?= $(shell command -v python3.11 || command -v python3)
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: setup demo test test-slow test-spark benchmark lint docs clean

setup: $(VENV)/installed

# An environment that uv made is kept, and given pip.
$(VENV)/installed: requirements.txt pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip --version >/dev/null 2>&1 || $(BIN)/python -m ensurepip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -r requirements.txt
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation -e .
	touch $@

demo: setup
	$(BIN)/medicare-quality demo --output out/demo

test: setup
	$(BIN)/python -m pytest -n 2 -m "not slow and not spark"

SLOW ?= slow

test-slow: setup
	$(BIN)/python -m pytest -n 2 -m "$(SLOW)"

$(VENV)/spark-installed: $(VENV)/installed requirements-spark.txt
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -r requirements-spark.txt
	touch $@

test-spark: $(VENV)/spark-installed
	$(BIN)/python -m pytest -m spark

PATIENTS ?= 500000

out/claims-%/_SYNTHETIC.txt: | setup
	$(BIN)/medicare-quality generate $(@D) --patients $* --years 2 --extra-lines 17 --format parquet

benchmark: out/claims-$(PATIENTS)/_SYNTHETIC.txt
	$(BIN)/medicare-quality benchmark $(<D) --output out/benchmark --program qip --year 2018

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	MEDICARE_QUALITY_WAREHOUSE=:memory: $(BIN)/sqlfluff lint --processes 2 models tests/data analyses

docs: setup
	$(BIN)/python tools/column_reference.py
	$(BIN)/python tools/copy_pins.py

clean:
	rm -rf out target logs warehouse.duckdb
