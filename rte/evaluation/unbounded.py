"""Recall of the common graph on the unbounded-dependency corpus (Rimell, Clark and Steedman 2009)."""

import logging
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

from parsers.formats.conllu import Block, blocks
from parsers.formats.decoding import read_lines
from parsers.formats.running_text import running_text
from parsers.graph import CommonGraph, Edge, Role, Word, build_graph
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence

_DEPENDENCY = re.compile(r"(\S+)\s+\S+_(\d+)\s+\S+_(\d+)")
_BRACKETS = {"-LRB-": "(", "-RRB-": ")", "-LCB-": "{", "-RCB-": "}"}
_OBJECTS = (Role.OBJECT, Role.RECIPIENT)
#: The deep roles that a Stanford label may stand for; any other label asks only for a link.
_ROLES = {
    "nsubj": (Role.SUBJECT,),
    "nsubjpass": _OBJECTS,
    "dobj": _OBJECTS,
    "obj2": _OBJECTS,
    "iobj": _OBJECTS,
    "nn": (Role.COMPOUND,),
    "advmod": (Role.MODIFIER,),
}
_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Dependency:
    """A Stanford label, and two words counted from 0."""

    label: str
    head: int
    dependent: int


@dataclass(frozen=True, slots=True)
class UnboundedExample:
    """A bare sentence, and the dependencies that a parser should recover in it."""

    construction: str
    sentence: Sentence
    dependencies: tuple[Dependency, ...]


@dataclass(frozen=True, slots=True)
class Recall:
    found: int
    total: int

    @property
    def share(self) -> float:
        return self.found / self.total


def read_unbounded(path: Path, skip_unreadable: bool = False) -> list[UnboundedExample]:
    """The examples that list a dependency, of a file, or of a folder's `NAME.txt` or `test.NAME` files."""
    files = (sorted(path.glob("*.txt")) or sorted(path.glob("test.*"))) if path.is_dir() else [path]
    examples = []
    for file in files:
        for block in blocks(read_lines(file)):
            try:
                examples.append(_example(block, file))
            except RteError:
                if not skip_unreadable:
                    raise
                _log.warning("%s, line %s: an example that cannot be read is left out.", file, block[0][0])
    examples = [example for example in examples if example.dependencies]
    if not examples:
        raise RteError(
            "there are no unbounded dependencies here", "Name the corpus's folder or a file of it.", path
        )
    return examples


def unbounded_recall(
    examples: Sequence[UnboundedExample], parses: Sequence[Sequence[Sentence]]
) -> dict[str, Recall]:
    """Recall by construction, from each example's UD parse, which may have other words and sentences."""
    outcomes: defaultdict[str, list[bool]] = defaultdict(list)
    for example, parse in zip(examples, parses, strict=True):
        outcomes[example.construction] += recovered(example, build_graph(parse))
    return {construction: Recall(sum(found), len(found)) for construction, found in outcomes.items()}


def recovered(example: UnboundedExample, graph: CommonGraph) -> list[bool]:
    """For each of an example's dependencies, whether the graph has it."""
    words = _counterparts(example.sentence, graph)
    return [
        any(
            _expresses(edge, dependency, words[dependency.head], words[dependency.dependent])
            for edge in graph.relations
        )
        for dependency in example.dependencies
    ]


def _example(block: Block, file: Path) -> UnboundedExample:
    remedy = "An example is a line with its source, a line of words, and lines such as 'dobj read_4 book_1'."
    if len(block) < 2:
        raise RteError("the example is incomplete", remedy, file, block[0][0])
    written = [_BRACKETS.get(word, word) for word in block[1][1].split()]
    words = ['"' if word in ("``", "''") else word for word in written]
    dependencies = []
    for number, line in block[2:]:
        match = _DEPENDENCY.fullmatch(line.strip())
        if not match or max(int(match[2]), int(match[3])) >= len(words):
            raise RteError("this is not a dependency between two words of the sentence", remedy, file, number)
        dependencies.append(Dependency(match[1], int(match[2]), int(match[3])))
    sentence = Sentence.from_words(words)
    sentence.text = running_text(Sentence.from_words(written))
    return UnboundedExample(
        re.sub(r"^(dev|test)\.(?!txt$)", "", file.name).partition(".")[0], sentence, tuple(dependencies)
    )


def _counterparts(sentence: Sentence, graph: CommonGraph) -> list[set[Word]]:
    """For each word of the example, the parser's words that overlap it, and the heads of their names."""
    owners = [index for index, word in enumerate(sentence.words) for _ in word]
    counterparts: list[set[Word]] = [set() for _ in sentence]
    ends = accumulate(len(word.token.form) for word in graph.all_words)
    for word, end in zip(graph.all_words, ends, strict=True):
        for index in set(owners[end - len(word.token.form) : end]):
            counterparts[index].update(_name_of(word))
    return counterparts


def _name_of(word: Word) -> Iterator[Word]:
    """Stanford dependencies head a name by its last word, and UD by its first."""
    yield word
    if word.relation == "flat" and word.parent:
        yield word.parent


def _expresses(edge: Edge, dependency: Dependency, heads: set[Word], dependents: set[Word]) -> bool:
    if dependency.label == "prep":  # the dependent is the preposition
        return edge.head in heads and any(word.parent is edge.dependent for word in dependents)
    if edge.dependent not in dependents:
        return False
    prepositions = {word.form for word in heads if word.word_class in ("ADP", "SCONJ") or not word.is_content}
    if dependency.label == "pobj" or (dependency.label == "dobj" and prepositions):
        is_agent = "agent_is_subject" in edge.rules
        markers = ["by"] if is_agent else edge.marker.split()
        return any(word.form in markers for word in heads)
    is_named = dependency.label == "dobj" and edge.role is Role.COMPLEMENT  # 'what it is called'
    return edge.head in heads and (is_named or edge.role in _ROLES.get(dependency.label, (edge.role,)))
