"""A question with its answer put in is a YES; with a wrong answer from the same sentence, a NO."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from statistics import fmean

from matching.overlap import THRESHOLD, overlap_evidence
from parsers.formats.running_text import running_text
from parsers.sentence import Sentence
from rte.generation.qasrl.annotations import AnnotatedSentence
from rte.generation.qasrl.distractors import arguments_of, distractors, reversal
from rte.generation.qasrl.statements import statement_of
from rte.generation.qasrl.tags import tags_of

_MAX_DISTRACTORS = 3

#: The fields of a data set.
Record = dict[str, str]


def make_pairs(sentences: Iterable[AnnotatedSentence]) -> list[Record]:
    """As many YES as NO in each role and band of word overlap, so that neither tells the answer."""
    ranked = [found for sentence in sentences for found in _ranked_pairs(sentence)]
    strata: dict[tuple[str, bool], dict[str, list[str]]] = defaultdict(lambda: {"YES": [], "NO": []})
    for _, pair in sorted(ranked, key=lambda found: found[0]):
        strata[pair["role"], _overlaps(pair)][pair["entailment"]].append(pair["id"])
    kept = {name for names in strata.values() for two in zip(*names.values(), strict=False) for name in two}
    return [pair for _, pair in ranked if pair["id"] in kept]


def _ranked_pairs(sentence: AnnotatedSentence) -> Iterator[tuple[tuple[int, int], Record]]:
    """Each with its turn: a near NO and a far YES go first, as nearness must not tell the answer."""
    text, arguments = _written(sentence.words), arguments_of(sentence)
    said: set[str] = set()
    for question in sentence.questions:
        statement = statement_of(sentence, question)
        if statement is None or not statement.filled(statement.answer):
            continue
        wrong = list(filter(statement.filled, distractors(sentence, statement, arguments)))
        candidates = [(statement, statement.answer, "YES")]
        candidates += [(statement, phrase, "NO") for phrase in wrong[:_MAX_DISTRACTORS]]
        if active := reversal(sentence, statement):
            candidates.append((active, statement.answer, "NO"))
        for frame, phrase, answer in candidates:
            hypothesis, distance = _written(frame.filled(phrase) or []), phrase.distance_to(question.position)
            if hypothesis not in said:
                said.add(hypothesis)
                pair = {"id": f"{sentence.id}:{len(said)}", "text": text, "hypothesis": hypothesis}
                turn = (-distance if answer == "YES" else distance, len(said))
                yield turn, pair | {"entailment": answer} | tags_of(sentence, frame, phrase)


def _overlaps(pair: Record) -> bool:
    return fmean(item.supported for item in overlap_evidence(pair["text"], pair["hypothesis"])) >= THRESHOLD


def _written(words: list[str]) -> str:
    text = running_text(Sentence.from_words(words))
    return text[0].upper() + text[1:]
