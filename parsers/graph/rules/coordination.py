"""What conjuncts share, besides subjects: objects, modifiers and their head."""

from collections.abc import Iterator
from itertools import islice

from parsers.english.verb_classes import INTRANSITIVE_VERBS, MOTION_VERBS
from parsers.graph.draft import Draft
from parsers.graph.gaps import find_gap
from parsers.graph.model import MAX_DEPTH, Edge, Role, Word
from parsers.graph.register import Stage, edge_rule, graph_rule
from parsers.graph.words import is_nominal, is_predicate

_ARGUMENTS = (Role.OBJECT, Role.RECIPIENT, Role.COMPLEMENT)
_ADVERBIALS = (Role.OBLIQUE, Role.MODIFIER, Role.CIRCUMSTANCE)


def _copy_to(head: Word, edge: Edge, conjunct: Word) -> Edge:
    return Edge(head, edge.dependent, edge.role, edge.marker, (edge, conjunct))


def _scope(modifier: Word) -> str | None:
    """'Wide' or 'Narrow', where a parser's brackets say whether a modifier spans the coordination."""
    return modifier.token.note("Scope")


def _is_bare(first: Word, later: Word) -> bool:
    """Whether nothing of its own follows a conjunct before the next one."""
    return all(
        not child.is_content
        or child.relation == "conj"
        or not first.position < child.position < later.position
        for child in first.children
    )


@graph_rule(Stage.SHARED_DEPENDENTS, "conj")
def shared_dependent(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'washed and dried the cups' gives dry —object→ cup: what follows the last conjunct belongs to all."""
    if is_predicate(first) != is_predicate(later) and not first.has("cop"):
        return
    for edge in draft.outgoing(first, *_ARGUMENTS, *_ADVERBIALS):
        word = edge.dependent
        if word.parent is not first or word.position < later.position or _scope(word) == "Narrow":
            continue
        # In 'applied for and won the grant' the preposition is the first verb's alone.
        is_stranded = any(case.position < later.position for case in word.dependents("case"))
        if edge.role is not Role.OBJECT and not is_stranded:
            yield _copy_to(later, edge, later)
        elif word.preposition and not is_stranded:  # 'avoid or be shocked by nudity'
            yield Edge(later, word, Role.OBLIQUE, word.preposition, (edge, later))
        elif gap := find_gap(later):
            yield gap.filled_by(word, edge, later)
        if edge.role is Role.OBJECT and (first.stranded or is_stranded):
            yield Edge(first, word, Role.OBLIQUE, first.stranded or word.preposition, (edge,))


@graph_rule(Stage.SHARED_DEPENDENTS, "conj")
def right_node_raising(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'John likes, and Mary hates, beans' gives like —object→ bean, where the last verb has the arc."""
    last = later
    while not last.has("obj") and (infinitives := last.dependents("xcomp")):
        last = infinitives[0]
    raised = [
        e for e in draft.outgoing(last, *_ARGUMENTS, Role.OBLIQUE) if e.dependent.position > last.position
    ]
    if not raised or later.position < first.position:
        return
    for earlier in (first, *(word for word in first.dependents("conj") if word.position < later.position)):
        yield from _raised_to(draft, earlier, later, raised)


def _raised_to(draft: Draft, earlier: Word, later: Word, raised: list[Edge]) -> Iterator[Edge]:
    nearest = raised[0]
    gap = find_gap(earlier)
    if gap and any(edge.marker == gap.marker for edge in draft.outgoing(gap.head, gap.role)):
        gap = None  # a relative clause has filled it
    if gap and gap.marker and is_nominal(nearest.dependent):
        yield gap.filled_by(nearest.dependent, nearest, later)
    elif gap and gap.role is Role.OBJECT and _awaits_object(gap.head, later):
        if nearest.role is Role.OBJECT or (
            nearest.role is Role.OBLIQUE and not later.has("obj") and later.lemma in INTRANSITIVE_VERBS
        ):
            yield gap.filled_by(nearest.dependent, nearest, later)
        elif nearest.dependent.relation == "ccomp":
            yield _copy_to(gap.head, nearest, later)
    elif _is_bare(earlier, later) and _are_parallel(earlier, later):
        for edge in raised:
            if edge.role is Role.OBLIQUE and _scope(edge.dependent) != "Narrow":
                yield _copy_to(earlier, edge, later)


def _awaits_object(verb: Word, later: Word) -> bool:
    if verb.passive or verb.lemma in MOTION_VERBS or later.word_class != "VERB":
        return False
    return _is_bare(verb, later) and (not verb.particle or bool(later.particle))


def _are_parallel(earlier: Word, later: Word) -> bool:
    if earlier.word_class == "NOUN":
        return later.word_class == "NOUN" and not later.determiner and not later.preposition
    return earlier.passive and later.passive and not later.auxiliaries


@graph_rule(Stage.SHARED_DEPENDENTS, "conj")
def bracket_scope(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """[red [cars and apples]] gives red —subject→ apple, where the parser's brackets show the wide scope."""
    for modifier in first.children:
        if modifier.is_content and _scope(modifier) == "Wide":
            yield from _extended(draft, modifier, first, later)


@graph_rule(Stage.SHARED_DEPENDENTS, "conj", is_guess=True)
def shared_modifier(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'his cups and plates' gives plate —possessor→ he, and 'Then he came and left' leave —modifier→ then."""
    if is_nominal(first) and not first.has("cop"):
        is_bare = all(
            child.position > later.position or child.relation in ("cc", "punct") for child in later.children
        )
        shares = is_bare and first.word_class == later.word_class == "NOUN"
        relations: tuple[str, ...] = ("amod", "compound", "nmod") if _same_number(first, later) else ("nmod",)
    else:
        shares = is_predicate(later) and not later.has("nsubj") and later.conjunction != "but"
        relations = ("obl", "advcl") if later.has("advmod", "aux", "cop") else ("obl", "advcl", "advmod")
    for modifier in first.dependents(*relations) if shares else ():
        if modifier.is_content and modifier.position < first.position and not _scope(modifier):
            yield from _extended(draft, modifier, first, later)


def _same_number(first: Word, later: Word) -> bool:
    return first.token.feature("Number") == later.token.feature("Number")


def _extended(draft: Draft, modifier: Word, own: Word, other: Word) -> Iterator[Edge]:
    """A modifier's relations with its own conjunct, given to another."""
    for edge in draft.incoming(modifier):
        if edge.head is own and edge.role is not Role.CONJUNCT:
            yield Edge(other, modifier, edge.role, edge.marker, (edge, own, other))
    for edge in draft.outgoing(modifier):
        if edge.dependent is own:
            yield Edge(modifier, other, edge.role, edge.marker, (edge, own, other))


@edge_rule(Stage.SHARED_DEPENDENTS, Role.OBLIQUE)
def coordinated_prepositions(draft: Draft, phrase: Edge) -> Iterator[Edge]:
    """'flies to and from Rome' gives fly —oblique:from→ Rome as well."""
    noun = phrase.dependent
    for word in noun.children:
        if word.relation == "conj" and not word.is_content and word.word_class == "ADP":
            yield Edge(phrase.head, noun, Role.OBLIQUE, word.form, (phrase, word))


@graph_rule(Stage.SHARED_HEADS, "conj")
def shared_head(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'ate apples and pears' gives eat —object→ pear."""
    if is_nominal(first) and later.word_class == "VERB" and not first.has("cop"):
        return
    for edge in draft.incoming(first):
        if edge.role is not Role.CONJUNCT and _reaches_beyond(edge, later):
            own_marker = later.preposition if edge.role is Role.OBLIQUE else later.marker
            marker = edge.marker and (own_marker or edge.marker)
            yield Edge(edge.head, later, edge.role, marker, (edge, later))


def _reaches_beyond(edge: Edge, later: Word) -> bool:
    """Whether an edge to the first conjunct concerns a later one: its own modifiers' edges do not."""
    first = edge.dependent
    inner = next(
        (word for word in (edge.head, *islice(edge.head.ancestors(), MAX_DEPTH)) if word.parent is first),
        None,
    )
    return inner is None or (inner.position > later.position and _scope(inner) != "Narrow")
