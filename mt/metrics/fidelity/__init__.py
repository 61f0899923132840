"""Counts the numbers, placeholders, tags and names that a translation loses or invents.

BLEU hardly notices one such fault, though it changes what a sentence says.
"""
