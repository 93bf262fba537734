"""Penn2Malt's labels, and trees with no labels at all, to those of CoNLL-2008.

Missing or vague labels are guessed from tags and word order. The guesses also suit an unlabelled tree whose
heads are content words, and then they are Stanford's labels.
"""

from parsers.english.tags import FINITE_TAGS, NOMINAL_CLASSES, VERBAL_CLASSES
from parsers.schemes.copulas import is_be
from parsers.schemes.editing import EditableTree
from parsers.schemes.word_forms import LINKING_VERBS, TIME_NOUNS
from parsers.sentence import BLANK, Token

_VAGUE = (BLANK, "DEP", "NMOD", "SBAR", "VMOD")


def convert(tree: EditableTree) -> None:
    """Restructure and relabel a tree."""
    for subject, _ in tree.arcs("SUB"):
        subject.deprel = "SBJ"
    _owner_heads_possessive(tree)
    _verb_heads_relative_clause(tree)
    _find_coordination(tree)
    for token, head in reversed(list(tree.arcs(*_VAGUE))):
        token.deprel = _function_word(tree, token, head) or BLANK
    for token, head in reversed(list(tree.arcs(BLANK))):
        token.deprel = _content_word(tree, token, head)


def _owner_heads_possessive(tree: EditableTree) -> None:
    for owner, suffix in tree.arcs(*_VAGUE):
        if suffix.xpos == "POS" and owner.id == suffix.id - 1:
            tree.promote(owner, suffix, "SUFFIX")


def _verb_heads_relative_clause(tree: EditableTree) -> None:
    """Penn2Malt makes 'who' the head of 'who left'. The pronoun's role is that which the verb lacks."""
    for verb, pronoun in tree.arcs(*_VAGUE):
        is_finite = verb.xpos in FINITE_TAGS
        if pronoun.xpos in ("WDT", "WP", "WRB") and is_finite and verb.id > pronoun.id:
            main_verb = verb
            while chained := [w for w in tree.children(main_verb) if _continues_chain(main_verb, w)]:
                main_verb = chained[0]
            has_subject = any(w.id < verb.id and w.upos in NOMINAL_CLASSES for w in tree.children(verb))
            tree.swap(verb, pronoun, "ADV" if pronoun.xpos == "WRB" else "SBJ")
            if has_subject and pronoun.deprel == "SBJ":
                tree.attach(pronoun, main_verb, "OBJ")


def _find_coordination(tree: EditableTree) -> None:
    """A conjunction hangs on the first conjunct or on the last, beside the others."""
    for conjunction, head in tree.arcs(*_VAGUE):
        if conjunction.upos != "CCONJ":
            continue
        conjunction.deprel = "cc"
        siblings = [word for word in tree.children(head, *_VAGUE) if word.upos not in ("PUNCT", "CCONJ")]
        before = [word for word in siblings if word.id < conjunction.id]
        after = [word for word in siblings if word.id > conjunction.id]
        if head.id < conjunction.id:
            for later in [word for word in after if _are_alike(word, head)][:1] or after[:1]:
                later.deprel = "conj"
        elif before and after and after[0].id < head.id and before[-1].upos == after[0].upos == "ADJ":
            tree.attach(conjunction, before[-1])
            tree.attach(after[0], before[-1], "conj")
        elif before and _are_alike(before[-1], head):
            listed = [word for word in before[:-1] if _are_alike(word, head) and _ends_in_comma(tree, word)]
            first, *middle = *listed, before[-1]
            tree.swap(first, head, "conj")
            for child in tree.children(head):
                if child.id <= conjunction.id:
                    tree.attach(child, first, "conj" if child in middle else None)
        elif 0 < head.head < conjunction.id:
            head.deprel = "conj"


def _ends_in_comma(tree: EditableTree, phrase: Token) -> bool:
    after = tree.word(max(word.id for word in tree.descent(phrase)) + 1)
    return bool(after and after.form == ",")


def _are_alike(one: Token, other: Token) -> bool:
    return any(
        one.upos in kind and other.upos in kind for kind in (NOMINAL_CLASSES, VERBAL_CLASSES, {one.upos})
    )


def _continues_chain(auxiliary: Token, verb: Token) -> bool:
    """Whether an auxiliary and a later verb make one verb group."""
    if verb.id < auxiliary.id or verb.deprel == "conj":
        return False
    if auxiliary.xpos == "MD" or auxiliary.lemma == "do":
        return verb.xpos == "VB"
    return (
        verb.xpos in ("VBN", "VBG") if is_be(auxiliary) else auxiliary.lemma == "have" and verb.xpos == "VBN"
    )


def _function_word(tree: EditableTree, token: Token, head: Token) -> str | None:
    if token.upos == "PUNCT":
        return "P"
    if token.xpos in ("POS", "RP"):
        return "SUFFIX" if token.xpos == "POS" else "PRT"
    if token.id > head.id or tree.children(token):
        return None
    if token.xpos in ("IN", "TO"):
        return "mark" if head.upos in VERBAL_CLASSES or tree.child(head, "cop") else "case"
    if head.upos not in VERBAL_CLASSES and not tree.child(head, "cop"):
        return "cop" if is_be(token) else None
    if is_be(token) and head.xpos == "VBN":
        return "auxpass"
    return "aux" if token.xpos == "MD" or token.lemma in ("be", "do", "have") else None


def _content_word(tree: EditableTree, token: Token, head: Token) -> str:
    if tree.child(token, "case"):
        return "nmod"
    if head.xpos in ("IN", "TO"):
        heads_clause = token.upos in VERBAL_CLASSES and token.xpos != "VBG"
        return "SUB" if heads_clause else "PMOD"
    if head.upos == "ADJ" and token.upos in ("NOUN", "PROPN", "PRON") and token.id < head.id:
        return "AMOD" if tree.child(head, "SBJ") or token.form.lower() in TIME_NOUNS else "SBJ"
    copula = tree.child(head, "cop")
    if head.upos in VERBAL_CLASSES or (copula and token.id < copula.id):
        return _dependent_of_verb(tree, token, head)
    return "NMOD" if head.upos in NOMINAL_CLASSES else "AMOD"


def _dependent_of_verb(tree: EditableTree, token: Token, verb: Token) -> str:
    """The words after this one have their labels already."""
    is_nominal = token.upos in NOMINAL_CLASSES
    if token.id < verb.id:
        if is_nominal and not tree.child(verb, "SBJ"):
            return "SBJ"
        return "OBJ" if token.xpos in ("WDT", "WP") else "ADV"
    if _continues_chain(verb, token) and not tree.child(verb, "VC"):
        return "VC"
    if is_nominal and token.form.lower() not in TIME_NOUNS:
        return "PRD" if is_be(verb) or verb.form.lower() in LINKING_VERBS else "OBJ"
    if token.upos == "ADJ":
        return "PRD"
    openers = {word.form.lower() for word in (token, *tree.children(token, "mark")) if word.xpos == "IN"}
    if openers:
        return "OBJ" if openers <= {"that", "whether"} else "ADV"
    return "OBJ" if token.upos in VERBAL_CLASSES else "ADV"
