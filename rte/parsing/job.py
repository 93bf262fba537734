"""Parses and formats one batch of passages: the unit that is spread over workers."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from parsers.adapter import Analysis
from parsers.analysis import analyse, analyse_words
from parsers.builtin import BuiltinParser
from parsers.builtin.columnar import ColumnParser
from parsers.runtime.defects import Defects
from parsers.runtime.errors import ParseFailure
from parsers.runtime.limits import MAX_SENTENCE_WORDS, MAX_TEXT_CHARACTERS, check_sentence, check_text
from parsers.sentence import Sentence
from rte.parsing.column_writer import format_columns, needs_no_mending
from rte.parsing.passages import Passage
from rte.parsing.writers import WRITERS
from rte.portable import PortableParser


class ParsedBatch(NamedTuple):
    output: list[str]
    defects: Defects
    #: Each with the line of its passage.
    failures: list[tuple[int, str]]
    repairs: list[tuple[int, str]]


@dataclass(frozen=True, slots=True)
class ParseJob:
    parser: PortableParser
    input_form: str
    output_form: str

    def __call__(self, passages: list[Passage]) -> ParsedBatch:
        return self._in_columns(passages) or self._in_objects(passages)

    def _in_columns(self, passages: list[Passage]) -> ParsedBatch | None:
        """The quick way from text to CoNLL-U, if the parser has it and nothing must be refused or mended."""
        parser, texts = self.parser.parser.adapter, [passage.text for passage in passages]
        is_wanted = self.output_form == "conllu" and self.input_form != "conllu"
        if not (is_wanted and isinstance(parser, ColumnParser)) or max(map(len, texts)) > MAX_TEXT_CHARACTERS:
            return None
        parsed = parser.pipeline.segment_batch(texts, one_sentence_each=self.input_form == "lines")
        if parsed.batch.lengths.max(initial=0) > MAX_SENTENCE_WORDS:
            return None
        parser.fill(parsed.batch)
        if not needs_no_mending(parsed.batch):
            return None
        starts = parsed.starts[parsed.batch.bounds[:-1]].tolist()
        comments = [
            f"line = {line}"
            for passage, (first, last) in zip(passages, pairwise(parsed.bounds.tolist()), strict=True)
            for line in passage.lines_at(starts[first:last])
        ]
        return ParsedBatch(format_columns(parsed, comments), Defects(words=len(parsed.starts)), [], [])

    def _in_objects(self, passages: list[Passage]) -> ParsedBatch:
        output, defects, failures, repairs = [], Defects(), [], []
        for passage, analysis in zip(passages, self._analyse(passages), strict=True):
            if analysis.failure:
                failures.append((passage.line, analysis.failure))
            repairs += [(passage.line, repair) for repair in analysis.repairs]
            defects += analysis.defects
            if passage.sentence is None:
                self._locate(analysis.sentences, passage)
            written = [WRITERS[self.output_form](sentence) for sentence in analysis.sentences]
            if self.output_form == "ptb" and self.input_form != "text":
                # Brackets have no comments, so the trees of the nth passage are found on the nth line.
                written = [" ".join(tree.strip() for tree in written), "\n"]
            output += written
        return ParsedBatch(output, defects, failures, repairs)

    def _analyse(self, passages: list[Passage]) -> list[Analysis]:
        adapter, texts = self.parser.parser.adapter, [passage.text for passage in passages]
        given = [passage.sentence for passage in passages if passage.sentence]
        if isinstance(adapter, BuiltinParser):
            return self._in_own_labels(adapter, texts, given)
        if self.input_form == "conllu":
            return list(map(_as_given, analyse_words(adapter, given), given))
        return analyse(adapter, texts)

    def _in_own_labels(
        self, parser: BuiltinParser, texts: list[str], given: list[Sentence]
    ) -> list[Analysis]:
        """A user's model answers in its treebank's tags and labels, which need not be UD's."""
        if self.input_form == "conllu":
            documents = [[sentence.bare()] for sentence in given]
        else:
            fitting = [text if len(text) <= MAX_TEXT_CHARACTERS else "" for text in texts]
            documents = parser.pipeline.segment(fitting, one_sentence_each=self.input_form == "lines")
        analyses = list(map(_within_limits, texts, documents))
        parser.annotate([sentence for analysis in analyses for sentence in analysis.sentences])
        return analyses

    def _locate(self, sentences: list[Sentence], passage: Passage) -> None:
        """Tie sentences to their lines, and for JSON their words to their places, in the input."""
        lines = passage.lines_at([sentence.tokens[0].start for sentence in sentences])
        for sentence, line in zip(sentences, lines, strict=True):
            sentence.line = line
            sentence.comments = [*sentence.comments, f"line = {line}"]
            for token in sentence if self.output_form == "json" else ():
                if token.start >= 0:
                    token.start += passage.offset
                    token.end += passage.offset


def _within_limits(text: str, sentences: list[Sentence]) -> Analysis:
    try:
        if not sentences:
            check_text(text)
        check_sentence(max(map(len, sentences), default=0))
    except ParseFailure as refusal:
        return Analysis(text, [], failure=str(refusal))
    return Analysis(text, sentences, defects=Defects(words=sum(map(len, sentences))))


def _as_given(analysis: Analysis, given: Sentence) -> Analysis:
    """The parse with the input's comments, multiword tokens and spacing."""
    if analysis.failure:
        return analysis
    if [sentence.words for sentence in analysis.sentences] != [given.words]:
        return Analysis(analysis.text, [], failure="the parser did not keep the given words as one sentence")
    parsed, bare = analysis.sentences[0], given.bare()
    for token, original in zip(parsed, bare, strict=True):
        token.start, token.end = original.start, original.end
        if original.note("SpaceAfter"):
            token.add_note("SpaceAfter", "No")
    parsed.text, parsed.comments, parsed.line = bare.text, bare.comments, bare.line
    parsed.multiword_tokens = bare.multiword_tokens
    return analysis
