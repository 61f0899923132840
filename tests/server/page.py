"""Drives the workbench in a real browser."""

import json

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser import show, texts

# The middle of the n-th occurrence of some text in a row's translation.
_PLACE = """
const [row, wanted, count] = arguments;
const text = document.querySelectorAll(".row .text")[row];
text.scrollIntoView({ block: "center" });
let offset = -1;
for (let n = 0; n < count; n++) offset = text.textContent.indexOf(wanted, offset + 1);
const nodes = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
while (nodes.nextNode() && offset >= nodes.currentNode.length) offset -= nodes.currentNode.length;
const range = new Range();
range.setStart(nodes.currentNode, offset);
range.setEnd(nodes.currentNode, Math.min(nodes.currentNode.length, offset + wanted.length));
const box = range.getBoundingClientRect();
return [box.x + box.width / 2, box.y + box.height / 2];
"""
_IS_IN_VIEW = """
const box = arguments[0].getBoundingClientRect();
return arguments[0].contains(document.elementFromPoint(box.x + 5, box.y + box.height / 2));
"""


class Page:
    def __init__(self, browser, server, width=1280, height=900):
        self.browser = browser
        storage = {
            "origin": server.url,
            "storageTypes": "all",
        }  # an earlier test may have had the port
        browser.execute_cdp_cmd("Storage.clearDataForOrigin", storage)
        show(browser, server.url, width, height)
        self.wait(lambda: browser.switch_to.active_element == self["#source"])

    def __getitem__(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return texts(self.browser, selector)

    def wait(self, condition):
        return WebDriverWait(self.browser, 30, 0.02).until(lambda _: condition())

    def rows(self):
        return self.texts(".row .text")

    def states(self):
        return self.texts(".row .state")

    def settle(self):
        """Wait until nothing is being saved or translated."""
        self.wait(
            lambda: (
                self.rows()
                and "saving…" not in self.states()
                and "translating" not in self["#progress"].text
            )
        )
        return self.rows()

    def says(self, part):
        self.wait(lambda: part in self["#status"].text)

    def paste(self, text):
        script = "const s = document.getElementById('source'); s.value = arguments[0];"
        self.browser.execute_script(script + "s.dispatchEvent(new Event('input'))", text)

    def reload(self):
        self.browser.refresh()
        self.settle()

    def press(self, *keys, holding=None):
        chain = ActionChains(self.browser)
        (
            chain.key_down(holding).send_keys(*keys).key_up(holding)
            if holding
            else chain.send_keys(*keys)
        ).perform()
        return self.browser.switch_to.active_element

    def click_word(self, row, word, occurrence=1):
        chain = ActionChains(self.browser, duration=0)
        place = self.browser.execute_script(_PLACE, row, word, occurrence)
        chain.w3c_actions.pointer_action.move_to_location(*map(round, place)).click()
        chain.perform()

    def write(self, row, text):
        self[f".row:nth-child({row + 1}) .target"].click()
        self.press("a", holding=Keys.CONTROL)
        self.press(text)

    def confirm(self, row, text):
        self.write(row, text + Keys.ENTER)
        return self.settle()

    def fill(self, selector, text):
        self[selector].clear()
        self[selector].send_keys(text)

    def add_term(self, source, target):
        self["[data-panel=terms]"].click()
        self.fill("#new-term input", source)
        self.fill("#new-term input + input", target + Keys.ENTER)

    def entries(self, kind):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.dataset.entry)"
        return [*map(json.loads, self.browser.execute_script(script, f"#{kind} .entries form"))]

    def is_in_view(self, selector):
        return self.browser.execute_script(_IS_IN_VIEW, self[selector])

    def copy(self):
        """What the page puts on the clipboard, or None."""
        script = "window.copied = null; navigator.clipboard.writeText = (text) => (copied = text);"
        self.browser.execute_script(script + "document.getElementById('status').textContent = ''")
        self["#copy"].click()
        self.wait(lambda: self["#status"].text)
        return self.browser.execute_script("return window.copied")

    def download(self, folder, name):
        self.browser.execute_cdp_cmd(
            "Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(folder)}
        )
        self["#download"].click()
        self.wait((folder / name).exists)
        return folder / name
