"""Options that several commands take, each list written once as a dataclass."""

from collections.abc import Callable
from dataclasses import dataclass, is_dataclass
from functools import wraps
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from parsers.builtin.mst.options import Learner, MstOptions
from rte.cli.options import Encoding, Jobs, Json, ModelFolder, Seed, Treebanks
from rte.cli.training import Dev, Epochs, report_training

if TYPE_CHECKING:
    from parsers.learning.model_files import Model
    from rte.training.job import TrainingData

_MST = MstOptions()


def with_option_groups(command: Callable[..., None]) -> Callable[..., None]:
    """The command as Typer must see it: with the fields of each dataclass among its parameters."""
    own = signature(command).parameters
    kinds: dict[str, Any] = {name: p.annotation for name, p in own.items() if is_dataclass(p.annotation)}
    groups = {name: signature(kind).parameters for name, kind in kinds.items()}
    flat = [p for name in own for p in (groups[name].values() if name in groups else [own[name]])]

    @wraps(command)
    def expanded(**given: Any) -> None:
        for name, group in groups.items():
            given[name] = kinds[name](*map(given.pop, group))
        command(**given)

    vars(expanded)["__signature__"] = Signature([p.replace(kind=Parameter.KEYWORD_ONLY) for p in flat])
    expanded.__annotations__ = {parameter.name: parameter.annotation for parameter in flat}
    return expanded


@dataclass
class Training:
    """What every `rte train KIND` takes."""

    treebanks: Treebanks
    out: ModelFolder
    dev: Dev = None
    seed: Seed = 0
    jobs: Jobs = 1
    encoding: Encoding = None
    as_json: Json = False

    def run(
        self, train: "Callable[[TrainingData], Model]", clusters: Path | None = None, **more: Any
    ) -> None:
        """Run a `TrainingJob`, and report."""
        from rte.training.job import TrainingJob

        job = TrainingJob(self.treebanks, self.out, self.dev, clusters, self.seed, self.jobs, **more)
        report_training(job.run(train), self.as_json)


@dataclass
class MstTraining(Training):
    """What `rte train mst` and `rte train ensemble` take."""

    clusters: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="PATH",
            help="Word clusters from `rte lab cluster`. May be repeated; the tagger reads the first.",
        ),
    ] = None
    order: Annotated[int, typer.Option(metavar="N", min=1, max=2, help="1 scores arcs; 2 adds siblings.")] = (
        _MST.order
    )
    projective: Annotated[
        bool | None,
        typer.Option(
            "--projective/--non-projective",
            help="Forbid or allow crossing arcs. [default: as the treebank has them]",
        ),
    ] = None
    learner: Annotated[Learner, typer.Option(help="How the weights are updated.")] = _MST.learner
    k_best: Annotated[
        int, typer.Option(metavar="N", min=1, max=100, help="How many trees each update must beat.")
    ] = 1
    epochs: Epochs = _MST.epochs
    prune: Annotated[
        float,
        typer.Option(metavar="SHARE", help="Drop arcs less than this share as likely as a word's best."),
    ] = _MST.threshold

    def run_with_options(self, train: "Callable[..., Model]") -> None:
        from parsers.clusters.word_paths import read_clusters

        clusters = list(map(read_clusters, paths := self.clusters or []))
        decoding = self.order, self.projective
        options = MstOptions(
            *decoding, self.learner, self.k_best, self.epochs, self.prune, clusters, self.seed
        )
        self.run(lambda data: train(data.jackknifed, options), *paths[:1])
