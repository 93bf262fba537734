"""Attachment and tagging scores. Each is an F-score, which from gold words is plain accuracy."""

from collections.abc import Callable
from functools import cache
from operator import attrgetter

from parsers.sentence import BLANK, Token
from rte.evaluation.intrinsic.alignment import Alignment, Word
from rte.evaluation.intrinsic.counts import Counts, share

#: The relations that CLAS counts (Nivre and Fang 2017).
CONTENT_RELATIONS = frozenset(
    {"nsubj", "obj", "iobj", "csubj", "ccomp", "xcomp", "obl", "vocative", "expl", "dislocated", "advcl"}
    | {"advmod", "discourse", "nmod", "appos", "nummod", "acl", "amod", "conj", "fixed", "flat", "compound"}
    | {"list", "parataxis", "orphan", "goeswith", "reparandum", "root", "dep"}
)
_UNIVERSAL_FEATURES = frozenset(
    {"PronType", "NumType", "Poss", "Reflex", "Foreign", "Abbr", "Gender", "Animacy", "Number", "Case"}
    | {"Definite", "Degree", "VerbForm", "Mood", "Tense", "Aspect", "Voice", "Evident", "Polarity"}
    | {"Person", "Polite"}
)
#: The Penn tags that EVALB leaves out.
PUNCTUATION_TAGS = frozenset({",", ":", "``", "''", "."})


def attachment_scores(alignment: Alignment, punctuation: bool = True) -> dict[str, float]:
    """The scores of the CoNLL 2018 shared task, and the share of sentences that are wholly right."""
    gold = scored_words(alignment.gold.words, punctuation, is_gold=True)
    system = scored_words(alignment.system.words, punctuation, is_gold=False)

    def score(is_right: Callable[[Word], bool]) -> float:
        return Counts(sum(map(is_right, gold)), len(gold), len(system)).f1

    def agreement(same: Callable[[Token, Token], bool]) -> float:
        return score(lambda word: word.partner is not None and same(word.token, word.partner.token))

    def complete(is_right: Callable[[Word], bool]) -> float:
        sentences = len(alignment.gold.sentences)
        return share(sentences - len({word.sentence for word in gold if not is_right(word)}), sentences)

    content = [[word for word in side if word.token.relation in CONTENT_RELATIONS] for side in (gold, system)]
    return {
        "uas": score(attrgetter("has_right_head")),
        "las": score(attrgetter("has_right_arc")),
        "clas": Counts(sum(word.has_right_arc for word in content[0]), *map(len, content)).f1,
        "upos": agreement(lambda expected, found: expected.upos == found.upos),
        "xpos": agreement(lambda expected, found: expected.xpos == found.xpos),
        "feats": agreement(lambda expected, found: _universal(expected.feats) == _universal(found.feats)),
        "lemmas": agreement(lambda expected, found: expected.lemma in (BLANK, found.lemma)),
        "unlabelled_complete_match": complete(attrgetter("has_right_head")),
        "complete_match": complete(attrgetter("has_right_arc")),
    }


def segmentation_scores(alignment: Alignment) -> dict[str, float]:
    """How well the system split the text."""
    gold, system = alignment.gold, alignment.system
    paired = sum(word.partner is not None for word in gold.words)
    return {
        "sentences": Counts.of(gold.sentence_spans, system.sentence_spans).f1,
        "tokens": Counts.of(gold.token_spans, system.token_spans).f1,
        "words": Counts(paired, len(gold.words), len(system.words)).f1,
    }


def scored_words(words: list[Word], punctuation: bool, is_gold: bool) -> list[Word]:
    """The gold tags decide what is punctuation, so a system cannot hide a word by mistagging it."""
    if punctuation:
        return words
    return [word for word in words if not _is_punctuation((word if is_gold else word.partner or word).token)]


def _is_punctuation(token: Token) -> bool:
    return token.upos == "PUNCT" or token.relation.lower() in ("punct", "p") or token.upos in PUNCTUATION_TAGS


@cache
def _universal(feats: str) -> frozenset[str]:
    return frozenset(item for item in feats.split("|") if item.partition("=")[0] in _UNIVERSAL_FEATURES)
