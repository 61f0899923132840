"""Trees and derivations as pieces of HTML, which is how Jupyter draws them."""

from mt.api.translating.explanation import Explanation
from mt.formats.links.word_links import PairLinks
from mt.report.derivations import derivation_card
from mt.report.link_cards import link_card, sentence_card
from mt.report.pages import render
from mt.trees.sentence import DependencyTree, LinkedTrees, PhraseTree


def html_of(thing: DependencyTree | PhraseTree | LinkedTrees | Explanation) -> str:
    """Draw a thing as a piece of HTML, with styles that apply to nothing outside it."""
    if isinstance(thing, Explanation):
        card = derivation_card(thing)
    elif isinstance(thing, LinkedTrees):
        links = PairLinks.of(thing.links)
        card = link_card("", thing.source, thing.target, links, on_nodes=True, fuzzy=thing.fuzzy)
    elif isinstance(thing, DependencyTree | PhraseTree):
        card = sentence_card("", thing)
    else:
        raise TypeError(f"cannot draw a {type(thing).__name__}")
    return render("notebook.html", card=card, with_text=isinstance(thing, Explanation))
