# Every target sets up its own virtual environment.
PYTHON ?= python3
VENV := .venv
CONSTRAINTS := constraints.txt
BIN := $(VENV)/bin
# Windows has no make, so what it needs too is in this script.
MAKE_PY := $(BIN)/python make.py --venv $(VENV) --constraints $(CONSTRAINTS)

.PHONY: audit kernel erratum quick test explore lowest lint docs bench clean

audit: $(VENV)/with-cvc5
	@$(MAKE_PY) audit

kernel: $(VENV)/with-cvc5
	@sh .ci/install-coq
	@$(MAKE_PY) kernel

# Rewrites docs/erratum.pdf.
erratum: kernel
	.ci/erratum --write

test quick: $(VENV)/with-dev
	@$(MAKE_PY) $@

# The property tests, with new random choices and ten times the examples. CI keeps to fixed seeds.
explore: $(VENV)/with-dev
	@$(MAKE_PY) explore

# The audit and the quick tests, with the lowest versions that pyproject.toml allows.
# Those have wheels for Python 3.11 and 3.12 only.
lowest:
	mkdir -p build
	$(PYTHON) .ci/lowest >build/lowest.txt
	$(MAKE) audit quick VENV=build/lowest CONSTRAINTS=build/lowest.txt

lint: $(VENV)/with-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The API reference. Open build/api/index.html.
docs: $(VENV)/with-docs
	rm -rf build/api
	$(BIN)/python docs/api/build.py build/api

# RELEASE=path/to/python also compares with the earlier release that is installed there.
bench: $(VENV)/with-bench
	$(BIN)/python benchmarks/codes.py
	$(BIN)/python benchmarks/distance.py
	$(BIN)/python benchmarks/measures.py
	$(BIN)/python benchmarks/shapes.py
	$(BIN)/python benchmarks/reading.py $(if $(RELEASE),--release $(RELEASE))
	$(BIN)/python benchmarks/commands.py $(if $(RELEASE),--release $(RELEASE))

clean:
	rm -rf $(VENV) build *.egg-info

# Without ensurepip, venv fails after it has made bin/python. So pip marks a finished environment.
$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || { \
	  echo "spherepack needs Python 3.11 or later, and $(PYTHON) is older or missing." \
	    "To use another, add PYTHON=path/to/python to this command." >&2; exit 2; }
	$(PYTHON) -m venv --clear $(VENV) || { rm -rf $(VENV); \
	  echo "Cannot make $(VENV). On Debian or Ubuntu, install the package python3-venv." >&2; exit 2; }

$(VENV)/with-%: pyproject.toml $(CONSTRAINTS) spherepack/__init__.py | $(BIN)/pip
	@$(MAKE_PY) --install $*
