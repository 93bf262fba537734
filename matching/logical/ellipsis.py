"""Spells out what a text leaves to be understood: 'Bo did too', 'so did Bo', 'a blue one'.

The missing words are copied into the tree, so that operators reach them as they do any others.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from matching.verdict import Evidence, Relation, WordId
from parsers.english.function_words import MODALS, NEGATIONS
from parsers.graph import CommonGraph, Word, build_graph
from parsers.graph.words import is_nominal, is_predicate
from parsers.sentence import BLANK, ROOT, Sentence, Token

_AUXILIARIES = MODALS | {"be", "do", "have"}
_ECHOES = ("so", "too", "also", "either", "neither", "nor", "well")
_PREDICATE_PARTS = (
    "obj",
    "iobj",
    "obl",
    "xcomp",
    "ccomp",
    "advmod",
    "compound",
    "case",
    "det",
    "amod",
    "nmod",
)
_MAX_COPIED = 40


@dataclass(frozen=True, slots=True)
class Expansion:
    """A text's graph with its ellipses filled in."""

    graph: CommonGraph
    #: For each word of a changed sentence, the word of the text that it is or is a copy of.
    origins: dict[WordId, WordId]

    def in_the_text(self, relation: Relation) -> Relation:
        words, arcs = (
            tuple(self.origins.get(word, word) for word in ids) for ids in (relation.words, relation.arcs)
        )
        return replace(relation, words=words, arcs=arcs)


def in_the_texts(evidence: Evidence, text: Expansion, hypothesis: Expansion) -> Evidence:
    """Evidence about two expansions, as evidence about the words that were written."""
    found = evidence.text and text.in_the_text(evidence.text)
    return replace(evidence, hypothesis=hypothesis.in_the_text(evidence.hypothesis), text=found)


@dataclass(slots=True, eq=False)
class _Node:
    """A token of the new tree, whose head is known before the numbers are."""

    origin: WordId
    token: Token
    head: "_Node | None" = None


@lru_cache(maxsize=256)
def expansion_of(graph: CommonGraph) -> Expansion:
    sentences = list(graph.sentences)
    origins: dict[WordId, WordId] = {}
    for index, words in enumerate(graph.sentence_words):
        gaps = [(word, model) for word in words if word.is_content and (model := _antecedent(graph, word))]
        if nodes := _filled(words, gaps) if gaps else _completed_fragment(graph, index):
            numbers = {node: number for number, node in enumerate(nodes, 1)}
            tokens = [
                replace(n.token, id=numbers[n], head=numbers[n.head] if n.head else ROOT, deps=BLANK)
                for n in nodes
            ]
            sentences[index] = Sentence(tokens, sentences[index].text)
            origins |= {(index, number): node.origin for node, number in numbers.items()}
    return Expansion(build_graph(sentences, graph.text, graph.strict) if origins else graph, origins)


def _antecedent(graph: CommonGraph, word: Word) -> Word | None:
    """The predicate that a lone auxiliary stands for, or the noun that 'one' does."""
    if word.form in ("one", "ones") and word.relation == "obj" and word.parent and not word.has("nmod"):
        earlier = _earlier_predicate(graph, word.parent)
        nouns = earlier.dependents("obj") if earlier and word.determiner != "no" else []
        return nouns[0] if nouns and nouns[0].word_class == "NOUN" else None
    if word.form in _ECHOES and word.has("cop") and word.has("nsubj"):  # 'and Bo is too'
        model = _earlier_predicate(graph, word)
        return model if model and "be" in model.auxiliaries else None
    if word.lemma not in _AUXILIARIES or word.expletive or word.has("xcomp", "ccomp") or word.particle:
        return None
    if _subject(word) is None or any(
        noun is not _subject(word) and noun.form != "so" for noun in word.dependents("obj")
    ):
        return None
    model = _earlier_predicate(graph, word)
    if model is None or (model.lemma in _AUXILIARIES and not model.has("obj")):
        return None
    if word.lemma == "be":
        is_located = word.has("obl") or any(
            w.form not in (*_ECHOES, *NEGATIONS) for w in word.dependents("advmod")
        )
        return model if "be" in model.auxiliaries and not is_located else None
    return model if model.word_class == "VERB" and not model.passive else None


def _subject(auxiliary: Word) -> Word | None:
    """In 'so did Bo' it is often called an object."""
    is_inverted = any(w.form in ("so", "neither", "nor") and w.id < auxiliary.id for w in auxiliary.children)
    return next(iter(auxiliary.dependents("nsubj", *(["obj"] if is_inverted else []))), None)


def _earlier_predicate(graph: CommonGraph, verb: Word) -> Word | None:
    """That of the clause before: a conjunct, a condition, or the sentence before."""
    clauses = [clause for clause in verb.dependents("advcl") if clause.id < verb.id]
    if verb.relation == "ccomp" and verb.parent:  # 'Ann left, and Bo said that Cy did too'
        verb = verb.parent
    if verb.relation in ("conj", "advcl", "parataxis") and verb.parent and verb.parent.id < verb.id:
        clauses = [verb.parent, *(other for other in verb.parent.dependents("conj") if other.id < verb.id)]
    elif verb.parent is None and not clauses and verb.id[0]:
        clauses = [word for word in graph.sentence_words[verb.id[0] - 1] if word.parent is None]
    model = clauses[-1] if clauses else None
    # 'Ann wanted to leave, and she did' is about leaving, where 'and Bo did too' is about wanting.
    subject = _subject(verb)
    if (
        model
        and subject
        and subject.word_class == "PRON"
        and not any(w.form in _ECHOES for w in verb.children)
    ):
        model = next((w for w in model.dependents("xcomp") if w.marker == "to"), model)
    return model if model and is_predicate(model) else None


def _filled(words: list[Word], gaps: list[tuple[Word, Word]]) -> list[_Node]:
    nodes = {word: _Node(word.id, replace(word.token)) for word in words}
    for word, node in nodes.items():
        node.head = nodes[words[word.token.head - 1]] if 0 < word.token.head <= len(words) else None
    order = list(nodes.values())
    for word, model in gaps:
        node = nodes[word]
        if word.form in ("one", "ones"):
            kept = node.token
            node.token = replace(model.token, head=kept.head, deprel=kept.deprel)
            continue
        copies = _copied_predicate(model, word)
        predicate = next(copy for copy in copies if copy.head is None)
        predicate.head, predicate.token.deprel = node.head, node.token.deprel
        for other in order:
            other.head = predicate if other.head is node else other.head
        _make_auxiliary(word, model, nodes, predicate)
        subject = _subject(word)
        last = max(w.position for w in (word, *word.children) if w in (word, subject) or w.form in NEGATIONS)
        place = order.index(nodes[words[last - 1]]) + 1
        order[place:place] = copies
    return order


def _completed_fragment(graph: CommonGraph, index: int) -> list[_Node]:
    """'Ann spoke to Bo. And to Cy.': the clause before, with the fragment in the place of its like."""
    words = graph.sentence_words[index]
    roots = [word for word in (*graph.sentence_words[max(0, index - 1)], *words) if word.parent is None]
    if (
        not index
        or len(roots) != 2
        or not is_nominal(fragment := roots[1])
        or fragment.has("cop", "nsubj", "acl")
    ):
        return []
    model = roots[0]
    if (
        model.word_class != "VERB"
        or model.negated
        or not (fragment.preposition or fragment.conjunction == "and")
    ):
        return []
    if fragment.preposition:
        replaced, label = [w for w in model.dependents("obl") if w.preposition == fragment.preposition], "obl"
    elif model.has("obj"):  # it could be the subject or the object
        return []
    else:
        replaced, label = model.dependents("nsubj"), "nsubj"
    left_out = {
        word for phrase in (*replaced, *model.dependents("punct", "cc", "conj")) for word in _phrase(phrase)
    }
    clause = [word for word in graph.sentence_words[index - 1] if word not in left_out]
    order = [*clause, *words] if fragment.preposition else [*words[:-1], *clause, words[-1]]
    nodes = {word: _Node(word.id, replace(word.token)) for word in order}
    for word, node in nodes.items():
        node.head = nodes.get(word.parent) if word.parent else None
    nodes[fragment].head, nodes[fragment].token.deprel = nodes[model], label
    return list(nodes.values())


def _make_auxiliary(word: Word, model: Word, nodes: dict[Word, _Node], predicate: _Node) -> None:
    node, is_passive = nodes[word], word.lemma == "be" and model.passive
    if word.form in _ECHOES:
        node.head, node.token.deprel = predicate, "punct"
        return
    node.head, node.token.upos = predicate, "AUX"
    node.token.deprel = (
        "cop" if model.has("cop") and word.lemma == "be" else "aux:pass" if is_passive else "aux"
    )
    for child in word.children:
        token = nodes[child].token
        if child is _subject(word):
            token.deprel = "nsubj:pass" if is_passive else "nsubj"
        elif child.form in ("neither", "nor"):
            token.form, token.lemma, token.deprel = "not", "not", "advmod"
        elif child.form == "so":
            token.deprel = "punct"


def _copied_predicate(model: Word, auxiliary: Word) -> list[_Node]:
    """A predicate without its subject, its negation, and the phrases that the auxiliary has its own of."""
    replaced = {word.preposition for word in auxiliary.dependents("obl")}
    parts = [
        word
        for word in model.dependents(*_PREDICATE_PARTS)
        if not (word.relation == "obl" and word.preposition in replaced)
        and not (word.relation in ("advmod", "obl") and word.id < model.id)
        and word.form not in (*NEGATIONS, *_ECHOES)
    ]
    words = [model, *(word for part in parts for word in _phrase(part))][:_MAX_COPIED]
    copies = {word: _Node(word.id, replace(word.token)) for word in words}
    for word in words[1:]:
        copies[word].head = copies.get(word.parent or model, copies[model])
    return [copies[word] for word in sorted(words, key=lambda word: word.id)]


def _phrase(head: Word) -> Iterator[Word]:
    words = [head]
    for word in words:
        yield word
        words += word.children
