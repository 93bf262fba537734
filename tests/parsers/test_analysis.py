import sys
import time

import pytest
from hypothesis import given
from hypothesis import strategies as st
from nltk import Tree

from parsers.analysis import analyse, analyse_words
from parsers.formats.parses import read_conll
from parsers.runtime.defects import Defects
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence, Token

TEXTS = [f"Dog {number} barks" for number in range(40)]


def chain(words):
    """Each word depends on the first."""
    tokens = [Token(i, word, word, "X", "FW", "Foreign=Yes", 1, "dep") for i, word in enumerate(words, 1)]
    tokens[0].head, tokens[0].deprel = 0, "root"
    return Sentence(tokens)


class Parser:
    """Parses properly, but for what `misbehave` makes of the texts in `bad`."""

    def __init__(self, misbehave=None, bad=(), lazy=False):
        self.misbehave, self.bad, self.lazy = misbehave, bad, lazy
        self.calls = 0

    def parse(self, texts):
        self.calls += 1
        groups = (self.misbehave(text) if text in self.bad else [[chain(text.split())]] for text in texts)
        results = (result for group in groups for result in group)
        return results if self.lazy else list(results)


#: What a parser may do with a text, and what the failure then says.
FAULTS = {
    "ZeroDivisionError": lambda text: 1 / 0,
    "SystemExit": lambda text: sys.exit(3),
    "no result": lambda text: [],
    "several results": lambda text: [[chain([word])] for word in text.split()],
    "no sentence": lambda text: [None],
    "gave int": lambda text: [7],
    "other words": lambda text: [[chain(["Something", "else", "entirely"])]],
    "not the start of a parse": lambda text: [read_conll("Loading model...")],
    "has a head": lambda text: [[Sentence.from_words(text.split())]],
}


@given(st.sampled_from(sorted(FAULTS)), st.sets(st.sampled_from(TEXTS), max_size=4), st.booleans())
def test_a_fault_costs_its_own_text_alone(message, bad, lazy):
    for text, analysis in zip(TEXTS, analyse(Parser(FAULTS[message], bad, lazy), TEXTS), strict=True):
        if text in bad:
            assert message in analysis.failure
            assert analysis.sentences == []
        else:
            assert analysis.failure is None
            assert [sentence.words for sentence in analysis.sentences] == [text.split()]


def test_a_sound_parser_is_called_once_and_never_on_a_blank_text():
    parser = Parser()
    analyses = analyse(parser, ["  ", *TEXTS, ""])
    assert (parser.calls, analyses[0].sentences, analyses[0].failure) == (1, [], None)


def test_results_in_the_wrong_order_still_reach_their_texts():
    class Reversing(Parser):
        def parse(self, texts):
            return super().parse(texts)[::-1]

    assert [a.sentences[0].words for a in analyse(Reversing(), TEXTS)] == [text.split() for text in TEXTS]


def test_a_hang_costs_its_own_text_alone(monkeypatch):
    monkeypatch.setenv("RTE_PARSER_TIMEOUT", "1")
    analyses = analyse(Parser(lambda text: time.sleep(600), {TEXTS[1]}), TEXTS[:3])
    assert [bool(analysis.sentences) for analysis in analyses] == [True, False, True]
    assert "time limit of 1 s" in analyses[1].failure


def test_a_parser_that_always_hangs_is_given_up(monkeypatch):
    monkeypatch.setenv("RTE_PARSER_TIMEOUT", "0.02")
    parser = Parser(lambda text: time.sleep(600), TEXTS)
    assert all("time limit" in analysis.failure for analysis in analyse(parser, TEXTS))
    assert parser.calls < len(TEXTS) / 2


def test_an_error_that_the_user_must_mend_ends_the_run():
    def damaged(text):
        raise RteError("the model is damaged")

    with pytest.raises(RteError, match="damaged"):
        analyse(Parser(damaged, {TEXTS[1]}), TEXTS)


def test_a_cycle_and_a_lost_sentence_are_repairs():
    cyclic = chain(["Dogs", "bark"])
    cyclic.tokens[0].head, cyclic.tokens[0].deprel = 2, "nsubj"
    texts = ["Dogs bark", "Dogs bark and all the cats hide"]
    first, second = analyse(Parser(lambda text: [[cyclic]], texts), texts)
    assert first.repairs == ["the heads form a cycle: 1 -> 2 -> 1"]
    assert second.repairs[1:] == ["the parser left out part of the text"]
    assert cyclic.heads == [2, 1]


@pytest.mark.parametrize(
    "result",
    [
        "Dogs\tNNS\t2\tnsubj\nbark\tVBP\t0\troot",
        b"(S (NP (NNS Dogs)) (VP (VBP bark)))",
        [Tree.fromstring("(S (NP (NNS Dogs)) (VP (VBP bark)))")],
        Sentence([Token(1, "Dogs", head=2, deprel="SBJ"), Token(2, "bark", head=0, deprel="ROOT")]),
    ],
)
def test_a_result_may_take_many_forms(result):
    (analysis,) = analyse(Parser(lambda text: [result], {"Dogs bark"}), ["Dogs bark"])
    assert [(t.lemma.lower(), t.deprel) for t in analysis.sentences[0]] == [
        ("dog", "nsubj"),
        ("bark", "root"),
    ]


def test_words_are_located_however_the_parser_spells_them():
    text = "“Zoë  won’t” (really) come."
    words = ["``", "Zoë", "wo", "n't", "''", "-LRB-", "really", "-RRB-", "come"]
    (analysis,) = analyse(Parser(lambda text: [[chain(words)]], {text}), [text])
    assert [text[t.start : t.end] for t in analysis.sentences[0]] == "“ Zoë wo n’t ” ( really ) come".split()


def test_the_k_best_are_converted_too():
    class Ranking(Parser):
        def parse_k_best(self, texts, k):
            return [[["Time\tNN\t2\tSBJ\nflies\tVBZ\t0\tROOT", "Time\tVB\t0\tROOT\nflies\tNNS\t1\tOBJ"]]]

    (analysis,) = analyse(Ranking(), ["Time flies"], k_best=2)
    assert [(t.deprel, t.start) for t in analysis.k_best[0][1]] == [("root", 0), ("obj", 5)]


def test_given_words_are_kept_where_a_parser_can_keep_them():
    class Keeping(Parser):
        def parse_words(self, sentences):
            return [chain([word for word in sentence.words if word != "lost"]) for sentence in sentences]

    given_words = [Sentence.from_words(["New York", "sleeps"]), Sentence.from_words(["One", "lost"])]
    kept, changed = analyse_words(Keeping(), given_words)
    assert kept.sentences[0].words == ["New York", "sleeps"]
    assert "same words" in changed.failure
    assert analyse_words(Parser(), given_words)[0].sentences[0].words == ["New", "York", "sleeps"]


def test_what_the_output_lacks_is_counted_and_adds_up():
    outputs = {
        "Fish swim": "Fish\tNNS\t2\tSubjekt\nswim\tVBP\t0\troot",
        "Owls hoot": "(S (NP (XX Owls)) (Verb (XX hoot)))",
        "Bats fly": "Bats\tNNS\t0\tROOT\nfly\tVBP\t0\tROOT",
        "Mice hide": "Mice\tNNS\t2\nhide\tVBP\t0",
        "Eels": None,
    }
    total = Defects()
    for analysis in analyse(Parser(lambda text: [outputs.get(text)], outputs), [*outputs, "Dogs bark"]):
        total += analysis.defects
    assert Defects(**total.as_json()).notes() == [
        "1 of 6 texts got no parse",
        "1 of 5 trees had to be repaired",
        "unknown labels, 2 in 10 words: 'Subjekt', 'Verb'",
        "1 of 10 words had no label, so one was guessed",
        "2 of 10 words had no known tag, so the built-in tagger stood in",
        "8 of 10 words had no lemma, so the built-in lemmatiser stood in",
    ]


def test_what_is_over_a_limit_fails_alone_and_unseen():
    parser = Parser(lambda text: 1 / 0, {"word " * 5001})
    analyses = analyse(parser, ["word " * 5001, "Go. " * 5001, "Dogs bark"])
    assert ["over the limit" in (analysis.failure or "") for analysis in analyses] == [True, True, False]
    assert (parser.calls, analyses[1].sentences, len(analyses[2].sentences)) == (1, [], 1)


def test_ctrl_c_is_no_crash_even_when_a_library_wraps_it():
    def interrupted(text):
        raise SystemError("returned a result with an exception set") from KeyboardInterrupt()

    with pytest.raises(KeyboardInterrupt):
        analyse(Parser(interrupted, {TEXTS[1]}), TEXTS)
