"""Simple coreference within a text: pronouns, and names or definite nouns that come again."""

from collections.abc import Mapping

from matching.lexicon.names import acronym_of, is_name, name_words, split_name
from matching.lexicon.numbers import is_plural
from matching.lexicon.relations import is_human, meaning_of
from matching.lexicon.wordnet import is_a
from parsers.english.function_words import REFLEXIVES
from parsers.english.lexical_relations import FEMALE_NOUNS, MALE_NOUNS, WEATHER_VERBS
from parsers.english.names import TITLES
from parsers.graph import CommonGraph, Role, Word

_ARGUMENTS = ("nsubj", "obj", "iobj")
_SENTENCES_BACK = 2
_MAX_CANDIDATES = 12


def antecedents(graph: CommonGraph, guess: bool) -> dict[Word, Word]:
    """For each later mention the first one. With `guess`, an ambiguous pronoun takes the nearest subject."""
    links: dict[Word, Word] = {}
    nouns: dict[str, Word] = {}
    names: dict[str, list[tuple[set[str], Word]]] = {}
    candidates: list[Word] = []
    for word in graph.words:
        if word.word_class == "PRON":
            found = _pronoun_antecedent(graph, word, candidates[-_MAX_CANDIDATES:], links, guess)
        elif (
            word.word_class in ("NOUN", "PROPN")
            and word.relation not in ("compound", "flat")
            and word.label != "nmod:desc"
        ):
            found = _earlier_name(word, names) if _names_one(word) else _earlier_noun(word, nouns)
            if word.determiner not in ("no", "any", "every", "each") and not word.has("cop"):
                candidates.append(word)
        else:
            continue
        if found:
            links[word] = links.get(found, found)
    return links


def _names_one(word: Word) -> bool:
    """'A Swede' and 'every Swede' are no names."""
    return is_name(word) and word.determiner in ("", "the")


def _earlier_name(head: Word, names: dict[str, list[tuple[set[str], Word]]]) -> Word | None:
    """'Smith' takes up 'John Smith', unless there is a 'Mary Smith' too."""
    parts = split_name(head)[1]
    if not parts:
        return None
    own = {word.form for word in (parts if len(parts) > 1 else name_words(head)) if word.form not in TITLES}
    fuller = {first: forms for forms, first in names.get(parts[-1].form, ()) if own <= forms}
    if len(fuller) == 1:
        first = next(iter(fuller))
        sexes = ({_sex_of(word) for word in name_words(name)} for name in (head, first))
        return None if set.union(*sexes) >= {"he", "she"} else first
    for part in parts if not fuller else ():
        names.setdefault(part.form, []).append((own, head))
    return None


def _earlier_noun(noun: Word, last_mentions: dict[str, Word]) -> Word | None:
    """'The dog' takes up 'a black dog' of an earlier sentence."""
    last = last_mentions.get(noun.form)
    if (
        last
        and noun.determiner == "the"
        and not noun.has("nmod", "acl")
        and _modifiers(noun) <= _modifiers(last)
    ):
        return last if last.id[0] < noun.id[0] else None
    if noun.determiner in ("a", "an", "the", ""):
        last_mentions[noun.form] = noun
    return None


def _modifiers(noun: Word) -> set[str]:
    return {word.form for word in noun.dependents("amod", "compound")}


def _sex_of(word: Word) -> str | None:
    return "he" if word.lemma in MALE_NOUNS else "she" if word.lemma in FEMALE_NOUNS else None


def _pronoun_antecedent(
    graph: CommonGraph, pronoun: Word, nouns: list[Word], links: Mapping[Word, Word], guess: bool
) -> Word | None:
    if pronoun.lemma not in ("he", "she", "it", "they") and pronoun.form not in REFLEXIVES:
        return None
    if pronoun.parent and pronoun.parent.lemma in WEATHER_VERBS and pronoun.form == "it":
        return None
    fellows = [
        links.get(edge.dependent, edge.dependent)
        for own in graph.incoming(pronoun, Role.SUBJECT, Role.OBJECT, Role.RECIPIENT)
        for edge in graph.outgoing(own.head, Role.SUBJECT, Role.OBJECT, Role.RECIPIENT)
        if edge.dependent is not pronoun
    ]
    if pronoun.form in REFLEXIVES:
        return fellows[0] if fellows else None
    agreeing = [
        noun
        for noun in nouns
        if pronoun.id[0] - noun.id[0] <= _SENTENCES_BACK
        and links.get(noun, noun) not in fellows
        and noun.relation != "appos"
        and not (pronoun.lemma == "they" and noun.relation == "conj")
        and _agrees(pronoun.lemma, noun)
    ]
    if not agreeing and (subject := _subject_behind(pronoun)) and _agrees(pronoun.lemma, subject):
        return subject
    owned = pronoun.parent
    if pronoun.label == "nmod:poss" and owned and owned.relation == "conj" and owned.parent in agreeing:
        return owned.parent  # 'Tom and his wife'
    # A possessive looks to its own sentence first.
    nearby = [noun for noun in agreeing if noun.id[0] == pronoun.id[0] and pronoun.label == "nmod:poss"]
    if len({links.get(noun, noun) for noun in nearby or agreeing}) == 1:
        return (nearby or agreeing)[0]
    if not guess or not agreeing:
        return None
    return max(agreeing, key=lambda n: (n.relation == "nsubj", n.relation in _ARGUMENTS, n.id))


def _subject_behind(pronoun: Word) -> Word | None:
    """'Because she was ill, *Maria* stayed at home'."""
    clause = pronoun.parent
    if (
        not clause
        or clause.relation != "advcl"
        or not clause.parent
        or pronoun.relation != "nsubj"
        or pronoun.form == "it"
    ):
        return None
    subjects = (noun for noun in clause.parent.dependents("nsubj") if noun.id > clause.id)
    return next((noun for noun in subjects if is_name(noun) or noun.determiner == "the"), None)


def _agrees(pronoun: str, noun: Word) -> bool:
    if pronoun == "they" or is_plural(noun):
        return pronoun == "they" and (is_plural(noun) or (noun.conjunction == "and" and noun.has("conj")))
    meaning = meaning_of(noun)
    if sex := next(filter(None, map(_sex_of, name_words(noun))), None):
        return pronoun == sex
    if pronoun == "it":
        return not (
            is_human(meaning.entries[0]) or is_a(meaning.entries[0], "time period/n")
        ) and not noun.has("flat")
    is_impersonal = is_name(noun) and (
        noun.determiner or noun.preposition in ("in", "on") or acronym_of(noun)
    )
    return meaning.is_person and not is_impersonal
