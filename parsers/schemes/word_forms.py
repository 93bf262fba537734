"""Classes of nouns and verbs in all their forms, since brackets come without lemmas."""

from parsers.english import noun_classes, verb_classes
from parsers.english.inflection import noun_forms, verb_forms

ADVERBIAL_NOUNS = noun_forms(noun_classes.ADVERBIAL_NOUNS)
CONTENT_NOUNS = noun_forms(noun_classes.CONTENT_NOUNS)
TIME_NOUNS = noun_forms(noun_classes.TIME_NOUNS)

ADDRESSING_VERBS = verb_forms(verb_classes.ADDRESSING_VERBS)
EXTRAPOSING_VERBS = verb_forms(verb_classes.EXTRAPOSING_VERBS)
LINKING_VERBS = verb_forms(verb_classes.NOMINAL_LINKING_VERBS)
NAMING_VERBS = verb_forms(verb_classes.NAMING_VERBS)
QUESTION_VERBS = verb_forms(verb_classes.QUESTION_VERBS)


def plain_form(form: str) -> str:
    """A word as the lists spell it."""
    return form.lower().replace("’", "'")
