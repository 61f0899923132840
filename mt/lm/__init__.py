"""Language models: n-gram models with their estimation, word classes, and a dependency model."""
