"""A balanced data set of texts and hypotheses, from an English treebank."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from random import Random

from matching.overlap import overlap_evidence
from parsers.graph import build_graph
from parsers.sentence import BLANK, Sentence
from rte.generation.claims import construction_of, false_claims, true_claims
from rte.generation.frames import hypothesis_tree
from rte.generation.phrases import realise

#: The most pairs of each answer that one sentence gives.
MAX_PAIRS_OF_AN_ANSWER = 15

_MAX_TEXT_WORDS = 100
_MAX_HYPOTHESIS_WORDS = 14


@dataclass(frozen=True, slots=True)
class GeneratedPair:
    #: The sentence's number in the treebank, from 1.
    number: int
    text: Sentence
    hypothesis: Sentence
    entailed: bool
    construction: str
    frame: str


def make_pairs(treebank: Iterable[Sentence], seed: int = 0) -> list[GeneratedPair]:
    """Pairs from UD trees that have their `text`, in the treebank's order.

    Among hypotheses of one frame and one word overlap half are YES, so neither tells the answer.
    """
    random = Random(seed)
    strata: dict[tuple[str, int], tuple[list[GeneratedPair], list[GeneratedPair]]]
    strata = defaultdict(lambda: ([], []))
    seen = set()
    for number, sentence in enumerate(treebank, 1):
        if sentence.text not in seen and len(sentence) <= _MAX_TEXT_WORDS and "?" not in sentence.words[-2:]:
            seen.add(sentence.text)
            for pair in _pairs_of(number, sentence, random):
                strata[pair.frame, _overlap(pair)][pair.entailed].append(pair)
    pairs = [pair for no, yes in strata.values() for pair in _balanced(no, yes, random)]
    random.shuffle(pairs)
    return sorted(pairs, key=lambda pair: pair.number)


def as_records(pairs: Iterable[GeneratedPair]) -> Iterator[dict[str, str]]:
    """The fields of a data set. An ID is the sentence's number, and the pair's among its pairs."""
    for number, group in groupby(pairs, key=lambda pair: pair.number):
        for index, pair in enumerate(group, 1):
            yield {
                "id": f"{number}.{index}",
                "text": pair.text.text,
                "hypothesis": pair.hypothesis.text,
                "entailment": "YES" if pair.entailed else "NO",
                "construction": pair.construction,
            }


def _pairs_of(number: int, sentence: Sentence, random: Random) -> Iterator[GeneratedPair]:
    # Enhanced arcs rule out a NO, but make no YES: most parsers give none, and some treebanks' are guesses.
    basic = replace(sentence, tokens=[replace(token, deps=BLANK) for token in sentence], empty_nodes=[])
    plain, enhanced = (build_graph([tree], strict=True) for tree in (basic, sentence))
    said = {sentence.text}
    for entailed, graph, find in ((True, plain, true_claims), (False, enhanced, false_claims)):
        pairs = []
        for claim in find(graph):
            tree = hypothesis_tree(claim, graph)
            hypothesis = realise(tree) if tree else None
            if hypothesis and len(hypothesis) <= _MAX_HYPOTHESIS_WORDS and hypothesis.text not in said:
                said.add(hypothesis.text)
                pairs.append(
                    GeneratedPair(number, sentence, hypothesis, entailed, construction_of(claim), claim.frame)
                )
        yield from random.sample(pairs, min(len(pairs), MAX_PAIRS_OF_AN_ANSWER))


def _overlap(pair: GeneratedPair) -> int:
    """In fifths."""
    evidence = overlap_evidence(pair.text.text, pair.hypothesis.text)
    return 5 * sum(item.supported for item in evidence) // len(evidence)


def _balanced(no: list[GeneratedPair], yes: list[GeneratedPair], random: Random) -> list[GeneratedPair]:
    """All of the rarer answer, and as many of the other, with its rare constructions first."""
    fewer, more = sorted((no, yes), key=len)
    random.shuffle(more)
    taken: dict[str, int] = defaultdict(int)

    def turn(pair: GeneratedPair) -> int:
        taken[pair.construction] += 1
        return taken[pair.construction]

    return fewer + sorted(more, key=turn)[: len(fewer)]
