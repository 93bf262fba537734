"""A feature model, and fitting it to what a treebank has."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from parsers.builtin.transition.features.language import Atom, Feature
from parsers.clusters.clustering import CLUSTER_ATTRIBUTES
from parsers.runtime.errors import RteError
from parsers.sentence import BLANK, Sentence
from parsers.text.memo import memoised

_LEAST_SHARE_TO_SPLIT_OFF = 0.02


@dataclass(frozen=True, slots=True)
class FeatureModel:
    """The features for choosing a transition, and those for choosing an arc's label."""

    transitions: tuple[Feature, ...]
    labels: tuple[Feature, ...]

    def fitted(self, sentences: Sequence[Sentence], has_clusters: bool) -> "FeatureModel":
        """With each `Split` spelt out, and without features of attributes that no word has."""
        bundles = Counter(token.feats for sentence in sentences for token in sentence.tokens)
        names: Counter[str] = Counter()
        for bundle, count in bundles.items():
            names.update(dict.fromkeys(morphology(bundle), count))
        common = sorted(name for name in names if names[name] >= _LEAST_SHARE_TO_SPLIT_OFF * bundles.total())

        def variants(atom: Atom) -> Iterator[Atom]:
            if atom.function == "Split":
                yield from (replace(atom, attribute=f"FEATS.{name}", function="") for name in common)
            elif atom.attribute.startswith("FEATS."):
                if atom.attribute.removeprefix("FEATS.") in names:
                    yield atom
            elif has_clusters or atom.attribute not in CLUSTER_ATTRIBUTES:
                yield atom

        def fit(features: Sequence[Feature]) -> tuple[Feature, ...]:
            spelt_out = (variant for feature in features for variant in product(*map(variants, feature)))
            return tuple(dict.fromkeys(spelt_out))

        fitted = FeatureModel(fit(self.transitions), fit(self.labels))
        if not (fitted.transitions and fitted.labels):
            raise RteError(
                "none of the features applies to this treebank",
                "Add features of forms or tags, or give clusters with --clusters.",
            )
        return fitted


@memoised
def morphology(feats: str) -> dict[str, str]:
    """A FEATS column by name. CoNLL-X's values without names are named by their place, from 1."""
    items = [] if feats == BLANK else [item.rpartition("=") for item in feats.split("|")]
    return {name or str(place): value for place, (name, _, value) in enumerate(items, 1)}
