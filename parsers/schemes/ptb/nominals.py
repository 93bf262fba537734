"""Structure that flat noun phrases leave out: amounts, dates and graded adjectives."""

from parsers.english.names import LARGE_NUMBERS, MONTHS
from parsers.english.tags import ADJECTIVE_TAGS, ADVERB_TAGS, NOUN_TAGS, PROPER_TAGS
from parsers.schemes.ptb.phrases import Phrase

_MODIFIER_TAGS = ADJECTIVE_TAGS | {"VBN", "VBG"}


def group_nominals(root: Phrase) -> None:
    """Bracket the runs of words in each noun phrase that belong together."""
    for phrase in [node for node in root.walk() if node.category in ("NP", "WHNP", "QP")]:
        _group_large_numbers(phrase)
        _group_dates(phrase)
        _group_graded_adjectives(phrase)


def _group_large_numbers(phrase: Phrase) -> None:
    for scale in [child for child in phrase.children[1:] if child.is_word and child.word in LARGE_NUMBERS]:
        if scale.before[0].category == "CD" and len(phrase.children) > 2:
            phrase.group(scale.before[0], scale, "QP")


def _group_dates(phrase: Phrase) -> None:
    """The day heads a date, or else the month: "May 4, 1886", "4 May 1886", "May 1886"."""
    month = next((child for child in phrase.children if child.is_word and child.word in MONTHS), None)
    if not month or month.category not in PROPER_TAGS:
        return
    numbers = [node for node in month.before[:1] if node.category == "CD"]
    for node in month.after[:3]:
        if node.category not in ("CD", ","):
            break
        numbers += [node] * (node.category == "CD")
    if numbers:
        members = [child for child in phrase.children if child is month or child in numbers]
        head = next((number for number in numbers if len(number.word) < 4), month)
        date = phrase.group(members[0], members[-1], "NNP")
        date.head, date.token = head, head.token
        for member in members:
            member.relation = "" if member is head else "nmod:unmarked"


def _group_graded_adjectives(phrase: Phrase) -> None:
    """Old-style trees leave "a very old house" flat."""
    for adverb in [child for child in phrase.children[:-2] if child.category in ADVERB_TAGS]:
        if adverb.after[0].category in _MODIFIER_TAGS and adverb.after[-1].category in NOUN_TAGS:
            phrase.group(adverb, adverb.after[0], "ADJP")
