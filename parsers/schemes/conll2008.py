"""The scheme of the CoNLL-2008 and 2009 shared tasks (Surdeanu et al. 2008), to Stanford's.

Function words are heads there: an auxiliary over its verb, 'to' and 'that' over their clause, a conjunction
over the next conjunct. Its labels say less than Stanford's, so the tags supply the rest.
"""

from collections.abc import Callable

from parsers.english.tags import VERBAL_CLASSES
from parsers.schemes.editing import EditableTree
from parsers.sentence import Token

_RENAMED = {
    "CONJ": "conj",
    "DTV": "prep",
    "GAP": "dep",
    "HYPH": "punct",
    "IM": "dep",
    "IOBJ": "iobj",
    "NAME": "compound",
    "P": "punct",
    "POSTHON": "flat",
    "PRN": "parataxis",
    "PRT": "prt",
    "SUFFIX": "possessive",
    "TITLE": "compound",
    "VC": "xcomp",
    "VOC": "vocative",
}
_ADVERBIALS = ("ADV", "AMOD", "BNF", "DIR", "EXT", "LOC", "MNR", "PRP", "PUT", "SUB", "TMP")
_PREMODIFIERS = {
    "ADJ": "amod",
    "ADP": "advmod",
    "ADV": "advmod",
    "DET": "det",
    "NUM": "num",
    "PRON": "det",
    "VERB": "amod",
}


def convert(tree: EditableTree) -> None:
    """Restructure and relabel a tree. Labels that are Stanford's already are left as they are."""
    for token in tree.tokens:
        parts = token.deprel.split("-")  # as in LOC-PRD and GAP-OBJ
        if token.deprel.isupper():
            token.deprel = next((part for part in parts if part not in ("GAP", "PRD")), parts[-1])
    _lower_conjunctions(tree)
    for token in reversed(tree.descent()):
        _lower_function_word(tree, token)
    for token, head in tree.arcs(*_RENAMED, *_LABELLERS):
        labeller = _LABELLERS.get(token.deprel)
        token.deprel = labeller(tree, token, head) if labeller else _RENAMED[token.deprel]


def _lower_conjunctions(tree: EditableTree) -> None:
    """'tea -COORD→ and -CONJ→ coffee' becomes 'tea -cc→ and' and 'tea -conj→ coffee'."""
    for token, first in tree.arcs("COORD"):
        is_conjunction = token.upos == "CCONJ" or tree.child(token, "CONJ")
        token.deprel = "cc" if is_conjunction else "conj"
        for child in tree.children(token) if is_conjunction else []:
            if child.deprel in ("CONJ", "COORD", "P"):
                tree.attach(child, first, "punct" if child.deprel == "P" else "conj")
    for token, head in tree.arcs("DEP", "NMOD"):
        if token.form.lower() in ("both", "either", "neither") and tree.child(head, "cc"):
            token.deprel = "preconj"


def _lower_function_word(tree: EditableTree, token: Token) -> None:
    if verb := tree.child(token, "VC"):
        is_passive = (
            token.lemma.lower() in ("be", "get")
            and verb.xpos in ("VBN", "VBD")
            and not tree.child(verb, "auxpass")
        )
        tree.promote(verb, token, "auxpass" if is_passive else "aux")
    elif clause := tree.child(token, "IM", "SUB"):
        tree.promote(clause, token, "mark")


def _is_preposition(tree: EditableTree, token: Token) -> bool:
    return token.upos in ("ADP", "SCONJ") or token.xpos == "TO" or bool(tree.child(token, "PMOD", "pobj"))


def _is_clause(tree: EditableTree, token: Token) -> bool:
    return token.upos in VERBAL_CLASSES and not _is_preposition(tree, token)


def _complement_clause(tree: EditableTree, clause: Token) -> str:
    return "ccomp" if tree.children(clause, "SBJ", "nsubj", "csubj", "expl") else "xcomp"


def _subject(tree: EditableTree, token: Token, head: Token) -> str:
    if token.xpos == "EX" or (token.form.lower() == "it" and tree.child(head, "EXTR")):
        return "expl"
    return "csubj" if _is_clause(tree, token) else "nsubj"


def _extraposed(tree: EditableTree, token: Token, head: Token) -> str:
    return "csubj" if tree.child(head, "expl") else "ccomp"


def _object(tree: EditableTree, token: Token, head: Token) -> str:
    if _is_clause(tree, token):
        return _complement_clause(tree, token)
    later = [word for word in tree.children(head, "OBJ") if word.id > token.id > head.id]
    return "iobj" if any(not _is_clause(tree, word) for word in later) else "dobj"


def _predicate(tree: EditableTree, token: Token, head: Token) -> str:
    if _is_preposition(tree, token):
        return "prep"
    if _is_clause(tree, token):
        return _complement_clause(tree, token)
    return "acomp" if token.upos in ("ADJ", "ADV") else "attr"


def _agent(tree: EditableTree, token: Token, head: Token) -> str:
    return "agent" if _is_preposition(tree, token) else "pobj"


def _object_of_preposition(tree: EditableTree, token: Token, head: Token) -> str:
    if token.id < head.id and token.upos == "ADV":
        return "advmod"
    return "pcomp" if token.upos in VERBAL_CLASSES or _is_preposition(tree, token) else "pobj"


def _adverbial(tree: EditableTree, token: Token, head: Token) -> str:
    if _is_preposition(tree, token):
        return "prep"
    if _is_clause(tree, token):
        if head.upos == "ADJ" and not any(w.xpos == "IN" and w.lemma != "that" for w in tree.children(token)):
            return _complement_clause(tree, token)
        return "advcl"
    if token.upos in ("NOUN", "PROPN", "NUM", "PRON"):
        return "number" if token.upos == head.upos == "NUM" else "npadvmod"
    return "advmod"


def _noun_modifier(tree: EditableTree, token: Token, head: Token) -> str:
    if token.xpos in ("PRP$", "WP$") or any(child.xpos == "POS" for child in tree.children(token)):
        return "poss"
    if token.id < head.id and not tree.child(token, "PMOD", "pobj"):
        return "predet" if token.xpos == "PDT" else _PREMODIFIERS.get(token.upos, "nn")
    if _is_preposition(tree, token):
        return "prep"
    if _is_clause(tree, token):
        has_subject = _complement_clause(tree, token) == "ccomp"
        return "rcmod" if has_subject and not tree.child(token, "mark") else "vmod"
    if token.upos == "NUM" and token.deprel == "NMOD":
        return "num"
    return {"ADJ": "amod", "ADV": "advmod"}.get(token.upos, "appos")


def _unclassified(tree: EditableTree, token: Token, head: Token) -> str:
    """The parts of a preposition such as 'because of', and of an amount such as 'about $ 5 million'."""
    if token.upos == head.upos == "ADP":
        return "pcomp"
    if head.upos in ("NUM", "SYM"):
        return "quantmod" if token.upos != "NUM" else "number" if head.upos == "NUM" else "num"
    return "dep"


#: The labels that stand for several of Stanford's, and how to choose.
_LABELLERS: dict[str, Callable[[EditableTree, Token, Token], str]] = {
    "APPO": _noun_modifier,
    "DEP": _unclassified,
    "EXTR": _extraposed,
    "HMOD": _noun_modifier,
    "LGS": _agent,
    "NMOD": _noun_modifier,
    "OBJ": _object,
    "OPRD": _predicate,
    "PMOD": _object_of_preposition,
    "PRD": _predicate,
    "SBJ": _subject,
} | dict.fromkeys(_ADVERBIALS, _adverbial)
