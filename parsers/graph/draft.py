"""A graph in the making, and the register of the rules that make it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from enum import IntEnum, auto

from parsers.graph.model import Edge, Role, RuleKind, Word

#: Sharing among conjuncts multiplies edges; a word with this many gets only as many more for each role.
MAX_EDGES_PER_ROLE = 32


class Stage(IntEnum):
    """Each stage visits a sentence's words from the root down, and reads what the earlier ones made."""

    ARCS = auto()
    CLAUSES = auto()
    GAPS = auto()
    SUBJECTS = auto()
    SHARED_DEPENDENTS = auto()
    SHARED_HEADS = auto()
    VOICE = auto()


class Draft:
    """One sentence's words, and its edges so far."""

    def __init__(self, words: Sequence[Word]) -> None:
        self.words = words
        #: Second nodes for verbs that are said once and meant twice.
        self.copies: list[Word] = []
        self.detached: set[Word] = set()
        self._crowding: defaultdict[tuple[Word, Role], int] = defaultdict(int)
        self.edges: dict[tuple[Word, Word, Role, str], Edge] = {}
        self._outgoing: defaultdict[Word, list[Edge]] = defaultdict(list)
        self._incoming: defaultdict[Word, list[Edge]] = defaultdict(list)

    def add(self, edge: Edge, rule: str) -> None:
        """Add a rule's edge, unless it is a loop, is there already, or is one shared edge too many."""
        key = (edge.head, edge.dependent, edge.role, edge.marker)
        if edge.head is edge.dependent or key in self.edges:
            return
        outgoing = self._outgoing[edge.head]
        if len(outgoing) >= MAX_EDGES_PER_ROLE and edge.dependent.parent is not edge.head:
            if self._crowding[edge.head, edge.role] >= MAX_EDGES_PER_ROLE:
                return
            self._crowding[edge.head, edge.role] += 1
        causes = [cause for cause in edge.because if isinstance(cause, Edge)]
        edge.rule = rule
        edge.kind = RuleKind.REPAIR if any(c.kind is RuleKind.REPAIR for c in causes) else KINDS[rule]
        edge.is_guess = rule in _GUESSES or any(cause.is_guess for cause in causes)
        self.edges[key] = edge
        outgoing.append(edge)
        self._incoming[edge.dependent].append(edge)

    def holds(self, edge: Edge) -> bool:
        return self.edges.get((edge.head, edge.dependent, edge.role, edge.marker)) is edge

    def remove(self, edge: Edge) -> None:
        del self.edges[edge.head, edge.dependent, edge.role, edge.marker]
        self._outgoing[edge.head].remove(edge)
        self._incoming[edge.dependent].remove(edge)

    def replace(self, edge: Edge, head: Word, dependent: Word, role: Role, marker: str = "") -> Edge:
        """Remove an edge, and give the one that a rule is to yield in its place."""
        self.remove(edge)
        return Edge(head, dependent, role, marker, (edge,))

    def outgoing(self, word: Word, *roles: Role) -> list[Edge]:
        return [edge for edge in self._outgoing.get(word, ()) if not roles or edge.role in roles]

    def incoming(self, word: Word, *roles: Role) -> list[Edge]:
        return [edge for edge in self._incoming.get(word, ()) if not roles or edge.role in roles]

    def subjects(self, word: Word) -> list[Edge]:
        return self.outgoing(word, Role.SURFACE_SUBJECT)

    def objects(self, word: Word) -> list[Edge]:
        return self.outgoing(word, Role.OBJECT)

    def arc_to(self, word: Word) -> Edge | None:
        """The edge between a word and its parent, if it is still there."""
        edges = (*self._incoming.get(word, ()), *self._outgoing.get(word, ()))
        return next((e for e in edges if e.because[0] is word and word.parent in (e.head, e.dependent)), None)

    def detach(self, word: Word) -> Edge | None:
        """Take a word's arc away, for a rule that reads it anew. Later rules for its label pass it by."""
        if edge := self.arc_to(word):
            self.remove(edge)
            self.detached.add(word)
        return edge

    def before(self, word: Word) -> Word | None:
        """The previous word of the sentence."""
        return self.words[word.position - 2] if word.position > 1 else None


#: Gives the edges that follow from a word and its parent.
GraphRule = Callable[[Draft, Word, Word], Iterable[Edge]]
#: Gives the edges that follow from an edge.
EdgeRule = Callable[[Draft, Edge], Iterable[Edge]]

ARC_RULES: dict[Stage, dict[str, list[GraphRule]]] = {stage: {} for stage in Stage}
EDGE_RULES: dict[Stage, dict[Role, list[EdgeRule]]] = {stage: {} for stage in Stage}
#: Each rule's kind, by its name.
KINDS: dict[str, RuleKind] = {"enhanced_arc": RuleKind.READING}
_GUESSES = ("apposition_shares_relations", "noun_control", "partitive", "shared_modifier", "shared_relative")


def graph_rule(
    stage: Stage, *relations: str, kind: RuleKind = RuleKind.READING
) -> Callable[[GraphRule], GraphRule]:
    """Run a rule at a stage on each content word that has one of these UD relations to its parent."""

    def register(rule: GraphRule) -> GraphRule:
        KINDS[rule.__name__] = kind
        for relation in relations:
            ARC_RULES[stage].setdefault(relation, []).append(rule)
        return rule

    return register


def edge_rule(
    stage: Stage, *roles: Role, kind: RuleKind = RuleKind.READING
) -> Callable[[EdgeRule], EdgeRule]:
    """Run a rule at the end of a stage on each edge that has one of these roles by then."""

    def register(rule: EdgeRule) -> EdgeRule:
        KINDS[rule.__name__] = kind
        for role in roles:
            EDGE_RULES[stage].setdefault(role, []).append(rule)
        return rule

    return register
