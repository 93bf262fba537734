"""Makes new sentences from the phrases of a text, and remembers which word each of their words stands for."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from matching.verdict import Evidence, Relation, WordId
from parsers.english.function_words import NEGATIONS
from parsers.graph import CommonGraph, Word, build_graph
from parsers.sentence import BLANK, ROOT, Sentence, Token

#: No longer sentence is reworded. That bounds the work, and the depth of the recursion.
MAX_WORDS = 100


@dataclass(slots=True, eq=False)
class Node:
    """A token of a new tree, whose head is known before the numbers are."""

    origin: WordId
    token: Token
    head: "Node | None" = None


#: From left to right. One node has no head.
Phrase = list[Node]


@dataclass(frozen=True, slots=True)
class Rewording:
    """A text's graph, with some sentences changed or added."""

    graph: CommonGraph
    #: For each word of such a sentence, the word of the text that it is or is a copy of.
    origins: dict[WordId, WordId]

    def with_sentences(self, phrases: Mapping[int, Phrase]) -> "Rewording":
        """With these in the place of the sentences of the same index, or behind the last."""
        if not phrases:
            return self
        sentences, origins = dict(enumerate(self.graph.sentences)), dict(self.origins)
        for index, phrase in phrases.items():
            numbers = {node: number for number, node in enumerate(phrase, 1)}
            tokens = [
                replace(node.token, id=number, head=numbers[node.head] if node.head else ROOT, deps=BLANK)
                for node, number in numbers.items()
            ]
            sentences[index] = Sentence(tokens, " ".join(token.form for token in tokens))
            origins |= {(index, numbers[node]): self.origins.get(node.origin, node.origin) for node in phrase}
        return Rewording(build_graph([*sentences.values()], self.graph.text, self.graph.strict), origins)

    def in_the_text(self, relation: Relation) -> Relation:
        words, arcs = (
            tuple(self.origins.get(word, word) for word in ids) for ids in (relation.words, relation.arcs)
        )
        return replace(relation, words=words, arcs=arcs)


def in_the_texts(evidence: Evidence, text: Rewording, hypothesis: Rewording) -> Evidence:
    """Evidence about two rewordings, as evidence about the words that were written."""
    found = evidence.text and text.in_the_text(evidence.text)
    return replace(evidence, hypothesis=hypothesis.in_the_text(evidence.hypothesis), text=found)


def nodes_of(sentence: list[Word]) -> dict[Word, Node]:
    """A copy of a whole sentence."""
    nodes = {word: Node(word.id, replace(word.token)) for word in sentence}
    for word, node in nodes.items():
        node.head = nodes[sentence[word.token.head - 1]] if 0 < word.token.head <= len(sentence) else None
    return nodes


def copied(head: Word, omit: Iterable[Word] = (), put: Mapping[Word, Phrase] | None = None) -> Phrase:
    """A word's phrase, without some phrases below it, and with others in the place of some."""
    changes: dict[Word, Phrase] = {**{word: [] for word in omit}, **(put or {})}
    top = Node(head.id, replace(head.token))
    tops, phrase = {head.position: top}, []
    for word in sorted((head, *head.children), key=lambda word: word.position):
        if word is head:
            phrase.append(top)
        elif part := changes[word] if word in changes else copied(word, put=changes):
            # The rest of 'because of' hangs from its first word.
            above = tops.get(word.token.head, top) if word.relation == "fixed" else top
            tops[word.position] = top_of(part)
            phrase += under(above, word.label, part)
    return phrase


def top_of(phrase: Phrase) -> Node:
    return next(node for node in phrase if node.head is None)


def under(head: Node, label: str, phrase: Phrase) -> Phrase:
    """The phrase, which now depends on a node."""
    top = top_of(phrase)
    top.head, top.token.deprel = head, label
    return phrase


def function_word(form: str, word_class: str, label: str, head: Node) -> Node:
    """A word that the text does not have."""
    return Node(head.origin, Token(0, form, form, word_class, deprel=label), head)


def opened_by(form: str, label: str, phrase: Phrase) -> Phrase:
    """A phrase behind a preposition (`case`) or a conjunction (`mark`)."""
    return [function_word(form, "ADP" if label == "case" else "SCONJ", label, top_of(phrase)), *phrase]


def negated(clause: Phrase) -> Phrase:
    """A clause with 'not', or without the one that it had."""
    top = top_of(clause)
    kept = [node for node in clause if node.head is not top or node.token.form.lower() not in NEGATIONS]
    if len(kept) == len(clause):
        kept.insert(kept.index(top), function_word("not", "PART", "advmod", top))
    return kept
