"""A text as the logic reads it: with its ellipses filled in, and each preposition in one piece."""

from functools import lru_cache

from matching.logical.ellipsis import filled_ellipses
from matching.logical.rewording import Phrase, Rewording, nodes_of
from parsers.english.prepositions import COMPOUND_PREPOSITIONS
from parsers.graph import CommonGraph, Word
from parsers.graph.words import is_nominal


@lru_cache(maxsize=256)
def normal_form(graph: CommonGraph) -> Rewording:
    text = Rewording(graph, {}).with_sentences(filled_ellipses(graph))
    joined = {index: _with_whole_prepositions(words) for index, words in enumerate(text.graph.sentence_words)}
    return text.with_sentences({index: sentence for index, sentence in joined.items() if sentence})


def _with_whole_prepositions(words: list[Word]) -> Phrase:
    """UD has 'close' in 'close to the wall' as an adverb, where 'near' is a preposition. Empty if none is."""
    found = [
        (adverb, noun)
        for adverb in words
        if adverb.form in COMPOUND_PREPOSITIONS and (noun := _noun_behind(adverb, words))
    ]
    nodes = nodes_of(words) if found else {}
    for adverb, noun in found:
        first, top = nodes[adverb], nodes[noun]
        if noun.parent is adverb:
            is_of_noun = adverb.parent is not None and is_nominal(adverb.parent)
            label = adverb.label if adverb.has("cop") else "nmod" if is_of_noun else "obl"
            for node in nodes.values():
                node.head = top if node.head is first else node.head
            top.head, top.token.deprel = first.head, label
        first.head, first.token.deprel, first.token.upos = top, "case", "ADP"
    return list(nodes.values())


def _noun_behind(adverb: Word, words: list[Word]) -> Word | None:
    following = words[adverb.position : adverb.position + 2]
    if not adverb.is_content or adverb.word_class not in ("ADV", "ADJ") or len(following) < 2:
        return None
    preposition, noun = following[0], following[0].parent
    if preposition.form != COMPOUND_PREPOSITIONS[adverb.form] or preposition.relation != "case" or not noun:
        return None
    is_graded = any(word.is_content for word in adverb.dependents("advmod"))  # 'very close to'
    is_amount = adverb.form == "close" and following[1].word_class in ("NUM", "SYM")
    is_beside = noun.parent is adverb.parent and not adverb.children
    return (
        noun
        if is_nominal(noun) and (noun.parent is adverb or is_beside) and not (is_graded or is_amount)
        else None
    )
