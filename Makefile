PYTHON ?= python3
BIN := .venv/bin
TREEMT := $(BIN)/treemt
KERNELS := $(shell find mt -name '*.pyx' -o -name '*.pxd' -o -name '*.h')
PIP := $(BIN)/python -m pip install --quiet
BESIDE_KERNELS := $(MAKE) --silent --jobs 2 .venv/kernels

.DEFAULT_GOAL := help
.DELETE_ON_ERROR:
.PHONY: help install demo test lint test-install benchmark scale workbench meaning languages catalogs sentences selection clean

help: ## List the targets
	@grep -hE '^[a-z0-9-]+:.*## ' $(MAKEFILE_LIST) | awk -F ':.*## ' '{printf "%-18s %s\n", $$1, $$2}'

# The tools that compile. Everything else is installed while they work.
.venv/ready:
	@echo "Making a virtual environment in .venv"
	@$(PYTHON) -m venv .venv
	@$(PIP) 'setuptools>=77' 'Cython>=3.1'
	@touch $@

# Only the kernels that have changed are compiled again.
.venv/kernels: setup.py $(KERNELS) | .venv/ready
	@echo "Compiling the kernels"
	@$(BIN)/python setup.py --quiet build_ext --inplace
	@touch $@

# The package and its dependencies; .venv/packages-dev adds the extra dev, and so on.
.venv/packages: pyproject.toml | .venv/ready
	@echo "Installing the dependencies"
	@TREEMT_WITHOUT_KERNELS=1 $(PIP) --no-build-isolation --editable .
	@touch $@

.venv/packages-%: pyproject.toml | .venv/ready
	@echo "Installing the dependencies, with the extra $*"
	@TREEMT_WITHOUT_KERNELS=1 $(PIP) --editable '.[$*]'
	@touch $@ .venv/packages

install: ## Install the command as .venv/bin/treemt
	@$(BESIDE_KERNELS) .venv/packages
	@$(BIN)/python -m compileall -q mt

install-%:
	@$(BESIDE_KERNELS) .venv/packages-$*
	@$(BIN)/python -m compileall -q mt

demo: install ## Train each system on the bundled sample, translate and score
	@set -e; for preset in dot-2007 sdig-2005 default; do \
	  model=models/demo-$$preset; echo; echo "== $$preset"; \
	  $(TREEMT) train --source sample/train.en.conllu --target sample/train.fr.conllu \
	    --config $$preset --model $$model --force; \
	  $(TREEMT) translate --model $$model sample/test.en.conllu --output $$model.txt; \
	  sed -n 's/^# text = //p' sample/test.en.conllu | paste -d '\n' - $$model.txt | head -n 10; \
	  $(TREEMT) translate --model $$model sample/test.en.conllu --tokenized 2> /dev/null \
	    | $(TREEMT) evaluate - --reference sample/test.fr.conllu --language fr; \
	done

test: install-dev ## Run the tests
	$(BIN)/pytest --numprocesses auto --dist worksteal

lint: install-dev ## Run ruff, mypy, cython-lint and import-linter
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	PATH="$(abspath $(BIN)):$$PATH" $(BIN)/cython-lint $(filter-out %.h,$(KERNELS))
	$(BIN)/lint-imports

test-install: install-dev ## Build a wheel of the last commit, install it and use it
	bash tests/install.sh $(BIN)/python

benchmark: install-benchmark ## Measure speed and memory (needs the corpora; see docs/results/speed.md)
	$(BIN)/python experiments/benchmark.py $(ARGS)

scale: install ## Train on a tenth, a third and all of Kyoto, and compare cost and BLEU
	$(BIN)/python experiments/scale.py $(ARGS)

workbench: install-serve ## Measure glossaries, confidence and the server (needs the corpora)
	$(BIN)/python experiments/workbench.py $(ARGS)

meaning: install ## Count what translation loses, and what further data adds (needs the corpora)
	$(BIN)/python experiments/meaning.py $(ARGS)

languages: install ## Judge the default system on 24 directions of raw text (needs the corpora)
	$(BIN)/python experiments/languages.py $(ARGS)

catalogs: install-dev ## Fill in real catalogs, and compare them with their translators' (needs the corpora)
	$(BIN)/python experiments/catalogs.py $(ARGS)

sentences: install-benchmark ## Measure the sentence aligner (needs the corpora)
	$(BIN)/python experiments/sentence_alignment.py $(ARGS)

selection: install ## Compare selected sentences with random ones (needs the corpora)
	$(BIN)/python experiments/selection.py $(ARGS)

-include experiments/experiments.mk
-include docs/docs.mk
-include tests/floors.mk

clean: ## Remove the virtual environment and compiled kernels
	rm -rf .venv build dist *.egg-info
	find mt -name '*.so' -delete
