"""Gives each sentence its translation, by position or by sentence id."""

import logging
from collections import Counter
from collections.abc import Iterator
from itertools import chain, zip_longest

from mt.errors import TreemtError
from mt.trees.sentence import PhraseTree, PlainSentence, Sentence

Pairs = Iterator[tuple[Sentence, Sentence]]

log = logging.getLogger(__name__)


def _id_of(sentence: Sentence) -> str:
    return "" if isinstance(sentence, PlainSentence) else sentence.sentence_id


def _is_blank_line(sentence: Sentence | None) -> bool:
    return sentence == PlainSentence(())


def pair_in_order(
    sources: Iterator[Sentence], targets: Iterator[Sentence], source_name: str, target_name: str
) -> Pairs:
    """Pair the n-th source with the n-th target.

    Unequal counts are an error, and ids that seem out of step get a warning.
    """
    differing: list[tuple[int, str, str]] = []
    agreeing = 0
    remedy = (
        "Give each sentence its translation, in the same order. treemt align-sentences does so."
    )
    for count, (source, target) in enumerate(zip_longest(sources, targets)):
        if source is None or target is None:
            surplus = Counter(map(_is_blank_line, chain([source or target], sources, targets)))
            if not surplus[False]:  # editors leave empty lines at the end of a file
                break
            source_count = count if source is None else count + surplus.total()
            target_count = count if target is None else count + surplus.total()
            raise TreemtError(
                f"{source_name} has {source_count} sentences but {target_name} has {target_count}",
                remedy,
            )
        ids = _id_of(source), _id_of(target)
        if all(ids):
            if count == 0:
                remedy = _remedy_with_ids(source, target)
            if ids[0] == ids[1]:
                agreeing += 1
            else:
                differing.append((count + 1, *ids))
        yield source, target
    # Sides that are numbered in unrelated ways, such as en-1 and fr-1, say nothing.
    displaced = {row[1] for row in differing} & {row[2] for row in differing}
    if displaced or 0 < len(differing) <= agreeing:
        log.warning(
            "%s and %s may be out of step: sentence %d has the ids %r and %r. Pairs whose ids "
            "differ: %d. --pair-by-id pairs sentences by their ids.",
            source_name,
            target_name,
            *differing[0],
            len(differing),
        )


def _remedy_with_ids(source: Sentence, target: Sentence) -> str:
    if isinstance(source, PhraseTree) and isinstance(target, PhraseTree):
        return (
            "TIGER-XML sentences pair up through their alignment file: give that as --links, "
            "or as --source with no target."
        )
    return "Give each sentence its translation in the same order, or use --pair-by-id."


def pair_by_id(
    sources: Iterator[Sentence], targets: Iterator[Sentence], source_name: str, target_name: str
) -> Pairs:
    """Pair the sentences that have the same id, in the order of the source.

    Targets are kept in memory only until their source comes.
    """
    unread = _with_ids(targets, target_name)
    waiting: dict[str, Sentence] = {}
    paired = unpaired = 0
    for sentence_id, source in _with_ids(sources, source_name):
        while sentence_id not in waiting and (entry := next(unread, None)):
            waiting[entry[0]] = entry[1]
        if sentence_id in waiting:
            paired += 1
            yield source, waiting.pop(sentence_id)
        else:
            unpaired += 1
    left = len(waiting) + sum(1 for _ in unread)
    if not paired and unpaired and left:
        raise TreemtError(
            f"{source_name} and {target_name} have no sentence id in common",
            "Give translations the same id, or leave out --pair-by-id.",
        )
    for name, count in (source_name, unpaired), (target_name, left):
        if count:
            log.warning("%s: sentences left out, as the other side lacks their id: %d", name, count)


def _with_ids(sentences: Iterator[Sentence], name: str) -> Iterator[tuple[str, Sentence]]:
    numbers: dict[str, int] = {}
    for number, sentence in enumerate(sentences, 1):
        sentence_id = _id_of(sentence)
        if not sentence_id:
            raise TreemtError(
                f"sentence {number} has no id",
                "Give each sentence a comment # sent_id = ..., or leave out --pair-by-id.",
                name,
            )
        if numbers.setdefault(sentence_id, number) != number:
            raise TreemtError(
                f"sentences {numbers[sentence_id]} and {number} both have the id {sentence_id!r}",
                "Give each its own, or leave out --pair-by-id.",
                name,
            )
        yield sentence_id, sentence
