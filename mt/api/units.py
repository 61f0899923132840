"""Splits a parallel dependency treebank into translation units."""

import logging
from collections import Counter
from collections.abc import Sequence

from mt.api.align import align_words
from mt.corpus.links import WordLinks, checked_links
from mt.corpus.reading import Sentences, list_pairs
from mt.formats.files.textfile import FilePath
from mt.trees.links import Link
from mt.trees.pair import SentencePair
from mt.trees.sentence import DependencyTree, require_tree
from mt.trees.to_dependencies import to_dependencies
from mt.units.analysis import AnalysedPair, UnitAnalysis
from mt.units.comparison import is_one_text, links_by_spelling
from mt.units.roles import Roles, likeliest_roles, load_roles
from mt.units.unit import reduce_pair
from mt.workers import Workers

log = logging.getLogger(__name__)


def translation_units(
    source: Sentences,
    target: Sentences | None = None,
    *,
    links: WordLinks | None = None,
    roles: FilePath | None = None,
    jobs: int | None = None,
) -> UnitAnalysis:
    """Split a parallel dependency treebank into translation units (Buch-Kromann 2007).

    Give two treebanks, or only `source` for a DTAG .atag file or a folder of them. Words are
    linked automatically unless `links` or DTAG gives links. `roles` is ``ud``, ``dg`` or a YAML
    file of complements and adjuncts; by default each side takes the scheme that fits it.
    """
    return analyse_pairs(list_pairs(source, target), links, roles, jobs)


def analyse_pairs(
    pairs: Sequence[SentencePair], links: WordLinks | None, roles: FilePath | None, jobs: int | None
) -> UnitAnalysis:
    """As `translation_units`, for pairs that have been read."""
    workers = Workers(jobs)
    sources = [to_dependencies(require_tree(pair.source, pair.file)) for pair in pairs]
    targets = [to_dependencies(require_tree(pair.target, "the target")) for pair in pairs]
    given = None if roles is None else load_roles(roles)
    schemes = _roles_of(sources, given, "source"), _roles_of(targets, given, "target")
    rows: Sequence[Sequence[Link]]
    if links is not None:
        rows = [row.sure for row in checked_links(links, [pair.lengths for pair in pairs])]
    elif pairs[0].word_links is not None:
        rows = [pair.word_links or () for pair in pairs]
    else:
        rows = automatic_links(pairs, jobs)
    analysed = []
    together = zip(pairs, sources, targets, rows, strict=True)
    for pair, source, target, row in workers.track(together, "Units", len(pairs)):
        reduction = reduce_pair(source, target, row, schemes)
        analysed.append(
            AnalysedPair(pair.file, pair.number, source, target, row, reduction.units(), reduction)
        )
    return UnitAnalysis(analysed, (schemes[0].name, schemes[1].name), _share_one_text(pairs))


def _roles_of(trees: list[DependencyTree], given: Roles | None, side: str) -> Roles:
    used = Counter(
        role
        for tree in trees
        for role, head in zip(tree.relations, tree.heads, strict=True)
        if head >= 0
    )
    roles = given or likeliest_roles(used)
    unlisted = [role for role, _ in used.most_common() if roles.is_complement(role) is None]
    if unlisted:
        log.warning(
            "%s roles that %s does not list are taken for adjuncts: %s%s",
            side,
            roles.name,
            ", ".join(f"{role} ({used[role]})" for role in unlisted[:8]),
            ", …" if len(unlisted) > 8 else "",
        )
    return roles


def _share_one_text(pairs: Sequence[SentencePair]) -> bool:
    return is_one_text([(pair.source.words, pair.target.words) for pair in pairs])


def automatic_links(pairs: Sequence[SentencePair], jobs: int | None) -> list[list[Link]]:
    """Word links by the default aligner, or by spelling for two annotations of one text."""
    if _share_one_text(pairs):
        return [links_by_spelling(pair.source.words, pair.target.words) for pair in pairs]
    return align_words([pair.source for pair in pairs], [pair.target for pair in pairs], jobs=jobs)
