"""A sentence's graph in the making."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from parsers.graph.model import Edge, Role, Word

#: Sharing among conjuncts multiplies edges; a word with this many gets only as many more for each role.
MAX_EDGES_PER_ROLE = 32


class Draft:
    """One sentence's words, and its edges so far."""

    def __init__(self, words: Sequence[Word]) -> None:
        self.words = words
        #: Second nodes for verbs that are said once and meant twice.
        self.copies: list[Word] = []
        self.detached: set[Word] = set()
        self.edges: dict[tuple[Word, Word, Role, str], Edge] = {}
        self._crowding: defaultdict[tuple[Word, Role], int] = defaultdict(int)
        self._outgoing: defaultdict[Word, list[Edge]] = defaultdict(list)
        self._incoming: defaultdict[Word, list[Edge]] = defaultdict(list)

    def add(self, edges: Iterable[Edge], rule: str, is_guess: bool = False) -> None:
        """Add a rule's edges, but none that is a loop, is there already, or is one shared edge too many."""
        for edge in edges:
            head, dependent = edge.head, edge.dependent
            key = (head, dependent, edge.role, edge.marker)
            if head is dependent or key in self.edges:
                continue
            outgoing = self._outgoing[head]
            if len(outgoing) >= MAX_EDGES_PER_ROLE and dependent.parent is not head:
                if self._crowding[head, edge.role] >= MAX_EDGES_PER_ROLE:
                    continue
                self._crowding[head, edge.role] += 1
            edge.rule, edge.is_guess = rule, is_guess
            for cause in edge.because:
                if isinstance(cause, Edge) and cause.is_guess:
                    edge.is_guess = True
            self.edges[key] = edge
            outgoing.append(edge)
            self._incoming[dependent].append(edge)

    def holds(self, edge: Edge) -> bool:
        return self.edges.get((edge.head, edge.dependent, edge.role, edge.marker)) is edge

    def remove(self, edge: Edge) -> None:
        del self.edges[edge.head, edge.dependent, edge.role, edge.marker]
        self._outgoing[edge.head].remove(edge)
        self._incoming[edge.dependent].remove(edge)

    def outgoing(self, word: Word, *roles: Role) -> list[Edge]:
        return [edge for edge in self._outgoing.get(word, ()) if not roles or edge.role in roles]

    def incoming(self, word: Word, *roles: Role) -> list[Edge]:
        return [edge for edge in self._incoming.get(word, ()) if not roles or edge.role in roles]

    def subjects(self, word: Word) -> list[Edge]:
        return self.outgoing(word, Role.SURFACE_SUBJECT)

    def objects(self, word: Word) -> list[Edge]:
        return self.outgoing(word, Role.OBJECT)

    def detach(self, word: Word) -> Edge | None:
        """Take a word's arc away, for a rule that reads it anew. Later rules for its label pass it by."""
        for edge in self.incoming(word) + self.outgoing(word):
            if edge.because[0] is word and word.parent in (edge.head, edge.dependent):
                self.remove(edge)
                self.detached.add(word)
                return edge
        return None
