"""Predicates that imply another one with the roles changed: converses, symmetric predicates and results."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from matching.lexicon.entities import derived
from parsers.english.lexical_relations import (
    COVERING_VERBS,
    DIMENSIONS,
    RESULTS,
    SYMMETRIC_VERBS,
    SYMMETRIC_WITH,
    TRANSFERS,
)
from parsers.english.verb_classes import ERGATIVE_VERBS
from parsers.graph import Edge, Word
from parsers.sentence import BLANK


@dataclass(frozen=True, slots=True)
class _Frame:
    rule: str
    lemma: str
    #: For each label that changes, the new one, or None to drop the edge.
    labels: Mapping[str, str | None]
    #: The label without which the frame does not apply.
    needs: str = "object"
    word_class: str = "VERB"
    #: Whether it says the same as its source.
    is_equivalent: bool = True


@dataclass(frozen=True, slots=True)
class Implication:
    """A word that is not in the text, with its relations."""

    source: Word
    word: Word
    edges: list[Edge]
    #: Whether it says the same as its source, and so holds under negation too.
    is_equivalent: bool = False


_SWAPPED = {"subject": "object", "object": "subject"}
_RESULT = {"subject": None, "object": "subject", "oblique:with": None}


def _frames() -> Iterator[tuple[str, _Frame]]:
    for give, take in TRANSFERS:
        to_taker = {"subject": "oblique:from", "oblique:to": "subject", "recipient": "subject"}
        yield give, _Frame("converse", take, to_taker)
        to_giver = {"subject": "recipient", "oblique:from": "subject"}
        yield take, _Frame("converse", give, to_giver, "object" if take == "buy" else "oblique:from")
    for one, other in (("precede", "follow"), ("follow", "precede")):
        yield one, _Frame("converse", other, _SWAPPED)
    yield "employ", _Frame("converse", "work", {"subject": "oblique:for", "object": "subject"})
    for label in ("subject", "oblique:at"):
        yield "work", _Frame("converse", "employ", {"subject": "object", "oblique:for": label}, "oblique:for")
    yield (
        "work",
        _Frame("converse", "work", {"oblique:for": "oblique:at"}, "oblique:for", is_equivalent=False),
    )
    for noun, verb, label in (("employee", "work", "oblique:for"), ("resident", "live", "oblique:in")):
        yield verb, _Frame("converse", noun, {label: "oblique:of"}, label, "NOUN", is_equivalent=False)
    yield "marry", _Frame("symmetry", "married", {"object": "oblique:to"}, word_class="ADJ")
    yield "marry", _Frame("symmetry", "marry", {"subject": "object", "object": "oblique:to"})
    yield "marry", _Frame("symmetry", "marry", {"subject": "oblique:to"})
    yield "own", _Frame("converse", "belong", {"subject": "oblique:to", "object": "subject"})
    yield "belong", _Frame("converse", "own", {"subject": "object", "oblique:to": "subject"}, "oblique:to")
    for pair in DIMENSIONS:
        for one, other in (pair, pair[::-1]):
            compared = {"subject": "oblique:than", "oblique:than": "subject"}
            yield one, _Frame("converse", other, compared, "oblique:than", "ADJ")
    for verb in sorted(SYMMETRIC_VERBS):
        yield verb, _Frame("symmetry", verb, _SWAPPED)
        yield verb, _Frame("symmetry", verb, {"object": "subject"}, is_equivalent=False)
    yield "marry", _Frame("symmetry", "marry", {"object": "oblique:to", "oblique:to": "object"}, "oblique:to")
    for word, preposition in SYMMETRIC_WITH.items():
        label, word_class = (
            f"oblique:{preposition}",
            "VERB" if preposition == "with" or word == "differ" else "ADJ",
        )
        yield word, _Frame("symmetry", word, {"subject": label, label: "subject"}, label, word_class)
        yield word, _Frame("symmetry", word, {label: "subject"}, label, word_class, is_equivalent=False)
    for verb in sorted(COVERING_VERBS):
        yield (
            verb,
            _Frame(
                "converse",
                verb,
                {"object": "oblique:onto", "oblique:with": "object"},
                "oblique:with",
                is_equivalent=False,
            ),
        )
    for cause, effect in (*RESULTS, *((verb, verb) for verb in sorted(ERGATIVE_VERBS))):
        yield cause, _Frame("result", effect, _RESULT, is_equivalent=False)
        if effect == "die":
            yield cause, _Frame("result", "dead", _RESULT, word_class="ADJ", is_equivalent=False)
    yield "die", _Frame("result", "dead", {}, "subject", "ADJ", is_equivalent=False)


_FRAMES: dict[str, list[_Frame]] = {}
for _lemma, _frame in _frames():
    _FRAMES.setdefault(_lemma, []).append(_frame)


def implications(source: Word, edges: list[Edge]) -> Iterator[Implication]:
    """'Tom sold Ann a car' implies 'Ann bought a car', and 'Tom killed it' 'it died'."""
    for frame in _FRAMES.get(source.lemma, ()):
        is_over = frame.word_class == "NOUN" and source.token.xpos == "VBD"  # 'lived in Ely' is no resident
        if not (source.particle or is_over) and any(edge.label == frame.needs for edge in edges):
            word = implied_word(source, frame.lemma, frame.word_class)
            labels = ((edge, frame.labels.get(edge.label, edge.label)) for edge in edges)
            changed = [
                derived(edge, word, edge.dependent, frame.rule, label) for edge, label in labels if label
            ]
            yield Implication(source, word, changed, frame.is_equivalent)


def are_converses(one: str, other: str) -> bool:
    """'Buy' and 'sell' are antonyms, yet one may do both."""
    return any(frame.lemma == other and frame.word_class == "VERB" for frame in _FRAMES.get(one, ()))


def implied_word(source: Word, lemma: str, word_class: str = "VERB") -> Word:
    """A word in the place of another. One of another class has no tense or modifiers of its own."""
    token = replace(source.token, form=lemma, lemma=lemma)
    if word_class != source.word_class:
        token = replace(token, xpos=BLANK, feats=BLANK)
        return Word(source.id, token, lemma, lemma, word_class, "dep", source.parent)
    return replace(source, token=token, form=lemma, lemma=lemma, passive=False)
