"""Formats of all that is not a corpus: language models, dictionaries, rules, n-best lists."""
