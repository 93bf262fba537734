import gc
import pickle
import weakref

import pytest

from matching.judging import judge
from matching.registry import MATCHERS, load_matcher
from parsers.analysis import Analysis
from parsers.text.typography import plain_pair
from tests.trees import tree

HIGH = tree("son/NN of/IN/case/Ann Ann/NNP/nmod/son who/WP/nsubj/sang sang/VBD/acl:relcl/son")
LOW = tree("son/NN of/IN/case/Ann Ann/NNP/nmod/son who/WP/nsubj/sang sang/VBD/acl:relcl/Ann")
TEXT, HYPOTHESIS = "Son of Ann who sang", "Ann sang"
TREES = {TEXT: HIGH, HYPOTHESIS: tree("Ann/NNP/nsubj/sang sang/VBD")}
SYNTACTIC = load_matcher("syntactic")


def analyser(texts):
    return [Analysis(t, [TREES[t]]) if t in TREES else Analysis(t, [], failure="it crashed") for t in texts]


def test_each_text_is_parsed_and_built_once():
    asked = []
    pairs = [(TEXT, HYPOTHESIS), (HYPOTHESIS, TEXT), (TEXT, HYPOTHESIS)]
    first, second, _ = judge(pairs, lambda texts: asked.append(texts) or analyser(texts), SYNTACTIC)
    assert asked == [[TEXT, HYPOTHESIS]]
    assert first.text_graph is second.hypothesis_graph


def test_a_failure_is_not_a_no():
    failed, judged = judge([(TEXT, "Bob sang"), (TEXT, HYPOTHESIS)], analyser, SYNTACTIC)
    assert (failed.verdict, failed.failure) == (None, "H: it crashed")
    assert (judged.verdict.entailed, judged.failure) == (False, None)


def test_a_runner_up_can_support_the_hypothesis():
    def two_best(texts):
        return [Analysis(text, [TREES[text]], [[TREES[text], LOW]] if text == TEXT else []) for text in texts]

    (judgement,) = judge([(TEXT, HYPOTHESIS)], two_best, SYNTACTIC)
    assert judgement.verdict.entailed
    assert judgement.ranks == (2, 1)
    assert pickle.loads(pickle.dumps(judgement)).text_graph.sentences == [LOW]


@pytest.mark.parametrize("name", MATCHERS)
def test_a_text_entails_itself_however_it_is_parsed(name):
    def erratic(texts):
        parses = [tree("No/DT/det/2 one/./punct/3 left/DT"), tree("No/VB one/NN/obj/1 left/JJ/amod/2")]
        return [Analysis(text, [parse]) for text, parse in zip(texts, parses, strict=True)]

    (judgement,) = judge([("No one left.", "No  one left")], erratic, load_matcher(name))
    assert judgement.verdict.entailed
    assert all(item.supported for item in judgement.verdict.evidence)


def test_a_matcher_without_need_of_a_parse_runs_no_parser():
    (judgement,) = judge([("Bob sang a song", "Bob sang")], pytest.fail, load_matcher("overlap"))
    assert judgement.verdict.entailed


PLAIN = ('"I know Ann didn\'t -- not twice," he said.', "He knows Ann.")


@pytest.mark.parametrize(
    "text",
    [
        "“I know Ann didn’t—not twice,” he said.",
        "“I know Ann didn’t – not\u00a0twice,” he said.",
        '"I know Ann didn\'t--not twi\u00adce," he said.',
        PLAIN[0].upper(),
        PLAIN[0].lower(),
        '"I Know Ann Didn\'t -- Not Twice," He Said.',
    ],
)
def test_typography_never_reaches_the_parser(text):
    assert plain_pair(text, PLAIN[1]) == PLAIN


@pytest.mark.parametrize(
    "text", ["A well-known 3-2 win for the US.", "IBM", "Der Bäcker aß.", "雨が降った。", ""]
)
def test_plain_text_is_left_alone(text):
    assert plain_pair(text, text) == (text, text)


def test_a_graph_is_let_go_after_its_last_pair():
    judgements = judge(
        [("Bob sang", "Bob"), ("Ann ran", "Ann"), ("Ann ran", "ran")], None, load_matcher("overlap")
    )
    first, second = (weakref.ref(next(judgements).text_graph) for _ in range(2))
    gc.collect()
    assert first() is None and second() is next(judgements).text_graph
