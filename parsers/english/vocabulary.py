"""The former home of the word classes, until nothing imports it."""

from parsers.english.function_words import *  # noqa: F403
from parsers.english.noun_classes import *  # noqa: F403
from parsers.english.verb_classes import *  # noqa: F403
