"""Every download here goes to a server on the loopback interface that the test starts."""

import gzip
import hashlib
import io
import json
import tarfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from types import SimpleNamespace
from urllib.parse import unquote

import pytest

from mt.corpus import catalogue, downloads
from mt.corpus import public as corpora

CONTENT = b"one\ntwo\n" * 100


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        path = unquote(self.path)
        self.server.requests.append(path)
        self.server.connections.add(self.client_address)
        body, fault = self.server.files.get(path), self.server.faults.get(path)
        if isinstance(fault, list):  # one for each request, until they run out
            fault = fault.pop(0) if fault else None
        if body is None or fault == "failed":
            self.send_error(404 if body is None else 500)
            return
        status, retry_after = fault if isinstance(fault, tuple) else (200, None)
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        if retry_after:
            self.send_header("Retry-After", retry_after)
        self.end_headers()
        self.wfile.write({"cut off": body[:9], "corrupt": body[::-1]}.get(fault, body))
        self.close_connection = fault == "cut off"

    def log_message(self, *arguments):
        pass


@pytest.fixture(autouse=True)
def server(monkeypatch, tmp_path):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.files, server.faults, server.requests = {}, {}, []
        monkeypatch.setenv("TREEMT_MIRROR", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("TREEMT_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.delenv("TREEMT_DATA", raising=False)
        server.connections, server.waits = set(), []
        clock = SimpleNamespace(sleep=server.waits.append, time=lambda: 0)
        monkeypatch.setattr(downloads, "time", clock)
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def toy(server, monkeypatch):
    files = dict.fromkeys(("a", "b"), hashlib.sha256(CONTENT).hexdigest())
    source = catalogue.Source(repository="o/r", commit="c", files=files, names={"b": "sub/c"})
    corpus = catalogue.PublicCorpus(content="", size="", credit="", licence="CC0", sources=[source])
    monkeypatch.setattr(catalogue, "catalogue", lambda: {"toy": corpus})
    server.files = {"/o/r/c/a": CONTENT, "/o/r/c/b": CONTENT}


def files_in(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_a_corpus_is_fetched_once_and_mended_if_it_changes(treemt, toy, server, tmp_path):
    folder = tmp_path / "cache" / "toy"
    assert "not fetched" in treemt("data", "list").out
    result = treemt("data", "fetch", "toy")
    assert result.out == f"{folder}\n"
    assert "Licence: CC0" in result.err
    assert json.loads(treemt("data", "list", "--json").out)["toy"]["folder"] == str(folder)
    (folder / "a").write_text("changed")
    assert corpora.corpus_folder("toy") == folder
    assert files_in(folder) == {"a": CONTENT, "sub/c": CONTENT}
    assert sorted(server.requests) == ["/o/r/c/a", "/o/r/c/a", "/o/r/c/b"]


@pytest.mark.parametrize(
    ("fault", "message"),
    [("failed", "answered 500"), ("cut off", "cut off"), ("corrupt", "checksum is wrong")],
)
def test_a_bad_download_leaves_nothing_and_is_resumed(
    treemt, toy, server, tmp_path, fault, message
):
    server.faults["/o/r/c/b"] = fault
    result = treemt("data", "fetch", "toy")
    assert (result.status, result.out) == (2, "")
    assert message in result.err.splitlines()[-1]
    assert server.waits == [1, 2, 4, 8]
    assert files_in(tmp_path / "cache" / "toy") == {"a": CONTENT}
    assert corpora.local_folder("toy") is None
    server.faults.clear()
    assert treemt("data", "fetch", "--all").status == 0
    assert server.requests.count("/o/r/c/a") == 1


@pytest.mark.parametrize(
    ("faults", "waits"),
    [
        (["failed", "cut off", "corrupt", (429, None)], [1, 2, 4, 8]),
        ([(429, "60"), (503, "7")], [60, 7]),
        ([(429, "Thu, 01 Jan 1970 00:01:30 GMT")], [90]),
        ([(429, "soon"), (429, "-5")], [1, 2]),
    ],
)
def test_a_passing_fault_is_waited_out(treemt, toy, server, tmp_path, faults, waits):
    server.faults["/o/r/c/b"] = [*faults]
    result = treemt("data", "fetch", "toy")
    assert (result.status, server.waits) == (0, waits)
    assert f"Trying again in {waits[0]} s" in result.err
    assert files_in(tmp_path / "cache" / "toy") == {"a": CONTENT, "sub/c": CONTENT}


@pytest.mark.parametrize(
    ("fault", "message"), [((404, None), "answered 404"), ((429, "3600"), "again in 3600 seconds")]
)
def test_a_lasting_fault_is_reported_at_once(treemt, toy, server, fault, message):
    server.faults["/o/r/c/b"] = fault
    assert message in treemt("data", "fetch", "toy").err
    assert (server.requests.count("/o/r/c/b"), server.waits) == (1, [])


@pytest.fixture
def many_files(toy, server):
    (source,) = catalogue.describe("toy").sources
    for number in range(60):
        source.files[str(number)] = source.files["a"]
        server.files[f"/o/r/c/{number}"] = CONTENT


def test_many_files_share_a_few_connections(treemt, many_files, server):
    assert treemt("data", "fetch", "toy").status == 0
    assert len(server.requests) == 62
    assert len(server.connections) <= 4


def test_no_file_is_asked_for_while_the_server_wants_a_pause(treemt, many_files, server):
    server.faults = dict.fromkeys(server.files, (429, "30"))

    def recover(seconds):
        server.waits.append(len(server.requests))
        server.faults.clear()

    downloads.time.sleep = recover
    assert treemt("data", "fetch", "toy").status == 0
    (requests_before_the_pause,) = server.waits
    assert requests_before_the_pause <= 4


def test_treemt_data_is_used_instead(treemt, toy, server, tmp_path, monkeypatch):
    monkeypatch.setenv("TREEMT_DATA", str(tmp_path))
    assert "has no folder toy" in treemt("data", "fetch", "toy").err
    (tmp_path / "toy").mkdir()
    assert corpora.corpus_folder("toy") == tmp_path / "toy"
    assert not server.requests


def test_mistakes(treemt, toy, tmp_path):
    assert "The corpora are toy" in treemt("data", "fetch", "toy", "../x").err
    assert "--all" in treemt("data", "fetch").err
    (tmp_path / "file").touch()
    assert "cannot be stored" in treemt("data", "fetch", "toy", "--output", tmp_path / "file").err


def original(folder, name):
    """The published file, rebuilt from the prepared ones."""
    if "{part}" not in name:
        return (folder / name).read_bytes()
    train, dev, test = (
        iter((folder / name.format(part=part)).read_bytes().split(b"\n\n"))
        for part in ("train", "dev", "test")
    )
    return b"".join(next({8: dev, 9: test}.get(i % 10, train)) + b"\n\n" for i in range(1000))


def tar_gz(files):
    with tarfile.open(fileobj=(data := io.BytesIO()), mode="w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"folder/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return data.getvalue()


def serve(server, name, content):
    for source in catalogue.describe(name).sources:
        files = {file: content(source.names_of(file)[0]) for file in source.files}
        if source.archive:
            files = {source.archive: tar_gz(files)}
        elif source.ending:
            files = {file + source.ending: gzip.compress(data, 1) for file, data in files.items()}
        for file, data in files.items():
            server.files[f"/{source.repository}/{source.commit}/{source.folder}{file}"] = data


@pytest.mark.parametrize(
    "name", ["atis", "pud", "pud-more", "xl-wa", "xl-wa-more", "hansards", "squoia", "cdt"]
)
def test_real_corpora_come_out_as_they_are_kept(treemt, server, shared, tmp_path, name):
    folder = shared / "data" / name
    serve(server, name, lambda file: original(folder, file))
    assert treemt("data", "fetch", name, "--output", tmp_path).status == 0
    assert files_in(tmp_path / name) == files_in(folder)


@pytest.mark.parametrize("name", ["lines", "americas", "sorbian"])
def test_compressed_corpora_come_out_as_they_are_kept(treemt, server, shared, tmp_path, name):
    def texts_in(folder):
        return {file: gzip.decompress(data) for file, data in files_in(folder).items()}

    kept = texts_in(shared / "data" / name)
    serve(server, name, kept.get)
    assert treemt("data", "fetch", name).status == 0
    assert texts_in(corpora.local_folder(name)) == kept


@pytest.mark.parametrize(
    "bad",
    [b"<html>", tar_gz({"a": CONTENT})[:40], gzip.compress(CONTENT), tar_gz({"z": CONTENT})],
    ids=["not packed", "cut short", "no tar", "no such member"],
)
def test_a_file_is_checked_after_it_is_unpacked(treemt, toy, server, tmp_path, bad):
    sources = catalogue.describe("toy").sources
    sources[0] = sources[0].model_copy(update={"archive": "all.tar.gz"})
    server.files = {"/o/r/c/all.tar.gz": bad}
    assert "checksum is wrong" in treemt("data", "fetch", "toy").err.splitlines()[-1]
    assert not files_in(tmp_path / "cache" / "toy")
    server.files = {"/o/r/c/all.tar.gz": tar_gz({"z": b"other", "a": CONTENT, "b": CONTENT})}
    assert treemt("data", "fetch", "toy").status == 0
    assert files_in(tmp_path / "cache" / "toy") == {"a": CONTENT, "sub/c": CONTENT}


@pytest.mark.parametrize("variable", ["TREEMT_CACHE", "TREEMT_DATA"])
@pytest.mark.parametrize(("name", "need"), [("kyoto", "MeCab"), ("l10n", "Debian")])
def test_a_corpus_that_cannot_be_fetched_says_how_to_bring_it(
    treemt, server, tmp_path, monkeypatch, variable, name, need
):
    monkeypatch.setenv(variable, str(tmp_path))
    folder, files = tmp_path / name, catalogue.describe(name).file_names()
    assert need in treemt("data", "list").out
    result = treemt("data", "fetch", name)
    assert result.status == 2
    assert all(word in result.err for word in (need, str(folder), *files))
    folder.mkdir()
    for file in files:
        (folder / file).touch()
    assert treemt("data", "fetch", name).out == f"{folder}\n"
    assert not server.requests


@pytest.mark.parametrize("name", ["kyoto", "l10n", "languages"])
def test_a_recipe_names_the_files_as_they_are_kept(shared, name):
    folder = shared / "data" / name
    kept = {path.relative_to(folder).as_posix() for path in folder.rglob("*.*")}
    assert catalogue.describe(name).file_names() == kept


def test_all_leaves_out_what_cannot_be_fetched(treemt, toy, tmp_path, monkeypatch):
    corpus = catalogue.describe("toy")
    recipe = catalogue.Recipe(needs="a tool", steps="Run it.", files=["a"])
    made = corpus.model_copy(update={"recipe": recipe, "sources": []})
    monkeypatch.setattr(catalogue, "catalogue", lambda: {"made": made, "toy": corpus})
    result = treemt("data", "fetch", "--all")
    assert (result.status, result.out) == (0, f"{tmp_path / 'cache' / 'toy'}\n")
    assert "made is left out: making it needs a tool" in result.err


def test_multi30k_has_its_escapes_undone(server, shared):
    def text(name):
        path = shared / "data" / "multi30k" / name
        if path.exists():
            return gzip.decompress(path.read_bytes()).decode()
        trees = gzip.decompress(path.with_name(name.replace("txt", "conllu")).read_bytes())
        lines = trees.decode().split("\n")
        tidy = "".join(line[9:] + "\n" for line in lines if line.startswith("# text = "))
        # One published line has spaces that a treebank cannot show.
        return tidy.replace(" . '\n", "  . ' \n") if name == "train.en.txt.gz" else tidy

    names = "&&amp; |&#124; <&lt; >&gt; '&apos; \"&quot; [&#91; ]&#93;"
    escapes = {ord(escape[0]): escape[1:] for escape in names.split()}
    serve(server, "multi30k", lambda name: text(name).translate(escapes).encode())
    fetched = files_in(corpora.corpus_folder("multi30k"))
    assert len(fetched) == 9
    assert all(gzip.decompress(data).decode() == text(name) for name, data in fetched.items())
