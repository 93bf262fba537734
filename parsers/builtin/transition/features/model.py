"""A feature model, and fitting it to what a treebank has."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from parsers.learning.templates import COLUMNS, FUNCTIONS, Atom, Template, parse_template
from parsers.runtime.errors import RteError, unknown_name
from parsers.sentence import BLANK, Sentence
from parsers.text.clusters import CLUSTER_ATTRIBUTES
from parsers.text.memo import memoised

BASES = ("Stack", "Input", "LeftContext", "RightContext")

_ATTRIBUTES = (*COLUMNS, "DEPREL", *CLUSTER_ATTRIBUTES)
_LEAST_SHARE_TO_SPLIT_OFF = 0.02


def parse_feature(text: str) -> Template:
    """A template, which must name only what a configuration has."""
    template = parse_template(text)
    for atom in template:
        if not (atom.function or atom.attribute in _ATTRIBUTES or re.fullmatch(r"FEATS\..+", atom.attribute)):
            raise unknown_name(
                "attribute or function", atom.attribute, (*_ATTRIBUTES, "FEATS.Name", *FUNCTIONS)
            )
        for address in filter(None, (atom.address, atom.other)):
            if address.index is None or address.index < 0:
                raise RteError(f"'{address.base or atom}' is not an address", "Write one such as Stack[0].")
            if address.base not in BASES:
                raise unknown_name("address", address.base, (*BASES, "Left", "Right"))
    return template


class FeatureModel(NamedTuple):
    """The features for choosing a transition, and those for choosing an arc's label."""

    transitions: tuple[Template, ...]
    labels: tuple[Template, ...]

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

        def fit(features: Sequence[Template]) -> tuple[Template, ...]:
            spelt_out = (variant for feature in features for variant in product(*map(variants, feature)))
            return tuple(dict.fromkeys(spelt_out))

        fitted = FeatureModel(*map(fit, self))
        if not all(fitted):
            raise RteError(
                "none of the features applies to this treebank",
                "Add features of forms or tags, or give clusters with --clusters.",
            )
        return fitted


@memoised
def morphology(feats: str) -> dict[str, str]:
    """A FEATS column by name. CoNLL-X's values without names are named by their position, from 1."""
    items = [] if feats == BLANK else [item.rpartition("=") for item in feats.split("|")]
    return {name or str(position): value for position, (name, _, value) in enumerate(items, 1)}
