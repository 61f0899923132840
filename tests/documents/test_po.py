"""PO catalogs, which are filled in as their translators would, and checked by msgfmt."""

import re
import shutil
import subprocess

import polib
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from tests.documents.filling import HOSTILE, filled, squeezed

TEMPLATE = r"""# A title
#, fuzzy
msgid ""
msgstr ""
"Content-Type: text/plain; charset=CHARSET\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

#: main.c:4
msgid "Open the front cover."
msgstr ""

#, c-format
msgid "%d page"
msgid_plural "%d pages"
msgstr[0] ""
msgstr[1] ""
"""
HEADER = r"""msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\n"

"""


def fill(text, change=str.upper, language="fr"):
    """The catalog filled in, without the comments for its reviewer."""
    return re.sub(r"# treemt: .*\n", "", filled("a.po", text, change, ("en", language)))


def entry(msgid, flag=""):
    return f'{HEADER}#, {flag}\nmsgid "{polib.escape(msgid)}"\nmsgstr ""\n'


def check_formats(catalog):
    if not shutil.which("msgfmt"):
        pytest.skip("gettext is not installed")
    command = ["msgfmt", "--check-format", "--use-fuzzy", "-o", "-", "-"]
    subprocess.run(command, input=catalog.encode(), check=True, capture_output=True)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ('msgid "a"\nmsgstr ""\n', '#, fuzzy\nmsgid "a"\nmsgstr "A"\n'),
        ('msgid "e\u0301"\nmsgstr ""\n', '#, fuzzy\nmsgid "e\u0301"\nmsgstr "E\u0301"\n'),
        (
            '#. why\n#, no-wrap\nmsgctxt "c"\nmsgid ""\n"  a \\"B\\"\\n\\n\\tc "\nmsgstr ""\n""\n',
            '#. why\n#, fuzzy, no-wrap\nmsgctxt "c"\nmsgid ""\n"  a \\"B\\"\\n\\n\\tc "\n'
            'msgstr ""\n"  A \\"B\\"\\n"\n"\\n"\n"\\tC "\n',
        ),
        (
            '#| msgid "z"\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n# end\n',
            '#, fuzzy\n#| msgid "z"\nmsgid "a"\nmsgid_plural "b"\n'
            'msgstr[0] "A"\nmsgstr[1] "B"\nmsgstr[2] "B"\n# end\n',
        ),
        ('#, fuzzy\nmsgid "a"\nmsgstr ""\n', '#, fuzzy\nmsgid "a"\nmsgstr "A"\n'),
        ('msgid "a\\033"\nmsgstr "b"\n\n#~ msgid "c"\n#~ msgstr ""\n', None),
        ('#, fuzzy\nmsgid "a"\nmsgstr "b"\n', None),
    ],
)
def test_only_untranslated_messages_change(before, after):
    assert fill(HEADER + before) == HEADER + (after or before)


def test_a_catalog_without_a_header_gets_one():
    assert "charset=UTF-8" in fill('msgid "é"\nmsgstr ""\n')


def test_escaped_bytes_of_another_encoding_become_letters_with_the_header():
    legacy = HEADER.replace("UTF-8", "ISO-8859-1") + 'msgid "a"\nmsgstr "\\351\\033"\n'
    assert fill(legacy) == HEADER + 'msgid "a"\nmsgstr "é\\033"\n'


def test_a_catalog_of_another_language_is_refused():
    catalog = 'msgid ""\nmsgstr "Language: {}\\n"\n\nmsgid "a"\nmsgstr ""\n'.format
    assert 'msgstr "A"' in fill(catalog("fr_CA"))
    with pytest.raises(mt.TreemtError, match="into pl, but the model translates into fr"):
        fill(catalog("pl"))


def test_a_message_without_a_msgstr_is_refused():
    with pytest.raises(mt.TreemtError, match="malformed"):
        fill('msgid "a"\n\n#, c-format\nmsgid "b"\nmsgstr ""\n')


def test_translate_fills_in_a_template(treemt, sample_model, tmp_path):
    (tmp_path / "a.pot").write_text(TEMPLATE)
    result = treemt("translate", "--model", sample_model("default"), tmp_path / "a.pot")
    first, second = polib.pofile(result.out)
    assert (first.msgstr, first.flags) == ("Ouvrez le capot avant.", ["fuzzy"])
    assert f"nplurals={len(second.msgstr_plural)};" in result.out
    assert second.flags == ["fuzzy", "c-format"]
    if shutil.which("msgfmt"):
        subprocess.run(["msgfmt", "-c", "-o", "-", "-"], input=result.out.encode(), check=True)


@pytest.mark.parametrize(("language", "count"), [("pl", 3), ("ja-JP", 1), ("ara", 6), (None, 2)])
def test_a_template_gets_the_plural_forms_of_the_models_language(language, count, caplog):
    found = fill(TEMPLATE, language=language)
    assert (f"nplurals={count};" in found, found.count("msgstr[")) == (True, count)
    assert ("those of English" in caplog.text) == (language is None)


@given(
    st.lists(
        st.sampled_from(["a b", "\n", "  -c  d", "%%", "%s", "\t", "'e'", '"', " " * 3]), min_size=1
    )
)
def test_the_identity_gives_a_message_its_own_text(parts):
    assert polib.pofile(fill(entry(text := "".join(parts), "c-format"), str))[0].msgstr == text


@given(HOSTILE)
def test_any_translated_text_stays_text(text):
    assert squeezed(polib.pofile(fill(entry("a"), lambda _: text))[0].msgstr) == squeezed(text)
    found = polib.pofile(fill(entry("a %d", "c-format"), lambda _: text))[0].msgstr
    assert squeezed(found % 7) == squeezed(text) + "7"
    found = polib.pofile(fill(entry("a {}", "python-brace-format"), lambda _: text))[0].msgstr
    assert squeezed(found.format(7)) == squeezed(text) + "7"


@pytest.mark.parametrize(
    ("flag", "first", "second"),
    [
        ("c", "% d", "%Id"), ("python", "%(the cover)s", "%(a)d"), ("qt", "%10", "%11"),
        ("python-brace", "{a: >8}", "{b:{c}}"), ("lisp", "~A", "~D"), ("sh", "$a", "${b}"),
        ("gcc-internal", "%qs", "%<cover%>"),
    ],
)  # fmt: skip
def test_directives_stay_whole_by_their_flag(translate, flag, first, second):
    found = translate("a.po", entry(f"Open the {first} cover and {second}.", f"{flag}-format"))
    text = polib.pofile(found)[0].msgstr
    assert (text.startswith("Ouvrez"), first in text, second in text) == (True, True, True)
    check_formats(found)


def test_a_form_that_serves_other_numbers_than_one_has_the_count():
    plural = 'msgid "One file left"\nmsgid_plural "%d files left"\nmsgstr[0] ""\nmsgstr[1] ""\n'
    assert 'msgstr[0] "%D FILE LEFT"' in fill(plural, language="fr")
    assert 'msgstr[0] "ONE FILE LEFT"' in fill(plural, language="de")


def test_strings_that_share_a_line_are_joined_and_credits_stay_empty():
    assert fill(HEADER + 'msgid "a " "b"\nmsgstr ""').endswith('msgstr "A B"')
    assert fill(credits := entry("translator-credits")) == credits


def test_the_comment_has_confidence_and_flags(translate):
    (found,) = polib.pofile(translate("a.po", HEADER + '#: a.c\nmsgid "Open the zorp."\nmsgstr ""'))
    assert re.fullmatch(r"treemt: confidence 0.\d\d; unknown: zorp", found.tcomment)


def test_reviewed_translations_are_never_overwritten(translate, tmp_path):
    options = "--output", (output := tmp_path / "fr.po")
    for _ in range(2):
        translate("a.pot", TEMPLATE, *options)
    output.write_text(reviewed := HEADER + 'msgid "a"\nmsgstr "b"\n')
    assert "reviewed translations" in translate("a.pot", TEMPLATE, *options, status=2)
    assert output.read_text() == reviewed


NOUNS = {"file": "plik", "byte": "bajt", "test": "test", "film": "film", "port": "port"}


@pytest.fixture(scope="module")
def fill_polish(tmp_path_factory):
    """Translates with a model of a model-written catalog."""
    folder, catalog = tmp_path_factory.mktemp("polish"), polib.pofile(HEADER)
    for verb, done in ("Opened", "Otwarto"), ("Saved", "Zapisano"), ("Found", "Znaleziono"):
        for noun, stem in NOUNS.items():
            forms = {n: f"{done} %d {stem}{ending}." for n, ending in enumerate(["", "y", "ów"])}
            sides = {"msgid": f"{verb} %d {noun}.", "msgid_plural": f"{verb} %d {noun}s."}
            catalog += [polib.POEntry(**sides, msgstr_plural=forms)] * (verb + noun != "Foundbyte")
    for context, source, target in [
        (None, "Home", "Dom"), ("key", "Home", "Początek"), ("other key", "Home", "Początek"),
        (None, "translator-credits", "Anna"), (None, "Put %s in %d.", "W %2$d jest %1$s."),
    ]:  # fmt: skip
        catalog.append(polib.POEntry(msgctxt=context, msgid=source, msgstr=target))
    catalog.save(str(folder / "pl.po"))
    translator = mt.train(folder / "pl.po", None, folder / "model")

    def fill(text):
        (folder / "in.po").write_text(HEADER + text)
        translator.translate_file(folder / "in.po", folder / "out.po")
        return polib.pofile(str(folder / "out.po"))

    fill.translator = translator
    return fill


@pytest.mark.parametrize(("verb", "done"), [("Saved", "Zapisano"), ("Found", "Znaleziono")])
def test_each_plural_form_is_learned_for_its_own_numbers(fill_polish, verb, done):
    sides = f'msgid "{verb} %d byte."\nmsgid_plural "{verb} %d bytes."\n'
    (found,) = fill_polish(f'#, c-format\n{sides}msgstr[0] ""\n')
    assert [*found.msgstr_plural.values()] == [f"{done} %d bajt{e}." for e in ("", "y", "ów")]


def test_icu_shares_the_forms_and_plain_text_shows_no_hint(fill_polish):
    found = fill_polish.translator.translate("{n, plural, other {Found # bytes.}}").text
    assert "few {Znaleziono # bajty.}" in found
    assert "{" not in fill_polish.translator.translate("Saved %d bytes.").text


def test_the_context_chooses_among_training_translations(fill_polish):
    contexts = 'msgctxt "key"\n', "", 'msgctxt "new"\n'
    found = fill_polish("\n".join(f'{context}msgid "Home"\nmsgstr ""\n' for context in contexts))
    assert [each.msgstr for each in found] == ["Początek", "Dom", "Dom"]
    assert "Anna" not in fill_polish.translator.translate("translator-credits").text


def test_a_training_translation_may_number_its_directives(fill_polish):
    (found,) = fill_polish('#, c-format\nmsgid "Put %s in %d."\nmsgstr ""\n')
    assert found.msgstr == "W %2$d jest %1$s."
