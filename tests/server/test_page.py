"""The workbench in a real browser."""

import os
import signal

import docx
import polib
import pytest
from selenium.webdriver import Keys
from selenium.webdriver.support.select import Select

import mt
from tests.browser import faults
from tests.server.page import Page

SENTENCE, CORRECTED = "Open the stapler cover.", "Ouvrez le capot de l'agrafeuse."
HUNDRED = [f"Print {number} pages." for number in range(2, 102)]


@pytest.fixture
def server(serving, own_model):
    with serving("--model", own_model, "--learn") as server:
        yield server


@pytest.fixture
def page(browser, server):
    return Page(browser, server)


def test_the_keyboard_confirms_and_moves_on_and_only_drafts_change(page, own_model):
    page.press(f"{SENTENCE}\nClose the stapler.\nMove the stapler.\nPrint the page.")
    drafts = page.settle()
    assert drafts[0] == mt.load(own_model).translate(SENTENCE).text
    assert page.press(Keys.TAB) == page["#editor"]
    page.press(Keys.DOWN, Keys.DOWN, holding=Keys.CONTROL)
    page.press(" Vite !")
    page.press(Keys.UP, Keys.UP, holding=Keys.CONTROL)
    page.press("a", holding=Keys.CONTROL)
    page.press(CORRECTED, Keys.ENTER)
    rows = page.settle()
    assert page.states() == ["✓ confirmed", "new draft", "edited", "draft"]
    assert "agrafeuse" in rows[1]
    assert rows[2:] == [drafts[2] + " Vite !", drafts[3]]
    assert page["#editor"].get_property("value") == rows[1]
    assert faults(page.browser) == []


def test_edits_outlast_a_click_a_new_line_a_mended_source_and_a_reload(page):
    page.paste("\n".join(HUNDRED))
    drafts = page.settle()
    page.confirm(3, "Sortez 5 pages.")
    page.write(50, "Mon texte")
    page.click_word(51, "pages")
    page.paste("\n".join(["Stop.", *HUNDRED]))
    page.paste("\n".join(["Stop.", *HUNDRED]).replace("52 pages", "52 big pages"))
    page.write(99, "Dernier")
    page.reload()
    assert [page.rows()[n] for n in (4, 51, 99)] == ["Sortez 5 pages.", "Mon texte", "Dernier"]
    assert [page.states()[n] for n in (4, 51, 52)] == ["✓ confirmed", "edited", "draft"]
    assert len(page.rows()) == len(drafts) + 1
    page["#clear"].click()
    page.browser.switch_to.alert.accept()
    page.paste(HUNDRED[50].replace("pages", "big pages"))
    assert page.settle() != ["Mon texte"]


@pytest.mark.parametrize("width", [1280, 390])
def test_source_reasons_and_failures_are_in_view_at_any_row(browser, server, width):
    page = Page(browser, server, width, 800)
    page.paste("\n".join(HUNDRED))
    page.settle()
    page.click_word(90, "Imprimez")
    page.wait(lambda: page.texts("#word mark"))
    assert page["#word h2"].text == "Imprimez, from Print"
    assert all(map(page.is_in_view, ["#word h2", ".current .source", "#editor", "#confirm"]))
    page["#derive"].click()
    page.wait(lambda: "pages" in page.texts("#figure .source .word text"))
    assert faults(browser) == []
    page["#close"].click()
    server.kill()
    page["#confirm"].click()
    page.says("Row 91 is not saved")
    assert all(map(page.is_in_view, ["#status", ".row .notice"]))
    assert page.states()[90] == "edited"


def test_a_killed_server_has_all_that_the_page_showed_as_saved(page, server, serving, own_model):
    page.paste("\n".join(HUNDRED[:30]))
    page.settle()
    page.write(0, "Sortez 2 pages.")
    page.press(*[Keys.ENTER] * 30)
    page.wait(lambda: "✓ confirmed" in page.states())
    server.kill()
    page.wait(lambda: "saving…" not in page.states())
    rows = zip(HUNDRED, page.rows(), page.states(), strict=False)
    saved = {(source, text) for source, text, state in rows if state == "✓ confirmed"}
    assert saved <= set(mt.load(own_model).learned_pairs)
    page.write(29, "Sans serveur")
    with serving("--model", own_model, "--learn", "--port", server.url.rpartition(":")[2]):
        page.reload()
        assert (page.rows()[0], page.rows()[29]) == ("Sortez 2 pages.", "Sans serveur")


def test_typing_and_moving_on_never_wait_for_the_server(page, server):
    page.paste("\n".join(HUNDRED[:3]))
    page.settle()
    os.kill(server.process.pid, signal.SIGSTOP)
    page.write(0, "Sortez 2 pages." + Keys.ENTER)
    page.press(" Encore")
    assert page.rows()[1].endswith(". Encore")
    assert page.states()[:2] == ["saving…", "edited"]
    page.paste("\n".join([*HUNDRED[:3], "Stop."]))
    assert page.copy() is None
    page.says("Nothing is copied, as row 4 has no translation yet")
    os.kill(server.process.pid, signal.SIGCONT)
    page.settle()
    assert page.states()[0] == "✓ confirmed"


def test_a_copy_has_the_edits_and_the_layout(page, tmp_path):
    page.paste("\n  Print the page.\tOpen the cover. \n\n\n---\n\tStop.\n")
    first, _, last = page.settle()
    page.write(1, "Mon texte")
    expected = f"\n  {first}\tMon texte \n\n\n---\n\t{last}\n"
    assert page.copy() == expected
    assert page.download(tmp_path, "text.fr.txt").read_text("utf-8") == expected


def test_another_translation_replaces_just_its_word_and_keeps_other_edits(page):
    page.paste("Open the cover and close the cover.")
    (draft,) = page.settle()
    page.click_word(0, "Ouvrez")
    page.press(Keys.HOME, "Belle idée, le voilà : ")
    page.click_word(0, "le", 4)
    page.wait(lambda: page.texts("#word h2") == ["le, from the"])
    choice = next(text for text in page.texts(".choices button") if text.isalpha())
    page.browser.find_element("xpath", f"//*[@class='choices']/button[.='{choice}']").click()
    before, _, after = draft.rpartition(" le ")
    assert page.rows() == [f"Belle idée, le voilà : {before} {choice} {after}"]
    page.press("z", holding=Keys.CONTROL)
    assert page.rows() == [f"Belle idée, le voilà : {draft}"]


def test_each_language_pair_has_its_own_work(browser, serving, own_model, tmp_path):
    mt.train(["Stop."], ["Stopp."], tmp_path / "sv")
    with serving("--model", own_model, "--model", f"en:sv={tmp_path / 'sv'}", "--learn") as server:
        page = Page(browser, server)
        page.paste("Stop.")
        page.write(0, "Halte-là.")
        Select(page["#direction"]).select_by_index(1)
        page.wait(lambda: page["#source"].get_property("value") == "")
        assert (page.rows(), page["#confirm"].is_enabled()) == ([], False)
        page.paste("Stop.")
        assert page.settle() == ["Stopp."]
        page.confirm(0, "Stanna.")
        Select(page["#direction"]).select_by_index(0)
        page.wait(lambda: page.rows() == ["Halte-là."])
    assert mt.load(tmp_path / "sv").learned_pairs == [("Stop.", "Stanna.")]
    assert mt.load(own_model).learned_pairs == []


def test_a_correction_does_not_spoil_a_row_where_its_word_stands_otherwise(
    browser, serving, tmp_path
):
    nouns = {"file": "fichier", "folder": "dossier", "disk": "disque"}
    forms = {"Open the {}": "Ouvrir le {}", "Cannot open the {}": "Impossible d’ouvrir le {}"}
    pairs = [(a.format(en), b.format(fr)) for a, b in forms.items() for en, fr in nouns.items()]
    mt.train(*zip(*pairs[:-1], strict=True), tmp_path / "m")
    with serving("--model", tmp_path / "m", "--learn") as server:
        page = Page(browser, server)
        page.paste("Open the disk\nCannot open the disk")
        before = page.settle()[1]
        assert "ouvrir" in before
        assert page.confirm(0, "Ouvrez le disque") == ["Ouvrez le disque", before]


def test_terms_and_corrections_are_listed_changed_and_removed(page, own_model):
    page.paste(f"{SENTENCE}\nClose the stapler.")
    page.settle()
    page.confirm(0, CORRECTED)
    page.add_term("Stapler", "brocheuse")
    page.wait(lambda: CORRECTED in "".join(page.texts("#new-term .notice")))
    assert mt.load(own_model).terms == {}
    page["#new-term .notice button"].click()
    page.wait(lambda: "brocheuse" in page.rows()[1])
    assert page.rows()[0] == CORRECTED

    page.add_term("stapler", "pince")
    page.wait(lambda: "replaces the term “Stapler”" in "".join(page.texts("#new-term .notice")))
    page["#new-term .notice button"].click()
    page.wait(lambda: page.entries("terms") == [["stapler", "pince"]])
    page.add_term("tray", "tiroir")
    page.wait(lambda: len(page.entries("terms")) == 2)
    page.fill("#terms [type=search]", "PIN")
    page.wait(lambda: len(page.entries("terms")) == 1)
    page.fill("#terms .entries input + input", "pincette" + Keys.ENTER)
    page.wait(lambda: "pincette" in page.rows()[1] and page.entries("terms")[0][1] == "pincette")
    page["#terms .remove"].click()
    page.wait(lambda: not page.entries("terms"))
    assert mt.load(own_model).terms == {"tray": "tiroir"}

    page["[data-panel=corrections]"].click()
    page.wait(lambda: page.entries("corrections") == [[SENTENCE, CORRECTED]])
    page.fill("#corrections .entries input", "Levez le capot." + Keys.ENTER)
    page.wait(lambda: page.entries("corrections") == [[SENTENCE, "Levez le capot."]])
    page["#corrections .remove"].click()
    page.wait(lambda: not page.entries("corrections"))
    assert (mt.load(own_model).learned_pairs, page.states()[0]) == ([], "edited")


def test_a_broken_placeholder_or_tag_is_queried_before_it_is_saved(page, own_model):
    page.paste("Open <b>%s</b> now.\nStop.")
    page.settle()
    page.confirm(0, "Ouvrez <b>maintenant.")
    assert "lacks the tag </b>" in page[".current .notice"].text
    assert "lacks the placeholder %s" in page[".current .notice"].text
    assert (page.states()[0], mt.load(own_model).learned_pairs) == ("edited", [])
    page.press(Keys.TAB, Keys.ENTER)
    page.says("Row 1 is saved")


def test_a_copied_word_is_marked_and_rows_go_by_confidence(page):
    page.paste("Open the cover.\nOpen the Zebra frobnicator.\nPrint the page.")
    page.settle()
    assert {"Zebra", "frobnicator"} <= {*page.texts(".row .doubtful")}
    Select(page["#order"]).select_by_value("confidence")
    assert page.texts(".row .number")[0] == "2"
    assert "frobnicator is unknown" in page["#about-row"].text


def test_a_document_comes_back_with_its_edits_and_its_layout(page, tmp_path):
    original = docx.Document()
    original.add_heading("Print the page.")
    paragraph = original.add_paragraph("Open the ")
    paragraph.add_run("cover").bold = True
    paragraph.add_run(".")
    original.save(tmp_path / "a.docx")
    page["#file"].send_keys(str(tmp_path / "a.docx"))
    title, _ = page.settle()
    assert page.texts(".row .source")[1] == "Open the <g10>cover</g10>."
    page.write(1, "Levez le <g10>toit.")
    page["#download"].click()
    page.says("Row 2 would damage the document")
    page.write(1, "Levez le <g10>toit & co</g10>.")
    page.reload()
    heading, paragraph = docx.Document(page.download(tmp_path, "a.fr.docx")).paragraphs
    assert (heading.text, heading.style.name) == (title, "Heading 1")
    assert [run.text for run in paragraph.runs if run.bold] == ["toit & co"]
    assert paragraph.text == "Levez le toit & co."


def test_only_the_unconfirmed_messages_of_a_catalog_stay_marked_for_review(page, tmp_path):
    messages = (
        'msgid "Stop."\nmsgstr ""\n\nmsgid "%d page"\nmsgid_plural "%d pages"\nmsgstr[0] ""\n'
    )
    (tmp_path / "a.pot").write_text(messages)
    page["#file"].send_keys(str(tmp_path / "a.pot"))
    page.settle()
    assert "for the number 2" in page.texts(".row .source")[-1]
    page.confirm(0, "Halte.")
    page.confirm(len(page.rows()) - 1, "%d feuilles")
    first, second = polib.pofile(str(page.download(tmp_path, "a.fr.po")))
    assert (first.msgstr, first.fuzzy, first.tcomment) == ("Halte.", False, "")
    assert ([*second.msgstr_plural.values()][-1], second.fuzzy) == ("%d feuilles", True)


def test_right_to_left_text_and_markup_stay_what_they_are(browser, serving, tmp_path):
    hostile = "<img src=x onerror=document.title='run'>"
    mt.train([f"open {hostile}", "door"], [f"افتح {hostile}", "الباب"], tmp_path / "m")
    with serving("--model", tmp_path / "m", "--key", "k") as server:
        page = Page(browser, server, width=390)
        page.paste(f"%s open door\ndoor {hostile}")
        page.says("key")
        page.fill("#key", "k")
        assert page.settle() == ["%s افتح الباب", f"الباب {hostile}"]
        browser.get_log("browser")
        text, code = page[".row .text"].rect, page[".row .text .code"].rect
        assert code["x"] > text["x"] + text["width"] * 0.8
        page.click_word(0, "افتح")
        assert page["#editor"].value_of_css_property("direction") == "rtl"
        page.wait(lambda: hostile in "".join(page.texts(".example")))
        page.press(Keys.ENTER)
        page.says("Row 1 is confirmed")
        page["#derive"].click()
        page.wait(lambda: hostile in page["#derivation"].get_property("textContent"))
        assert (page.texts("img"), browser.title) == ([], "treemt workbench")
        assert faults(browser) == []
    assert mt.load(tmp_path / "m").learned_pairs == []
