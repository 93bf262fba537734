"""`rte train transition`."""

from typing import Annotated

import typer

from parsers.builtin.transition.options import TransitionOptions
from rte.cli.options import Encoding, Jobs, Json, ModelFolder, Seed, Treebanks
from rte.cli.training import Clusters, Dev, Epochs, report_training
from rte.cli.transition_options import Features, Learner, System

_DEFAULT = TransitionOptions()


def command(
    treebanks: Treebanks,
    out: ModelFolder,
    dev: Dev = None,
    system: System = _DEFAULT.system,
    features: Features = _DEFAULT.features,
    learner: Learner = _DEFAULT.learner,
    epochs: Epochs = _DEFAULT.epochs,
    c: Annotated[
        float | None, typer.Option("-C", help="The cost of an error, for all learners but the perceptron.")
    ] = None,
    split: Annotated[
        bool | None,
        typer.Option("--split/--no-split", help="A classifier per word class. [default: for quadratic only]"),
    ] = None,
    pseudo_projective: Annotated[
        bool, typer.Option(help="Learn to restore crossing arcs in the projective systems.")
    ] = True,
    clusters: Clusters = None,
    seed: Seed = 0,
    jobs: Jobs = 1,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Train a transition parser.

    It learns from CoNLL-U or CoNLL-X in any language, and gets its own tokeniser and tagger.
    """
    from parsers.builtin.transition.features.files import read_features
    from parsers.builtin.transition.training import TrainingSet
    from rte.training.job import TrainingJob

    options = TransitionOptions(system, learner, features, pseudo_projective, epochs, c, split, seed, jobs)
    feature_model = read_features(features)
    summary = TrainingJob(treebanks, out, dev, clusters, seed, jobs).run(
        lambda data: TrainingSet(data.jackknifed, options, data.pipeline.read(data.gold)).train(
            feature_model, options
        )
    )
    report_training(summary, as_json)
