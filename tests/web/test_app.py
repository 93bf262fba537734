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
from web.comparison import Row

PAIR = {"text": "The door was opened by the girl.", "hypothesis": "The girl opened the door."}
GOAT = {"text": "Ann fed the goat which escaped", "hypothesis": "The goat escaped"}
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
        ({**PAIR, "matcher": "overlap:strict"}, 400, "no strict form"),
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


def shown(answer):
    """A page's text, without its markup."""
    return " ".join(html.unescape(re.sub("<[^>]*>", "", answer.text)).split())


def test_the_parser_that_differs_is_open_with_the_arc_that_causes_it(demo):
    page = demo.test_client().get("/", query_string=GOAT)
    assert re.findall(r"<details[^>]* open>\s*<summary><h2>(\w+)", page.text) == ["wrong"]
    cause = "In T it has acl:relcl(Ann, escaped) where a has acl:relcl(goat, escaped). That arc alone turns"
    assert f"wrong differs. {cause}" in shown(page)
    assert re.findall(r'class="arc blamed"[^>]*data-arc="([^"]*)"', page.text) == ["t0.6"]


def test_the_strict_switch_turns_repairs_off_and_they_are_marked_while_on(demo):
    form = {**GOAT, "parser": "sloppy", "matcher": "syntactic"}
    lenient, strict = (
        demo.test_client().post("/", data=form | switch, follow_redirects=True)
        for switch in ({}, {"strict": "on"})
    )
    assert "T entails H" in shown(lenient) and "rests on a repair" in shown(lenient)
    assert ">repair</span>" in lenient.text and ">repair</span>" not in strict.text
    assert strict.request.args["matcher"] == "syntactic:strict" and "T does not entail H" in shown(strict)
    assert 'name="strict" checked' in strict.text and 'value="syntactic" selected' in strict.text


def test_text_that_is_not_english_gets_a_warning(client):
    german = {"text": "Der Hund hat die Katze gesehen.", "hypothesis": "Die Katze schläft nicht."}
    assert "not look like English" in shown(client.get("/", query_string=german))
    assert "not look like English" in client.post("/api/check", json=german).json["warnings"][0]
    assert client.post("/api/check", json=PAIR).json["warnings"] == []


def test_a_large_model_loads_only_when_chosen_and_the_page_says_so(demo, gate):
    client, chosen = demo.test_client(), {**GOAT, "parser": "huge", "matcher": "oracle"}
    assert client.get("/", query_string=GOAT).status_code == 200
    waiting = client.get("/", query_string=chosen)
    assert waiting.status_code == 202 and "Loading huge and oracle…" in shown(waiting)
    gate.set()
    (result,) = client.post("/api/check", json={**GOAT, "parsers": ["huge"]}).json["results"]
    assert (result["parser"], result["entailed"]) == ("huge", True)
    page = shown(client.get("/", query_string=chosen))
    assert "Decided by the model. It knows. entailment 0.75 contradiction 0.05 unknown 0.20" in page


def test_a_large_model_that_does_not_load_costs_only_its_own_answer(demo):
    client = demo.test_client()
    failed, other = client.post("/api/check", json={**GOAT, "parsers": ["broken", "a"]}).json["results"]
    assert "broken cannot be loaded" in failed["failure"] and other["entailed"]
    refused = client.post("/api/check", json={**GOAT, "matcher": "absent"})
    assert refused.status_code == 503 and "absent cannot be loaded" in refused.json["error"]
    page = client.get("/", query_string={**GOAT, "matcher": "absent"})
    assert page.status_code == 503 and GOAT["text"] in page.text


def test_a_report_is_linked_where_one_is_given_and_may_run_no_script(demo, client, cli, tmp_path):
    assert 'href="/report"' in demo.test_client().get("/").text and "/report" not in client.get("/").text
    report = demo.test_client().get("/report")
    policy = report.headers["Content-Security-Policy"]
    assert (shown(report), "default-src 'none'" in policy, "script" in policy) == ("Ranking", True, False)
    (tmp_path / "results.json").write_text("{}")
    assert "no HTML report" in cli("serve", "--report", tmp_path / "results.json").err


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


@pytest.mark.parametrize(
    ("supported", "is_disputed"),
    [([True, False], True), ([None, False], True), ([True, None], False), ([False, False], False)],
)
def test_a_relation_is_disputed_if_some_parsers_but_not_all_fail_on_it(supported, is_disputed):
    assert Row("", supported).is_disputed is is_disputed
