"""Simple coreference within a text: pronouns, and names or definite nouns that come again."""

from collections.abc import Iterable, Iterator, Mapping

from matching.lexicon.names import is_name, name_words
from matching.lexicon.numbers import is_plural
from matching.lexicon.relations import meaning_of
from matching.lexicon.wordnet import is_a
from parsers.english.function_words import REFLEXIVES
from parsers.english.lexical_relations import FEMALE_NOUNS, MALE_NOUNS
from parsers.graph import CommonGraph, Edge, Role, Word

_ARGUMENTS = ("nsubj", "obj", "iobj")
_SENTENCES_BACK = 2
_MAX_CANDIDATES = 12


def antecedents(graph: CommonGraph, guess: bool) -> dict[Word, Word]:
    """For each later mention the first one. With `guess`, an ambiguous pronoun takes the nearest subject."""
    links: dict[Word, Word] = {}
    first_mentions: dict[str, Word] = {}
    candidates: list[Word] = []
    for word in graph.words:
        if word.word_class == "PRON":
            found = _pronoun_antecedent(graph, word, candidates[-_MAX_CANDIDATES:], links, guess)
        elif word.word_class in ("NOUN", "PROPN") and word.relation not in ("compound", "flat"):
            found = _earlier_mention(word, first_mentions)
            if word.determiner not in ("no", "any", "every", "each") and not word.has("cop"):
                candidates.append(word)
        else:
            continue
        if found:
            links[word] = links.get(found, found)
    return links


def edges_of_antecedents(edges: Iterable[Edge], links: Mapping[Word, Word]) -> Iterator[Edge]:
    """The relations of later mentions, given to the first."""
    for edge in edges:
        head, dependent = links.get(edge.head, edge.head), links.get(edge.dependent, edge.dependent)
        if head is not dependent and (head, dependent) != (edge.head, edge.dependent):
            yield Edge(head, dependent, edge.role, edge.marker, (edge,), "coreference", edge.kind)


def _earlier_mention(noun: Word, first_mentions: dict[str, Word]) -> Word | None:
    """'Smith' takes up 'John Smith', and 'the dog' takes up 'a black dog' of an earlier sentence."""
    if is_name(noun):
        forms = [word.form for word in name_words(noun)]
        earlier = first_mentions.setdefault(" ".join(forms), noun)
        if noun.has("flat"):
            first_mentions.setdefault(forms[-1], earlier)
        return earlier if earlier is not noun else None
    key = f"the {noun.form}"
    last = first_mentions.get(key)
    if last and noun.determiner == "the" and not noun.has("amod", "compound", "nmod", "acl"):
        return last if last.id[0] < noun.id[0] else None
    if noun.determiner in ("a", "an", "the", ""):
        first_mentions[key] = noun
    return None


def _pronoun_antecedent(
    graph: CommonGraph, pronoun: Word, nouns: list[Word], links: Mapping[Word, Word], guess: bool
) -> Word | None:
    if pronoun.lemma not in ("he", "she", "it", "they") and pronoun.form not in REFLEXIVES:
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
        and _agrees(pronoun.lemma, noun)
    ]
    if len({links.get(noun, noun) for noun in agreeing}) == 1:
        return agreeing[0]
    if not guess or not agreeing:
        return None
    return max(agreeing, key=lambda n: (n.relation == "nsubj", n.relation in _ARGUMENTS, n.id))


def _agrees(pronoun: str, noun: Word) -> bool:
    if pronoun == "they" or is_plural(noun):
        return pronoun == "they" and is_plural(noun)
    meaning = meaning_of(noun)
    if pronoun == "it":
        return not is_a(meaning.entries[0], "person/n", "time period/n") and not noun.has("flat")
    other_sex = FEMALE_NOUNS if pronoun == "he" else MALE_NOUNS
    return meaning.is_person and other_sex.isdisjoint(word.lemma for word in name_words(noun))
