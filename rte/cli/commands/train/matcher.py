"""`rte train matcher`."""

from enum import StrEnum
from typing import Annotated

import typer

from rte.cli.options import Columns, Encoding, Json, Labels, ModelFolder, ParserSpecs, Seed

_ROWS = {"overlap": "overlap baseline", "words": "word features", "all": "words and structure"}


class Goal(StrEnum):
    ACCURACY = "accuracy"
    F1 = "f1"


def command(
    pairs: Annotated[list[str], typer.Argument(metavar="PAIRS", help="Labelled pairs, as for `rte run`.")],
    out: ModelFolder,
    parser: ParserSpecs = None,
    tune: Annotated[
        Goal,
        typer.Option(help="What the threshold is for; f1 suits search tasks, where few pairs are entailed."),
    ] = Goal.ACCURACY,
    structure: Annotated[bool, typer.Option(help="Use the features that need a parse.")] = True,
    labels: Labels = None,
    columns: Columns = None,
    seed: Seed = 0,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Fit the graded matcher to your pairs.

    Use it with --matcher graded:DIR.
    """
    from matching.graded.training import GradedOptions
    from parsers.learning.model_files import check_destination, save_model
    from parsers.registry import DEFAULT_PARSER, load_parser
    from rte.cli.printing import print_json
    from rte.corpora import open_dataset
    from rte.corpora.columns import parse_assignments
    from rte.tables import Table, percent
    from rte.training.matcher import train_matcher

    check_destination(out)
    meanings, roles = parse_assignments("--labels", labels), parse_assignments("--columns", columns)
    datasets = [open_dataset(name, meanings, roles) for name in pairs]
    parsers = [load_parser(spec) for spec in parser or [DEFAULT_PARSER]]
    model = train_matcher(datasets, parsers, GradedOptions(structure, tune is Goal.F1, seed))
    save_model(model, out)

    count, threshold = sum(dataset.labelled for dataset in datasets), model.settings["threshold"]
    scores = model.about["scores"]
    if as_json:
        print_json({"model": str(out), "pairs": count, "threshold": threshold, "cross_validation": scores})
        return
    table = Table(
        f"Cross-validation on {count:,} pairs", ["", "accuracy", "precision", "recall", "F1", "Brier"]
    )
    for name, row in scores.items():
        shares = (percent(row[measure]) for measure in ("accuracy", "precision", "recall", "f1"))
        table.rows.append([_ROWS[name], *shares, "–" if row["brier"] is None else f"{row['brier']:.3f}"])
    table.show()
    print(f"The threshold is {threshold:.2f}. Use the model with --matcher graded:{out}")
