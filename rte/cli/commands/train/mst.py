"""`rte train mst`."""

from rte.cli.option_groups import MstTraining, with_option_groups


@with_option_groups
def command(training: MstTraining) -> None:
    """Train a graph-based parser.

    It learns from CoNLL-U or CoNLL-X in any language, and gets its own tokeniser and tagger.
    """
    from parsers.builtin.mst.training import train

    training.run_with_options(train)
