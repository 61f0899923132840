"""Corpus scores for translations: BLEU, chrF, TER, NIST, METEOR and GTM.

sacreBLEU, NLTK and SciPy are slow to import, so the modules here import them inside functions.
"""
