"""Dependency parsers for the source language: UDPipe, which we can train, and spaCy."""
