"""Repairs for a word that hangs from a head that the wording rules out."""

from collections.abc import Iterator, Sequence

from parsers.english.function_words import RELATIVE_PRONOUNS, WH_WORDS
from parsers.english.noun_classes import CONTENT_NOUNS
from parsers.english.verb_classes import NAMING_VERBS, OBJECT_GERUND_VERBS
from parsers.graph.gaps import Gap, find_gap, find_gap_of
from parsers.graph.model import Role, Word
from parsers.graph.repair.mending import Arc, tree_repair
from parsers.graph.words import (
    has_subject,
    is_cleft,
    is_finite,
    is_nominal,
    is_participle,
    is_predicate,
    relative_word,
    words_between,
)

_LABELS = {
    Role.SURFACE_SUBJECT: "nsubj",
    Role.OBJECT: "obj",
    Role.RECIPIENT: "iobj",
    Role.COMPLEMENT: "xcomp",
}
_CLAUSES = ("acl", "advcl", "ccomp", "csubj", "parataxis", "conj", "dep", "appos")


@tree_repair(*_CLAUSES)
def stray_relative(words: Sequence[Word], clause: Word, head: Word) -> Iterator[Arc]:
    """In 'fed the cat which hissed' the clause belongs to the noun before its pronoun."""
    opener = next((child for child in clause.children if child.word_class != "PUNCT"), clause)
    if opener.form not in RELATIVE_PRONOUNS or opener.position > clause.position or not is_predicate(clause):
        return
    if clause.relation == "acl" or clause.label == "advcl:relcl":
        return
    if opener.relation == "mark" and not (is_nominal(head) and not head.has("cop")):
        return
    start = min(word.position for word in (opener, *opener.dependents("case")))
    before = [word for word in words[max(0, start - 3) : start - 1] if word.form not in (",", "--")]
    if before and (noun := before[-1]).word_class in ("NOUN", "PROPN"):
        yield Arc(clause, noun.parent if noun.relation == "flat" else noun, "acl:relcl")


@tree_repair(*_CLAUSES)
def unlabelled_relative(words: Sequence[Word], clause: Word, noun: Word) -> Iterator[Arc]:
    """In 'the book (that) she wrote' a finite clause on a noun is relative, unless it spells the noun out."""
    if clause.label.endswith(":relcl") or clause.relation == "conj" or not is_finite(clause):
        return
    if clause.position < noun.position or clause.marker not in ("", "that") or noun.lemma in CONTENT_NOUNS:
        return
    is_predicate_noun = noun.has("cop") and clause.relation != "acl" and not is_cleft(noun, clause)
    if is_nominal(noun) and not is_predicate_noun and _needs_the_noun(words, clause, noun):
        yield Arc(clause, noun, "acl:relcl")


def _needs_the_noun(words: Sequence[Word], clause: Word, noun: Word) -> bool:
    pronoun = relative_word(words, clause, noun)
    if pronoun and pronoun.relation != "mark":
        return clause.relation != "acl"  # which is read as relative already
    if not has_subject(clause):
        return pronoun is not None
    if noun.preposition and is_cleft(noun, clause):
        return True
    gap = find_gap(clause)
    is_unbroken = all(word.word_class != "PUNCT" for word in words_between(words, noun, clause))
    return is_unbroken and gap is not None and not gap.head.has("xcomp")


@tree_repair("obj", "obl", "nsubj", "dep")
def misplaced_filler(words: Sequence[Word], phrase: Word, clause: Word) -> Iterator[Arc]:
    """In 'What did he try to sell?' and 'the war which we said was lost' the pronoun belongs in the gap."""
    if phrase.preposition or phrase.id > clause.id or not _precedes_subject(phrase, clause):
        return
    if not (phrase.relation == "obj" or _is_questioned(phrase) or phrase.form == "that"):
        return
    gap = find_gap_of(phrase, clause)
    if gap and (gap.head, _LABELS.get(gap.role)) != (clause, phrase.relation):
        yield from _into(gap, phrase)


def _precedes_subject(phrase: Word, clause: Word) -> bool:
    subjects = clause.dependents("nsubj")
    return bool(subjects) and phrase.id < subjects[-1].id


def _is_questioned(word: Word) -> bool:
    """'what', 'which book', 'how many books'."""
    modifiers = word.dependents("det", "amod", "advmod", "nmod")
    return word.form in WH_WORDS or any(
        modifier.form in WH_WORDS or any(degree.form == "how" for degree in modifier.children)
        for modifier in modifiers
        if modifier.position < word.position
    )


def _into(gap: Gap, phrase: Word) -> Iterator[Arc]:
    yield Arc(phrase, gap.head, _LABELS.get(gap.role, "obl"))
    for word in gap.head.children:
        if word.form == gap.marker and not word.is_content and word.position > gap.head.position:
            yield Arc(word, phrase, "case")


@tree_repair("acl", "ccomp", "xcomp")
def passive_question(words: Sequence[Word], participle: Word, head: Word) -> Iterator[Arc]:
    """In 'What is it used for?' the participle is the predicate, and not 'what'."""
    phrase = head.parent if head.relation == "nsubj" else head
    if not phrase or not phrase.has("cop") or not _is_questioned(phrase) or not is_participle(participle):
        return
    is_gapped = participle.stranded or participle.lemma in NAMING_VERBS
    if phrase.position < participle.position and is_gapped and (gap := find_gap(participle)):
        yield Arc(participle, phrase.parent, phrase.label)
        for word in phrase.dependents("cop", "nsubj"):
            yield Arc(word, participle, "aux:pass" if word.relation == "cop" else "nsubj:pass")
        yield from _into(gap, phrase)


@tree_repair("acl")
def gerund_after_object(words: Sequence[Word], clause: Word, noun: Word) -> Iterator[Arc]:
    """In 'accused him of lying' the gerund belongs to the verb."""
    is_blamed = noun.relation == "obj" and noun.parent and noun.parent.lemma in OBJECT_GERUND_VERBS
    if is_blamed and clause.marker in ("of", "for", "from") and clause.form.endswith("ing"):
        yield Arc(clause, noun.parent, "advcl")


@tree_repair("nmod")
def split_ratio(words: Sequence[Word], noun: Word, part: Word) -> Iterator[Arc]:
    """In 'one in five pupils' the five counts the pupils."""
    whole = words[noun.position - 2]
    if (
        part.word_class == whole.word_class == "NUM"
        and whole.parent is part
        and noun.preposition in ("", "out")
    ):
        yield Arc(whole, noun, "nummod")
        yield from (Arc(word, noun, "case") for word in whole.dependents("case"))
