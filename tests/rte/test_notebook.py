from html.parser import HTMLParser

import pytest

import rte
from scripts.data import CHECKOUT

HOSTILE = "<script>alert(1)</script>&lt;"


class Page(HTMLParser):
    def __init__(self, thing):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(thing._repr_html_())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def test_a_sentence_shows_its_arcs_or_its_brackets(goat):
    assert "acl:relcl" in Page(rte.read_conll((goat / "right.conllu").read_text())[0]).text
    (sentence,) = rte.read_ptb("(S (NP (NNS Owls)) (VP (VBP hunt)))")
    assert Page(sentence).text == "ROOTSNPNNSOwlsVPVBPhunt"


def test_a_verdict_shows_its_reasons(goat):
    verdict = rte.check("Ann fed the goat that escaped.", "Ann escaped.", "file:right.conllu")
    text = Page(verdict).text
    assert text.startswith("NO") and "✗" in text
    assert all(item.reason in text for item in verdict.evidence)


def test_results_show_what_failed_beside_the_score(goat):
    text = Page(rte.run("pairs.tsv", "file:partial.conllu")).text
    assert "50.0" in text and "file:partial.conllu: " in text


def test_a_long_list_is_cut_short():
    text = Page(rte.judge([("Owls hunt.", "Owls hunt.")] * 25, matcher="overlap")).text
    assert (text.count("YES"), text.endswith("5 more.")) == (20, True)


def test_users_text_stays_text(chain_parser):
    type(chain_parser).__name__ = HOSTILE
    relation = rte.Relation(HOSTILE, HOSTILE, HOSTILE)
    evidence = rte.Evidence(relation, True, relation, HOSTILE, HOSTILE)
    for thing in (
        rte.Sentence([rte.Token(1, "<script>", upos=HOSTILE, head=0, deprel="<script>")]),
        rte.parse("<script> runs", chain_parser),
        rte.Verdict(rte.Label.ENTAILMENT, 1.0, (evidence,), reason=HOSTILE),
        rte.judge([(HOSTILE, HOSTILE)], chain_parser),
        rte.run([("owls hunt", "owls", "yes")], chain_parser),
    ):
        page = Page(thing)
        assert "<script>" in page.text and "script" not in page.tags


def test_the_example_notebook_runs_and_draws(tmp_path, monkeypatch):
    nbformat, nbclient = pytest.importorskip("nbformat"), pytest.importorskip("nbclient")
    monkeypatch.setenv("PYTHONPATH", str(CHECKOUT))
    notebook = nbformat.read(CHECKOUT / "docs/example.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=tmp_path, timeout=None)
    shown = [output.data for cell in notebook.cells for output in cell.get("outputs", []) if "data" in output]
    html = "".join(data.get("text/html", "") for data in shown)
    assert all(part in html for part in ("<strong>YES", "<svg", "dataframe", "<caption>pairs: "))
