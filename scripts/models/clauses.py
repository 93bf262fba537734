"""Short English clauses cut from gold trees."""

from collections.abc import Iterator, Sequence
from random import Random

from parsers.learning.trees import dependents_of
from parsers.sentence import Sentence, Token
from rte.generation.nodes import Node, as_within_sentence

SUBJECTS = ("nsubj", "nsubj:pass")

_ALWAYS_KEPT = {
    *("det", "case", "nmod:poss", "compound", "flat", "fixed", "nummod"),
    *("aux", "cop", "expl", "nsubj", "obj", "iobj", "xcomp", "mark"),
}
_CHANCE_OF_KEEPING = {"amod": 0.5, "obl": 0.5, "nmod": 0.2, "advmod": 0.15}
_MAX_WORDS = 11


def cut_clauses(sentence: Sentence, random: Random) -> Iterator[Node]:
    """Each finite clause without a gap, with its arguments and a few of its modifiers.

    A clausal complement is cut down to its head, to show where another may go.
    """
    dependents = dependents_of(sentence.heads)

    def cut(token: Token) -> Node:
        below = [sentence.tokens[word - 1] for word in dependents[token.id]]
        nodes = [cut(word) for word in below if _is_kept(word, random)]
        if token.deprel != "xcomp":
            nodes = [node for node in nodes if node.label != "mark"]
        left = tuple(node for node in nodes if node.token.id < token.id)
        complements = tuple(Node(word, "ccomp") for word in below if word.deprel == "ccomp")
        return Node(as_within_sentence(token), token.deprel, left, (*nodes[len(left) :], *complements))

    for token in sentence:
        if token.deprel in ("root", "ccomp", "advcl", "conj", "parataxis") and dependents[token.id]:
            clause = cut(token)
            if _stands_alone(clause):
                yield clause.called("root")


def _is_kept(token: Token, random: Random) -> bool:
    if token.xpos == "HYPH" or token.lemma == "not" or {token.deprel, token.relation} & _ALWAYS_KEPT:
        return True
    return random.random() < _CHANCE_OF_KEEPING.get(token.relation, 0)


def _stands_alone(clause: Node) -> bool:
    words = [node.token for node in clause]
    verbs = [clause, *(node for node in clause.left + clause.right if node.token.upos == "AUX")]
    return (
        len(words) <= _MAX_WORDS
        and _starts_with_subject(clause.left)
        and any(verb.token.feature("VerbForm") == "Fin" for verb in verbs)
        and not any(verb.token.form[0] in "'’" for verb in verbs)
        and not any(word.xpos.startswith("W") or word.feature("Typo") for word in words)
        and all(word.id > clause.token.id for word in words if word.deprel == "ccomp")
    )


def _starts_with_subject(nodes: Sequence[Node]) -> bool:
    return bool(nodes) and nodes[0].label in (*SUBJECTS, "expl")
