"""Contractions as people type them in a hurry, without the apostrophe."""

from parsers.english import word_set
from parsers.english.function_words import ARTICLES, POSSESSIVES

_NEGATED = (
    "ai are ca could dare did do does had has have is might must need ought sha should was were wo would"
)
_HOSTS = {
    "m": "i",
    "s": "he here she that there what where",
    "re": "they you",
    "ve": "could i might must should they we would you",
    "ll": "it that they you",
    "d": "they you",
}
#: The two words in each, as ("did", "nt") in "didnt". "Were", "well", "ill" and "shed" are words themselves.
UNMARKED_CONTRACTIONS = {
    host + clitic: (host, clitic)
    for clitic, hosts in {"nt": _NEGATED, **_HOSTS}.items()
    for host in hosts.split()
}

#: These are words too, next to the words below: "as was his wont", "the cant of thieves".
ALSO_NOUNS = word_set("cant wont")
BEFORE_A_NOUN = (
    ARTICLES
    | POSSESSIVES
    | word_set("empty hypocritical mere moral of pious political pure religious sheer such thieves' usual")
)
AFTER_A_NOUN = word_set("is of to was")
