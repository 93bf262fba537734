"""Parses in any format: tells the format from the first line, and the scheme from the labels."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path

from parsers.formats.brackets import COMMENT_MARKS, parse_brackets
from parsers.formats.columns import cells_of, is_comment, layout_of, parse_columns
from parsers.formats.conllu import DECLARED_COLUMNS, parse_conllu
from parsers.formats.decoding import decode, read_lines, source_name, split_lines
from parsers.formats.triples import match_triple, parse_triples
from parsers.runtime.errors import ParseFailure, RteError
from parsers.schemes.labels import AUTO, check_scheme, declared_scheme, match_case, recognise
from parsers.sentence import BLANK, PTB, Sentence

_SENTENCES_TO_RECOGNISE = 100


def read_parses(path: Path, scheme: str = AUTO, predicted: bool = False) -> Iterator[Sentence]:
    """The sentences of a file, lazily, each with the name of its scheme and not yet converted.

    CoNLL-2009 has gold and predicted columns side by side; `predicted` says which win where both are filled.
    """
    return parse_any(read_lines(path), source_name(path), scheme, predicted)


def read_in_step(path: Path, count: int) -> list[Sentence]:
    """A parser's output for `count` sentences. As for EVALB, an empty line in a tree's place is a failure.

    Blank lines also part trees, so they count only if that gives each sentence a line of its own.
    """
    lines = list(read_lines(path))
    parses = list(parse_any(lines, source_name(path), predicted=True))
    on_line = {parse.line: parse for parse in parses if parse.tree is not None}
    if not len(on_line) == len(parses) < count:
        return parses
    comments = {number for number, line in enumerate(lines, 1) if line.lstrip().startswith(COMMENT_MARKS)}
    numbers = [number for number in range(1, len(lines) + 1) if number not in comments]
    for step in (1, 2):  # with a blank line after each tree, every other line is a sentence's
        places = numbers[::step][:count]
        empty = [number for number in places if not lines[number - 1].strip()]
        if len(places) == count == len(empty) + len(parses) and on_line.keys() <= set(places):
            return [on_line[n] if n in on_line else Sentence([], scheme=PTB, line=n) for n in places]
    return parses


def read_conll(text: str | bytes, scheme: str = AUTO) -> list[Sentence]:
    """The sentences in a parser's output: any CoNLL format, Malt-TAB or Stanford's dependency lines."""
    check_scheme(scheme)
    try:
        lines = split_lines(decode(text, "the parser's output") if isinstance(text, bytes) else text)
        return list(parse_any(lines, "the parser's output", scheme, predicted=True))
    except RteError as error:
        raise ParseFailure(*error.args) from None


def read_ptb(text: str | bytes) -> list[Sentence]:
    """The sentences in a parser's output of bracketed trees."""
    return read_conll(text, PTB)


def parse_any(
    lines: Iterable[str], source: str | None = None, scheme: str = AUTO, predicted: bool = False
) -> Iterator[Sentence]:
    """The sentences in some lines."""
    check_scheme(scheme)
    sentences = _parse_format(iter(lines), source, predicted)
    sample = list(islice(sentences, _SENTENCES_TO_RECOGNISE))
    if not sample or sample[0].tree is not None:
        yield from chain(sample, sentences)
        return
    if scheme == PTB:
        raise RteError("these are dependencies, not bracketed trees", "Name another scheme, or none.", source)
    if scheme == AUTO:
        scheme = declared_scheme(sample[0]) or recognise(sample)
    for sentence in chain(sample, sentences):
        sentence.scheme = scheme
        match_case(sentence)
        if sentence.tokens[0].deps.isdecimal():  # CoNLL-X's projective head and label, not DEPS and MISC
            for token in sentence:
                token.deps = token.misc = BLANK
        yield sentence


def _parse_format(lines: Iterator[str], source: str | None, predicted: bool) -> Iterator[Sentence]:
    opening = []
    for line in lines:
        opening.append(line)
        if DECLARED_COLUMNS.fullmatch(line):
            return parse_conllu(chain(opening, lines), source)
        if line.strip() and not is_comment(line) and (layout_of(line) or not line.startswith(COMMENT_MARKS)):
            break
    else:
        return iter(())
    all_lines = chain(opening, lines)
    if layout := layout_of(line):
        return parse_columns(all_lines, layout, source, predicted)
    if line.lstrip().startswith("("):
        return parse_brackets(all_lines, source)
    if match_triple(line):
        return parse_triples(all_lines, source)
    if line.lstrip()[0].isdecimal() and len(cells_of(line)) > 1:
        return parse_conllu(all_lines, source)
    raise RteError(
        f"'{line.strip()[:40]}' is not the start of a parse",
        "Parses are read from CoNLL-U, CoNLL-X, CoNLL-2008 and 2009, Malt-TAB, "
        "lines such as nsubj(works-2, It-1), and bracketed trees.",
        source,
        len(opening),
    )
