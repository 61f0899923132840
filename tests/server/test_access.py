"""Who may teach a server, and read its examples. Other sites are only named in headers."""

import pytest

import mt
from mt.server.access import Access, RefusalError
from mt.server.models import open_models
from mt.server.workbench import reasons

PAIR = {"q": "Open the cover.", "s": "Non.", "row": {"source": "Open"}, "text": "", "kind": "terms"}
WORKBENCH = "term", "explain", "confirm", "entries", "remove", "draft", "check", "open", "fill"
PRIVATE = "/suggest", *(f"/workbench/{name}" for name in WORKBENCH)


def test_another_sites_page_can_neither_teach_nor_read(serving, own_model):
    with serving("--model", own_model, "--learn") as server:
        port = server.url.rpartition(":")[2]
        foreign = [
            {"Origin": "https://other.example"},
            {"Origin": "null"},
            {"Origin": "http://127.0.0.1:1"},
            {"Sec-Fetch-Site": "cross-site"},
            {"Host": f"other.example:{port}", "Origin": f"http://other.example:{port}"},
            {"Host": f"127.0.0.1.other.example:{port}"},
        ]
        answers = [server.post(path, headers, **PAIR) for path in PRIVATE for headers in foreign]
        assert {answer.status_code for answer in answers} == {403}
        assert server.post("/translate", foreign[-1], **PAIR).status_code == 403
        # It may have a text translated, but its browser will not show it the answer.
        allowed = server.post("/translate", foreign[0], **PAIR)
        assert "access-control-allow-origin" not in allowed.headers
        assert "frame-ancestors 'none'" in allowed.headers["content-security-policy"]
        assert allowed.json()["translatedText"] != PAIR["s"]
        own = {"Origin": server.url, "Sec-Fetch-Site": "same-origin"}
        assert {server.post(path, own, **PAIR).status_code for path in PRIVATE} == {200, 400}


def test_with_a_key_every_request_needs_it(serving, own_model):
    with serving("--model", own_model, "--learn", "--key", "sésame") as server:
        for path in "/translate", *PRIVATE:
            keys = None, "sesame", ["sésame"], "sésame"
            answers = [
                server.post(path, {"Host": "mt.example"}, api_key=key, **PAIR) for key in keys
            ]
            assert [answer.status_code == 403 for answer in answers] == [True, True, True, False]


def test_beyond_loopback_learning_and_examples_need_a_key(sample_model):
    with pytest.raises(mt.TreemtError, match="--key"):
        Access(is_on_loopback=False, learns=True)
    public = Access(is_on_loopback=False)
    public.check({"host": "mt.example"}, "")
    with pytest.raises(RefusalError):
        public.check_teaching({}, "")
    with pytest.raises(RefusalError):
        public.check_reading({}, "")
    models = open_models([str(sample_model("default"))])
    asked = reasons.ToExplain(row={"source": "Open the blue cover."}, source="en", target="fr")
    for access in public, Access(is_on_loopback=False, key="k"):
        answer = reasons.explain(models, asked, access.shows_examples)
        assert any(word["examples"] for word in answer["words"]) == bool(access.key)
        assert ("<mark>" in answer["details"]) == bool(access.key)
