"""`rte convert`."""

import logging
from pathlib import Path
from typing import Annotated

import typer

from rte.cli import options

_SCHEME_HELP = "The input's labels: auto, ud, ud1, stanford, spacy, conll2008, penn2malt or ptb."


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Parses in any format; - is standard input.")],
    scheme: Annotated[str, typer.Option("--scheme", metavar="NAME", help=_SCHEME_HELP)] = "auto",
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="FILE", help="Write here, not to standard output.")
    ] = None,
    encoding: options.Encoding = None,
) -> None:
    """Convert brackets or another scheme to UD v2 in CoNLL-U.

    \b
    Example:
      rte convert trees.mrg --out trees.conllu
    """
    from parsers.formats.validity import as_treebank, format_valid
    from parsers.runtime.outputs import check_outputs, text_output
    from rte.parsing.conversion import convert_file

    check_outputs([out], [file])
    count = 0
    with text_output(out) as stream:
        for sentence in as_treebank(map(format_valid, convert_file(file, scheme))):
            stream.write(sentence)
            count += 1
    logging.getLogger(__name__).info("Converted %s sentence%s.", f"{count:,}", "s" * (count != 1))
