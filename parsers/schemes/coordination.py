"""Coordination: in UD v2 all conjuncts hang on the first."""

from parsers.english.function_words import COORDINATORS
from parsers.schemes.editing import EditableTree
from parsers.sentence import Token

_SUBJECT_LABELS = ("nsubj", "nsubj:pass", "csubj", "expl")


def flatten_chains(tree: EditableTree) -> None:
    """spaCy and CoNLL-2008 hang each conjunct on the one before it."""
    for later, middle in tree.arcs("conj"):
        first = tree.head(middle)
        if first and middle.deprel == "conj" and not _is_nested(tree, first, middle, later):
            for child in tree.children(middle, "cc", "punct"):
                if middle.id < child.id < later.id and (child.deprel == "cc" or child.form in (",", ";")):
                    tree.attach(child, first)
            tree.attach(later, first)


def _is_nested(tree: EditableTree, first: Token, middle: Token, later: Token) -> bool:
    """Whether `middle` heads a coordination of its own: 'A or B and C', 'he sang and she came and went'."""
    if tree.children(middle, *_SUBJECT_LABELS) and not tree.children(later, *_SUBJECT_LABELS):
        return True
    if tree.child(middle, "cc:preconj"):
        return True
    outer = {word.form.lower() for word in tree.children(first, "cc") if first.id < word.id < middle.id}
    inner = {word.form.lower() for word in tree.children(middle, "cc") if word.id > middle.id}
    return bool(outer and inner and outer != inner)


def negation_modifies_conjunct(tree: EditableTree) -> None:
    """CoreNLP makes one conjunction of 'but not', headed by either word. In UD 'not' negates the conjunct."""
    for conjunction, head in tree.arcs("cc"):
        words = {word.form.lower(): word for word in (conjunction, *tree.children(conjunction))}
        if "not" not in words or not words.keys() <= {"not", *COORDINATORS}:
            continue
        negation = words.pop("not")
        later = (word for word in (head, *tree.children(head, "conj")) if word.id > negation.id)
        if conjunct := next(later, None):
            for coordinator in words.values():
                tree.attach(coordinator, head, "cc")
            tree.attach(negation, conjunct, "advmod")
