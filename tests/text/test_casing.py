from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from mt.text.case import case_variants
from mt.text.writing.case_learning import learn_casing
from tests.builders import corpus_of, dependency_tree

TURKISH = learn_casing(corpus_of(["İlk uçuş hangisi", "Bana ilk ışık", "Bu İzmir uçuşu"]))


def test_turkish_capitals():
    assert TURKISH.running(["ilk", "uçuş"], ["x"]) == ["İlk", "uçuş"]
    assert TURKISH.running(["ışık", "İlk", "İzmir"], ["x"]) == ["Işık", "ilk", "İzmir"]
    assert "ışık" in case_variants("IŞIK")
    assert "İzmir".lower() in case_variants("izmir")


@given(st.lists(st.text("iıİIßǆσa'", min_size=1, max_size=3), max_size=3))
def test_tokenized_output_lower_cases_back(words):
    assert " ".join(TURKISH.tokenized(words)).lower() == " ".join(words).lower()


def test_each_sentence_starts_with_a_capital_after_its_opening_marks():
    casing = learn_casing(corpus_of(["It is Paris .", "Is it ?"]))
    assert casing.spellings == ["it", "is", "Paris", ".", "?"]
    words = ["«", "it", "is", ".", "is", "it", "?"]
    assert " ".join(casing.running(words, ["x"])) == "« It is . Is it ?"


def test_no_capital_follows_the_stop_of_an_abbreviation():
    text = corpus_of(["It is Paris .", "Is it so , or is it ?"])
    casing = learn_casing(text, source=text)
    assert casing.running(["it", "z", ".", "is"], ["A"]) == ["It", "z", ".", "is"]
    words, origins = ["it", ".", "is"], [0, 1, 2]
    assert casing.running(words, ["Etc", ".", "and"], origins) == ["It", ".", "is"]
    assert casing.running(words, ["End", ".", "And"], origins) == ["It", ".", "Is"]


def test_a_lower_cased_treebank_takes_capitals_from_its_lemmas_and_the_source():
    tree = replace(dependency_tree("to boston", [2, 0]), lemmas=("to", "Boston"))
    casing = learn_casing(corpus_of([tree]), [tree])
    words = ["to", "boston", "nasa"]
    assert casing.running(words, ["À", "la", "NASA"]) == ["To", "Boston", "NASA"]
    assert casing.running(words, ["à", "la", "nasa"]) == casing.tokenized(words) == words


def test_capitals_that_came_from_the_source_are_not_a_word_s_spelling():
    casing = learn_casing(corpus_of(["Podaj PRZESUNIĘCIE", "Brak PRZESUNIĘCIE tu", "Podaj to"]))
    written = casing.running(["podaj", "przesunięcie"], ["Give", "offset"], [0, 1])
    assert written == ["Podaj", "przesunięcie"]
