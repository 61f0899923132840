"""What a treebank builder or a teacher does with the pages, in a real browser."""

import base64
import re
import time

import pytest
from lxml import etree

import mt
from mt.report import tikz
from mt.report.link_cards import sentence_card
from mt.trees.sentence import LinkedTrees
from tests.browser import faults, show, texts
from tests.builders import SAMPLE, dependency_tree
from tests.report.test_pages import CATS, CHATS, MARKUP

ENGLISH = SAMPLE / "test.en.conllu"
SIDES = "--source", ENGLISH, "--target", SAMPLE / "test.fr.conllu"


@pytest.fixture
def view(treemt, browser, tmp_path):
    def opened(*arguments):
        result = treemt("view", *arguments, "--output", tmp_path / "page.html")
        assert result.status == 0, result.err
        show(browser, tmp_path / "page.html")
        return browser

    return opened


def search(page, query):
    page.find_element("id", "search").clear()
    page.find_element("id", "search").send_keys(query)


def conllu(sentence_id, *rows):
    lines = [f"{n}\t{form}\t_\tX\t_\t_\t{head}\tdep\t_\t{misc}" for n, form, head, misc in rows]
    return "\n".join([f"# sent_id = {sentence_id}", *lines, "", ""])


@pytest.mark.parametrize("options", [(), ("--nodes",)])
def test_search_finds_words_as_they_are_written_and_whole_ones_first(view, tmp_path, options):
    glued = "SpaceAfter=No"
    (tmp_path / "trees.conllu").write_text(
        conllu("part", (1, "Produit", 0, "_"))
        + conllu("whole", ("1-2", "du", "_", "_"), (1, "de", 0, "_"), (2, "le", 1, "_"))
        + conllu("elided", (1, "d’", 0, glued), (2, "animaux", 1, "_"))
        + conllu("han", (1, "氣候", 0, glued), (2, "變化", 1, "_")),
        "utf-8",
    )
    page = view(tmp_path / "trees.conllu", *options)
    for query, ids, marks in [
        ("du", ["whole", "part"], ["du", "du"]),
        ("d'animaux", ["elided"], ["d’animaux"]),
        ("氣候變化", ["han"], ["氣候變化"]),
        ("#han", ["han"], []),
        ("animaux", ["elided"], ["animaux"]),
    ]:
        search(page, query)
        assert (texts(page, ".sentence-id"), texts(page, "mark")) == (ids, marks)
    assert texts(page, ".word.found text") == ["animaux"]


def test_the_address_of_a_sentence_and_a_search_survive_a_reload(view):
    page = view(*SIDES)
    page.find_element("id", "next").click()
    page.find_elements("css selector", "h2 a")[6].click()
    page.refresh()
    sentence_id = list(mt.read_trees(ENGLISH))[16].sentence_id
    assert texts(page, ".addressed .sentence-id") == [sentence_id]
    assert page.current_url.endswith(f"#sentence={sentence_id}")
    top = "return document.querySelector('.addressed').getBoundingClientRect().top"
    assert 0 < page.execute_script(top) < 200
    search(page, "cable")
    found = texts(page, "h2")
    page.refresh()
    assert texts(page, "h2") == found != []


def test_printing_gives_all_that_was_found(view):
    page = view(*SIDES)
    search(page, "the")
    total = int(texts(page, "#position")[0].split()[-1])
    note = "window.printed = document.querySelectorAll('main .card').length"
    page.execute_script(f"addEventListener('beforeprint', () => {{ {note} }})")
    assert base64.b64decode(page.print_page()).startswith(b"%PDF")
    assert page.execute_script("return window.printed") == total > len(texts(page, "h2")) == 10


def test_gold_alone_is_compared_with_automatic_links(view, treemt, tmp_path):
    pairs = mt.align_trees(*SIDES[1::2])
    pairs[3] = LinkedTrees(pairs[3].source, pairs[3].target, pairs[3].links[1:])
    mt.write_linked_trees(pairs, gold := tmp_path / "gold")
    page = view(gold, "--gold", gold)
    assert "F 100.0" not in texts(page, "header .facts")[0]
    everything = len(texts(page, "main .link"))
    page.find_element("id", "mistakes").click()
    assert "Sentence 4" in texts(page, "h2")
    assert len(texts(page, "h2")) < 10
    script = """return [...document.querySelectorAll('main .link')]
        .filter((link) => getComputedStyle(link).display !== 'none')
        .map((link) => link.classList[2])"""
    shown = page.execute_script(script)
    assert {"wrong"} <= set(shown) <= {"wrong", "missed"}
    assert len(shown) < everything


def test_a_gold_link_is_drawn_on_its_own_node(view, tmp_path):
    trees = "(S-1 (NP-2 (N-3 a)) (VP-4 (V-5 b)))\n(S-1 (NP-2 (N-3 c)) (VP-4 (V-5 d)))\n"
    (tmp_path / "found").write_text(trees + "1 1 4 4\n")
    (tmp_path / "gold").write_text(trees + "1 1 3 3 5 5\n")
    page = view(tmp_path / "found", "--gold", tmp_path / "gold")
    assert texts(page, ".label.missed text") == ["N", "N"]
    assert texts(page, ".source .label.right text") == ["S", "V"]


def test_fuzzy_links_are_kept_and_dotted(view, treemt, tmp_path):
    pair = LinkedTrees(CATS, CHATS, ((0, 0), (1, 2)), fuzzy=((1, 2),))
    mt.write_linked_trees([pair], tmp_path / "links.xml", format="stockholm")
    page = view(tmp_path / "links.xml")
    links = page.find_elements("css selector", "main .link")
    assert [link.value_of_css_property("stroke-dasharray") for link in links] == [
        "none",
        "1px, 3px",
    ]
    assert "fuzzy link" in texts(page, ".legend")[0]
    assert "fuzzy links" in treemt("convert", tmp_path / "links.xml", "--to", "dublin").err


def test_the_units_page_says_why_and_where(view, tmp_path):
    mt.write_trees([dependency_tree(["a", "b", "c", "d"], [0, 1, 1, 3])], tmp_path / "s.conllu")
    mt.write_trees([dependency_tree(["e", "f", "g", "h"], [0, 1, 4, 2])], tmp_path / "t.conllu")
    (tmp_path / "links").write_text("0-0 1-1 2-2 3-3\n")
    sides = "--source", tmp_path / "s.conllu", "--target", tmp_path / "t.conllu"
    page = view(*sides, "--links", tmp_path / "links", "--units")
    assert "likely error" in texts(page, "#summary")[0]
    where = " ".join(texts(page, ".where")[0].split())
    assert "of s.conllu, sentence 1" in where
    assert "c hangs from a, but g hangs from h" in where
    assert "b hangs" not in where


@pytest.fixture
def explained(treemt, sample_model, browser, tmp_path):
    def opened(preset, height=900):
        page = tmp_path / "page.html"
        treemt("translate", "--model", sample_model(preset), ENGLISH, "--explain", page)
        show(browser, page, height=height)
        return browser

    return opened


def test_dot_is_drawn_as_trees_with_sites_and_without_a_confidence(explained):
    page = explained("dot-2007")
    assert {"NP", "NOUN"} <= set(texts(page, ".source .label text")) & set(
        texts(page, ".target .label text")
    )
    assert "#1" in texts(page, ".word.alone text")
    assert texts(page, ".examples mark")
    assert "onfiden" not in texts(page, "main")[0] + texts(page, "#controls")[0]
    assert faults(page) == []


def test_sdig_is_drawn_with_its_target_trees_and_says_why_it_has_no_examples(explained):
    page = explained("sdig-2005")
    assert texts(page, ".target .arc.large")
    assert "keeps only its rules" in texts(page, "p.no-example")[0]
    assert "onfiden" not in texts(page, "main")[0]
    assert faults(page) == []


def test_examples_are_cited_by_sentence_id_or_line_and_mark_their_own_words(
    explained, treemt, browser, tmp_path
):
    ids = {tree.sentence_id for tree in mt.read_trees(SAMPLE / "train.en.conllu")}
    places = texts(explained("default"), ".examples td.facts")
    assert places
    assert {place.removeprefix("sentence ") for place in places} <= ids
    pairs = 3 * ["bank river\trive fleuve", "river bank\tfleuve banque", "river\tfleuve"]
    lines = ["", *pairs, "bank\tbanque", "bank river bank\trive fleuve banque", ""]
    (tmp_path / "pairs.tsv").write_text("\n".join(lines))
    (tmp_path / "input").write_text("zorp bank\n")
    mt.train(tmp_path / "pairs.tsv", None, tmp_path / "model")
    page = tmp_path / "bank.html"
    treemt("translate", "--model", tmp_path / "model", tmp_path / "input", "--explain", page)
    show(browser, page)
    rows = browser.find_elements("css selector", ".examples tr")
    cells = (
        [c.get_attribute("innerHTML") for c in r.find_elements("tag name", "td")] for r in rows
    )
    assert ["line 12", "bank river <mark>bank</mark>", "rive fleuve <mark>banque</mark>"] in cells


def test_a_chosen_word_brings_its_step_into_view(explained):
    page = explained("default", height=420)
    word = page.find_elements("css selector", ".card:first-child .target .word")[-2]
    text = word.find_element("tag name", "text").text
    word.click()
    assert text in texts(page, ".step.chosen .translation")[0]
    top = page.execute_script(
        "return document.querySelector('.chosen').getBoundingClientRect().top"
    )
    assert 0 < top < 400


def looks_in(path):
    """Each shape with its attributes, spelled in one way."""

    def plain(value):
        if value.startswith("#"):
            return list(bytes.fromhex(value[1:]))
        return [float(number) for number in re.findall(r"[\d.]+", value)] or value

    usual = {"stroke-dasharray": "none", "opacity": "1", "font-style": "normal", "stroke": "none"}
    names = "x", "d", "fill", "stroke-width", "font-size", *usual
    return [
        {name: plain(shape.get(name, usual.get(name, ""))) for name in names} | {"": shape.text}
        for shape in etree.parse(path).iter("{*}rect", "{*}path", "{*}text")
    ]


@pytest.mark.parametrize("kind", ["units", "gold", "default", "dot-2007"])
def test_the_page_and_the_command_save_the_same_picture(
    treemt, browser, sample_model, tmp_path, kind
):
    (tmp_path / "line").write_text("Remove the blue zorp.\n")
    (tmp_path / "gold").write_text("0-0 1-2 2?1\n" * 30)
    command = {
        "units": ("view", *SIDES, "--units", "--sentence", "2", "--output"),
        "gold": ("view", *SIDES, "--gold", tmp_path / "gold", "--sentence", "2", "--output"),
    }.get(kind) or ("translate", "--model", sample_model(kind), tmp_path / "line", "--explain")
    for name in "page.html", "picture.svg":
        result = treemt(*command, tmp_path / name)
        assert result.status == 0, result.err
    folder = tmp_path / "saved"
    browser.execute_cdp_cmd(
        "Page.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(folder)}
    )
    show(browser, tmp_path / "page.html")
    browser.find_element("css selector", ".word").click()
    browser.execute_script("document.querySelector('.save').click()")
    for _ in range(200):
        if saved := list(folder.glob("*.svg")):
            break
        time.sleep(0.05)
    assert looks_in(saved[0]) == looks_in(tmp_path / "picture.svg") != []


def test_words_stay_text_in_svg_and_tikz(treemt, tmp_path):
    words = (*MARKUP, r"\input{x}%", "a_b^$#&~--")
    tree = dependency_tree(words, [0, 1, 1, 1, 1, 1])
    mt.write_trees([tree], tmp_path / "tree.conllu")
    treemt("view", tmp_path / "tree.conllu", "--output", tmp_path / "tree.svg")
    assert set(words) <= {text.text for text in etree.parse(tmp_path / "tree.svg").iter("{*}text")}
    code = "\n".join(tikz.tikz_lines([sentence_card("", tree).figure], as_document=False))
    assert r"{\textbackslash{}input\{x\}\%};" in code
    assert r"{a\_b\textasciicircum{}\$\#\&\textasciitilde{}-{}-{}};" in code


def test_a_sentence_is_chosen_by_its_id_or_its_number(treemt, tmp_path):
    tree = list(mt.read_trees(ENGLISH))[4]
    for name in tree.sentence_id, "5":
        treemt("view", ENGLISH, "--sentence", name, "--output", tmp_path / "tree.tex")
        code = (tmp_path / "tree.tex").read_text("utf-8")
        assert code.count(r"\begin{tikzpicture}") == 1
        assert all(f"{{{word}}};" in code for word in tree.words)
    assert "no sentence" in treemt("view", ENGLISH, "--sentence", "31").err
