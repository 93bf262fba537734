"""`rte lab errors`."""

from pathlib import Path
from typing import Annotated

import typer

from rte.cli.options import Encoding, Jobs, Json, Seed


def command(
    treebank: Annotated[
        Path, typer.Argument(metavar="TREEBANK", help="CoNLL-U or CoNLL-X. It is never changed.")
    ],
    method: Annotated[str, typer.Option(metavar="NAME", help="parsers, variation or both.")] = "both",
    out: Annotated[
        Path | None,
        typer.Option("--out", "-o", metavar="FILE", help="Write a copy with the corrections made."),
    ] = None,
    plant: Annotated[
        int, typer.Option(min=0, metavar="N", help="Instead, plant N errors in a copy and count those found.")
    ] = 0,
    seed: Seed = 0,
    jobs: Jobs = 1,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """List likely annotation errors, with corrections."""
    from parsers.formats.conllu import format_conllu
    from parsers.formats.treebank import read_treebank
    from parsers.runtime.errors import RteError
    from parsers.runtime.outputs import atomic_text, check_outputs
    from rte.cli.printing import print_json
    from rte.lab import annotation_errors as lab
    from rte.lab.corrections import corrected, plant_errors

    if out and plant:
        raise RteError("--plant only measures, so there is nothing for --out", "Leave one of them out.")
    check_outputs([out], [treebank])
    sentences = read_treebank([treebank])
    if plant:
        damaged, planted = plant_errors(sentences, plant, seed)
        results = lab.score_methods(planted, lab.find_errors(damaged, method, seed, jobs))
        table, document = lab.planted_table(plant, results), {"planted": plant, "results": results}
    else:
        corrections = lab.merged(lab.find_errors(sentences, method, seed, jobs))
        errors = [lab.describe(sentences, correction) for correction in corrections]
        words = sum(map(len, sentences))
        table, document = lab.error_table(errors, words), {"words": words, "errors": errors}
        if out:
            with atomic_text(out) as stream:
                stream.writelines(map(format_conllu, corrected(sentences, corrections)))
    if as_json:
        print_json(document)
    else:
        table.show()
