import pytest

from parsers.formats.treebank import read_treebank
from parsers.runtime.errors import RteError


def rows(*heads):
    return "".join(f"{word}\tw\t_\t_\t_\t_\t{head}\tdep\t_\t_\n" for word, head in enumerate(heads, 1))


@pytest.mark.parametrize(
    ("broken", "message"),
    [
        (rows(2, 1, 0), r"line 4: sentence 2 \(b\) is not a tree: the heads form a cycle"),
        (rows(0, 0, 4, 3), r"line 4: sentence 2 \(b\) is not a tree: the heads form a cycle"),
        (rows(0, 9), r"line 4: sentence 2 \(b\) is not a tree: word 2 has head 9"),
        (rows(0, "_"), "word 2 has no head"),
        ("1\tw\t0\troot\n", "line 5: sentence 2 .*4 columns"),
    ],
)
def test_a_fault_is_reported_by_sentence_and_line(tmp_path, broken, message):
    (tmp_path / "bank").write_text(f"{rows(0, 1)}\n# sent_id = b\n{broken}")
    with pytest.raises(RteError, match=message):
        read_treebank([tmp_path / "bank"])


def test_an_empty_file_is_refused(tmp_path):
    (tmp_path / "bank").touch()
    with pytest.raises(RteError, match="no sentences"):
        read_treebank([tmp_path / "bank"])


def test_several_roots_are_joined_under_the_largest_tree(tmp_path, caplog):
    (tmp_path / "bank").write_text(rows(0, 3, 0, 0))
    assert read_treebank([tmp_path / "bank"])[0].heads == [3, 3, 0, 3]
    assert "several roots" in caplog.text


def test_labels_stay_as_they_are(inputs):
    assert [s.tokens[1].deprel for s in read_treebank([inputs / "root-label.conll"])] == [
        "null",
        "ROOT",
        "root",
    ]
