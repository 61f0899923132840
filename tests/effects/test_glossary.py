"""Terms of a glossary are found in any case and form, always used, placed and inflected."""

import pickle
import shutil

import openpyxl
import polib
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.corpus.glossary import read_glossary
from tests.agglutinating import CASES, DISTANT_CASES, is_withheld, noun
from tests.effects.corpora import ADJECTIVES, noun_phrase, steps_of
from tests.inflected import TREEBANK, clause

TERMS = {
    "printer": "traceuse",
    "paper tray": "tiroir Magique",
    "paper": "vélin",
    "Print Studio 2.5": "Print Studio 2.5",
    "IT": "informatique",
    "git": "git",
}


@pytest.fixture(scope="module")
def translator(sample_model):
    return mt.load(sample_model("default"), glossary=TERMS)


@pytest.mark.parametrize(
    ("source", "part"),
    [
        ("Open the printer.", " traceuse."),
        ("Open the Printer.", " traceuse."),
        ("OPEN THE PRINTER.", " TRACEUSE."),
        ("Printer", "Traceuse"),
        ("Open the <b>printer</b> cover.", "<b>traceuse</b>"),
        ("Open the (paper tray).", "(tiroir Magique)"),
        ("Open the <i>paper</i> tray.", "<i>vélin</i>"),
        ("Close Print Studio 2.5 and open the cover.", " Print Studio 2.5 et "),
        ("git is ready.", "git est"),
        ("Open IT.", "NFORMATIQUE|nformatique"),
    ],
)
def test_a_term_is_written_with_the_capitals_that_it_needs(translator, source, part):
    found = translator.translate(source)
    assert any(each in found.text for each in part.split("|")), found.text
    assert found.flags == ()


def test_an_acronym_is_not_the_word_that_is_spelled_like_it(translator):
    assert "informatique" not in translator.translate("Open it.").text


WORDS = "open the not printer paper tray blue , ( ) “ ” <b> </b> %s 12 zorp and git .".split()  # noqa: SIM905


@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=12))
def test_every_translation_of_any_sentence_has_each_term_as_often_as_the_source(translator, words):
    best = translator.translate(" ".join(words), nbest=30, explain=True, tree=True)
    for found in best, *best.alternatives:
        written = [word.lower() for word in found.words]
        assert written.count("traceuse") == words.count("printer")
        assert written.count("git") == words.count("git")
        assert written.count("vélin") + written.count("magique") == words.count("paper")
        assert len(found.word_confidences) == len(found.words)


def test_a_term_overrules_a_training_sentence_unless_that_has_it(sample_model, sample):
    source, target = next(pair for pair in zip(*sample, strict=True) if "printer" in pair[0].words)
    for term in "traceuse", "imprimante":
        found = mt.load(sample_model("default"), glossary={"printer": term}).translate(source)
        assert (term in found.words, found.confidence == 0.9) == (True, term in target.words)


def test_the_model_places_a_term_and_the_explanation_names_it(train_linked):
    folder = train_linked(ADJECTIVES).folder
    found = mt.load(folder, glossary=[("ship", "navire"), ("red", "pourpre")]).translate(
        noun_phrase("red ship"), explain=True
    )
    assert (found.text, found.complete, found.unknown_words) == ("navire pourpre", True, ())
    assert [step.target for step in steps_of(found) if step.kind == "term"] == ["pourpre", "navire"]


def test_a_rule_that_agrees_with_the_glossary_is_still_used(train_linked):
    folder = train_linked([("hot dog", "le hot-dog", "0-1 1-1")] * 5).folder
    assert (
        mt.load(folder, glossary={"hot dog": "hot-dog"}).translate("hot dog").text == "le hot-dog"
    )


def test_an_ending_that_inflects_is_matched_and_one_that_derives_is_not(train_linked):
    rows = [
        (source + ending, written, "0-0")
        for n, (source, target) in enumerate(map(noun, range(30)))
        for ending, written in (("", target), ("s", f"{target}x"), ("er", noun(n + 50)[1]))
    ]
    translator = mt.load(train_linked(rows).folder, glossary={"widget": "bidule"})
    plural = translator.translate("widgets")
    assert (plural.text, [tuple(flag) for flag in plural.flags]) == (
        "bidule",
        [("uninflected", "widgets")],
    )
    assert translator.translate("widgeter").text == "widgeter"


def test_a_target_treebank_inflects_a_term(train_linked):
    translator = mt.load(train_linked(TREEBANK).folder, glossary={"cat": "pulle"})
    for plural, form in (False, "pulle"), (True, "pullet"):
        found = translator.translate(clause("old", "cat", "sing", plural=plural)[0], tokenized=True)
        assert (found.words[0], found.flags) == (form, ())


@pytest.mark.feature("changed_terms")
def test_induced_endings_inflect_a_term_at_a_cost(train_linked):
    stem, model = noun(51)[1], train_linked(DISTANT_CASES, {"context.classes": 0})
    translator = mt.load(model.folder, glossary={"zorp": f"{stem}sa"})
    for preposition in "in", "to", "with":
        found = translator.translate(f"{preposition} a very old zorp")
        assert found.text == f"ova {stem}{CASES[preposition]}"
        assert found.features["changed_terms"] == (preposition != "in")


def test_terms_from_training_the_folder_and_the_command_overrule_each_other_in_turn(
    treemt, train, write, tmp_path
):
    model = train(
        ["a b c d"], ["w x y z"], glossary={"a": "trained", "b": "trained", "c": "trained"}
    )
    translator = mt.load(model.folder)
    translator.add_term("b", "added")
    translator.add_term("c", " added\t")
    assert pickle.loads(pickle.dumps(translator)).translate("c").text == "added"
    table = tmp_path / "terms.csv"
    table.write_text("source,target\nc,given\n")
    result = treemt("translate", "--model", model.folder, write("a", "b", "c"), "--glossary", table)
    assert result.out.split() == ["trained", "added", "given"]
    assert model.statistics()["terms"] == 3
    assert mt.train(["b"], ["x"], model.folder, force=True).translate("b").text == "added"


def test_a_glossary_is_read_by_the_languages_of_the_model(sample_model, tmp_path):
    (tmp_path / "terms.tsv").write_text("de\tfr\ten\nDrucker\ttraceuse\tprinter\n")
    translator = mt.load(sample_model("default"), glossary=tmp_path / "terms.tsv")
    assert (translator.languages, translator.translate("printer").text) == (
        ("en", "fr"),
        "traceuse",
    )


def test_a_bad_glossary_is_refused_with_its_place(sample_model, tmp_path, caplog):
    folder = shutil.copytree(sample_model("default"), tmp_path / "m")
    mt.load(folder, glossary=[("a", "b"), ("c", ""), ("a", "d")])
    assert ("empty side" in caplog.text, "replace an earlier" in caplog.text) == (True, True)
    for glossary, cause in (["ab"], "entry 1"), ({"a": "b" * 300}, "200"), ("none.tsv", "no such"):
        with pytest.raises(mt.TreemtError, match=cause):
            mt.load(folder, glossary=glossary)
    with pytest.raises(mt.TreemtError, match="takes no glossary"):
        mt.load(sample_model("sdig-2005"), glossary=TERMS)
    (folder / "added-terms.tsv").write_text("source\ttarget\na\tb\nc d")
    with pytest.raises(mt.TreemtError, match=r"added-terms\.tsv:3: this is not a term"):
        mt.load(folder)
    for saved in '"source"\t"target"\n"a"\t"b"\n', "target\tsource\nb\ta\n":
        (folder / "added-terms.tsv").write_text(saved)
        with pytest.raises(mt.TreemtError, match=r"added-terms\.tsv:1: this is not the header"):
            mt.load(folder)


def test_a_form_that_was_never_seen_is_not_made_for_a_term_in_its_plain_form(train_linked):
    number = next(n for n in range(50, 99) if is_withheld(n, "from"))
    (source, stem), model = noun(number), train_linked(DISTANT_CASES, {"context.classes": 0})
    assert model.translate(f"from a very old {source}").text == f"ova {stem}lta"
    translator = mt.load(model.folder, glossary={source: f"{stem}sa"})
    found = translator.translate(f"from a very old {source}", nbest=20)
    assert not any(each.text.endswith("lta") for each in (found, *found.alternatives))


def test_a_glossary_of_other_languages_or_unclear_columns_says_so(sample_model, tmp_path):
    (table := tmp_path / "terms.tsv").write_text("en\tde\ncover\tKlappe\n")
    with pytest.raises(
        mt.TreemtError, match="from en to de, but the model translates from en to fr"
    ):
        mt.load(sample_model("default"), glossary=table)
    table.write_text("cover\tcapot\tthe lid of it\ntray\tbac\tfor paper\n")
    with pytest.raises(mt.TreemtError, match="with the header source and target"):
        mt.load(sample_model("default"), glossary=table)


def test_a_glossary_without_a_header_is_not_told_of_options_that_it_lacks(tmp_path, caplog):
    (tmp_path / "terms.csv").write_text("cover,capot\ntray,bac\n")
    with caplog.at_level("INFO", "mt"):
        assert read_glossary(tmp_path / "terms.csv") == {"cover": "capot", "tray": "bac"}
    assert "To swap them, name the columns source and target" in caplog.text


def test_a_glossary_may_be_a_workbook_or_a_compiled_catalog(tmp_path):
    workbook = openpyxl.Workbook()
    for row in ("de", "fr", "en"), ("Deckel", "capot", "cover"):
        workbook.active.append(row)
    workbook.save(tmp_path / "terms.xlsx")
    catalog = polib.POFile()
    catalog.metadata = {"Content-Type": "text/plain; charset=UTF-8"}
    catalog.append(polib.POEntry(msgid="cover", msgstr="capot"))
    catalog.save_as_mofile(str(tmp_path / "terms.mo"))
    for name in "terms.xlsx", "terms.mo":
        assert read_glossary(tmp_path / name, ("en", "fr")) == {"cover": "capot"}
    with pytest.raises(mt.TreemtError, match="with the header source and target"):
        read_glossary(tmp_path / "terms.xlsx")
