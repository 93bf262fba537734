"""Names of several words, their acronyms, and abbreviations."""

from parsers.graph import Word

_MAX_WORDS = 8


def is_name(word: Word) -> bool:
    return word.word_class == "PROPN"


def name_words(head: Word) -> list[Word]:
    """The capitalised words of the name that a word heads, from left to right."""
    words = [head]
    for word in words:
        if len(words) < _MAX_WORDS:
            words += [
                child
                for child in word.dependents("compound", "flat", "amod", "nmod", "conj")
                if child.token.form[:1].isupper() and child.label != "nmod:poss"
            ]
    return sorted(words, key=lambda word: word.position)


def acronym_of(word: Word) -> str:
    """'un' for 'U.N.'; empty unless the word is written in capitals."""
    letters = word.token.form.replace(".", "")
    return letters.lower() if len(letters) > 1 and letters.isalpha() and letters.isupper() else ""


def initials_of(head: Word) -> str:
    """'un' for the head of 'United Nations'; empty unless the word heads a name of several."""
    if not head.children or not head.token.form[:1].isupper():
        return ""
    words = name_words(head)
    return "".join(word.form[:1] for word in words) if len(words) > 1 else ""
