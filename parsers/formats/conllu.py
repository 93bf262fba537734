"""CoNLL-U; CoNLL-X, which has the same ten columns; and CoNLL-U Plus, which declares its own."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from parsers.formats.decoding import read_lines, source_name
from parsers.runtime.errors import RteError
from parsers.sentence import BLANK, NO_HEAD, TOKEN_COLUMNS, EmptyNode, MultiwordToken, Sentence, Token

#: A sentence's lines, each with its number in the file.
Block = list[tuple[int, str]]

COLUMNS = TOKEN_COLUMNS[:10]
DECLARED_COLUMNS = re.compile(r"#\s*global\.columns\s*=\s*(.*)")
_TYPO = "Typo=Yes"
_TEXT_COMMENT = re.compile(r"text\s*=\s?(.*)")
_RANGE_OR_DECIMAL = re.compile(r"(\d{1,9})([-.])(\d{1,9})")


def blocks(lines: Iterable[str]) -> Iterator[Block]:
    """The runs of lines between blank ones."""
    block: Block = []
    for number, line in enumerate(lines, 1):
        if line.strip():
            block.append((number, line))
        elif block:
            yield block
            block = []
    if block:
        yield block


def read_conllu(path: Path) -> Iterator[Sentence]:
    """The sentences of a file, lazily and as they stand: no tree is checked and no label converted."""
    return parse_conllu(read_lines(path), source_name(path))


def parse_conllu(lines: Iterable[str], source: str | None = None) -> Iterator[Sentence]:
    """The sentences in some lines."""
    comments: Block = []
    for block in blocks(_in_standard_columns(lines, source)):
        if all(line.startswith("#") for _, line in block):
            comments += block
        else:
            yield sentence_from_block(comments + block, source)
            comments = []


def sentence_from_block(block: Block, source: str | None = None) -> Sentence:
    """One sentence from its comment and word lines."""
    sentence = Sentence([], line=block[0][0])
    for number, line in block:
        if line.startswith("#"):
            _add_comment(sentence, line[1:].strip())
            continue
        try:
            _add_row(sentence, _columns_of(line, len(COLUMNS)))
        except ValueError as error:
            raise RteError(
                str(error),
                "A word's line has ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS and MISC "
                "between tabs, and a blank line ends a sentence.",
                source,
                number,
            ) from None
    _check_complete(sentence, source)
    return sentence


def format_conllu(sentence: Sentence) -> str:
    """A sentence with its closing blank line."""
    lines = [f"# {comment}" for comment in sentence.comments]
    if sentence.text:
        lines.append(f"# text = {' '.join(sentence.text.splitlines())}")
    rows = [
        f"{t.id}\t{t.form}\t{t.lemma}\t{t.upos}\t{t.xpos}\t{t.feats}\t"
        f"{BLANK if t.head == NO_HEAD else t.head}\t{t.deprel}\t{t.deps}\t{t.misc}"
        for t in sentence.tokens
    ]
    for span in sentence.multiword_tokens:
        feats = _TYPO if span.is_typo else BLANK
        row = f"{span.first}-{span.last}\t{span.form}\t_\t_\t_\t{feats}\t_\t_\t_\t{span.misc}"
        rows[span.first - 1] = f"{row}\n{rows[span.first - 1]}"
    for node in sentence.empty_nodes:
        row = "\t".join([f"{node.after}.{node.index}", *node.columns])
        if node.after:
            rows[node.after - 1] += f"\n{row}"
        else:
            lines.append(row)
    return "\n".join([*lines, *rows, "\n"])


def format_conllx(sentence: Sentence) -> str:
    """A sentence as CoNLL-X: its words alone, with the last two columns blank."""
    tokens = [Token(t.id, t.form, t.lemma, t.upos, t.xpos, t.feats, t.head, t.deprel) for t in sentence]
    return format_conllu(Sentence(tokens))


def _check_complete(sentence: Sentence, source: str | None) -> None:
    remedy = "If the file was cut off, copy it again."
    for span in sentence.multiword_tokens:
        if span.last > len(sentence):
            cause = f"the multiword token {span.first}-{span.last} ends after the sentence does"
            raise RteError(cause, remedy, source, sentence.line)
    if sentence.empty_nodes and not sentence.tokens:
        raise RteError("the sentence has an empty node, but no words", remedy, source, sentence.line)


def _add_comment(sentence: Sentence, comment: str) -> None:
    if text := _TEXT_COMMENT.fullmatch(comment):
        sentence.text = text[1]
    elif comment:
        sentence.comments.append(comment)


def _in_standard_columns(lines: Iterable[str], source: str | None) -> Iterator[str]:
    """The lines, with the columns that `global.columns` declares in CoNLL-U's order, and without others."""
    declared: list[str] = []
    word = 0
    for number, line in enumerate(lines, 1):
        if line.startswith("#") and (declaration := DECLARED_COLUMNS.fullmatch(line)):
            declared, line = declaration[1].lower().split(), "#"
            if "form" not in declared:
                raise RteError("global.columns does not name FORM", "Name the words' column.", source, number)
        elif not line.strip():
            word = 0
        elif declared and not line.startswith("#"):
            word += 1
            try:
                cells = dict(zip(declared, _columns_of(line, len(declared)), strict=True))
            except ValueError as error:
                raise RteError(str(error), "Give it those of global.columns.", source, number) from None
            cells.setdefault("id", str(word))
            line = "\t".join(cells.get(column, BLANK) for column in COLUMNS)
        yield line


def _columns_of(line: str, count: int) -> list[str]:
    columns = line.strip().split("\t")
    if len(columns) == 1:  # an editor turned the tabs into spaces
        columns = line.split()
    if len(columns) != count:
        raise ValueError(f"the line has {len(columns)} columns instead of {count}")
    return [column.strip(" ") or BLANK for column in columns]


def _add_row(sentence: Sentence, columns: list[str]) -> None:
    identifier, form, lemma, upos, xpos, feats, head, deprel, deps, misc = columns
    expected = len(sentence.tokens) + 1
    if identifier == str(expected):
        if head != BLANK and not (head.isdecimal() and len(head) < 10):
            raise ValueError(f"the head '{head[:40]}' is not a word's number")
        governor = NO_HEAD if head == BLANK else int(head)
        sentence.tokens.append(Token(expected, form, lemma, upos, xpos, feats, governor, deprel, deps, misc))
        return
    special = _RANGE_OR_DECIMAL.fullmatch(identifier)
    if special and special[2] == "-" and int(special[1]) == expected < int(special[3]):
        span = MultiwordToken(expected, int(special[3]), form, misc, _TYPO in feats)
        sentence.multiword_tokens.append(span)
    elif special and special[2] == "." and int(special[1]) == expected - 1:
        sentence.empty_nodes.append(EmptyNode(expected - 1, int(special[3]), tuple(columns[1:])))
    else:
        raise ValueError(f"found the ID '{identifier[:40]}' where word {expected} should be")
