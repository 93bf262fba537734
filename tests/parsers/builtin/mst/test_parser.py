import pytest

from parsers.builtin import load_builtin
from parsers.builtin.mst.decoding import MstDecoder
from parsers.builtin.mst.options import Learner, MstOptions
from parsers.builtin.mst.training import train
from parsers.formats.conllu import read_conllu
from parsers.learning.trees import non_projective_words, tree_fault
from parsers.sentence import Sentence
from tests.toy_language import accuracy, toy_treebank

NEW_SENTENCES = toy_treebank(60, seed=1)


def parsed(model, gold):
    sentences = [sentence.copy() for sentence in gold]
    for token in (token for sentence in sentences for token in sentence):
        token.head, token.deprel = -1, "_"
    MstDecoder(model).annotate(sentences)
    return sentences


@pytest.mark.parametrize("order", [1, 2])
@pytest.mark.parametrize(("learner", "k_best"), [*((learner, 1) for learner in Learner), (Learner.MIRA, 3)])
def test_every_learner_learns_a_language_with_crossing_arcs(order, learner, k_best):
    model = train(toy_treebank(150), MstOptions(order, learner=learner, k_best=k_best))
    sentences = parsed(model, NEW_SENTENCES)
    assert accuracy(NEW_SENTENCES, sentences) > 0.98
    assert any(non_projective_words(sentence.heads) for sentence in sentences)


def test_a_projective_model_never_crosses_arcs():
    sentences = parsed(train(toy_treebank(150), MstOptions(projective=True)), NEW_SENTENCES)
    assert not any(non_projective_words(sentence.heads) for sentence in sentences)


def test_one_word_is_treebank_enough():
    word = Sentence.from_words(["go"])
    word.tokens[0].head, word.tokens[0].deprel = 0, "root"
    assert not any(tree_fault(s.heads) for s in parsed(train([word], MstOptions()), NEW_SENTENCES))


@pytest.fixture(scope="module", params=["mst", "ensemble"])
def shipped(request):
    return load_builtin(request.param)


def test_the_shipped_models_parse_english(shipped, data):
    gold = list(read_conllu(data / "treebanks" / "en_gum-dev.conllu"))[::4]
    assert accuracy(gold, shipped.parse_words(gold)) > 0.8


def test_a_sentences_tree_does_not_depend_on_its_batch(shipped):
    texts = ["The owl that we fed flew off.", "", "Why?", "Ann, who was late, took a cab to the station."]
    assert shipped.parse(texts) == [shipped.parse([text])[0] for text in texts]


def test_k_best_starts_with_the_best_and_has_no_tree_twice(shipped):
    texts = ["She saw the man on the hill with a telescope.", "word, " * 150]
    ranked = shipped.parse_k_best(texts, 4)
    assert [[parses[0] for parses in text] for text in ranked] == shipped.parse(texts)
    counts = [[len({tuple(parse.heads) for parse in parses}) for parses in text] for text in ranked]
    assert counts == [[4], [1]]


def test_a_long_sentence_is_cut_with_a_warning(shipped, inputs, caplog):
    words = (inputs / "long-sentence.txt").read_text().split()
    long, short = shipped.parse_words([Sentence.from_words(words), Sentence.from_words(["Birds", "sing"])])
    assert (long.words, tree_fault(long.heads), short.heads) == (words, None, [2, 0])
    assert "1200 words" in caplog.text
