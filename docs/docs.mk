.PHONY: docs docs-examples

# From scratch each time, since Sphinx cannot see what a generated page depends on.
docs: install-dev ## Build the manual into build/docs; a broken link is an error
	rm -rf build/docs
	$(BIN)/sphinx-build --quiet --fail-on-warning --keep-going --conf-dir docs . build/docs

docs-examples: install ## Rewrite the manual's example output and tables of results
	$(BIN)/python docs/tools/examples.py
