"""From running text to the words of a treebank, and back: tokens, parsers, case and spacing."""
