"""TIGER-XML and Stockholm TreeAligner XML."""

from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt import TreemtError
from mt.corpus.reading import open_pairs
from mt.formats.pairs.stockholm import is_stockholm
from mt.formats.sentences import brackets
from mt.trees.continuous import Graph, make_continuous
from tests.builders import phrase_tree


def sentence(name, words, *phrases):
    """Words are numbered from 1. A phrase is "CAT child:LABEL ...", and is known by its CAT."""
    terminals = "".join(
        f'<t id="{name}_{n}" word="{word}" pos="T"/>' for n, word in enumerate(words.split(), 1)
    )
    nonterminals = ""
    for category, *children in map(str.split, phrases):
        parts = (child.partition(":") for child in children)
        edges = "".join(f'<edge idref="{name}_{to}" label="{f or "--"}"/>' for to, _, f in parts)
        nonterminals += f'<nt id="{name}_{category}" cat="{category}">{edges}</nt>'
    return (
        f'<s id="{name}"><graph><terminals>{terminals}</terminals>'
        f"<nonterminals>{nonterminals}</nonterminals></graph></s>\n"
    )


def treebank(path, *sentences, prologue=""):
    path.write_text(f"{prologue}<corpus><body>\n{''.join(sentences)}</body></corpus>")
    return path


@pytest.mark.parametrize(
    ("words", "phrases", "expected"),
    [
        ("a", [], "(T a)"),
        ("a b", [], "(VROOT (T a) (T b))"),
        ("a , b .", ["S NP:SB", "NP 3 1"], "(S (NP-SB (T a) (T ,) (T b)) (T .))"),
        ("a , b .", ["VROOT 2 4 S", "S 1 3"], "(VROOT (S (T a) (T ,) (T b)) (T .))"),
        ("a - b", ["S 1", "NP 3"], "(VROOT (S (T a)) (T -) (NP (T b)))"),
        ("a b c d", ["VP 1 2 4:HD", "S VP 3"], "(S (T a) (T b) (T c) (VP (T-HD d)))"),
        ("a b c d", ["VP 1 3 4", "S VP 2"], "(S (T a) (T b) (VP (T c) (T d)))"),
        ("a", ["NP", "S NP 1"], "(S (T a))"),
        ("&lt;s&gt; e&#769;", ["S 1 2"], "(S (T <s>) (T é))"),
        ("", [], "(())"),
    ],
)
def test_a_graph_becomes_a_continuous_tree(tmp_path, words, phrases, expected):
    (tree,) = mt.read_trees(treebank(tmp_path / "a", sentence("s1", words, *phrases)))
    assert brackets.render(tree) == expected


@given(st.data())
def test_a_phrase_keeps_its_words_unless_it_is_reported_as_shortened(data):
    words = data.draw(st.integers(1, 7))
    size = words + data.draw(st.integers(0, 5))
    parents = [
        data.draw(st.sampled_from([-1, *range(max(words, n + 1), size)])) for n in range(size)
    ]
    functions = [data.draw(st.sampled_from(["", "HD"])) for _ in parents]
    made = make_continuous(Graph(["w"] * words, ["X"] * size, functions, parents))
    assert phrase_tree(brackets.render(made.tree)) == made.tree
    covered = [{node} if node < words else set() for node in range(size)]
    for node, parent in enumerate(parents):
        if parent >= 0:
            covered[parent] |= covered[node]
    attached = {word for word in range(words) if parents[word] >= 0}
    for node in range(words, size):
        kept = attached & {*range(*made.tree.span(made.numbers[node]))} if covered[node] else set()
        assert kept < covered[node] if node in made.shortened else kept == covered[node]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (sentence("s", "a", "S 2"), "not a node of this sentence"),
        (sentence("s", "a", "S 1", "NP 1"), "two parents"),
        (sentence("s", "a", "S NP 1", "NP S"), "cycle"),
        (sentence("s", "a", "S 1", "S"), "two nodes have the ID"),
        (sentence("s", "a").replace("word", "form"), "has no word"),
        (sentence("s", "a&b"), "not well-formed"),
        ("<s>a</s>", "no <graph>"),
    ],
)
def test_a_mistake_in_a_treebank_names_its_line(tmp_path, text, cause):
    with pytest.raises(TreemtError, match=f":2: .*{cause}"):
        list(mt.read_trees(treebank(tmp_path / "a", text)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    "subset", ['[<!ENTITY e "hidden">]', '[<!ENTITY e SYSTEM "{}">]', 'SYSTEM "{}"']
)
def test_entities_are_never_expanded(tmp_path, subset, encoding):
    outside = tmp_path / "outside.dtd"
    outside.write_text('<!ENTITY e "hidden">')
    prologue = f'<?xml version="1.0"?><!DOCTYPE corpus {subset.format(outside)}>'
    path = treebank(tmp_path / "a", sentence("s", "a&e;"), prologue=prologue)
    path.write_text(path.read_text(), encoding)
    with pytest.raises(TreemtError, match="entit") as error:
        list(mt.read_trees(path))
    assert "hidden" not in str(error.value)


def test_other_xml_is_refused(tmp_path):
    (tmp_path / "a").write_text('<?xml version="1.0"?>\n<!-- <corpus> -->\n<html/>')
    with pytest.raises(TreemtError, match="neither TIGER"):
        mt.read_trees(tmp_path / "a")


@pytest.fixture
def project(tmp_path):
    """Writes an alignment file with links such as "d1_1 e1_1", beside its two treebanks."""
    treebank(
        tmp_path / "de.xml",
        sentence("d1", "allein"),
        sentence("d2", "a b c", "VP 1 3:HD", "S VP 2"),
        sentence("d3", "d e", "S 1 2"),
    )
    treebank(
        tmp_path / "en.xml",
        *(sentence(f"e{n}", w, "S 1") for n, w in enumerate("xyz", 1)),
        sentence("e4", "alone"),
    )

    def write(*links):
        body = "".join(
            f'<align><node treebank_id="en" node_id="{t}"/>'
            f'<node treebank_id="de" node_id="{s}"/></align>\n'
            for s, t in map(str.split, links)
        )
        (tmp_path / "links.xml").write_text(
            '<treealign><treebanks><treebank id="de" filename="C:\\corpus\\de.xml"/>'
            f'<treebank id="en" filename="en.xml"/></treebanks>\n{body}</treealign>'
        )
        return tmp_path / "links.xml"

    return write


def linked_words(pair):
    def words(tree, node):
        return "".join(tree.words[slice(*tree.span(node))])

    return [(words(pair.source, s), words(pair.target, t)) for s, t in pair.links]


def test_sentences_pair_up_through_their_links(project, caplog):
    path = project("d3_1 e1_1", "d3_2 e2_S", "d2_S e3_S", "d2_VP e3_1", "d2_2 e3_1", "d2_3 e3_1")
    single, joined = mt.read_linked_trees(path)
    assert linked_words(single) == [("abc", "z"), ("b", "z"), ("c", "z")]
    assert brackets.render(joined.target) == "(VROOT (S (T x)) (S (T y)))"
    assert linked_words(joined) == [("d", "x"), ("e", "y")]
    for note in "phrases left out: 1", "partner left out: 2", "several sentences: 1":
        assert note in caplog.text


def test_either_treebank_can_be_the_source(project, tmp_path):
    links = project("d3_2 e2_1")
    english = (tmp_path / "en.xml").rename(tmp_path / "renamed")
    assert is_stockholm(links)
    assert not is_stockholm(english)
    (pair,) = open_pairs(english, tmp_path / "de.xml", links).pairs
    assert linked_words(pair.linked_trees()) == [("y", "e")]
    with pytest.raises(TreemtError, match="not beside this file"):
        list(open_pairs(links, None).pairs)


def test_a_link_to_an_unknown_node_names_its_line(project):
    with pytest.raises(TreemtError, match=r":3: the link names the node 'e9_1', which .*en\.xml"):
        list(mt.read_linked_trees(project("d3_1 e1_1", "d3_1 e9_1")))


def test_unequal_treebanks_point_to_their_alignment_file(project, tmp_path):
    with pytest.raises(TreemtError, match="alignment file"):
        list(open_pairs(tmp_path / "de.xml", tmp_path / "en.xml").pairs)


def test_written_files_declare_their_labels_and_resolve_their_ids(tmp_path):
    tree = phrase_tree("(S (NP-SB (N a&b)) " + "(V <w>) " * 600 + ")")
    mt.write_linked_trees([mt.LinkedTrees(tree, tree, ((1, 2),))] * 2, tmp_path / "a&b.xml")
    links = ElementTree.parse(tmp_path / "a&b.xml")
    for entry in links.iter("treebank"):
        corpus = ElementTree.parse(tmp_path / entry.get("filename"))
        ids = [node.get("id") for node in corpus.iterfind("body//*[@id]")]
        assert len(ids) == len({*ids})
        named = links.iterfind(f".//align/node[@treebank_id='{entry.get('id')}']")
        assert {node.get("node_id") for node in named} < {*ids}
        for declared, used, key in [
            ("feature[@name='pos']", "t", "pos"),
            ("feature[@name='cat']", "nt", "cat"),
            ("edgelabel", "edge", "label"),
        ]:
            values = {value.get("name") for value in corpus.find(f".//{declared}")}
            assert {element.get(key) for element in corpus.iter(used)} <= values


def test_a_character_that_xml_forbids_leaves_no_file(tmp_path):
    pair = mt.LinkedTrees(phrase_tree("(N a)"), phrase_tree("(N \x01)"), ())
    with pytest.raises(TreemtError, match=r"U\+0001"):
        mt.write_linked_trees([pair], tmp_path / "a.xml")
    assert not list(tmp_path.iterdir())
