import lxml.html
import pytest

from tests.builders import SAMPLE
from tests.formats.test_dtag import write as write_dtag

ENGLISH = SAMPLE / "test.en.conllu"
SIDES = "--source", ENGLISH, "--target", SAMPLE / "test.fr.conllu"
TREES = "(S-1 (NP-2 (N-3 a)) (V-4 b) (A-5 c))\n(S-1 (N-2 d) (V-3 e) (A-4 f))\n"


@pytest.fixture
def view(treemt):
    def page(*arguments):
        result = treemt("view", *arguments)
        assert result.status == 0, result.err
        return lxml.html.fromstring(result.out)

    return page


def links_of(page):
    return [path.get("class").split()[-1] for path in page.find_class("link")[len(legend(page)) :]]


def legend(page):
    return page.xpath("//header//path")


def test_word_links_against_gold(view, tmp_path):
    for name, text in ("s", "a b c"), ("t", "d e f"), ("links", "0-0 1-2"), ("gold", "0-0 1-1 2?2"):
        (tmp_path / name).write_text(text + "\n")
    source, target, links, gold = (tmp_path / name for name in ("s", "t", "links", "gold"))
    page = view("--source", source, "--target", target, "--links", links, "--gold", gold)
    assert links_of(page) == ["right", "missed", "wrong", "possible"]
    assert "precision 50.0, recall 50.0" in page.text_content()


def test_node_links_meet_gold_by_their_words(view, tmp_path):
    (tmp_path / "found").write_text(TREES + "1 1 2 2 4 4\n")
    (tmp_path / "gold").write_text(TREES + "1 1 3 2 4 3\n")
    page = view(tmp_path / "found", "--gold", tmp_path / "gold")
    assert links_of(page) == ["right", "right", "missed", "wrong"]
    assert "precision 66.7, recall 66.7" in page.text_content()


def test_node_links_are_made_as_align_trees_makes_them(view, treemt, tmp_path):
    treemt("align-trees", *SIDES, "--output", tmp_path / "linked")
    made, read = view(*SIDES, "--gold", tmp_path / "linked"), view(tmp_path / "linked")
    assert set(links_of(made)) == {"right"}
    assert len(links_of(made)) == len(links_of(read)) == len(links_of(view(*SIDES, "--nodes")))
    assert links_of(view(*SIDES, "--links", tmp_path / "linked")) == links_of(read)


def test_dtag_with_its_links_and_as_units(view, tmp_path):
    assert len(links_of(view(write_dtag(tmp_path)))) == 5
    page = view(tmp_path, "--units")
    units = [item.text_content() for item in page.find_class("units")[1]]
    assert units[0] == "7 vil ↔ wants to"
    assert units[-1] == "1 - ↔ ∅"


def test_one_treebank(view):
    page = view(ENGLISH)
    assert (len(page.find_class("card")), len(page.find_class("root"))) == (30, 30)


def test_the_page_needs_no_other_file(treemt, tmp_path):
    assert treemt("view", *SIDES, "--output", tmp_path / "page.html").status == 0
    page = lxml.html.parse(tmp_path / "page.html").getroot()
    assert len(page.find_class("card")) == 30
    assert not list(page.iterlinks())


def test_stockholm_links(view, shared):
    page = view(shared / "data" / "squoia" / "LAI_alignments_squoia_de_es.xml")
    assert len(links_of(page)) > len(page.find_class("card")) > 10


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((*SIDES, "--units", "--gold", "FILE"), "cannot go with"),
        ((*SIDES, "--roles", "ud"), "Add --units"),
        ((*SIDES, "--gold", "FILE"), "links for 1 pairs, but the corpus has 30"),
        (("FILE", "--links", "FILE"), "have their own links"),
        ((ENGLISH, "--gold", "FILE"), "links need two sides"),
        (("absent.txt",), "no such file"),
    ],
)
def test_mistakes(treemt, tmp_path, arguments, message):
    (tmp_path / "file").write_text(TREES + "1 1\n")
    result = treemt("view", *(tmp_path / "file" if a == "FILE" else a for a in arguments))
    assert (result.status, result.out) == (2, "")
    assert message in result.err
