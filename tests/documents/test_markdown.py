"""Markdown, read back by GitHub's parser."""

from collections import Counter
from pathlib import Path

import cmarkgfm
import html5lib
import pytest
from cmarkgfm.cmark import Options
from hypothesis import given
from hypothesis import strategies as st

from tests.documents.filling import HOSTILE, filled, squeezed, texts

INLINE = [
    "open the cover", "*front*", "__rear *tray*__", "`the code`", "[the menu](a_b.md)", "~~paper~~",
    '[tray](<a b> "the title")', "[printer][ref]", "[ref]", "![the cover](a.png)", "<b>red</b>",
    "<https://a.org/b>", "\\*", "&amp;", "<kbd>open</kbd>", "(the button)", "close it.",
]  # fmt: skip
BLOCKS = [
    "{0}\n", "{0}\nopen {1}\n", "# {0} #\n", "{0}\n===\n", "- {0}\n  the {1}\n    - a {0}\n",
    "> 1. {0}\n>    the {1}\n", "| {0} | b |\n|--|--|\n| a \\| b | {1} |\n", "{0}  \nthe {1}\n",
    "```sh\nopen the cover\n```\n", "---\n", "- [ ] {0}\n", "<div>\nopen the cover\n</div>\n",
]  # fmt: skip
SENTENCES = st.lists(st.sampled_from(INLINE), min_size=1, max_size=4).map(" ".join)
PAGES = st.lists(
    st.builds(str.format, st.sampled_from(BLOCKS), SENTENCES, SENTENCES), min_size=1, max_size=4
).map(lambda blocks: "\n".join(["[ref]: /there\n", *blocks]))
IN_SENTENCES = "a", "em", "strong", "del", "s", "code", "img", "b", "kbd", "i", "sup"


def parsed(markdown):
    options = Options.CMARK_OPT_UNSAFE
    page = cmarkgfm.markdown_to_html_with_extensions(markdown, options, ["table", "strikethrough"])
    return html5lib.parseFragment(page, namespaceHTMLElements=False)


def structure(markdown):
    """The blocks in their order, and the links, code and emphasis of the whole in any order."""
    blocks, inline = [], Counter()
    for element in parsed(markdown).iter():
        tag = "del" if element.tag == "s" else element.tag
        code = squeezed("".join(element.itertext())) if tag in ("code", "kbd") else None
        if tag in IN_SENTENCES:
            inline[tag, element.get("href"), element.get("src"), code] += 1
        else:
            blocks.append((tag, sum(child.tag not in IN_SENTENCES for child in element)))
    return blocks, inline


@given(PAGES)
def test_the_identity_gives_the_same_bytes(page):
    assert filled("a.md", page, str) == page


@given(PAGES, HOSTILE)
def test_any_translated_text_stays_text(page, text):
    found = filled("a.md", page, lambda _: text)
    assert structure(found) == structure(page)
    count = squeezed("".join(parsed(filled("a.md", page, lambda _: "Ω")).itertext())).count("Ω")
    assert squeezed("".join(parsed(found).itertext())).count(squeezed(text)) >= count


@given(PAGES)
def test_a_model_keeps_the_structure(translator, tmp_path_factory, page):
    folder = tmp_path_factory.mktemp("page")
    (folder / "a.md").write_text(page, "utf-8")
    translator.translate_file(folder / "a.md", folder / "b.md", jobs=1)
    assert structure((folder / "b.md").read_text("utf-8")) == structure(page)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("---\ntitle: a b\n---\n\n# a b\n", "---\ntitle: a b\n---\n\n# A B\n"),
        ('![a b](c.png "d")', '![A B](c.png "D")'),
        ("[a] and [a][]\n\n[a]: b", "[A][a] AND [A][a]\n\n[a]: b"),
        ("see [a][elsewhere] [sic]", "SEE [A][elsewhere] [SIC]"),
        ("- [x] a[^n]\n\n[^n]: b c", "- [x] A[^n]\n\n[^n]: B C"),
        ("> [!NOTE]\n> a $x+y$ costs $5", "> [!NOTE]\n> A $x+y$ COSTS $5"),
        ("## a {#b}\n\n:::tip\nc\n:::", "## A {#b}\n\n:::tip\nC\n:::"),
        ('<div translate="no">\n\na\n\n</div>\n\nb', '<div translate="no">\n\na\n\n</div>\n\nB'),
        ("<script>\na\n\nb\n</script>\n\n<!-- c -->", "<script>\na\n\nb\n</script>\n\n<!-- c -->"),
        ("One is here.\nTwo too.", "ONE IS HERE.\nTWO TOO."),
    ],
)
def test_only_text_is_translated(before, after):
    assert filled("a.md", before) == after


def test_a_wrapped_sentence_is_one_passage_and_is_wrapped_again():
    page = "> - the quick brown fox jumps over the very lazy\n>   dog again\n"
    assert texts("a.md", page) == ["the quick brown fox jumps over the very lazy dog again"]
    lines = filled("a.md", page, lambda text: f"{text} {text} - 1. # end").splitlines()
    assert [line[:4] for line in lines] == ["> - ", ">   ", ">   "]
    assert max(map(len, lines)) <= len(page.splitlines()[0])


def test_emphasis_holds_in_a_script_without_spaces():
    page = "これは _大事_ です、**本**"
    found = filled("a.md", page.replace(" _", " _").encode(), lambda text: f"「{text}」語").decode()
    assert structure(found) == structure(page)


def test_deep_nesting_is_refused(translate):
    assert "a.md:1: lists and quotations" in translate("a.md", ">" * 5000 + " a", status=2)


def check_folder(translator, source, output):
    translator.translate_file(source, output)
    for page in source.rglob("*.md"):
        before, after = (p.read_text("utf-8") for p in (page, output / page.relative_to(source)))
        assert structure(after) == structure(before), page
        assert after != before


def test_our_own_manual_keeps_its_blocks_links_and_code(translator, tmp_path):
    check_folder(translator, Path(__file__).parents[2] / "docs" / "how-to", tmp_path / "fr")


def test_real_articles_keep_their_blocks_links_and_code(translator, shared, tmp_path):
    check_folder(translator, shared / "data" / "guides" / "en", tmp_path / "fr")
