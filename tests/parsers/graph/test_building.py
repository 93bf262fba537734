import pickle

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from matching.alignment.search import MAX_CANDIDATES, align
from matching.alignment.words import same_word
from matching.syntactic import SyntacticMatcher
from parsers.graph import Role, build_graph
from parsers.graph.building import MAX_DEPENDENTS
from parsers.graph.draft import MAX_EDGES_PER_ROLE
from parsers.graph.network import Network
from parsers.graph.register import RULES
from parsers.sentence import Sentence, Token
from tests.trees import graph, tree, triples

WORDS = (
    'that which what whose it there to of by not and , " be have say call tell want easy some way sold man'
)
LABELS = """nsubj nsubj:pass nsubj:outer csubj obj iobj obl nmod nmod:poss xcomp ccomp advcl
advcl:relcl acl acl:relcl amod appos conj cc case mark aux cop det expl advmod compound
compound:prt flat fixed orphan parataxis dep punct"""
TAGS = [
    ("VERB", "VBD"),
    ("VERB", "VBN"),
    ("NOUN", "NN"),
    ("ADJ", "JJ"),
    ("ADP", "IN"),
    ("PRON", "WDT"),
    ("PUNCT", ","),
]


@st.composite
def random_trees(draw):
    order = draw(st.permutations(range(1, draw(st.integers(1, 12)) + 1)))
    tokens = []
    for placed, position in enumerate(order):
        form = draw(st.sampled_from(WORDS.split()))
        head = draw(st.sampled_from(order[:placed])) if placed else 0
        label = draw(st.sampled_from(LABELS.split())) if placed else "root"
        tokens.append(Token(position, form, form, *draw(st.sampled_from(TAGS)), head=head, deprel=label))
    return Sentence(sorted(tokens, key=lambda token: token.id))


@settings(max_examples=150)
@given(random_trees())
def test_any_tree_gives_a_sound_graph_that_supports_itself(sentence):
    before = sentence.copy()
    built = build_graph([sentence])
    assert sentence == before
    assert set(Network(built)) == set(built.words)
    assert Network(built).number_of_edges() == len(built.relations)
    for edge in built.relations:
        assert edge.head is not edge.dependent
        assert edge.role is not Role.SURFACE_SUBJECT
        assert edge.arcs
        assert all(edge.rules)
    verdict = SyntacticMatcher(strict=True).match(built, build_graph([sentence]))
    assert verdict.entailed, verdict


def test_function_words_become_properties():
    built = graph(
        "No/DT/det/men men/NNS/nsubj:pass/picked could/MD/aux/picked n't/RB/advmod/picked "
        "be/VB/aux:pass/picked picked/VBN up/RP/compound:prt/picked"
    )
    men, picked = built.words
    assert men.determiner == "no"
    assert (picked.negated, picked.passive, picked.modals, picked.particle) == (True, True, ("could",), "up")


def test_an_edge_names_its_rules_and_arcs():
    built = graph(
        "Hi/NN", "book/NN I/PRP/nsubj/want want/VBP/acl:relcl/book to/TO/mark/read read/VB/xcomp/want"
    )
    (edge,) = built.incoming(built.words[1], Role.OBJECT)
    assert edge.rules == ("relative_gap",)
    assert edge.arcs == ((1, 3), (1, 5))


def test_a_gapped_verb_keeps_its_arguments_apart():
    built = graph(
        "Ann/NNP/nsubj/ate ate/VBD rice/NN/obj/ate and/CC/cc/Bob Bob/NNP/conj/ate beans/NNS/orphan/Bob"
    )
    verbs = [word for word in built.words if word.form == "ate"]
    arguments = [
        {edge.dependent.form for edge in built.outgoing(verb, Role.SUBJECT, Role.OBJECT)} for verb in verbs
    ]
    assert arguments == [{"ann", "rice"}, {"bob", "beans"}]


def test_networkx_works_on_it():
    built = Network(graph("Ann/NNP/nsubj/sang sang/VBD", "Bob/NNP/nsubj/left left/VBD"))
    assert list(built) == built.words and len(pickle.loads(pickle.dumps(built)).edges) == 2
    assert nx.number_weakly_connected_components(built) == 2
    assert sorted(key for _, _, key in built.copy().edges(keys=True)) == ["subject", "subject"]


def test_a_very_deep_tree_is_built_and_pickled():
    chain = " ".join(f"try/VB/xcomp/{position}" for position in range(2, 2000))
    built = graph(f"Ann/NNP/nsubj/2 try/VB {chain}")
    assert len(built.incoming(built.words[0])) == 1999
    assert triples(pickle.loads(pickle.dumps(built))) == triples(built)


def test_sharing_among_many_conjuncts_is_bounded():
    nouns = " ".join(["Bob/NNP/conj/1"] * 199)
    verbs = " ".join(["sang/VBD/conj/201"] * 199)
    built = build_graph([tree(f"Ann/NNP/nsubj/201 {nouns} sang/VBD {verbs}")])
    assert 400 < len(built.relations) <= 201 * (2 * MAX_EDGES_PER_ROLE + 2)


def test_a_rule_runs_for_a_bounded_number_of_siblings(monkeypatch):
    calls = []
    monkeypatch.setattr(RULES["shared_subject"], "apply", lambda *arguments: calls.append(arguments) or ())
    built = graph("Ann/NNP/nsubj/2 sang/VBD " + "sang/VBD/conj/2 " * 1000)
    assert len(calls) < MAX_DEPENDENTS
    assert len(built.outgoing(built.words[1], Role.CONJUNCT)) == 1000


def test_a_very_long_hypothesis_is_aligned_with_few_comparisons():
    chain = "Ann/NNP/nsubj/2 saw/VBD " + " ".join(f"cat/NN/nmod/{head}" for head in range(2, 1500))
    compared = []
    alignment = align(graph(chain), graph(chain), lambda *words: compared.append(words) or same_word(*words))
    assert all(alignment.supports.values())
    assert len(compared) <= 1500 * MAX_CANDIDATES
