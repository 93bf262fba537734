"""`rte lab cluster`."""

from collections import Counter, defaultdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rte.cli.options import Encoding, Json, Seed


class Method(StrEnum):
    BROWN = "brown"
    HMM = "hmm"
    VECTORS = "vectors"
    SYN_LOW = "syn-low"
    SYN_HIGH = "syn-high"


Layout = StrEnum("Layout", ["WORDS", "TEXT", "CONLLU"])
_CLUSTERS_SHOWN = 20
_WORDS_SHOWN = 8


def command(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE", help="Text; a file of vectors; for syn-*, a text for examples."),
    ],
    out: Annotated[
        Path, typer.Option("--out", "-o", metavar="PATH", help="A file for brown and vectors, else a folder.")
    ],
    method: Annotated[Method, typer.Option(help="How to cluster.")] = Method.BROWN,
    layout: Annotated[
        Layout, typer.Option("--input", help="words: a tokenised sentence a line; text: raw English.")
    ] = Layout.WORDS,
    classes: Annotated[
        int | None,
        typer.Option(metavar="N", min=2, max=2000, help="How many clusters.  [default: 256; 64 for hmm]"),
    ] = None,
    min_count: Annotated[int, typer.Option(metavar="N", min=1, help="Rarer words get no cluster.")] = 2,
    max_words: Annotated[int, typer.Option(metavar="N", min=1, help="How many vectors to read.")] = 200_000,
    grammar: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="For syn-*, a `phrase` model other than the shipped one."),
    ] = None,
    seed: Seed = 0,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Cluster words, to give `rte train --clusters` more features."""
    from parsers.builtin.clusters import syntactic_model
    from parsers.clusters.hmm import train_hmm
    from rte.cli.printing import print_json
    from rte.lab.clustering import cluster_vectors, cluster_words, make_model
    from rte.tables import Table

    if method == Method.BROWN:
        seen = cluster_words(files, out, layout, classes or 256, min_count)
    elif method == Method.VECTORS:
        seen = cluster_vectors(files, out, classes or 256, max_words, seed)
    elif method == Method.HMM:
        seen = make_model(files, out, layout, lambda text: train_hmm(text, classes or 64, min_count, seed))
    else:
        seen = make_model(files, out, layout, lambda _: syntactic_model(method == Method.SYN_HIGH, grammar))
    members: dict[str, Counter[str]] = defaultdict(Counter)
    for (word, path), count in seen.items():
        members[path][word] = count
    largest = sorted(members.items(), key=lambda item: (-item[1].total(), -len(item[1]), item[0]))
    examples = {path: [word for word, _ in words.most_common(_WORDS_SHOWN)] for path, words in largest}
    if as_json:
        clusters = [
            {"path": path, "words": len(words), "examples": examples[path]} for path, words in largest
        ]
        print_json({"method": method.value, "out": str(out), "clusters": clusters})
        return
    rows = [(path, f"{len(words):,}", " ".join(examples[path])) for path, words in largest[:_CLUSTERS_SHOWN]]
    Table(f"The largest of {len(members):,} clusters in {out}", ["path", "words", "examples"], [*rows]).show()
