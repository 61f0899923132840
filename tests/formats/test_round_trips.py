"""What is written is read back, and what is damaged gives a result or a TreemtError."""

import os
import random
from contextlib import suppress
from dataclasses import replace

import nltk
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mt
from mt.api.convert import convert
from mt.corpus.reading import open_pairs
from mt.formats.files.yaml_file import read_yaml
from mt.formats.outputs import write_lines
from mt.formats.pairs import bitext
from mt.formats.sentences import brackets, conll
from mt.trees.interchange import from_nltk, to_nltk
from mt.trees.links import compatible, well_formed_links
from mt.trees.to_phrases import to_phrases
from tests.builders import SAMPLE, dependency_trees, phrase_tree, phrase_trees

WORDS = ["(", ")", "like(d)", "|", "|||", "[X]", "<s>", "NULL", "#", "_", "&amp;", '"', "1", "-"]
WORDS += ["a\xa0b", "\xa0", "a\u2028b", "a\x85b", "é", "中"]
SPACED = [*WORDS, "25 000"]
FEW = settings(max_examples=40)


@st.composite
def phrases(draw):
    tree = draw(phrase_trees(labels=["S", "NP-SBJ", "$.", "--", "-LRB-", "N'", "#"]))
    words = tuple(draw(st.sampled_from(SPACED)) for _ in tree.words)
    return replace(tree, words=words, functions=("", *tree.functions[1:]))


@st.composite
def linked_trees(draw):
    sides = draw(phrases()), draw(phrases())
    link = st.tuples(*(st.integers(0, len(tree.labels) - 1) for tree in sides))
    return mt.LinkedTrees(*sides, tuple(draw(st.lists(link, unique=True))))


def several(strategy):
    return st.lists(strategy, min_size=1, max_size=3)


plain = st.lists(st.sampled_from(WORDS), max_size=4).map(lambda w: mt.PlainSentence(tuple(w)))
FAILED = phrase_tree("(())")


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("formats") / "file"


@pytest.mark.parametrize(
    ("format", "sentences"),
    [
        ("conllu", dependency_trees(SPACED, roots=2)),
        ("conllx", dependency_trees(SPACED)),
        ("brackets", phrases() | st.just(FAILED)),
        ("tiger", phrases() | st.just(FAILED)),
        ("text", plain),
    ],
)
@FEW
@given(data=st.data())
def test_sentences(path, format, sentences, data):
    written = data.draw(several(sentences))
    mt.write_trees(written, path, format)
    assert list(mt.read_trees(path)) == written


@pytest.mark.parametrize("format", ["dublin", "stockholm"])
@FEW
@given(pairs=several(linked_trees()))
def test_linked_trees(path, format, pairs):
    pairs.append(mt.LinkedTrees(FAILED, pairs[0].target, ()))
    mt.write_linked_trees(pairs, path, format)
    assert [p.linked_trees() for p in open_pairs(path, None).pairs] == pairs


@pytest.mark.parametrize("separator", [bitext.TAB, bitext.BARS])
@FEW
@given(pairs=several(st.tuples(plain, plain)))
def test_bitexts(path, separator, pairs):
    if separator == bitext.BARS:
        pairs = [pair for pair in pairs if all(separator not in side.words for side in pair)]
    pairs.insert(0, (mt.PlainSentence(("a",)),) * 2)
    write_lines((bitext.render(*pair, separator) for pair in pairs), path)
    assert [(pair.source, pair.target) for pair in open_pairs(path, None).pairs] == pairs


@FEW
@given(phrases() | dependency_trees(SPACED, roots=2))
def test_nltk(tree):
    assert from_nltk(to_nltk(tree)) == tree


@FEW
@given(phrase_trees(), dependency_trees())
def test_nltk_gets_what_it_would_read_itself(tree, graph):
    assert to_nltk(tree) == nltk.Tree.fromstring(brackets.render(tree))
    own = nltk.DependencyGraph(conll.render_conllx(graph), top_relation_label="dep")
    assert to_nltk(graph).tree() == own.tree()
    assert from_nltk(own) == graph


@FEW
@given(linked_trees())
def test_well_formed_links_leave_out_no_link_that_would_fit(pair):
    kept = well_formed_links(pair)
    for link in pair.links:
        others = (other for other in kept if other != link)
        assert all(compatible(pair.source, pair.target, link, o) for o in others) == (link in kept)


DEBRIS = [b"", b"\n", b"\n\n", b"\t", b" ", b"(", b")", b"<", b">", b'"', b"&", b"#", b"-", b"0"]
DEBRIS += [b"9" * 5000, b"\0", b"\xff", b"\r", "²".encode(), b"!!int ", b"*", b"? [", b"&#0;"]


def mutated(data, generator):
    for _ in range(generator.randint(1, 3)):
        start, other = (generator.randrange(len(data) + 1) for _ in range(2))
        insert = generator.choice([generator.choice(DEBRIS), data[other : other + 40]])
        data = data[:start] + insert + data[start + generator.choice([0, 1, 1, 5, 60]) :]
    return data


@pytest.mark.parametrize(
    "name", ["conllu", "brackets", "tiger", "tiger.gz", "dublin", "stockholm", "tsv", "yaml"]
)
def test_damage_raises_nothing_but_our_error(tmp_path, name):
    path = tmp_path / name
    trees = list(mt.read_trees(SAMPLE / "test.fr.conllu"))[:2]
    format = name.removesuffix(".gz")
    if name in ("dublin", "stockholm"):
        pairs = [mt.LinkedTrees(t, t, ((0, 0), (1, 2))) for t in map(to_phrases, trees)]
        mt.write_linked_trees(pairs, path, format)
    elif name in ("tsv", "yaml"):
        path.write_text(
            "a b\tc\nd\te f\n" if name == "tsv" else "a: &x {b: 1}\nc: [*x, 2001-01-01]"
        )
    else:
        mt.write_trees(trees, path, format)
    whole, generator = path.read_bytes(), random.Random(name)
    rounds, survived = int(os.environ.get("TREEMT_MUTATIONS", "150")), 0
    for _ in range(rounds):
        path.write_bytes(mutated(whole, generator))
        with suppress(mt.TreemtError):
            if name == "yaml":
                read_yaml(path)
            elif name in ("dublin", "stockholm", "tsv"):
                convert(path, "tsv" if name == "tsv" else "dublin", os.devnull)
            else:
                convert(path, generator.choice(["conllu", "brackets", "tiger"]), os.devnull)
            survived += 1
    assert survived < rounds
