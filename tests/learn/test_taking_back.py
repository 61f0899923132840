"""Pairs and terms are listed and taken back, and the newest of them wins."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.store.lessons import LearnedPair, RemovedPair, TaughtTerm, standing
from mt.text.memory import Remembered
from tests.learn.tiny import STAPLER, TINY, texts, training_lines

SENTENCES = STAPLER[0], "Close the stapler.", "Open the front cover."


def test_the_newest_of_a_term_and_a_correction_wins_for_that_sentence(folder):
    translator = mt.load(folder)
    translator.add_term("stapler", "agrafeuse")
    translator.learn(*STAPLER)
    for each in translator, mt.load(folder):
        corrected, other = texts(each, *SENTENCES[:2])
        assert corrected == STAPLER[1]
        assert "agrafeuse" in other
    assert "pince" in texts(mt.load(folder, glossary={"stapler": "pince"}), STAPLER[0])[0]
    translator.add_term("stapler", "agrafeuse")
    for each in translator, mt.load(folder):
        assert "agrafeuse" in texts(each, STAPLER[0])[0]


def test_a_correction_overrules_the_glossary_of_the_run_in_which_it_is_made(folder):
    translator = mt.load(folder, glossary={"stapler": "pince"})
    translator.learn(*STAPLER)
    assert texts(translator, STAPLER[0]) == [STAPLER[1]]
    assert mt.load(folder).terms == {}


def test_what_is_taken_back_leaves_the_model_as_it_was(folder):
    translator = mt.load(folder)
    before = texts(translator, *SENTENCES)
    translator.learn(STAPLER[0], "Ouvrez la pince.")
    mt.load(folder).learn(*STAPLER)
    translator.add_term("front cover", "volet")
    assert translator.learned_pairs == [STAPLER]
    translator.forget(pairs="Open the  stapler .", terms=["Front Cover"])
    for each in translator, mt.load(folder):
        assert (texts(each, *SENTENCES), each.learned_pairs, each.terms) == (before, [], {})


def test_nothing_is_taken_back_unless_all_can_be(folder):
    translator = mt.load(folder)
    translator.learn(*STAPLER)
    with pytest.raises(mt.TreemtError, match="no term 'ant'"):
        translator.forget(pairs=STAPLER[0], terms="ant")
    with pytest.raises(mt.TreemtError, match="no pair with the source 'Open'"):
        translator.forget(pairs="Open")
    with pytest.raises(mt.TreemtError, match="by its source alone"):
        translator.forget(pairs=translator.learned_pairs)
    assert mt.load(folder).learned_pairs == [STAPLER]


def test_a_term_of_training_is_listed_and_taken_back_too(tmp_path):
    translator = mt.train(*training_lines(40), tmp_path, settings=TINY, glossary={"ink": "jus"})
    assert translator.terms == {"ink": "jus"}
    translator.forget(terms="ink")
    assert "jus" not in mt.load(tmp_path).translate("ink").text


def test_the_commands_add_list_and_take_back(treemt, folder, tmp_path):
    (table := tmp_path / "table.tsv").write_text("source\ttarget\nsource\tcible\nant\tfourmi\n")
    for teaching, listing, taking in (
        ("--source", "--learned", "--pair"),
        ("--glossary", "--terms", "--term"),
    ):
        treemt("learn", "--model", folder, teaching, table)
        assert treemt("export", folder, listing).out == table.read_text()
        assert treemt("forget", "--model", folder, taking, "source").status == 0
        assert treemt("export", folder, listing).out == "source\ttarget\nant\tfourmi\n"
        assert treemt("forget", "--model", folder, taking, "source").status == 2


def pair(source, target):
    text = Remembered(ord(source.lower()), 0, source, [target], target)
    return LearnedPair(text, False, (None, None), None, (), (), None, text.key)


SOURCES, TARGETS = st.sampled_from("aAb"), st.sampled_from("xy")


@given(
    st.lists(
        st.builds(pair, SOURCES, TARGETS)
        | st.builds(RemovedPair, SOURCES)
        | st.builds(TaughtTerm, SOURCES, TARGETS | st.none())
    )
)
def test_what_stands_is_what_is_left_after_each_lesson_in_turn(lessons):
    left = []
    for lesson in lessons:
        pairs = [each for each in left if isinstance(each, LearnedPair)]
        if isinstance(lesson, TaughtTerm):
            gone = [each for each in left if each not in pairs and each.source == lesson.source]
        elif isinstance(lesson, RemovedPair):
            gone = [each for each in pairs if each.text.source == lesson.source]
        else:
            gone = [each for each in pairs if each.text.key == lesson.text.key]
        left = [each for each in left if each not in gone]
        left += [lesson] if getattr(lesson, "target", None) else []
    assert standing(lessons) == left
