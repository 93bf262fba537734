"""Predicates that imply another one with the roles changed: converses, symmetric predicates and results."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from parsers.english.word_sets import word_set
from parsers.graph import CommonGraph, Edge, Role, Word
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


@dataclass(frozen=True, slots=True)
class Implication:
    """A word that is not in the text, with its relations."""

    source: Word
    word: Word
    edges: list[Edge]
    #: Whether it says the same as its source, and so holds under negation too.
    is_equivalent: bool


_TRANSFERS = "sell/buy lend/borrow give/receive send/receive teach/learn export/import"
_ORDERS = "precede/follow follow/precede"
_SYMMETRIC = word_set("adjoin border date divorce equal marry match meet resemble wed")
_DIMENSIONS = """tall/short long/short big/small large/small old/young fast/slow high/low heavy/light
    rich/poor strong/weak hot/cold warm/cool good/bad early/late wide/narrow deep/shallow hard/easy
    expensive/cheap"""
#: 'Broke the cup' implies 'the cup broke'.
_ALTERNATING = word_set(
    """begin bend boil break burn burst change close collapse crack crash decrease dissolve double drop drown
    end expand explode freeze grow halve improve increase melt move open rise roll shatter shrink shut sink
    spill split spread start stop tear widen"""
)
_RESULTS = (
    "kill/die assassinate/die murder/die execute/die raise/rise fell/fall feed/eat defeat/lose beat/lose"
)
_FATAL = word_set("assassinate die execute kill murder")
_SWAPPED = {"subject": "object", "object": "subject"}
_RESULT = {"subject": None, "object": "subject", "oblique:with": None}


def _pairs(pairs: str) -> list[list[str]]:
    return [pair.split("/") for pair in pairs.split()]


def _frames() -> Iterator[tuple[str, _Frame]]:
    for give, take in _pairs(_TRANSFERS):
        to_taker = {"subject": "oblique:from", "oblique:to": "subject", "recipient": "subject"}
        yield give, _Frame("converse", take, to_taker)
        yield (
            take,
            _Frame("converse", give, {"subject": "recipient", "oblique:from": "subject"}, "oblique:from"),
        )
    for one, other in _pairs(_ORDERS):
        yield one, _Frame("converse", other, _SWAPPED)
    yield "own", _Frame("converse", "belong", {"subject": "oblique:to", "object": "subject"})
    yield "belong", _Frame("converse", "own", {"subject": "object", "oblique:to": "subject"}, "oblique:to")
    for pair in _pairs(_DIMENSIONS):
        for one, other in (pair, pair[::-1]):
            compared = {"subject": "oblique:than", "oblique:than": "subject"}
            yield one, _Frame("converse", other, compared, "oblique:than", "ADJ")
    for verb in sorted(_SYMMETRIC):
        yield verb, _Frame("symmetry", verb, _SWAPPED)
    for cause, effect in (*_pairs(_RESULTS), *((verb, verb) for verb in sorted(_ALTERNATING))):
        yield cause, _Frame("result", effect, _RESULT)
    for verb in sorted(_FATAL):
        needs = "subject" if verb == "die" else "object"
        yield verb, _Frame("result", "dead", {} if verb == "die" else _RESULT, needs, "ADJ")


_FRAMES: dict[str, list[_Frame]] = {}
for _lemma, _frame in _frames():
    _FRAMES.setdefault(_lemma, []).append(_frame)


def implications(graph: CommonGraph) -> Iterator[Implication]:
    """'Tom sold Ann a car' implies 'Ann bought a car', and 'Tom killed it' 'it died'."""
    for source in graph.words:
        for frame in _FRAMES.get(source.lemma, ()):
            edges = graph.outgoing(source)
            if not source.particle and any(edge.label == frame.needs for edge in edges):
                yield _applied(frame, source, edges)


def are_converses(one: str, other: str) -> bool:
    """'Buy' and 'sell' are antonyms, yet one may do both."""
    return any(frame.lemma == other and frame.word_class == "VERB" for frame in _FRAMES.get(one, ()))


def _applied(frame: _Frame, source: Word, edges: list[Edge]) -> Implication:
    token = replace(source.token, form=frame.lemma, lemma=frame.lemma)
    word = replace(source, token=token, form=frame.lemma, lemma=frame.lemma, word_class=frame.word_class)
    word.passive = False
    if frame.word_class != source.word_class:  # a state that has come about has no tense of its own
        word.token, word.children = replace(token, xpos=BLANK, feats=BLANK), []
    changed = []
    for edge in edges:
        if label := frame.labels.get(edge.label, edge.label):
            role, _, marker = label.partition(":")
            changed.append(Edge(word, edge.dependent, Role(role), marker, (edge,), frame.rule))
    return Implication(source, word, changed, frame.rule != "result")
