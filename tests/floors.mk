.PHONY: test-floors

test-floors: .venv/kernels ## Use the command with the lowest declared version of each dependency
	bash tests/floors.sh $(BIN)/python
