"""`rte train ensemble`."""

from typing import Annotated

import typer

from parsers.builtin.mst.options import EnsembleOptions
from rte.cli.mst_options import Clusterings, LearnerName, Order, Projective, Rivals, Threshold
from rte.cli.options import Encoding, Jobs, Json, ModelFolder, Seed, Treebanks
from rte.cli.training import Dev, Epochs, report_training

_DEFAULT = EnsembleOptions()


def command(
    treebanks: Treebanks,
    out: ModelFolder,
    dev: Dev = None,
    clusters: Clusterings = None,
    weights_by_tag: Annotated[
        bool, typer.Option(help="Hold out a tenth of the trees to weigh the members by the dependent's tag.")
    ] = _DEFAULT.weights_by_tag,
    order: Order = _DEFAULT.order,
    projective: Projective = _DEFAULT.projective,
    learner: LearnerName = _DEFAULT.learner,
    k_best: Rivals = _DEFAULT.k_best,
    epochs: Epochs = _DEFAULT.epochs,
    prune: Threshold = _DEFAULT.threshold,
    seed: Seed = 0,
    jobs: Jobs = 1,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Train several MST models whose scores are added.

    One reads no clusters, and there is one for each clustering.
    """
    from parsers.builtin.ensemble.training import train
    from parsers.clusters.sources import read_clusters
    from rte.training.job import TrainingJob

    clusterings = [read_clusters(path) for path in clusters or ()]
    options = EnsembleOptions(
        order, projective, learner, k_best, epochs, prune, clusterings, seed, weights_by_tag=weights_by_tag
    )
    job = TrainingJob(treebanks, out, dev, clusters[0] if clusters else None, seed, jobs)
    report_training(job.run(lambda data: train(data.jackknifed, options)), as_json)
