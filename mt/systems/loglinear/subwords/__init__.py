"""What is learned about the insides of words from text alone, without lemmas or features.

A target word is a *stem* and an *ending*. The search chooses the stems, and `revision` then chooses
their endings again, with the whole sentence in view (Toutanova et al. 2008). An unknown source
word may be translated by its `parts`, or respelled.
"""
