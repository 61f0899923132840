"""The features that the chart reads from the rule table or counts on the spot."""

from mt.systems.loglinear.features.base import ChartFeature, Untuned


class RuleScores(ChartFeature):
    """Log probabilities of a fragment, which are estimated with the rule table."""

    columns = {
        # Discounted relative frequencies.
        "target_given_source": Untuned(1.3, 1.1),
        "source_given_target": Untuned(1.4, 0.9),
        # Lexical weights (Koehn et al. 2003).
        "lexical_target": Untuned(0.2, 0.0),
        "lexical_source": Untuned(0.5, 0.5),
        # Its frequency among rules with its root label (Groves et al. 2004).
        "dot": Untuned(0.0, 0.0),
        # After equation 8 of Ding and Palmer 2005: source_given_target times its word-level factor.
        "sdig": Untuned(0.2, 0.5),
    }


class RuleCounts(ChartFeature):
    """How many rules of each sort a derivation uses, and how many words they write."""

    columns = {
        "seen_once": Untuned(-0.5, 0.0),
        # Two or three times.
        "seen_rarely": Untuned(-0.5, -0.3),
        "words": Untuned(5.0, 6.0),
        "fragments": Untuned(-1.5, -1.0),
        # The nonterminals of fragments.
        "slots": Untuned(-0.2, 0.0),
        # Fragments of several words that hang together in the input tree.
        "et_pairs": Untuned(-0.5, 0.0),
        "glue": Untuned(-1.8, -1.5),
    }


class Attachments(ChartFeature):
    """The rules that join two neighbouring runs of a head and its dependents."""

    columns = {
        "attachments": Untuned(0.0, 0.3),
        # Of the order and the inserted words, given the tags and relations.
        "attachment_probability": Untuned(1.0, 1.0),
        "swaps": Untuned(-1.0, -1.3),
    }


class SoftSyntax(ChartFeature):
    """The source tree as a soft constraint on where a fragment applies."""

    columns = {
        # Spans with a label that the rule never had there in training.
        "unseen_labels": Untuned(-2.0, -1.2),
        "non_constituents": Untuned(-1.2, -1.2),
    }


class Untranslated(ChartFeature):
    """Words that have no translation in the usual sense."""

    columns = {
        # Target words, and then source words, without a link.
        "insertions": Untuned(-1.2, -1.0),
        "deletions": Untuned(-2.0, -1.0),
        "copies": Untuned(-5.0, -5.0),
        # Out-of-vocabulary words that are translated as a known word would be.
        "stand_ins": Untuned(-2.0, -2.0),
    }
