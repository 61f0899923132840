"""Formats that hold both sides of a parallel corpus."""
