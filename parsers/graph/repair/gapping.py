"""The repair for a gapped clause, which parsers seldom label as one."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from parsers.english.function_words import ARTICLES, POSSESSIVES
from parsers.graph.model import Word
from parsers.graph.repair.mending import Arc, tree_repair
from parsers.graph.words import is_nominal, is_predicate

#: The most words from the conjunction to the end of the first remnant.
_LONGEST_REMNANT = 5


@tree_repair("conj")
def unmarked_gapping(words: Sequence[Word], later: Word, first: Word) -> Iterator[Arc]:
    """In 'Ann ate rice and Bob the beans' two phrases that mirror the verb's are what is left of a clause."""
    # Parsers often join 'Bob' to 'rice', or to a word of its phrase.
    verb = next((word for word in islice((first, *first.ancestors()), 3) if word.word_class == "VERB"), None)
    if not verb or verb.id > later.id or is_predicate(later) or not verb.has("nsubj"):
        return
    if verb is first and later.has("orphan"):
        return
    hosts = (later, *later.dependents("compound"))
    for conjunction in [word for host in hosts for word in host.dependents("cc")][:1]:
        if remnants := _two_nouns(words, conjunction, verb) or _parallel_phrase(words, later, verb):
            subject, other = remnants
            yield from (
                Arc(subject, verb, "conj"),
                Arc(other, subject, "orphan"),
                Arc(conjunction, subject, "cc"),
            )
            for word in other.children:  # 'and *the* girls geometry'
                if conjunction.position < word.position < subject.position:
                    yield Arc(word, subject, word.label)
            if first.parent is other:  # 'soup and Bo salad' as one compound
                yield Arc(first, verb, "obj")


def _two_nouns(words: Sequence[Word], conjunction: Word, verb: Word) -> tuple[Word, Word] | None:
    """A noun phrase that another follows with nothing between, for a verb with an object."""
    following = words[conjunction.position : conjunction.position + _LONGEST_REMNANT + 1]
    for noun, after in pairwise(following) if verb.has("obj") else ():
        if noun.word_class not in ("DET", "ADJ") and not is_nominal(noun):
            break
        if noun.word_class not in ("NOUN", "PROPN"):
            continue
        if (after.form in ARTICLES or after.form in POSSESSIVES) and after.parent:
            return None if after.parent.relation == "nsubj" else (noun, after.parent)
        if (
            after.word_class in ("NOUN", "PROPN")
            and after.relation != "nsubj"
            and _ends_phrase(noun, after, verb)
        ):
            return noun, after
    return None


def _ends_phrase(noun: Word, after: Word, verb: Word) -> bool:
    """A plural is seldom the first part of a compound, and a name may answer to the verb's subject."""
    if noun.word_class == "PROPN":
        are_common = all(word.token.form.islower() for word in (after, *verb.dependents("obj")))
        return are_common and verb.dependents("nsubj")[0].word_class == "PROPN" and not after.determiner
    return noun.token.xpos == "NNS" and after.token.xpos != "NNS" and after.relation != "compound"


def _parallel_phrase(words: Sequence[Word], later: Word, verb: Word) -> tuple[Word, Word] | None:
    """'Exports rose by a tenth, and imports *by a fifth*'."""
    prepositions = {phrase.preposition for phrase in verb.dependents("obl") if phrase.id < later.id} - {""}
    # In 'gave a book to Tim and a pen to Joe' the pen is no second giver.
    is_like_subject = not (verb.has("obj") or later.preposition) and (
        later.word_class == verb.dependents("nsubj")[0].word_class == "PROPN"
    )
    following = [
        word.parent for word in words[later.position : later.position + 1] if word.relation == "case"
    ]
    for word in filter(None, (*later.children, *following)):
        is_parallel = word.preposition in prepositions and (later.parent is verb or is_like_subject)
        if is_parallel or (word.parent is later and word.relation in ("orphan", "nsubj")):
            return later, word
    return None
