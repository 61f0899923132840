"""The messages of programs, with their plurals, contexts and placeholders."""
