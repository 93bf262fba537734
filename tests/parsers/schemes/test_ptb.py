import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from nltk import Tree

from parsers.formats.brackets import parse_brackets, read_brackets, sentence_from_tree
from parsers.formats.conllu import read_conllu
from parsers.graph import build_graph
from parsers.learning.trees import tree_fault
from parsers.schemes import to_ud
from parsers.schemes.ptb import convert


def converted(text):
    return convert(next(parse_brackets([text])))


def arcs(sentence):
    words = ["ROOT", *sentence.words]
    return {f"{token.deprel}({words[token.head]},{token.form})" for token in sentence}


ANN, FIXED = "(NP (NNP Ann))", "(VBD fixed)"
CASES = {
    "passive": (
        f"(S (NP (PRP It)) (VP (VBZ has) (VP (VBN been) (VP (VBN sold) (PP (IN by) {ANN})))))",
        "nsubj:pass(sold,It) aux(sold,has) aux:pass(sold,been) obl:agent(sold,Ann) case(Ann,by)",
    ),
    "copula": (
        f"(S {ANN} (VP (VBZ is) (RB not) (NP (DT a) (NN pilot))))",
        "root(ROOT,pilot) nsubj(pilot,Ann) cop(pilot,is) advmod(pilot,not)",
    ),
    "existential": (
        "(S (NP (EX There)) (VP (VBZ is) (NP (NN tea)) (PP (IN in) (NP (NN stock)))))",
        "expl(is,There) nsubj(is,tea) obl(is,stock)",
    ),
    "two objects and a time": (
        f"(S {ANN} (VP (VBD lent) (NP (PRP us)) (NP (NN money)) (NP (JJ last) (NN week))))",
        "iobj(lent,us) obj(lent,money) obl:unmarked(lent,week)",
    ),
    "particle": (f"(S {ANN} (VP (VBD gave) (PRT (RP up))))", "compound:prt(gave,up)"),
    "subject relative": (
        f"(NP (NP (NNS men)) (SBAR (WHNP (WP who)) (S (VP {FIXED} (NP (PRP it))))))",
        "acl:relcl(men,fixed) nsubj(fixed,who)",
    ),
    "object relative with a mistagged pronoun": (
        f"(NP (NP (NNS taps)) (SBAR (IN that) (S {ANN} (VP {FIXED}))))",
        "acl:relcl(taps,fixed) obj(fixed,that)",
    ),
    "content clause": (
        f"(NP (NP (NN news)) (SBAR (IN that) (S {ANN} (VP (VBD left)))))",
        "acl(news,left) mark(left,that)",
    ),
    "gap in a lower clause": (
        f"(SBARQ (WHNP (WP What)) (SQ (VBD did) (NP (PRP he)) (VP (VB say) (SBAR (S {ANN} (VP {FIXED}))))))",
        "obj(say,What) ccomp(say,fixed) nsubj(say,he) aux(say,did)",
    ),
    "stranded preposition": (
        f"(SBARQ (WHNP (WP Who)) (SQ (VBD did) {ANN} (VP (VB sing) (PP (IN for)))))",
        "obl(sing,Who) case(Who,for)",
    ),
    "embedded subject": (
        f"(S (NP (PRP We)) (VP (VBD wanted) (S {ANN} (VP (TO to) (VP (VB stay))))))",
        "obj(wanted,Ann) xcomp(wanted,stay) mark(stay,to)",
    ),
    "extraposition": (
        "(S (NP (PRP It)) (VP (VBZ is) (ADJP (JJ hard) (S (VP (TO to) (VP (VB sleep)))))))",
        "expl(hard,It) csubj(hard,sleep)",
    ),
    "flat coordination": (
        "(NP (DT the) (NN salt) (CC and) (NN pepper) (NNS pots))",
        "compound(pots,salt) conj(salt,pepper) cc(pepper,and) det(pots,the)",
    ),
    "flat coordination of names": (
        "(NP (NNP Ann) (NNP Lee) (CC and) (NNP Bo) (NNP Berg))",
        "flat(Ann,Lee) conj(Ann,Bo) flat(Bo,Berg)",
    ),
    "list": (
        f"(NP {ANN} (, ,) (NP (NNP Bo)) (CC or) (NP (NNP Cy)))",
        "conj(Ann,Bo) conj(Ann,Cy) punct(Bo,,) cc(Cy,or)",
    ),
    "name, possessor and apposition": (
        "(NP (NP (NNP Dr.) (NNP Ann) (NNP Lee)) (, ,) (NP (NP (NNP Bo) (POS 's)) (NN aunt)))",
        "nmod:desc(Ann,Dr.) flat(Ann,Lee) appos(Ann,aunt) nmod:poss(aunt,Bo) case(Bo,'s)",
    ),
    "fixed expression": (
        "(S (NP (PRP We)) (VP (VBD left) (PP (IN because) (IN of) (NP (NN rain)))))",
        "case(rain,because) fixed(because,of) obl(left,rain)",
    ),
}


@pytest.mark.parametrize(("tree", "expected"), CASES.values(), ids=CASES)
def test_constructions_without_function_tags(tree, expected):
    assert set(expected.split()) <= arcs(converted(tree))


def test_a_gap_in_a_lower_clause_is_found_by_the_graph_even_when_strict():
    graph = build_graph([to_ud(converted(CASES["gap in a lower clause"][0]))], strict=True)
    objects = {(edge.head.form, edge.dependent.form) for edge in graph.relations if edge.label == "object"}
    assert objects == {("fixed", "what")}


def test_traces_give_long_distance_arguments():
    sentence = converted(
        "(NP (NP (NNS taps)) (SBAR (WHNP-1 (-NONE- 0)) (S (NP-SBJ-2 (NNP Ann)) (VP (VBD tried)"
        " (S (NP-SBJ (-NONE- *-2)) (VP (TO to) (VP (VB fix) (NP (-NONE- *T*-1)))))))))"
    )
    assert [token.deps for token in sentence.tokens[:2]] == ["0:root|5:obj", "3:nsubj|5:nsubj"]


@pytest.mark.parametrize(
    ("tree", "scope"),
    [
        ("(NP (JJ red) (NML (NNS vans) (CC and) (NNS plums)))", "Wide"),
        ("(NP (NP (JJ red) (NNS vans)) (CC and) (NP (NNS plums)))", "Narrow"),
        ("(NP (JJ red) (NNS vans))", None),
    ],
)
def test_a_modifiers_scope_is_kept(tree, scope):
    red = converted(tree).tokens[0]
    assert (red.head, red.deprel, red.note("Scope")) == (2, "amod", scope)


def test_depth_is_no_obstacle():
    deep = "(S (NP (PRP I)) (VP (VBP know) (SBAR " * 400 + "(S (VP (VB go)))" + ")))" * 400
    assert tree_fault(converted(deep).heads) is None


LEAVES = (
    "NN/cat NNP/May NNP/Dr. CD/4 CD/million CC/and ,/, HYPH/- IN/that IN/because IN/of VBZ/is VBN/seen TO/to "
    "WP/what EX/there POS/'s RB/well IN/as JJ/red -LRB-/( -RRB-/) -NONE-/*T*-1 -NONE-/*-2 -NONE-/*EXP*-1"
)
LABELS = "S S-1 SQ SBAR SBAR-NOM SBARQ VP NP NP-SBJ NP-SBJ-2 NP-PRD WHNP WHNP-1 PP ADJP QP UCP PRN ODD"
TREES = st.recursive(
    st.sampled_from(LEAVES.split()).map(lambda leaf: Tree(leaf.split("/")[0], [leaf.split("/")[1]])),
    lambda below: st.builds(Tree, st.sampled_from(LABELS.split()), st.lists(below, min_size=1, max_size=6)),
    max_leaves=20,
)


@settings(max_examples=200)
@given(TREES)
def test_any_brackets_give_one_tree(tree):
    sentence = convert(sentence_from_tree(Tree("ROOT", [tree, Tree(".", ["."])])))
    assert tree_fault(sentence.heads) is None
    assert all((token.head == 0) == (token.deprel == "root") and token.deprel for token in sentence)


def test_agrees_with_gold_dependencies(data):
    trees = read_brackets(data / "treebanks" / "en_gum-dev.ptb")
    gold = read_conllu(data / "treebanks" / "en_gum-dev.conllu")
    pairs = [
        pair
        for tree, right in zip(trees, gold, strict=True)
        for pair in zip(convert(tree), right, strict=True)
    ]
    assert sum((a.head, a.deprel) == (b.head, b.deprel) for a, b in pairs) / len(pairs) > 0.87
