"""Structure that flat noun phrases leave out: hyphenated words, names, dates and amounts."""

from itertools import groupby

from parsers.english.names import LARGE_NUMBERS, MONTHS, NAME_ADJECTIVES, NAME_HEADS, TITLES
from parsers.english.tags import ADJECTIVE_TAGS, ADVERB_TAGS, NOUN_TAGS, PROPER_TAGS
from parsers.schemes.ptb.phrases import Phrase

_MODIFIER_TAGS = ADJECTIVE_TAGS | {"VBN", "VBG"}


def group_nominals(root: Phrase) -> None:
    """Bracket the runs of words in each noun phrase that belong together."""
    for phrase in [node for node in root.walk() if node.category in ("NP", "WHNP", "ADJP", "QP")]:
        _group_hyphenated(phrase)
        _group_large_numbers(phrase)
        if phrase.category in ("NP", "WHNP"):
            _group_dates(phrase)
            _group_names(phrase)
            _group_graded_adjectives(phrase)


def _group_hyphenated(phrase: Phrase) -> None:
    for hyphen in [child for child in phrase.children[1:-1] if child.category == "HYPH"]:
        if hyphen.parent is phrase and len(phrase.children) > 3 and hyphen.before and hyphen.after:
            first, last = hyphen.before[0], hyphen.after[0]
            if first.token and last.token:
                is_adjective = last.category in _MODIFIER_TAGS
                group = phrase.group(first, last, "ADJP" if is_adjective else "NP")
                group.category, group.head, group.token = last.category, last, last.token
                first.relation = _hyphenated_relation(first)


def _hyphenated_relation(first: Phrase) -> str:
    if first.category in ADVERB_TAGS:
        return "advmod"
    return "amod" if first.category in ADJECTIVE_TAGS else "nummod" if first.category == "CD" else "compound"


def _group_large_numbers(phrase: Phrase) -> None:
    for scale in [child for child in phrase.children[1:] if child.is_word and child.word in LARGE_NUMBERS]:
        if scale.before[0].category == "CD" and len(phrase.children) > 2:
            _group_under(phrase, [scale.before[0], scale], scale, "compound").category = "CD"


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
        _group_under(phrase, members, head, "nmod:unmarked")
        if head in month.after:
            month.relation = "compound"


def _group_names(phrase: Phrase) -> None:
    """A person's name is flat under its first word. Other names are compounds, as they stand."""
    has_determiner = phrase.child("DT") is not None
    for is_name, run in groupby(list(phrase.children), lambda n: n.is_word and n.category in PROPER_TAGS):
        words = list(run)
        if not is_name or len(words) < 2 or words[-1].word in NAME_HEADS or words[-1].category == "NNPS":
            continue
        start = max((i + 1 for i, word in enumerate(words[:-1]) if word.word in TITLES), default=0)
        is_thing = words[0].word in NAME_ADJECTIVES or (
            has_determiner and words[0].before[:1] == [phrase.child("DT")]
        )
        if is_thing and not start:
            continue
        name = _group_under(phrase, words[start:], words[start], "flat")
        if start:
            _group_under(
                phrase, [_group_under(phrase, words[:start], words[start - 1], ""), name], name, "nmod:desc"
            )
        elif name.before and name.before[0].category == "NN" and not name.after:
            name.before[0].relation = "compound" if has_determiner else "nmod:desc"


def _group_graded_adjectives(phrase: Phrase) -> None:
    """Old-style trees leave "a very old house" flat."""
    for adverb in [child for child in phrase.children[:-2] if child.category in ADVERB_TAGS]:
        if adverb.after[0].category in _MODIFIER_TAGS and adverb.after[-1].category in NOUN_TAGS:
            phrase.group(adverb, adverb.after[0], "ADJP")


def _group_under(phrase: Phrase, members: list[Phrase], head: Phrase, relation: str) -> Phrase:
    """Group some children as one name, in which the others have a relation to `head`."""
    group = phrase.group(members[0], members[-1], "NNP")
    group.head, group.token = head, head.token
    for member in members:
        if member is not head:
            member.relation = relation
    return group
