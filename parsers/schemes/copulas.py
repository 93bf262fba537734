"""Copulas: in UD the predicate heads the clause, and 'be' is the only copula."""

from parsers.english.function_words import BE, PLACE_ADVERBS
from parsers.schemes.editing import EditableTree
from parsers.schemes.word_forms import plain_form
from parsers.sentence import Token

_SUBJECT_LABELS = ("nsubj", "csubj")


def is_be(token: Token) -> bool:
    """Whether a word is a form of 'be'."""
    return plain_form(token.form) in BE


def other_linking_verbs_are_heads(tree: EditableTree) -> None:
    """Stanford's `cop` covers 'seem', 'become' and 'remain', which in UD take an `xcomp`."""
    for verb, predicate in tree.arcs("cop"):
        if not is_be(verb):
            tree.swap(verb, predicate, "xcomp")
            for child in tree.children(predicate):
                if child.id < verb.id or child.deprel in (*_SUBJECT_LABELS, "advcl", "parataxis"):
                    tree.attach(child, verb)


def predicate_heads_clause(tree: EditableTree) -> None:
    """'is -attr→ doctor' becomes 'doctor -cop→ is'. After 'there', 'be' stays and the noun is its subject."""
    for verb in reversed(tree.descent()):
        if verb.upos not in ("AUX", "VERB") or verb.relation in ("aux", "cop") or not is_be(verb):
            continue
        if any(word.form.lower() == "there" for word in tree.children(verb, "expl")):
            if noun := tree.child(verb, "attr", "obj"):
                noun.deprel = "nsubj"
        elif predicate := _predicate_of(tree, verb):
            tree.promote(predicate, verb, "cop")


def _predicate_of(tree: EditableTree, verb: Token) -> Token | None:
    if complements := tree.children(verb, "acomp") + tree.children(verb, "attr", "oprd", "obj")[::-1]:
        return complements[0]
    children = tree.children(verb)
    for child in [word for word in children if word.id > verb.id] + children:
        is_clause = child.deprel in ("ccomp", "xcomp") and child.id > verb.id
        is_place = child.deprel == "advmod" and child.form.lower() in PLACE_ADVERBS
        if is_clause or is_place or child.deprel == "obl":
            return child
    return None
