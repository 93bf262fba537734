"""`vote:A,B,C`: parsers vote on each word's head, and the tree with most votes wins (Sagae and Lavie 2006).

The first parser that can parse a text gives its sentences and words. The others' words are matched to those
by their place in the text, so a parser that tokenises otherwise loses only the votes that it cannot cast.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from parsers.adapter import WordParser
from parsers.analysis import analyse
from parsers.learning.decoders import chu_liu_edmonds
from parsers.registry import Parser
from parsers.runtime.errors import ParseFailure, RteError
from parsers.schemes import to_ud
from parsers.sentence import NO_HEAD, ROOT, Sentence, Token

T = TypeVar("T")

#: The decoder's tables grow with the square of this. A longer sentence keeps the first parser's tree.
_MAX_WORDS = 2000
#: A parser's vote is worth so much more than the next one's: enough to break a tie, and no more.
_PRECEDENCE = 1e-6

#: A word's offset in the text, and how many words before it share that offset, as those of "du" do.
_Place = tuple[int, int]


class _Opinion(NamedTuple):
    token: Token
    #: None for the root.
    head: _Place | None


class Vote:
    """An adapter made of others."""

    def __init__(self, voters: Sequence[Parser]) -> None:
        self._adapters = [voter.adapter for voter in voters]
        prints = [voter.fingerprint or "" for voter in voters]
        self.fingerprint = " ".join(prints) if all(prints) else None

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence]]:
        for analyses in zip(*(analyse(adapter, texts) for adapter in self._adapters), strict=True):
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
            else [analysis.sentences for analysis in analyse(adapter, texts)]
            for adapter in self._adapters
        ]
        parses = []
        for sentence, *cast in zip(sentences, *ballots, strict=True):
            (parse,) = _elect([_spaced(sentence.bare())], cast)
            for token, given in zip(parse, sentence, strict=True):
                token.start, token.end = given.start, given.end
            parses.append(parse)
        return parses


def load_vote(argument: str, load: Callable[[str], Parser]) -> Vote:
    """The vote among the parsers whose specs stand between the commas."""
    specs = [spec.strip() for spec in argument.split(",")]
    if len(specs) < 2 or not all(specs):
        raise RteError("a vote needs two parsers or more, between commas", "Try vote:neural,mst,transition.")
    return Vote([load(spec) for spec in specs])


def _spaced(sentence: Sentence) -> Sentence:
    """A copy with the offsets that its words have with spaces between them."""
    spaced, start = sentence.copy(), 0
    for token in spaced:
        token.start, token.end = start, start + len(token.form)
        start = token.end + 1
    return spaced


def _places(sentence: Sentence) -> list[_Place]:
    places: list[_Place] = []
    for token in sentence:
        places.append((token.start, places[-1][1] + 1 if places and places[-1][0] == token.start else 0))
    return places


def _opinions(sentences: Sequence[Sentence]) -> dict[_Place, _Opinion]:
    opinions = {}
    for sentence in sentences:
        places = _places(sentence)
        for token, place in zip(sentence, places, strict=True):
            opinions[place] = _Opinion(token, None if token.head == ROOT else places[token.head - 1])
    return opinions


def _elect(sentences: Sequence[Sentence], ballots: Sequence[Sequence[Sentence]]) -> list[Sentence]:
    voters = [_opinions(ballot) for ballot in ballots]
    return [
        sentence if len(sentence) > _MAX_WORDS and ROOT in sentence.heads else _reparse(sentence, voters)
        for sentence in sentences
    ]


def _reparse(sentence: Sentence, voters: Sequence[dict[_Place, _Opinion]]) -> Sentence:
    places = _places(sentence)
    number_at: dict[_Place | None, int] = {
        None: ROOT,
        **{place: word for word, place in enumerate(places, 1)},
    }
    votes = np.zeros((len(places) + 1,) * 2)
    for rank, voter in enumerate(voters):
        for word, place in enumerate(places, 1):
            if place in voter and voter[place].head in number_at:
                votes[number_at[voter[place].head], word] += 1 + _PRECEDENCE * (len(voters) - rank) ** 2
    parse = sentence.bare()
    parse.confidences = []
    for token, place, head in zip(parse, places, chu_liu_edmonds(votes).tolist(), strict=True):
        opinions = [voter[place] for voter in voters if place in voter]
        backers = [opinion.token for opinion in opinions if number_at.get(opinion.head, NO_HEAD) == head]
        _settle(token, head, backers, [opinion.token for opinion in opinions])
        parse.confidences.append(len(backers) / len(voters))
    return parse


def _settle(token: Token, head: int, backers: Sequence[Token], everyone: Sequence[Token]) -> None:
    """The label is chosen by those who voted for the head, and the tags and lemma by all."""
    labels = (other.deprel for other in backers or everyone if other.head != ROOT)
    token.head, token.deprel = head, "root" if head == ROOT else _commonest(labels, "dep")
    token.upos = _commonest((other.upos for other in everyone), "X")
    alike = next((other for other in everyone if other.upos == token.upos), token)
    token.lemma, token.xpos, token.feats = alike.lemma, alike.xpos, alike.feats


def _commonest(values: Iterable[T], otherwise: T) -> T:
    """Of equally common values, the first."""
    return next((value for value, _ in Counter(values).most_common(1)), otherwise)
