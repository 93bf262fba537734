"""A parse that leaves a finite verb without a subject has given that subject to another verb."""

from parsers.graph import Word
from parsers.graph.words import is_finite


def stolen_argument(verb: Word, sentence: list[Word]) -> tuple[Word, Word] | None:
    """The argument of a verb that a later verb lacks as its subject, with that later verb.

    In 'While she dressed the baby cried' it is the object, and in 'The horse raced past the barn fell' the
    subject, of a verb that is really a passive participle.
    """
    if verb.word_class != "VERB" or verb.label == "acl:relcl":
        return None
    objects = verb.dependents("obj")
    for later in (verb.parent, *verb.children, *(child for noun in objects for child in noun.children)):
        if not later or later.position < verb.position or not _lacks_subject(later, verb):
            continue
        if any(
            word.form in (",", ";", ":", "and", "or") for word in sentence[verb.position : later.position]
        ):
            continue
        if objects and objects[0].position < later.position:
            return objects[0], later
        if not verb.auxiliaries and not verb.marker and (subjects := verb.dependents("nsubj")):
            return subjects[0], later
    return None


def _lacks_subject(verb: Word, earlier: Word) -> bool:
    if earlier.parent is None and earlier.marker and verb.token.xpos in ("VBD", "VBN"):
        return not verb.has("nsubj", "cc", "mark")  # a sentence cannot be all subordinate clause
    is_clause = verb.word_class == "VERB" and is_finite(verb) and verb.token.feature("Mood") != "Imp"
    if not is_clause or verb.relation in ("acl", "amod") or verb.has("cc", "mark", "expl"):
        return False
    return not any(subject.word_class != "VERB" for subject in verb.dependents("nsubj")) and not verb.has(
        "csubj"
    )
