"""The words of a text that stand for one thing: a name's parts, its titles, and what it is said to be."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import permutations, product

from matching.lexicon.names import is_appended_place, is_name, split_name
from matching.lexicon.numbers import is_plural
from matching.lexicon.wordnet import is_a
from parsers.english.lexical_relations import (
    EQUATING_VERBS,
    NAMED_PLACES,
    NAMING_PARTICIPLES,
    PLAIN_PERSONS,
    SERVING_VERBS,
    SUBSECTIVE,
)
from parsers.english.operators import NON_COMMITTAL, PRIVATIVE, SELECTING
from parsers.graph import CommonGraph, Edge, Role, RuleKind, Word

#: Of a thing with more mentions, the first so many get its relations.
_MAX_MENTIONS = 12
_OF_A_THING = (Role.SUBJECT, Role.OBJECT, Role.RECIPIENT, Role.OBLIQUE, Role.POSSESSOR, Role.COMPOUND)
_RELATIVE_ADJECTIVES = SUBSECTIVE | PRIVATIVE | NON_COMMITTAL | SELECTING


def derived(source: Edge, head: Word, dependent: Word, rule: str, label: str | None = None) -> Edge:
    """An edge that follows from another, with that one's label unless it is given its own."""
    role, _, marker = (source.label if label is None else label).partition(":")
    kind = RuleKind.REPAIR if source.kind is RuleKind.REPAIR else RuleKind.PARAPHRASE
    return Edge(head, dependent, Role(role), marker, (source,), rule, kind, source.repairs, source.is_guess)


class _Partition(dict[Word, list[Word]]):
    """For a word, the class that it is in."""

    def join(self, one: Word, other: Word) -> None:
        first, second = self.get(one, [one]), self.get(other, [other])
        if first is not second:
            first += second[: max(0, _MAX_MENTIONS - len(first))]
            self.update(dict.fromkeys([*first, *second], first))

    def others(self, word: Word) -> list[Word]:
        return [other for other in self.get(word, ()) if other is not word and other.word_class != "PRON"]


class Entities:
    """`is_plain` tells the words that are under no operator, and so can be equated."""

    def __init__(
        self, graph: CommonGraph, links: Mapping[Word, Word], is_plain: Callable[[Word], bool]
    ) -> None:
        #: Words that share all their relations: the parts of a name, and its later mentions.
        self._mentions = _Partition()
        #: Words that share what is said of them, but not their complements: 'Bo's mother' and 'a friend'.
        self._referents = _Partition()
        #: For a 'they', the conjuncts that it takes up.
        self._groups: dict[Word, list[Word]] = {}
        self._titles: dict[Word, Word] = {}
        self._identities: list[Edge] = []
        for later, first in links.items():
            if later.lemma == "they" and first.has("conj"):
                self._groups[later] = [first, *first.dependents("conj")]
                continue
            self._mentions.join(first, later)
            self._referents.join(first, later)
        for head in filter(is_name, graph.words):
            self._add_name(head)
        for description, thing in _descriptions(graph):
            if is_plain(description) and is_plain(thing):
                self._describe(description, thing)

    def shared(self, edges: Sequence[Edge]) -> Iterator[Edge]:
        """The edges again, with other words for the same things."""
        for edge in edges if self._referents or self._groups else ():
            head, dependent = edge.head, edge.dependent
            is_identity = edge.role in (Role.SUBJECT, Role.COMPOUND) and dependent in self._referents.get(
                head, ()
            )
            if is_identity or edge.role is Role.CONJUNCT:
                continue
            # Where a thing is, it is under any description.
            is_location = (
                edge.marker in ("in", "near")
                and is_name(dependent)
                and not is_a(f"{head.lemma}/n", "person/n")
            )
            heads = [head, *(self._referents if is_location else self._mentions).others(head)]
            if (title := self._titles.get(head)) and (edge.marker == "of" or dependent.id < title.id):
                heads.append(title)  # 'Israel's President Weizmann', 'King Victor of Italy'
            is_of_the_word = head.relation == "amod" and _is_relative(head, dependent)
            others = self._mentions if is_of_the_word else self._referents
            dependents = [dependent, *(others.others(dependent) if edge.role in _OF_A_THING else ())]
            dependents += self._groups.get(dependent, ())
            if is_of_the_word and (title := self._titles.get(dependent)):
                dependents.append(title)
            for one, other in list(product(heads, dependents))[1:]:
                yield derived(edge, one, other, "coreference")

    def identities(self) -> Iterator[Edge]:
        """'Booth, an actor' gives that Booth is an actor, 'actor Booth', and so for each part of his name."""
        for edge in self._identities:
            yield edge
            if edge.role is Role.SUBJECT:
                for word in (edge.dependent, *self._referents.others(edge.dependent)):
                    if word is not edge.head:
                        yield derived(edge, edge.head, word, edge.rule)
                        if is_name(word):
                            yield derived(edge, word, edge.head, edge.rule, "compound")

    def _add_name(self, head: Word) -> None:
        title, parts = split_name(head)
        for one, other in permutations(parts, 2):
            self._mentions.join(one, other)
            self._referents.join(one, other)
            self._identities.append(_identity(one, other, Role.COMPOUND))
        if title and parts:
            self._titles[head] = title
            self._describe(title, parts[-1])

    def _describe(self, description: Word, thing: Word) -> None:
        self._identities.append(_identity(description, thing, Role.SUBJECT))
        is_one_of_several = any(
            word.conjunction and is_plural(other) for word, other in permutations((description, thing))
        )
        if is_plural(description) == is_plural(thing) and not is_one_of_several:
            self._referents.join(thing, description)


def _is_relative(adjective: Word, noun: Word) -> bool:
    """A black dog is black and a Danish vet Danish, but a good thief need not be good."""
    if adjective.lemma in _RELATIVE_ADJECTIVES or adjective.token.xpos == "JJS":
        return noun.lemma not in PLAIN_PERSONS
    is_role = is_a(f"{noun.lemma}/n", "person/n") and noun.lemma not in PLAIN_PERSONS
    return (
        is_role
        and adjective.token.form.islower()
        and adjective.word_class == "ADJ"
        and not adjective.children
    )


def _identity(head: Word, dependent: Word, role: Role) -> Edge:
    return Edge(head, dependent, role, "", (head, dependent), "same_entity", RuleKind.PARAPHRASE)


def _descriptions(graph: CommonGraph) -> Iterator[tuple[Word, Word]]:
    """Each noun that says what a thing is, with the thing."""
    for edge in graph.relations:
        head, dependent = edge.head, edge.dependent
        if edge.label == "oblique:as" and head.lemma in SERVING_VERBS and not (head.modals or head.negated):
            holders = graph.outgoing(head, Role.OBJECT) or graph.outgoing(head, Role.SUBJECT)
            yield from ((dependent, holder.dependent) for holder in holders)
        if _gives_name(edge):
            yield from ((dependent, named.dependent) for named in graph.outgoing(head, Role.OBJECT))
        if head.word_class not in ("NOUN", "PROPN", "NUM") or dependent.word_class in ("VERB", "ADJ"):
            continue
        if edge.role is Role.SUBJECT and not head.preposition and not edge.is_guess:
            is_equated = head.relation != "xcomp" or (head.parent and head.parent.lemma in EQUATING_VERBS)
            is_address = is_appended_place(head)
            if is_equated and not is_address and head.conjunction != "or":
                yield head, dependent
                if head.relation == "appos" and is_name(head):  # 'two leaders, Ann and Bo'
                    yield from (
                        (dependent, name) for name in (head, *head.dependents("conj")) if is_plural(dependent)
                    )
                yield from ((whole, dependent) for whole in _whole_of(head))
        elif (
            edge.marker == "of"
            and head.form in NAMED_PLACES
            and head.determiner == "the"
            and is_name(dependent)
        ):
            yield head, dependent  # 'the city of Rome'
        elif edge.marker in ("such as", "including", "like") and is_plural(head) and not edge.is_guess:
            yield from ((head, member) for member in (dependent, *dependent.dependents("conj")))
        elif edge.role is Role.CONJUNCT and any(word.form == "other" for word in dependent.children):
            yield dependent, head  # 'Nokia and other firms'
    for word in graph.words:
        if (
            word.relation in ("vocative", "dislocated", "parataxis")
            and word.word_class in ("NOUN", "PROPN")
            and not word.has("cop")
            and (pronoun := _anticipating_pronoun(word))
        ):
            yield word, pronoun


def _gives_name(edge: Edge) -> bool:
    """'known as *Bono*', 'called *Rex*'."""
    verb = edge.head
    is_naming = verb.form in NAMING_PARTICIPLES and verb.passive and not (verb.modals or verb.negated)
    return is_naming and edge.label in ("oblique:as", "complement") and is_name(edge.dependent)


def _whole_of(part: Word) -> list[Word]:
    """'One of the *poets*'."""
    return [word for word in part.dependents("nmod") if word.preposition == "of" and part.form == "one"]


def _anticipating_pronoun(noun: Word) -> Word | None:
    """'*He* is a fine cook, your brother', which unlike a name is no way to address someone."""
    subjects = noun.parent.dependents("nsubj") if noun.parent else []
    is_described = noun.determiner or any(word.label == "nmod:poss" for word in noun.children)
    if subjects and (is_described or noun.relation == "dislocated"):
        return subjects[0] if subjects[0].form in ("he", "she", "it", "they") else None
    return None
