"""Formats that hold the sentences or trees of one language."""
