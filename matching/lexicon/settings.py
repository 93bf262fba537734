"""Places and dates: what happens in one happens in any that holds it."""

from collections.abc import Iterator, Sequence

from matching.alignment.support import Finding, Needs, Question, matching_rule
from matching.lexicon.entities import derived
from matching.lexicon.names import is_appended_place, is_name, is_place
from matching.lexicon.wordnet import is_a
from parsers.english.lexical_relations import LASTING_VERBS, NAMED_PLACES, PARTS_OF_PLACES, STRIKING_VERBS
from parsers.english.names import MONTHS
from parsers.english.noun_classes import TIME_NOUNS
from parsers.graph import CommonGraph, Edge, Role, RuleKind, Word
from parsers.graph.words import is_nominal

_WITHIN = ("in", "at", "on", "inside", "throughout")
_MAX_STEPS = 3


def addresses(graph: CommonGraph) -> Iterator[Edge]:
    """'Paris, Texas' is in Texas, and so are 'Texas's Big Bend', 'a Texas-based firm', 'the Texas town'
    and the hall of 'sang at the hall in Texas'. What Texas is 'home to' is there too.
    """
    for word in graph.words:
        inner = word.parent
        if inner and inner.form == "home" and word.preposition in ("of", "to") and is_name(word):
            yield from [_address(word, inner)] if not is_a(f"{word.lemma}/n", "person/n") else ()
        if not word.token.form[:1].isupper():
            continue
        if inner and inner.lemma in NAMED_PLACES and word.relation == "compound" and is_place(word):
            yield _address(inner, word)
        if word.relation == "obl" and word.preposition == "in" and inner and is_place(word):
            yield from (_address(venue, word) for venue in inner.dependents("obl") if _is_venue(venue))
        if inner and inner.form in ("based", "born") and inner.relation == "amod" and word.id < inner.id:
            yield _address(inner if inner.form == "born" else inner.parent or inner, word)
        is_owned = word.label == "nmod:poss" and inner and is_name(inner) and is_place(word)
        if inner and (is_appended_place(word) or (is_owned and not is_a(f"{inner.lemma}/n", "person/n"))):
            yield _address(inner, word)


def _is_venue(word: Word) -> bool:
    return word.preposition == "at" and is_a(f"{word.lemma}/n", "structure/n", "facility/n", "location/n")


def _address(inner: Word, outer: Word) -> Edge:
    return Edge(inner, outer, Role.OBLIQUE, "in", (outer,), "address", RuleKind.PARAPHRASE)


def event_settings(graph: CommonGraph, event: Word) -> Iterator[Edge]:
    """'The 1966 flood' was in 1966, and what 'a flood in Turin' destroyed was destroyed in Turin."""
    if (
        event.word_class != "NOUN"
        or not event.children
        or not is_a(f"{event.lemma}/n", "event/n", "natural phenomenon/n")
    ):
        return
    settings = [
        edge
        for edge in graph.outgoing(event, Role.OBLIQUE)
        if edge.marker in _WITHIN and (_year_of(edge.dependent) or date_around(graph, edge.dependent))
    ]
    for edge in graph.outgoing(event, Role.COMPOUND, Role.NUMBER):
        if _year_of(edge.dependent) or date_around(graph, edge.dependent):
            settings.append(derived(edge, event, edge.dependent, "wider_setting", "oblique:in"))
            yield settings[-1]
    for role in graph.incoming(event, Role.SUBJECT):
        if role.head.lemma in STRIKING_VERBS:
            places = (
                edge for edge in graph.outgoing(event) if edge.marker == "in" and is_place(edge.dependent)
            )
            yield from (
                derived(edge, role.head, edge.dependent, "wider_setting") for edge in (*settings, *places)
            )


def wider_settings(graph: CommonGraph, edge: Edge) -> Iterator[Edge]:
    """'died at a hotel in Paris' gives 'died in Paris', and 'died on 6 May 1945' 'died in 1945'."""
    if edge.role is not Role.OBLIQUE:
        return
    if edge.marker in ("", "in", "on"):
        times = [
            edge.dependent,
            *(
                e.dependent
                for e in graph.outgoing(edge.dependent)
                if e.marker == "of" and edge.dependent.lemma in TIME_NOUNS
            ),
        ]
        date = date_around(graph, times[-1])  # 'on the night of 6 May'
        for part in date if edge.head not in date else ():
            is_day = _is_day(part) or (part.form in MONTHS and any(map(_is_day, date)))
            if is_day:
                yield derived(edge, edge.head, part, "wider_setting", "oblique:on")
            if not _is_day(part):
                yield derived(edge, edge.head, part, "wider_setting", "oblique:in")
    if edge.marker in (*_WITHIN, "to", "from"):
        places = [edge.dependent]
        for _ in range(_MAX_STEPS):
            places = [outer for place in places for outer in _holders(graph, place)][:_MAX_STEPS]
            label = "oblique:in" if edge.marker in _WITHIN else None
            yield from (derived(edge, edge.head, place, "wider_setting", label) for place in places)


def _holders(graph: CommonGraph, place: Word) -> Iterator[Word]:
    for edge in graph.outgoing(place, Role.OBLIQUE, Role.POSSESSOR):
        outer = edge.dependent
        is_part = edge.marker in ("of", "") and place.lemma in PARTS_OF_PLACES
        is_year = _year_of(outer) and is_a(f"{place.lemma}/n", "event/n", "act/n")
        if (is_name(outer) and (is_part or edge.marker == "in")) or (is_year and edge.marker == "in"):
            yield outer


def _is_day(word: Word) -> bool:
    digits = word.form.rstrip("stndrh")
    return digits.isdecimal() and len(digits) <= 2


def date_around(graph: CommonGraph, word: Word) -> Sequence[Word]:
    """The day, month and year of the date that a word is in, however they were attached."""
    if word.form not in MONTHS and not word.form[:1].isdecimal():
        return ()
    nearby = graph.sentence_words[word.id[0]][max(0, word.position - 5) : word.position + 4]
    run: list[Word] = []
    for other in nearby:
        if other.form in MONTHS or _is_day(other) or _year_of(other):
            run.append(other)
        elif other.form not in (",", "of", "the"):
            if word in run:
                break
            run = []
    return run if word in run and len(run) <= 3 and sum(part.form in MONTHS for part in run) == 1 else ()


@matching_rule("T has both in one date.")
def same_date(question: Question) -> Finding:
    """'6 May 1945' supports 'May 6, 1945'."""
    claim, head = question.claim, question.head
    if not head or question.dependent not in date_around(question.text, head):
        return None
    return claim.dependent in date_around(question.hypothesis, claim.head)


@matching_rule("T's time lies within H's, or T's state lasts through it.", Role.OBLIQUE, needs=Needs.LINK)
def period(question: Question) -> Finding:
    """'in 1945' supports 'before 1950', and 'lived there from 1940 to 1950' supports 'in 1945'."""
    claim = question.claim
    for edge in question.edges:
        wanted, found = _year_of(claim.dependent), _year_of(edge.dependent)
        if wanted is None or found is None:
            continue
        if claim.marker in ("before", "by") and edge.marker in ("in", "before", "by") and found < wanted:
            return edge
        if claim.marker == "after" and edge.marker in ("in", "after") and found > wanted:
            return edge
        is_within_a_state = claim.marker == "in" and (
            edge.head.has("cop") or edge.head.lemma in LASTING_VERBS
        )
        if is_within_a_state and edge.marker == "since" and found <= wanted and not claim.head.modals:
            return edge
        if is_within_a_state and edge.marker == "from":
            ends = (
                word
                for word in (*edge.head.children, *edge.dependent.children)
                if word.preposition in ("to", "until")
            )
            return any(found <= wanted <= (_year_of(end) or 0) for end in ends) and edge
    return None


def _year_of(word: Word) -> int | None:
    return int(word.form) if len(word.form) == 4 and word.form.isdecimal() else None


@matching_rule(
    "T ties it to the same place.", Role.SUBJECT, Role.OBLIQUE, Role.POSSESSOR, Role.COMPOUND, strength=0.9
)
def provenance(question: Question) -> Finding:
    """'a Danish port', 'Denmark's port' and 'a port in Denmark' support each other."""
    claim, noun, place = question.claim, question.head, question.dependent
    if claim.role is Role.SUBJECT:
        noun, place = place, noun
    if not noun or not place or noun.word_class not in ("NOUN", "PROPN"):
        return None
    nouns = (
        noun,
        *(edge.head for edge in question.text.incoming(noun, Role.SUBJECT) if is_nominal(edge.head)),
    )
    is_fixed = any(
        is_a(f"{w.lemma}/n", "location/n", "organization/n", "structure/n", "leader/n") for w in nouns
    )
    markers = ("", "of", "from", *(["in"] if is_fixed else []))
    if claim.marker not in markers or (claim.role is Role.OBLIQUE and not claim.marker):
        return None
    if place.word_class == "ADJ":
        is_said = claim.role is not Role.SUBJECT and is_place(claim.dependent)
        return is_said and next(iter(question.text.between(place, noun)), None)
    if not is_place(place) or (claim.role is Role.SUBJECT and claim.head.word_class != "ADJ"):
        return None
    return next((edge for edge in question.text.between(noun, place) if edge.marker in markers), None)
