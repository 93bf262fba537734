"""Contractions as people type them in a hurry, without the apostrophe."""

from parsers.english import word_set
from parsers.english.function_words import (
    ARTICLES,
    DETERMINERS,
    INDEFINITE_PRONOUNS,
    POSSESSIVES,
    TRUE_PREPOSITIONS,
)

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

#: After "its" or "your", these show that a verb was meant, as no noun phrase goes on with them.
AFTER_BE = (
    (DETERMINERS - {"every"})
    | TRUE_PREPOSITIONS
    | INDEFINITE_PRONOUNS
    | word_set(
        """about actually all almost also always as because been being called definitely getting going gonna
        in just like never not now ok okay on probably quite really simply so still such too"""
    )
)
#: After "lets", these show that "let us" was meant, unless one of `BEFORE_A_VERB` is its subject.
AFTER_LET_US = word_set("all be do face get go have hope just look make not say see start take talk try")
BEFORE_A_VERB = word_set("and he it never she that this which who")
