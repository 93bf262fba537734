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
_GUESSES = frozenset(
    ["shared_modifier", "shared_relative", "noun_control", "partitive", "apposition_shares_relations"]
)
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
        return (
            any(
                claim.dependent.form in _small_words(verb, child, child.preposition)
                for child in verb.children
            )
            and not question.dependent
        )
    wanted = _small_words(claim.head, claim.dependent, claim.marker)
    for edge in question.edges:
        if edge.role in (Role.OBJECT, Role.OBLIQUE) and (claim.marker or edge.marker):
            found = _small_words(verb, edge.dependent, edge.marker)
            if set(claim.marker.split()) <= found and set(edge.marker.split()) <= wanted:
                return edge
    if claim.role is Role.OBLIQUE and claim.marker == "by" and verb.passive:
        return question.edge(Role.SUBJECT)
    return None


def _small_words(verb: Word, noun: Word, marker: str) -> set[str]:
    adverbs = [child.form for child in verb.dependents("advmod") + noun.dependents("advmod")]
    return {*marker.split(), verb.particle, verb.stranded, *adverbs}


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
    claim, phrase = question.claim, question.dependent
    if (
        not phrase
        or claim.dependent.parent is not claim.head
        or claim.dependent.position < claim.head.position
    ):
        return None
    sites = [
        site for site in _attachment_sites(question.hypothesis, claim.dependent) if site is not claim.head
    ]
    for edge in question.text.incoming(phrase) if sites else ():
        if claim.role is Role.OBLIQUE:
            is_alike = edge.role is Role.OBLIQUE and edge.marker == claim.marker
        else:
            is_alike = edge.role in (*_CLAUSAL, Role.MODIFIER)
        if is_alike and any(_stands_for(question, site, edge.head) for site in sites):
            return edge
    return None


def _stands_for(question: Question, site: Word, found: Word) -> bool:
    if not is_placeholder(site):
        return same_stem(site, found) is not None
    return any(edge.head is question.head for edge in question.text.incoming(found, Role.OBJECT))


def _attachment_sites(graph: CommonGraph, phrase: Word) -> list[Word]:
    """The content word before a phrase, and all above that one."""
    for word in reversed(graph.sentence_words[phrase.id[0]][: phrase.position - 1]):
        if word.is_content and phrase not in word.ancestors():
            return [word, *word.ancestors()]
    return []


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
    "T links the two clauses in another way.",
    strength=LIKELY,
)
def clause_link(question: Question) -> Finding:
    """Parsers join clauses in many ways: 'It is odd if he left' and 'That he left is odd' share one link."""
    claim, head, clause = question.claim, question.head, question.dependent
    if claim.role is Role.SUBJECT and claim.dependent.form == "it":
        return bool(head) and claim.head.has("cop") and any(map(_is_clause, claim.head.children))
    if not head or not clause or not _is_clause(claim.dependent):
        return None
    if claim.head.has("cop") or (claim.dependent.has("cop") and is_nominal(claim.dependent)):
        return question.edges[0] if question.edges else question.reverse_edge()
    if (
        claim.role is Role.COMPLEMENT
        and clause.parent
        and clause.parent.parent is head
        and clause.relation != "acl"
    ):
        return next(iter(question.text.between(head, clause.parent)), None)
    return None


def _is_clause(word: Word) -> bool:
    return is_predicate(word) and (word.has("nsubj", "obj", "cop", "acl") or bool(word.marker))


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
    if _is_premodifier(claim) and _is_one_noun_phrase(question.text, head, dependent):
        return (claim.head.id < claim.dependent.id) == (head.id < dependent.id)
    if claim.dependent.position - claim.head.position != dependent.position - head.position:
        return None
    wanted = question.hypothesis.words_between(claim.head, claim.dependent)
    return [word.form for word in wanted] == [
        word.form for word in question.text.words_between(head, dependent)
    ]


def _is_one_noun_phrase(graph: CommonGraph, one: Word, other: Word) -> bool:
    words = graph.words_between(one, other)
    return len(words) < 5 and all(
        w.word_class in ("ADJ", "NOUN", "PROPN", "NUM") or w.form == "-" for w in words
    )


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
    clause_link,
    secondary_predicate,
    same_phrase,
    mere_guess,
)
