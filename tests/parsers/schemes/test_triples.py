"""CoreNLP's basic, collapsed and enhanced dependencies of a sentence give one graph."""

from pathlib import Path

import pytest

import rte
from parsers.analysis import analyse
from parsers.formats.conllu import read_conllu
from parsers.formats.parses import read_conll
from parsers.graph import build_graph
from parsers.registry import load_parser
from parsers.schemes import to_ud

BLOCKS = Path(__file__).with_name("triples.txt").read_text().strip().split("\n\n")[1:]
FORMS = {text: dict(line.split(": ", 1) for line in lines) for text, *lines in map(str.splitlines, BLOCKS)}


def triples(text, form):
    words, lines = ["ROOT", *text.split()], []
    for number, arcs in enumerate(FORMS[text][form].split(), 1):
        for arc in arcs.split("+") if arcs != "-" else []:
            copy, _, rest = arc.rpartition("=")
            label, _, head = rest.partition("<")
            name = head.rstrip("'") or "ROOT"
            governor = f"{name}-{words.index(name)}{head[len(name) :]}"
            lines.append(f"{label}({governor}, {words[number]}-{number}{copy})")
    return lines


def graph_of(lines):
    (sentence,) = read_conll("\n".join(lines))
    repairs = []
    graph = build_graph([to_ud(sentence, repairs)], strict=True)
    assert repairs == []
    words = {(w.form, w.negated, w.determiner, w.passive) for w in graph.words if w.negated or w.is_content}
    return words, {(edge.head.form, edge.label, edge.dependent.form) for edge in graph.relations}


@pytest.mark.parametrize(("text", "form"), [(t, form) for t in FORMS for form in FORMS[t] if form != "ud"])
def test_every_form_gives_the_graph_of_basic_ud(text, form):
    expected = graph_of(triples(text, "ud"))
    assert graph_of([f"# text = {text}", *triples(text, form)]) == expected
    if "with its text" not in form:
        assert graph_of(triples(text, form)) == expected


def test_extra_dependencies_may_follow_a_line_of_their_own():
    tree = ["nsubj(tried-2, Ann-1)", "root(ROOT-0, tried-2)", "aux(sing-4, to-3)", "xcomp(tried-2, sing-4)"]
    assert (
        graph_of([*tree, "======", "nsubj(sing-4, Ann-1)"]) == graph_of([*tree, "======"]) == graph_of(tree)
    )


def test_words_that_are_cut_off_from_the_root_are_a_repair():
    repairs = []
    to_ud(read_conll("root(ROOT-0, Go-1)\nnsubj(rains-3, it-2)")[0], repairs)
    assert repairs == ["the sentence has 2 roots"]


@pytest.mark.parametrize(
    ("pairs", "parses"),
    [
        ("stanford-triples/collapsed.tsv", "stanford-triples/collapsed.txt"),
        ("stanford-triples/enhanced.tsv", "stanford-triples/enhanced.txt"),
        ("untagged-brackets/pairs.tsv", "untagged-brackets/parses.ptb"),
        ("respelt-words/pairs.tsv", "respelt-words/parses.conll"),
        ("upper-case-labels/pairs.tsv", "upper-case-labels/parses.conll"),
    ],
)
def test_parses_in_odd_shapes_get_every_label_without_repair(inputs, pairs, parses):
    parser = load_parser(f"file:{inputs / parses}")
    for pair in rte.read_pairs(inputs / pairs):
        assert not any(a.repairs or a.failure for a in analyse(parser.adapter, [pair.text, pair.hypothesis]))
        verdict = rte.check(pair.text, pair.hypothesis, parser.spec, "logical")
        assert verdict.entailed == pair.gold


def test_a_treebanks_enhanced_graphs_give_its_basic_trees(data):
    agreements = []
    for gold in read_conllu(data / "treebanks" / "en_ewt-dev.conllu"):
        if not gold.empty_nodes:
            words = ["ROOT", *gold.words]
            arcs = [(token, *arc.split(":", 1)) for token in gold for arc in token.deps.split("|")]
            lines = [f"{label}({words[int(head)]}-{head}, {t.form}-{t.id})" for t, head, label in arcs]
            agreements.append(read_conll("\n".join(lines))[0].heads == gold.heads)
    assert sum(agreements) / len(agreements) > 0.99
