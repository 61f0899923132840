"""Immutable trees, conversions between them, and treebanks as integer arrays."""
