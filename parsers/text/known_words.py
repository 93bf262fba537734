"""The words that a text model knows, for the few texts whose spelling is in doubt."""

from functools import cache, cached_property

from parsers.learning.model_files import Model, load_model, unpack_strings
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.text.dictionary import Dictionary
from parsers.text.spelling import lower


class KnownWords:
    """Those of the treebank and of the dictionary. The methods take words in lower case."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self.dictionary = Dictionary.from_model(model.parts["dictionary"])

    def __contains__(self, word: str) -> bool:
        return word in self._spellings or self.dictionary.knows(word)

    def usual_spelling(self, word: str) -> str:
        """A word as it is written inside a sentence. One that a dictionary lacks is taken for a name."""
        if spelling := self._spellings.get(word):
            return spelling
        return word.capitalize() if self.dictionary.lemmas and not self.dictionary.knows(word) else word

    @cached_property
    def _spellings(self) -> dict[str, str]:
        forms = unpack_strings(self._model.arrays["spellings"])
        return dict(zip(map(lower, forms), forms, strict=True))


@cache
def shipped_text_model() -> Model:
    return load_model(SHIPPED_MODELS / "text", "text")


@cache
def english_words() -> KnownWords:
    return KnownWords(shipped_text_model())


def is_known(word: str) -> bool:
    """Whether the English treebanks or WordNet have a word, which is in lower case."""
    return word in english_words()


def is_verb(word: str) -> bool:
    """Whether a word can be the base form of an English verb."""
    return word in english_words().dictionary.lemmas["VERB"]


def usual_spelling(word: str) -> str:
    return english_words().usual_spelling(word)
