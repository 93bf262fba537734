"""Ranking the sentences of a file for annotation."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from parsers.formats.conllu import parse_conllu
from parsers.formats.decoding import read_lines, source_name
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence
from rte.lab.selection import rank
from rte.tables import Table
from rte.training.job import TrainingData

_CONLL_TABS = 9


def rank_file(data: TrainingData, path: Path, method: str) -> list[dict[str, Any]]:
    """The file's sentences, the best first, as tokenised and tagged by a pipeline trained on the treebank."""
    pool = _read_pool(data, path)
    if not pool:
        raise RteError("there are no sentences in it", "Write one sentence a line.", source_name(path))
    data.pipeline.tag(pool)
    ranked = rank(data.jackknifed, pool, method, data.text_options.seed, data.text_options.jobs)
    return [
        {
            "line": pool[place].line,
            "score": round(score, 4),
            "text": pool[place].text or " ".join(pool[place].words),
        }
        for place, score in ranked
    ]


def ranking_table(method: str, results: Sequence[dict[str, Any]]) -> Table:
    """For the rows of `rank_file`."""
    rows = [(str(row["line"]), f"{row['score']:.3f}", row["text"]) for row in results]
    return Table(f"Sentences by {method}", ("line", "score", "sentence"), [*rows])


def _read_pool(data: TrainingData, path: Path) -> list[Sentence]:
    lines = list(read_lines(path))
    if any(line.startswith("1\t") and line.count("\t") >= _CONLL_TABS for line in lines):
        return [sentence.bare() for sentence in parse_conllu(lines, source_name(path))]
    pool = []
    for number, document in enumerate(data.pipeline.segment(lines, one_sentence_each=True), 1):
        for sentence in document:
            sentence.line = number
            pool.append(sentence)
    return pool
