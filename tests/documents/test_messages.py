"""Messages in JSON and for Android and Qt, and the branches and layout of any message."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import mt
from mt.formats.catalogs.android import unescaped
from mt.formats.catalogs.layout import texts_in_step
from tests.documents.filling import HOSTILE, filled, opened, squeezed, texts

POLISH = "en", "pl"
MESSAGES = st.lists(
    st.sampled_from(
        [
            "open it",
            " ",
            "\n",
            "  -a  b\n",
            "%1$s",
            "{n, select, a {b} other {c ''d''}}",
            '"',
            "é",
            "\t",
        ]
    ),
    max_size=6,
).map("".join)
VALUES = st.recursive(
    MESSAGES | st.booleans() | st.none() | st.integers(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(MESSAGES, inner, max_size=3),
    max_leaves=6,
)


def message(text, change=str.upper, languages=(None, None)):
    return json.loads(filled("a.json", json.dumps([text]), change, languages))[0]


def android(content):
    return f'<?xml version="1.0"?>\n<resources xmlns:xliff="urn:x">\n  {content}\n</resources>\n'


def qt(content, language="pl"):
    return (
        f'<!DOCTYPE TS>\n<TS language="{language}"><context><name>a</name>{content}</context></TS>'
    )


@given(VALUES, st.sampled_from([None, 0, 2]), st.booleans())
def test_the_identity_gives_the_same_json(value, indent, is_ascii):
    text = json.dumps(value, indent=indent, ensure_ascii=is_ascii)
    assert filled("a.json", text, str) == text


@given(
    st.lists(st.sampled_from(["a ", r"\'", '" b "', r"\n", "<b>c</b>", "<![CDATA[<i>]]>", "%d"]))
)
def test_the_identity_gives_the_same_strings_and_a_qt_message_its_source(parts):
    text = android(f'<string name="a">{"".join(parts)}</string>')
    assert filled("a.xml", text, str) == text
    source = "".join(part for part in parts if part != "<b>c</b>") + "z"
    catalog = filled("a.ts", qt(f"<message><source>{source}</source><translation/></message>"), str)
    root = etree.fromstring(catalog)
    assert root.findtext(".//translation") == root.findtext(".//source")


@given(HOSTILE)
def test_any_translated_text_stays_text(text):
    strings = etree.fromstring(
        filled("a.xml", android("<string>a</string>"), lambda _: text).encode()
    )
    catalog = etree.fromstring(
        filled("a.ts", qt("<message><source>a</source></message>"), lambda _: text)
    )
    found = (
        message("a", lambda _: text),
        unescaped(strings[0].text),
        catalog.findtext(".//translation"),
    )
    assert set(map(squeezed, found)) == {squeezed(text)}
    assert strings[0].text[0] not in "@?"


def test_only_the_messages_of_json_are_translated():
    before = {"a": {"message": "b", "description": "c"}, "@d": {"e": "f"}, "g": [True, "h $t(i)"]}
    after = before | {"a": {"message": "B", "description": "c"}, "g": [True, "H $t(i)"]}
    assert json.loads(filled("a.json", json.dumps(before))) == after


def test_i18next_gets_a_key_for_each_plural_form():
    before = {"n_one": "{{count}} file", "n_other": "{{count}} files"}
    after = json.loads(filled("a.json", json.dumps(before), lambda text: text + "!", POLISH))
    assert after == {"n_one": "{{count}} file!"} | dict.fromkeys(
        ["n_few", "n_many", "n_other"], "{{count}} files!"
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [('{"a": 1,\n}', "a.json:2: this is not JSON"), ("[" * 99_999, "deep"), ("", "empty")],
)
def test_json_that_will_not_do_is_refused(translate, text, cause):
    assert cause in translate("a.json", text, status=2)


@pytest.mark.parametrize(
    ("language", "before", "after"),
    [
        ("pl", "one {# a} other {# b}", "one {# A} few {# B} many {# B} other {# B}"),
        ("ja", "=0 {no} one {# a} other {# b}", "=0 {NO} other {# B}"),
        ("ru", "one {one a} other {# b}", "one {# A} few {# B} many {# B} other {# B}"),
        ("de", "offset:1 =1 {a} other {{x} b}", "offset:1 =1 {A} other {{x} B}"),
        (None, "one {a} other {{g, select, m {b} other {#c}}}",
         "one {A} other {{g, select, m {B} other {#C}}}"),
    ],
)  # fmt: skip
def test_icu_plurals_get_the_categories_of_the_target(language, before, after):
    found = message(f"x {{n, plural, {before}}} y", languages=("en", language))
    assert found == f"X {{n, plural, {after}}} Y"


def test_a_translation_cannot_quote_or_close_an_icu_branch():
    found = message("{n, select, other {a{x}}}", lambda _: "} l'")
    assert found == "{n, select, other {'}' l’{x}}}"


@pytest.mark.parametrize(
    ("before", "passages"),
    [
        ("The file could not be opened because you\nlack permission.\n",
         ["The file could not be opened because you lack permission."]),
        ("name: a\nsize: b", ["name: a", "size: b"]),
        ("  -a, --all=N  show the\n               rest\n  -b X   stop", ["show the rest", "stop"]),
        ("Run a -n 'new file' with 'auto' or “Save”? [y/N] ", None),
    ],
)  # fmt: skip
def test_the_passages_of_a_message(before, passages):
    if passages:
        assert texts("a.json", json.dumps([before])) == passages
    else:
        assert message(before) == "RUN A -N 'new file' WITH 'auto' OR “SAVE”? [y/N] "


def test_help_keeps_its_columns_and_is_wrapped_in_them():
    found = message(
        "  -m, --max=NUM   stop at NUM\nName   Size\n", lambda text: " ".join([text] * 12)
    )
    first, second, *_ = found.split("\n")
    assert (first[:22], len(first) <= 79) == ("  -m, --max=NUM   stop", True)
    assert (second[:19].strip(), second.endswith(" NUM")) == (second[18], True)
    assert message("Name    Size\nab      c", lambda text: text[:1]) == "N       S\na       c"
    assert message("open   the  file") == "OPEN   THE  FILE"


def test_training_pairs_are_whole_sentences_without_their_options():
    source = "Options:\n  -a  show all the\n      files\n  -b  stop\n"
    target = "Opcje:\n  -a  pokaż pliki\n  -b  koniec i\n      kropka\n"
    assert list(texts_in_step(source, target)) == [
        ("Options:", "Opcje:"),
        ("show all the files", "pokaż pliki"),
        ("stop", "koniec i kropka"),
    ]


STRINGS = android(
    r"""<string name="app" translatable="false">a</string>
  <string name="same">@string/app</string>
  <string name="b">Can\'t open <xliff:g id="f">my %1$s</xliff:g>.\n<b>Try</b></string>
  <plurals name="n">
    <item quantity="one">%d file</item>
    <item quantity="other">%d files</item>
  </plurals>"""
)


def test_android_keeps_its_escapes_and_gets_the_targets_plurals():
    item = '<item quantity="{}">%d FILES</item>'.format
    assert filled("a.xml", STRINGS, languages=POLISH) == (
        STRINGS.replace(r"Can\'t open", r"CAN\'T OPEN")
        .replace("Try", "TRY")
        .replace("%d file<", "%d FILE<")
        .replace(item("other").lower(), "\n    ".join(map(item, ["few", "many", "other"])))
    )


QT_MESSAGES = """<message numerus="yes"><source>%n file(s)</source><translation type="unfinished"/></message>
<message><source>Don&apos;t</source><translation>Nie</translation></message>
<message><source>Gone</source><translation type="vanished"/></message>"""  # noqa: E501


def test_qt_gets_each_form_and_a_comment_and_stays_unfinished():
    found = filled("a.ts", qt(QT_MESSAGES))
    first = etree.fromstring(found).find(".//message")
    assert [form.text for form in first.iter("numerusform")] == ["%n FILE", "%n FILES", "%n FILES"]
    assert first.find("translation").get("type") == "unfinished"
    assert first.findtext("translatorcomment") == "treemt: confidence 1.00"
    assert found.endswith(qt(QT_MESSAGES).partition("</message>")[2])
    with pytest.raises(mt.TreemtError, match="into pl, but the model translates into fr"):
        _ = opened("a.ts", qt(QT_MESSAGES), ("en", "fr")).passages


def test_qt_and_android_are_read_as_corpora(treemt, tmp_path):
    (tmp_path / "a.ts").write_text(qt(QT_MESSAGES))
    assert treemt("convert", tmp_path / "a.ts", "--to", "bars").out == "Don't ||| Nie\n"
    (tmp_path / "en.xml").write_text(
        android('<string name="a">One</string><string name="b">Two</string>')
    )
    (tmp_path / "pl.xml").write_text(android('<string name="b">Dwa</string>'))
    assert treemt("convert", tmp_path / "en.xml", "--to", "text").out == "One\nTwo\n"
    pairs = treemt("convert", tmp_path / "en.xml", "--target", tmp_path / "pl.xml", "--to", "bars")
    assert pairs.out == "Two ||| Dwa\n"
