from itertools import islice

from parsers.formats.conllu import read_conllu
from parsers.learning.trees import non_projective_words, tree_fault
from scripts.models.augmentation import Augmenter


def test_invented_sentences_are_seeded_trees_with_long_distance_constructions(data):
    augmenter = Augmenter(list(islice(read_conllu(data / "treebanks" / "en_ewt-train.conllu"), 4000)))
    sentences = augmenter.sentences(500, seed=1)
    assert not any(tree_fault(sentence.heads) for sentence in sentences)
    assert {"acl:relcl", "acl", "nsubj:pass", "obl:agent"} <= {t.deprel for s in sentences for t in s}
    assert any(non_projective_words(sentence.heads) for sentence in sentences)
    assert sentences == augmenter.sentences(500, seed=1) != augmenter.sentences(500, seed=2)
