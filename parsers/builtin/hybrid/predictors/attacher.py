"""The PP attacher: does a prepositional phrase go with the noun before it, or with the verb?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from parsers.builtin.hybrid.batches import Batch
from parsers.builtin.hybrid.predictors import Prediction
from parsers.builtin.hybrid.predictors.word_labels import nearest_after, nearest_before
from parsers.learning.classifier import Classifier
from parsers.learning.model_files import Model, Stored
from parsers.learning.templates import read_templates
from parsers.sentence import Sentence

_NOUNS = ("NOUN", "PROPN", "PRON", "NUM")
_COLUMNS = "verb noun preposition object verb_tag noun_tag object_tag next_tag gap earlier".split()
_NOUN, _VERB, _NEITHER = "noun", "verb", "neither"


class _Case(NamedTuple):
    """The rows of "ate pizza with a fork", and what the classifier sees of them."""

    verb: int
    noun: int
    object: int
    example: tuple[str, ...]


@dataclass
class Attacher(Stored):
    """Penalises every head but the one that it picks."""

    KIND = "classifier"
    classifier: Classifier

    def predict(self, batch: Batch) -> Prediction:
        cases, picked = list(_cases(batch)), np.full(len(batch.tokens), -1)
        for case, answer in zip(
            cases, self.classifier.predict([case.example for case in cases]), strict=True
        ):
            picked[case.object] = {_NOUN: case.noun, _VERB: case.verb, _NEITHER: -1}[answer]
        return Prediction(
            {"head": lambda arcs: (picked[arcs.dependents] >= 0) & (picked[arcs.dependents] != arcs.heads)}
        )

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Model:
        """Without cases to learn from, an empty model."""
        batch, templates = Batch(sentences), read_templates(__file__)["attachments"]
        heads, cases = batch.tree_arcs(sentences).heads.tolist(), list(_cases(batch))
        if not cases:
            return Model(cls.KIND, {}, {})
        answers = [{case.noun: _NOUN, case.verb: _VERB}.get(heads[case.object], _NEITHER) for case in cases]
        return Classifier.train(
            _COLUMNS, templates, [case.example for case in cases], answers, 5, seed
        ).to_model()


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
        lemmas = (tokens[word].lemma.lower() for word in (verb, row - 1, row, target))
        tags = (tokens[word].xpos for word in (verb, row - 1, target, row + 1))
        before = tokens[earlier[row]].lemma if earlier[row] > verb else ""
        yield _Case(verb, row - 1, target, (*lemmas, *tags, str(min(row - verb, 8)), before))
