import gzip

import pytest

from parsers.formats.parses import read_conll, read_in_step, read_parses, read_ptb
from parsers.runtime.errors import ParseFailure, RteError
from parsers.schemes import to_ud

#: "Otters eat fish" in each format, with the scheme that its labels are from.
FORMATS = {
    "CoNLL-U": (
        "ud",
        "1 Otters otter NOUN NNS _ 2 nsubj _ _|2 eat eat VERB VBP _ 0 root _ _|"
        "3 fish fish NOUN NN _ 2 obj _ _",
    ),
    "CoNLL-X": (
        "ud1",
        "1 Otters _ NN NNS _ 2 nsubj 2 nsubj|2 eat _ VB VBP _ 0 null 0 null|3 fish _ NN NN _ 2 dobj 2 dobj",
    ),
    "eight columns": ("ud", "1 Otters _ NNS _ _ 2 nsubj|2 eat _ VBP _ _ 0 root|3 fish _ NN _ _ 2 obj"),
    "CoreNLP": ("ud", "1 Otters otter NNS O 2 nsubj|2 eat eat VBP O 0 ROOT|3 fish fish NN O 2 obj"),
    "CoNLL-2008": (
        "conll2008",
        "1 Otters otter NNS NNS Otters otter NNS 2 SBJ _ A0|2 eat eat VBP VBP eat eat VBP 0 ROOT eat.01 _|"
        "3 fish fish NN NN fish fish NN 2 OBJ _ A1",
    ),
    "CoNLL-2009, predicted columns alone": (
        "conll2008",
        "1 Otters _ otter _ NNS _ _ -1 2 _ SBJ _ _|2 eat _ eat _ VBP _ _ -1 0 _ ROOT _ _|"
        "3 fish _ fish _ NN _ _ -1 2 _ OBJ _ _",
    ),
    "Malt-TAB": ("penn2malt", "Otters NNS 2 SUB|eat VBP 0 ROOT|fish NN 2 OBJ"),
    "Malt-TAB with UD's tags": ("ud", "Otters NOUN 2 nsubj|eat VERB 0 root|fish NOUN 2 obj"),
    "Malt-TAB without labels": ("penn2malt", "Otters NNS 2|eat VBP 0|fish NN 2"),
    "Stanford": ("ud1", "nsubj(eat-2, Otters-1)|root(ROOT-0, eat-2)|dobj(eat-2, fish-3)"),
    "Stanford without a root": ("ud1", "nsubj(eat-2,Otters-1)|dobj(eat-2,fish-3)"),
    "brackets": ("ptb", "( (S (NP (NNS Otters))|(VP (VBP eat) (NP (NN fish)))))"),
}


def arcs(sentence):
    return [(token.form, token.head, token.deprel) for token in sentence]


@pytest.mark.parametrize("separator", ["\t", "  "])
@pytest.mark.parametrize("name", FORMATS)
def test_each_format_is_recognised_as_people_save_it(name, separator, tmp_path):
    scheme, lines = FORMATS[name]
    sentence = lines.replace(" ", separator).replace("|", "\r\n")
    path = tmp_path / "parses"
    path.write_bytes(gzip.compress(f"# a comment\r\n\r\n{sentence}\r\n\r\n\r\n{sentence}".encode("utf-16")))
    sentences = list(read_parses(path))
    assert [sentence.scheme for sentence in sentences] == [scheme] * 2
    assert arcs(to_ud(sentences[1])) == [("Otters", 2, "nsubj"), ("eat", 0, "root"), ("fish", 2, "obj")]
    assert {token.deps for token in sentences[0]} == {"_"}


def test_a_parsers_output_is_read_from_the_predicted_columns_and_a_treebank_from_the_gold(tmp_path):
    rows = "1 Go go go VB VB _ _ 0 2 ROOT SBJ _ _\n2 home home home NN NN _ _ 1 0 DIR ROOT _ _\n"
    (tmp_path / "both").write_text(rows)
    assert next(read_parses(tmp_path / "both")).heads == [0, 1]
    assert read_conll(rows)[0].heads == [2, 0]


@pytest.mark.parametrize("word", ["#", "#tag", "(", "1", "%"])
def test_malt_tab_may_start_with_any_word(word):
    assert read_conll(f"{word}\tSYM\t2\nwins\tVBZ\t0\n")[0].words == [word, "wins"]


def test_multiword_tokens_and_empty_nodes_survive(inputs):
    assert len(to_ud(next(read_parses(inputs / "multiword-token.conllu"))).multiword_tokens) == 1
    assert len(to_ud(next(read_parses(inputs / "empty-node.conllu"))).empty_nodes) == 1


def test_enhanced_lines_give_the_basic_tree():
    (sentence,) = read_conll(
        "root(ROOT-0, ran-3)\nnsubj(ran-3, co-op-1)\nobl:to(ran-3, 1,000-5)\ncase(1,000-5, to-4)\n"
        "cc(won-7, and-6)\nconj:and(ran-3, won-7)\nnsubj(won-7, co-op-1)\nconj:and(ran-3, ran-3')"
    )
    assert sentence.words == ["co-op", "ran", "to", "1,000", "and", "won"]
    assert [(t.head, t.deprel) for t in sentence][::3] == [(2, "nsubj"), (2, "obl")]


@pytest.mark.parametrize("erased", ["in IN 0 erased\n", "in IN _ _\n", ""])
def test_collapsed_labels_in_columns_get_their_preposition_back(erased):
    (sentence,) = read_conll(f"Stay VB 0 root\n{erased}bed NN 1 prep_in")
    repairs = []
    assert arcs(to_ud(sentence, repairs)) == [("Stay", 0, "root"), ("in", 3, "case"), ("bed", 1, "obl")]
    assert repairs == []


def test_a_comment_names_the_scheme_and_an_argument_overrules_it():
    rows = "# scheme = spacy\nFish\tNNS\t2\tnsubj\nswim\tVBP\t0\troot"
    assert [read_conll(rows)[0].scheme, read_conll(rows, "stanford")[0].scheme] == ["spacy", "stanford"]


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("Just some text.\n", 1, "is not the start of a parse"),
        ("Fish\tNNS\t2\nswim\tVBP\n", 2, "not in Malt-TAB"),
        ("\nnsubj(swim-2, Fish-1)\nswim\n", 3, "not a dependency"),
        ("nsubj(swim-2, Fish-1)\nnsubj(fly-2, Birds-1)\n", 2, "both 'swim' and 'fly'"),
        ("1\tFish\t_\t_\t_\t_\t2\tnsubj\t_\n", 1, "9 columns"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(content, line, cause, tmp_path):
    path = tmp_path / "parses"
    path.write_text(content)
    with pytest.raises(RteError, match=cause) as raised:
        list(read_parses(path))
    assert (raised.value.source, raised.value.line) == (str(path), line)


def test_bad_output_costs_a_text_but_a_bad_scheme_is_the_users_mistake():
    with pytest.raises(ParseFailure):
        read_ptb("(S (NN Fish)")
    with pytest.raises(RteError, match="Did you mean 'stanford'") as raised:
        read_conll("", "stanfrod")
    assert not isinstance(raised.value, ParseFailure)


@pytest.mark.parametrize(
    ("layout", "count", "lengths"),
    [
        ("T||T|", 3, [1, 0, 1]),
        ("|T||", 3, [0, 1, 0]),
        ("# a comment|T||T|||", 3, [1, 0, 1]),
        ("T||T||", 2, [1, 1]),
        ("T||T||||T||", 4, [1, 1, 0, 1]),
        ("T|T|", 3, [1, 1]),
    ],
)
def test_an_empty_line_in_a_trees_place_is_a_failed_parse(layout, count, lengths, tmp_path):
    (tmp_path / "trees").write_text(layout.replace("T", "(S (VB Go))").replace("|", "\n"))
    assert list(map(len, read_in_step(tmp_path / "trees", count))) == lengths
