"""Ragged arrays, tries and grouped sums: what kernels read and a model folder memory-maps."""
