"""Heuristics for the function tags that most parsers leave out: subject, predicate and time."""

from parsers.english.function_words import BE, PLACE_ADVERBS
from parsers.english.names import MONTHS, TIME_POINTERS
from parsers.english.penn_treebank import CLAUSES
from parsers.english.tags import VERB_TAGS
from parsers.schemes.ptb.phrases import Phrase
from parsers.schemes.word_forms import TIME_NOUNS

_ADVERBIAL = frozenset({"TMP", "ADV", "VOC", "PRP", "MNR", "EXT", "TPC"})
_PREDICATES = ("VP", "ADJP", "NP", "UCP", "PP")


def mark_functions(root: Phrase) -> None:
    """Add -TMP and -SBJ where they are missing."""
    phrases = root.walk()
    for phrase in phrases:
        if phrase.category == "NP" and not phrase.functions and _is_time_adverbial(phrase):
            phrase.functions.add("TMP")
    for phrase in phrases:
        if phrase.category in ("S", "SQ", "SINV") and not phrase.marked("SBJ"):
            subject = _subject_of(phrase) if phrase.category == "S" else _inverted_subject_of(phrase)
            if subject:
                subject.functions.add("SBJ")


def mark_predicates(root: Phrase) -> None:
    """Give each copula a -PRD, but none to the "be" of "there is"."""
    for phrase in root.walk():
        verb = verb_of(phrase)
        if not verb or verb.word not in BE or phrase.child("VP"):
            continue
        if is_existential(phrase):
            for child in phrase.children:
                child.functions.discard("PRD")
        elif not phrase.marked("PRD") and (predicate := predicate_after(verb)):
            predicate.functions.add("PRD")


def verb_of(phrase: Phrase) -> Phrase | None:
    """The verb that stands directly in a verb phrase or an inverted clause."""
    return phrase.child(*VERB_TAGS) if phrase.category in ("VP", "SQ", "SINV") else None


def clause_of(phrase: Phrase) -> Phrase:
    """The clause above a chain of verb phrases."""
    while phrase.category == "VP" and phrase.parent:
        phrase = phrase.parent
    return phrase


def is_existential(phrase: Phrase) -> bool:
    """Whether a verb phrase's subject is "there", be it that of a verb above: "there seems to be"."""
    clause = clause_of(phrase)
    is_be = phrase.first_word.word in BE
    while is_be and not clause.marked("SBJ") and clause.parent and clause.is_under("VP"):
        clause = clause_of(clause.parent)
    subject = clause.marked("SBJ")
    return subject is not None and (subject.core.category == "EX" or subject.core.word == "there")


def predicate_after(copula: Phrase) -> Phrase | None:
    """The likeliest predicate among a copula's siblings."""
    options = [node for node in copula.after if not node.functions & {"SBJ", "ADV", "VOC"}]
    timeless = [node for node in options if "TMP" not in node.functions]
    choices = (
        (node for node in timeless if node.category in ("NP", "ADJP", "UCP", "WHNP", "WHADJP", "JJ", "NN")),
        (n for n in timeless if n.category in ("ADVP", "WHADVP", "PRT") and n.core.word in PLACE_ADVERBS),
        (node for node in timeless if node.category in ("PP", "WHPP", *CLAUSES)),
        (node for node in options if node.category in ("NP", "PP", "WHADVP")),
    )
    return next((node for choice in choices for node in choice), None)


def _is_time_adverbial(phrase: Phrase) -> bool:
    noun = phrase.core.word
    if not phrase.is_under("VP", "S", "SQ") or not (noun in TIME_NOUNS or noun in MONTHS):
        return False
    if phrase.is_under("S", "SQ"):  # unless it is the only thing that could be the subject
        return any(n.category == "NP" and n.core.word not in TIME_NOUNS for n in phrase.siblings)
    if any(node.word in BE for node in phrase.before[:1]) and not phrase.after:
        return False
    is_name = noun.endswith(("day", "morrow", "tonight")) and len(phrase.children) == 1
    return is_name or noun == "times" or phrase.first_word.word in TIME_POINTERS


def _subject_of(clause: Phrase) -> Phrase | None:
    parts = clause.content
    predicate = clause.child("VP") or clause.marked("PRD") or parts[-1] if parts else None
    if not predicate or predicate.category not in _PREDICATES:
        return None
    options = [node for node in predicate.before if not node.functions & _ADVERBIAL]
    is_imperative = predicate.first_word.category == "VB" and clause.is_under("ROOT")
    if is_imperative and options and options[0].category == ",":
        return None
    nouns = [node for node in options if node.category == "NP"]
    clauses = [n for n in options if n.category in ("S", "SBAR") and n.after[0].category != ","]
    return next(iter(nouns or (clauses if predicate.category == "VP" else ())), None)


def _inverted_subject_of(clause: Phrase) -> Phrase | None:
    verb = verb_of(clause) or clause.child("VP")
    if not verb:
        return None
    options = verb.after + verb.before
    return next((node for node in options if node.category == "NP" and not node.functions & _ADVERBIAL), None)
