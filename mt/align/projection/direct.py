"""Gives plain target text the trees of its source, through the word links (Hwa et al. 2002)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from mt.align.words.alignment import WordAlignment
from mt.arrays.ragged import Ragged
from mt.trees.building import CorpusBuilder
from mt.trees.corpus import Corpus
from mt.trees.sentence import DependencyTree


def project_trees(source: Corpus, target: Corpus, links: Ragged) -> Iterator[DependencyTree]:
    """A tree for each target sentence. `links` has rows of (source position, target position)."""
    trees = source.dependencies
    columns = trees.heads, trees.tags, trees.relations, target.spelled_words, links
    for heads, tags, relations, words, row in zip(*columns, strict=True):
        yield project_tree(
            heads.tolist(),
            [source.labels[tag] for tag in tags],
            [source.labels[relation] for relation in relations],
            tuple(target.spellings[word] for word in words),
            row.tolist(),
        )


def project_tree(
    heads: Sequence[int],
    tags: Sequence[str],
    relations: Sequence[str],
    words: tuple[str, ...],
    links: Sequence[list[int]],
) -> DependencyTree:
    """Project one source tree onto the target words.

    Each source word's last target word stands for it and heads the others. That word hangs from the
    stand-in of the nearest ancestor that has one. A word without a link hangs from the next linked
    word, or else the one before.
    """
    origins = {j: i for i, j in sorted(links)}
    stand_ins = {origins[j]: j for j in sorted(origins)}
    rows = []
    for j in range(len(words)):
        if (i := origins.get(j)) is None:
            nearest = min((k for k in origins if k > j), default=max(origins, default=0))
            rows.append((nearest if nearest != j else -1, "X", "dep"))
        elif stand_ins[i] != j:
            rows.append((stand_ins[i], tags[i], "dep"))
        else:
            ancestor = heads[i]
            while ancestor >= 0 and ancestor not in stand_ins:
                ancestor = heads[ancestor]
            rows.append((stand_ins.get(ancestor, -1), tags[i], relations[i]))
    new_heads, new_tags, new_relations = zip(*rows, strict=True) if rows else ((), (), ())
    blank = ("_",) * len(words)
    return DependencyTree(
        words, blank, new_tags, blank, blank, new_heads, new_relations, blank, blank
    )


def ensure_target_trees(words: WordAlignment, lowercase: bool) -> None:
    """Give the corpus of a word alignment projected target trees, unless it has its own."""
    corpus = words.corpus
    if corpus.target.has_dependencies:
        return
    builder = CorpusBuilder(lowercase=lowercase, dependencies=True, phrases=True)
    for tree in project_trees(corpus.source, corpus.target, words.links()):
        builder.add(tree)
    # The words and their numbers stay as they were, and so does all that is known about them.
    words.corpus = replace(corpus, target=builder.build())
