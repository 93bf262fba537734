"""Whether texts are English. The shipped models and the entailment rules read no other language."""

import re
from collections.abc import Iterable

from parsers.english import word_set
from parsers.text.known_words import is_known

#: Common in English, and in no other widely written language.
_ENGLISH_MARKERS = word_set(
    """the and that this these those with from are were been has does not it they their there she his you
    which who would"""
)
#: Function words of other languages, which an English word list has too or which begin sentences.
_FOREIGN_MARKERS = word_set(
    """al au che con da das de dei del dem den der des det di du een ein eine el elle en er es est et het ich
    ikke il je la las le les lo los na ne nicht nie non og os para pas por que se sie um un una und une y"""
)
_WORD = re.compile(r"(?<![\w'’@#/.&-])[^\W\d_]+(?![\w@/]|\.\w|['’]t\b)")
#: As in "Rio de Janeiro".
_INSIDE_A_NAME = re.compile(r"(\b[A-Z]\w+) (?:da|de|del|den|der|di|du|la|van|von|y)(?= [A-Z])")
_LAST_LATIN_LETTER = "\u024f"
#: The opening of a text is enough to tell.
_CHARACTERS_READ = 1000
#: Any large set of English texts has a few that are mostly names, jargon or quotations.
_TOLERATED_SHARE = 0.02


def language_warning(texts: Iterable[str]) -> str | None:
    """What to tell the user, if more than a stray one of the texts is not English."""
    count, foreign, example = 0, 0, ""
    for text in texts:
        count += 1
        if not looks_english(text):
            foreign += 1
            example = example or " ".join(text[:60].split())
    if foreign <= _TOLERATED_SHARE * count:
        return None
    which = "the text does" if count == 1 else f"{foreign:,} of {count:,} texts do{'es' * (foreign == 1)}"
    return (
        f"{which} not look like English ('{example}'). "
        "The shipped models and the entailment rules are for English only."
    )


def looks_english(text: str) -> bool:
    """False if foreign words are nearly half of a text. Unknown words with a capital are taken for names."""
    words = _WORD.findall(_INSIDE_A_NAME.sub(r"\1", text[:_CHARACTERS_READ]))
    markers = sum(word.lower() in _ENGLISH_MARKERS for word in words)
    if 10 * markers >= len(words):
        return True
    if 2 * sum(len(word) for word in words if word[0] > _LAST_LATIN_LETTER) > sum(map(len, words)):
        return False
    common = [word.lower() for word in words if word.islower() or text.isupper()]
    foreign = sum(word in _FOREIGN_MARKERS or not is_known(word) for word in common)
    english = len(common) - foreign + 2 * markers
    foreign += words[0].istitle() and words[0].lower() in _FOREIGN_MARKERS
    return foreign < 2 or foreign < english
