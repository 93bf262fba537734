"""Changes to a UD v2 tree: damage that should cost points, and other schemes that should cost none."""

from random import Random

from parsers.learning.trees import tree_fault
from parsers.schemes.labels import STANFORD, UD1
from parsers.sentence import ROOT, Sentence, Token

_WRONG_LABELS = ("nsubj", "obj", "obl", "nmod", "amod", "advmod", "compound", "conj", "acl", "advcl")
_UD1_LABELS = {
    "obj": "dobj",
    "obl": "nmod",
    "obl:agent": "nmod:agent",
    "obl:tmod": "nmod:tmod",
    "obl:npmod": "nmod:npmod",
    "obl:unmarked": "nmod:npmod",
    "nmod:unmarked": "nmod:npmod",
    "nsubj:pass": "nsubjpass",
    "csubj:pass": "csubjpass",
    "aux:pass": "auxpass",
    "fixed": "mwe",
    "flat": "name",
    "orphan": "remnant",
}
_STANFORD_LABELS = {
    "acl": "vmod",
    "acl:relcl": "rcmod",
    "case": "possessive",
    "cc:preconj": "preconj",
    "compound": "nn",
    "compound:prt": "prt",
    "det:predet": "predet",
    "name": "nn",
    "nmod": "npadvmod",
    "nmod:npmod": "npadvmod",
    "nmod:poss": "poss",
    "nmod:tmod": "tmod",
    "nummod": "num",
}


def damaged(sentence: Sentence, share: float) -> Sentence:
    """A share of the words get a random head, or else a random label. A larger share includes them."""
    for token in sentence:
        random = Random(f"{sentence.words} {token.id}")
        if token.head == ROOT or random.random() >= share:
            continue
        if random.random() < 1 / 3 or not _move(sentence, token, random):
            token.deprel = random.choice([label for label in _WRONG_LABELS if label != token.relation])
    return sentence


def _move(sentence: Sentence, token: Token, random: Random) -> bool:
    own = token.head
    for other in random.sample(sentence.tokens, len(sentence)):
        token.head = other.id
        if other.id != own and other.upos != "PUNCT" and not tree_fault(sentence.heads):
            return True
    token.head = own
    return False


def as_ud1(sentence: Sentence) -> Sentence:
    """UD v1 has other labels, and hangs a conjunction from the first conjunct."""
    for token in sentence:
        head = sentence.tokens[token.head - 1]
        if token.deprel == "cc" and head.deprel == "conj":
            token.head = head.head
    for token in sentence:
        kept = token.deprel if token.deprel in _STANFORD_LABELS else token.relation
        token.deprel = _UD1_LABELS.get(token.deprel) or _UD1_LABELS.get(kept, kept)
    sentence.scheme = UD1
    return sentence


def as_stanford(sentence: Sentence) -> Sentence:
    """Stanford's basic dependencies: as UD v1, but a preposition heads its phrase, and a name's last word.

    A phrase that is a predicate or a later conjunct keeps its shape.
    """
    as_ud1(sentence)
    for noun in sentence:
        markers = [
            word for word in sentence if (word.head, word.deprel) == (noun.id, "case") and word.xpos != "POS"
        ]
        if markers and noun.deprel in ("nmod", "nmod:agent"):
            for marker in markers:
                marker.head, marker.deprel = noun.head, "prep"
                noun.head = marker.id
            noun.deprel = "pobj"
    for first in sentence:
        if parts := [
            word for word in sentence.tokens[first.id :] if (word.head, word.deprel) == (first.id, "name")
        ]:
            last = parts[-1]
            if last.upos != "PROPN":  # "Route 66"
                continue
            last.head, last.deprel = first.head, first.deprel
            first.head, first.deprel = first.id, "name"
            for word in sentence:
                word.head = last.id if word.head == first.id else word.head
    for token in sentence:
        if token.deprel != "case" or token.xpos == "POS":
            token.deprel = _STANFORD_LABELS.get(token.deprel, token.deprel.partition(":")[0])
    sentence.scheme = STANFORD
    return sentence
