"""LibreTranslate's interface, as its clients use it."""

import json
import socket
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import requests
from libretranslatepy import LibreTranslateAPI

import mt
from mt.server.bodies import MOST_BYTES

OPEN, OUVREZ = "Open the cover.", "Ouvrez le capot."


@pytest.fixture(scope="module")
def server(serving, sample_model, tmp_path_factory):
    german = tmp_path_factory.mktemp("german") / "m"
    mt.train(["öffnen", "deckel"], ["ouvrez", "capot"], german)
    with serving("--model", sample_model("default"), "--model", f"de:fr={german}") as server:
        yield server


@pytest.fixture(scope="module")
def translator(sample_model):
    return mt.load(sample_model("default"))


def test_the_python_client_works_unchanged(server, translator):
    client = LibreTranslateAPI(server.url, api_key="not needed")
    assert client.translate(OPEN, "en", "fr") == translator.translate(OPEN).text
    assert client.translate("deckel", "de", "fr") == "capot"
    assert client.detect("deckel öffnen")[0] == {"confidence": 100, "language": "de"}
    assert client.languages() == [
        {"code": "en", "name": "English", "targets": ["fr"]},
        {"code": "fr", "name": "French", "targets": []},
        {"code": "de", "name": "German", "targets": ["fr"]},
    ]


def test_json_both_kinds_of_form_and_the_address_all_give_fields(server):
    fields, url = (
        {"q": "Open the café.\r\nClose it.", "source": "en-GB", "target": "fr"},
        server.url,
    )
    answers = [
        requests.post(f"{url}/translate", data=fields),
        requests.post(f"{url}/translate", files={name: (None, x) for name, x in fields.items()}),
        requests.post(f"{url}/translate", params=fields),
        requests.post(f"{url}/translate", data=json.dumps(fields).replace("\\r", "")),
    ]
    expected = server.translate("Open the café.\nClose it.")
    assert "café" in expected
    assert [answer.json() for answer in answers] == [{"translatedText": expected}] * 4


def test_a_list_gives_lists_and_layout_is_kept(server, translator):
    ranked = translator.translate("Close the blue tray.", nbest=3)
    texts = ["Close the blue tray.", "", f"  {OPEN}\n\n{OPEN}\t"]
    answer = server.post("/translate", q=texts, alternatives=2, source="auto").json()
    one = translator.translate(OPEN).text
    assert answer["translatedText"] == [ranked.text, "", f"  {one}\n\n{one}\t"]
    assert answer["alternatives"][:2] == [[other.text for other in ranked.alternatives], []]
    assert len(ranked.alternatives) == 2
    assert [each["language"] for each in answer["detectedLanguage"]] == ["en"] * 3


def test_html_keeps_its_markup_and_its_text_stays_text(server):
    page = (
        "<h1 class=a>Open the <a href='?a=1&amp;b'>printer</a>.</h1><script>open('the')</script>"
        "<p>Open\n the printer &lt;img src=x&gt; <code>the cover</code>"
    )
    found = server.translate(page, format="html")
    assert found.startswith("<h1 class=a>Ouvrez l'<a href='?a=1&amp;b'>imprimante</a>.</h1>")
    assert "</h1><script>open('the')</script><p>Ouvrez l'imprimante" in found
    assert ("<img" in found, "&lt;img" in found, "<code>the cover</code>" in found) == (
        False,
        True,
        True,
    )


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({}, "missing q parameter"),
        ({"q": 5}, "q: Input should be a valid string"),
        ({"q": ["a", None]}, "q: "),
        ({"q": "a", "target": None}, "missing target parameter"),
        (
            {"q": "a", "target": "ru"},
            "en to ru is not supported. This server has en to fr, de to fr",
        ),
        ({"q": "a", "format": "pdf"}, "format: "),
        ({"q": "a", "alternatives": 999}, "alternatives: "),
        ({"q": "\ud800"}, "not UTF-8"),
        ({"q": "a " * 20_000}, "10,000"),
    ],
)
def test_a_bad_request_gets_its_cause_as_json(server, fields, cause):
    answer = server.post("/translate", **fields)
    assert (answer.status_code, cause in answer.json()["error"]) == (400, True), answer.text


def test_every_other_error_is_json_too(server):
    url, as_json = f"{server.url}/translate", {"Content-Type": "application/json"}
    answers = {
        "Invalid JSON": requests.post(url, data="{", headers=as_json),
        "an object": requests.post(url, data="[]", headers=as_json),
        "recursion": requests.post(url, data="[" * 100_000, headers=as_json),
        "not UTF-8": requests.post(url, data=b"q=%E9"),
        "1,000,000 bytes": requests.post(url, data=b"q" * (MOST_BYTES + 1)),
        "over the limit": requests.post(url, data=iter([b"q" * MOST_BYTES] * 2)),
        "Not Allowed": requests.get(url),
        "Not Found": requests.get(f"{server.url}/docs"),
        "--learn": server.post("/suggest", q=OPEN, s=OUVREZ),
    }
    assert [a.status_code for a in answers.values()] == [400] * 4 + [413, 413, 405, 404, 403]
    assert [cause for cause, a in answers.items() if cause not in a.json()["error"]] == []


def test_no_acknowledged_correction_is_lost_among_many_clients_or_by_a_kill(serving, own_model):
    def client(number):
        source, target = f"Open the cover {number}.", f"Soulevez le volet {number} !"
        server.translate(source)
        assert server.post("/suggest", q=source, s=target).json() == {"success": True}
        assert server.translate(source) == target
        return source, target

    with serving("--model", own_model, "--learn") as server, ThreadPoolExecutor(16) as pool:
        sources, targets = zip(*pool.map(client, range(32)), strict=True)
        uneven = server.post("/suggest", q="One.\nTwo.", s="Un.")
        assert (uneven.status_code, "2 in q" in uneven.json()["error"]) == (400, True)
    assert tuple(each.text for each in mt.load(own_model).translate_all(sources)) == targets


def test_what_cannot_be_served_is_refused_at_the_start(treemt, sample_model):
    model = "--model", sample_model("default")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        cases = {
            "cannot listen": (*model, "--port", taken.getsockname()[1]),
            "en:fr=DIR": (*model, *model, "--port", 0),
            "cannot learn": ("--model", sample_model("sdig-2005"), "--learn", "--port", 0),
            "key is empty": (*model, "--key", "", "--port", 0),
            "no such folder": ("--model", "missing", "--port", 0),
        }
        for cause, arguments in cases.items():
            result = treemt("serve", *arguments)
            assert (result.status, cause in result.err) == (2, True), result.err


def test_weblates_placeholders_are_treated_as_those_that_they_stand_for(server):
    texts = ["Open {}!", "Remove {} from {}", "Open the cover {}: {}"]
    marks = "[X15X]", "[X23X]"
    found = server.translate([text.format(*marks) for text in texts])
    usual = server.translate([text.format("%s", "%d") for text in texts])
    assert found == [text.replace("%s", marks[0]).replace("%d", marks[1]) for text in usual]


def test_weblates_check_gets_an_empty_translation_and_nothing_else_does(server):
    assert server.translate(["test"], target="de") == [""]
    assert server.post("/translate", q=["Open"], target="de").status_code == 400
    assert server.post("/translate", q=["test"], target="es").status_code == 400


def test_a_broken_multipart_body_is_refused(server):
    for kind in "multipart/form-data", "multipart/form-data; boundary=b":
        headers = {"Content-Type": kind}
        answer = requests.post(server.url + "/translate", b"q=a", headers=headers, timeout=60)
        assert (answer.status_code, "Invalid form" in answer.text) == (400, True)


def test_a_file_is_translated_and_then_fetched_from_its_address(server):
    def send(name, content):
        fields, files = {"source": "auto", "target": "fr"}, {"file": (name, content)}
        return requests.post(server.url + "/translate_file", fields, files=files, timeout=60)

    address = send("../é.html", b"<p>Open the cover.</p>\r\n").json()["translatedFileUrl"]
    found = requests.get(address, timeout=60)
    assert found.content == b"<p>Ouvrez le capot.</p>\r\n"
    assert found.headers["content-disposition"] == "attachment; filename*=UTF-8''%C3%A9.html"
    assert requests.get(address.replace("file/", "file/a"), timeout=60).status_code == 404
    assert send("a.json", b"{").json()["error"].startswith("a.json:1: this is not JSON")
    assert send("a.txt", b"a" * 20_000_001).status_code == 413


@pytest.mark.parametrize("name", ["-", ".", str(Path(__file__))])
def test_the_name_of_an_uploaded_file_is_never_opened(server, name):
    fields, files = (
        {"source": "en", "target": "fr"},
        {"file": (name + ".txt" * (len(name) > 1), b"Open")},
    )
    answer = requests.post(server.url + "/translate_file", fields, files=files, timeout=60).json()
    assert requests.get(answer["translatedFileUrl"], timeout=60).text == "Ouvrez"


def test_languages_are_listed_as_weblate_looks_for_them(serving, sample_model):
    with serving("--model", f"en_US:pt-br={sample_model('default')}") as server:
        languages, settings, health = (
            requests.get(f"{server.url}/{path}", timeout=60).json()
            for path in ("languages", "frontend/settings", "health")
        )
        assert server.translate(OPEN, source="en", target="pt-BR")
    assert {each["code"] for each in languages} == {"en-US", "en", "pt-BR", "pt"}
    assert languages[0]["targets"] == ["pt-BR", "pt"]
    assert settings["language"]["target"]["name"] == "Portuguese (Brazil)"
    assert (settings["apiKeys"], settings["frontendTimeout"], health) == (
        False,
        500,
        {"status": "ok"},
    )


@pytest.mark.parametrize(
    ("source", "target", "query"),
    [
        ("%s has 1,000.5 kB", "%s a 1\u202f000,5 ko", ""),
        ("%s: %d", "%2$d : %1$s", ""),
        ("%s: %d", "%d : %s", "in another order"),
        ("<b>a</b>", "</b>a<b>", "in pairs"),
        ("Wait 5 days", "Attendez 6 jours", "lacks the number 5"),
        ("Hello", "Bonjour {name}", "has the placeholder {name}"),
    ],
)
def test_what_a_translation_breaks_is_queried(server, source, target, query):
    queries = server.post("/workbench/check", row={"source": source}, text=target).json()["queries"]
    assert query in " ".join(queries) if query else not queries


@pytest.mark.parametrize(
    ("name", "content", "mark"),
    [
        ("a.ts", '<TS><context><name>a</name><message><source>Stop</source>'
         '<translation type="unfinished"/></message></context></TS>', "unfinished"),
        ("a.xlf", '<xliff version="1.2"><file><body><trans-unit id="1"><source>Stop</source>'
         "</trans-unit></body></file></xliff>", "needs-review"),
        ("a.xlf", '<xliff version="2.0"><file id="f"><unit id="1"><segment><source>Stop</source>'
         "</segment></unit></file></xliff>", "needs-review"),
    ],
)  # fmt: skip
def test_a_confirmed_row_is_not_marked_for_review(server, name, content, mark):
    for state in "edited", "confirmed":
        texts = json.dumps([{"text": "Halte", "state": state, "confidence": 0.5, "flags": []}])
        fields = {"source": "en", "target": "fr", "texts": texts}
        files = {"file": (name, content)}
        filled = requests.post(f"{server.url}/workbench/fill", fields, files=files, timeout=60).text
        assert ">Halte<" in filled
        assert (mark in filled, "confidence" in filled) == (state == "edited",) * 2
