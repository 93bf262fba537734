import random

import numpy as np
import pytest

from parsers.builtin.hybrid.batches import Batch
from parsers.builtin.hybrid.constraints import Grammar
from parsers.builtin.hybrid.language import PLACES, parse_grammar
from parsers.builtin.hybrid.search import Domains, repairs
from parsers.learning.trees import tree_fault
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence, Token

LABELS = ["a", "b", "c"]


def random_tree(rng, length):
    order = rng.sample(range(1, length + 1), length)
    heads = {word: rng.choice(order[:place] or [0]) for place, word in enumerate(order)}
    return Sentence(
        [
            Token(i, "w", upos=rng.choice("NV"), head=heads[i], deprel=rng.choice(LABELS))
            for i in sorted(heads)
        ]
    )


def random_grammar(rng, size):
    def tests():
        choices = [
            "label = a b",
            "label != a",
            "upos = N",
            "head.upos = V",
            "side = left",
            "distance > 1",
            "next.upos = N",
        ]
        return " & ".join(rng.sample(choices, rng.randint(1, 2)))

    def companion():
        return f"{rng.choice(['with', 'without'])} {rng.choice(PLACES)} {tests()}"

    blocks = (
        [
            f"c{number} 0.{rng.randint(1, 9)}",
            f"edge {tests()}",
            *(companion() for _ in range(rng.randint(0, 2))),
        ]
        for number in range(size)
    )
    return parse_grammar("\n".join(line for block in blocks for line in block))


def passes(sentence, token, tests):
    def value(test):
        number = {"word": token.id, "head": token.head, "next": token.id + 1}[test.owner]
        return {
            "upos": sentence.tokens[number - 1].upos if 0 < number <= len(sentence) else "_",
            "label": token.deprel,
            "side": "root" if not token.head else "left" if token.id < token.head else "right",
            "distance": str(abs(token.id - token.head) if token.head else 0),
        }[test.attribute]

    return all(test.passes(value(test)) for test in tests)


def stands(place, token, other):
    (a, b), (c, d) = sorted([sorted([token.id, token.head]), sorted([other.id, other.head])])
    return {
        "earlier sibling": other.head == token.head and other.id < token.id,
        "later sibling": other.head == token.head and other.id > token.id,
        "sibling": other.head == token.head and other is not token,
        "dependent": other.head == token.id,
        "governor": other.id == token.head,
        "crossing": a < c < b < d,
    }[place]


def violations_by_definition(sentence, constraints):
    return [
        (token, constraint)
        for token in sentence
        for constraint in constraints
        if passes(sentence, token, constraint.tests)
        and all(
            any(stands(c.place, token, other) and passes(sentence, other, c.tests) for other in sentence)
            == c.is_present
            for c in constraint.companions
        )
    ]


@pytest.mark.parametrize("size", [0, 5, 64, 130])
def test_violations_are_those_of_the_definition(size):
    rng = random.Random(size)
    constraints, trees = random_grammar(rng, size), [random_tree(rng, rng.randint(1, 9)) for _ in range(20)]
    assert Grammar(constraints).violations(trees) == [violations_by_definition(t, constraints) for t in trees]


@pytest.mark.parametrize("seed", range(10))
def test_each_repair_leaves_a_better_tree_of_the_stated_cost(seed):
    rng = random.Random(seed)
    constraints, sentence = random_grammar(rng, 12), random_tree(rng, 6)
    grammar, batch = Grammar(constraints), Batch([sentence])
    words, heads, labels = (column.ravel() for column in np.indices((6, 7, 3)))
    masks = grammar.masks(batch, batch.arcs(words, heads), labels, LABELS)
    options = Domains(heads, np.random.default_rng(seed).random(len(heads)), masks)
    edges = np.array([(t.id - 1) * 21 + t.head * 3 + LABELS.index(t.deprel) for t in sentence])

    def cost():
        for token, edge in zip(sentence, edges, strict=True):
            token.head, token.deprel = int(heads[edge]), LABELS[labels[edge]]
        penalties = [constraint.penalty for _, constraint in violations_by_definition(sentence, constraints)]
        return options.costs[edges].sum() - np.log(penalties).sum()

    costs = [cost()]
    for reported in repairs(grammar, options, edges):
        assert reported == pytest.approx(cost())
        assert reported < costs[-1]
        assert tree_fault(sentence.heads) is None
        costs.append(reported)
    assert len(costs) > 1


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("edge lable = obj", "unknown attribute 'lable'. Did you mean 'label'"),
        ("edge label = @objects", "unknown set 'objects'"),
        ("edge label = obj upos = NOUN", "cannot read the test"),
        ("edge side = up", "unknown side 'up'"),
        ("edge distance > far", "'far' is not a distance"),
        ("with cousin label = obj", "unknown place 'cousin'"),
        ("harsh 1.5 Too much.", "the penalty 1.5 is above 1"),
        ("first 0.5 Again.", "'first' is defined on line 1 too"),
        ("empty 0.5 Nothing follows.", "'empty' describes no edge"),
        ("__import__('os')", "cannot read"),
        ("version 2", "this release reads grammars of version 1"),
    ],
)
def test_a_fault_names_its_line(line, message):
    with pytest.raises(RteError, match=f"my.grammar, line 3: {message}"):
        parse_grammar(f"first 0.5 Fine.\n  edge label = obj\n{line}", "my.grammar")
