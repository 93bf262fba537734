"""Spells out what a text leaves to be understood: 'Bo did too', 'so did Bo', 'a blue one'.

The missing words are copied into the tree, so that operators reach them as they do any others.
"""

from dataclasses import replace

from matching.logical.rewording import MAX_WORDS, Node, Phrase, copied, nodes_of, top_of, under
from parsers.english.function_words import MODALS, NEGATIONS
from parsers.english.verb_classes import CLAUSE_TAKING_VERBS
from parsers.graph import CommonGraph, Word
from parsers.graph.words import is_nominal, is_predicate
from parsers.sentence import BLANK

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
_STAND_INS = frozenset([*_ECHOES, "one", "ones"])


def filled_ellipses(graph: CommonGraph) -> dict[int, Phrase]:
    """The sentences that leave something out, by their index."""
    sentences = {}
    for index, words in enumerate(graph.sentence_words):
        gaps = [(word, model) for word in words if _may_be_gap(word) and (model := _antecedent(graph, word))]
        if nodes := _filled(words, gaps) if gaps else _completed_fragment(graph, index):
            sentences[index] = nodes
    return sentences


def _may_be_gap(word: Word) -> bool:
    return word.is_content and (
        word.lemma in _AUXILIARIES or word.form in _STAND_INS or word.stranded == "to"
    )


def _antecedent(graph: CommonGraph, word: Word) -> Word | None:
    """The predicate that a lone auxiliary stands for, or the noun that 'one' does."""
    if word.form in ("one", "ones") and word.relation == "obj" and word.parent and not word.has("nmod"):
        earlier = _earlier_predicate(graph, word.parent)
        nouns = earlier.dependents("obj") if earlier and word.determiner != "no" else []
        return nouns[0] if nouns and nouns[0].word_class == "NOUN" else None
    if word.stranded == "to":
        return _missing_infinitive(graph, word)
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


def _missing_infinitive(graph: CommonGraph, verb: Word) -> Word | None:
    """'Ann wanted to *leave*, but Bo did not want to'."""
    takes_one = verb.lemma in CLAUSE_TAKING_VERBS or verb.form in ("able", "going")
    model = _earlier_predicate(graph, verb) if takes_one and not verb.has("xcomp", "obj") else None
    if model is None or model.word_class != "VERB":
        return None
    return next((word for word in model.dependents("xcomp") if word.marker == "to"), model)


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
    is_usable = model and is_predicate(model) and len(graph.sentence_words[model.id[0]]) <= MAX_WORDS
    return model if is_usable else None


def _filled(words: list[Word], gaps: list[tuple[Word, Word]]) -> Phrase:
    nodes = nodes_of(words)
    order = list(nodes.values())
    for word, model in gaps:
        node = nodes[word]
        if word.form in ("one", "ones"):
            kept = node.token
            node.token = replace(model.token, head=kept.head, deprel=kept.deprel)
            continue
        copies = _copied_predicate(model, word)
        predicate = top_of(copies)
        if word.stranded == "to":
            to = nodes[next(child for child in word.children if child.form == "to" and not child.is_content)]
            to.head, to.token.deprel, to.token.upos = predicate, "mark", "PART"
            predicate.token.form, predicate.token.xpos, predicate.token.feats = model.lemma, "VB", BLANK
            place = order.index(to) + 1
            order[place:place] = under(node, "xcomp", copies)
            continue
        predicate.head, predicate.token.deprel = node.head, node.token.deprel
        for other in order:
            other.head = predicate if other.head is node else other.head
        _make_auxiliary(word, model, nodes, predicate)
        subject = _subject(word)
        last = max(w.position for w in (word, *word.children) if w in (word, subject) or w.form in NEGATIONS)
        place = order.index(nodes[words[last - 1]]) + 1
        order[place:place] = copies
    return order


def _completed_fragment(graph: CommonGraph, index: int) -> Phrase:
    """'Ann spoke to Bo. And to Cy.': the clause before, with the fragment in the place of its like."""
    words = (
        [word for sentence in graph.sentence_words[index - 1 : index + 1] for word in sentence]
        if index
        else []
    )
    roots = [word for word in words if word.parent is None]
    if len(roots) != 2 or len(words) > MAX_WORDS:
        return []
    model, fragment = roots
    if (
        model.word_class != "VERB"
        or model.negated
        or not is_nominal(fragment)
        or fragment.has("cop", "nsubj", "acl")
    ):
        return []
    settings = {word.preposition: word for word in model.dependents("obl") if word.preposition}
    joining = fragment.dependents("cc", "punct")
    others = model.dependents("punct", "cc", "conj")
    if fragment.preposition:
        clause = copied(model, [*others, *filter(None, [settings.get(fragment.preposition)])])
        return [*clause, *under(top_of(clause), "obl", copied(fragment, joining))]
    # 'Ann went by car. Bo by train.'
    parallel = {
        settings[word.preposition]: word
        for word in fragment.dependents("nmod", "orphan")
        if word.preposition in settings and fragment.word_class == "PROPN"
    }
    is_subject = fragment.conjunction in ("and", "but") and not model.has("obj")  # else it may be the object
    if not (parallel or is_subject) or not model.has("nsubj"):
        return []
    put = {setting: copied(word) for setting, word in parallel.items()}
    put[model.dependents("nsubj")[0]] = copied(fragment, [*joining, *parallel.values()])
    return copied(model, others, put)


def _make_auxiliary(word: Word, model: Word, nodes: dict[Word, Node], predicate: Node) -> None:
    node, is_passive = nodes[word], word.lemma == "be" and model.passive
    if word.form in _ECHOES:
        node.head, node.token.deprel = predicate, "punct"
        for child in word.dependents("cop", "nsubj") if model.passive else ():
            nodes[child].token.deprel = "aux:pass" if child.relation == "cop" else "nsubj:pass"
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


def _copied_predicate(model: Word, auxiliary: Word) -> Phrase:
    """A predicate without its subject, its negation, and the phrases that the auxiliary has its own of."""
    replaced = {word.preposition for word in auxiliary.dependents("obl")}
    parts = [
        word
        for word in model.dependents(*_PREDICATE_PARTS)
        if not (word.relation == "obl" and word.preposition in replaced)
        and not (word.relation in ("advmod", "obl") and word.id < model.id)
        and word.form not in (*NEGATIONS, *_ECHOES)
    ]
    return copied(model, [word for word in model.children if word not in parts])
