"""Mends the chosen translation: words agree with their nouns, and suit the next word's sounds.

The n-gram models and the networks prefer the forms that they have seen, even where only an unseen
one is right. Rosa et al. (2012) mend such output by written rules; these rules are learned.
"""
