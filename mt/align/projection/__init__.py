"""Carries annotation from one side of a corpus to the other through word links."""
