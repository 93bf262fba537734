"""Names of several words, their acronyms, and abbreviations."""

from matching.lexicon.wordnet import is_a, shipped_lexicon
from parsers.english import word_set
from parsers.english.lexical_relations import FEMALE_NOUNS, MALE_NOUNS, OFFICES
from parsers.english.names import NAME_HEADS, TITLES
from parsers.graph import Word

_MAX_WORDS = 8
_FIRST_NAMES = MALE_NOUNS | FEMALE_NOUNS
_COMPANY_SUFFIXES = word_set("co co. corp corp. inc inc. ltd ltd. plc")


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


def is_place(word: Word) -> bool:
    """Whether a word is the name of a place that the lexicon knows."""
    if not is_name(word):
        return False
    name = " ".join(
        part.form for part in name_words(word) if part.relation in ("amod", "compound") or part is word
    )
    entry = f"{name}/n" if f"{name}/n" in shipped_lexicon() else f"{word.form}/n"
    return word.form not in _FIRST_NAMES and is_a(entry, "location/n", "land/n")


def split_name(head: Word) -> tuple[Word | None, list[Word]]:
    """The title in 'Kent Mayor Ann Lee' or 'the liner Titanic', and the words that each name its bearer.

    'Tokyo' does not name the bearer of 'Tokyo Stock Exchange'.
    """
    if head.relation in ("flat", "compound") and head.parent and is_name(head.parent):
        return None, []
    words = [head]
    for word in words:
        if len(words) < _MAX_WORDS and (word is head or is_name(word)):
            words += [
                w for w in word.children if w.relation in ("flat", "compound") or w.label == "nmod:desc"
            ]
    words.sort(key=lambda word: word.position)
    start = max((index + 1 for index, word in enumerate(words[:-1]) if is_title(word)), default=0)
    name = [word for word in words[start:] if is_name(word)]
    is_personal = name and (name[-1].form in _COMPANY_SUFFIXES or not _is_common_noun(name[-1]))
    parts = name if is_personal or all(w.relation == "flat" for w in name[1:]) else name[-1:]
    return words[start - 1] if start else None, parts


def is_title(word: Word) -> bool:
    is_common = word.word_class == "NOUN" and word.token.form.islower()
    return is_common or word.form in TITLES or word.form in OFFICES or word.label == "nmod:desc"


def _is_common_noun(word: Word) -> bool:
    entry = f"{word.lemma}/n"
    return word.form in NAME_HEADS or (entry in shipped_lexicon() and not is_a(entry, "person/n"))


def is_appended_place(word: Word) -> bool:
    """Whether a name says where the name before it is: 'Paris, *Texas*'."""
    inner = word.parent
    if (
        not inner
        or not is_name(inner)
        or word.relation not in ("appos", "nmod", "flat")
        or word.label == "nmod:poss"
    ):
        return False
    is_bare = is_name(word) and not (word.preposition or word.determiner or acronym_of(word))
    return is_bare and word.position > inner.position + 1 and (is_place(word) or is_place(inner))
