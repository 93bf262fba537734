"""Stanford's typed dependencies, one `relation(head-2, dependent-1)` a line: basic, collapsed or enhanced."""

import re
from collections.abc import Iterable, Iterator

from parsers.english.function_words import QUOTATION_MARKS
from parsers.english.penn_treebank import unescape
from parsers.formats.conllu import Block, blocks, sentence_from_block
from parsers.runtime.errors import RteError
from parsers.schemes.collapsed import ERASED, is_collapsed, restore_words
from parsers.schemes.enhanced import Arc, keep_basic_tree
from parsers.sentence import BLANK, ROOT, Sentence, Token

_WORD = r"(.{1,500})-(\d{1,4})('{1,99}|\.\d{1,2})?"  # primes or a decimal mark a copy of the word
_TRIPLES = [re.compile(rf"([^\s(]+)\({_WORD}{comma}{_WORD}\)") for comma in (r",\s+", ",")]
#: CoreNLP may print this between the tree's dependencies and the extra ones.
_SEPARATOR = re.compile(r"\s*={3,}\s*")
_TOKEN = re.compile(r"'s\b|\w+|--+|\.\.\.|\S")


def match_triple(line: str) -> re.Match[str] | None:
    """The label, and the form, number and copy mark of head and dependent, if the line is a dependency."""
    return next(filter(None, (pattern.fullmatch(line.strip()) for pattern in _TRIPLES)), None)


def parse_triples(lines: Iterable[str], source: str | None = None) -> Iterator[Sentence]:
    """The sentences in some lines, each as its basic tree; a blank line ends each."""
    comments: Block = []
    for block in blocks(lines):
        comments += [(number, line) for number, line in block if line.startswith("#")]
        triples = [(n, line) for n, line in block if not (line.startswith("#") or _SEPARATOR.fullmatch(line))]
        if triples:
            sentence = sentence_from_block(comments) if comments else Sentence([], line=block[0][0])
            sentence.tokens, arcs = _read_graph(triples, source)
            _fill_gaps_from_text(sentence)
            keep_basic_tree(sentence.tokens, arcs)
            yield restore_words(sentence) if is_collapsed(sentence) else sentence
            comments = []


def _read_graph(triples: Block, source: str | None) -> tuple[list[Token], list[Arc]]:
    forms: dict[int, str] = {}
    arcs = []
    for number, line in triples:
        triple = match_triple(line)
        if not triple or int(triple[6]) == ROOT:
            remedy = "One looks like nsubj(works-2, It-1)."
            raise RteError("the line is not a dependency", remedy, source, number)
        for form, position in ((triple[2], int(triple[3])), (triple[5], int(triple[6]))):
            if forms.setdefault(position, form) != form:
                cause = f"word {position} is both '{forms[position]}' and '{form}'"
                raise RteError(cause, "Put a blank line between sentences.", source, number)
        arcs.append(Arc(triple[1].lower(), int(triple[3]), int(triple[6]), triple[4] or "", triple[7] or ""))
    return [Token(i, forms.get(i, BLANK), deprel=ERASED) for i in range(1, max(forms) + 1)], arcs


def _fill_gaps_from_text(sentence: Sentence) -> None:
    """A `# text` comment shows the words that no line names, if it has as many as there is room for."""
    text, found = sentence.text.replace("’", "'"), []
    for token in sentence:
        text = text.lstrip()
        unnamed = _TOKEN.match(text) if token.form == BLANK or token.form in QUOTATION_MARKS else None
        found.append(unnamed[0] if unnamed else unescape(token.form).replace("’", "'"))
        if not text.startswith(found[-1]):
            return
        text = text.removeprefix(found[-1])
    for token, form in zip(sentence, found, strict=True):
        token.form = form if token.form == BLANK else token.form
