"""Classifiers over a word's context in the source tree, which several features share."""
