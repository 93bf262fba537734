"""Whether a predicate is said of the past, the present or the future."""

from parsers.english.inflection import inflect
from parsers.english.signatures import CEASING_VERBS
from parsers.graph import Word
from parsers.graph.words import is_finite


def time_of(predicate: Word) -> str | None:
    """'past', 'present' or 'future'; None where its form does not tell."""
    if predicate.modals:
        return "future" if predicate.modals[0] in ("will", "shall") else None
    is_infinitive = predicate.relation == "xcomp" or (predicate.relation, predicate.marker) == ("advcl", "to")
    if is_infinitive and (governor := predicate.parent):
        if governor.lemma in CEASING_VERBS or _is_habit(governor):
            return "past"
        is_future = governor.modals[:1] in (("will",), ("shall",)) or is_going_to(governor, predicate)
        return "future" if is_future else None
    if predicate.relation == "conj" and predicate.parent and predicate.form == predicate.lemma:
        first = predicate.parent  # 'will sing and *dance*'
        if first.modals and not predicate.has("nsubj", "aux", "cop"):
            return "future" if first.modals[0] in ("will", "shall") else None
    if not is_finite(predicate) or predicate.label in ("acl", "amod"):
        return None
    if predicate.auxiliaries[:1] == ("have",) or any(word.form == "been" for word in predicate.children):
        return None if predicate.form.endswith("ing") or predicate.has("cop") else "past"
    # In 'the trouble is that he left', 'is' stands outside the clause.
    start = max((word.position for word in predicate.dependents("mark") if word.form == "that"), default=0)
    token = next((w for w in predicate.dependents("aux", "cop") if w.position > start), predicate).token
    is_past_form = token.form != token.lemma and token.form == inflect(token.lemma, "VBD")
    return "past" if is_past_form or token.xpos == "VBD" or token.feature("Tense") == "Past" else "present"


def is_going_to(verb: Word, infinitive: Word) -> bool:
    """'Is *going* to rain' is a tense."""
    is_next = infinitive.relation == "xcomp" and not verb.has("obl")
    return verb.form == "going" and is_next and verb.auxiliaries == ("be",) and time_of(verb) == "present"


def _is_habit(verb: Word) -> bool:
    """'*used* to smoke'."""
    return verb.form == "used" and not verb.passive and not verb.has("obj", "cop")
