import pytest

from parsers.runtime.errors import RteError
from rte.evaluation.unbounded import Recall, read_unbounded, unbounded_recall
from tests.trees import tree

EXAMPLES = """a.mrg
the well-known hut Ann Lee built and slept in
dobj built_5 hut_2
pobj in_8 hut_2
nsubj built_5 Lee_4
"""
RIGHT = (
    "the/DT/det/hut well/RB/advmod/known -/./punct/known known/JJ/amod/hut hut/NN Ann/NNP/nsubj/built "
    "Lee/NNP/flat/Ann built/VBD/acl:relcl/hut and/CC/cc/slept slept=sleep/VBD/conj/built in/IN/obl/slept"
)


def test_recall_is_counted_across_another_tokenisation(tmp_path):
    (tmp_path / "relatives.txt").write_text(EXAMPLES)
    examples = read_unbounded(tmp_path)
    wrong = RIGHT.replace("acl:relcl/hut", "acl:relcl/well")
    recalls = [unbounded_recall(examples, [parse]) for parse in ([tree(RIGHT)], [tree(wrong)], [])]
    assert recalls == [{"relatives": Recall(found, 3)} for found in (3, 1, 0)]


@pytest.mark.parametrize(("content", "line"), [("a.mrg\n", 1), (EXAMPLES.replace("_8", "_9"), 4)])
def test_a_damaged_example_is_located(tmp_path, content, line):
    (tmp_path / "bad.txt").write_text(content)
    with pytest.raises(RteError) as error:
        read_unbounded(tmp_path / "bad.txt")
    assert error.value.line == line


def test_the_published_corpus_is_read_whole(data):
    examples = read_unbounded(data / "unbounded")
    assert (len(examples), len({example.construction for example in examples})) == (149, 7)


def test_an_example_without_a_dependency_is_skipped(tmp_path):
    (tmp_path / "test.obj_qus").write_text(f"a.mrg\nIt lists none .\n\n{EXAMPLES}")
    (tmp_path / "same.txt").write_text(EXAMPLES)
    examples = read_unbounded(tmp_path / "test.obj_qus")
    assert [one.dependencies for one in examples] == [one.dependencies for one in read_unbounded(tmp_path)]
    assert examples[0].construction == "obj_qus"
