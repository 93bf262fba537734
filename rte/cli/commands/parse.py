"""`rte parse`."""

import logging
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rte.cli import options

_log = logging.getLogger(__name__)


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
    file: Annotated[Path, typer.Argument(metavar="[FILE]", help="Standard input if left out.")] = Path("-"),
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
        typer.Option("--format", help="triples are the common graph; json is one sentence a line."),
    ] = OutputForm.CONLLU,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="FILE", help="Write here instead.")
    ] = None,
    encoding: options.Encoding = None,
    jobs: options.Jobs = 1,
    scheduler: options.Scheduler = None,
) -> None:
    """Parse text, and print the parses.

    Exits with 1 if the parser failed on some of the text, after printing the rest.
    """
    from parsers.formats.conllu import read_conllu
    from parsers.formats.decoding import read_lines, source_name
    from parsers.registry import DEFAULT_PARSER, load_parser
    from parsers.runtime.outputs import check_outputs, text_output
    from parsers.runtime.parallel import parallel_map
    from parsers.runtime.progress import progress
    from rte.parsing import passages
    from rte.parsing.job import ParseJob
    from rte.portable import PortableParser

    check_outputs([out], [file])
    input_form = input_form or (InputForm.CONLLU if ".conllu" in file.suffixes else InputForm.TEXT)
    if input_form is InputForm.CONLLU:
        pieces = passages.given_words(read_conllu(file))
    else:
        pieces = (passages.single_lines if input_form is InputForm.LINES else passages.paragraphs)(
            read_lines(file)
        )
    parser = load_parser(spec or ("phrase" if output_form is OutputForm.PTB else DEFAULT_PARSER))
    job = ParseJob(PortableParser(parser), input_form.value, output_form.value)

    failed = False
    with text_output(out) as stream, progress("Words parsed") as advance:
        for batch in parallel_map(job, passages.batches(pieces), jobs, scheduler):
            stream.write(batch.output)
            advance(batch.words)
            for line, repair in batch.repairs:
                _log.warning("%s, line %d: repaired: %s", source_name(file), line, repair)
            for line, failure in batch.failures:
                _log.warning("%s, line %d: not parsed: %s", source_name(file), line, failure)
                failed = True
    if failed:
        raise typer.Exit(1)
