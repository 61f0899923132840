"""From a line of text or a tree to sentences of words, in training and translation alike."""
