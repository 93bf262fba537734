import math
import subprocess
import sys

import pytest

from parsers.builtin import load_builtin
from parsers.builtin.neural.parser import MAX_WORDS
from parsers.builtin.neural.vectors import load_vectors
from parsers.formats.conllu import read_conllu
from parsers.learning.trees import tree_fault
from parsers.sentence import Sentence
from rte.evaluation.intrinsic.scoring import score_sentences

TEXTS = ["The heron that the warden ringed flew south. Nobody saw it again.", "", "Go!", "Owls hunt at night"]


@pytest.fixture(scope="module")
def parser():
    return load_builtin("neural")


def arcs(sentence):
    return [(token.head, token.deprel) for token in sentence]


def test_accuracy_on_held_out_trees(parser, data):
    gold = list(read_conllu(data / "treebanks" / "en_ewt-dev.conllu"))[::5]
    scores = score_sentences(gold, parser.parse_words(gold))
    assert scores["las"] > 0.86
    assert scores["upos"] > 0.955


@pytest.mark.parametrize(
    ("text", "word", "head", "label"),
    [
        ("The guards watch.", "guards", "watch", "nsubj"),
        ("Something was planted", "Something", "planted", "nsubj:pass"),
        ("The parcel delivered by the courier vanished.", "delivered", "parcel", "acl"),
        ("The tailor the duke hired resigned.", "hired", "tailor", "acl:relcl"),
        ("Which letter did the clerk sign?", "letter", "sign", "obj"),
        pytest.param(
            *("Which door did the porter lock?", "door", "lock", "obj"),
            marks=pytest.mark.xfail(reason="a known limit: 'porter lock' is read as a compound", strict=True),
        ),
    ],
)
def test_short_and_gapped_sentences(parser, text, word, head, label):
    [[sentence]] = parser.parse([text])
    assert arcs(sentence)[sentence.words.index(word)] == (sentence.words.index(head) + 1, label)


@pytest.mark.parametrize(
    ("text", "word", "upos"),
    [("What he did was clean the room.", "clean", "VERB"), ("It is worth a visit.", "worth", "ADJ")],
)
def test_a_word_with_an_object_leans_to_being_a_verb(parser, text, word, upos):
    [[sentence]] = parser.parse([text])
    assert {token.form: token.upos for token in sentence}[word] == upos


def test_a_parse_does_not_depend_on_its_batch(parser):
    def outcomes(texts):
        return [[(own.tokens, own.confidences) for own in document] for document in parser.parse(texts)]

    together = outcomes(TEXTS)
    assert together == [outcomes([text])[0] for text in TEXTS]  # to the last digit
    assert list(map(len, together)) == [2, 0, 1, 1]


def test_k_best_are_distinct_trees_in_order_of_probability(parser):
    for document, best in zip(parser.parse_k_best(TEXTS, 5), parser.parse(TEXTS), strict=True):
        assert [arcs(ranked[0]) for ranked in document] == list(map(arcs, best))
        for ranked in document:
            assert len({tuple(parse.heads) for parse in ranked}) == (5 if len(ranked[0]) > 2 else 2)
            assert not any(tree_fault(parse.heads) for parse in ranked)
            assert all((t.head == 0) == (t.deprel == "root") for parse in ranked for t in parse)
            probabilities = [math.prod(parse.confidences) for parse in ranked]
            assert probabilities == sorted(probabilities, reverse=True)
            assert 0 < sum(probabilities) <= 1.0001


def test_an_overlong_sentence_gets_one_tree(parser):
    [parse] = parser.parse_words([Sentence.from_words(["dogs", "bark", ","] * MAX_WORDS)])
    assert len(parse) == len(parse.confidences) == 3 * MAX_WORDS
    assert tree_fault(parse.heads) is None


def test_parsing_does_not_import_pytorch():
    script = "import sys, rte; rte.parse('It works.', parser='neural'); sys.exit('torch' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_vectors_are_found_in_lower_case_and_scaled(tmp_path):
    path = tmp_path / "vectors"
    path.write_text("Oak 1 -1\noak 5 5\nelm -1 1\n")
    vectors = load_vectors(path)
    assert vectors.words == ["oak", "elm"]
    assert vectors.values.ravel() == pytest.approx([0.6, -0.6, -0.6, 0.6])
