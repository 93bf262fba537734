from itertools import pairwise, product
from random import Random

import numpy as np

from parsers.builtin.clusters import load_clustering
from parsers.clusters.corpus import Corpus
from parsers.clusters.hmm import Hmm, expected_counts, train_hmm
from parsers.sentence import Sentence
from parsers.text.batch import Batch

EDGE = 3


def test_expected_counts_agree_with_enumeration():
    random = np.random.default_rng(0)
    corpus = Corpus.of(["ab", "c", "", "abca", "bb"], 1, str)
    hmm = Hmm(random.random((4, 4)), random.random((3, 3)))
    transitions, emissions = np.zeros((4, 4)), np.zeros((3, 3))
    for words in np.split(corpus.words, corpus.lengths.cumsum()[:-1]):
        steps = {
            states: list(pairwise([EDGE, *states, EDGE])) for states in product(range(3), repeat=len(words))
        }
        weights = {
            states: hmm.emissions[words, states].prod() * np.prod([hmm.transitions[step] for step in taken])
            for states, taken in steps.items()
        }
        for states, weight in weights.items():
            np.add.at(emissions, (words, states), weight / sum(weights.values()))
            np.add.at(transitions, tuple(zip(*steps[states], strict=True)), weight / sum(weights.values()))
    counts = expected_counts(hmm, corpus)
    np.testing.assert_allclose(counts.transitions, transitions)
    np.testing.assert_allclose(counts.emissions, emissions)


def test_an_ambiguous_word_takes_its_state_from_its_context():
    random = Random(0)
    patterns = [
        (["the", "a"], ["cat", "owl", "fish"], ["sleeps"]),
        (["we", "you"], ["sing", "run", "fish"], ["it"]),
    ]
    text = [[random.choice(words) for words in random.choice(patterns)] for _ in range(300)]
    clustering = load_clustering(train_hmm(text, states=9))
    sentences = ["the fish sleeps", "the owl sleeps", "we fish it", "we sing it", "we yodel it"]
    batch = Batch.of([Sentence.from_words(sentence.split()) for sentence in sentences])
    noun, owl, verb, sing, unseen = clustering.paths(batch)[1::3]
    assert noun == owl != verb == sing == unseen
    assert clustering.columns(Batch.of([Sentence([])])).shape == (0, 4)
