# One target for each definition in this folder. docs/how-to/experiments.md describes them.
# Every target always runs, since the command knows by content what is left to do.
EXPERIMENTS := $(sort $(basename $(notdir $(wildcard experiments/*.yaml))))
SMALL_RESULTS := build/experiments-small
# For example: make experiments EXPERIMENT_OPTIONS='--scheduler tcp://head:8786'
EXPERIMENT_OPTIONS ?=

.PHONY: experiments experiments-small $(EXPERIMENTS)

experiments: $(EXPERIMENTS) ## Run every experiment below; finished stages are not run again

groves-2004: ## Groves et al. 2004, Figures 7 to 11: the rule-based aligner, and DOT by link depth
hearne-2007: ## Hearne et al. 2007, Table 1: the statistical tree aligner
ding-2005: ## Ding and Palmer 2005, Figures 9 and 10: SDIG against a word-based baseline
ayan-2004: ## Ayan et al. 2004, Table 1: DUSTer and Multi-Align
buch-kromann-2007: ## Buch-Kromann 2007, Figure 9: the sizes of translation units
peers: ## The default system against Moses and Travatar
learning-curve: ## The default system by the size of its training set
components: ## What each part of the default system adds, with trees and without
beam: ## The default system's quality and speed by beam size
projection: ## Projected treebanks step by step, and parsers trained on them
parse-quality: ## Alignment and translation with the trees of worse and worse parsers
tree-sides: ## Translation with trees on neither side, on one, and on both
americasnlp: ## Spanish to five languages of the Americas, beside the shared task's winner
cherokee: ## Cherokee to English and back, beside published figures
sorbian: ## German to Upper Sorbian, beside published figures

$(EXPERIMENTS): install
	$(TREEMT) experiment experiments/$@.yaml $(EXPERIMENT_OPTIONS)

experiments-small: install ## Run every experiment from scratch on a few sentences
	rm -rf $(SMALL_RESULTS)
	@set -e; for name in $(EXPERIMENTS); do \
	  $(TREEMT) experiment experiments/$$name.yaml --small $(EXPERIMENT_OPTIONS) \
	    --output $(SMALL_RESULTS)/$$name --cache $(SMALL_RESULTS)/cache; \
	done
