"""Links that the aligner has missed are found, and others are not made up."""

import numpy as np
import pytest

from mt.align.words.symmetrisation import LinkChances, LinkProbabilities
from mt.corpus.bitext import Bitext, link_rows
from mt.morphology.lexicon import function_words
from mt.systems.loglinear.meaning.link_repair import repair
from tests.builders import corpus_of

# With so much other text, no word of an example is common enough to be a function word.
FILLER = [(f"s{a}{b} t{a}{b}", f"u{a}{b} v{a}{b}", "0-0 1-1") for a in "abcdefgh" for b in "ijklmn"]


def repaired(rows, negators=(), chance=0):
    """A row has two sides and their links. Each link of the first pair has this `chance`."""
    sources, targets, links = zip(*rows, *FILLER * 60, strict=True)
    source, target = corpus_of(sources), corpus_of(targets)
    bitext = Bitext(source.words, target.words)
    nothing = np.zeros(bitext.cell_offsets[-1])
    first = np.where(np.arange(len(nothing)) < bitext.cell_offsets[1], chance, 0)
    chances = LinkChances.of(bitext, LinkProbabilities(first, nothing))
    given = link_rows([[tuple(map(int, x.split("-"))) for x in row.split()] for row in links])
    return repair(source, target, given, chances, negators)


def repaired_links(*rows, chance=0):
    """The links of the first row, as pairs of words."""
    source, target, _ = map(str.split, rows[0])
    return {f"{source[i]} {target[j]}" for i, j in repaired(rows, (), chance)[0].links[0].tolist()}


def reversed_row(row):
    source, target, links = row
    return target, source, " ".join(link[::-1] for link in links.split())


@pytest.fixture(params=["as given", "reversed"])
def links_of(request):
    """Repair works from either side."""
    if request.param == "as given":
        return repaired_links
    return lambda *rows, **options: {
        " ".join(link.split()[::-1]) for link in repaired_links(*map(reversed_row, rows), **options)
    }


@pytest.mark.parametrize(("chance", "joins"), [(0.1, True), (0.01, False)])
def test_an_unaligned_word_gets_the_partner_that_it_nearly_got(links_of, chance, joins):
    assert ("tank débardeur" in links_of(("tank top", "débardeur", "1-0"), chance=chance)) == joins


@pytest.mark.parametrize(("times", "joins"), [(2, True), (1, False)])
def test_a_particle_that_is_elsewhere_translated_joins_its_verb(links_of, times, joins):
    rows = [("turn on", "allumez", "0-0")] * times + [("on it", "sur lui", "0-0 1-1")] * 20
    assert ("on allumez" in links_of(*rows)) == joins


@pytest.mark.parametrize(
    ("compound", "alone", "joins"),
    [("staatssicherheit", 0, True), ("staatssicherheit", 2, False), ("staatsanwaltin", 0, False)],
)
def test_two_known_words_in_one_get_the_word_beside_their_link(links_of, compound, alone, joins):
    rows = [(compound, "state security", "0-0"), ("staat sicherheit", "land safety", "0-0 1-1")]
    rows += [(compound, "state", "0-0")] * alone
    assert (f"{compound} security" in links_of(*rows)) == joins


def test_two_unaligned_words_that_are_usually_linked_are_linked_here_too(links_of):
    rows = [("failed call", "appel échoué", "1-0"), *[("failed", "échoué", "0-0")] * 2]
    assert links_of(*rows) == {"failed échoué", "call appel"}
    assert links_of(rows[0]) == {"call appel"}


def test_a_long_word_of_a_narrow_field_is_no_function_word_for_being_common():
    assert function_words(corpus_of(["the flights"] * 100)).tolist() == [True, False]


@pytest.mark.parametrize(("word", "times", "is_flagged"), [("male", 5, True), ("the", 50, False)])
def test_leaving_out_an_optional_word_is_flagged_unless_it_is_a_function_word(
    word, times, is_flagged
):
    rows = [(f"{word} singer", "chanteur", "1-0"), *[("singer", "chanteur", "0-0")] * 3]
    corpus, meaning, usage = repaired(rows * times)
    number = corpus.source.vocabulary.number(word)
    assert usage.kinds[0].optional[number]
    assert meaning.omitted[number] == is_flagged


def test_leaving_out_a_function_word_is_flagged_if_it_usually_has_a_translation():
    rows = [("log out", "quitter", "0-0"), *[("zoom out", "zoom arrière", "0-0 1-1")] * 2] * 20
    corpus, meaning, usage = repaired(rows)
    number = corpus.source.vocabulary.number("out")
    assert usage.kinds[0].optional[number]
    assert meaning.omitted[number]


def test_a_negative_affix_that_the_translation_does_not_show_goes_with_its_stem():
    rows = [("nie+ standard skrypt", "custom script", "1-0 2-1")]
    rows += [("nie+ dobry", "not good", "0-0 1-1"), ("nie wiem", "not know", "0-0 1-1")] * 9
    sources, targets, links = zip(*rows, *FILLER * 60, strict=True)
    given = link_rows([[tuple(map(int, x.split("-"))) for x in row.split()] for row in links])
    found, *_ = repair(corpus_of(sources), corpus_of(targets), given, None, None, ("pl", "en"))
    assert found.links[0].tolist() == [[0, 0], [1, 0], [2, 1]]
    assert found.permissions.main_links[:3].tolist()[1:] == [-1, 1]
    assert found.links[1].tolist() == [[0, 0], [1, 1]]


def test_a_negator_alone_is_not_translated_by_the_negative_form_of_some_verb():
    rows = [("not sing", "nesingo", "0-0 1-0"), ("not sing", "nono singo", "0-0 1-1")]
    found, *_ = repaired(rows, ["not", "nesingo", "nono"])
    assert found.permissions.main_links[[0, 2]].tolist() == [-1, 0]
