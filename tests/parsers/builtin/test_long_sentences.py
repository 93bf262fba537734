import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from nltk import Tree

from parsers.builtin.long_sentences import annotate_in_pieces, fill_in_pieces, piece_spans
from parsers.learning.trees import tree_fault
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.column import Column


def chain(sentences):
    for sentence in sentences:
        for token in sentence:
            token.head, token.deprel, token.deps = token.id - 1, "dep", f"{token.id - 1}:dep"
        sentence.confidences = [0.5] * len(sentence)
        sentence.tree = Tree("ROOT", [Tree("X", [Tree("W", [word]) for word in sentence.words])])


def test_the_strongest_mark_within_reach_ends_a_piece():
    assert piece_spans(list("abc;de,fgh,ijklmnopqrs"), 8) == [(0, 4), (4, 11), (11, 19), (19, 22)]


@given(st.lists(st.sampled_from(["word", ",", ".", "("]), min_size=1, max_size=60), st.integers(1, 20))
def test_pieces_fit_the_limit_and_join_to_one_tree(words, limit):
    def annotate(pieces):
        assert all(0 < len(piece) <= limit for piece in pieces)
        chain(pieces)

    sentence = Sentence.from_words(words)
    annotate_in_pieces([Sentence([]), sentence], limit, annotate)
    assert sentence.words == sentence.tree.leaves() == words
    assert [token.id for token in sentence] == list(range(1, len(words) + 1))
    assert tree_fault(sentence.heads) is None
    assert all(token.deps == f"{token.head}:{token.deprel}" for token in sentence)
    assert sentence.confidences == [0.5 if token.deprel == "dep" else 0.0 for token in sentence]


@given(st.lists(st.lists(st.sampled_from(["word", ",", "."]), max_size=30), max_size=4), st.integers(1, 20))
def test_a_batch_is_joined_as_sentences_are(texts, limit):
    def fill(batch):
        assert 0 < min(batch.lengths) <= max(batch.lengths) <= limit
        batch.heads, batch.labels = batch.ids - 1, Column.of(["dep"] * len(batch.forms))
        batch.confidences = np.full(len(batch.forms), 0.5)

    sentences, expected = ([Sentence.from_words(words) for words in texts] for _ in range(2))
    fill_in_pieces(batch := Batch.of(sentences), limit, fill)
    batch.write_trees(sentences)
    annotate_in_pieces(expected, limit, chain)
    for found, wanted in zip(sentences, expected, strict=True):
        assert [(t.head, t.deprel) for t in found] == [(t.head, t.deprel) for t in wanted]
        assert (found.confidences or None) == wanted.confidences


def test_only_a_sentence_that_is_cut_gets_a_warning(caplog):
    short, long = Sentence.from_words("ab"), Sentence.from_words("cd,ef")
    annotate_in_pieces([short, long], 4, chain)
    assert (short.heads, long.heads) == ([0, 1], [0, 1, 2, 1, 4])
    assert len(caplog.messages) == 1
    assert "5 words" in caplog.text
