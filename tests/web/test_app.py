import html
import json
import re
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from urllib.request import ProxyHandler, build_opener

import pytest

from parsers.formats.conllu import parse_conllu
from rte.corpora import suite_pairs

PAIR = {"text": "The door was opened by the girl.", "hypothesis": "The girl opened the door."}
MARKUP = '</textarea><script>alert("x")</script> & <img src=x onerror=alert(1)>'


def post(address, body):
    with build_opener(ProxyHandler({})).open(f"{address}api/check", json.dumps(body).encode()) as response:
        return json.load(response)


def test_the_api_gives_the_json_of_the_command(client, cli):
    answer = client.post("/api/check", json={**PAIR, "parsers": ["transition"], "matcher": "syntactic"})
    printed = cli("check", *PAIR.values(), "--parser", "transition", "--matcher", "syntactic", "--json").out
    assert answer.json == json.loads(printed)
    assert answer.json["results"][0]["entailed"] is True


def test_parsers_and_matcher_are_optional_and_the_baseline_has_no_parser(client):
    (default,) = client.post("/api/check", json=PAIR).json["results"]
    (baseline,) = client.post("/api/check", json={**PAIR, "matcher": "overlap"}).json["results"]
    assert (default["parser"], default["matcher"], baseline["parser"]) == ("transition", "logical", None)


def test_a_failing_parser_hides_no_other_and_is_no_silent_no(client):
    results = client.post("/api/check", json={**PAIR, "parsers": ["damaged", "transition"]}).json["results"]
    assert [result["entailed"] for result in results] == [None, True]
    assert "damaged" in results[0]["failure"]
    page = client.get("/", query_string=PAIR).text
    assert "The parsers disagree: 1 yes, 1 no" in " ".join(page.split())
    assert "the &lt;b&gt;model&lt;/b&gt; is damaged" in page


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        (b"", 400, "not valid JSON"),
        (b"\xff\xfe{", 400, "not valid JSON"),
        (b"[" * 100_000, 400, "not valid JSON"),
        (b" " * 2_000_001, 413, "larger than"),
        ([], 400, "not a JSON object"),
        ({"text": "Rain."}, 400, '"hypothesis" is missing'),
        ({**PAIR, "text": 5}, 400, "not a string"),
        ({**PAIR, "text": " ?! "}, 400, "no words"),
        ({**PAIR, "text": "a\ud800"}, 400, "U+D800"),
        ({**PAIR, "text": "word " * 1001}, 413, "5,005 characters"),
        ({**PAIR, "parsers": "transition"}, 400, "not a list"),
        ({**PAIR, "parsers": []}, 400, "No parser"),
        ({**PAIR, "matcher": ["logical"]}, 400, "not a name"),
        ({**PAIR, "matcher": "graded:."}, 400, "Unknown matcher"),
        ({**PAIR, "parser": "flat"}, 400, "Did you mean 'parsers'"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_requests_are_told_why(client, body, status, message):
    answer = client.post("/api/check", data=body if isinstance(body, bytes) else json.dumps(body))
    assert (answer.status_code, message in answer.json["error"]) == (status, True)


def test_a_request_names_no_command_file_or_module(client, tmp_path):
    made = tmp_path / "made"
    (tmp_path / "plugin.py").write_text(f"open({str(made)!r}, 'w')")
    for spec in (f"command:touch {made}", f"{tmp_path}/plugin.py:Parser", "mst", "flat=transition"):
        assert client.post("/api/check", json={**PAIR, "parsers": [spec]}).status_code == 400
        assert client.get("/", query_string={**PAIR, "parser": spec}).status_code == 400
    assert not made.exists()


def test_wrong_methods_and_paths_are_refused_in_kind(client):
    assert (client.get("/api/check").status_code, client.get("/api/absent").is_json) == (405, True)
    assert (client.get("/absent").status_code, client.get("/absent").mimetype) == (404, "text/html")


@pytest.mark.parametrize(
    ("fields", "status"),
    [({"hypothesis": ""}, 400), ({"text": f"{MARKUP} " * 100}, 413), ({"parser": []}, 400)],
)
def test_a_refused_form_keeps_what_was_typed(client, fields, status):
    form = {
        "text": f"\n{MARKUP}",
        "hypothesis": "Rain.",
        "parser": ["flat"],
        "matcher": "syntactic",
        **fields,
    }
    answer = client.post("/", data=form)
    kept = re.findall(r"(?s)<textarea[^>]*>\n(.*?)</textarea>", answer.text)
    assert (answer.status_code, [*map(html.unescape, kept)]) == (status, [form["text"], form["hypothesis"]])
    assert re.findall(r'value="(\w+)" (?:checked|selected)', answer.text) == [*form["parser"], "syntactic"]
    assert 'role="alert"' in answer.text


def test_text_stays_text_under_a_content_security_policy(client):
    answer = client.get("/", query_string={"text": MARKUP, "hypothesis": f"{MARKUP} x"})
    assert answer.status_code == 200
    assert (answer.text.count("<script"), "<img src=x" in answer.text) == (1, False)
    assert "default-src 'none'" in answer.headers["Content-Security-Policy"]
    assert "unsafe" not in answer.headers["Content-Security-Policy"]


def test_the_parses_can_be_saved(client):
    link = re.search(r'href="(/parses[^"]*)"', client.get("/", query_string=PAIR).text)[1]
    sentences = list(parse_conllu(client.get(html.unescape(link)).text.splitlines()))
    assert [sentence.comments[1] for sentence in sentences[::2]] == ["parser = transition", "parser = flat"]
    assert [sentence.text for sentence in sentences[:2]] == list(PAIR.values())


def test_sixteen_clients_at_once_get_the_answers_of_one(address):
    bodies = [
        {"text": pair.text, "hypothesis": pair.hypothesis, "parsers": ["transition", "flat"]}
        for pair in suite_pairs()[::6]
    ]
    with ThreadPoolExecutor(16) as clients:
        together = list(clients.map(lambda body: post(address, body), bodies))
    assert together == [post(address, body) for body in bodies]


def test_the_command_serves_a_plugin_on_loopback(tmp_path):
    plugin = tmp_path / "plugin.py"
    plugin.write_text("def parse(texts):\n    return [f'(S (VB {text}))' for text in texts]")
    command = [sys.executable, "-m", "rte", "serve", "--port", "0", "--only", "--parser", f"mine={plugin}"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = next(
                filter(None, (re.search(r"http://127\.0\.0\.1:\d+/", line) for line in server.stderr))
            )
            (result,) = post(address[0], {"text": "Go", "hypothesis": "Stay"})["results"]
        finally:
            server.terminate()
    assert (result["parser"], result["entailed"]) == ("mine", False)


def test_a_port_in_use_is_explained(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = cli("serve", "--port", taken.getsockname()[1])
    assert (outcome.status, "another --port" in outcome.err) == (2, True)
