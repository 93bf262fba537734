"""Options that mean the same in every command."""

import codecs
from pathlib import Path
from typing import Annotated

import typer

from parsers.formats.decoding import named_encoding
from parsers.runtime.errors import RteError


def _use_encoding(name: str | None) -> str | None:
    try:
        named_encoding.set(name and codecs.lookup(name).name)
    except LookupError:
        raise RteError(f"unknown encoding '{name}'", "Use a name such as cp1250 or shift_jis.") from None
    return name


_PARSER_HELP = "A built-in parser such as neural, or your own, such as mine.py:Mine; `rte parsers` lists all."
_MATCHER_HELP = (
    "What decides a pair: logical (what the text asserts), syntactic (who did what to whom, to compare "
    "parsers), graded (loose paraphrase, as in news), overlap (shared words), or nli and combined (with a "
    "pre-trained model). logical:strict and syntactic:strict forgive no parser's error; graded:DIR, "
    "nli:MODEL and combined:MODEL take your own model."
)

ParserSpec = Annotated[str | None, typer.Option("--parser", "-p", metavar="SPEC", help=_PARSER_HELP)]
ParserSpecs = Annotated[
    list[str] | None,
    typer.Option("--parser", "-p", metavar="SPEC", help=f"{_PARSER_HELP} Repeat to compare."),
]
MatcherName = Annotated[str | None, typer.Option("--matcher", "-m", metavar="NAME", help=_MATCHER_HELP)]
KBest = Annotated[
    int,
    typer.Option(
        "--k-best", metavar="N", min=1, max=100, help="Try a parser's N best parses before answering NO."
    ),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON instead of tables.")]
Jobs = Annotated[int, typer.Option("--jobs", "-j", metavar="N", min=1, help="Work in N processes at once.")]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
]
Seed = Annotated[int, typer.Option("--seed", metavar="N", min=0, help="Seed for everything random.")]
Treebanks = Annotated[list[Path], typer.Argument(metavar="TREEBANK", help="The trees to learn from.")]
ModelFolder = Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="Where to write the model.")]
Labels = Annotated[
    str | None,
    typer.Option("--labels", metavar="A=B,…", help="What the file's labels mean, as in 1=yes,0=no."),
]
Columns = Annotated[
    str | None,
    typer.Option(
        "--columns",
        metavar="A=B,…",
        help="The file's names for its columns, as in text=Story,hypothesis=Claim.",
    ),
]
#: Takes effect by itself: a command only has to declare it.
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding",
        metavar="NAME",
        callback=_use_encoding,
        help="The input files' encoding, such as cp1252, if not UTF-8 or UTF-16.",
    ),
]
