"""Chooses what `treemt view` shows for the files that it is given."""

import logging
from collections.abc import Sequence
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
from mt.report.link_cards import (
    GOLD_LEGEND,
    UNIT_LEGEND,
    counted,
    link_card,
    sentence_card,
    unit_card,
)
from mt.report.pages import Page
from mt.trees.pair import SentencePair
from mt.trees.sentence import LinkedTrees, PhraseTree, Sentence
from mt.trees.to_phrases import to_phrases

log = logging.getLogger(__name__)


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
        "Largest unit first",
        opens_ranked=True,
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
            return _node_page([pair.linked_trees() for pair in pairs_in(file)], gold, names)
        if not isinstance(file.format, PairFormat | Text):
            if links or gold:
                raise TreemtError("links need two sides", "Give --target too.", file.name)
            return _tree_page([to_phrases(s) if nodes else s for s in file.sentences()], names)
    if links and target and _links_in(links) == "nodes":
        found = (
            open_pairs(source, target, links) if is_stockholm(links) else open_pairs(links, None)
        )
        return _node_page([pair.linked_trees() for pair in found.pairs], gold, names)
    pairs = list_pairs(source, target, languages)
    phrases = all(isinstance(side, PhraseTree) for p in pairs for side in (p.source, p.target))
    if nodes or (not links and (_links_in(gold) == "nodes" if gold else phrases)):
        if links:
            raise TreemtError("these are not node links", "Leave --nodes or --links out.", links)
        linked = align_trees([p.source for p in pairs], [p.target for p in pairs], jobs=jobs)
        return _node_page(linked, gold, names)
    return _word_page(pairs, links, gold, names, jobs)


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


def _tree_page(trees: list[Sentence], names: str) -> Page:
    cards = (sentence_card(f"Sentence {number}", tree) for number, tree in enumerate(trees, 1))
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


def _node_page(linked: list[LinkedTrees], gold: FilePath | None, names: str) -> Page:
    if not linked:
        raise TreemtError("there are no trees", "Check the file.", names)
    pairs = [SentencePair(pair.source, pair.target, number=n) for n, pair in enumerate(linked, 1)]
    found = [PairLinks.of(pair.links) for pair in linked]
    if not gold:
        return _linked_page(pairs, found, None, names, on_nodes=True)
    gold_pairs = list(read_linked_trees(gold))
    _check_same(pairs, [*map(SentencePair.of, gold_pairs)], gold)
    both = list(zip(linked, gold_pairs, strict=True))
    right, undrawn = zip(*starmap(_gold_on, both), strict=True)
    if any(undrawn):
        log.warning("gold links not drawn, since these trees lack their nodes: %d", sum(undrawn))
    scores = score_tree_links(both).all
    return _linked_page(pairs, found, right, _with_scores(names, scores), on_nodes=True)


def _gold_on(pair: LinkedTrees, gold: LinkedTrees) -> tuple[PairLinks, int]:
    """The gold links as links of these trees, and how many cover words that are no node here.

    Links over the same words count as the same, as they do when they are scored.
    """
    sources, targets = (
        {tree.span(node): node for node in reversed(range(len(tree.labels)))}
        for tree in (pair.source, pair.target)
    )
    found = {(s, t): (pair.source.span(s), pair.target.span(t)) for s, t in pair.links}
    wanted = {(gold.source.span(s), gold.target.span(t)) for s, t in gold.links}
    absent = wanted.difference(found.values())
    missed = [(sources[s], targets[t]) for s, t in absent if s in sources and t in targets]
    right = [link for link, spans in found.items() if spans in wanted]
    return PairLinks.of(right + missed), len(absent) - len(missed)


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
    rows = zip(_titles(pairs), pairs, found, golds, strict=True)
    cards = (
        link_card(title, pair.source, pair.target, links, right, on_nodes=on_nodes)
        for title, pair, links, right in rows
    )
    title = "Node links" if on_nodes else "Word links"
    if gold is None:
        return Page(title, cards, facts)
    legend = GOLD_LEGEND if any(right.possible for right in gold) else GOLD_LEGEND[:-1]
    return Page(f"{title} against gold", cards, facts, legend, "Most mistakes first")
