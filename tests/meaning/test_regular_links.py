"""Links that the aligner misses time and again are found, and others are not made up."""

import numpy as np
import pytest

from mt.align.words.symmetrisation import LinkChances, LinkProbabilities
from mt.corpus.bitext import Bitext, link_rows
from mt.systems.loglinear.meaning.content import light_words
from mt.systems.loglinear.meaning.mending import mend
from tests.builders import corpus_of

# With so much other text, no word of an example is common enough to be a function word.
FILLER = [(f"s{a}{b} t{a}{b}", f"u{a}{b} v{a}{b}", "0-0 1-1") for a in "abcdefgh" for b in "ijklmn"]


def mended(rows, negators=()):
    """A row has two sides and their links."""
    sources, targets, links = zip(*rows, *FILLER * 60, strict=True)
    source, target = corpus_of(sources), corpus_of(targets)
    bitext = Bitext(source.words, target.words)
    nothing = np.zeros(bitext.cell_offsets[-1])
    chances = LinkChances.of(bitext, LinkProbabilities(nothing, nothing))
    given = link_rows([[tuple(map(int, x.split("-"))) for x in row.split()] for row in links])
    return mend(source, target, given, chances, negators)


def mended_links(*rows, negators=()):
    """The links of the first row, as pairs of words."""
    source, target, _ = map(str.split, rows[0])
    return {f"{source[i]} {target[j]}" for i, j in mended(rows, negators)[0].links[0].tolist()}


def reversed_row(row):
    source, target, links = row
    return target, source, " ".join(link[::-1] for link in links.split())


@pytest.fixture(params=["as given", "reversed"])
def links_of(request):
    """Each way of mending works from either side."""
    if request.param == "as given":
        return mended_links
    return lambda *rows: {
        " ".join(link.split()[::-1]) for link in mended_links(*map(reversed_row, rows))
    }


SHOW_ME = "show me flights", "bana uçuşları göster", "0-0 1-0 2-1"


def test_a_word_that_shares_its_partner_moves_to_the_one_that_it_keeps_meeting(links_of):
    tell_me = "tell me", "bana anlat", "0-1 1-0"
    found = links_of(*[SHOW_ME] * 3, *[tell_me] * 2)
    assert found == {"show göster", "me bana", "flights uçuşları"}


def test_it_stays_if_the_unlinked_word_is_as_much_at_home_elsewhere(links_of):
    elsewhere = "fares", "ücretleri göster", "0-0"
    assert "show göster" not in links_of(*[SHOW_ME] * 3, *[elsewhere] * 6)


@pytest.mark.parametrize(("times", "alone", "joins"), [(3, 0, True), (2, 0, False), (3, 3, False)])
def test_a_word_joins_the_partner_that_nearly_always_has_it(links_of, times, alone, joins):
    rows = [("tank top", "débardeur", "1-0")] * times + [("top", "débardeur", "0-0")] * alone
    assert ("tank débardeur" in links_of(*rows)) == joins


@pytest.mark.parametrize(("times", "joins"), [(2, True), (1, False)])
def test_a_particle_that_is_elsewhere_translated_joins_its_verb(links_of, times, joins):
    rows = [("turn on", "allumez", "0-0")] * times + [("on it", "sur lui", "0-0 1-1")] * 20
    assert ("on allumez" in links_of(*rows)) == joins


def test_a_number_translates_all_the_words_that_spell_it():
    common = [("twenty days", "yirmi gün", "0-0 1-1")] * 40
    found = mended_links(*[("twenty ninth", "29", "1-0")] * 3, *common)
    assert found == {"twenty 29", "ninth 29"}


@pytest.mark.parametrize(("compound", "joins"), [("grundschule", True), ("grundlage", False)])
def test_a_compound_that_is_seen_once_gets_the_translation_of_its_part(links_of, compound, joins):
    rows = [(compound, "primary school", "0-0"), *[("schulen", "school", "0-0")] * 2]
    assert (f"{compound} school" in links_of(*rows)) == joins


@pytest.mark.parametrize(
    ("compound", "alone", "joins"),
    [("staatssicherheit", 0, True), ("staatssicherheit", 2, False), ("staatsanwaltin", 0, False)],
)
def test_two_known_words_in_one_get_the_orphan_beside_their_link(links_of, compound, alone, joins):
    rows = [(compound, "state security", "0-0"), ("staat sicherheit", "land safety", "0-0 1-1")]
    rows += [(compound, "state", "0-0")] * alone
    assert (f"{compound} security" in links_of(*rows)) == joins


def test_two_unlinked_words_that_are_usually_linked_are_linked_here_too(links_of):
    rows = [("failed call", "appel échoué", "1-0"), *[("failed", "échoué", "0-0")] * 2]
    assert links_of(*rows) == {"failed échoué", "call appel"}


def test_a_long_word_of_a_narrow_field_is_not_light_for_being_common():
    side = corpus_of(["the flights"] * 100)
    is_linked = np.arange(200) >= 20
    assert light_words(side, is_linked).tolist() == [True, False]


def test_a_verb_joins_its_negated_form_though_the_negator_has_taken_that():
    verbs = [f"{a}{b}rt" for a in "bdgklm" for b in "aeiou"]
    negated = [(f"not {verb}s", f"nje{verb}a", "0-0 1-0") for verb in verbs * 2]
    plain = [(f"{verb}s", f"{verb}a", "0-0") for verb in verbs * 2]
    rows = [("works not", "njefunguje", "1-0")] * 5 + negated + plain
    assert mended_links(*rows, negators=["not"]) == {"works njefunguje", "not njefunguje"}


@pytest.mark.parametrize(("word", "times", "is_flagged"), [("male", 5, True), ("the", 50, False)])
def test_leaving_out_a_light_word_is_flagged_unless_it_is_a_function_word(word, times, is_flagged):
    rows = [(f"{word} singer", "chanteur", "1-0"), *[("singer", "chanteur", "0-0")] * 3]
    corpus, meaning, usage = mended(rows * times)
    number = corpus.source.vocabulary.number(word)
    assert usage.kinds[0].light[number]
    assert meaning.omitted[number] == is_flagged
