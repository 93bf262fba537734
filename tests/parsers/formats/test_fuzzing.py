"""Damaged files of parses give a result or our own error. RTE_FUZZ_ROUNDS sets the length of the run."""

import gzip
import os
import re
from contextlib import suppress
from pathlib import Path
from random import Random

import pytest

from parsers.formats.parses import read_conll, read_parses
from parsers.formats.validity import as_treebank, format_valid
from parsers.learning.trees import tree_fault
from parsers.runtime.errors import RteError
from parsers.schemes import to_ud

ROUNDS = int(os.environ.get("RTE_FUZZ_ROUNDS", "100"))
INPUTS = Path(__file__).parents[2] / "inputs"
FILES = """multiword-token.conllu empty-node.conllu declared-columns.conllup upper-case-labels/parses.conll
    escaped-bracket.ptb untagged-brackets/parses.ptb stanford-triples/collapsed.txt
    stanford-triples/enhanced.txt"""
SAMPLES = {name: (INPUTS / name).read_text("utf-8") for name in FILES.split()} | {
    "Malt-TAB": "Owls\tNNS\t2\tSUB\neat\tVBP\t0\tROOT\nin\tIN\t2\tVMOD\nbed\tNN\t3\tPMOD\n",
    "CoNLL-2009": "1 Go go go VB VB _ _ 0 2 ROOT SBJ _ _\n2 home home home NN NN _ _ 1 0 DIR ROOT _ _\n",
    "collapsed columns": "Stay VB 0 root\nin IN 0 erased\nbed NN 1 prep_in\nhay NN 3 conj_or\n",
    "traces": "( (SBAR (WHNP-1 (WP who))\n (S (NP-SBJ (NNP Bo)) (VP (VBD saw) (NP (-NONE- *T*-1))))))",
}
PIECES = [
    *"( ) \\ # _ - . , ' | : = 0 1 2 7 -1 1-2 1.1 99999 ² ٣ é not by ROOT -NONE- ====== erased".split(),
    *"ref conj_ conj_negcc prep_ prep_next_to det:qmod mwe rcmod pobj poss cc 0:root|1:x".split(),
    *["", " ", "\t", "\n", "\n\n", "\r", "\0", "\xa0", "\x85", "\u2028", "\ufeff", "9" * 5000],
]


def damaged(text, random):
    pieces = re.findall(r"\w+|\W", text)
    for _ in range(random.randint(1, 4)):
        place = random.randrange(len(pieces) + 1)
        new = random.choice([PIECES, PIECES, pieces or PIECES])
        pieces[place : place + random.choice([0, 1, 1, 1, 9])] = [random.choice(new)]
    data = "".join(pieces).encode(random.choice(["utf-8"] * 8 + ["utf-16", "cp1252"]), "replace")
    data = gzip.compress(data) if random.random() < 0.05 else data
    return data[: random.randrange(len(data) + 1)] if random.random() < 0.1 else data


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_gives_trees_or_our_own_error(name, tmp_path):
    path, converted = tmp_path / "parses", 0
    for seed in range(ROUNDS):
        path.write_bytes(damaged(SAMPLES[name], Random(seed)))
        with suppress(RteError):
            trees = list(map(to_ud, read_parses(path)))
            converted += bool("".join(as_treebank(map(format_valid, trees))))
            assert not any(tree_fault(tree.heads) for tree in trees), seed
    assert 0 < converted < ROUNDS


def test_any_graph_of_triples_gives_a_tree():
    words = "ROOT Ann not to which next of a and".split()
    labels = """root nsubj conj_or conj:negcc cc prep_to prepc_next_to prep_in_front_of pobj poss agent rcmod
        acl:relcl ref det:qmod case mwe fixed obl:to xsubj""".split()
    for random in map(Random, range(5 * ROUNDS)):
        lines = []
        for _ in range(random.randint(1, 9)):
            ends = random.randrange(len(words)), random.randrange(1, len(words))
            head, dependent = (f"{words[end]}-{end}" + "'" * (random.random() < 0.15) for end in ends)
            lines.append(f"{random.choice(labels)}({head}, {dependent})")
        assert tree_fault(to_ud(read_conll("\n".join(lines))[0]).heads) is None, lines
