"""The one way from an adapter to UD trees, so that every parser is treated alike.

Texts go to the parser together. Those that it does not answer properly go again in smaller batches, so a
text fails only when it has failed alone.
"""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from parsers.adapter import Adapter, Analyser, Analysis, KBestParser, WordParser
from parsers.builtin import BuiltinParser
from parsers.external.results import as_failure, as_ranked, as_sentences, collect
from parsers.external.time_limit import time_limit
from parsers.formats.wording import has_offsets, letters, locate, spell
from parsers.runtime.defects import Defects
from parsers.runtime.errors import ParseFailure
from parsers.runtime.limits import check_sentence, check_text
from parsers.runtime.parallel import batched
from parsers.schemes import has_ud_labels, to_ud
from parsers.sentence import Sentence
from parsers.text.typography import plain_text

__all__ = ["Analyser", "Analysis", "analyse", "analyse_words"]

#: Each round of retries may cost a time limit, so a batch is cut into many parts and not into two.
_PARTS = 16
#: A parser that has failed for this many time limits on end is taken to be broken.
_PATIENCE = 10


@dataclass(slots=True)
class _Task:
    """What the parser is given, a text or a tokenised sentence, and where its answer goes."""

    given: str | Sentence
    analysis: Analysis

    def fail(self, reason: str) -> None:
        self.analysis.sentences, self.analysis.k_best, self.analysis.repairs = [], [], []
        self.analysis.failure, self.analysis.defects = reason, Defects(texts=1, failed_texts=1)

    def is_within_limits(self) -> bool:
        """If it is not, it fails."""
        try:
            if isinstance(self.given, str):
                check_text(self.given)
            else:
                check_sentence(len(self.given))
        except ParseFailure as refusal:
            self.fail(str(refusal))
        return not self.analysis.failure


def analyse(adapter: Adapter, texts: Sequence[str], k_best: int = 1) -> list[Analysis]:
    """One analysis per text, in order. A blank text has no sentences and is not shown to the parser."""
    analyses = [Analysis(text, []) for text in texts]
    tasks = [_Task(analysis.text, analysis) for analysis in analyses if analysis.text.strip()]
    if k_best > 1 and isinstance(adapter, KBestParser):
        _work_through(tasks, lambda batch: collect(adapter, "parse_k_best", (batch, k_best)), _take_ranked)
    else:
        take = _sparing_checks(adapter, _take_sentences)
        _work_through(tasks, lambda batch: collect(adapter, "parse", (batch,)), take)
    return analyses


def analyse_words(adapter: Adapter, sentences: Sequence[Sentence]) -> list[Analysis]:
    """One analysis per sentence: of its words if the parser can keep them, or else of its text."""
    texts = [sentence.text or " ".join(sentence.words) for sentence in sentences]
    if not isinstance(adapter, WordParser):
        return analyse(adapter, texts)
    tasks = [_Task(s.bare(), Analysis(text, [])) for s, text in zip(sentences, texts, strict=True)]
    take = _sparing_checks(adapter, _take_words)
    _work_through(tasks, lambda batch: collect(adapter, "parse_words", (batch,)), take)
    return [task.analysis for task in tasks]


#: Asks the parser about a batch, and gives its results and what cut them short.
_Ask = Callable[[list[Any]], tuple[list[Any], ParseFailure | None]]
#: Fills in a task's analysis from a result, unless the task was not alone and the result may be another's.
_Take = Callable[[_Task, Any, bool], bool]


def _work_through(tasks: list[_Task], ask: _Ask, take: _Take) -> None:
    tasks = [task for task in tasks if task.is_within_limits()]
    batches = [tasks] if tasks else []
    last_success = time.monotonic()
    while batches:
        batch = batches.pop()
        unsettled = _attempt(batch, ask, take)
        if any(task.analysis.sentences for task in batch):
            last_success = time.monotonic()
        elif len(batch) == 1 and time.monotonic() - last_success > _PATIENCE * time_limit():
            for task in (task for rest in batches for task in rest):
                task.fail(f"given up, as the parser kept failing: {batch[0].analysis.failure}")
            return
        batches += reversed(_next_batches(unsettled, len(batch)))


def _next_batches(unsettled: list[_Task], tried: int) -> list[list[_Task]]:
    if len(unsettled) == tried:
        return list(batched(unsettled, -(-tried // _PARTS)))
    # The parser got somewhere, so the first text that it did not answer is the likely culprit.
    return [part for part in (unsettled[:1], unsettled[1:]) if part]


def _attempt(batch: list[_Task], ask: _Ask, take: _Take) -> list[_Task]:
    """Put some tasks to the parser. Returns those that need another try."""
    results, failure = ask([task.given for task in batch])
    alone = len(batch) == 1
    if alone and len(results) != 1:
        count = "several results" if results else "no result"
        results = [failure or ParseFailure(f"the parser gave {count} for one text", "It must give one list.")]
    unsettled = []
    for task, result in zip(batch, results, strict=False):
        try:
            if isinstance(result, Exception):
                raise result
            if not take(task, result, alone):
                unsettled.append(task)
            check_sentence(max(map(len, task.analysis.sentences), default=0))
        except Exception as error:
            task.fail(str(as_failure(error)))
    return unsettled + batch[len(results) :]


def _sparing_checks(adapter: Adapter, take: _Take) -> _Take:
    """A built-in parser gives complete trees, and checking them would cost a third of its time again.

    Its labels are those of the treebank that it learnt from, so they alone are looked at.
    """

    def take_if_ud(task: _Task, result: Any, alone: bool) -> bool:
        sentences = result if isinstance(result, list) else [result]
        if not (sentences and all(map(has_ud_labels, sentences))):
            return take(task, result, alone)
        task.analysis.sentences = sentences
        task.analysis.defects = Defects(texts=1, sentences=len(sentences), words=sum(map(len, sentences)))
        return True

    return take_if_ud if isinstance(adapter, BuiltinParser) else take


def _take_sentences(task: _Task, result: Any, alone: bool) -> bool:
    analysis, parsed = task.analysis, as_sentences(result)
    is_exact = bool(parsed) and spell(parsed, analysis.text)
    if not (is_exact or alone):
        return False
    if not parsed:
        raise ParseFailure("the parser gave no sentence")
    sentences = _converted(parsed, analysis)
    if not (is_exact and has_offsets(sentences, analysis.text)):
        sentences = [sentence.copy() for sentence in sentences]
        locate(sentences, analysis.text)
    if not is_exact:
        analysis.repairs += _check_coverage(sentences, analysis.text)
    analysis.sentences = sentences
    return True


def _take_ranked(task: _Task, result: Any, alone: bool) -> bool:
    ranked = as_ranked(result)
    if not _take_sentences(task, [parses[0] for parses in ranked], alone):
        return False
    task.analysis.k_best = [
        [best, *(_beside(best, to_ud(other)) for other in parses[1:])]
        for best, parses in zip(task.analysis.sentences, ranked, strict=True)
    ]
    return True


def _take_words(task: _Task, result: Any, alone: bool) -> bool:
    parsed = as_sentences(result)
    assert isinstance(task.given, Sentence)
    if [sentence.words for sentence in parsed] == [task.given.words]:
        task.analysis.sentences = _converted(parsed, task.analysis)
    elif alone:
        raise ParseFailure("parse_words did not give one sentence with the same words")
    return bool(task.analysis.sentences)


def _converted(parsed: list[Sentence], analysis: Analysis) -> list[Sentence]:
    analysis.defects.texts = 1
    return [to_ud(sentence, analysis.repairs, analysis.defects) for sentence in parsed]


def _check_coverage(sentences: list[Sentence], text: str) -> list[str]:
    """A parser may respell a few words, but it must not answer with others."""
    tokens = [token for sentence in sentences for token in sentence]
    found = sum(len(letters(text[start:end])) for start, end in {(t.start, t.end) for t in tokens})
    wanted, given = (len(letters(plain_text(side))) for side in (text, " ".join(t.form for t in tokens)))
    if 2 * found < min(wanted, given):
        words = " ".join(token.form for token in tokens[:12])
        raise ParseFailure(f"the parser answered with other words: '{words}'")
    if given < 0.8 * wanted:
        return ["the parser left out part of the text"]
    return ["the parser added words to the text"] if wanted < 0.8 * given else []


def _beside(best: Sentence, other: Sentence) -> Sentence:
    """A parse with the offsets of the best one."""
    if other.tokens[-1].end == best.tokens[-1].end or other.words != best.words:
        return other
    other = other.copy()
    other.text = best.text
    for token, located in zip(other, best, strict=True):
        token.start, token.end = located.start, located.end
    return other
