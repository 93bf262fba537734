"""The options that describe a transition parser, in `rte train transition` and `rte lab features`."""

from typing import Annotated

import typer

from parsers.builtin.transition.options import LEARNERS, SYSTEMS

System = Annotated[str, typer.Option("--system", metavar="NAME", help=f"One of: {', '.join(SYSTEMS)}.")]
Learner = Annotated[str, typer.Option("--learner", metavar="NAME", help=f"One of: {', '.join(LEARNERS)}.")]
Features = Annotated[
    str,
    typer.Option(
        "--features", metavar="NAME|FILE", help="rich, malt, mdparser, a feature file or MaltParser's XML."
    ),
]
