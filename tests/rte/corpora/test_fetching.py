import hashlib
import io
import json
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from rte.corpora.catalogue import read_catalogue

PAIRS = '<c><pair id="1" entailment="YES"><t>Owls hoot.</t><h>Owls hoot.</h></pair></c>'


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


ARCHIVE = zipped({"owls/test.xml": PAIRS, "../../outside.txt": "stray"})


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        status, body = self.server.reply
        self.send_response(status)
        self.send_header("Content-Length", str(len(ARCHIVE)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(tmp_path, monkeypatch):
    """A loopback server, and a catalogue that knows no other."""
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.reply = (200, ARCHIVE)
        download = {
            "url": f"http://127.0.0.1:{server.server_port}/owls.zip",
            "sha256": hashlib.sha256(ARCHIVE).hexdigest(),
            "size": len(ARCHIVE),
            "sets": {"owls-test": "owls/test.xml"},
        }
        source = {"description": "Owls", "credit": "this test", "downloads": [download]}
        (tmp_path / "own.json").write_text(json.dumps({"format_version": 1, "sources": {"owls": source}}))
        monkeypatch.setenv("RTE_CATALOGUE", str(tmp_path / "own.json"))
        monkeypatch.setenv("RTE_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def files_in(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file())


def test_a_fetched_set_runs_by_name_and_nothing_else_is_unpacked(cli, server, tmp_path):
    assert "rte data fetch owls" in cli("run", "owls-test").err
    assert cli("data", "fetch", "owls").status == 0
    assert files_in(tmp_path) == ["cache/data/owls/test.xml", "own.json"]
    assert json.loads(cli("data", "--json").out)["sources"][0]["fetched"]
    (result,) = json.loads(cli("run", "owls-test", "--matcher", "overlap", "--json").out)["results"]
    assert (result["dataset"], result["pairs"]) == ("owls-test", 1)


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((200, ARCHIVE[:50]), "stopped after 50"),
        ((200, ARCHIVE[::-1]), "checksum"),
        ((404, b""), "Not Found"),
    ],
    ids=["cut off", "changed", "absent"],
)
def test_a_bad_download_leaves_the_good_copy(cli, server, tmp_path, reply, words):
    cli("data", "fetch", "owls")
    server.reply = reply
    outcome = cli("data", "fetch", "owls", "--force")
    assert (outcome.status, words in outcome.err) == (2, True)
    assert files_in(tmp_path / "cache") == ["data/owls/test.xml"]
    assert (tmp_path / "cache/data/owls/test.xml").read_text() == PAIRS


def test_a_folder_serves_as_a_mirror(cli, server, tmp_path):
    server.reply = (404, b"")
    (tmp_path / "owls.zip").write_bytes(ARCHIVE)
    assert cli("data", "fetch", "owls", "--mirror", tmp_path).status == 0
    assert files_in(tmp_path / "cache") == ["data/owls/test.xml"]


def test_the_shipped_catalogue_agrees_with_the_list_of_sources(data):
    listed = [line.split("\t")[:4] for line in (data / "sources.tsv").read_text().splitlines()[1:]]
    shipped = [[s.name, d.url, d.sha256, str(d.size)] for s in read_catalogue().values() for d in s.downloads]
    assert sorted(shipped) == sorted(row for row in listed if row[0] != "rte2-dev")
