"""Parallel corpora: reading sentence pairs from any input, checking them, fetching public ones."""
