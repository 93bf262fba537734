"""Prepositional phrases: the older schemes make the preposition the head, UD its object."""

from parsers.english.tags import NOMINAL_CLASSES
from parsers.schemes.editing import EditableTree
from parsers.sentence import Token

_PHRASE_LABELS = ("prep", "agent", "dative")
_OBJECT_LABELS = ("pobj", "pcomp")


def noun_heads_phrase(tree: EditableTree) -> None:
    """'sat -prep→ on -pobj→ mat' becomes 'sat -nmod→ mat -case→ on'; before a clause the word is a `mark`."""
    _reunite_stranded(tree)
    for token in reversed(tree.descent()):
        governor = tree.head(token)
        if token.deprel == "conj" and governor and _shares_object(tree, token, governor):
            for shared in tree.children(token, *_OBJECT_LABELS):
                tree.attach(shared, governor)
        elif complement := _complement(tree, token):
            _demote(tree, token, complement)
    for phrase, head in tree.arcs(*_PHRASE_LABELS):
        if tree.child(phrase, "mark"):
            phrase.deprel = "acl" if head.upos in NOMINAL_CLASSES else "advcl"
        elif phrase.deprel == "agent":
            phrase.deprel = "nmod:agent"
        elif phrase.deprel == "prep" or phrase.upos == "ADP" or tree.child(phrase, "case"):
            phrase.deprel = "nmod"


def _is_bare_preposition(tree: EditableTree, token: Token) -> bool:
    is_preposition = token.upos in ("ADP", "SCONJ") or token.xpos == "TO"
    return is_preposition and not tree.children(token, *_OBJECT_LABELS, "prep", "case")


def _reunite_stranded(tree: EditableTree) -> None:
    """In 'who she talked to' the pronoun often hangs on the verb, and belongs to the preposition."""
    for filler, verb in tree.arcs("pobj", "rel", "dep"):
        if filler.id < verb.id and (filler.deprel == "pobj" or filler.xpos.startswith("W")):
            own = {token.id for token in tree.descent(filler)}
            later = (token for token in tree.descent(verb) if token.id > verb.id and token.id not in own)
            for token in later:
                if token.deprel in _PHRASE_LABELS and _is_bare_preposition(tree, token):
                    tree.attach(filler, token, "pobj")
                    break


def _shares_object(tree: EditableTree, later: Token, first: Token) -> bool:
    """As in 'to and from school'."""
    return later.upos == "ADP" and _is_bare_preposition(tree, first)


def _complement(tree: EditableTree, token: Token) -> Token | None:
    """The object of a preposition. The phrases below it have been restructured already."""
    if token.deprel not in _PHRASE_LABELS and token.upos not in ("ADP", "SCONJ") and token.xpos != "TO":
        # Not a preposition, unless nothing else explains its object.
        return next((child for child in tree.children(token, *_OBJECT_LABELS) if child.id > token.id), None)
    candidates = tree.children(token, "pobj") + tree.children(token, "pcomp") + tree.children(token, "prep")
    return next((child for child in candidates if not _is_bare_preposition(tree, child)), None)


def _demote(tree: EditableTree, preposition: Token, complement: Token) -> None:
    is_clause = complement.deprel != "pobj" and tree.is_predicate(complement)
    label = "mark" if is_clause or tree.child(complement, "mark") else "case"
    coordinated = [word for word in tree.children(preposition, "conj") if _is_bare_preposition(tree, word)]
    last_own = coordinated[-1].id if coordinated else preposition.id
    tree.swap(complement, preposition, label)
    for child in tree.children(preposition):
        if child.deprel in ("pcomp", "prep") and _is_bare_preposition(tree, child):
            tree.attach(child, complement, label)  # the 'of' of 'because of'
        elif child.deprel != "fixed" and not preposition.id < child.id <= last_own:
            tree.attach(child, complement, "appos" if child.deprel == "pobj" else None)
