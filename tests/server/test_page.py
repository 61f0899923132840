"""The workbench in a real browser."""

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

import mt
from tests.browser import faults, show, texts

SENTENCE, CORRECTED = "Open the stapler cover.", "Ouvrez le capot de l'agrafeuse."


class Page:
    def __init__(self, browser, server, width=1280):
        self.browser = browser
        show(browser, server.url, width)
        self.wait(lambda: texts(browser, "option"))

    def __getitem__(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def wait(self, condition):
        return WebDriverWait(self.browser, 30, 0.05).until(lambda _: condition())

    def lines(self):
        return [line.strip() for line in texts(self.browser, "#output .text")]

    def type(self, text, selector="#source"):
        self[selector].clear()
        self[selector].send_keys(text)

    def shows(self, part):
        return self.wait(lambda: part in "\n".join(self.lines()))

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()
        return self.browser.switch_to.active_element


def test_type_see_why_correct_and_see_it_used_also_after_a_restart(browser, serving, own_model):
    with serving("--model", own_model, "--learn") as server:
        page = Page(browser, server)
        page.type(SENTENCE)
        page.shows(mt.load(own_model).translate(SENTENCE).text)
        assert "stapler" in texts(browser, "#output .doubtful")
        assert "stapler is unknown" in page["#output .facts"].text

        page["#output .token"].click()
        page.wait(lambda: texts(browser, "#examples mark"))
        assert {mark.split()[0].lower() for mark in texts(browser, "#examples mark")} >= {
            "open",
            "ouvrez",
        }
        page["#derivation summary"].click()
        page.wait(lambda: "stapler" in texts(browser, "#figure .source .word text"))
        assert faults(browser) == []

        page.type(CORRECTED, "#correction")
        page["#correct button"].click()
        page.shows(CORRECTED)
        page.wait(
            lambda: "exact match" in page["#steps"].text or "agrafeuse" in page["#steps"].text
        )
        page.type("Close the stapler.")
        page.wait(lambda: page.lines()[0].startswith("Fermez") and "agrafeuse" in page.lines()[0])

        page.type("stapler", "#term-source")
        page.type("brocheuse" + Keys.ENTER, "#term-target")
        page.shows("brocheuse")
        page.type("Remove the hinge.")
        page.shows("hinge")
        page.type("Ôtez la charnière.", "#correction")
        page["#correct button"].click()
        page.shows("Ôtez la charnière.")
    with serving("--model", own_model) as server:
        page = Page(browser, server)
        page.type("Remove the hinge.\nClose the stapler.")
        page.shows("brocheuse")
        assert page.lines()[0] == "Ôtez la charnière."
        assert not page["#correct"].is_displayed()


def test_the_keyboard_reaches_a_word_and_puts_an_alternative_in(browser, serving, own_model):
    with serving("--model", own_model, "--learn") as server:
        page = Page(browser, server, width=360)
        page.press("Open the blue cover.")
        page.shows("bleu")
        assert page.press(Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT).text == "le"
        page.press(Keys.ENTER)
        choice = page.wait(lambda: texts(browser, "#choices button"))[0]
        assert page.press(Keys.TAB, Keys.ENTER) == page["#correction"]
        assert page["#correction"].get_property("value") == page.lines()[0].replace(
            " le ", f" {choice} "
        )
        page["#derivation summary"].send_keys(Keys.ENTER)
        page.wait(lambda: texts(browser, "#steps .step"))
        assert faults(browser) == []


def test_right_to_left_text_and_markup_stay_what_they_are(browser, serving, tmp_path):
    hostile = "<img src=x onerror=document.title='run'>"
    mt.train([f"open {hostile}", "door"], [f"افتح {hostile}", "الباب"], tmp_path / "m")
    with serving("--model", tmp_path / "m", "--learn", "--key", "k") as server:
        page = Page(browser, server, width=360)
        page.type("open door")
        page.wait(lambda: "api_key" in page["#status"].text)
        browser.get_log("browser")
        page.type("k", "#key")
        page.shows("افتح الباب")
        first, second = browser.find_elements(By.CSS_SELECTOR, "#output .token")
        assert first.location["x"] > second.location["x"]
        first.click()
        assert page.press(Keys.ARROW_LEFT) == second
        page.wait(lambda: any(hostile in cell for cell in texts(browser, "#examples td")))
        page.type(f"door {hostile}")
        page.shows(hostile)
        page["#derivation summary"].click()
        page.wait(lambda: hostile in page["#derivation"].get_property("textContent"))
        assert (texts(browser, "img"), browser.title) == ([], "treemt workbench")
        assert faults(browser) == []
