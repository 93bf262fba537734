"""The PP attacher: does a prepositional phrase go with the noun before it, or with the verb?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from parsers.builtin.hybrid.arcs import Arcs, Batch
from parsers.builtin.hybrid.predictors.opinion import Opinion
from parsers.builtin.hybrid.predictors.word_labels import nearest_after, nearest_before
from parsers.learning.classifier import Classifier
from parsers.learning.kernels import Flags
from parsers.learning.model_files import Model
from parsers.sentence import Sentence

_NOUNS = ("NOUN", "PROPN", "PRON", "NUM")
_COLUMNS = (
    "verb",
    "noun",
    "preposition",
    "object",
    "verb_tag",
    "noun_tag",
    "object_tag",
    "next_tag",
    "gap",
    "earlier",
)
_TEMPLATES = tuple(
    f"preposition {context}"
    for context in (
        *("", "verb", "noun", "object", "verb noun", "verb object", "noun object", "noun_tag object_tag"),
        *("verb_tag gap", "noun_tag next_tag", "earlier", "verb earlier", "gap noun_tag"),
    )
)
_NOUN, _VERB, _NEITHER = "noun", "verb", "neither"


class _Case(NamedTuple):
    """The rows of "ate pizza with a fork", and what the classifier sees of them."""

    verb: int
    noun: int
    object: int
    example: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Attacher:
    """Doubts every head but the one that it picks; without training cases, nothing."""

    classifier: Classifier | None

    def consider(self, batch: Batch) -> Opinion:
        cases = list(_cases(batch)) if self.classifier else []
        answers = self.classifier.predict([case.example for case in cases]) if self.classifier else []
        picked = np.full(len(batch.tokens), -1)
        for case, answer in zip(cases, answers, strict=True):
            picked[case.object] = {_NOUN: case.noun, _VERB: case.verb, _NEITHER: -1}[answer]

        def other_head(arcs: Arcs) -> Flags:
            differs: Flags = (picked[arcs.dependents] >= 0) & (picked[arcs.dependents] != arcs.heads)
            return differs

        return Opinion({"head": other_head})

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Self:
        batch = Batch(sentences)
        heads, cases = batch.tree_arcs(sentences).heads.tolist(), list(_cases(batch))
        answers = [{case.noun: _NOUN, case.verb: _VERB}.get(heads[case.object], _NEITHER) for case in cases]
        examples = [case.example for case in cases]
        return cls(Classifier.train(_COLUMNS, _TEMPLATES, examples, answers, 5, seed) if cases else None)

    def to_model(self) -> Model:
        return self.classifier.to_model() if self.classifier else Model("classifier", {}, {})

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(Classifier.from_model(model) if model.arrays else None)


def _cases(batch: Batch) -> Iterator[_Case]:
    """Each preposition that directly follows a noun, with a verb somewhere before."""
    tokens = batch.tokens
    classes = np.array([token.upos for token in tokens])
    is_noun, is_preposition = np.isin(classes, _NOUNS), classes == "ADP"
    ends_nouns = is_noun & (nearest_after(batch, is_noun) != np.arange(1, len(tokens) + 1))
    verbs, objects = nearest_before(batch, classes == "VERB"), nearest_after(batch, ends_nouns)
    earlier = nearest_before(batch, is_preposition)
    for row in np.flatnonzero(is_preposition & np.roll(is_noun, 1) & (verbs >= 0) & (objects >= 0)).tolist():
        verb, target = int(verbs[row]), int(objects[row])
        words = (tokens[verb], tokens[row - 1], tokens[row], tokens[target])
        yield _Case(
            verb,
            row - 1,
            target,
            (
                *(word.lemma.lower() for word in words),
                *(tokens[place].xpos for place in (verb, row - 1, target, row + 1)),
                str(min(row - verb, 8)),
                tokens[earlier[row]].lemma if earlier[row] > verb else "",
            ),
        )
