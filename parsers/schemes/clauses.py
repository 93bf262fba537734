"""Subordinate clauses, where the older schemes choose another head or subject than UD v2."""

from parsers.english.function_words import FREE_RELATIVES, SUBJECT_PRONOUNS
from parsers.english.inflection import verb_forms
from parsers.english.tags import FINITE_TAGS, NOMINAL_CLASSES, VERBAL_CLASSES
from parsers.schemes.editing import EditableTree
from parsers.schemes.word_forms import ADDRESSING_VERBS, QUESTION_VERBS
from parsers.sentence import Token

_SUBJECT_LABELS = ("nsubj", "nsubj:pass")
#: These report a clause even when they have an object.
_REPORTING_VERBS = ADDRESSING_VERBS | verb_forms(["promise", "quote", "show", "write"])


def extraposed_clause_is_subject(tree: EditableTree) -> None:
    """In 'it is hard for us to go' and 'it surprised us that he went', 'it' only holds the clause's place."""
    for clause, predicate in tree.arcs("advcl", "ccomp"):
        subject = tree.child(predicate, "nsubj")
        if not subject or subject.form.lower() != "it" or clause.id < predicate.id:
            continue
        markers = [marker.form.lower() for marker in tree.children(clause, "mark")]
        is_graded = any(word.form.lower() in ("too", "enough") for word in tree.children(predicate))
        is_judged = markers == ["for", "to"] and tree.child(predicate, "cop") and not is_graded
        is_felt = markers == ["that"] and tree.child(predicate, "obj")
        if is_judged or (is_felt and predicate.form.lower() not in _REPORTING_VERBS):
            subject.deprel, clause.deprel = "expl", "csubj"


def raise_subject_to_object(tree: EditableTree) -> None:
    """In 'wanted him to leave' and 'made him happy', 'him' is the first verb's object."""
    for clause, verb in tree.arcs("xcomp", "ccomp"):
        subject = tree.child(clause, *_SUBJECT_LABELS)
        if not subject or verb.upos != "VERB" or not verb.id < subject.id < clause.id:
            continue
        has_complementiser = any(marker.id < subject.id for marker in tree.children(clause, "mark"))
        if has_complementiser or subject.form.lower() in SUBJECT_PRONOUNS or tree.child(verb, "obj"):
            continue
        if not _is_finite(tree, clause):
            tree.attach(subject, verb, "obj")
            clause.deprel = "xcomp"


def pronoun_heads_free_relative(tree: EditableTree) -> None:
    """In 'ate what she cooked', 'what' is the object of 'ate' and heads a relative clause."""
    for pronoun, _ in tree.arcs("obj", "obl", *_SUBJECT_LABELS):
        clause = _clause_opened_by(tree, pronoun) if pronoun.form.lower() in FREE_RELATIVES else None
        verb = clause and tree.head(clause)
        if not clause or not verb or verb.form.lower() in QUESTION_VERBS:
            continue
        prepositions = [marker for marker in tree.children(clause, "mark") if marker.id < pronoun.id]
        if prepositions:
            label = "nmod" if clause.deprel == "acl" else "obl"
        elif clause.relation == "csubj":
            label = clause.deprel.replace("csubj", "nsubj")
        elif clause.deprel == "ccomp" and verb.upos == "VERB" and verb.id < clause.id:
            label = "obj"
        else:
            continue
        for stranded in tree.children(pronoun, "case"):
            tree.attach(stranded, tree.head(pronoun), "obl")
        tree.attach(pronoun, verb, label)
        tree.attach(clause, pronoun, "acl:relcl")
        for preposition in prepositions:
            tree.attach(preposition, pronoun, "case")


def first_clause_heads_run_on(tree: EditableTree) -> None:
    """spaCy makes 'it rained' the `ccomp` of 'we took a cab' in 'it rained; we took a cab'."""
    for first, second in tree.arcs("ccomp"):
        if first.id > second.id or second.form.lower() in _REPORTING_VERBS or tree.child(first, "mark"):
            continue
        has_semicolon = any(
            first.id < mark.id < second.id and mark.form == ";" for mark in tree.children(second)
        )
        if has_semicolon or second.upos != "VERB" or tree.children(second, "obj", "xcomp", "expl"):
            tree.swap(first, second, "parataxis")
            for child in tree.children(second):
                if child.id < first.id or (child.deprel == "punct" and child.id == len(tree.tokens)):
                    tree.attach(child, first)


def label_clauses(tree: EditableTree) -> None:
    """Labels that depend on what a clause modifies, on its finiteness and on its voice."""
    for clause, head in tree.arcs("acl", "acl:relcl", "ccomp"):
        is_nominal = head.upos in NOMINAL_CLASSES
        if clause.deprel == "ccomp":
            if is_nominal and clause.id > head.id and tree.child(clause, "mark"):
                clause.deprel = "acl"
        elif head.upos in VERBAL_CLASSES:
            clause.deprel = clause.deprel.replace("acl", "advcl")
        elif tree.is_infinitive(clause) and not _is_finite(tree, clause):
            clause.deprel = "acl"
    for subject, verb in tree.arcs("nsubj", "csubj"):
        if tree.child(verb, "aux:pass"):
            subject.deprel += ":pass"


def label_addressees(tree: EditableTree) -> None:
    """In UD the one who is told or asked something is the indirect object, even beside a clause."""
    for noun, verb in tree.arcs("obj"):
        if verb.form.lower() in ADDRESSING_VERBS and noun.id > verb.id and tree.child(verb, "ccomp", "xcomp"):
            noun.deprel = "iobj"


def _is_finite(tree: EditableTree, clause: Token) -> bool:
    verbs = [clause, *tree.children(clause, "aux", "aux:pass", "cop")]
    return any(verb.xpos in FINITE_TAGS for verb in verbs)


def _clause_opened_by(tree: EditableTree, pronoun: Token) -> Token | None:
    """The highest clause that starts with the pronoun, or with a preposition and the pronoun."""
    clause = None
    above = tree.head(pronoun)
    while above and above.id > pronoun.id:
        if any(word.id < pronoun.id and word.deprel != "mark" for word in tree.children(above)):
            break
        clause, above = above, tree.head(above)
    return clause
