"""The relation of each child to the head of its phrase. The first rule of the table that fits applies."""

from functools import cache
from typing import NamedTuple

from parsers.english.function_words import BE
from parsers.english.names import NAME_ADJECTIVES
from parsers.english.penn_treebank import CLAUSES
from parsers.english.tags import PROPER_TAGS, PUNCTUATION_TAGS, VERB_TAGS
from parsers.schemes.ptb import conditions as when
from parsers.schemes.ptb.movement import is_finite
from parsers.schemes.ptb.phrases import Phrase
from parsers.schemes.word_forms import LINKING_VERBS


class Rule(NamedTuple):
    """A child of one of these categories (`*` is any), in such a phrase, has a relation if a test holds."""

    parents: str
    children: str
    relation: str
    test: when.Test | None = None


_CLAUSE = "S SQ SINV SBAR SBARQ VP FRAG RRC"
_FULL = "S SQ SINV SBARQ FRAG"
_NOMINAL = "NP WHNP NNP"
_MODIFIER = "ADJP ADVP WHADJP WHADVP"
_NOUN = "NP WHNP NN NNS NNP NNPS PRP FW QP CD UCP"
_VERB = "VB VBD VBG VBN VBP VBZ MD"
_ADJECTIVE = "ADJP WHADJP JJ JJR JJS"
_ADVERB = "ADVP WHADVP RB RBR RBS WRB"

RULES = (
    Rule("*", " ".join(PUNCTUATION_TAGS), "punct"),
    Rule("*", "CC CONJP", "cc:preconj", when.spelt("both", "either", "neither")),
    Rule("*", "CC CONJP", "cc"),
    Rule("*", "INTJ UH LST LS", "discourse"),
    Rule("*", "EDITED", "reparandum"),
    Rule("*", "POS", "case"),
    Rule("*", "PRN NP CD", "dep", when.is_citation),
    Rule("*", "*", "vocative", when.tagged("VOC")),
    # Subjects and verbs
    Rule(_CLAUSE, "NP EX", "expl", when.is_there),
    Rule(_CLAUSE, "S SBAR SQ SBARQ VP", "csubj", when.tagged("SBJ")),
    Rule(_CLAUSE, "*", "nsubj", when.tagged("SBJ")),
    Rule(_CLAUSE, "TO", "mark"),
    Rule(
        _CLAUSE,
        _VERB,
        "cop",
        lambda verb: verb.word in BE and not (verb.parent and verb.parent.child("VP")),
    ),
    Rule(_CLAUSE, _VERB, "aux:pass", when.is_passive_auxiliary),
    Rule(_CLAUSE, _VERB, "aux"),
    Rule("SBAR", "IN DT WDT NN", "mark"),
    # Prepositions
    Rule(
        "PP WHPP",
        f"IN TO RP SYM {_VERB} JJ",
        "mark",
        lambda word: word.parent and when.holds_clause(word.parent),
    ),
    Rule("PP WHPP", f"IN TO RP SYM {_VERB} JJ", "case"),
    Rule("PP", "PP", "nmod"),
    Rule(_NOMINAL, "PP", "acl", when.holds_clause),
    Rule(f"{_NOMINAL} QP", "PP WHPP", "nmod"),
    Rule("*", "PP", "advcl", when.holds_clause),
    Rule("VP", "PP", "obl:agent", when.is_agent),
    Rule("*", "PP WHPP", "obl"),
    # Objects and predicates
    Rule("*", "PRT RP", "compound:prt"),
    Rule(_CLAUSE, _NOUN, "obl:unmarked", when.tagged("TMP", "ADV", "EXT", "LOC", "DIR", "MNR")),
    Rule("VP SQ", _NOUN, "nsubj", when.is_pivot),
    Rule("VP", _NOUN, "xcomp", when.tagged("PRD")),
    Rule("VP", _NOUN, "xcomp", when.governed_by(LINKING_VERBS)),
    Rule("VP", _NOUN, "xcomp", when.is_named_as),
    Rule("VP", _NOUN, "obl:unmarked", lambda noun: noun.parent and noun.parent.tag not in VERB_TAGS),
    Rule("VP", "NP", "iobj", when.is_indirect_object),
    Rule("VP SQ", _NOUN, "obj"),
    Rule("SBAR SBARQ", "WHNP", "obj"),
    Rule("VP", _ADJECTIVE, "xcomp", lambda adjective: not when.is_set_off(adjective)),
    Rule(_CLAUSE, _ADJECTIVE, "advcl"),
    # Clauses
    Rule(_NOMINAL, "SBAR", "acl:relcl", when.tagged("RELATIVE")),
    Rule(_NOMINAL, "SBAR", "acl:relcl", when.is_contact_relative),
    Rule(_NOMINAL, f"{_VERB} VP", "amod", when.precedes_head),
    Rule(_NOMINAL, _FULL, "parataxis", is_finite),
    Rule(_NOMINAL, "S SBAR VP RRC", "acl"),
    Rule("*", "S SBAR", "advcl", when.tagged("ADV", "TMP", "PRP", "MNR", "LOC")),
    Rule(_CLAUSE, "SBAR", "advcl:relcl", when.is_sentential_relative),
    Rule("VP ADJP", "SBAR", "ccomp", when.is_complement_clause),
    Rule("*", "SBAR", "advcl"),
    Rule("VP ADJP", "S", "xcomp", when.is_open_complement),
    Rule("VP", _FULL, "ccomp", lambda clause: is_finite(clause) or clause.category != "S"),
    Rule("S SINV", _FULL, "ccomp", when.is_quoted),
    Rule(_FULL, _FULL, "parataxis", lambda clause: is_finite(clause) or not when.precedes_head(clause)),
    Rule("VP", "VP", "xcomp", lambda phrase: not when.is_set_off(phrase)),
    Rule("*", "S VP", "advcl"),
    # Inside noun phrases
    Rule(_NOMINAL, "*", "nmod:poss", when.is_possessor),
    Rule(_NOMINAL, "PDT", "det:predet"),
    Rule(
        _NOMINAL, "DT", "det:predet", lambda word: any(n.category in ("DT", "PRP$") for n in word.after[:1])
    ),
    Rule("*", "DT WDT WP PDT", "det"),
    Rule(_NOMINAL, "CD QP", "nummod", when.is_amount),
    Rule(_NOMINAL, "NNP", "amod", lambda name: name.word in NAME_ADJECTIVES and when.precedes_head(name)),
    Rule(_NOMINAL, f"{_ADJECTIVE} UCP", "amod"),
    Rule(_NOMINAL, f"{_NOUN} AFX SYM $", "compound", when.precedes_head),
    Rule(_NOMINAL, _NOUN, "nmod:unmarked", when.tagged("TMP", "ADV", "LOC")),
    Rule(_NOMINAL, "NP", "appos", lambda noun: noun.tag in PROPER_TAGS),
    Rule(_NOMINAL, "CD", "flat", lambda number: not when.is_set_off(number)),
    Rule(_NOMINAL, "PRN", "acl", lambda aside: aside.head and aside.head.category == "VP"),
    Rule(_NOMINAL, "PRN", "nmod", lambda aside: aside.head and aside.head.category == "PP"),
    Rule(_NOMINAL, "PRN NP", "nmod:unmarked", lambda aside: aside.tag == "CD" or not when.is_set_off(aside)),
    Rule(_NOMINAL, "PRN", "parataxis", lambda aside: aside.head and aside.head.category in CLAUSES),
    Rule(_NOMINAL, f"{_NOUN} PRN", "appos"),
    # Inside other phrases
    Rule("QP", "CD QP", "nummod", lambda number: number.parent and number.parent.tag in ("$", "#")),
    Rule("QP", "CD", "compound"),
    Rule("QP", "TO SYM", "case"),
    Rule(_MODIFIER, "IN", "case", when.spelt("at")),
    Rule("QP", "*", "advmod"),
    Rule("ADJP", "NN NNS NNP NNPS AFX", "compound"),
    Rule("ADJP", "CD QP", "nummod"),
    Rule(f"{_MODIFIER} PP SBAR", _NOUN, "obl:unmarked"),
    Rule(_MODIFIER, f"{_ADJECTIVE} IN", "advmod"),
    Rule("*", _ADVERB, "advmod"),
    Rule("*", "IN TO", "case"),
    Rule("*", f"PRN {_FULL} {_NOUN}", "parataxis"),
)


def relation_of(child: Phrase) -> str:
    """A child's relation to its parent's head; `dep` if no rule fits."""
    if child.relation or not child.parent:
        return child.relation
    rules = _rules_for(child.parent.category, child.category)
    relation = next((rule.relation for rule in rules if not rule.test or rule.test(child)), "dep")
    return (
        f"{relation}:pass" if relation in ("nsubj", "csubj") and when.is_passive(child.parent) else relation
    )


@cache
def _rules_for(parent: str, child: str) -> list[Rule]:
    return [
        rule
        for rule in RULES
        if not {"*", parent}.isdisjoint(rule.parents.split())
        and not {"*", child}.isdisjoint(rule.children.split())
    ]
