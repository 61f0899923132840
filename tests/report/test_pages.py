"""The pages as headless Chromium draws and runs them."""

import random
from dataclasses import replace

import pytest
from selenium.webdriver import ActionChains, Keys

from mt.api.translating.explanation import Alternative, Explanation, Step
from mt.api.units import translation_units
from mt.formats.links.word_links import PairLinks
from mt.report.derivations import derivations_page
from mt.report.link_cards import UNIT_LEGEND, link_card, unit_card
from mt.report.notebook import html_of
from mt.report.pages import Page, write_page
from mt.trees.sentence import LinkedTrees, PlainSentence
from mt.trees.to_phrases import to_phrases
from tests.browser import faults, show, texts
from tests.builders import dependency_tree, phrase_tree

WORDS = "I ill WWW mmm , Donaudampfschifffahrt l'été Щёлково ΩΜΕΓΑ 한국어 مدرسة 25% — 😀"
CHINESE = "我 华盛顿 的 大都會 俱樂部 ， 。 中华人民共和国"
MARKUP = ("<script>", "</noscript><img src=x>", '"><b>&amp;', "<!--")
CATS = phrase_tree("(S (NP (D the) (N cats)) (V sleep))")
CHATS = phrase_tree("(S (V dorment) (NP (D les) (N chats)))")


def random_tree(words, seed, size=40):
    """Its arcs cross, and its roles are often wider than its words."""
    chance = random.Random(seed)
    heads = [0] + [chance.randint(1, word) for word in range(1, size)]
    roles = chance.choices(["nsubj:pass", "det", "compound:prt", "obj"], k=size)
    tags = chance.choices(["NOUN", "SCONJ", "A-VERY-LONG-LABEL"], k=size)
    return dependency_tree(chance.choices(words.split(), k=size), heads, tags, roles)


def every_kind_of_card(source, target):
    links = [(word, (7 * word) % len(target.words)) for word in range(0, len(source.words), 2)]
    (analysed,) = translation_units([source], [target], links=[links]).pairs
    ours, gold = PairLinks.of(links), PairLinks.of(links[1:], [(1, 1)])
    return [
        unit_card("Sentence 1", analysed),
        link_card("Sentence 2", source, target, ours, gold),
        link_card("Sentence 3", to_phrases(source), to_phrases(target), ours, on_nodes=True),
    ]


@pytest.fixture
def open_page(browser, tmp_path):
    def opened(cards, width=1280, **settings):
        write_page(Page("Test", cards, **settings), tmp_path / "page.html")
        show(browser, tmp_path / "page.html", width)
        return browser

    return opened


def press(browser, *keys):
    ActionChains(browser, duration=0).send_keys(*keys).perform()


def point_at(browser, selector, index=0):
    element = browser.find_elements("css selector", selector)[index]
    ActionChains(browser, duration=0).move_to_element(element).perform()


@pytest.mark.parametrize("width", [1280, 360])
def test_nothing_overlaps_or_is_cut_off_in_long_pairs(open_page, width):
    cards = every_kind_of_card(random_tree(WORDS, 1), random_tree(CHINESE, 2))
    page = open_page(cards, width, legend=UNIT_LEGEND, rankings=["Largest unit first"])
    assert len(texts(page, ".word")) == 3 * 80
    assert faults(page) == []
    overflows = "const f = document.querySelector('.figure'); return f.scrollWidth > f.clientWidth"
    assert page.execute_script(overflows)
    page.find_element("id", "fit").click()
    assert not page.execute_script(overflows)


def test_markup_in_words_labels_and_titles_stays_text(open_page):
    tree = dependency_tree(MARKUP, [0, 1, 1, 1], MARKUP, MARKUP)
    cards = [replace(card, title=MARKUP[1]) for card in every_kind_of_card(tree, tree)]
    page = open_page(cards, facts=MARKUP[1])
    assert texts(page, ".word text") == list(MARKUP) * 6
    assert texts(page, "h2") == [MARKUP[1]] * 3
    assert (len(texts(page, "script")), texts(page, "img"), faults(page)) == (1, [], [])


def test_pointing_at_a_node_lights_its_counterpart_and_their_words(open_page):
    links = PairLinks.of([(0, 0), (1, 2), (4, 1)])
    page = open_page([link_card("Sentence 1", CATS, CHATS, links, on_nodes=True)])
    point_at(page, ".source .label", 1)
    assert texts(page, ".lit text") == ["the", "cats", "NP", "les", "chats", "NP"]
    point_at(page, ".target .word")
    assert texts(page, ".lit text") == ["sleep", "V", "dorment", "V"]
    point_at(page, "h1")
    assert texts(page, ".lit") == []


def test_the_keyboard_reaches_every_word_and_its_counterpart(open_page):
    card = link_card("Sentence 1", CATS, CHATS, PairLinks.of([(0, 1), (1, 2), (2, 0)]))
    page = open_page([card, card])
    press(page, "/", *[Keys.TAB] * 6)
    assert texts(page, ".lit text") == ["the", "les"]
    press(page, Keys.RIGHT, Keys.RIGHT, Keys.DOWN)
    assert texts(page, ":focus text") == ["dorment"]
    assert texts(page, ".lit text") == ["sleep", "dorment"]
    press(page, *[Keys.TAB] * 3)
    assert texts(page, ".card + .card :focus text") == ["the"]


def test_a_thousand_pairs_are_paged_searched_and_ordered(open_page):
    def card(n):
        source, target = PlainSentence((f"w{n}w",)), PlainSentence(("Été" if n % 100 else "x",))
        return replace(link_card(f"Sentence {n}", source, target, PairLinks()), ranks=[n % 500])

    page = open_page(map(card, range(1, 1001)), rankings=["Rank"], opens_ranked=True)
    assert texts(page, "h2")[:3] == ["Sentence 499", "Sentence 999", "Sentence 498"]
    assert (len(texts(page, "main svg")), texts(page, "#position")) == (10, ["1–10 of 1,000"])
    page.find_element("css selector", "[value=text]").click()
    page.find_element("id", "next").click()
    press(page, "nnp")
    assert texts(page, "h2")[0] == "Sentence 21"
    search = page.find_element("id", "search")
    for query, position, first in [
        ("ete", "1–10 of 990", ["Sentence 1"]),
        ("ete w73w", "1–1 of 1", ["Sentence 73"]),
        ("#12", "1–1 of 1", ["Sentence 12"]),
        ("absent", "Nothing found", []),
    ]:
        search.clear()
        search.send_keys(query)
        assert (texts(page, "#position"), texts(page, "h2")[:1]) == ([position], first)


def explanation(depth=0):
    step = Step("copy", MARKUP[0], MARKUP[0], (2,), (0,), -3.0)
    for _ in range(depth):
        step = Step("glue", "X", "X", (), (), 0.0, children=(step,))
    root = Step("fragment", "the cat X", "X le chat", (0, 1), (1, 2), -1.5, {"lm": -3.0}, (step,))
    return Explanation(
        ("the", "cat", MARKUP[0]),
        (MARKUP[0], "le", "chat"),
        "<script> le chat",
        -4.5,
        {"lm": -9.0},
        {"lm": 0.5},
        (root,),
        (Alternative(MARKUP[1], -6.25),),
    )


def test_a_derivation_shows_its_steps_scores_and_rivals(browser, tmp_path):
    write_page(
        derivations_page([explanation(), Explanation((), (), "", 0.0)]), tmp_path / "page.html"
    )
    show(browser, tmp_path / "page.html")
    assert texts(browser, ".step .number") == ["−1.50", "−3.00"]
    assert texts(browser, "td") == [MARKUP[1], "−6.25", "1.75", "lm", "−9.00", "0.50", "−4.50"]
    point_at(browser, ".step")
    assert texts(browser, ".lit text") == ["the", "cat", "le", "chat"]
    point_at(browser, ".target .word")
    assert texts(browser, ".step.lit bdi") == [MARKUP[0]] * 2
    assert faults(browser) == []


def test_a_very_deep_derivation_fits_a_narrow_window(browser, tmp_path):
    write_page(derivations_page([explanation(depth=1200)]), tmp_path / "page.html")
    show(browser, tmp_path / "page.html", width=360)
    assert texts(browser, ".kind small")[-1] == "depth 1201"
    assert faults(browser) == []


def test_notebook_pieces_draw_light_up_and_leave_their_host_alone(browser, tmp_path):
    things = [random_tree(WORDS, 3, 8), CATS, LinkedTrees(CATS, CHATS, ((4, 1),)), explanation()]
    host = "<!doctype html><meta charset=utf-8><p class='card facts'>host</p>"
    (tmp_path / "notebook.html").write_text(host + "".join(map(html_of, things)), "utf-8")
    show(browser, tmp_path / "notebook.html", height=2000)
    assert (len(texts(browser, "svg")), faults(browser)) == (4, [])
    point_at(browser, ".target .label", 1)
    assert texts(browser, ".lit text") == ["sleep", "V", "dorment", "V"]
    assert browser.find_element("tag name", "p").value_of_css_property("font-size") == "16px"
