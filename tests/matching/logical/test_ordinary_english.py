"""Raw text through the `neural` parser to a verdict."""

from pathlib import Path

import pytest

from matching.judging import judge
from matching.logical.matcher import LogicalMatcher
from parsers.analysis import analyse
from parsers.registry import load_parser
from rte.corpora import read_pairs


@pytest.fixture(scope="module")
def entailed():
    adapter = load_parser("neural").adapter

    def answers(pairs):
        judgements = judge(pairs, lambda texts: analyse(adapter, texts), LogicalMatcher())
        return [judgement.verdict.entailed for judgement in judgements]

    return answers


def test_every_everyday_pair_is_right(entailed, inputs):
    pairs = list(read_pairs(inputs / "everyday-pairs.jsonl"))
    answers = entailed([(pair.text, pair.hypothesis) for pair in pairs])
    assert [pair.id for pair, answer in zip(pairs, answers, strict=True) if answer != pair.gold] == []


def test_few_false_pairs_are_proved_and_most_true_ones(entailed):
    pairs, labels, text = [], [], ""
    for line in Path(__file__).with_name("ordinary.txt").read_text("utf-8").splitlines()[1:]:
        given, hypothesis, label = map(str.strip, line.split("|"))
        text = given or text
        pairs.append((text, hypothesis))
        labels.append(label)
    proved = [label for label, answer in zip(labels, entailed(pairs), strict=True) if answer]
    assert proved.count("N") < 0.03 * labels.count("N")
    assert proved.count("Y") > 0.9 * labels.count("Y")


@pytest.mark.parametrize(
    ("text", "hypothesis"),
    [
        ("He is a would-be actor.", "He is an actor."),
        ("She is a so-called expert.", "She is an expert."),
        ("They ate with the mayor's aunt.", "They ate with the mayor."),
    ],
)
def test_a_word_is_read_with_what_the_tokeniser_split_from_it(entailed, text, hypothesis):
    assert entailed([(text, hypothesis)]) == [False]
