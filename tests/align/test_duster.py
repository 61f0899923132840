from functools import cache

import pytest

from mt.align.words.duster.aligner import frequent_words, infer_links, read_duster
from mt.align.words.duster.lexicon import Word
from mt.align.words.duster.matching import Pair, SourceTree
from mt.align.words.settings import DusterSettings
from mt.corpus.bitext import link_rows
from mt.errors import TreemtError
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers
from tests.builders import corpus_of, dependency_tree

FIGURE_3 = """
0.AVar.X [English{2 1} Chinese{1} Spanish{1} Hindi{1} ]
 [Verb<1,i> [TenseV<2,Mod,Verb,C:i>]] <--> [Verb<1,i>]

1.B.X [ English{2 1 3} Spanish{2 1 3 4 5} ]
 [PsychV<1,i,CatVar:V_N,Verb> [Noun<2,j,Subj>] [Noun<3,k,Obj>]] <-->
 [LightVB<1,Verb,C:i> [Noun<2,j,Subj>] [Noun<3,i,Obj>]
 [Oblique<4,Pred,Prep,C:i> [Noun<5,k,PObj>]]]
"""
FEAR = "she/PRON/3/nsubj will/AUX/3/aux fear/VERB/0/root her/PRON/5/nmod:poss enemies/NOUN/3/obj"
MIEDO = "ella tendrá miedo de sus enemigos ."
INITIAL = "she-ella fear-miedo her-sus enemies-enemigos"


def tree(text):
    words, tags, heads, relations = zip(*(item.split("/") for item in text.split()), strict=True)
    return dependency_tree(words, list(map(int, heads)), tags, relations)


@cache
def patterns(language="Spanish", frequent=(), **settings):
    settings = DusterSettings(language=language, **settings)
    return read_duster(settings, Vocabulary(frequent)).patterns(settings)


def added(english, foreign, initial, **settings):
    source, target = tree(english), tree(foreign) if "/" in foreign else foreign
    words = target.words if "/" in foreign else foreign.split()
    pairs = (link.split("-") for link in initial.split())
    links = [(source.words.index(s), words.index(t)) for s, t in pairs]
    corpora = (corpus_of([side], dependencies=True) for side in (source, target))
    (found,) = infer_links(*corpora, link_rows([links]), patterns(**settings), Workers(1))
    assert set(links) <= set(found)
    return " ".join(f"{source.words[s]}-{words[t]}" for s, t in found if (s, t) not in links)


@pytest.fixture
def file(tmp_path):
    def write(text, name="mine"):
        (tmp_path / name).write_text(text, "utf-8")
        return str(tmp_path / name)

    return write


@pytest.mark.parametrize("guarded", [True, False])
def test_figure_5_with_the_rules_of_figure_3(file, guarded):
    links = added(FEAR, MIEDO, INITIAL, rules=file(FIGURE_3), guarded=guarded)
    assert links == "will-tendrá fear-tendrá fear-de"


def test_figure_5_with_the_shipped_rules():
    assert added(FEAR, MIEDO, INITIAL) == "will-tendrá fear-tendrá fear-de"


def test_the_match_sets_of_figure_5(file):
    english = tree(FEAR)
    words = [Word(w, w, tag) for w, tag in zip(english.words, english.tags, strict=True)]
    source = SourceTree(words, english.heads, english.relations)
    pair = Pair(source, [Word(w, w, "") for w in MIEDO.split()], [(0, 0), (2, 2), (3, 4), (4, 5)])
    tense, light = patterns(rules=file(FIGURE_3))

    def match_sets(pattern):
        found = [m for at in pattern.source_matches(source, 2) for m in pattern.matches(pair, at)]
        for match in found:
            pair.add(pattern.inferred_links(match))
        return [tuple(sorted(word + 1 for word in side) for side in match) for match in found]

    assert match_sets(tense) == []
    assert match_sets(light) == [([1, 3, 5], [1, 2, 3, 4, 6])]
    assert match_sets(tense) == [([2, 3], [2])]


def test_a_simple_index_needs_its_link_and_the_order_must_hold(file):
    rules = file(FIGURE_3)
    assert added(FEAR, MIEDO, "fear-miedo enemies-enemigos", rules=rules) == ""
    assert added(FEAR, "ella miedo tendrá de sus enemigos", INITIAL, rules=rules) == ""


def test_an_unindexed_node_must_have_no_link(file):
    rules = file("R [English{} Spanish{}] [Verb<1,i> [Noun<2,Subj>]] <--> [Noun<1,i> [De<2,C:i>]]")
    assert added(FEAR, MIEDO, "fear-miedo", rules=rules) == "fear-de"
    assert added(FEAR, MIEDO, INITIAL, rules=rules) == ""


def test_the_guard_leaves_a_word_that_is_linked_elsewhere(file):
    rules, initial = file(FIGURE_3), f"{INITIAL} her-de"
    assert added(FEAR, MIEDO, initial, rules=rules) == ""
    assert "fear-de" in added(FEAR, MIEDO, initial, rules=rules, guarded=False)


def test_a_rule_with_the_preposition_as_head_reads_either_kind_of_tree(file):
    rules = file(
        "R [English{1 2 3} Spanish{}] [Verb<1,i> [Prep<2,C:i> [Noun<3,PObj>]]] <--> [Verb<1,i>]"
    )
    for english in (
        "look/VERB/0/root for/ADP/3/case keys/NOUN/1/obl",
        "look/VB/0/root for/IN/1/prep keys/NNS/2/pobj",
    ):
        assert added(english, "busca llaves", "look-busca", rules=rules) == "for-busca"


@pytest.mark.parametrize(
    ("english", "spanish", "initial", "expected"),
    [
        ("was/AUX/2/aux:pass sold/VERB/0/root", "se vendió", "sold-vendió",
         "was-se was-vendió sold-se"),
        ("used/VERB/0/root to/PART/3/mark sing/VERB/1/xcomp", "cantaba", "sing-cantaba",
         "used-cantaba to-cantaba"),
        ("usually/ADV/2/advmod sings/VERB/0/root", "suele cantar", "sings-cantar", "usually-suele"),
        ("kick/VERB/0/root", "dan una patada", "kick-patada", "kick-dan kick-una"),
        ("is/AUX/2/cop hungry/ADJ/0/root", "tiene hambre", "hungry-hambre", "is-tiene"),
        ("made/VERB/0/root a/DET/3/det decision/NOUN/1/obj", "decidió", "decision-decidió",
         "made-decidió"),
        ("ran/VERB/0/root into/ADP/3/case town/NOUN/1/obl", "entró corriendo en ella",
         "ran-corriendo town-ella", "into-entró"),
        ("ran/VERB/0/root out/ADP/1/compound:prt", "salió corriendo", "out-salió", "ran-corriendo"),
        ("saw/VERB/0/root my/PRON/3/nmod:poss son/NOUN/1/obj", "vio a mi hijo",
         "saw-vio my-mi son-hijo", "son-a"),
        ("eu/PROPN/2/compound law/NOUN/0/root", "el derecho de la ue", "eu-ue law-derecho",
         "eu-de eu-la law-el"),
        ("we/PRON/2/nsubj sing/VERB/0/root", "cantamos", "sing-cantamos", "we-cantamos"),
        ("tell/VERB/0/root me/PRON/1/iobj", "cuénteme", "tell-cuénteme", "me-cuénteme"),
    ],
)  # fmt: skip
def test_the_shipped_spanish_rules(english, spanish, initial, expected):
    assert added(english, spanish, initial) == expected


def test_the_neutral_rules_take_function_words_from_frequency_or_tags():
    english = "the/DET/2/det house/NOUN/0/root"
    assert added(english, "huset", "house-huset", language=None) == "the-huset"
    assert added(english, "das haus", "house-haus", language=None, frequent=("das",)) == "the-das"
    tagged = "das/DET/2/det haus/NOUN/0/root"
    assert added(english, tagged, "house-haus", language=None) == "the-das"
    corpus = corpus_of(f"das w{n} x{n} y{n} ." for n in range(20))
    assert frequent_words(corpus).strings == ["das"]


def test_a_users_classes_add_to_the_shipped_ones(file):
    english = FEAR.replace("fear", "loathe")
    initial = "she-ella loathe-miedo her-sus enemies-enemigos"
    mine = file("language: English\nclasses: {PsychV: loathe}\nvariations: [loathe/V loathing/N]")
    assert "loathe-de" not in added(english, MIEDO, initial)
    assert "loathe-de" in added(english, MIEDO, initial, classes=("shipped", mine))


@pytest.mark.parametrize(
    ("classes", "message"),
    [
        ("clases: {}", "mine:1: there is no key 'clases'"),
        ("classes:\n  A: [no]", "mine:2: A is not a list of words"),
        ("variations:\n  - a/V a/N\n  - b/X", "mine:3: this is not a family"),
        ("language: Spanish\nclasses: {Se: $Se}", "the class Se is defined by itself"),
        ("language: Spanish\nclasses: {Se: $Clitik}", "no class or relation Clitik. Did you mean"),
    ],
)
def test_mistakes_in_classes(file, classes, message):
    with pytest.raises(TreemtError, match=message):
        patterns(classes=("shipped", file(classes)))


def test_unknown_names_and_languages(file):
    with pytest.raises(TreemtError, match=r"mine:3: English has no .* TensV. Did you mean TenseV"):
        patterns(rules=file("\n" + FIGURE_3.replace("TenseV", "TensV")))
    with pytest.raises(TreemtError, match=r"no rule for the language es\. .* Spanish"):
        patterns(language="es")
