"""Keeps negation: which words negate on each side, and whether a translation has as many."""
