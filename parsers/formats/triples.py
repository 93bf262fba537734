"""Stanford's typed dependencies, one `relation(head-2, dependent-1)` a line: basic, collapsed or enhanced.

The lines may make a graph and leave words out. What is read is the basic tree within the graph.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from parsers.formats.conllu import Block, blocks, sentence_from_block
from parsers.runtime.errors import RteError
from parsers.schemes.collapsed import ERASED, RESTORED, is_collapsed, restore_words
from parsers.sentence import BLANK, NO_HEAD, ROOT, Sentence, Token

_WORD = r"(.+)-(\d{1,4})(?:'+|\.\d+)?"  # a prime or a decimal marks a copy of the word
_TRIPLES = [re.compile(rf"([^\s(]+)\({_WORD}{comma}{_WORD}\)") for comma in (r",\s+", ",")]
_FOLDED_WORD = re.compile(r"(acl|advcl|conj|nmod|obl):(?!(?:agent|desc|npmod|poss|relcl|tmod|unmarked)$).*")
_SECONDARY = ("xsubj", "nsubj:xsubj", "nsubj:pass:xsubj", "nsubjpass:xsubj")


class _Arc(NamedTuple):
    label: str
    head: int
    dependent: int


def match_triple(line: str) -> re.Match[str] | None:
    """The label, and the form and number of the head and the dependent, if the line is a dependency."""
    return next(filter(None, (pattern.fullmatch(line.strip()) for pattern in _TRIPLES)), None)


def parse_triples(lines: Iterable[str], source: str | None = None) -> Iterator[Sentence]:
    """The sentences in some lines; a blank line ends each."""
    comments: Block = []
    for block in blocks(lines):
        comments += [(number, line) for number, line in block if line.startswith("#")]
        if triples := [(number, line) for number, line in block if not line.startswith("#")]:
            sentence = sentence_from_block(comments) if comments else Sentence([], line=block[0][0])
            sentence.tokens, arcs = _read_graph(triples, source)
            _attach_relative_pronouns(sentence.tokens, arcs, _choose_tree(sentence.tokens, arcs))
            yield restore_words(sentence) if is_collapsed(sentence) else sentence
            comments = []


def _read_graph(triples: Block, source: str | None) -> tuple[list[Token], list[_Arc]]:
    forms: dict[int, str] = {}
    arcs = []
    for number, line in triples:
        triple = match_triple(line)
        if not triple or int(triple[5]) == ROOT:
            raise RteError(
                "the line is not a dependency", "One looks like nsubj(works-2, It-1).", source, number
            )
        for form, position in ((triple[2], int(triple[3])), (triple[4], int(triple[5]))):
            if forms.setdefault(position, form) != form:
                cause = f"word {position} is both '{forms[position]}' and '{form}'"
                raise RteError(cause, "Put a blank line between sentences.", source, number)
        if triple[3] != triple[5]:
            folded = _FOLDED_WORD.fullmatch(triple[1])
            arcs.append(_Arc(folded[1] if folded else triple[1], int(triple[3]), int(triple[5])))
    words = range(1, max(forms) + 1)
    return [Token(i, forms[i]) if i in forms else Token(i, BLANK, deprel=ERASED) for i in words], arcs


def _choose_tree(tokens: list[Token], arcs: list[_Arc]) -> list[_Arc]:
    """Give each word its head nearest to the root, a conjunct its first conjunct. Returns the rest."""
    conjuncts = {arc.dependent for arc in arcs if arc.label.startswith("conj")}
    below = defaultdict(list)
    for arc in arcs:
        if arc.label not in (*_SECONDARY, "ref") and (arc.dependent in conjuncts) == arc.label.startswith(
            "conj"
        ):
            below[arc.head].append(arc)
    if not below[ROOT]:  # older versions print no line for the root
        heads = sorted({arc.head for arc in arcs}) or [token.id for token in tokens if token.form != BLANK]
        tops = sorted(set(heads) - {arc.dependent for arc in arcs}) or heads[:1]
        below[ROOT] = [_Arc("root", ROOT, top) for top in tops]
    reached, spare = list(below[ROOT]), []
    for arc in reached:
        token = tokens[arc.dependent - 1]
        if token.head == NO_HEAD:
            token.head, token.deprel = arc.head, arc.label
            reached += below[arc.dependent]
        else:
            spare.append(arc)
    return spare


def _attach_relative_pronouns(tokens: list[Token], arcs: list[_Arc], spare: list[_Arc]) -> None:
    """An arc from a relative clause back to its noun is the pronoun's, which is a `ref` or is left out."""
    references = {arc.head: arc.dependent for arc in arcs if arc.label == "ref"}
    for arc in spare:
        noun = tokens[arc.dependent - 1]
        if not _is_in_relative_clause(tokens, arc.head, noun):
            continue
        gaps = [token for token in tokens[noun.id : arc.head] if token.deprel == ERASED]
        pronoun = tokens[references[noun.id] - 1] if noun.id in references else gaps[-1] if gaps else None
        if pronoun and pronoun.head == NO_HEAD:
            pronoun.head, pronoun.deprel = arc.head, arc.label
            if pronoun.form == BLANK:
                pronoun.form = "whose" if arc.label == "poss" else "which"
                pronoun.add_note(RESTORED, "Yes")


def _is_in_relative_clause(tokens: list[Token], position: int, noun: Token) -> bool:
    while position > ROOT:
        token = tokens[position - 1]
        if token.head == noun.id:
            return token.deprel in ("rcmod", "acl:relcl")
        position = token.head
    return False
