"""From a parse in any label scheme to a well-formed tree in Universal Dependencies v2."""

import re
from functools import partial
from importlib import import_module

from parsers.english.penn_treebank import unescape, unknown_categories
from parsers.learning.trees import tree_fault
from parsers.runtime.defects import Defects
from parsers.runtime.errors import ParseFailure
from parsers.runtime.limits import check_sentence
from parsers.schemes import ptb
from parsers.schemes.collapsed import is_collapsed, restore_words
from parsers.schemes.completion import WORD_CLASSES, complete_lemmas, complete_tags, settle_tags, tag_brackets
from parsers.schemes.coordination import negation_modifies_conjunct
from parsers.schemes.editing import EditableTree
from parsers.schemes.labels import (
    AUTO,
    CONLL2008,
    PENN2MALT,
    SCHEMES,
    SPACY,
    STANFORD,
    UD1,
    is_label_of,
    match_case,
    recognise,
)
from parsers.schemes.repair import repair_tree, tidy_columns
from parsers.sentence import BLANK, NO_HEAD, PTB, ROOT, UD, Sentence

#: How the repair of a label starts.
UNKNOWN_LABEL = "unknown label"

_is_ud_label = partial(is_label_of, UD)

#: Each scheme is rewritten into the next, by a module that is imported when it is needed.
_CONVERSIONS = {
    PENN2MALT: ("penn2malt", "conll2008", "stanford"),
    CONLL2008: ("conll2008", "stanford"),
    STANFORD: ("stanford",),
    SPACY: ("stanford",),
    UD1: ("stanford",),
}


def to_ud(sentence: Sentence, repairs: list[str] | None = None, defects: Defects | None = None) -> Sentence:
    """A sentence as one rooted UD v2 tree with tags and lemmas: itself if it is that already, else a new one.

    What had to be mended is added to `repairs`, and with all that was missing is counted in `defects`.
    A sentence that is past mending raises `ParseFailure`.
    """
    found, faults = Defects(sentences=1), []
    if not _is_finished(sentence):
        sentence = _as_dependencies(sentence, found)
        keep_classes = sentence.scheme == UD and all(token.upos in WORD_CLASSES for token in sentence)
        found.untagged_words += complete_tags(sentence)
        found.unlemmatised_words = complete_lemmas(sentence)
        if fault := repair_tree(sentence):
            found.repaired_sentences, faults = 1, [fault]
        found.unlabelled_words = sum(token.deprel == BLANK and token.head != ROOT for token in sentence)
        negation_modifies_conjunct(EditableTree(sentence))
        if sentence.scheme != UD:
            _restructure(sentence)
        _settle_labels(sentence, found)
        settle_tags(sentence, keep_classes and not found.untagged_words)
        sentence.scheme = UD
    if repairs is not None:
        repairs += faults + [f"{UNKNOWN_LABEL} '{label}'" for label in found.unknown_labels]
    if defects is not None:
        found.words = len(sentence)
        defects += found
    return sentence


def has_ud_labels(sentence: Sentence) -> bool:
    """Whether a sentence claims to be in UD v2, and has no label that says otherwise."""
    return sentence.scheme == UD and all(map(_is_ud_label, {token.deprel for token in sentence.tokens}))


def _is_finished(sentence: Sentence) -> bool:
    try:
        return (
            has_ud_labels(sentence)
            and all(
                token.id == position
                and token.upos in WORD_CLASSES
                and (token.lemma or BLANK) != BLANK
                and (token.head == ROOT) == (token.deprel == "root")
                and token.xpos
                and token.feats
                for position, token in enumerate(sentence.tokens, 1)
            )
            and any(token.feats != BLANK for token in sentence.tokens)
            and tree_fault(sentence.heads) is None
        )
    except (TypeError, AttributeError):  # a plug-in put something odd in a column
        return False


def _as_dependencies(parse: Sentence, defects: Defects) -> Sentence:
    """A tidy copy with a head for each word, and the name of the scheme that its labels are in."""
    if not parse.tokens:
        raise ParseFailure("the parser gave up on a sentence")
    if parse.scheme not in (AUTO, *SCHEMES):
        raise ParseFailure(f"unknown scheme '{parse.scheme}'", f"Choose from: {', '.join(SCHEMES)}.")
    check_sentence(len(parse))
    sentence = parse.copy()
    tidy_columns(sentence)
    for token in sentence:
        token.form = unescape(token.form)
    if sentence.tree is not None and (sentence.scheme == PTB or set(sentence.heads) == {NO_HEAD}):
        for category in unknown_categories(sentence.tree):
            defects.add_unknown_label(category)
        guessed = tag_brackets(sentence)
        defects.untagged_words = len(guessed)
        return ptb.convert(sentence, guessed)
    if sentence.scheme in (AUTO, PTB) or (sentence.scheme == UD and not has_ud_labels(sentence)):
        sentence.scheme = recognise([sentence])
    match_case(sentence)
    return restore_words(sentence) if is_collapsed(sentence) else sentence


def _restructure(sentence: Sentence) -> None:
    sentence.empty_nodes = []
    for token in sentence:
        token.deps = BLANK
        if token.head == ROOT:
            token.deprel = "root"
    tree = EditableTree(sentence)
    for converter in _CONVERSIONS[sentence.scheme]:
        import_module(f"{__name__}.{converter}").convert(tree)


def _settle_labels(sentence: Sentence, defects: Defects) -> None:
    """Label the root as such, and keep an unknown label as a subtype of `dep`."""
    for token in sentence:
        if token.head == ROOT:
            token.deprel = "root"
        elif token.deprel == "root" or not _is_ud_label(token.deprel):
            defects.add_unknown_label(token.deprel)
            token.deprel = f"dep:{re.sub('[^a-z]', '', token.deprel.lower())}".removesuffix(":")
