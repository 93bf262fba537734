"""The relation of each child to the head of its phrase: a table of rules, of which the first to fit applies."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from parsers.schemes.ptb import words
from parsers.schemes.ptb.functions import is_existential, verb_of
from parsers.schemes.ptb.movement import is_finite
from parsers.schemes.ptb.phrases import Phrase

Test = Callable[[Phrase], object]


def tagged(*functions: str) -> Test:
    return lambda phrase: not phrase.functions.isdisjoint(functions)


def spelt(*forms: str) -> Test:
    return lambda phrase: phrase.word in forms


def governed_by(verbs: frozenset[str]) -> Test:
    return lambda phrase: phrase.parent and phrase.parent.word in verbs


def precedes_head(phrase: Phrase) -> bool:
    return phrase.parent is not None and phrase.parent.head in phrase.after


def is_set_off(phrase: Phrase) -> bool:
    """Whether a comma, a dash or a bracket parts it from the head."""
    towards_head = phrase.after if precedes_head(phrase) else phrase.before
    marks = [*towards_head[:1], phrase.first_word]
    return any(mark.category in (",", ":", "-LRB-") for mark in marks)


def is_passive(phrase: Phrase) -> bool:
    """Whether a clause's or verb phrase's head is a participle right below "be" or "get"."""
    auxiliary = None
    while phrase.head and phrase.children and phrase.category in ("S", "SQ", "SINV", "VP"):
        verb = verb_of(phrase)
        auxiliary = verb if verb and verb is not phrase.head else auxiliary
        phrase = phrase.head
    is_participle = phrase.category in ("VBN", "VBD") and phrase.word not in ("been", "got")
    return bool(is_participle and auxiliary and auxiliary.word in words.BE | words.GET)


def _is_passive_auxiliary(verb: Phrase) -> bool:
    lower = verb.parent.head if verb.parent else None
    while (
        lower and lower.category == "VP" and lower.head and lower.head.category == "VP" and not verb_of(lower)
    ):
        lower = lower.head
    is_last = lower is not None and (own := verb_of(lower)) is not None and own is lower.head
    return is_last and verb.parent is not None and is_passive(verb.parent)


def _is_agent(phrase: Phrase) -> bool:
    if phrase.marked("LGS") or "LGS" in phrase.functions:
        return True
    above = phrase.parent.parent if phrase.parent else None
    is_perfect = above is not None and (verb := verb_of(above)) is not None and verb.word in words.HAVE
    is_by = phrase.first_word.word == "by" and not phrase.functions & {"TMP", "LOC", "EXT"}
    is_time = phrase.tag == "CD" or phrase.word in words.TIME_NOUNS
    return (
        is_by and not is_time and not is_perfect and phrase.parent is not None and phrase.parent.tag == "VBN"
    )


def _holds_clause(phrase: Phrase) -> bool:
    while phrase.category == "PP" and phrase.head:
        phrase = phrase.head
    return phrase.category in (*words.CLAUSES, "VP")


def _is_there(phrase: Phrase) -> bool:
    return phrase.tag == "EX" or ("SBJ" in phrase.functions and phrase.word == "there")


def _is_pivot(phrase: Phrase) -> bool:
    """The "a fly" of "there is a fly"."""
    is_first = all(node.category != "NP" or "SBJ" in node.functions for node in phrase.before)
    return is_first and phrase.parent is not None and is_existential(phrase.parent)


def _is_indirect_object(phrase: Phrase) -> bool:
    later = [node for node in phrase.after if not node.functions & {"TMP", "ADV", "PRP", "VOC", "EXT"}]
    if phrase.parent and phrase.parent.word in words.ADDRESSING_VERBS:
        is_person = (
            phrase.tag in ("PRP", "NNP")
            and phrase.word != "it"
            and not phrase.parent.word.startswith(("allow", "caus", "permit"))
        )
        if is_person or any(node.category in ("S", "SBAR") for node in later):
            return True
    if "RAISED" in phrase.functions or (phrase.parent and phrase.parent.word in words.NAMING_VERBS):
        return False
    is_next = bool(later) and later[0].category == "NP" and "PRD" not in later[0].functions
    return is_next or any(node.category == "WHNP" for node in later)


def _is_named_as(phrase: Phrase) -> bool:
    if not phrase.parent or phrase.parent.word not in words.NAMING_VERBS:
        return False
    return phrase.parent.tag == "VBN" or any(node.category == "NP" for node in phrase.before)


def _is_complement_clause(phrase: Phrase) -> bool:
    opener = phrase.children[0] if phrase.children else phrase
    if opener.word == "if":
        return bool(governed_by(words.QUESTION_VERBS)(phrase))
    if opener.is_word:
        return opener.word in words.COMPLEMENTISERS
    first = min((node for node in phrase.walk() if node.is_word), key=lambda n: n.token.id if n.token else 0)
    is_adverbial = (
        first.word in ("when", "where", "whenever", "wherever", "once") or opener.category == "ADVP"
    )
    return not is_adverbial or bool(governed_by(words.QUESTION_VERBS)(phrase))


def _is_sentential_relative(phrase: Phrase) -> bool:
    return is_set_off(phrase) and any(
        node.category == "WHNP" and node.word == "which" for node in phrase.walk()
    )


def _is_contact_relative(phrase: Phrase) -> bool:
    """ "The book I read", but not "the fact it rained"."""
    is_bare = len(phrase.content) == 1 and phrase.content[0].category in ("S", "SBAR")
    return is_bare and is_finite(phrase) and not governed_by(words.CONTENT_NOUNS)(phrase)


def _is_quoted(phrase: Phrase) -> bool:
    """A full clause beside a subject and its verb: "It works, she said"."""
    has_subject = phrase.parent is not None and phrase.parent.marked("SBJ") is not None
    is_full = is_finite(phrase) or "TPC" in phrase.functions
    return has_subject and is_full and precedes_head(phrase)


def _is_open_complement(phrase: Phrase) -> bool:
    if phrase.marked("SBJ") or is_finite(phrase):
        return False
    earlier = [
        node for node in phrase.before if node.category in ("NP", "PP") and "RAISED" not in node.functions
    ]
    takes_both = governed_by(words.ADDRESSING_VERBS)(phrase) or "CLR" in phrase.functions
    return not is_set_off(phrase) and (not earlier or bool(takes_both) or earlier[0].tag in ("PRP", "NNP"))


def _is_possessor(phrase: Phrase) -> bool:
    return phrase.tag in ("PRP$", "WP$") or any(child.category == "POS" for child in phrase.children[-1:])


def _is_citation(phrase: Phrase) -> bool:
    return phrase.tag == "CD" and "[" in (phrase.first_word.word, *(node.word for node in phrase.before[:1]))


def _is_amount(phrase: Phrase) -> bool:
    is_year = len(phrase.word) == 4 and phrase.word.startswith(("18", "19", "20")) and phrase.word != "2000"
    return (precedes_head(phrase) and not is_year) or bool(phrase.parent and phrase.parent.tag in ("$", "#"))


class Rule(NamedTuple):
    """A child of one of these categories (`*` is any), in such a phrase, has a relation if a test holds."""

    parents: str
    children: str
    relation: str
    test: Test | None = None


_CLAUSE = "S SQ SINV SBAR SBARQ VP FRAG RRC"
_FULL = "S SQ SINV SBARQ FRAG"
_NOMINAL = "NP WHNP NNP"
_MODIFIER = "ADJP ADVP WHADJP WHADVP"
_NOUN = "NP WHNP NN NNS NNP NNPS PRP FW QP CD UCP"
_VERB = "VB VBD VBG VBN VBP VBZ MD"
_ADJECTIVE = "ADJP WHADJP JJ JJR JJS"
_ADVERB = "ADVP WHADVP RB RBR RBS WRB"

RULES = (
    Rule("*", " ".join(words.PUNCTUATION_TAGS), "punct"),
    Rule("*", "CC CONJP", "cc:preconj", spelt("both", "either", "neither")),
    Rule("*", "CC CONJP", "cc"),
    Rule("*", "INTJ UH LST LS", "discourse"),
    Rule("*", "EDITED", "reparandum"),
    Rule("*", "POS", "case"),
    Rule("*", "PRN NP CD", "dep", _is_citation),
    Rule("*", "*", "vocative", tagged("VOC")),
    # Subjects and verbs
    Rule(_CLAUSE, "NP EX", "expl", _is_there),
    Rule(_CLAUSE, "S SBAR SQ SBARQ VP", "csubj", tagged("SBJ")),
    Rule(_CLAUSE, "*", "nsubj", tagged("SBJ")),
    Rule(_CLAUSE, "TO", "mark"),
    Rule(
        _CLAUSE,
        _VERB,
        "cop",
        lambda verb: verb.word in words.BE and not (verb.parent and verb.parent.child("VP")),
    ),
    Rule(_CLAUSE, _VERB, "aux:pass", _is_passive_auxiliary),
    Rule(_CLAUSE, _VERB, "aux"),
    Rule("SBAR", "IN DT WDT NN", "mark"),
    Rule("SBAR", "RB", "mark", spelt("so", "once")),
    # Prepositions
    Rule(
        "PP WHPP", f"IN TO RP SYM {_VERB} JJ", "mark", lambda word: word.parent and _holds_clause(word.parent)
    ),
    Rule("PP WHPP", f"IN TO RP SYM {_VERB} JJ", "case"),
    Rule("PP", "PP", "nmod"),
    Rule(_NOMINAL, "PP", "acl", _holds_clause),
    Rule(f"{_NOMINAL} QP", "PP WHPP", "nmod"),
    Rule("*", "PP", "advcl", _holds_clause),
    Rule("VP", "PP", "obl:agent", _is_agent),
    Rule("*", "PP WHPP", "obl"),
    # Objects and predicates
    Rule("*", "PRT RP", "compound:prt"),
    Rule(_CLAUSE, _NOUN, "obl:unmarked", tagged("TMP", "ADV", "EXT", "LOC", "DIR", "MNR")),
    Rule("VP SQ", _NOUN, "nsubj", _is_pivot),
    Rule("VP", _NOUN, "xcomp", tagged("PRD")),
    Rule("VP", _NOUN, "xcomp", governed_by(words.LINKING_VERBS)),
    Rule("VP", _NOUN, "xcomp", _is_named_as),
    Rule("VP", _NOUN, "obl:unmarked", lambda noun: noun.parent and noun.parent.tag not in words.VERB_TAGS),
    Rule("VP", "NP", "iobj", _is_indirect_object),
    Rule("VP SQ", _NOUN, "obj"),
    Rule("SBAR SBARQ", "WHNP", "obj"),
    Rule("VP", _ADJECTIVE, "xcomp", lambda adjective: not is_set_off(adjective)),
    Rule(_CLAUSE, _ADJECTIVE, "advcl"),
    # Clauses
    Rule(_NOMINAL, "SBAR", "acl:relcl", tagged("RELATIVE")),
    Rule(_NOMINAL, "SBAR", "acl:relcl", _is_contact_relative),
    Rule(_NOMINAL, f"{_VERB} VP", "amod", precedes_head),
    Rule(_NOMINAL, _FULL, "parataxis", is_finite),
    Rule(_NOMINAL, "S SBAR VP RRC", "acl"),
    Rule("*", "S SBAR", "advcl", tagged("ADV", "TMP", "PRP", "MNR", "LOC")),
    Rule(_CLAUSE, "SBAR", "advcl:relcl", _is_sentential_relative),
    Rule("VP ADJP", "SBAR", "ccomp", _is_complement_clause),
    Rule("*", "SBAR", "advcl"),
    Rule("VP ADJP", "S", "xcomp", _is_open_complement),
    Rule("VP", _FULL, "ccomp", lambda clause: is_finite(clause) or clause.category != "S"),
    Rule("S SINV", _FULL, "ccomp", _is_quoted),
    Rule(_FULL, _FULL, "parataxis", lambda clause: is_finite(clause) or not precedes_head(clause)),
    Rule("VP", "VP", "xcomp", lambda phrase: not is_set_off(phrase)),
    Rule("*", "S VP", "advcl"),
    # Inside noun phrases
    Rule(_NOMINAL, "*", "nmod:poss", _is_possessor),
    Rule(_NOMINAL, "PDT", "det:predet"),
    Rule(
        _NOMINAL, "DT", "det:predet", lambda word: any(n.category in ("DT", "PRP$") for n in word.after[:1])
    ),
    Rule("*", "DT WDT WP PDT", "det"),
    Rule(_NOMINAL, "CD QP", "nummod", _is_amount),
    Rule(_NOMINAL, "NNP", "amod", lambda name: name.word in words.NAME_ADJECTIVES and precedes_head(name)),
    Rule(_NOMINAL, f"{_ADJECTIVE} UCP", "amod"),
    Rule(_NOMINAL, f"{_NOUN} AFX SYM $", "compound", precedes_head),
    Rule(_NOMINAL, _NOUN, "nmod:unmarked", tagged("TMP", "ADV", "LOC")),
    Rule(_NOMINAL, "CD", "flat", lambda number: not is_set_off(number)),
    Rule(_NOMINAL, "PRN", "acl", lambda aside: aside.head and aside.head.category == "VP"),
    Rule(_NOMINAL, "PRN", "nmod", lambda aside: aside.head and aside.head.category == "PP"),
    Rule(_NOMINAL, "PRN NP", "nmod:unmarked", lambda aside: aside.tag == "CD" or not is_set_off(aside)),
    Rule(_NOMINAL, "PRN", "parataxis", lambda aside: aside.head and aside.head.category in words.CLAUSES),
    Rule(_NOMINAL, f"{_NOUN} PRN", "appos"),
    # Inside other phrases
    Rule("QP", "CD", "compound"),
    Rule("QP", "TO SYM", "case"),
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
    return f"{relation}:pass" if relation in ("nsubj", "csubj") and is_passive(child.parent) else relation


@cache
def _rules_for(parent: str, child: str) -> list[Rule]:
    return [
        rule
        for rule in RULES
        if not {"*", parent}.isdisjoint(rule.parents.split())
        and not {"*", child}.isdisjoint(rule.children.split())
    ]
