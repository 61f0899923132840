"""Which words of a text count as forms of one another."""

import pytest

from mt.corpus.bitext import link_rows
from mt.systems.loglinear.meaning.mending import mend
from mt.systems.loglinear.subwords.grouping import group_by_stem, target_words
from mt.text.writing.case_learning import Capitals
from tests.agglutinating import CASES, noun
from tests.builders import corpus_of


@pytest.mark.parametrize("is_name", [True, False])
def test_a_name_shares_no_stem_with_a_common_word(is_name):
    rows = [(noun(n)[0], noun(n)[1] + ending) for n in range(24) for ending in CASES.values()]
    sides = source, target = tuple(map(corpus_of, zip(*rows, strict=True)))
    _, meaning, usage = mend(source, target, link_rows([[(0, 0)]] * len(rows)), None, [])
    odd, kin = rows[0][1], rows[1][1]
    words = target_words(sides, usage.links, meaning, Capitals({odd}, are_names=is_name))
    groups = [{words[n].text for n in group.words} for group in group_by_stem(words)]
    assert any({odd, kin} <= group for group in groups) != is_name
