"""Penn Treebank trees to UD v2: old or revised style, with or without function tags and traces."""

from collections.abc import Set

from parsers.schemes.editing import EditableTree
from parsers.schemes.nominals import first_word_heads_name
from parsers.schemes.ptb.coordination import group_coordinations, mark_scopes
from parsers.schemes.ptb.corrections import correct
from parsers.schemes.ptb.functions import mark_functions, mark_predicates
from parsers.schemes.ptb.heads import find_heads
from parsers.schemes.ptb.movement import lower_wh_phrases, mark_relative_clauses, raise_embedded_subjects
from parsers.schemes.ptb.nominals import group_nominals
from parsers.schemes.ptb.phrases import Phrase, build_phrases
from parsers.schemes.ptb.relations import relation_of
from parsers.schemes.ptb.retagging import fit_tags
from parsers.schemes.ptb.traces import add_enhanced_arcs, resolve_traces
from parsers.schemes.ptb.word_classes import add_word_classes
from parsers.sentence import ROOT, UD, Sentence


def convert(sentence: Sentence, guessed_tags: Set[int] = frozenset()) -> Sentence:
    """A copy of a bracketed sentence with one UD tree, word classes and features. It keeps its brackets.

    The words whose IDs are in `guessed_tags` have a tagger's tags, which the brackets may overrule.
    """
    converted = sentence.copy()
    converted.scheme = UD
    if sentence.tree is None or not sentence.tokens:
        return converted
    root = build_phrases(sentence.tree, converted.tokens)
    fit_tags(root, guessed_tags)
    mark_functions(root)
    mark_relative_clauses(root)
    shared = resolve_traces(root)
    lower_wh_phrases(root)
    raise_embedded_subjects(root)
    group_nominals(root)
    group_coordinations(root)
    mark_predicates(root)
    find_heads(root)
    _attach_words(root)
    add_word_classes(converted.tokens)
    first_word_heads_name(EditableTree(converted))
    correct(converted.tokens)
    mark_scopes(root)
    add_enhanced_arcs(converted.tokens, shared)
    add_word_classes(converted.tokens)
    return converted


def _attach_words(root: Phrase) -> None:
    for phrase in root.walk():
        if not phrase.token:
            continue
        if "OPEN" in phrase.functions:
            phrase.token.add_note("Gap", "Open")
        if not phrase.parent:
            phrase.token.head, phrase.token.deprel = ROOT, "root"
        elif phrase is not phrase.parent.head and phrase.parent.token:
            phrase.token.head, phrase.token.deprel = phrase.parent.token.id, relation_of(phrase)
