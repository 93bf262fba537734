"""The common graph: content words, and the deep relations between them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import islice

from parsers.sentence import Sentence, Token

#: How far up a tree, or back along a derivation, anything is looked for. It keeps deep sentences linear.
MAX_DEPTH = 64


class RuleKind(StrEnum):
    """What a rule does to a parse. Strict scoring runs no repair."""

    #: Gives a right tree its meaning: a correct tree needs it.
    READING = "reading"
    #: Says that two right graphs mean the same.
    PARAPHRASE = "paraphrase"
    #: Guesses what a wrong tree should have been: a correct tree has no use for it.
    REPAIR = "repair"


class Role(StrEnum):
    """What a dependent is to its head."""

    #: The doer of a verb, whatever its voice, or that of which an adjective or a noun is said.
    SUBJECT = "subject"
    OBJECT = "object"
    RECIPIENT = "recipient"
    #: A clause or a predicate that a word takes: 'said that it *rained*', 'seems *happy*'.
    COMPLEMENT = "complement"
    #: A noun behind a preposition, which is the edge's marker; a bare one ('left *Monday*') has none.
    OBLIQUE = "oblique"
    #: An adverb.
    MODIFIER = "modifier"
    #: An adverbial clause; the marker is its conjunction.
    CIRCUMSTANCE = "circumstance"
    #: From a noun to the clause that describes it.
    DESCRIPTION = "description"
    POSSESSOR = "possessor"
    #: A further part of a compound or of a name.
    COMPOUND = "compound"
    NUMBER = "number"
    #: From the first conjunct to a later one; the marker is the conjunction.
    CONJUNCT = "conjunct"
    #: Whatever else the parser attached: parataxis, vocatives, interjections.
    LINK = "link"
    #: The subject before voice is undone. Rules use it; no finished graph has it.
    SURFACE_SUBJECT = "surface subject"


@dataclass(slots=True, eq=False, repr=False)
class Word:
    """A word in its tree, with what its function words say about it. All strings are folded to lower case."""

    #: The index of its sentence, from 0, and its ID there, from 1.
    id: tuple[int, int]
    token: Token
    form: str
    lemma: str
    #: The UPOS tag.
    word_class: str
    #: The UD label without its subtype.
    relation: str
    #: The nearest word above it that is not a function word.
    parent: Word | None = None
    #: The words whose parent it is, function words too, from left to right.
    children: list[Word] = field(default_factory=list)
    #: Whether it is a node of the graph. Function words and resolved relative pronouns are not.
    is_content: bool = True
    #: Whether it has 'not' or 'never'. The determiner 'no' is in `determiner` alone.
    negated: bool = False
    passive: bool = False
    #: The lemmas of its auxiliaries and copula, modals among them.
    auxiliaries: tuple[str, ...] = ()
    modals: tuple[str, ...] = ()
    #: 'the', 'no', 'all the'.
    determiner: str = ""
    preposition: str = ""
    #: A preposition that is left behind it: 'the man I *talked* to'.
    stranded: str = ""
    #: What introduces its clause: 'that', 'if', 'to', 'so that'.
    marker: str = ""
    #: What joins it to its fellow conjuncts, on each of them: 'and', 'or', 'nor'.
    conjunction: str = ""
    particle: str = ""
    #: 'there' or 'it', where one stands in for an argument.
    expletive: str = ""

    def __repr__(self) -> str:
        return f"{self.token.form}@{self.id[0]}.{self.id[1]}"

    @property
    def position(self) -> int:
        return self.id[1]

    @property
    def span(self) -> tuple[int, int]:
        """Its characters in the text; -1 where the parser gave none."""
        return self.token.start, self.token.end

    @property
    def label(self) -> str:
        """The UD label with its subtype."""
        return self.token.deprel

    def dependents(self, *relations: str) -> list[Word]:
        """Its children with any of these relations."""
        return [child for child in self.children if child.relation in relations]

    def has(self, *relations: str) -> bool:
        for child in self.children:  # noqa: SIM110 - rules ask this all the time, and `any` takes thrice as long
            if child.relation in relations:
                return True
        return False

    def is_within(self, head: Word) -> bool:
        """Whether it is that word or belongs to its phrase."""
        return self is head or head in islice(self.ancestors(), MAX_DEPTH)

    def ancestors(self) -> Iterator[Word]:
        """Its parent, and so on up to the root."""
        word = self.parent
        while word:
            yield word
            word = word.parent


@dataclass(slots=True, eq=False)
class Edge:
    """A deep relation, with where it came from."""

    head: Word
    dependent: Word
    role: Role
    #: The preposition or conjunction that is folded into it.
    marker: str = ""
    #: The arcs, each named by its dependent, and the earlier edges that it was made from.
    because: tuple[Word | Edge, ...] = ()
    #: The graph rule that made it.
    rule: str = ""
    #: `REPAIR` if the parser's own tree does not give it.
    kind: RuleKind = RuleKind.READING
    #: The rules that then mended the tree.
    repairs: tuple[str, ...] = ()
    #: Whether it rests on the likelier of two readings that the tree allows: 'old men and *women*'.
    is_guess: bool = False

    def __repr__(self) -> str:
        return f"{self.head.lemma} —{self.label}→ {self.dependent.lemma}"

    @property
    def label(self) -> str:
        """The role as it is shown: `object`, `oblique:on`."""
        return ":".join((self.role, self.marker)) if self.marker else str(self.role)

    def derivation(self) -> list[Edge]:
        """This edge and all that it was made from, the latest first."""
        edges = [self]
        seen = {self}
        for edge in islice(edges, MAX_DEPTH):
            for cause in edge.because:
                if isinstance(cause, Edge) and cause not in seen:
                    seen.add(cause)
                    edges.append(cause)
        return edges

    @property
    def arcs(self) -> tuple[tuple[int, int], ...]:
        """The parser's arcs that made it, each named by its dependent."""
        return tuple(
            sorted({c.id for edge in self.derivation() for c in edge.because if isinstance(c, Word)})
        )

    @property
    def rules(self) -> tuple[str, ...]:
        """The graph rules that made it, the earliest first."""
        return (*self.repairs, *{edge.rule: None for edge in reversed(self.derivation())})


class CommonGraph:
    """The graph of one text. `parsers.graph.network` gives it to networkx."""

    def __init__(self, sentences: Sequence[Sentence] = (), text: str = "", strict: bool = False) -> None:
        #: Whether it was built without repairs.
        self.strict = strict
        self.sentences = sentences
        #: The text as it was written, which is all that there is for a matcher that needs no parse.
        self.text = text
        #: Every word in order, function words too.
        self.all_words: list[Word] = []
        #: The same for each sentence.
        self.sentence_words: list[list[Word]] = []
        #: The nodes in order.
        self.words: list[Word] = []
        #: The edges in the order of their making.
        self.relations: list[Edge] = []
        self._outgoing: dict[Word, list[Edge]] = {}
        self._incoming: dict[Word, list[Edge]] = {}
        self._between: dict[tuple[Word, Word], list[Edge]] = {}

    def add_word(self, word: Word) -> None:
        self.words.append(word)

    def add_relation(self, edge: Edge) -> None:
        self.relations.append(edge)
        self._outgoing.setdefault(edge.head, []).append(edge)
        self._incoming.setdefault(edge.dependent, []).append(edge)
        self._between.setdefault((edge.head, edge.dependent), []).append(edge)

    def outgoing(self, word: Word, *roles: Role) -> list[Edge]:
        """The edges from a word; with roles, only those that have one of them."""
        return [edge for edge in self._outgoing.get(word, ()) if not roles or edge.role in roles]

    def incoming(self, word: Word, *roles: Role) -> list[Edge]:
        """The edges to a word; with roles, only those that have one of them."""
        return [edge for edge in self._incoming.get(word, ()) if not roles or edge.role in roles]

    def between(self, head: Word, dependent: Word) -> list[Edge]:
        """The edges from one word to another."""
        return [*self._between.get((head, dependent), ())]

    def are_linked(self, one: Word, other: Word) -> bool:
        """Whether an edge joins two words, in either direction."""
        return (one, other) in self._between or (other, one) in self._between

    def words_between(self, one: Word, other: Word) -> list[Word]:
        """The words that stand between two of the same sentence."""
        first, last = sorted((one.position, other.position))
        return self.sentence_words[one.id[0]][first : last - 1]

    def adjacent(self, word: Word) -> list[Word]:
        """The words one edge away, in either direction."""
        dependents = {edge.dependent: None for edge in self._outgoing.get(word, ())}
        return [*dependents, *{edge.head: None for edge in self._incoming.get(word, ())}]

    def is_isolated(self, word: Word) -> bool:
        return word not in self._outgoing and word not in self._incoming
