"""Rearrangements after which each phrase is a sibling of the word that it depends on.

Word order is in the tokens, so a phrase may move anywhere; that is how crossing arcs arise.
"""

from parsers.english.function_words import FREE_RELATIVES
from parsers.english.penn_treebank import WH_PHRASES
from parsers.english.tags import FINITE_TAGS
from parsers.schemes.ptb.functions import verb_of
from parsers.schemes.ptb.phrases import Phrase
from parsers.schemes.word_forms import ADVERBIAL_NOUNS, CONTENT_NOUNS, QUESTION_VERBS

_NOT_OBJECTS = frozenset({"SBJ", "TMP", "ADV", "VOC", "EXT"})


def mark_relative_clauses(root: Phrase) -> None:
    """Tell relative clauses from others, and make a free relative's "what" the noun that it is in UD."""
    for clause in [node for node in root.walk() if node.category == "SBAR" and len(node.content) > 1]:
        opener = clause.content[0]
        if opener.category == "NP" and opener.first_word.category.startswith("W"):
            opener.category = "WHNP"
        is_pronoun = opener.word in ("which", "who") or (opener.word == "that" and _modifies_noun(clause))
        if opener.is_word and is_pronoun:
            opener = clause.group(opener, opener, "WHNP")
        if opener.first_word.word in FREE_RELATIVES and opener.category == "WHNP" and _is_nominal(clause):
            clause.category = opener.category = "NP"
            opener.functions.add("FREE")
            clause.group(opener.after[0], clause.children[-1], "SBAR").functions.add("RELATIVE")
        elif opener.category in WH_PHRASES and clause.is_under("NP"):
            clause.functions.add("RELATIVE")


def lower_wh_phrases(root: Phrase) -> None:
    """Move each wh-phrase that no trace has placed into its clause.

    A gap that may lie in a lower clause is left to the common graph, which looks for it if told `Gap=Open`.
    """
    for phrase in [node for node in root.walk() if node.category in WH_PHRASES]:
        clause = next((node for node in phrase.after if node.category in ("S", "SQ", "SINV")), None)
        if clause and phrase.is_under("SBAR", "SBARQ") and "MOVED" not in phrase.functions:
            site = _noun_gap(clause) if phrase.category == "WHNP" else _lowest_verb_phrase(clause)
            if phrase.category == "WHNP" and _lacks_subject(site):
                phrase.functions.add("SBJ")
                phrase.move(site, 0)
                continue
            if phrase.category == "WHNP" and (site.child("ADJP") or site).child("S", "SBAR"):
                phrase.functions.add("OPEN")
            phrase.move(site)


def raise_embedded_subjects(root: Phrase) -> None:
    """In "want her to go" and "found it dull", the embedded subject is the upper verb's object."""
    for clause in [node for node in root.walk() if node.category == "S" and node.is_under("VP")]:
        subject = clause.marked("SBJ")
        is_complement = not clause.functions - {"CLR", "PRD"} and all(
            n.category != "," for n in clause.before
        )
        if subject and clause.parent and is_complement and len(clause.content) > 1 and not is_finite(clause):
            subject.functions.discard("SBJ")
            subject.functions.add("RAISED")
            subject.move(clause.parent, clause.siblings.index(clause))


def is_finite(clause: Phrase) -> bool:
    """Whether a clause's first verb has a tense."""
    node: Phrase | None = clause
    while node and not node.child(*FINITE_TAGS):
        node = None if node.child("TO") else node.child("VP") or node.child("S", "SQ", "SINV")
        if node and node.category != "VP" and node.is_under("VP"):
            return False
    return node is not None


def _modifies_noun(clause: Phrase) -> bool:
    """Whether "that" opens a relative clause, whatever its tag."""
    inner = clause.child("S")
    if not inner or not clause.is_under("NP") or not clause.parent:
        return False
    site = _noun_gap(inner)
    noun = clause.parent.core.word
    has_gap = site.category == "PP" or not (_has_object(site) or site.child("SBAR", "ADJP", "S"))
    return _lacks_subject(site) or (noun not in CONTENT_NOUNS and (has_gap or noun in ADVERBIAL_NOUNS))


def _is_nominal(clause: Phrase) -> bool:
    if clause.is_under("VP") and "NOM" not in clause.functions:
        return not any(node.word in QUESTION_VERBS for node in clause.before)
    return clause.is_under("PP") or bool(clause.functions & {"SBJ", "NOM"})


def _lacks_subject(clause: Phrase) -> bool:
    return clause.category in ("S", "SQ") and not clause.marked("SBJ") and is_finite(clause)


def _lowest_verb_phrase(phrase: Phrase) -> Phrase:
    while lower := phrase.child("VP") or (None if verb_of(phrase) else phrase.child("S", "SQ")):
        phrase = lower
    return phrase


def _has_object(phrase: Phrase) -> bool:
    return any(node.category == "NP" and not node.functions & _NOT_OBJECTS for node in phrase.children)


def _stranded_preposition(phrase: Phrase) -> Phrase | None:
    pending = [phrase]
    while pending:
        node = pending.pop()
        if node.category == "PP" and all(child.category in ("IN", "TO", "RP") for child in node.children):
            return node
        pending += [child for child in node.children if child.category in ("PP", "ADJP", "NP")]
    return None


def _noun_gap(clause: Phrase) -> Phrase:
    """What the brackets show: a clause without subject, a preposition without noun, or the verb phrase."""
    while clause.child("S") and not clause.child("VP") and not verb_of(clause):
        clause = clause.child("S") or clause
    phrase = _lowest_verb_phrase(clause)
    return clause if _lacks_subject(clause) else _stranded_preposition(phrase) or phrase
