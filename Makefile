# Each target makes the virtual environment that it needs.
PYTHON ?= python3
# Each may need those before it.
MODELS := clusters transformer teacher text neural transition mst ensemble phrase hybrid lexicon graded

# Containers often set this, and then each start compiles every library again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test lint models results bench clean

run: .venv/ready
	.venv/bin/rte run $(ARGS)

test: .venv-dev/ready
	.venv-dev/bin/pytest --numprocesses 2 --dist loadfile $(ARGS)

lint: .venv-dev/ready
	.venv-dev/bin/ruff check
	.venv-dev/bin/ruff format --check
	.venv-dev/bin/mypy
	.venv-dev/bin/lint-imports

# The next three read the public data in RTE_DATA. With one thread, sums come out the same on every run.
models: .venv-dev/ready-for-models
	mkdir -p build/made
	set -e; for model in $(MODELS); do test -e build/made/$$model || { \
	  OMP_NUM_THREADS=1 .venv-dev/bin/python -m scripts.models.$$model; touch build/made/$$model; }; done

results: .venv-dev/ready-for-models
	.venv-dev/bin/python -m scripts.results
	.venv-dev/bin/python -m scripts.pretrained
	.venv-dev/bin/python -m scripts.benchmark transformer

bench: .venv-dev/ready-for-models
	.venv-dev/bin/python -m scripts.bench $(ARGS)

clean:
	rm -rf .venv .venv-dev build dist

.venv/ready: pyproject.toml
	$(PYTHON) -m venv .venv
	.venv/bin/pip install --quiet --editable .
	touch $@

.venv-dev/ready: pyproject.toml
	$(PYTHON) -m venv .venv-dev
	.venv-dev/bin/pip install --quiet --no-compile --editable '.[test,lint]'
	touch $@

# PyTorch is large, so the tests that need it skip until this has run.
.venv-dev/ready-for-models: .venv-dev/ready
	.venv-dev/bin/pip install --quiet --no-compile --editable '.[models,stanza]'
	touch $@
