"""How the rules list a class of words or tags."""


def word_set(words: str) -> frozenset[str]:
    """The words between the spaces."""
    return frozenset(words.split())
