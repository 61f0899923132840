"""Formats that hold word links."""
