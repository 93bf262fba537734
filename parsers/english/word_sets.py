"""How the rules list a class of words or tags, and the classes that several layers need."""


def word_set(words: str) -> frozenset[str]:
    """The words between the spaces."""
    return frozenset(words.split())


FINITE_TAGS = word_set("VBD VBP VBZ MD")
SUBJECT_PRONOUNS = word_set("i he she we they")
