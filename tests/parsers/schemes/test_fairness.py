"""A correct analysis gives the same common graph, whatever its scheme and its format."""

import re
from itertools import cycle
from pathlib import Path

import pytest

from parsers.formats.parses import read_conll, read_ptb
from parsers.graph import build_graph
from parsers.schemes import to_ud


def read_constructions():
    constructions = {}
    for block in Path(__file__).with_name("constructions.txt").read_text().split("\n\n")[1:]:
        name, *lines = block.strip().split("\n")
        analyses = (line.split(": ", 1) for line in lines)
        constructions[name] = {scheme: arcs for schemes, arcs in analyses for scheme in schemes.split()}
    return constructions


CONSTRUCTIONS = read_constructions()
CASES = [(name, scheme) for name, schemes in CONSTRUCTIONS.items() for scheme in schemes if scheme != "ud"]
PLACEHOLDERS = ["_", "XX", "UNK", "X", "POS"]

#: Each scheme in a format that its parsers write. Stanford's lines have no tags, so the tagger gives them.
TEN_COLUMNS = "{id}\t{form}\t_\t_\t{tag}\t_\t{head}\t{label}\t_\t_"
ROWS = {
    "stanford": "{label}({head_form}-{head}, {form}-{id})",
    "collapsed": "{label}({head_form}-{head}, {form}-{id})",
    "conll2008": "{id}\t{form}\t_\t{tag}\t{tag}\t{form}\t_\t{tag}\t{head}\t{label}\t_",
    "penn2malt": "{form}\t{tag}\t{head}\t{label}",
    "unlabelled": "{form}\t{tag}\t{head}",
}


def written(name, scheme, row=None):
    """A construction as a parser with this scheme would print it."""
    analyses = CONSTRUCTIONS[name]
    if scheme == "ptb":
        return analyses["ptb"]
    (sentence,) = read_ptb(analyses["ptb"])
    rows = []
    for token, arcs in zip(sentence, analyses[scheme].split(), strict=True):
        for arc in arcs.split("+") if arcs != "-" else []:
            label, _, head_form = arc.partition("<")
            head = sentence.words.index(head_form) + 1 if head_form else 0
            values = {"id": token.id, "form": token.form, "tag": token.xpos, "label": label, "head": head}
            rows.append(
                (row or ROWS.get(scheme, TEN_COLUMNS)).format(head_form=head_form or "ROOT", **values)
            )
    return "\n".join(rows)


def graph_of(parse, scheme="auto"):
    (sentence,) = read_conll(parse, scheme)
    repairs = []
    graph = build_graph([to_ud(sentence, repairs)])
    assert repairs == []
    words = {(w.form, w.negated, w.modals, w.determiner, w.particle, w.passive) for w in graph.words}
    return words, {(edge.head.form, edge.label, edge.dependent.form) for edge in graph.relations}


@pytest.mark.parametrize(("name", "scheme"), CASES)
def test_every_scheme_gives_the_graph_of_ud(name, scheme):
    expected = graph_of(written(name, "ud"))
    assert expected[0]
    assert graph_of(written(name, scheme)) == expected


@pytest.mark.parametrize(("name", "scheme"), [case for case in CASES if case[1] not in ("ptb", "collapsed")])
def test_naming_the_scheme_gives_what_recognising_it_does(name, scheme):
    parse = written(name, scheme, TEN_COLUMNS)
    assert graph_of(parse, scheme) == graph_of(parse)


@pytest.mark.parametrize("name", [name for name, scheme in CASES if scheme == "penn2malt"])
def test_heads_without_labels_give_the_graph_of_ud(name):
    assert graph_of(written(name, "penn2malt", ROWS["unlabelled"])) == graph_of(written(name, "ud"))


@pytest.mark.parametrize(
    "name", ["passive", "negation and modality", "a noun as predicate", "subject control"]
)
def test_content_heads_without_labels_give_the_graph_of_ud(name):
    assert graph_of(written(name, "ud", ROWS["unlabelled"])) == graph_of(written(name, "ud"))


def test_a_wrong_analysis_gives_another_graph():
    right = written("prepositions on a verb and on a noun", "spacy")
    wrong = right.replace("IN\t_\t6\tprep", "IN\t_\t5\tprep")
    assert graph_of(wrong) != graph_of(right)


# spaCy's scheme is left out: in a short sentence, only its upper-case ROOT tells it from UD.
@pytest.mark.parametrize(("name", "scheme"), [c for c in CASES if c[1] not in ("ptb", "collapsed", "spacy")])
def test_the_case_of_labels_does_not_count(name, scheme):
    rows = [row.split("\t") for row in written(name, scheme, TEN_COLUMNS).split("\n")]
    swapped = "\n".join("\t".join([*row[:7], row[7].swapcase(), *row[8:]]) for row in rows)
    assert graph_of(swapped) == graph_of(written(name, "ud"))


@pytest.mark.parametrize(("name", "placeholder"), list(zip(CONSTRUCTIONS, cycle(PLACEHOLDERS))))
def test_brackets_without_tags_give_the_graph_of_ud(name, placeholder):
    untagged = re.sub(r"\((?!-NONE-)[^\s()]+ ([^\s()]+)\)", rf"({placeholder} \1)", written(name, "ptb"))
    assert graph_of(untagged) == graph_of(written(name, "ud"))
