"""The former home of these names, until nothing imports it."""

from parsers.english import word_set
from parsers.english.function_words import SUBJECT_PRONOUNS
from parsers.english.tags import FINITE_TAGS

__all__ = ["FINITE_TAGS", "SUBJECT_PRONOUNS", "word_set"]
