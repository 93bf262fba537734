"""The tabular formats other than CoNLL-U: CoNLL-X cut short, CoreNLP's, CoNLL-2008 and 2009, and Malt-TAB."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from parsers.formats.conllu import COLUMNS, Block, blocks, sentence_from_block
from parsers.runtime.errors import RteError
from parsers.sentence import BLANK, Sentence

_HEAD = re.compile(r"-?\d+|_")
_ABSENT = (BLANK, "")


@dataclass(frozen=True, slots=True)
class Layout:
    """Where a format keeps each of CoNLL-U's columns. Of two places, the gold one comes first."""

    name: str
    width: int
    places: Mapping[str, tuple[int, ...]]
    #: Semantic roles add a column for each predicate.
    may_be_wider: bool = False

    def fits(self, row: list[str]) -> bool:
        has_width = len(row) == self.width or (self.may_be_wider and len(row) > self.width)
        return has_width and all(_HEAD.fullmatch(row[place]) for place in self.places["head"])


def _plain(name: str, columns: str) -> Layout:
    return Layout(name, len(columns.split()), {column: (i,) for i, column in enumerate(columns.split())})


_CONLL2009 = {"id": (0,), "form": (1,), "lemma": (2, 3), "xpos": (4, 5), "feats": (6, 7), "head": (8, 9)}
_CONLL2008 = {"id": (0,), "form": (5, 1), "lemma": (6, 2), "xpos": (3, 7), "head": (8,), "deprel": (9,)}
_LAYOUTS = (
    Layout("CoNLL-2009", 12, {**_CONLL2009, "deprel": (10, 11)}, may_be_wider=True),
    Layout("CoNLL-2008", 10, _CONLL2008, may_be_wider=True),
    _plain("CoNLL-X without its last two columns", "id form lemma upos xpos feats head deprel"),
    _plain("CoreNLP's CoNLL", "id form lemma xpos entity head deprel"),
    _plain("Malt-TAB", "form xpos head deprel"),
    _plain("Malt-TAB", "form xpos head"),
)


def cells_of(line: str) -> list[str]:
    """A line's columns, between tabs or else between spaces."""
    cells = line.strip().split("\t")
    return [cell.strip() for cell in cells] if len(cells) > 1 else line.split()


def layout_of(line: str) -> Layout | None:
    """The format in which this line could be a word's, CoNLL-U aside."""
    row = cells_of(line)
    if len(row) == len(COLUMNS) and (_HEAD.fullmatch(row[6]) or not row[8].isdecimal()):
        return None
    fitting = (layout for layout in _LAYOUTS if layout.fits(row))
    return next((layout for layout in fitting if "id" not in layout.places or row[0].isdecimal()), None)


def is_comment(line: str) -> bool:
    """In Malt-TAB a line that starts with `#` may be a word, such as the sign itself or a hashtag."""
    return line.startswith("#") and not (("\t" in line or line.startswith("# # ")) and layout_of(line))


def parse_columns(
    lines: Iterable[str], layout: Layout, source: str | None = None, predicted: bool = False
) -> Iterator[Sentence]:
    """The sentences in some lines. With `predicted`, a parser's columns win over the gold ones."""
    comments: Block = []
    for block in blocks(lines):
        comments += [(number, line) for number, line in block if is_comment(line)]
        words: Block = []
        for number, line in block:
            if not is_comment(line):
                row = _checked_row(line, layout, source, number)
                words.append((number, _as_conllu(row, layout, len(words) + 1, predicted)))
        if words:
            yield sentence_from_block(comments + words, source)
            comments = []


def _checked_row(line: str, layout: Layout, source: str | None, number: int) -> list[str]:
    row = cells_of(line)
    if not layout.fits(row):
        width = f"{'at least ' * layout.may_be_wider}{layout.width} columns"
        raise RteError(
            f"the line is not in {layout.name}, as the first word's is",
            f"Give it {width}, with the head's number in column {layout.places['head'][0] + 1}.",
            source,
            number,
        )
    return row


def _as_conllu(row: list[str], layout: Layout, position: int, predicted: bool) -> str:
    values = {"id": str(position)}
    for column, places in layout.places.items():
        in_order = places[::-1] if predicted and column not in ("form", "lemma") else places
        given = (row[place] for place in in_order if row[place] not in _ABSENT)
        values[column] = next((value for value in given if column != "head" or value.isdecimal()), BLANK)
    return "\t".join(values.get(column, BLANK) for column in COLUMNS)
