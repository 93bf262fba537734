"""`rte train mst`."""

from parsers.builtin.mst.options import MstOptions
from rte.cli.mst_options import Clusterings, LearnerName, Order, Projective, Rivals, Threshold
from rte.cli.options import Encoding, Jobs, Json, ModelFolder, Seed, Treebanks
from rte.cli.training import Dev, Epochs, report_training

_DEFAULT = MstOptions()


def command(
    treebanks: Treebanks,
    out: ModelFolder,
    dev: Dev = None,
    clusters: Clusterings = None,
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
    """Train a graph-based parser.

    It learns from CoNLL-U or CoNLL-X in any language, and gets its own tokeniser and tagger.
    """
    from parsers.builtin.mst.training import train
    from parsers.clusters.sources import read_clusters
    from rte.training.job import TrainingJob

    clusterings = [read_clusters(path) for path in clusters or ()]
    options = MstOptions(order, projective, learner, k_best, epochs, prune, clusterings, seed)
    job = TrainingJob(treebanks, out, dev, clusters[0] if clusters else None, seed, jobs)
    report_training(job.run(lambda data: train(data.jackknifed, options)), as_json)
