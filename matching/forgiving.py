"""Matching rules that forgive a parser for a label, or for a choice that H's own wording leaves open."""

from matching.support import Finding, MatchingRule, Question, matching_rule
from matching.words import is_placeholder, same_stem
from parsers.graph import CommonGraph, Edge, Role, Word
from parsers.graph.vocabulary import INTRANSITIVE_VERBS, WH_WORDS
from parsers.graph.words import is_nominal, is_predicate

#: Both words are linked in T, so little is forgiven.
LIKELY = 0.9
#: Only the order of the words speaks for it.
PLAUSIBLE = 0.7

_CLAUSAL = (Role.COMPLEMENT, Role.CIRCUMSTANCE, Role.DESCRIPTION, Role.LINK)
_GUESSES = frozenset(["shared_modifier", "noun_control", "partitive", "apposition_shares_relations"])
_PARTICIPLE_ENDINGS = ("ed", "en", "wn", "t", "ne", "de", "ld", "nd", "id", "ung", "unk", "uck", "rn")


@matching_rule("T links the same words under a label that parsers confuse with it.", strength=LIKELY)
def similar_label(question: Question) -> Finding:
    """An object passes for a recipient, a complement for an adverbial, an adjective for a compound."""
    claim = question.claim
    if claim.role is Role.LINK:
        return question.edges[0] if question.edges else question.reverse_edge()
    if _is_premodifier(claim) or (claim.role is Role.SUBJECT and claim.head.word_class in ("ADJ", "NUM")):
        edges = [*question.edges, question.reverse_edge()]
        is_turned = claim.role is Role.SUBJECT
        modifier = question.head if is_turned else question.dependent
        noun = question.dependent if is_turned else question.head
        if (
            modifier
            and modifier.parent is noun
            and modifier.relation in ("amod", "compound", "nummod", "advmod")
        ):
            return next((edge for edge in edges if edge), None)
    return next((edge for edge in question.edges if _is_confusable(claim, edge)), None)


def _is_premodifier(claim: Edge) -> bool:
    return claim.role in (Role.COMPOUND, Role.NUMBER) or claim.head.relation == "amod"


def _is_confusable(claim: Edge, edge: Edge) -> bool:
    wanted, found = claim.dependent, edge.dependent
    if (
        is_predicate(wanted)
        and claim.role in _CLAUSAL
        and edge.role in (*_CLAUSAL, Role.OBLIQUE, Role.OBJECT)
    ):
        return not claim.marker or claim.marker in (edge.marker, found.marker) or not found.marker
    if claim.marker or edge.marker:
        return claim.marker == edge.marker and {claim.role, edge.role} == {Role.OBLIQUE, Role.CIRCUMSTANCE}
    roles = {claim.role, edge.role}
    if roles <= {Role.OBJECT, Role.RECIPIENT}:  # unless H has its own recipient, or T both objects in place
        return not any(child.preposition == "to" or child.relation == "iobj" for child in claim.head.children)
    if roles <= {Role.OBJECT, Role.COMPLEMENT}:
        return found.word_class != "VERB" and not found.auxiliaries
    if roles <= {Role.OBJECT, Role.OBLIQUE}:
        return (
            found.position > edge.head.position
            and wanted.position > claim.head.position
            and not is_placeholder(wanted)
        )
    return (
        Role.MODIFIER in roles
        and roles <= {Role.MODIFIER, Role.COMPLEMENT, Role.OBLIQUE, Role.OBJECT, Role.LINK}
        and not is_placeholder(wanted)
    )


@matching_rule(
    "One parse has a participle where the other has an adjective.", Role.SUBJECT, Role.OBJECT, strength=LIKELY
)
def adjectival_participle(question: Question) -> Finding:
    """'The door is closed' is said of the door, whether 'closed' is tagged as a verb or as an adjective."""
    claim, found = question.claim, question.head
    if not found:
        return None
    if claim.role is Role.SUBJECT and claim.head.word_class != "VERB" and found.passive:
        return claim.head.form == found.form and question.edge(Role.OBJECT)
    if not (found.form.endswith(_PARTICIPLE_ENDINGS) or claim.head.passive):
        return None
    if claim.role is Role.SUBJECT:
        return found.lemma not in INTRANSITIVE_VERBS and question.edge(Role.OBLIQUE, markers=("by",))
    if found.word_class == "VERB":
        has_agent = any(child.preposition == "by" for child in found.children)
        return has_agent and not found.has("obj") and not found.auxiliaries and question.edge(Role.SUBJECT)
    return (found.word_class == "ADJ" or found.form == claim.head.form) and (
        question.edge(Role.SUBJECT) or (found.form.endswith("ed") and question.reverse_edge(Role.COMPOUND))
    )


@matching_rule(
    "One parse has a particle where the other has a preposition or an adverb.",
    Role.OBJECT,
    Role.OBLIQUE,
    Role.MODIFIER,
    strength=LIKELY,
)
def particle_or_preposition(question: Question) -> Finding:
    """'looked up the road' and 'looked up the word' have the same shape."""
    claim, verb = question.claim, question.head
    if not verb:
        return None
    if claim.role is Role.MODIFIER:
        near = (
            verb.particle,
            verb.stranded,
            *(child.preposition.partition(" ")[0] for child in verb.children),
        )
        return claim.dependent.form in near
    wanted = _small_words(claim.head, claim.marker)
    for edge in question.edges:
        if edge.role in (Role.OBJECT, Role.OBLIQUE) and (claim.marker or edge.marker):
            found = _small_words(verb, edge.marker)
            if set(claim.marker.split()) <= found and set(edge.marker.split()) <= wanted:
                return edge
    if claim.role is Role.OBLIQUE and claim.marker == "by" and verb.passive:
        return question.edge(Role.SUBJECT)
    return None


def _small_words(verb: Word, marker: str) -> set[str]:
    adverbs = [child.form for child in verb.dependents("advmod")]
    return {*marker.split(), *verb.particle.split(), verb.stranded, *adverbs}


@matching_rule(
    "H's wording leaves open where the phrase belongs, and T has one of its readings.",
    Role.OBLIQUE,
    Role.MODIFIER,
    Role.CIRCUMSTANCE,
    Role.DESCRIPTION,
    Role.COMPLEMENT,
    strength=LIKELY,
)
def other_attachment(question: Question) -> Finding:
    """In 'He saw a man with a hat' the hat may go with the man or with the seeing."""
    claim, head, phrase = question.claim, question.head, question.dependent
    if (
        not phrase
        or claim.dependent.parent is not claim.head
        or claim.dependent.position < claim.head.position
    ):
        return None
    for edge in question.text.incoming(phrase):
        if edge.role is Role.CONJUNCT or (claim.role is Role.OBLIQUE and edge.marker != claim.marker):
            continue
        if edge.role in (Role.SUBJECT, Role.OBJECT) and claim.role is not Role.MODIFIER:
            continue
        for site in _attachment_sites(question.hypothesis.all_words, claim.dependent):
            if site is claim.head:
                continue
            if same_stem(site, edge.head):
                return edge
            if is_placeholder(site) and head and question.text.between(head, edge.head):
                return edge
    return None


def _attachment_sites(words: list[Word], phrase: Word) -> list[Word]:
    """The content word before a phrase, and all above that one."""
    earlier = [w for w in words if w.id < phrase.id and w.is_content and phrase not in w.ancestors()]
    return [earlier[-1], *earlier[-1].ancestors()] if earlier else []


@matching_rule(
    "One parse has a free relative where the other has a question.",
    Role.OBJECT,
    Role.COMPLEMENT,
    Role.SUBJECT,
    Role.OBLIQUE,
    Role.CIRCUMSTANCE,
    Role.MODIFIER,
    strength=LIKELY,
)
def free_relative(question: Question) -> Finding:
    """In 'saw what he did' the object may be 'what' or the clause."""
    head, dependent, text = question.head, question.dependent, question.text
    if not head or not dependent:
        return None
    wh_words = (*WH_WORDS, "where", "when", "why")
    for edge in text.outgoing(head):
        middle = edge.dependent
        if dependent.form in wh_words and middle in dependent.ancestors():
            return edge
        if middle.form in wh_words and dependent.parent is middle:
            return edge
    return None


@matching_rule(
    "T links the clause and the word in another way.",
    Role.SUBJECT,
    Role.CIRCUMSTANCE,
    Role.COMPLEMENT,
    strength=LIKELY,
)
def clausal_subject(question: Question) -> Finding:
    """'It is a question of whether he left' supports 'Whether he left is a question'."""
    claim = question.claim
    if not claim.head.has("cop"):
        return None
    if claim.role is not Role.SUBJECT:
        return question.edge(Role.SUBJECT)
    if claim.dependent.form == "it":
        return question.head is not None and claim.head.has("ccomp", "advcl", "xcomp", "csubj", "acl")
    if is_predicate(claim.dependent) and not is_nominal(claim.dependent):
        return question.edge(*_CLAUSAL, Role.OBLIQUE) or question.reverse_edge(Role.SUBJECT, *_CLAUSAL)
    return None


@matching_rule("T has the same words side by side.", strength=PLAUSIBLE)
def same_phrase(question: Question) -> Finding:
    """However 'the new school bus fleet' is bracketed, the same words in T have the same structure."""
    claim, head, dependent = question.claim, question.head, question.dependent
    if (
        not head
        or not dependent
        or head.id[0] != dependent.id[0]
        or claim.head.id[0] != claim.dependent.id[0]
    ):
        return None
    is_modifier = claim.role in (Role.MODIFIER, Role.POSSESSOR, Role.LINK, Role.CONJUNCT, Role.OBLIQUE)
    if not (is_modifier or _is_premodifier(claim) or claim.rule == "apposition"):
        return None
    if claim.dependent.position - claim.head.position != dependent.position - head.position:
        return None
    return _between(question.hypothesis, claim.head, claim.dependent) == _between(
        question.text, head, dependent
    )


def _between(graph: CommonGraph, one: Word, other: Word) -> list[str]:
    first, last = sorted((one.position, other.position))
    return [word.form for word in graph.sentence_words[one.id[0]][first : last - 1]]


@matching_rule("T's parse has the predicate as an object or an adverb.", Role.SUBJECT, strength=LIKELY)
def secondary_predicate(question: Question) -> Finding:
    """'calls the place home' says 'home' of the place, whichever label it has."""
    claim, predicate = question.claim, question.head
    if "small_clause" not in claim.rules or not predicate or not predicate.parent or not question.dependent:
        return None
    return next(iter(question.text.between(predicate.parent, question.dependent)), None)


@matching_rule("It is only a guess at what H means.", strength=PLAUSIBLE)
def mere_guess(question: Question) -> Finding:
    """'old men and women' need not mean old women."""
    return bool(question.head and question.dependent) and not _GUESSES.isdisjoint(question.claim.rules)


#: In the order in which they are tried.
FORGIVING_RULES: tuple[MatchingRule, ...] = (
    similar_label,
    adjectival_participle,
    particle_or_preposition,
    other_attachment,
    free_relative,
    clausal_subject,
    secondary_predicate,
    same_phrase,
    mere_guess,
)
