"""A common graph with its logic: what is claimed, and under which operators."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from matching.lexicon.coreference import antecedents
from matching.lexicon.entities import Entities
from matching.lexicon.implications import Implication
from matching.lexicon.relations import Meaning, meaning_of
from matching.logical.chaining import Generalisations
from matching.logical.enrichment import enriched, graph_of
from matching.logical.operators import RESTRICTORS, Direction, Kind, Operator, Scope, direction_of, suspending
from matching.logical.quantifiers import SOME, Quantifier
from parsers.english.lexical_relations import ACTIVITY_VERBS, COLLECTIVE
from parsers.graph import CommonGraph, Edge, Role, Word

#: A relation, or a word that is in none.
Claim = Edge | Word


@dataclass(frozen=True, eq=False)
class Reading:
    """What a text commits its writer to."""

    graph: CommonGraph
    scopes: dict[Word, Scope]
    quantifiers: dict[Word, Quantifier]
    #: Words that an operator or a quantifier stands for, and whose relations are therefore not claimed.
    silent: set[Word]
    #: Words that can be left out even under negation.
    light: set[Word]
    #: Words that are not in the graph, but follow from one that is.
    implied: dict[Word, Implication]
    #: For the words of a definite phrase, the downward operators around it.
    around: dict[Word, Scope]
    #: Whether it is a part made by `affirmed`.
    is_denial: bool = False
    #: In such a part, the words that stood outside the negation.
    anchors: frozenset[Word] = frozenset()
    #: In such a part, what its pronouns refer to in the rest of the text.
    referents: dict[Word, Word] = field(default_factory=dict)

    @cached_property
    def claims(self) -> list[Claim]:
        edges = [edge for edge in self.graph.relations if self._is_claimed(edge)]
        related = {word for edge in edges for word in ends_of(edge)}
        return [*edges, *(w for w in self.graph.words if w not in related and w not in self.silent)]

    @cached_property
    def meanings(self) -> dict[Word, Meaning]:
        return {word: meaning_of(word) for word in (*self.graph.words, *self.implied)}

    @cached_property
    def antecedents(self) -> dict[Word, Word]:
        return antecedents(self.graph, guess=False)

    @cached_property
    def resolved(self) -> CommonGraph:
        """The graph with what its words imply, and with what is said of a pronoun said of its antecedent."""
        return self.enriched(self.antecedents)

    def enriched(self, links: dict[Word, Word]) -> CommonGraph:
        """As `resolved`, for any choice of antecedents."""
        entities = Entities(self.graph, links, self._is_plain)
        generalisations = Generalisations(self.scopes, self.quantifiers, self.meanings)
        polarities = self.scopes | {word: self.polarity(word) for word in self.around}
        return enriched(self.graph, self.implied, entities, generalisations, polarities)

    @cached_property
    def denials(self) -> dict[Operator, list[Claim]]:
        """The negations that are under no other operator, each with what it denies."""
        denied: dict[Operator, list[Claim]] = {}
        for claim in self.claims:
            for operator in suspending(self.scope(*ends_of(claim)))[:1]:
                if operator.kind is Kind.NEGATION and not self.brings_in(claim, operator):
                    denied.setdefault(operator, []).append(claim)
        return denied

    def scope(self, *words: Word) -> Scope:
        """The operators over a word, or over a relation between words."""
        scopes = [scope for word in words if (scope := self.scopes[word])]
        if not scopes:
            return ()
        scopes.sort(key=len, reverse=True)
        return tuple(
            operator
            for operator in dict.fromkeys(operator for scope in scopes for operator in scope)
            if operator.kind not in RESTRICTORS or all(self._is_within(word, operator) for word in words)
        )

    def polarity(self, *words: Word) -> Scope:
        """The scope, with the operators that do not deny a definite phrase but make its details matter."""
        scope = self.scope(*words)
        if not self.around or not all(word in self.around for word in words):
            return scope
        return tuple(
            dict.fromkeys((*min((self.around[word] for word in words), key=len, default=()), *scope))
        )

    def direction(self, word: Word) -> Direction:
        return direction_of(self.polarity(word))

    def brings_in(self, claim: Claim, operator: Operator) -> bool:
        """Whether a claim leads to an operator from outside, as 'refused to go' and 'knew he had not' do."""
        trigger = operator.trigger
        if isinstance(claim, Edge) and _embeds(claim) and operator not in self.scopes[claim.head]:
            return True
        return trigger in ends_of(claim) and operator not in self.scopes[trigger]

    def affirmed(self, negation: Operator) -> "Reading":
        """What one of the `denials` denies, as a text of its own that asserts it."""
        claims = [claim for claim in self.denials[negation] if self.light.isdisjoint(ends_of(claim))]
        words = list(dict.fromkeys(word for claim in claims for word in ends_of(claim)))
        anchors = frozenset(word for word in words if negation not in self.scopes[word])
        universal = {w: SOME for w in anchors if w in self.quantifiers and self.quantifiers[w].is_universal}
        return replace(
            self,
            graph=graph_of(self.graph, words, (claim for claim in claims if isinstance(claim, Edge))),
            scopes={
                w: () if w in anchors else tuple(o for o in self.scopes[w] if o != negation) for w in words
            },
            quantifiers=self.quantifiers | universal,
            implied={},
            around={},
            is_denial=True,
            anchors=anchors,
            referents=self.antecedents,
        )

    def conjunct_parts(self) -> list["Reading"]:
        """'Ann and Bo sang' as 'Ann sang' and 'Bo sang', if its first coordination is of such arguments."""
        first = next((w for w in self.graph.words if w.conjunction == "and" and w.has("conj")), None)
        if (
            not first
            or first.relation not in ("nsubj", "obj")
            or not first.parent
            or self.scopes[first.parent]
        ):
            return []
        if (
            first.parent.parent
            or first.parent.lemma in COLLECTIVE
            or any(w.form in ("together", "each") for w in self.graph.all_words)
        ):
            return []
        conjuncts = conjuncts_of(first)

        def owner(word: Word) -> Word | None:
            return next((above for above in (word, *word.ancestors()) if above in conjuncts), None)

        parts = []
        for conjunct in conjuncts:
            words = {word: None for word in self.graph.words if owner(word) in (None, conjunct)}
            edges = (edge for edge in self.graph.relations if edge.head in words and edge.dependent in words)
            parts.append(replace(self, graph=graph_of(self.graph, words, edges)))
        return parts

    def _is_plain(self, word: Word) -> bool:
        """Whether a word is under no operator but a superlative of its own."""
        return all(op.kind is Kind.SELECTIVE and op.trigger.relation == "amod" for op in self.scopes[word])

    def _is_within(self, word: Word, restrictor: Operator) -> bool:
        """'The room' is under no operator in 'every man in the room', but it is a part of that phrase."""
        above = self.scopes.get(word.parent, ()) if word.parent and word.relation != "nsubj" else ()
        return restrictor in self.scopes[word] or restrictor in above

    def _is_claimed(self, edge: Edge) -> bool:
        if (
            edge.role is Role.CONJUNCT
            or (edge.role is Role.LINK and edge.dependent.relation in ("parataxis", "discourse"))
            or edge.head in self.silent
            or edge.dependent in self.silent
        ):
            return False
        rules = edge.rules
        if "partitive" in rules:  # 'all of the men left' claims it of the men
            return edge.dependent.parent in self.silent
        if "right_node_raising" in rules and (edge.role is Role.OBLIQUE or edge.head.lemma in ACTIVITY_VERBS):
            return False
        return not edge.is_guess


def _embeds(edge: Edge) -> bool:
    if edge.role is Role.DESCRIPTION:
        return edge.dependent.marker == "from"  # 'kept the thief from escaping'
    return edge.role in (Role.COMPLEMENT, Role.CIRCUMSTANCE) or (
        edge.dependent.relation in ("csubj", "ccomp") and edge.dependent.parent is edge.head
    )


def conjuncts_of(word: Word) -> list[Word]:
    """A word and those that it is coordinated with."""
    first = word.parent if word.relation == "conj" and word.parent else word
    return [first, *first.dependents("conj")]


def ends_of(claim: Claim) -> tuple[Word, ...]:
    return (claim.head, claim.dependent) if isinstance(claim, Edge) else (claim,)
