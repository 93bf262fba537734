"""`rte train transition`."""

from typing import Annotated

import typer

from parsers.builtin.transition.options import DEFAULT_FEATURES, TransitionOptions
from rte.cli.option_groups import Training, with_option_groups
from rte.cli.training import Clusters, Epochs
from rte.cli.transition_options import Features, Learner, System

_DEFAULT = TransitionOptions()


@with_option_groups
def command(
    training: Training,
    system: System = _DEFAULT.system,
    features: Features = DEFAULT_FEATURES,
    learner: Learner = _DEFAULT.learner,
    epochs: Epochs = _DEFAULT.epochs,
    c: Annotated[
        float | None,
        typer.Option("-C", metavar="X", help="The cost of an error, for all learners but the perceptron."),
    ] = None,
    split: Annotated[
        bool | None,
        typer.Option("--split/--no-split", help="A classifier per word class. [default: for quadratic only]"),
    ] = None,
    pseudo_projective: Annotated[
        bool, typer.Option(help="Learn to restore crossing arcs in the projective systems.")
    ] = True,
    clusters: Clusters = None,
) -> None:
    """Train a transition parser.

    It learns from CoNLL-U or CoNLL-X in any language, and gets its own tokeniser and tagger.
    """
    from parsers.builtin.transition.features.files import read_features
    from parsers.builtin.transition.training import train

    seed, jobs = training.seed, training.jobs
    options = TransitionOptions(
        system, learner, read_features(features), pseudo_projective, epochs, c, split, seed, jobs
    )
    training.run(lambda data: train(data.jackknifed, options, data.pipeline.read(data.gold)), clusters)
