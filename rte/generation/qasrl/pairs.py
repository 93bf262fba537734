"""A question with its answer put in is a YES; with an answer that belongs only to another verb, a NO."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count

from parsers.formats.running_text import running_text
from parsers.sentence import Sentence
from rte.corpora.pair import Pair
from rte.generation.qasrl.annotations import AnnotatedSentence
from rte.generation.qasrl.distractors import arguments_of, distractors
from rte.generation.qasrl.statements import statement_of
from rte.generation.qasrl.tags import tags_of

_MAX_DISTRACTORS = 3


def make_pairs(sentences: Iterable[AnnotatedSentence]) -> list[Pair]:
    """As many YES as NO of each role and construction, so that neither tells the answer."""
    ranked = [found for sentence in sentences for found in _ranked_pairs(sentence)]
    strata: dict[tuple[str, str], tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for _, pair in sorted(ranked, key=lambda found: found[0]):
        strata[pair.tags["role"], pair.tags["construction"]][bool(pair.gold)].append(pair.id)
    kept = {pair_id for no, yes in strata.values() for two in zip(no, yes, strict=False) for pair_id in two}
    return [pair for _, pair in ranked if pair.id in kept]


def _ranked_pairs(sentence: AnnotatedSentence) -> Iterator[tuple[int, Pair]]:
    """Each with its turn: the nearest NO goes first, and so does a sentence's first YES."""
    text, said, numbers = _written(sentence.words), set(), count(1)
    statements = [found for question in sentence.questions if (found := statement_of(sentence, question))]
    arguments = arguments_of(sentence)
    for statement in statements:
        if not statement.filled(statement.answer):
            continue
        wrong = [phrase for phrase in distractors(sentence, statement, arguments) if statement.filled(phrase)]
        for turn, phrase in [(len(said), statement.answer), *enumerate(wrong[:_MAX_DISTRACTORS])]:
            hypothesis = _written(statement.filled(phrase) or [])
            if hypothesis not in said:
                said.add(hypothesis)
                name, tags = f"{sentence.id}:{next(numbers)}", tags_of(sentence, statement, phrase)
                yield turn, Pair(name, text, hypothesis, phrase is statement.answer, tags=tags)


def _written(words: list[str]) -> str:
    text = running_text(Sentence.from_words(words))
    return text[0].upper() + text[1:]
