from hypothesis import given
from hypothesis import strategies as st
from nltk import Tree

from parsers.builtin.long_sentences import annotate_in_pieces, piece_spans
from parsers.learning.trees import tree_fault
from parsers.sentence import Sentence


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


def test_only_a_sentence_that_is_cut_gets_a_warning(caplog):
    short, long = Sentence.from_words("ab"), Sentence.from_words("cd,ef")
    annotate_in_pieces([short, long], 4, chain)
    assert (short.heads, long.heads) == ([0, 1], [0, 1, 2, 1, 4])
    assert len(caplog.messages) == 1
    assert "5 words" in caplog.text
