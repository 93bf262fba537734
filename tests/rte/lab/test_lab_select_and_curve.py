import json
from xml.etree import ElementTree

import pytest

from rte.lab.curve_plot import plot_curves
from rte.lab.curves import Point, shares_within_a_point
from rte.lab.selection import METHODS
from tests.toy_language import toy_treebank, write_treebank


@pytest.fixture
def treebank(tmp_path):
    return write_treebank(tmp_path / "toy.conllu", toy_treebank(120))


@pytest.mark.parametrize("method", METHODS)
def test_every_sentence_is_ranked_under_its_line(cli, tmp_path, treebank, method):
    lines = ["Talo viedi.", "", "viedi viedi suurnu . kivi etsidi suur", "Kivi talonu ottadi."]
    (tmp_path / "pool").write_text("\n".join(lines))
    results = json.loads(
        cli("lab", "select", treebank, "--pool", tmp_path / "pool", "--method", method, "--json").out
    )["results"]
    assert sorted((row["line"], row["text"]) for row in results) == [(n, lines[n - 1]) for n in (1, 3, 4)]
    assert [row["score"] for row in results] == sorted((row["score"] for row in results), reverse=True)
    assert method != "uncertainty" or results[0]["line"] == 3


def test_the_comparison_has_each_method_under_each_seed(cli, treebank):
    results = json.loads(cli("lab", "select", treebank, "--compare", 2, "--json").out)["results"]
    assert [(row["method"], len(row["las_by_seed"])) for row in results] == [
        (m, 2) for m in ("nothing", *METHODS)
    ]
    assert results[0]["las"] < max(row["las"] for row in results[1:])


def test_a_curve_rises(cli, tmp_path, treebank):
    dev = write_treebank(tmp_path / "dev.conllu", toy_treebank(40, seed=1))
    options = ["--sizes", "100,2", "--plot", tmp_path / "curve.svg", "-p", "transition --system covington"]
    small, large = json.loads(cli("lab", "curve", treebank, "--dev", dev, *options, "--json").out)["results"]
    assert small["sentences"] < 5 < large["sentences"] == 120
    assert small["las"] < large["las"]
    assert len(ElementTree.parse(tmp_path / "curve.svg").findall("{*}polyline")) == 1


@pytest.mark.parametrize(
    ("options", "message"), [(["--sizes", "0,50"], "percentages"), (["-p", "transiton"], "Did you mean")]
)
def test_bad_curves_are_refused(cli, treebank, options, message):
    outcome = cli("lab", "curve", treebank, "--dev", treebank, *options)
    assert (outcome.status, message in outcome.err) == (2, True)


def test_a_plot_keeps_names_as_text_and_draws_higher_scores_higher():
    points = [
        Point("<a & b>", share, 1, int(1000 * share), las, las)
        for share, las in [(0.1, 0.5), (0.5, 0.795), (1, 0.8)]
    ]
    picture = ElementTree.fromstring(plot_curves(points))
    heights = [float(corner.split(",")[1]) for corner in picture.find("{*}polyline").get("points").split()]
    assert heights == sorted(heights, reverse=True)
    assert "<a & b>" in picture.itertext()
    assert shares_within_a_point(points) == {"<a & b>": 0.5}
