"""`rte parse`."""

import os
import shlex
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from parsers.runtime.errors import RteError
from rte.cli import options


class InputForm(StrEnum):
    TEXT = "text"
    LINES = "lines"
    CONLLU = "conllu"


class OutputForm(StrEnum):
    CONLLU = "conllu"
    CONLLX = "conllx"
    PTB = "ptb"
    TRIPLES = "triples"
    JSON = "json"


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A file of text; - is standard input.")] = Path(
        "-"
    ),
    spec: options.ParserSpec = None,
    input_form: Annotated[
        InputForm | None,
        typer.Option(
            "--input",
            help="Running text (the default), one sentence a line, or CoNLL-U whose words are kept "
            "(the default for a .conllu file).",
        ),
    ] = None,
    output_form: Annotated[
        OutputForm,
        typer.Option(
            "--format",
            help="ptb is bracketed trees, triples the graph that is matched, and json one sentence a line.",
        ),
    ] = OutputForm.CONLLU,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="FILE", help="Write here, not to standard output.")
    ] = None,
    encoding: options.Encoding = None,
    jobs: options.Jobs = 1,
    scheduler: options.Scheduler = None,
) -> None:
    """Parse text, and print the parses.

    The parser is neural unless you choose another, or phrase for --format ptb. If it fails on some of the
    text, the rest is printed and the exit status is 1.

    \b
    Examples:
      echo "The goat escaped." | rte parse
      rte parse book.txt --parser transition --out book.conllu
    """
    from parsers.formats.conllu import read_conllu
    from parsers.formats.decoding import read_lines, source_name
    from parsers.formats.validity import as_treebank
    from parsers.registry import DEFAULT_PARSER, load_parser
    from parsers.runtime.outputs import check_outputs, text_output
    from parsers.runtime.parallel import parallel_map
    from rte.parsing import passages
    from rte.parsing.job import ParseJob
    from rte.parsing.reporting import Reporter, with_language_check
    from rte.portable import PortableParser

    if " " in str(file) and not file.suffix[1:].isalnum() and not os.path.lexists(file):
        remedy = f"To parse these words, write: echo {shlex.quote(str(file))} | rte parse"
        raise RteError("no such file", remedy, file)
    check_outputs([out], [file])
    is_conllu = not {".conllu", ".conllup"}.isdisjoint(file.suffixes)
    input_form = input_form or (InputForm.CONLLU if is_conllu else InputForm.TEXT)
    if input_form is InputForm.CONLLU:
        pieces = passages.given_words(read_conllu(file))
    else:
        cut = passages.single_lines if input_form is InputForm.LINES else passages.paragraphs
        pieces = cut(read_lines(file))
    parser = load_parser(spec or ("phrase" if output_form is OutputForm.PTB else DEFAULT_PARSER))
    job = ParseJob(PortableParser(parser), input_form.value, output_form.value)
    batches = with_language_check(passages.batches(pieces), parser)

    reporter = Reporter(source_name(file))
    with text_output(out) as stream:
        output = reporter.output_of(parallel_map(job, batches, jobs, scheduler))
        stream.writelines(as_treebank(output) if output_form is OutputForm.CONLLU else output)
    if reporter.has_failures:
        raise typer.Exit(1)
