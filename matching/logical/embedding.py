"""Which clauses are complements, and the signature of the word that takes each."""

from matching.logical.modifiers import is_adverbial, is_excluded
from matching.logical.operators import Kind, Scope, suspending
from matching.logical.tense import is_going_to, time_of
from parsers.english import signatures
from parsers.english.noun_classes import CONTENT_NOUNS
from parsers.english.quantities import ORDINALS
from parsers.english.signatures import Signature
from parsers.english.verb_classes import (
    INTRANSITIVE_VERBS,
    MOTION_VERBS,
    NAMING_VERBS,
    OBJECT_GERUND_VERBS,
    REGARDING_VERBS,
    REPORTING_VERBS,
)
from parsers.graph import Word
from parsers.graph.words import is_finite, is_infinitive, is_predicate

_WHEN_DENIED = {
    Signature.RELUCTANT: Signature.COUNTER_IMPLICATIVE,
    Signature.SUFFICIENT: Signature.ATTITUDE,
    Signature.PREVENTIVE: Signature.ATTITUDE,
}
_ASSERTING = (Signature.FACTIVE, Signature.SEMI_FACTIVE, Signature.SUFFICIENT)


def signature_of(governor: Word, clause: Word) -> Signature:
    """The class of a verb, adjective or noun, with a clause of this shape."""
    if clause.marker.startswith(("whether", "if")):
        return Signature.DOUBT
    if signature := signatures.WITH_PARTICLE.get((governor.lemma, governor.particle)):
        return signature
    if signature := signatures.WITH_PREPOSITION.get(clause.marker, {}).get(governor.lemma):
        return signature
    if is_infinitive(clause):
        if _is_excessive(governor):
            return Signature.IMPOSSIBLE
        if _is_ranked(governor):
            return Signature.ATTITUDE if governor.modals else Signature.SUFFICIENT
        if signature := _of_verb_with_two_uses(governor, clause):
            return signature
        table = signatures.WITH_INFINITIVE
    elif is_finite(clause) or clause.marker == "that":
        is_perceived = governor.lemma in signatures.BARE_INFINITIVE_VERBS and _may_be_bare(clause, governor)
        table = signatures.WITH_GERUND if is_perceived else signatures.WITH_FINITE_CLAUSE
    elif clause.marker in signatures.TOPIC_PREPOSITIONS or _is_reported_participle(clause, governor):
        table = signatures.WITH_ANY_CLAUSE
    else:
        table = signatures.WITH_GERUND
    if governor.lemma == "be":
        return Signature.IMPLICATIVE if governor.expletive else Signature.ATTITUDE
    if governor.lemma in ("stop", "use") and (governor.has("obj") or governor.passive):
        return Signature.ATTITUDE  # 'stopped him leaving', 'used a knife to cut it'
    return table.get(governor.form) or table.get(governor.lemma, Signature.ATTITUDE)


def _of_verb_with_two_uses(verb: Word, infinitive: Word) -> Signature | None:
    """'Has got to go' is not 'got to go', nor 'came to mend it' 'came to love it'."""
    if verb.form == "got" and "have" in verb.auxiliaries:
        return Signature.NECESSARY
    if is_going_to(verb, infinitive):
        return Signature.IMPLICATIVE
    if verb.lemma == "come" and infinitive.lemma not in signatures.STATES:
        return None if infinitive.auxiliaries else Signature.ATTITUDE
    is_chosen = verb.lemma in signatures.CHOOSING_VERBS and not (verb.passive or verb.has("obj"))
    return Signature.SUFFICIENT if is_chosen and time_of(verb) == "past" else None


def signature_under(scope: Scope, governor: Word, clause: Word) -> Signature:
    """What is left of a word's signature under the operators over it."""
    signature, kinds = signature_of(governor, clause), [operator.kind for operator in suspending(scope)]
    is_denied = kinds[-1:] == [Kind.NEGATION]
    if signature is Signature.SEMI_FACTIVE or (signature is Signature.FACTIVE and governor.lemma == "know"):
        # Who says 'I do not know that it is so' cannot be taking it for granted.
        is_disowned = is_denied and time_of(governor) == "present" and _is_said_of_the_speaker(governor)
        is_suspended = signature is Signature.SEMI_FACTIVE and kinds not in ([], [Kind.NEGATION])
        return Signature.ATTITUDE if is_disowned or is_suspended else Signature.FACTIVE
    if is_denied:
        return _WHEN_DENIED.get(signature, signature)
    return (
        Signature.SUFFICIENT if signature is Signature.ENABLING and time_of(governor) == "past" else signature
    )


def _is_said_of_the_speaker(verb: Word) -> bool:
    return any(subject.form in ("i", "we") for subject in verb.dependents("nsubj"))


def object_signature(noun: Word, governor: Word) -> Signature | None:
    """The class of a word that leaves open whether there is such a thing as its object."""
    if noun.preposition == "for":
        return Signature.ATTITUDE if governor.lemma in signatures.SEEKING_VERBS else None
    is_object = noun.relation == "obj" or noun.preposition == "of"
    return signatures.WITH_OBJECT.get(governor.lemma) if is_object else None


def _is_ranked(noun: Word) -> bool:
    """'The first pilot to cross' crossed."""
    ranks = (word.form for word in (noun, *noun.dependents("amod")))
    return any(rank in ORDINALS or rank in ("last", "only", "youngest", "oldest") for rank in ranks)


def _may_be_bare(clause: Word, governor: Word) -> bool:
    """'Saw him *put* it down' looks finite."""
    return (
        clause.form == clause.lemma
        and not clause.auxiliaries
        and not clause.marker
        and governor.lemma != "feel"
    )


def _is_reported_participle(clause: Word, governor: Word) -> bool:
    """'Showed the bridge *closed*' may be a finite clause, of a verb that then has another class."""
    is_clause = clause.relation == "ccomp" and clause.has("nsubj") and not clause.form.endswith("ing")
    return is_clause and governor.lemma not in signatures.BARE_INFINITIVE_VERBS


def governor_of(clause: Word, parent: Word) -> Word | None:
    """The word that takes a clause as its complement, if any does, however the parser labelled it."""
    verb = parent.parent if parent.relation == "obj" and clause.relation == "acl" else None
    if verb and verb.lemma in OBJECT_GERUND_VERBS and clause.marker in ("from", "of"):
        return verb  # 'accused him of lying', with 'lying' under 'him'
    is_postposed = clause.relation == "amod" and clause.id > parent.id and parent.relation == "obj"
    if is_postposed and parent.parent and parent.parent.lemma in NAMING_VERBS | REGARDING_VERBS:
        return parent.parent  # 'considers the plan risky', with 'risky' under 'plan'
    return parent if _is_complement(clause, parent) else None


def is_mere_content(subject: Word, clause: Word) -> bool:
    """'The rumour is that he left' and 'what she said is' leave it open, unlike 'the fact is'."""
    if subject.lemma in ("what", "all") and clause.has("cop"):
        if not clause.marker:  # 'what she feared was a fire'
            return any(verb.lemma in signatures.WITH_OBJECT for verb in subject.dependents("acl"))
        governors = [verb for verb in subject.dependents("acl") if verb.lemma not in ("do", "happen")]
    else:
        governors = [subject] if subject.label == "nsubj:outer" and subject.lemma in CONTENT_NOUNS else []
    return any(signature_of(word, clause) not in _ASSERTING for word in governors)


def _is_complement(word: Word, parent: Word) -> bool:
    if word.relation == "xcomp" and word.word_class != "ADJ" and not is_predicate(word):
        return parent.lemma != "call" or parent.has("obj") or parent.passive  # else a mislabelled object
    if word.relation in ("ccomp", "xcomp", "csubj", "nsubj"):
        return True
    if word.label == "acl:relcl":
        return parent.lemma in CONTENT_NOUNS and _is_whole_that_clause(word)
    if word.relation == "acl":
        is_absolute = (
            word.marker in ("with", "in") and parent.word_class != "ADJ"
        )  # 'a man with a dog barking'
        return bool(word.marker) and not is_absolute and not (is_excluded(word) or is_adverbial(word))
    if word.relation == "parataxis":
        return parent.lemma in REPORTING_VERBS and not parent.has("ccomp", "obj")
    return word.relation == "advcl" and _is_asked_for(word, parent)


def _is_asked_for(clause: Word, governor: Word) -> bool:
    """Whether a clause that is labelled as adverbial is one that its governor takes."""
    if not clause.marker:  # 'denied taking it'
        first = next(iter(clause.dependents("aux", "cop")), clause)
        is_next = first.position == governor.position + 1 and first.form.endswith("ing")
        return is_next and governor.lemma not in MOTION_VERBS and governor.lemma not in INTRANSITIVE_VERBS
    if clause.children and clause.children[0].form == "only":  # 'woke only to find'
        return False
    is_listed = governor.lemma in signatures.WITH_PREPOSITION.get(clause.marker, ())
    return is_listed or clause.marker in ("that", "to", "of", "from", *signatures.TOPIC_PREPOSITIONS)


def _is_whole_that_clause(clause: Word) -> bool:
    """'The claim that it works' has no gap, unlike 'the claim that he made'."""
    that = clause.children[0] if clause.children else clause
    if that.form != "that" or clause.stranded or all(word is that for word in clause.dependents("nsubj")):
        return False
    has_object = any(word is not that for word in clause.dependents("obj", "cop"))
    return has_object or clause.passive or clause.lemma in INTRANSITIVE_VERBS


def _is_excessive(governor: Word) -> bool:
    """'Too tired to drive' cannot drive, but 'only too glad to help' helps."""
    adverbs = [word.form for adverb in governor.dependents("advmod") for word in (adverb, *adverb.children)]
    return governor.word_class in ("ADJ", "ADV") and "too" in adverbs and "only" not in adverbs
