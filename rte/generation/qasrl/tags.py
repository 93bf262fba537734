"""What a pair tests, as far as the words between the verb and its answer show."""

from parsers.english.function_words import RELATIVE_PRONOUNS
from rte.generation.qasrl.annotations import AnnotatedSentence
from rte.generation.qasrl.answers import AUXILIARIES, NounPhrase
from rte.generation.qasrl.statements import OBLIQUE_ROLES, Statement

_DISTANCES = ((0, "0"), (2, "1-2"), (5, "3-5"), (10, "6-10"))


def tags_of(sentence: AnnotatedSentence, statement: Statement, phrase: NounPhrase) -> dict[str, str]:
    """The distance is to the phrase that was put in; the construction is that of the true answer."""
    distance = phrase.distance_to(statement.question.position)
    return {
        "construction": _construction(sentence, statement),
        "role": statement.role,
        "distance": next((name for most, name in _DISTANCES if distance <= most), "11+"),
    }


def _construction(sentence: AnnotatedSentence, statement: Statement) -> str:
    verb, span = statement.question.position, statement.answer.span
    if statement.role in OBLIQUE_ROLES:
        return "prepositional phrase"
    if span.start > verb:
        return "inverted subject or agent" if statement.role == "subject" else "object"
    between = sentence.lower(range(span.stop, verb))
    lead = [word for word in between if not word.endswith("ly") and word not in ("also", "then", "later")]
    has_auxiliary = bool(lead) and lead[-1] in AUXILIARIES
    while lead and lead[-1] in AUXILIARIES:
        lead.pop()
    last, form = "".join(lead[-1:]), sentence.words[verb].lower()
    if last in RELATIVE_PRONOUNS or (statement.role == "object" and RELATIVE_PRONOUNS & set(between)):
        return "relative clause"
    if last in ("and", "but", "or"):
        return "coordination"
    if last == "to":
        return "control"
    if not has_auxiliary and (form.endswith("ing") or statement.question.passive):
        return "participle"
    if statement.question.passive or (has_auxiliary and statement.role == "object"):
        return "passive"
    if statement.role == "object":
        return "object before its verb"
    return "distant subject" if lead else "subject"
