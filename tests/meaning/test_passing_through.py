"""What must pass through does, as typed and once, with marks around the words that they held."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.text.tokens import recorded_text
from tests.builders import SAMPLE

PROTECTED = [
    *["-7", "+3.25", ".5", "1e-9", "10:45", "kB", "A4", "👩‍🚒", "🇸🇪"],
    *["%s", "%d", "%1$s", "%(name)s", "%.2f", "{0}", "{user}", "${HOME}", "{{ n }}"],
    *["&amp;", "<br/>", "/etc/fstab", r"D:\Data\a.txt", "--dry-run", "C++", "max_size", "open()"],
    *["https://example.org/?a=1", "ana@example.org", "`ls -l`", ">=", "&&"],
]
SENTENCES = [recorded_text(tree) for tree in mt.read_trees(SAMPLE / "test.en.conllu")]
WRAPPERS = [("<b>", "</b>"), ('<a href="x y">', "</a>"), ("<i>", "</i>"), ("(", ")"), ("«", "»")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Load -8 sheets.", "Chargez -8 feuilles."),
        ("Close the %2$s cover.", "Fermez le capot %2$s."),
        ("Open /usr/share/doc.", "Ouvrez /usr/share/doc."),
        ("Press the F# button.", "Appuyez sur le bouton F#."),
        ("Close the cover 👨🏿‍🔧.", "Fermez le capot 👨🏿‍🔧."),
        ("Close the <em>front</em> cover.", "Fermez le capot <em>avant</em>."),
        ("<p>Close the <b>rear cover</b>.</p>", "<p>Fermez le <b>capot arrière</b>.</p>"),
        ("Close the **front** cover.", "Fermez le capot **avant**."),
        ("~~Close~~ the *rear cover*.", "~~Fermez~~ le *capot arrière*."),
        ("Open `the front cover`.", "Ouvrez `the front cover`."),
        ("a) Close the cover.", "a) Fermez le capot."),
        ("Load 2*3*4 sheets.", "Chargez 2*3*4 feuilles."),
        ("Press the (red) button.", "Appuyez sur le bouton (rouge)."),
        ("Close the 한국어 cover.", "Fermez le capot 한국어."),
        ("Open X/Y.", "Ouvrez X/Y."),
        ("Close the 中文 cover.", "Fermez le capot 中文."),
        ("Close the fro\u00adnt\u200b \u200ecover.\u200f", "Fermez le capot avant."),
        ("close the front cover", "fermez le capot avant"),
        ("CLOSE THE FRONT COVER.", "FERMEZ LE CAPOT AVANT."),
        ("Cl_ose the cover", "_Fermez le capot"),
        ("Open the me_nu", "Ouvrez le me_nu"),
        ("Close the &cover", "Fermez le &capot"),
        ("Close the cover. Open the tray.", "Fermez le capot. Ouvrez le bac."),
        ('Open the <a id="_cover">tray</a>', 'Ouvrez le <a id="_cover">bac</a>'),
    ],
)  # fmt: skip
def test_typed_things_come_out_as_typed(sample, text, expected):
    assert sample.translate(text).text == expected


def test_a_sign_keeps_its_spaces_whatever_the_corpus_does(learn):
    rows = ["Open/close it. | Ouvre/ferme le.", "Close/open it. | Ferme/ouvre le."]
    rows += ["Open it. | Ouvre le.", "Close it. | Ferme le."]
    translator = learn(*rows, settings={"search.exact_matches": False})
    assert translator.translate("Open / close it.").text == "Ouvre / ferme le."
    assert translator.translate("Open/close it.").text == "Ouvre/ferme le."


def test_quotation_marks_hold_what_they_held(sample):
    assert '"Zorp"' in sample.translate('Press the "Zorp" button.').text


@st.composite
def marked_up(draw):
    """A sentence with protected spans put in, and nested marks around runs of its words."""
    words = draw(st.sampled_from(SENTENCES)).rstrip(".?!").split()
    spans = draw(st.lists(st.sampled_from(PROTECTED), max_size=4, unique=True))
    for span in spans:
        words.insert(draw(st.integers(0, len(words))), span)
    wrappers = draw(st.lists(st.sampled_from(WRAPPERS), max_size=3, unique=True))
    for opening, closing in wrappers:
        start = draw(st.integers(0, len(words) - 1))
        end = draw(st.integers(start + 1, len(words)))
        words[start:end] = [opening + " ".join(words[start:end]) + closing]
    return " ".join(words) + ".", spans, wrappers


def surroundings(text, things, wrappers):
    """For each thing, the pairs of marks that it stands in."""
    text = text.replace("open()", "open__").replace("%(name)s", "%_name_s")
    things = [thing.replace("()", "__").replace("(name)", "_name_") for thing in things]
    assert [text.count(mark) for pair in wrappers for mark in pair] == [1] * 2 * len(wrappers)
    return [
        [
            text.index(opening) < text.index(thing) < text.index(closing)
            for opening, closing in wrappers
        ]
        for thing in things
    ]


@given(marked_up())
def test_each_span_comes_out_once_and_marks_nest_as_they_did(sample, case):
    text, spans, wrappers = case
    output = sample.translate(text).text
    for span in spans:
        assert len(re.findall(rf"(?<![\w.+-]){re.escape(span)}(?!\w)", output)) == 1, output
    things = [*spans, *(mark for pair in wrappers for mark in pair)]
    assert surroundings(output, things, wrappers) == surroundings(text, things, wrappers), output
    in_order = re.compile("%s|%d|%.2f")
    assert in_order.findall(output) == in_order.findall(text)


def test_placeholders_without_numbers_keep_their_order_where_others_may_swap(learn):
    nouns = "file", "name", "path", "size", "list"
    rows = [f"%1$s of the {noun} %2$s | %2$s {noun}s no %1$s" for noun in nouns]
    translator = learn(*rows, settings={"search.exact_matches": False})
    assert translator.translate("{a} of the file {b}").text == "{b} files no {a}"
    assert re.findall("%.", translator.translate("%s of the file %d").text) == ["%s", "%d"]


def test_a_placeholder_is_never_taken_for_another(learn):
    translator = learn("Year %Y | Année %Y", "Day %a | Jour %A", "Save %s | Enregistrer")
    assert translator.translate("Year %y").text == "Année %y"
    assert translator.translate("Day %e").text == "Jour %e"
    assert "%d" in translator.translate("Save %d").text


def test_a_number_keeps_its_value_whatever_the_corpus_did(learn):
    rows = [f"{hour} pm | {hour + 12} heures" for hour in range(1, 9)]
    translator = learn(*rows, *["6 days | 6 jours", "5 days | 5 jours", "days | jours"])
    assert translator.translate("7 days").text == "7 jours"
    assert re.findall(r"\d+", translator.translate("days 6 pm").text) == ["6"]


def test_a_number_takes_the_marks_that_the_translators_gave_numbers(learn):
    rows = [f"It is {n}.5 or {n},000. | Es ist {n},5 oder {n}.000." for n in range(1, 7)]
    translator = learn(*rows)
    assert translator.translate("It is -12,345.25.").text == "Es ist -12.345,25."
    assert translator.translate("It is 2.10.3 or 1.234.").text == "Es ist 2.10.3 oder 1.234."


def test_digits_that_the_target_never_uses_become_the_common_ones(learn):
    translator = learn("صفحة 3. | Page 3.", "صفحة ٤. | Page 4.", "ملف ५. | File ५.")
    assert translator.translate("صفحة ١٢٫٥.").text == "Page 12.5."
    assert translator.translate("صفحة ७.").text == "Page ७."


def test_explanations_and_alternatives_of_a_line_cover_all_its_sentences(sample):
    found = sample.translate("Close the cover. Load the paper.", nbest=4, explain=True)
    assert len({found.text, *(other.text for other in found.alternatives)}) == 4
    steps, sources, targets = list(found.explanation.steps), [], []
    assert len(steps) == 2
    for step in steps:
        steps.extend(step.children)
        sources += step.source_positions
        targets += step.target_positions
    assert sorted(sources) == list(range(8))
    assert sorted(targets) == list(range(len(found.words)))


def test_a_line_of_too_many_tokens_is_refused_with_its_number(treemt, sample_model, tmp_path):
    (tmp_path / "in").write_text("Close the cover.\n" + "b;" * 100_000 + "\n")
    result = treemt("translate", "--model", sample_model("default"), tmp_path / "in")
    assert (result.status, result.out) == (2, "Fermez le capot.\n")
    assert "in:2: the sentence has more than 10,000 words" in result.err
