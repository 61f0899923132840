from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt import evaluate
from mt.errors import TreemtError
from mt.metrics import meteor
from mt.metrics.stages import EXACT, stages_for
from mt.metrics.tokens import Segment


def statistics(hypothesis, *references, stages=(EXACT,)):
    segment = Segment(tuple(hypothesis.split()), tuple(tuple(r.split()) for r in references))
    return meteor.statistics([segment], stages)[0]


def test_worked_example():
    found = statistics(
        "the president spoke to the audience", "the president then spoke to the audience"
    )
    assert found == (6, 2, 6, 7)
    assert meteor.score([found]) == pytest.approx(60 / 69 * (1 - 0.5 / 27))


def test_fewest_crossings_outranks_fewest_chunks():
    # Swapping the two "the" would give three chunks, but eleven crossings in place of eight.
    assert statistics("on the mat sat the cat", "the cat sat on the mat").chunks == 6


def test_statistics_are_summed_before_scoring():
    scores = evaluate(["A b c", "x y"], [["a b c", "y z z z"]], language="tr")
    precision, recall = 4 / 5, 4 / 7
    f_mean = 10 * precision * recall / (recall + 9 * precision)
    assert scores.meteor == pytest.approx(f_mean * (1 - 0.5 * (2 / 4) ** 3))


@given(st.text("abc ", max_size=9), st.lists(st.text("abc ", max_size=9), min_size=1, max_size=3))
def test_the_best_reference_counts_whatever_their_order(hypothesis, references):
    found = statistics(hypothesis, *references)
    assert found == statistics(hypothesis, *reversed(references))
    singly = [meteor.score([statistics(hypothesis, reference)]) for reference in references]
    assert meteor.score([found]) == max(singly)


def test_exact_matches_are_made_before_stems():
    stages = stages_for("fr")
    assert statistics("les chats", "les chat", stages=stages)[:2] == (2, 1)
    assert statistics("les chats", "les chat chats", stages=stages)[:2] == (2, 2)


# NLTK links greedily, so the two agree when no stem occurs twice in a sentence.
unambiguous_sentences = st.lists(
    st.sampled_from(["le", "sur", "chat", "chats", "mange", "manger", "noir", "noires", "dort"]),
    unique_by=lambda word: word[:3],
)


@given(unambiguous_sentences, unambiguous_sentences)
def test_agrees_with_nltk_where_there_is_no_choice(hypothesis, reference):
    from nltk.stem.snowball import SnowballStemmer
    from nltk.translate.meteor_score import single_meteor_score

    no_synonyms = SimpleNamespace(synsets=lambda word: [])
    expected = single_meteor_score(
        reference, hypothesis, stemmer=SnowballStemmer("french"), wordnet=no_synonyms
    )
    found = statistics(" ".join(hypothesis), " ".join(reference), stages=stages_for("french"))
    assert meteor.score([found]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("language", "names"),
    [
        ("de", ["exact", "stem(german)"]),
        ("German", ["exact", "stem(german)"]),
        ("pt-BR", ["exact", "stem(portuguese)"]),
        ("tr", ["exact"]),
        ("zh_Hans", ["exact"]),
    ],
)
def test_the_language_chooses_the_stages(language, names):
    assert [stage.name for stage in stages_for(language)] == names


@pytest.mark.parametrize("language", ["", "e", "englsh", "12"])
def test_unknown_languages_are_refused(language):
    with pytest.raises(TreemtError, match="Unknown language"):
        stages_for(language)


@pytest.mark.parametrize("language", ["no", "nb", "nn-NO", "nor", "Norsk"])
def test_a_language_has_its_stemmer_under_any_name(language):
    assert stages_for(language)[1].name == stages_for("norwegian")[1].name
