"""What the code knows of English: each class of words or tags, once, and inflection."""


def word_set(words: str) -> frozenset[str]:
    """The words between the spaces."""
    return frozenset(words.split())
