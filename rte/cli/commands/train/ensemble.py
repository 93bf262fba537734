"""`rte train ensemble`."""

from functools import partial
from typing import Annotated

import typer

from rte.cli.option_groups import MstTraining, with_option_groups


@with_option_groups
def command(
    training: MstTraining,
    weights_by_tag: Annotated[
        bool, typer.Option(help="Hold out a tenth of the trees to weigh the members by the dependent's tag.")
    ] = False,
) -> None:
    """Train several MST models whose scores are added.

    One reads no clusters, and there is one for each clustering.
    """
    from parsers.builtin.ensemble.training import train

    training.run_with_options(partial(train, weights_by_tag=weights_by_tag))
