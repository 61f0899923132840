"""The terms of a glossary: the forms in which they are found, and in which they may be written.

A term is a constraint on the forest. Its source words are translated by its own edge, or by a rule
that writes the same words.
"""
