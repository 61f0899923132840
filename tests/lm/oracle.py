"""An n-gram model as a plain dict, and queries to it."""


def by_words(ngrams):
    """The score and the back-off of each n-gram."""
    spelled = []
    for word, suffix in zip(ngrams.first_words.tolist(), ngrams.suffixes.tolist(), strict=True):
        spelled.append((word, *(spelled[suffix] if suffix >= 0 else ())))
    return dict(zip(spelled, zip(ngrams.scores, ngrams.back_offs, strict=True), strict=True))


def backed_off(values, ngram):
    """The log probability of the last word after the others."""
    if ngram in values:
        return values[ngram][0]
    return values.get(ngram[:-1], (0, 0))[1] + backed_off(values, ngram[1:])
