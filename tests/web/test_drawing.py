import subprocess
import sys
from functools import partial
from itertools import pairwise
from xml.etree import ElementTree

from hypothesis import given
from hypothesis import strategies as st

from matching.judging import judge
from matching.registry import load_matcher
from parsers.analysis import analyse
from parsers.formats.parses import read_ptb
from parsers.sentence import Sentence, Token
from web.drawing import HYPOTHESIS, TEXT, draw_arcs, draw_side
from web.tree_drawing import draw_tree

TREES = {
    "Ann fed hens": "(S (NP (NNP Ann)) (VP (VBD fed) (NP (NNS hens))))",
    "Ann fed foxes": "(S (NP (NNP Ann)) (VP (VBD fed) (NP (NNS foxes))))",
}


class Lookup:
    def parse(self, texts):
        return [TREES[text] for text in texts]


def groups(svg, kind):
    return [group for group in ElementTree.fromstring(svg) if kind in group.get("class", "").split()]


def labels(svg, kind):
    return ["".join(group.itertext()) for group in groups(svg, kind)]


def test_matched_and_missing_arcs_are_marked_by_more_than_colour():
    (judgement,) = judge([tuple(TREES)], partial(analyse, Lookup()), load_matcher("syntactic"))
    (text,) = draw_side(judgement.text_graph, judgement.verdict, TEXT)
    (hypothesis,) = draw_side(judgement.hypothesis_graph, judgement.verdict, HYPOTHESIS)
    assert (labels(text, "matched"), labels(text, "missing")) == (["✓ nsubj"], [])
    assert (labels(hypothesis, "matched"), labels(hypothesis, "missing")) == (["✓ nsubj"], ["✗ obj"])


@given(st.lists(st.tuples(st.text(min_size=1, max_size=40), st.integers(0, 8)), min_size=1, max_size=8))
def test_any_words_give_well_formed_svg_in_which_none_overlap(rows):
    tokens = [Token(i, form, head=head, deprel=f"<{form}") for i, (form, head) in enumerate(rows, 1)]
    svg = draw_arcs(Sentence(tokens))
    boxes = [(float(group[0].get("x")), float(group[0].get("width"))) for group in groups(svg, "word")]
    assert len(boxes) == len(rows)
    assert all(x + width <= following for (x, width), (following, _) in pairwise(boxes))
    assert boxes[0][0] >= 0
    assert sum(boxes[-1]) <= float(ElementTree.fromstring(svg).get("width"))


def test_a_deep_tree_is_drawn_and_its_traces_are_not_counted_as_words():
    (sentence,) = read_ptb("(S " * 1900 + "(NP (-NONE- *)) (VB <go>)" + ")" * 1900)
    svg = draw_tree(sentence.tree, 0, TEXT)
    assert labels(svg, "word") == ["*", "<go>"]
    assert [group.get("data-word") for group in groups(svg, "word")] == [None, "t0.1"]


def test_reports_can_draw_without_flask():
    check = "import sys, web.drawing; sys.exit('flask' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check]).returncode == 0
