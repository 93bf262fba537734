"""What a verdict costs once the parses are there."""

import time
from collections.abc import Callable

from matching.registry import load_matcher
from parsers.analysis import analyse
from parsers.builtin import load_builtin
from parsers.graph import CommonGraph, build_graph
from rte.corpora import read_pairs
from rte.tables import Table
from scripts.data import ENTAILMENT

_ROUNDS = 5


def matchers_table() -> Table:
    pairs, parser = list(read_pairs(ENTAILMENT / "PETE_dev.xml")), load_builtin("neural")
    analyses = analyse(parser, [side for pair in pairs for side in (pair.text, pair.hypothesis)])

    def graphs() -> list[CommonGraph]:
        return [build_graph(analysis.sentences, analysis.text) for analysis in analyses]

    def milliseconds(work: Callable[[list[CommonGraph]], object]) -> str:
        times = []
        for _ in range(_ROUNDS):
            fresh, start = graphs(), time.process_time()  # matchers remember what they found in a graph
            work(fresh)
            times.append(time.process_time() - start)
        return f"{1000 * min(times) / len(pairs):.2f}"

    def matching(name: str) -> Callable[[list[CommonGraph]], object]:
        match = load_matcher(name).match
        return lambda fresh: list(map(match, fresh[0::2], fresh[1::2]))

    table = Table("matchers", ["step", "ms a pair"], [["both graphs", milliseconds(lambda _: graphs())]])
    table.rows += [[name, milliseconds(matching(name))] for name in ("syntactic", "logical", "graded")]
    return table
