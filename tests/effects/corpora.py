"""Tiny model-written corpora, as rows of (source, target, word links), and ways to read output."""

from tests.builders import SAMPLE, dependency_tree

SAMPLE_TRAIN = SAMPLE / "train.en.conllu", SAMPLE / "train.fr.conllu"


def word(form, tag="NOUN"):
    return dependency_tree(form, [0], tag, "root")


def noun_phrase(words):
    """An adjective and its noun."""
    return dependency_tree(words, [2, 0], "ADJ NOUN", "amod root")


def translations_of(source, counts):
    """Rows in which one word has each of these one-word translations this often."""
    return [(source, target, "0-0") for target, count in counts.items() for _ in range(count)]


NOUNS = {"car": "auto", "house": "maison", "table": "tablette", "door": "porte", "box": "boîte"}

#: Colours follow their noun and sizes precede it. "bike" is only seen alone.
ADJECTIVES = [
    row
    for noun, nom in NOUNS.items()
    for row in [
        (noun_phrase(f"red {noun}"), f"{nom} rouge", "0-1 1-0"),
        (noun_phrase(f"green {noun}"), f"{nom} verte", "0-1 1-0"),
        (noun_phrase(f"big {noun}"), f"grande {nom}", "0-0 1-1"),
    ]
] * 8 + [(word("bike"), "moto", "0-0")]

PLAIN_ADJECTIVES = [(" ".join(tree.words), *rest) for tree, *rest in ADJECTIVES]

#: The word before "bank" tells which is meant.
BANKS = [
    ("river bank", "fleuve rive", "0-0 1-1"),
    ("money bank", "argent banque", "0-0 1-1"),
] * 60

#: The source is the same, so only one target word tells the gender of the other.
GENDERS = [("the cat", "le chat", "0-0 1-1"), ("the cat", "la chatte", "0-0 1-1")] * 150

#: Leaves one rule for each word, so that no larger rule decides a case.
WORD_RULES = {"rules.phrase_length": 1, "rules.pattern_length": 0}


def steps_of(translation):
    """Every step of an explained translation."""
    steps = list(translation.explanation.steps)
    for step in steps:
        steps.extend(step.children)
    return steps
