from collections import Counter

import pytest

from parsers.english.inflection import inflect
from parsers.formats.conllu import read_conllu
from parsers.formats.parses import read_ptb
from parsers.schemes import to_ud
from rte.generation import entailments
from tests.trees import tree

CASES = {
    "Dr./NNP/compound/Reyes Reyes/NNP/nsubj/plays plays=play/VBZ chess/NN/obj/plays": [
        "There is Dr. Reyes.",
        "Dr. Reyes plays X.",
        "X plays chess.",
    ],
    "The=the/DT/det/owls owls=owl/NNS/nsubj/left that/WDT/nsubj/hoot hoot/VBP/acl:relcl/owls "
    "left=leave/VBD early/RB/advmod/left": ["The owls hoot.", "The owls left.", "X left early."],
    "She=she/PRP/nsubj:pass/seen was/VBD/aux:pass/seen not/RB/advmod/seen seen=see/VBN by/IN/case/them "
    "them/PRP/obl:agent/seen": ["She was not seen.", "X was not seen by them."],
    "We=we/PRP/nsubj/fix did/VBD/aux/fix not/RB/advmod/fix fix/VB it/PRP/obj/fix up/RP/compound:prt/fix": [
        "We did not fix up X.",
        "X did not fix it up.",
    ],
    "Ivo/NNP/nsubj/tries a/DT/det/cook cook/NN/appos/Ivo tries=try/VBZ to/TO/mark/swim swim/VB/xcomp/tries": [
        "Ivo is a cook.",
        "Ivo tries to do X.",
        "Ivo swims.",
        "A cook tries to do X.",
        "A cook swims.",
        "X tries to swim.",
    ],
    "Old=old/JJ/amod/maps maps=map/NNS/nsubj/rare of/IN/case/Peru Peru/NNP/nmod/maps "
    "are/VBP/cop/rare rare/JJ": [
        "Old maps are rare.",
        "There are old maps of Peru.",
    ],
    "I/PRP/nsubj/singing have/VBP/aux/singing been/VBN/aux/singing singing=sing/VBG": [
        "I have been singing."
    ],
}


@pytest.mark.parametrize(("line", "expected"), CASES.items(), ids=[cases[0] for cases in CASES.values()])
def test_each_content_word_gives_a_minimal_sentence(line, expected):
    assert entailments(tree(line)) == expected


@pytest.mark.parametrize(
    ("phrase", "spreads"),
    [
        ("(NP (JJ ripe) (NP (NP (NNS figs)) (CC and) (NP (NNS plums))))", True),
        ("(NP (NP (JJ ripe) (NNS figs)) (CC and) (NP (NNS plums)))", False),
    ],
)
def test_brackets_decide_whether_a_modifier_spans_a_coordination(phrase, spreads):
    [sentence] = read_ptb(f"(S (NP (PRP We)) (VP (VBD sold) {phrase}) (. .))")
    assert ("There are ripe plums." in entailments(to_ud(sentence))) is spreads


@pytest.mark.parametrize(
    "forms",
    [
        "stop stops stopped stopped stopping",
        "visit visits visited visited visiting",
        "prefer prefers preferred preferred preferring",
        "carry carries carried carried carrying",
        "tie ties tied tied tying",
        "agree agrees agreed agreed agreeing",
        "echo echoes echoed echoed echoing",
        "panic panics panicked panicked panicking",
        "undertake undertakes undertook undertaken undertaking",
        "forget forgets forgot forgotten forgetting",
        "behave behaves behaved behaved behaving",
    ],
)
def test_inflection(forms):
    lemma, *expected = forms.split()
    assert [inflect(lemma, tag) for tag in ("VBZ", "VBD", "VBN", "VBG")] == expected


def test_inflection_agrees_with_a_treebank(data):
    verbs = Counter(
        inflect(token.lemma, token.xpos) == token.form.lower()
        for sentence in read_conllu(data / "treebanks" / "en_gum-dev.conllu")
        for token in sentence
        if token.upos == "VERB" and token.lemma != "be"
    )
    assert verbs[True] / verbs.total() > 0.98
