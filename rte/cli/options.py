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


_PARSER_HELP = "A built-in parser, KIND:DIR, command:CMD, file:PATH or a plug-in; see `rte parsers`."

ParserSpec = Annotated[str | None, typer.Option("--parser", "-p", metavar="SPEC", help=_PARSER_HELP)]
ParserSpecs = Annotated[
    list[str] | None,
    typer.Option("--parser", "-p", metavar="SPEC", help=f"{_PARSER_HELP} Repeat to compare."),
]
MatcherName = Annotated[
    str | None,
    typer.Option(
        "--matcher",
        "-m",
        metavar="NAME",
        help="syntactic[:strict], logical[:strict], graded[:DIR], overlap, nli[:MODEL] or combined[:MODEL].",
    ),
]
KBest = Annotated[
    int, typer.Option("--k-best", min=1, max=100, help="Use this many parses where a parser has them.")
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON instead of tables.")]
Jobs = Annotated[int, typer.Option("--jobs", "-j", min=1, help="The number of processes.")]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
]
Seed = Annotated[int, typer.Option("--seed", min=0, help="Seed for everything random.")]
Treebanks = Annotated[list[Path], typer.Argument(metavar="TREEBANK...", help="The trees to learn from.")]
ModelFolder = Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="Where to write the model.")]
Labels = Annotated[
    str | None,
    typer.Option("--labels", metavar="A=B,…", help="What the file's labels mean, as in 1=yes,0=no."),
]
Columns = Annotated[
    str | None,
    typer.Option(
        "--columns", metavar="A=B,…", help="The file's own names, as in text=Story,hypothesis=Claim."
    ),
]
#: Takes effect by itself: a command only has to declare it.
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding",
        metavar="NAME",
        callback=_use_encoding,
        help="The files' code page, if not UTF-8 or UTF-16.",
    ),
]
