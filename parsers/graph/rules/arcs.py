"""The relations that single arcs give."""

from collections.abc import Iterator

from parsers.graph.draft import Draft
from parsers.graph.model import Edge, Role, Word
from parsers.graph.register import Stage, graph_rule
from parsers.sentence import BLANK

ROLE_OF_RELATION = {
    "nsubj": Role.SURFACE_SUBJECT,
    "csubj": Role.SURFACE_SUBJECT,
    "obj": Role.OBJECT,
    "iobj": Role.RECIPIENT,
    "ccomp": Role.COMPLEMENT,
    "xcomp": Role.COMPLEMENT,
    "advmod": Role.MODIFIER,
    "compound": Role.COMPOUND,
    "flat": Role.COMPOUND,
    "nummod": Role.NUMBER,
} | dict.fromkeys(
    ["dep", "discourse", "dislocated", "list", "orphan", "parataxis", "reparandum", "vocative"], Role.LINK
)
_ARGUMENTS = ("nsubj", "csubj", "obj", "iobj", "ccomp", "xcomp", "advmod")
#: The subtypes of enhanced obliques that are not prepositions.
_SUBTYPE_MARKERS = {"agent": "by", "unmarked": "", "tmod": "", "npmod": "", "desc": ""}


@graph_rule(Stage.ARCS, *ROLE_OF_RELATION)
def arc(draft: Draft, word: Word, head: Word) -> Iterator[Edge]:
    """'kissed Mary' gives kiss —object→ Mary, and so for every label that has a role of its own."""
    yield Edge(head, word, ROLE_OF_RELATION[word.relation], because=(word,))


@graph_rule(Stage.ARCS, "obl", "nmod")
def preposition(draft: Draft, noun: Word, head: Word) -> Iterator[Edge]:
    """'sat on the mat' gives sit —oblique:on→ mat, and so does 'the mat which he sat on'."""
    if noun.label not in ("nmod:poss", "nmod:desc"):
        is_fronted = noun.label == "obl" and noun.position < head.position
        marker = noun.preposition or (head.stranded if is_fronted else "")
        yield Edge(head, noun, Role.OBLIQUE, marker, (noun,))


@graph_rule(Stage.ARCS, "nmod")
def possessive(draft: Draft, owner: Word, noun: Word) -> Iterator[Edge]:
    """'Mary's dog' gives dog —possessor→ Mary."""
    if owner.label == "nmod:poss":
        yield Edge(noun, owner, Role.POSSESSOR, because=(owner,))


@graph_rule(Stage.ARCS, "nmod")
def title(draft: Draft, description: Word, name: Word) -> Iterator[Edge]:
    """'President Lincoln' gives Lincoln —compound→ president, whichever label the treebank has for titles."""
    if description.label == "nmod:desc":
        yield Edge(name, description, Role.COMPOUND, because=(description,))


@graph_rule(Stage.ARCS, "amod")
def attributive_adjective(draft: Draft, adjective: Word, noun: Word) -> Iterator[Edge]:
    """'a red car' gives red —subject→ car, as 'the car is red' does."""
    yield Edge(adjective, noun, Role.SURFACE_SUBJECT, because=(adjective,))


@graph_rule(Stage.ARCS, "appos")
def apposition(draft: Draft, description: Word, noun: Word) -> Iterator[Edge]:
    """'Mary, a doctor' gives doctor —subject→ Mary, as 'Mary is a doctor' does."""
    yield Edge(description, noun, Role.SUBJECT, because=(description,))


@graph_rule(Stage.ARCS, "advcl")
def adverbial_clause(draft: Draft, clause: Word, head: Word) -> Iterator[Edge]:
    """'left because it rained' gives leave —circumstance:because→ rain."""
    yield Edge(head, clause, Role.CIRCUMSTANCE, clause.marker or clause.preposition, (clause,))


@graph_rule(Stage.ARCS, "acl")
def noun_clause(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'the man who left' and 'the fact that he left' give man, or fact, —description→ leave."""
    yield Edge(noun, clause, Role.DESCRIPTION, because=(clause,))


@graph_rule(Stage.ARCS, "conj")
def conjunct(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'tea or coffee' gives tea —conjunct:or→ coffee."""
    yield Edge(first, later, Role.CONJUNCT, later.conjunction, (later,))


def enhanced_arcs(draft: Draft) -> Iterator[Edge]:
    """The arguments that a parser gives in the DEPS column beyond its tree, from traces for instance."""
    for word in draft.words:
        if word.token.deps == BLANK:
            continue
        for entry in word.token.deps.split("|"):
            number, _, label = entry.partition(":")
            if number.isdecimal() and 0 < int(number) <= len(draft.words) and int(number) != word.token.head:
                head = draft.words[int(number) - 1]
                relation, _, subtype = label.partition(":")
                if label == "nmod:poss":
                    yield Edge(head, word, Role.POSSESSOR, because=(word,))
                elif relation in ("obl", "nmod"):
                    marker = _SUBTYPE_MARKERS.get(subtype, subtype.replace("_", " ") or head.stranded)
                    yield Edge(head, word, Role.OBLIQUE, marker, (word,))
                elif relation in _ARGUMENTS and subtype != "outer":
                    yield Edge(head, word, ROLE_OF_RELATION[relation], because=(word,))
