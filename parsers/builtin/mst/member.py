"""A scorer and a labeller over some clusterings. An `mst` model has one member, an ensemble several."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from parsers.builtin.mst.labeller import Labeller
from parsers.builtin.mst.scorer import Scorer
from parsers.clusters.clustering import Clustering
from parsers.clusters.sources import load_clustering
from parsers.learning.model_files import Model


@dataclass(frozen=True, slots=True)
class Member:
    clusterings: Sequence[Clustering]
    scorer: Scorer
    labeller: Labeller

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(
            [load_clustering(model.parts[name]) for name in model.settings["clusters"]],
            Scorer.from_model(model.parts["scorer"]),
            Labeller.from_model(model.parts["labeller"]),
        )


def member_model(clusters: Sequence[Model], scorer: Scorer, labeller: Labeller) -> Model:
    """What `Member.from_model` reads."""
    named = {f"clusters-{number}": model for number, model in enumerate(clusters, 1)}
    parts = {"scorer": scorer.to_model(), "labeller": labeller.to_model(), **named}
    return Model("mst-member", {"clusters": list(named)}, {}, parts=parts)
