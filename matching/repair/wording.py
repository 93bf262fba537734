"""The rules by which the logical matcher forgives a parser, mostly where T and H are worded alike."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile

from matching.alignment.support import Finding, MatchingRule, Question, repair_rule
from matching.lexicon.names import is_name, is_place, is_title
from matching.repair.forgiving import FORGIVING_RULES, LIKELY, PLAUSIBLE
from parsers.english import word_set
from parsers.english.names import NAME_HEADS
from parsers.english.verb_classes import BENEFACTIVE_VERBS
from parsers.graph import CommonGraph, Edge, Role, RuleKind, Word

#: The shapes of the words between the two, and of those after them: names, determiners, modifiers, commas.
_NAME_AFTER = r",P*\|[PM]{0,3},.*"
_NOUN_AFTER = r"P*,D[PM]*\|[,x].*"
_FRAME = word_set("a an the no not n't some there who which")


@repair_rule("T has the same words in the same order.", strength=PLAUSIBLE)
def same_wording(question: Question) -> Finding:
    """'A dog in a coat is running' and 'There is no dog in a coat running' are about the same running."""
    claim, head, dependent = question.claim, question.head, question.dependent
    if not head or not dependent or head.id[0] != dependent.id[0]:
        return None
    wanted, found = _skeleton(question.hypothesis, claim.head.id[0]), _skeleton(question.text, head.id[0])
    if len(wanted) != len(found):
        return None
    counterpart = dict(zip(wanted, found, strict=True))
    if counterpart.get(claim.head) is not head or counterpart.get(claim.dependent) is not dependent:
        return None
    changed = [(one, other) for one, other in counterpart.items() if one.form != other.form]
    return len(changed) < 2 and all(one.word_class == other.word_class == "NOUN" for one, other in changed)


@lru_cache(maxsize=256)
def _skeleton(graph: CommonGraph, index: int) -> list[Word]:
    """A sentence without articles, negation and 'be', unless that marks a passive."""
    return [
        word
        for word in graph.sentence_words[index]
        if word.form not in _FRAME
        and word.word_class != "PUNCT"
        and not (word.position == 1 and word.relation == "nummod")
        and (word.lemma != "be" or (word.parent and word.parent.passive))
    ]


@repair_rule("Both have the phrase behind the same verb.", Role.OBLIQUE, strength=PLAUSIBLE)
def trailing_phrase(question: Question) -> Finding:
    """'chased a ball on the grass' supports 'was chased by a dog on the grass', wherever the grass hangs."""
    claim, phrase = question.claim, question.dependent
    if (
        not phrase
        or not question.head
        or claim.marker in ("", "of", "by")
        or phrase.preposition != claim.marker
    ):
        return None
    wanted, found = _verb_before(claim.dependent), _verb_before(phrase)
    if not wanted or not found or wanted.lemma != found.lemma or claim.head.position < wanted.position:
        return None
    if (
        question.head is not found
        and not question.head.is_within(found)
        and not question.text.between(found, question.head)
    ):
        return None
    return next(iter(question.text.incoming(phrase, Role.OBLIQUE)), None)


def _verb_before(phrase: Word) -> Word | None:
    for word in phrase.ancestors():
        if word.word_class == "VERB":
            return word if word.position < phrase.position else None
        if word.has("orphan"):
            break
    return None


@repair_rule("T's parse has the example on the verb.", Role.SUBJECT, Role.OBJECT, strength=LIKELY)
def misplaced_example(question: Question) -> Finding:
    """In 'Several towns, including Ely, were flooded' Ely is one of the towns, wherever it hangs."""
    verb, example = question.head, question.dependent
    if not verb or not example or not question.edge(Role.OBLIQUE, markers=("including", "such as")):
        return None
    earlier = [
        word
        for word in verb.dependents("nsubj", "obj", "obl")
        if word.id < example.id and word.preposition not in ("including", "such as")
    ]
    edges = question.text.between(verb, earlier[-1]) if earlier else []
    return next((edge for edge in edges if edge.role is question.claim.role), None)


@repair_rule("T sets the two side by side, as an apposition does.", Role.SUBJECT, strength=PLAUSIBLE)
def loose_apposition(question: Question) -> Finding:
    """'the car maker, Porsche, said' supports 'Porsche is a car maker', however the commas were parsed."""
    claim, noun, name = question.claim, question.head, question.dependent
    if not noun or not name or noun.id[0] != name.id[0] or not claim.head.has("cop"):
        return None
    if name.word_class != "PROPN":
        noun, name = name, noun
    if (
        name.word_class != "PROPN"
        or noun.word_class not in ("NOUN", "PROPN")
        or noun.negated
        or noun.conjunction == "or"
    ):
        return None
    first, last = sorted((noun, name), key=lambda word: word.position)
    classes = "".join(
        map(_shape, question.text.sentence_words[noun.id[0]][first.position : last.position + 6])
    )
    gap = last.position - first.position
    pattern = _NAME_AFTER if first is noun else _NOUN_AFTER
    return re.fullmatch(pattern, f"{classes[: gap - 1]}|{classes[gap:]}") is not None


def _shape(word: Word) -> str:
    if word.form in (",", "(", ")", "--", "."):
        return ","
    return {"PROPN": "P", "DET": "D", "ADJ": "M", "NOUN": "M", "NUM": "M", "PUNCT": "M"}.get(
        word.word_class, "x"
    )


@repair_rule(
    "T says it of another word of the same name.",
    Role.SUBJECT,
    Role.OBJECT,
    Role.OBLIQUE,
    Role.POSSESSOR,
    Role.COMPOUND,
    strength=PLAUSIBLE,
)
def scattered_name(question: Question) -> Finding:
    """'met Mayor Ann Lee' supports 'met Ann Lee', whichever word the parser made the head."""
    claim, head, name = question.claim, question.head, question.dependent
    if not head or not name or name.word_class != "PROPN":
        return None
    parts = _personal_name(question.text.sentence_words[name.id[0]], name)
    if head in parts:
        return claim.role is Role.COMPOUND or (
            claim.role is Role.SUBJECT and head is parts[0] and is_title(head)
        )
    edges = (edge for part in parts for edge in question.text.between(head, part))
    return next((edge for edge in edges if edge.label == claim.label), None)


def _personal_name(sentence: list[Word], word: Word) -> list[Word]:
    """The run of names that a word is in, from its title on; nothing unless it looks like a person's."""
    before = takewhile(
        lambda other: is_name(other) and not is_title(other), reversed(sentence[: word.position])
    )
    start = word.position - len(list(before))
    run = [*takewhile(is_name, sentence[start:])]
    has_title = start > 0 and is_title(sentence[start - 1])
    if word not in run or any(is_title(other) or other.form in NAME_HEADS for other in run):
        return []
    return [sentence[start - 1], *run] if has_title else run if len(run) > 1 and not is_place(run[0]) else []


@repair_rule("H's parse has the recipient on the object.", Role.OBLIQUE, strength=LIKELY)
def misplaced_recipient(question: Question) -> Finding:
    """'showed Ann the map' supports 'showed the map to Ann', with 'Ann' under 'map'."""
    claim, thing, recipient = question.claim, question.head, question.dependent
    verb = thing.parent if thing and thing.relation == claim.head.relation == "obj" else None
    if not verb or not recipient or claim.marker != ("for" if verb.lemma in BENEFACTIVE_VERBS else "to"):
        return None
    return next(
        (edge for edge in question.text.between(verb, recipient) if edge.role is Role.RECIPIENT), None
    )


def _limited(rule: MatchingRule, is_safe: Callable[[Edge], bool]) -> MatchingRule:
    return replace(rule, find=lambda question: is_safe(question.claim) and rule.find(question))


#: Two repairs that would prove too much: 'sent by train' is not sent by a train, and 'the key to the door is
#: in the bag' does not put the door there.
_LIMITS: dict[str, Callable[[Edge], bool]] = {
    "adjectival_participle": lambda claim: claim.role is Role.OBJECT or claim.head.word_class != "VERB",
    "same_phrase": lambda claim: not claim.dependent.has("cop") and claim.kind is not RuleKind.PARAPHRASE,
}
#: The repairs of the logical matcher, in the order in which they are tried.
LOGICAL_REPAIRS: tuple[MatchingRule, ...] = (
    *(_limited(rule, _LIMITS[rule.name]) if rule.name in _LIMITS else rule for rule in FORGIVING_RULES),
    misplaced_example,
    misplaced_recipient,
    loose_apposition,
    scattered_name,
    trailing_phrase,
    same_wording,
)
