"""Finds what corresponds to what in a parallel corpus: `words`, `trees` and `projection`."""
