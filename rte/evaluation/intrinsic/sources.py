"""The two sides of a comparison: a gold file, and what a parser or another file makes of the same text."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from parsers.adapter import Adapter
from parsers.analysis import Analysis, analyse, analyse_words
from parsers.builtin import BuiltinParser
from parsers.formats.decoding import source_name
from parsers.formats.parses import read_in_step, read_parses
from parsers.formats.running_text import running_text
from parsers.learning.trees import is_forest, tree_fault
from parsers.runtime.defects import Defects
from parsers.runtime.errors import ParseFailure, RteError
from parsers.runtime.parallel import batched
from parsers.runtime.progress import track
from parsers.schemes import to_ud
from parsers.schemes.labels import recognise
from parsers.sentence import NO_HEAD, PTB, UD, Sentence
from rte.evaluation.intrinsic.alignment import Alignment, align, have_one_text

_MAX_PARAGRAPH_SENTENCES = 50
_BATCH = 1000
_log = logging.getLogger(__name__)


@dataclass
class Parses:
    """Sentences in one scheme. One that could not be parsed has its words and no heads."""

    sentences: list[Sentence]
    source: str | None = None
    #: What was made good on the way to UD.
    defects: Defects = field(default_factory=Defects)

    @cached_property
    def in_ud(self) -> list[Sentence]:
        return [s if is_unparsed(s) else to_ud(s, defects=self.defects) for s in self.sentences]

    @property
    def scheme(self) -> str:
        return next((sentence.scheme for sentence in self.sentences if not is_unparsed(sentence)), UD)

    @property
    def failures(self) -> int:
        return sum(map(is_unparsed, self.sentences))


def read_gold(path: Path) -> Parses:
    """A treebank in any format, every word of which has a head."""
    source = source_name(path)
    sentences = list(read_parses(path))
    if not sentences:
        raise RteError("there are no sentences in it", "Name a CoNLL or bracketed treebank.", source)
    for number, sentence in enumerate(sentences, 1):
        if fault := _gold_fault(sentence):
            remedy = "Mend it, or take it out."
            raise RteError(f"sentence {number} cannot serve as gold: {fault}", remedy, source, sentence.line)
    return Parses(sentences, source)


def read_system(path: Path, gold: Parses) -> Parses:
    """A parser's output. An empty tree or line, where a parser gave up, stands for its gold sentence."""
    sentences = read_in_step(path, len(gold.sentences))
    if len(sentences) == len(gold.sentences):
        sentences = [
            found if found.tokens else g.bare() for found, g in zip(sentences, gold.sentences, strict=True)
        ]
    return Parses(sentences, source_name(path))


def parse_gold(adapter: Adapter, gold: Parses, raw: bool = False) -> Parses:
    """A parser's analysis of the gold words or, if `raw`, of the running text a paragraph at a time."""
    groups = list(_paragraphs(gold.sentences)) if raw else [[sentence] for sentence in gold.sentences]
    parses, first_failure = Parses([]), None
    for batch in track(list(batched(groups, _BATCH)), "Parsing"):
        for group, analysis in zip(batch, _analyses(adapter, batch, raw), strict=True):
            parses.sentences += _lined_up(analysis, group)
            parses.defects += analysis.defects
            first_failure = first_failure or analysis.failure
    if parses.failures:
        reason = first_failure or "the parser changed the words"
        _log.warning("%d of %d sentences were not parsed: %s", parses.failures, len(gold.sentences), reason)
    return parses


def line_up(gold: Parses, system: Parses) -> Alignment:
    """Dependencies in one scheme are compared as they stand, and all else in UD."""
    if gold.scheme == system.scheme != PTB:
        return align(gold.sentences, system.sentences, system.source)
    gold_side, system_side = (side.sentences if side.scheme == UD else side.in_ud for side in (gold, system))
    return align(gold_side, system_side, system.source)


def is_unparsed(sentence: Sentence) -> bool:
    return not sentence.tree and all(token.head == NO_HEAD for token in sentence.tokens)


def _gold_fault(sentence: Sentence) -> str | None:
    if not sentence.tokens:
        return "it has no words"
    return None if sentence.tree or is_forest(sentence.heads) else tree_fault(sentence.heads)


def _paragraphs(sentences: Sequence[Sentence]) -> Iterator[list[Sentence]]:
    paragraph: list[Sentence] = []
    for sentence in sentences:
        if paragraph and (sentence.starts_paragraph or len(paragraph) == _MAX_PARAGRAPH_SENTENCES):
            yield paragraph
            paragraph = []
        paragraph.append(sentence)
    yield paragraph


def _analyses(adapter: Adapter, groups: Sequence[list[Sentence]], raw: bool) -> list[Analysis]:
    texts = [" ".join(map(running_text, group)) for group in groups]
    words = [replace(group[0], text=text) for group, text in zip(groups, texts, strict=True)]
    if not isinstance(adapter, BuiltinParser):
        return analyse(adapter, texts) if raw else analyse_words(adapter, words)
    # A built-in parser answers in the labels that it was trained on, which may well be the gold file's.
    try:
        parsed = adapter.parse(texts) if raw else [[sentence] for sentence in adapter.parse_words(words)]
    except ParseFailure as failure:
        if len(groups) == 1:
            return [Analysis(texts[0], [], failure=str(failure))]
        return [analysis for group in groups for analysis in _analyses(adapter, [group], raw)]
    sentences = [sentence for group in parsed for sentence in group]
    own_scheme = recognise(sentences)
    for sentence in sentences:
        sentence.scheme = sentence.scheme if sentence.tree else own_scheme
    return [Analysis(text, group) for text, group in zip(texts, parsed, strict=True)]


def _lined_up(analysis: Analysis, gold: Sequence[Sentence]) -> list[Sentence]:
    """The parser's sentences, with the gold spelling if it changed that; the bare gold words if it failed."""
    if have_one_text(gold, analysis.sentences):
        return analysis.sentences
    if list(map(len, gold)) != list(map(len, analysis.sentences)):
        return [sentence.bare() for sentence in gold]
    respelt = [sentence.copy() for sentence in analysis.sentences]
    for sentence, model in zip(respelt, gold, strict=True):
        sentence.multiword_tokens = model.multiword_tokens
        for token, form in zip(sentence, model.words, strict=True):
            token.form = form
    return respelt
