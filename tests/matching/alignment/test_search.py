from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from matching.alignment.paraphrases import RULES, same_relation
from matching.alignment.search import WORD_WEIGHT, align
from matching.alignment.support import MatchingRule
from matching.alignment.words import WordMatch
from tests.trees import graph


@st.composite
def graphs(draw, longest):
    """Trees over so few words and labels that most words have several counterparts."""
    words = [f"{draw(st.sampled_from('ab'))}/NN"]
    for position in range(1, draw(st.integers(1, longest))):
        label = draw(st.sampled_from(["nsubj", "advmod"]))
        words.append(f"{draw(st.sampled_from('ab'))}/NN/{label}/{draw(st.integers(1, position))}")
    return graph(" ".join(words))


def worth(counterparts, text, hypothesis):
    edges = {(edge.head, edge.dependent, edge.label) for edge in text.relations}
    found = sum(
        (counterparts.get(e.head), counterparts.get(e.dependent), e.label) in edges
        for e in hypothesis.relations
    )
    return found + WORD_WEIGHT * len(counterparts)


@settings(max_examples=150)
@given(graphs(7), graphs(4))
def test_the_search_finds_the_best_of_all_mappings(text, hypothesis):
    choices = [[None, *(t for t in text.words if t.form == h.form)] for h in hypothesis.words]
    mappings = (
        {h: t for h, t in zip(hypothesis.words, choice, strict=True) if t} for choice in product(*choices)
    )
    best = max(worth(m, text, hypothesis) for m in mappings if len(set(m.values())) == len(m))
    counterparts = align(text, hypothesis, rules=[same_relation]).counterparts
    assert len(set(counterparts.values())) == len(counterparts)
    assert worth(counterparts, text, hypothesis) == pytest.approx(best)


def test_the_comparison_of_words_can_be_replaced():
    def synonyms(wanted, found):
        return WordMatch("synonym", 0.5) if {wanted.form, found.form} <= {"cat", "puss"} else None

    alignment = align(graph("puss/NN"), graph("cat/NN"), synonyms)
    assert [match.rule for match in alignment.matches.values()] == ["synonym"]


def counting_rules():
    questions = []
    return questions, (MatchingRule("count", "", questions.append), *RULES)


def test_the_one_fitting_sentence_is_found_among_many_alike():
    other = "dog/NN/nsubj/saw saw/VBD man/NN/obj/saw"
    text = graph(*[other] * 150, "man/NN/nsubj/saw saw/VBD dog/NN/obj/saw", *[other] * 49)
    questions, rules = counting_rules()
    alignment = align(text, graph("man/NN/nsubj/saw saw/VBD dog/NN/obj/saw"), rules=rules)
    assert {counterpart.id[0] for counterpart in alignment.counterparts.values()} == {150}
    assert len(questions) < 3000


def test_one_word_repeated_takes_bounded_work():
    def chain(label, length):
        return graph(" ".join(["ha/NN", *(f"ha/NN/{label}/{head}" for head in range(1, length))]))

    questions, rules = counting_rules()
    alignment = align(chain("advmod", 500), chain("nsubj", 100), rules=rules)
    assert not any(alignment.supports.values())
    assert len(questions) < 30_000


def test_a_words_only_candidate_is_left_out_if_a_relation_gains_by_it():
    rule = MatchingRule("unsaid", "", lambda question: question.head and not question.dependent)
    alignment = align(graph("a/NN b/NN/advmod/1"), graph("a/NN b/NN/nsubj/1"), rules=[rule])
    assert [word.form for word in alignment.counterparts] == ["a"] and all(alignment.supports.values())
