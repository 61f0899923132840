"""The commands that make, use and inspect a model."""
