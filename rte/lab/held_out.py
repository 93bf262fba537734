"""Tagged trees on which many transition models are scored."""

from collections.abc import Sequence

from parsers.builtin.transition.parser import TreeBuilder
from parsers.learning.model_files import Model
from parsers.sentence import Sentence
from parsers.text.words import Words


class HeldOut:
    """Scoring reads the tags that the sentences have."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        self._arcs = [(token.head, token.relation) for sentence in sentences for token in sentence]
        self._parses = [sentence.copy() for sentence in sentences]
        self._words = Words.of(sentences)

    def __len__(self) -> int:
        return len(self._arcs)

    def right_arcs(self, model: Model) -> int:
        """The number of words that get their head and their label, without its subtype."""
        TreeBuilder(model).attach(self._parses, self._words)
        parsed = (token for sentence in self._parses for token in sentence.tokens)
        return sum(arc == (token.head, token.relation) for arc, token in zip(self._arcs, parsed, strict=True))
