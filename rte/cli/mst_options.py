"""Options that `rte train mst` and `rte train ensemble` share."""

from pathlib import Path
from typing import Annotated

import typer

from parsers.builtin.mst.options import Learner

Order = Annotated[
    int, typer.Option("--order", min=1, max=2, help="1 scores arcs; 2 adds neighbouring siblings.")
]
Projective = Annotated[
    bool | None,
    typer.Option(
        "--projective/--non-projective",
        help="Whether arcs may not cross. [default: as the treebank suggests]",
    ),
]
LearnerName = Annotated[Learner, typer.Option("--learner", help="How the weights are updated.")]
Rivals = Annotated[
    int, typer.Option("--k-best", min=1, max=100, help="How many of the best trees each update must beat.")
]
Threshold = Annotated[
    float,
    typer.Option(
        "--prune", metavar="SHARE", help="Drop arcs less than this share as likely as a word's best."
    ),
]
Clusterings = Annotated[
    list[Path] | None,
    typer.Option(
        "--clusters",
        metavar="PATH",
        help="A paths file, or clusters from `rte lab cluster`. Repeat for more; the tagger reads the first.",
    ),
]
