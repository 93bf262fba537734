"""Repairs for a word that hangs from the right head under a label that the wording rules out."""

from collections.abc import Iterator, Sequence

from parsers.english.function_words import QUOTATION_MARKS, SUBJECT_PRONOUNS
from parsers.english.inflection import inflect
from parsers.english.noun_classes import ADVERBIAL_NOUNS
from parsers.english.verb_classes import (
    BENEFACTIVE_VERBS,
    DITRANSITIVE_VERBS,
    ERGATIVE_VERBS,
    INTRANSITIVE_VERBS,
    MOTION_VERBS,
    NAMING_VERBS,
    PERCEPTION_VERBS,
    REPORTING_VERBS,
)
from parsers.graph.model import Word
from parsers.graph.repair.mending import Arc, tree_repair
from parsers.graph.words import is_finite, is_nominal, words_between

_QUOTATION_ENDS = QUOTATION_MARKS | {",", "?", "!"}


@tree_repair("obj", "iobj", heads=REPORTING_VERBS)
def quotative_inversion(words: Sequence[Word], speaker: Word, verb: Word) -> Iterator[Arc]:
    """In '"No," said John' he is the subject, though he stands where an object would."""
    if not 1 < verb.position < speaker.position:
        return
    previous = words[verb.position - 2]
    if previous.form not in _QUOTATION_ENDS or verb.form.endswith("ing") or verb.form == verb.lemma:
        return
    subjects = verb.dependents("nsubj", "csubj")
    if verb.relation in ("conj", "acl"):  # 'he rose, told a joke and left' is a list
        is_inverted = verb.lemma == "say" and speaker.word_class == "PROPN"
        is_inverted |= previous.form in QUOTATION_MARKS or not (verb.conjunction or verb.relation == "acl")
    else:  # one comma does not part a subject from its verb
        marks = ([w.form for w in words_between(words, s, verb) if w.word_class == "PUNCT"] for s in subjects)
        is_inverted = all(between in ([","], [",", '"']) for between in marks)
    if is_inverted and all(subject.position < verb.position for subject in subjects):
        yield Arc(speaker, verb, "nsubj")
        yield from (Arc(quoted, verb, "ccomp") for quoted in subjects)
        if verb.relation in ("advcl", "dep"):
            yield Arc(verb, verb.parent, "parataxis")


@tree_repair("obj", "xcomp")
def inverted_subject(words: Sequence[Word], noun: Word, verb: Word) -> Iterator[Arc]:
    """In 'In the yard stood a tree' and 'There remains a doubt' the noun is the subject."""
    if not is_nominal(noun) or verb.has("nsubj", "csubj") or verb.relation == "conj" or not is_finite(verb):
        return
    is_fronted = any(place.position < verb.position for place in verb.dependents("obl", "advmod"))
    is_locative = is_fronted and verb.lemma in INTRANSITIVE_VERBS and verb.token.feature("Mood") != "Imp"
    if is_locative or verb.expletive == "there":
        yield Arc(noun, verb, "nsubj")


@tree_repair("obj", heads=NAMING_VERBS | {"become"})
def named_object(words: Sequence[Word], name: Word, verb: Word) -> Iterator[Arc]:
    """In 'They call him Tom', 'He is called Tom' and 'He became king' the last word is a predicate."""
    named = [w for w in verb.dependents("obj", "iobj") if verb.position < w.position < name.position]
    if named or verb.passive or verb.lemma == "become":
        yield Arc(name, verb, "xcomp")
        yield from (Arc(word, verb, "obj") for word in named)


@tree_repair("obj", heads=DITRANSITIVE_VERBS | BENEFACTIVE_VERBS)
def double_object(words: Sequence[Word], first: Word, verb: Word) -> Iterator[Arc]:
    """In 'gave Bob a fig' the first of two bare noun phrases is the indirect object."""
    if verb.has("iobj"):
        return
    for second in (*verb.dependents("obj", "obl"), *first.dependents("appos")):
        is_bare = second.determiner and not second.preposition and second.lemma not in ADVERBIAL_NOUNS
        follows = words[min(first.position, len(words) - 1)].is_within(second)
        follows = follows and not second.has("punct")
        if verb.position < first.position < second.position and (
            second.relation == "obj" or (is_bare and follows)
        ):
            yield from (Arc(first, verb, "iobj"), Arc(second, verb, "obj"))
            return


@tree_repair("ccomp", heads=PERCEPTION_VERBS | NAMING_VERBS)
def passive_small_clause(words: Sequence[Word], verb: Word, governor: Word) -> Iterator[Arc]:
    """In 'heard it said' and 'declared the law abolished' a transitive verb without an object is passive."""
    is_bare = not (verb.auxiliaries or verb.marker or verb.has("obj", "iobj", "ccomp", "xcomp"))
    is_transitive = verb.lemma not in INTRANSITIVE_VERBS | ERGATIVE_VERBS | MOTION_VERBS
    if is_bare and is_transitive and verb.form == inflect(verb.lemma, "VBN") != verb.lemma:
        for subject in verb.dependents("nsubj"):
            if subject.form not in SUBJECT_PRONOUNS:
                yield Arc(subject, verb, "nsubj:pass")
