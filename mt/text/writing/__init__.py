"""From the words that a system chose to cased and spaced text."""
