"""The forms of words: each language's `lexicon`, and the two ways to fill it.

A *lexeme* is a word with all its forms. A *cell* is a place in its paradigm: with a treebank a
choice of features, such as a case and a number, and in plain text an ending.
"""
