import pytest

from parsers import registry
from parsers.analysis import analyse
from parsers.learning.trees import tree_fault
from parsers.registry import Parser, load_parser
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence, Token

TEXT = "a b c d"


class Fixed:
    """Always gives the same sentences, each written as 'form/head/label ...'. With none, it fails."""

    def __init__(self, *sentences):
        self.sentences = sentences

    def parse(self, texts):
        return [[self.read(sentence) for sentence in self.sentences] for _ in texts]

    def read(self, sentence):
        words = (word.split("/") for word in sentence.split())
        return Sentence(
            [
                Token(n, form, form, "NOUN", head=int(head), deprel=label)
                for n, (form, head, label) in enumerate(words, 1)
            ]
        )


def vote(*adapters, fingerprint=None):
    return registry.vote([Parser("voter", "voter", adapter, fingerprint) for adapter in adapters])


def arcs(sentence):
    return " ".join(f"{token.form}/{token.head}/{token.deprel}" for token in sentence)


def test_the_majority_mends_each_voters_own_mistake():
    voters = vote(
        Fixed("a/3/nsubj b/0/root c/2/obj d/3/nmod"),
        Fixed("a/2/nsubj b/0/root c/2/iobj d/3/nmod"),
        Fixed("a/2/nsubj b/0/root c/2/obj d/2/obl"),
    )
    ((parse,),) = voters.parse([TEXT])
    assert arcs(parse) == "a/2/nsubj b/0/root c/2/obj d/3/nmod"
    assert parse.confidences == pytest.approx([2 / 3, 1, 1, 2 / 3])


def test_a_tie_goes_to_the_parser_named_first():
    trees = ["a/2/nsubj b/0/root c/2/obj d/3/nmod", "a/0/root b/1/obj c/4/compound d/1/obl"]
    for first, second in (trees, trees[::-1]):
        assert arcs(next(vote(Fixed(first), Fixed(second)).parse([TEXT]))[0]) == first


def test_majorities_that_form_a_cycle_still_give_a_tree():
    trees = ["a/0/root b/3/dep c/1/dep", "a/2/dep b/0/root c/1/dep", "a/2/dep b/3/dep c/0/root"]
    ((parse,),) = vote(*map(Fixed, trees)).parse(["a b c"])
    assert tree_fault(parse.heads) is None
    assert sorted(parse.confidences) == pytest.approx([1 / 3, 2 / 3, 2 / 3])


def test_voters_with_other_words_and_sentences_vote_where_they_can():
    voters = vote(
        Fixed("a/0/root b/1/obj -/2/punct c/2/nmod d/1/obl"),
        Fixed("a/2/nsubj b-c/0/root d/2/obj"),
        Fixed("a/2/nsubj b/0/root -/2/punct c/2/nmod", "d/0/root"),
    )
    assert arcs(next(voters.parse(["a b-c d"]))[0]).startswith("a/2/nsubj b/0/root -/2/punct c/2/nmod")


def test_given_words_are_kept():
    voters = vote(Fixed("ab/2/nsubj c/0/root"), Fixed("a/3/nsubj b/1/flat c/0/root"))
    (parse,) = voters.parse_words([Sentence.from_words("abc")])
    assert arcs(parse) == "a/3/nsubj b/1/flat c/0/root"


def test_a_text_fails_only_if_all_voters_fail():
    assert arcs(analyse(vote(Fixed(), Fixed("a/0/root")), ["a"])[0].sentences[0]) == "a/0/root"
    assert "no voter" in analyse(vote(Fixed(), Fixed()), ["a"])[0].failure


def test_a_vote_is_cached_only_if_its_voters_are():
    assert vote(Fixed(), Fixed()).fingerprint is None
    assert vote(Fixed(), fingerprint="1").fingerprint != vote(Fixed(), fingerprint="2").fingerprint


@pytest.mark.parametrize("spec", ["vote:mst", "vote:mst,,neural"])
def test_a_vote_needs_two_parsers(spec):
    with pytest.raises(RteError, match="two parsers or more"):
        load_parser(spec)
