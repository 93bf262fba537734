"""Fits the tagger's guesses to the brackets, so that a parser without tags is not blamed for our tagger."""

from collections.abc import Set

from parsers.english.function_words import BE, DO, GET, HAVE
from parsers.english.tags import FINITE_TAGS, VERB_TAGS
from parsers.schemes.ptb.phrases import Phrase

_VERB_ENDINGS = {"ing": "VBG", "ed": "VBD", "ss": "VB", "s": "VBZ"}


def fit_tags(root: Phrase, guessed: Set[int]) -> None:
    """Correct the tags of the words with these IDs, from the top down."""
    for word in root.walk():
        if word.token and word.parent and word.token.id in guessed:
            word.category = word.token.xpos = _fitting_tag(word, word.parent)


def _fitting_tag(word: Phrase, parent: Phrase) -> str:
    is_verb = word.tag in VERB_TAGS
    if parent.category == "PRT":
        return "RP"
    if parent.category == "VP" and (is_verb or _must_be_verb(word, parent)):
        return _verb_form(word, parent)
    if parent.category == "NP" and is_verb and not (word.after and word.tag in ("VBG", "VBN")):
        return {"VBZ": "NNS", "VBD": "VBN"}.get(word.tag, "NN")
    if parent.category == "PP" and word.after and not word.before and not is_verb and word.tag != "TO":
        return "IN" if word.after[0].category == "NP" else word.tag
    return word.tag


def _must_be_verb(word: Phrase, phrase: Phrase) -> bool:
    """Whether it is the first word of a verb phrase that has no verb."""
    has_verb = _first_verb(phrase.children) or phrase.child("VP")
    return not has_verb and word is next((child for child in phrase.content if child.is_word), None)


def _verb_form(verb: Phrase, phrase: Phrase) -> str:
    """An auxiliary above decides the form, and so does a subject without one."""
    by_ending = next((tag for ending, tag in _VERB_ENDINGS.items() if verb.word.endswith(ending)), "VB")
    tag = verb.tag if verb.tag in VERB_TAGS else by_ending
    while phrase.parent and phrase.is_under("VP") and not _first_verb(phrase.before):  # a conjunct
        phrase = phrase.parent
    above = _first_verb(phrase.before)
    if above and (above.word in BE | HAVE | GET):
        return tag if tag == "VBG" else "VBN"
    if above and (above.tag in ("MD", "TO") or above.word in DO):
        return "VB"
    if phrase.is_under("NP"):
        return "VBN" if tag in FINITE_TAGS else tag
    is_full_clause = phrase.parent and phrase.is_under("S") and phrase.parent.is_under("ROOT", "SBAR")
    return "VBD" if is_full_clause and tag == "VBN" and phrase.before else tag


def _first_verb(nodes: list[Phrase]) -> Phrase | None:
    return next((node for node in nodes if node.tag in VERB_TAGS or node.tag == "TO"), None)
