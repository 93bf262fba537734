"""`vote:A,B,C`: parsers vote on each word's head, and the tree with most votes wins (Sagae and Lavie 2006).

The first parser that can parse a text gives its sentences and words. The others' words are matched to those
by their offset in the text, so a parser that tokenises otherwise loses only the votes that it cannot cast.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from parsers.adapter import Adapter, Analysis, WordParser
from parsers.learning.decoders import chu_liu_edmonds
from parsers.runtime.errors import ParseFailure
from parsers.schemes import to_ud
from parsers.sentence import NO_HEAD, ROOT, Sentence, Token

#: The decoder's tables grow with the square of this. A longer sentence keeps the first parser's tree.
_MAX_WORDS = 2000
#: A parser's vote is worth so much more than the next one's: enough to break a tie, and no more.
_PRECEDENCE = 1e-6

#: A word's offset in the text, and how many words before it share that offset, as those of "du" do.
_Anchor = tuple[int, int]


class _Arc(NamedTuple):
    token: Token
    #: None for the root.
    head: _Anchor | None


@dataclass
class Vote:
    """An adapter made of others. `analyse` is the way from any adapter to UD trees."""

    adapters: Sequence[Adapter]
    analyse: Callable[[Adapter, Sequence[str]], Sequence[Analysis]]
    fingerprint: str | None = None

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence]]:
        for analyses in zip(*(self.analyse(adapter, texts) for adapter in self.adapters), strict=True):
            ballots = [analysis.sentences for analysis in analyses if not analysis.failure]
            if not ballots:
                raise ParseFailure(f"no voter could parse the text; the first said: {analyses[0].failure}")
            yield _elect(ballots[0], ballots)

    def parse_words(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        """A parser that cannot keep the words reads them with spaces between."""
        texts = [" ".join(sentence.words) for sentence in sentences]
        ballots = [
            [[_spaced(to_ud(parse))] for parse in adapter.parse_words(sentences)]
            if isinstance(adapter, WordParser)
            else [analysis.sentences for analysis in self.analyse(adapter, texts)]
            for adapter in self.adapters
        ]
        parses = []
        for sentence, *cast in zip(sentences, *ballots, strict=True):
            (parse,) = _elect([_spaced(sentence.bare())], cast)
            for token, given in zip(parse, sentence, strict=True):
                token.start, token.end = given.start, given.end
            parses.append(parse)
        return parses


def _spaced(sentence: Sentence) -> Sentence:
    """A copy with the offsets that its words have with spaces between them."""
    spaced, start = sentence.copy(), 0
    for token in spaced:
        token.start, token.end = start, start + len(token.form)
        start = token.end + 1
    return spaced


def _anchors(sentence: Sentence) -> list[_Anchor]:
    anchors: list[_Anchor] = []
    for token in sentence:
        anchors.append((token.start, anchors[-1][1] + 1 if anchors and anchors[-1][0] == token.start else 0))
    return anchors


def _arcs(sentences: Sequence[Sentence]) -> dict[_Anchor, _Arc]:
    arcs = {}
    for sentence in sentences:
        anchors = _anchors(sentence)
        for token, anchor in zip(sentence, anchors, strict=True):
            arcs[anchor] = _Arc(token, None if token.head == ROOT else anchors[token.head - 1])
    return arcs


def _elect(sentences: Sequence[Sentence], ballots: Sequence[Sequence[Sentence]]) -> list[Sentence]:
    voters = [_arcs(ballot) for ballot in ballots]
    return [
        sentence if len(sentence) > _MAX_WORDS and ROOT in sentence.heads else _reparse(sentence, voters)
        for sentence in sentences
    ]


def _reparse(sentence: Sentence, voters: Sequence[dict[_Anchor, _Arc]]) -> Sentence:
    anchors = _anchors(sentence)
    number_at = {anchor: word for word, anchor in enumerate([None, *anchors])}
    votes = np.zeros((len(anchors) + 1,) * 2)
    for rank, voter in enumerate(voters):
        for word, anchor in enumerate(anchors, 1):
            if anchor in voter and voter[anchor].head in number_at:
                votes[number_at[voter[anchor].head], word] += 1 + _PRECEDENCE * (len(voters) - rank) ** 2
    parse = sentence.bare()
    parse.confidences = []
    for token, anchor, head in zip(parse, anchors, chu_liu_edmonds(votes).tolist(), strict=True):
        arcs = [voter[anchor] for voter in voters if anchor in voter]
        backers = [arc.token for arc in arcs if number_at.get(arc.head, NO_HEAD) == head]
        _settle(token, head, backers, [arc.token for arc in arcs])
        parse.confidences.append(len(backers) / len(voters))
    return parse


def _settle(token: Token, head: int, backers: Sequence[Token], everyone: Sequence[Token]) -> None:
    """The label is chosen by those who voted for the head, and the tags and lemma by all."""
    labels = (other.deprel for other in backers or everyone if other.head != ROOT)
    token.head, token.deprel = head, "root" if head == ROOT else _commonest(labels, "dep")
    token.upos = _commonest((other.upos for other in everyone), "X")
    alike = next((other for other in everyone if other.upos == token.upos), token)
    token.lemma, token.xpos, token.feats = alike.lemma, alike.xpos, alike.feats


def _commonest(values: Iterable[str], otherwise: str) -> str:
    """Of equally common values, the first."""
    return next((value for value, _ in Counter(values).most_common(1)), otherwise)
