"""Headless Chromium, for pages on disk or on loopback, and a check of what it has drawn."""

import os
import shutil

import pytest

_FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync"""

_FAULTS = """
const faults = [];
const within = (a, b) =>
  a.left > b.left - 1 && a.right < b.right + 1 && a.top > b.top - 1 && a.bottom < b.bottom + 1;
const meet = (a, b) =>
  a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
for (const picture of document.querySelectorAll(".figure svg")) {
  const frame = picture.getBoundingClientRect();
  const things = [...picture.querySelectorAll("rect, .role")].map((thing) => [
    (thing.nextSibling?.tagName === "text" && thing.tagName === "rect" ? thing.nextSibling : thing)
      .textContent,
    thing.getBoundingClientRect(),
  ]);
  things.forEach(([name, place], index) => {
    for (const [other, otherPlace] of things.slice(0, index))
      if (meet(place, otherPlace)) faults.push(`${name} overlaps ${other}`);
  });
  for (const thing of picture.querySelectorAll("rect, text, path"))
    if (!within(thing.getBoundingClientRect(), frame)) faults.push(`${thing.outerHTML} is cut off`);
  for (const text of picture.querySelectorAll(".node text"))
    if (!within(text.getBoundingClientRect(), text.previousSibling.getBoundingClientRect()))
      faults.push(`${text.textContent} leaves its box`);
}
for (const part of [document.documentElement, ...document.querySelectorAll(".card, li, section")])
  if (part.scrollWidth > part.clientWidth + 1) faults.push(`${part.tagName} is too wide`);
return faults;
"""


def start_browser(profile):
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (program and driver):
        pytest.skip("chromium and chromedriver are not on PATH")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = program
    for flag in (*_FLAGS.split(), f"--user-data-dir={profile}"):
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    # With the driver's path given, Selenium downloads nothing.
    return webdriver.Chrome(options, webdriver.ChromeService(executable_path=driver))


def show(browser, path, width=1280, height=900):
    size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
    # The page before may have logged a request to its server, which has been stopped since.
    browser.get("about:blank")
    browser.get_log("browser")
    browser.get(path if isinstance(path, str) else path.as_uri())


def faults(browser):
    """Overlaps, things cut off and script errors, as the browser measures them."""
    return browser.execute_script(_FAULTS) + browser.get_log("browser")


def texts(browser, selector):
    script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
    return browser.execute_script(script, selector)
