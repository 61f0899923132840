"""The features that choose the forms of words, all from the two lexicons of `mt.morphology`.

A form comes into a translation in one of two ways, and always before the final score. An *option*
is a further edge of the forest: a form of a lemma's translation, or of a term. A *revision* is a
copy of one of the search's best translations with other forms in it.
"""
