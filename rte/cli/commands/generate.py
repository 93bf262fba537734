"""`rte generate`."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from parsers.runtime.errors import RteError
from rte.cli import options
from rte.cli.printing import print_json

if TYPE_CHECKING:
    from parsers.sentence import Sentence

_log = logging.getLogger(__name__)


def command(
    file: Annotated[
        Path,
        typer.Argument(metavar="FILE", help="English parses in any format; with --parser, running text."),
    ],
    pairs: Annotated[
        Path | None,
        typer.Option(
            "--pairs", metavar="OUT.xml", help="Write YES and NO pairs, and OUT.gold.conllu beside them."
        ),
    ] = None,
    spec: options.ParserSpec = None,
    seed: options.Seed = 0,
    encoding: options.Encoding = None,
    as_json: options.Json = False,
) -> None:
    """Print what parses entail, or make pairs from a treebank.

    \b
    Examples:
      rte generate story.txt --parser neural
      rte generate treebank.conllu --pairs pairs.xml
    """
    from rte.generation import generate
    from rte.generation.treebanks import read_trees

    if pairs and spec:
        raise RteError("--pairs needs gold trees, not a parser's", "Name a treebank, and leave out --parser.")
    sentences = _parse_text(file, spec) if spec else read_trees(file)
    if pairs:
        _write_data_set(sentences, file, pairs, seed, as_json)
    elif as_json:
        found = [{"text": one.text, "entailments": list(map(asdict, generate(one)))} for one in sentences]
        print_json({"sentences": found})
    else:
        for sentence in sentences:
            lines = [" ".join(sentence.text.split()), *(f"    {one.text}" for one in generate(sentence))]
            print("\n".join(lines), end="\n\n")


def _parse_text(file: Path, spec: str) -> Iterator[Sentence]:
    from parsers.analysis import analyse
    from parsers.formats.decoding import read_lines, source_name
    from parsers.registry import load_parser
    from rte.parsing import passages

    adapter = load_parser(spec).adapter
    for batch in passages.batches(passages.paragraphs(read_lines(file))):
        for passage, analysis in zip(batch, analyse(adapter, [p.text for p in batch]), strict=True):
            if analysis.failure:
                _log.warning("%s, line %d: not parsed: %s", source_name(file), passage.line, analysis.failure)
            yield from analysis.sentences


def _write_data_set(treebank: Iterator[Sentence], file: Path, out: Path, seed: int, as_json: bool) -> None:
    from parsers.runtime.outputs import check_outputs
    from parsers.runtime.progress import track
    from rte.generation.pair_files import gold_path, write_pairs
    from rte.generation.pairs import make_pairs

    check_outputs([out], [file])  # first, as a folder may have no name to make the other's from
    check_outputs([gold_path(out)], [file, out])
    pairs = make_pairs(track(treebank, "Sentences read"), seed)
    if not pairs:
        remedy = "Name a larger English treebank: each YES pair needs a NO pair like it."
        raise RteError("its sentences give no balanced pairs", remedy, file)
    write_pairs(pairs, out)
    if as_json:
        print_json({"pairs": len(pairs), "file": str(out), "gold": str(gold_path(out))})
    else:
        print(f"Wrote {len(pairs):,} pairs, half of them YES, to {out}, and their trees to {gold_path(out)}.")
