"""Finding the conjuncts among a phrase's children, and recording how far their modifiers reach."""

from itertools import takewhile

from parsers.english.penn_treebank import CLAUSES
from parsers.english.tags import ADJECTIVE_TAGS, ADVERB_TAGS, NOUN_TAGS, PROPER_TAGS, VERB_TAGS
from parsers.schemes.ptb.phrases import Phrase

_KINDS = (
    dict.fromkeys([*NOUN_TAGS, "NP", "PRP", "FW", "WHNP"], "noun")
    | dict.fromkeys([*ADJECTIVE_TAGS, "ADJP"], "adjective")
    | dict.fromkeys([*ADVERB_TAGS, "ADVP"], "adverb")
    | dict.fromkeys(VERB_TAGS, "verb")
    | dict.fromkeys([*CLAUSES - {"SBAR"}, "FRAG"], "clause")
)
_SEPARATORS = (",", ":")
_ASIDES = ("PRN", "INTJ", "EDITED", "CODE")
_WITHOUT_SCOPE = frozenset({"punct", "cc", "conj", "case", "mark", "aux", "cop", "fixed", "flat", "root"})


def group_coordinations(root: Phrase) -> None:
    """Put each run of conjuncts under a node of its own, which stands where its first conjunct stood."""
    for phrase in [node for node in root.walk() if len(node.children) > 1]:
        for child in list(phrase.children):
            if child.parent is phrase and _is_conjunction(child):
                _group_around(phrase, child)
        _mark_list(phrase)


def mark_scopes(root: Phrase) -> None:
    """Note `Scope=Wide` on a modifier bracketed outside a coordination, and `Narrow` on one inside."""
    coordinations = dict.fromkeys(
        node.parent for node in root.walk() if node.relation == "conj" and node.parent
    )
    for coordination in coordinations:
        for conjunct in coordination.children:
            if conjunct is coordination.head or conjunct.relation == "conj":
                inner = conjunct
                while inner.head and inner.children:
                    _note_scope(inner, "Narrow")
                    inner = inner.head
    for outer in coordinations:
        while outer.parent and outer.parent.head is outer:
            outer = outer.parent
            if not any(child.relation == "conj" for child in outer.children):
                _note_scope(outer, "Wide")


def _note_scope(phrase: Phrase, scope: str) -> None:
    for child in phrase.children:
        if child is not phrase.head and child.token and child.token.relation not in _WITHOUT_SCOPE:
            child.token.add_note("Scope", scope)


def _kind(phrase: Phrase) -> str:
    return _KINDS.get(phrase.category, phrase.category)


def _is_conjunction(phrase: Phrase) -> bool:
    if phrase.category == "CC":
        return phrase.word not in ("both", "either", "neither")
    return phrase.category == "CONJP" and phrase.children[-1].word not in ("only", "just")


def _neighbours(nodes: list[Phrase]) -> list[Phrase]:
    return [n for n in nodes if not (n.is_punctuation or n.category in (*_ASIDES, "CC", "CONJP"))]


def _group_around(phrase: Phrase, conjunction: Phrase) -> None:
    before, after = _neighbours(conjunction.before), _neighbours(conjunction.after)
    if not before or not after:
        return
    left, right = _conjuncts(phrase, before, after)
    if "COORDINATION" in left.functions and left.children[0].category == left.category:
        for node in [*right.before[: right.before.index(left)][::-1], right]:
            node.move(left)
    else:
        conjuncts = [left, *_listed_before(left, phrase.category == "UCP")]
        for conjunct in conjuncts[:-1]:
            conjunct.relation = "conj"
        group = phrase.group(conjuncts[-1], right, conjuncts[-1].category)
        group.functions = conjuncts[-1].functions | {"COORDINATION"}
        group.head = conjuncts[-1]
        group.token = conjuncts[-1].token
    right.relation = "conj"


def _conjuncts(phrase: Phrase, before: list[Phrase], after: list[Phrase]) -> tuple[Phrase, Phrase]:
    """The conjuncts on either side of a conjunction, each made one node."""
    left, right = before[0], after[0]
    if phrase.category in ("NP", "WHNP") and _kind(left) == "noun" and left.is_word:
        return _flat_conjuncts(phrase, left, right)
    if phrase.category in ("S", "SINV", "SQ") and _kind(left) == "clause" and right.category == "NP":
        return left, phrase.group(right, after[-1], "S") if after[1:] else right
    for candidate in before[:3]:
        alike = [node for node in after[:3] if _kind(node) == _kind(candidate)]
        if alike:
            return candidate, alike[0]
    return left, next((node for node in after if _kind(node) != "adverb"), right)


def _flat_conjuncts(phrase: Phrase, left: Phrase, right: Phrase) -> tuple[Phrase, Phrase]:
    """Two nouns share a head, "salt and pepper pots", unless their tags differ or both are in names."""
    earlier = [left, *takewhile(_is_nominal_word, left.before)]
    later = [right, *takewhile(_is_nominal_word, right.after)]
    are_names = earlier[1:] and all(word.category in PROPER_TAGS for word in (*earlier[:2], *later))
    if right.is_word and later[1:] and (are_names or right.category != left.category):
        return phrase.group(earlier[-1], left, "NP"), phrase.group(right, later[-1], "NP")
    return left, right


def _is_nominal_word(phrase: Phrase) -> bool:
    return phrase.is_word and _kind(phrase) in ("noun", "adjective")


def _listed_before(conjunct: Phrase, any_kind: bool) -> list[Phrase]:
    """The earlier members of a list, "A, B, C and D", the nearest first."""
    members, separated = [], False
    for node in conjunct.before:
        if node.is_punctuation or node.category in _ASIDES:
            separated |= node.category in _SEPARATORS
        elif separated and (any_kind or _kind(node) == _kind(conjunct)) and "ADV" not in node.functions:
            members.append(node)
            separated = False
        else:
            break
    return members


def _mark_list(phrase: Phrase) -> None:
    """Conjuncts without a conjunction: three or more noun phrases, or two of most other kinds."""
    parts = phrase.content
    if phrase.category not in ("NP", "VP", "ADJP", "PP", "SBAR", "UCP") or phrase.head or len(parts) < 2:
        return
    if phrase.category == "NP" and len(parts) < 3 and parts[-1].first_word.word not in ("etc", "etc."):
        return
    alike = all(part.category == phrase.category for part in parts) or phrase.category == "UCP"
    if alike and all(part.before[0].category in _SEPARATORS for part in parts[1:]):
        phrase.head = parts[0]
        for part in parts[1:]:
            part.relation = "conj"
