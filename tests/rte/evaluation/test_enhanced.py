from parsers.formats.conllu import read_conllu
from rte.evaluation.enhanced import Agreement, shared_arguments
from tests.trees import tree

GOLD = (
    "Ann/NNP/nsubj/told/2:nsubj told/VBD Bob/NNP/obj/told/2:obj|5:nsubj:xsubj to/TO/mark/go go/VB/xcomp/told"
)


def test_a_wrong_parse_misses_one_argument_and_adds_another():
    wrong = tree("Ann/NNP/nsubj/told told/VBD Bob/NNP/obl/told to/TO/mark/go go/VB/xcomp/told")
    assert shared_arguments([tree(GOLD)])["control"] == Agreement(1, 1, 1, 1)
    assert shared_arguments([tree(GOLD)], [wrong])["control"] == Agreement(0, 1, 0, 1)


def test_the_graph_cannot_read_the_answers():
    odd = tree(GOLD.replace("2:nsubj ", "2:nsubj|5:obj "))
    assert shared_arguments([odd])["all"].recall == 0.5


def test_the_rules_agree_with_a_treebanks_enhanced_graphs(data):
    overall = shared_arguments(list(read_conllu(data / "treebanks" / "en_ewt-dev.conllu")))["all"]
    assert overall.recall > 0.96
    assert overall.precision > 0.9
