"""The synchronous grammar: extracting rules from a word-linked corpus, scoring and listing them."""
