"""The English words that the shipped pipeline knows, for the few texts whose spelling is in doubt."""

from functools import cache

from parsers.learning.model_files import load_model, unpack_strings
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.text.dictionary import Dictionary


def is_known(word: str) -> bool:
    """Whether the treebanks or WordNet have a word, which is in lower case."""
    spellings, dictionary = _vocabulary()
    return word in spellings or bool(dictionary.readings(word))


def is_verb(word: str) -> bool:
    """Whether a word can be the base form of a verb."""
    return word in _vocabulary()[1].lemmas["VERB"]


def usual_spelling(word: str) -> str:
    """A lower-case word as it is written inside a sentence. An unknown word is taken for a name."""
    spellings, dictionary = _vocabulary()
    return spellings.get(word) or (word if dictionary.readings(word) else word.capitalize())


@cache
def _vocabulary() -> tuple[dict[str, str], Dictionary]:
    model = load_model(SHIPPED_MODELS / "text", "text")
    spellings = {word.lower(): word for word in unpack_strings(model.arrays["spellings"])}
    return spellings, Dictionary.from_model(model.parts["dictionary"])
