"""`rte lab cluster`."""

from pathlib import Path
from typing import Annotated

import typer

from parsers.clusters.options import ClusterOptions, Layout, Method
from rte.cli.options import Encoding, Json, Seed

_DEFAULTS = ClusterOptions()
_CLUSTERS_SHOWN = 20
_WORDS_SHOWN = 8


def command(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...", help="Text; a file of vectors; for syn-*, a text to show examples from."
        ),
    ],
    out: Annotated[
        Path,
        typer.Option(
            "--out", "-o", metavar="PATH", help="A paths file for brown and vectors, else a folder."
        ),
    ],
    method: Annotated[Method, typer.Option(help="How to cluster.")] = _DEFAULTS.method,
    layout: Annotated[
        Layout,
        typer.Option(
            "--input", help="words: a tokenised sentence a line; text: raw English; conllu: a treebank."
        ),
    ] = _DEFAULTS.layout,
    classes: Annotated[
        int | None, typer.Option(min=2, max=2000, help="How many clusters.  [default: 256; 64 for hmm]")
    ] = None,
    min_count: Annotated[
        int, typer.Option(min=1, help="Rarer words get no cluster.")
    ] = _DEFAULTS.least_count,
    max_words: Annotated[int, typer.Option(min=1, help="How many vectors to read.")] = _DEFAULTS.most_vectors,
    grammar: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="For syn-*, a `phrase` model other than the shipped one."),
    ] = None,
    seed: Seed = 0,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Cluster words, to give `rte train --clusters` more features."""
    from parsers.clusters.making import make_clusters
    from rte.cli.printing import print_json
    from rte.tables import Table

    options = ClusterOptions(method, layout, classes, min_count, max_words, grammar, seed)
    members = make_clusters(files, out, options)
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
