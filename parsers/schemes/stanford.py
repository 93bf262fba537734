"""Stanford basic dependencies and their descendants, UD v1 and spaCy's English labels, to UD v2.

The three share most labels, so a short sentence does not show which of them it is in. They therefore
share one conversion, in which each step leaves alone a tree that lacks the shape it mends.
"""

from parsers.english.tags import NOMINAL_CLASSES
from parsers.schemes import clauses, coordination, copulas, nominals, prepositions
from parsers.schemes.editing import EditableTree
from parsers.schemes.ptb.corrections import correct

_RENAMED = {
    "abbrev": "appos",
    "auxpass": "aux:pass",
    "complm": "mark",
    "csubjpass": "csubj:pass",
    "dobj": "obj",
    "foreign": "flat:foreign",
    "intj": "discourse",
    "meta": "dep",
    "mwe": "fixed",
    "name": "flat",
    "nn": "compound",
    "nounmod": "nmod",
    "nsubjpass": "nsubj:pass",
    "num": "nummod",
    "number": "compound",
    "poss": "nmod:poss",
    "possessive": "case",
    "preconj": "cc:preconj",
    "predet": "det:predet",
    "prt": "compound:prt",
    "purpcl": "advcl",
    "quantmod": "advmod",
    "rcmod": "acl:relcl",
    "relcl": "acl:relcl",
    "remnant": "orphan",
}
_RENAMED |= dict.fromkeys(["infmod", "partmod", "vmod"], "acl")
_RENAMED |= dict.fromkeys(
    ["measure", "nmod:npmod", "nmod:tmod", "npadvmod", "npmod", "tmod"], "nmod:unmarked"
)

#: Labels that no step below had a use for.
_LEFT_OVER = {
    "acomp": "xcomp",
    "attr": "xcomp",
    "dative": "iobj",
    "oprd": "xcomp",
    "pcomp": "advcl",
    "pobj": "obl",
    "ref": "dep",
    "rel": "obj",
    "xsubj": "nsubj",
}


def convert(tree: EditableTree) -> None:
    """Restructure and relabel a tree."""
    _rename(tree)
    coordination.flatten_chains(tree)
    nominals.currency_heads_amount(tree)
    prepositions.noun_heads_phrase(tree)
    _tell_oblique_from_nominal(tree)
    copulas.other_linking_verbs_are_heads(tree)
    copulas.predicate_heads_clause(tree)
    for token in tree.tokens:
        token.deprel = _LEFT_OVER.get(token.deprel, token.deprel)
    clauses.extraposed_clause_is_subject(tree)
    clauses.raise_subject_to_object(tree)
    clauses.pronoun_heads_free_relative(tree)
    clauses.first_clause_heads_run_on(tree)
    clauses.label_clauses(tree)
    clauses.label_addressees(tree)
    nominals.first_word_heads_name(tree)
    for part, head in tree.arcs("fixed"):
        if part.id < head.id:
            tree.promote(part, head, "fixed", keep=())
    correct(tree.tokens)


def _rename(tree: EditableTree) -> None:
    for token in tree.tokens:
        label = token.deprel.partition("||")[0]  # spaCy leaves this mark on an arc it could not unlift
        token.deprel = _RENAMED.get(label, label)
        if label == "neg":
            token.deprel = "det" if token.upos == "DET" else "advmod"
        elif label == "aux" and token.form.lower() in ("to", "na", "ta"):
            token.deprel = "mark"


def _tell_oblique_from_nominal(tree: EditableTree) -> None:
    """UD v2 keeps `nmod` for what modifies a noun; what modifies a predicate is `obl`."""
    for token, head in tree.arcs("nmod", "nmod:unmarked", "nmod:agent"):
        marker = tree.child(token, "case")
        copula = tree.child(head, "cop")
        is_partitive = marker and marker.form.lower() == "of" and head.xpos in ("JJR", "JJS")
        is_quantity = head.lemma.lower() in ("many", "much", "few", "several")
        is_nominal = head.upos in NOMINAL_CLASSES or is_partitive or is_quantity
        if not is_nominal or (copula and token.id < copula.id):
            token.deprel = token.deprel.replace("nmod", "obl")
        elif token.deprel == "nmod" and not marker and token.id < head.id:
            token.deprel = "amod" if token.upos in ("ADJ", "VERB") else "compound"
        elif token.deprel == "nmod:agent":
            token.deprel = "nmod"
