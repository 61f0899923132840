"""Chooses what `treemt view` shows for the files that it is given."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from itertools import starmap
from pathlib import Path

from mt.api.align import align_trees
from mt.api.files import read_linked_trees
from mt.api.units import analyse_pairs, automatic_links
from mt.corpus.links import check_links, checked_links
from mt.corpus.reading import list_pairs, open_pairs, pairs_in
from mt.errors import TreemtError
from mt.formats.base import PairFormat
from mt.formats.detect import open_input
from mt.formats.files.textfile import FilePath, display_name, is_folder
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.formats.links.word_links import PairLinks
from mt.formats.pairs.stockholm import is_stockholm
from mt.formats.sentences.plain import Text
from mt.metrics.links import SpanScores, WordLinkScores, score_tree_links, score_word_links
from mt.report.gold_nodes import compared_with_gold
from mt.report.link_cards import (
    FUZZY_LEGEND,
    GOLD_LEGEND,
    UNIT_LEGEND,
    counted,
    link_card,
    sentence_card,
    unit_card,
)
from mt.report.pages import Card, Page
from mt.trees.pair import SentencePair
from mt.trees.sentence import LinkedTrees, PhraseTree, Sentence

log = logging.getLogger(__name__)

_WHY_LARGE_UNITS = (
    "A unit is the smallest piece of both trees that can be translated by itself. Where the trees"
    " and the links agree, units have a word or two. One wrong head or link ties all the words on"
    " its path into one unit, so a large unit is a likely error, unless the translation is free."
)


def units_page(
    source: FilePath,
    target: FilePath | None,
    links: FilePath | None,
    roles: FilePath | None,
    jobs: int | None,
) -> Page:
    """The page of a parallel treebank's translation units."""
    pairs = list_pairs(source, target)
    analysis = analyse_pairs(pairs, links, roles, jobs)
    units = counted(sum(analysis.sizes.values()), "unit")
    return Page(
        "Translation units",
        map(unit_card, _titles(pairs), analysis.pairs),
        f"{_names(source, target)} · {units}, mean size {analysis.mean_size:.2f}",
        UNIT_LEGEND,
        ["Largest unit first"],
        opens_ranked=True,
        summary=f"<p>{_WHY_LARGE_UNITS}</p>",
    )


def links_page(
    source: FilePath,
    target: FilePath | None,
    links: FilePath | None,
    gold: FilePath | None,
    nodes: bool,
    jobs: int | None,
    languages: Languages = ANY_LANGUAGES,
) -> Page:
    """The page of word links or node links, whichever the files hold. Those not given are made."""
    names = _names(source, target)
    if target is None:
        file = open_input(source)
        if file.links == "nodes":
            if links:
                raise TreemtError("the trees have their own links", "Leave --links out.", source)
            pairs = list(pairs_in(file))
            if gold and Path(gold).resolve() == Path(source).resolve():
                right = [pair.linked_trees() for pair in pairs]
                return _node_page(
                    _with_links(pairs, align_trees(right, None, jobs=jobs)), gold, names, right
                )
            return _node_page(pairs, gold, names)
        if not isinstance(file.format, PairFormat | Text):
            if links or gold:
                raise TreemtError("links need two sides", "Give --target too.", file.name)
            return _tree_page(list(file.sentences()), nodes, names)
    if links and target and _links_in(links) == "nodes":
        found = (
            open_pairs(source, target, links) if is_stockholm(links) else open_pairs(links, None)
        )
        return _node_page(list(found.pairs), gold, names)
    pairs = list_pairs(source, target, languages)
    phrases = all(isinstance(side, PhraseTree) for p in pairs for side in (p.source, p.target))
    if nodes or (not links and (_links_in(gold) == "nodes" if gold else phrases)):
        if links:
            raise TreemtError("these are not node links", "Leave --nodes or --links out.", links)
        linked = align_trees([p.source for p in pairs], [p.target for p in pairs], jobs=jobs)
        return _node_page(_with_links(pairs, linked), gold, names)
    return _word_page(pairs, links, gold, names, jobs)


def _with_links(pairs: list[SentencePair], linked: list[LinkedTrees]) -> list[SentencePair]:
    """The pairs keep their own trees, since those record the text."""
    return [
        replace(p, node_links=new.links, fuzzy=()) for p, new in zip(pairs, linked, strict=True)
    ]


def _links_in(path: FilePath | None) -> str | None:
    """The kind of links that come with the sentences of a file. A pipe would be used up."""
    is_stored = path and (Path(path).is_file() or is_folder(path))
    return open_input(path).links if path and is_stored else None


def _names(*paths: FilePath | None) -> str:
    return " and ".join(Path(display_name(path)).resolve().name for path in paths if path)


def _titles(pairs: Sequence[SentencePair]) -> list[str]:
    if pairs[0].file == pairs[-1].file:
        return [f"Sentence {pair.number}" for pair in pairs]
    return [f"{Path(pair.file).name}, sentence {pair.number}" for pair in pairs]


def _tree_page(trees: list[Sentence], nodes: bool, names: str) -> Page:
    cards = (sentence_card(f"Sentence {n}", tree, nodes) for n, tree in enumerate(trees, 1))
    return Page("Trees", cards, names)


def _word_page(
    pairs: list[SentencePair],
    links: FilePath | None,
    gold: FilePath | None,
    names: str,
    jobs: int | None,
) -> Page:
    own = [PairLinks.of(pair.word_links) for pair in pairs if pair.word_links is not None]
    lengths, gold_has_sentences = [pair.lengths for pair in pairs], _links_in(gold) == "words"
    if links:
        found = checked_links(links, lengths)
    elif own and not gold_has_sentences:
        found = own
    else:
        found = [PairLinks.of(row) for row in automatic_links(pairs, jobs)]
    if not gold:
        return _linked_page(pairs, found, None, names, on_nodes=False)
    if gold_has_sentences:
        gold_pairs = list_pairs(gold, None)
        _check_same(pairs, gold_pairs, gold)
        right = [PairLinks.of(pair.word_links or ()) for pair in gold_pairs]
    else:
        right = checked_links(gold, lengths)
    scores = score_word_links(
        ({*ours.sure, *ours.possible}, {*theirs.sure}, {*theirs.possible})
        for ours, theirs in zip(found, right, strict=True)
    )
    return _linked_page(pairs, found, right, _with_scores(names, scores), on_nodes=False)


def _node_page(
    pairs: list[SentencePair],
    gold: FilePath | None,
    names: str,
    gold_pairs: Sequence[LinkedTrees] = (),
) -> Page:
    """`gold_pairs` are those of the gold, if it has been read."""
    if not pairs:
        raise TreemtError("there are no trees", "Check the file.", names)
    pairs = [replace(pair, file="", number=number) for number, pair in enumerate(pairs, 1)]
    linked = [pair.linked_trees() for pair in pairs]
    if not gold:
        found = [PairLinks.of(pair.links) for pair in linked]
        return _linked_page(pairs, found, None, names, on_nodes=True)
    gold_pairs = gold_pairs or list(read_linked_trees(gold))
    _check_same(pairs, [*map(SentencePair.of, gold_pairs)], gold)
    both = list(zip(linked, gold_pairs, strict=True))
    compared = list(starmap(compared_with_gold, both))
    if undrawn := sum(each.undrawn for each in compared):
        log.warning("gold links not drawn, since these trees lack their nodes: %d", undrawn)
    return _linked_page(
        [replace(pair, fuzzy=each.fuzzy) for pair, each in zip(pairs, compared, strict=True)],
        [each.found for each in compared],
        [each.gold for each in compared],
        _with_scores(names, score_tree_links(both).all),
        on_nodes=True,
    )


def _check_same(
    pairs: Sequence[SentencePair], gold: Sequence[SentencePair], name: FilePath
) -> None:
    rows = [PairLinks(lengths=pair.lengths) for pair in gold]
    check_links(rows, display_name(name), [pair.lengths for pair in pairs])


def _with_scores(names: str, scores: WordLinkScores | SpanScores) -> str:
    return (
        f"{names} · precision {scores.precision:.1f}, recall {scores.recall:.1f}, F {scores.f:.1f}"
    )


def _linked_page(
    pairs: list[SentencePair],
    found: list[PairLinks],
    gold: Sequence[PairLinks] | None,
    facts: str,
    *,
    on_nodes: bool,
) -> Page:
    golds: Sequence[PairLinks | None] = gold or [None for _ in pairs]

    def card(title: str, pair: SentencePair, links: PairLinks, right: PairLinks | None) -> Card:
        sides = pair.source, pair.target
        return link_card(title, *sides, links, right, on_nodes=on_nodes, fuzzy=pair.fuzzy)

    cards = map(card, _titles(pairs), pairs, found, golds)
    title = "Node links" if on_nodes else "Word links"
    fuzzy = FUZZY_LEGEND if any(pair.fuzzy for pair in pairs) else ()
    if gold is None:
        return Page(title, cards, facts, fuzzy)
    legend = GOLD_LEGEND if any(right.possible for right in gold) else GOLD_LEGEND[:-1]
    rankings = ["Most mistakes first"]
    return Page(f"{title} against gold", cards, facts, legend + fuzzy[1:], rankings, has_gold=True)
