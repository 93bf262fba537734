"""CoNLL-U that passes UD's validator at level 2, whatever a parser left in the columns."""

import logging
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import chain, islice
from operator import attrgetter

from parsers.formats.conllu import format_conllu, parse_conllu
from parsers.formats.running_text import spacing
from parsers.formats.wording import characters, one_line, written_tokens
from parsers.schemes import has_ud_labels
from parsers.schemes.labels import SCHEME_COMMENT, is_label_of
from parsers.sentence import BLANK, GLUED, UD, Sentence

_VALUE = "[A-Z0-9][A-Za-z0-9]*"
_FEATURE = re.compile(rf"([A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?)=({_VALUE}(?:,{_VALUE})*)")
_ENHANCED_ARC = re.compile(r"(\d{1,9}(?:\.\d{1,9})?):([a-z]+)((?::[^\W\dA-Z]+)*)")
_ID_COMMENT = re.compile(r"^# sent_id\b[ \t]*=?[ \t]*(.*)\n", re.MULTILINE)
_OPENING_COMMENTS = re.compile(r"(?:# (?:newdoc|newpar|global\.).*\n)*")
_BLANK_DEPS = re.compile(r"^1\t(?:[^\t]*\t){7}_\t", re.MULTILINE)
_SENTENCES_TO_DECIDE = 1000
_annotation = attrgetter("xpos", "feats", "deprel", "deps", "misc")
_log = logging.getLogger(__name__)


def format_valid(sentence: Sentence) -> str:
    """A sentence for `as_treebank`. If its labels are not UD's, they and its features stay as they are."""
    comments = [one_line(note) for note in sentence.comments if not SCHEME_COMMENT.fullmatch(note)]
    sentence = replace(sentence, comments=comments)
    if not _is_plainly_valid(sentence):
        sentence = sentence.copy()
        if has_ud_labels(sentence):
            _tidy_annotation(sentence)
        _tie_to_text(sentence)
    return unicodedata.normalize("NFC", format_conllu(sentence))


def as_treebank(sentences: Iterable[str]) -> Iterator[str]:
    """Formatted sentences, each with a `sent_id` of its own, and all with an enhanced graph or none."""
    sentences = iter(sentences)
    opening = list(islice(sentences, _SENTENCES_TO_DECIDE))
    is_enhanced = not all(map(_BLANK_DEPS.search, opening))
    given_ids: set[str] = set()
    for number, sentence in enumerate(chain(opening, sentences), 1):
        if is_enhanced == bool(_BLANK_DEPS.search(sentence)):
            sentence = _with_basic_graph(sentence) if is_enhanced else _without_graph(sentence, number)
        yield _with_id(sentence, number, given_ids)


def _with_id(sentence: str, number: int, given_ids: set[str]) -> str:
    given = _ID_COMMENT.search(sentence)
    name = re.sub(r"[\s/]+", "-", given[1]) if given and given[1] else str(number)
    while name in given_ids:
        name += f"-{number}"
    if given:
        given_ids.add(name)
    opening = _OPENING_COMMENTS.match(sentence)
    place = given.start() if given else opening.end() if opening else 0
    return f"{sentence[:place]}# sent_id = {name}\n{_ID_COMMENT.sub('', sentence[place:])}"


def _with_basic_graph(formatted: str) -> str:
    (sentence,) = parse_conllu(formatted.split("\n"))
    for token in sentence:
        token.deps = f"{token.head}:{token.deprel}"
    return format_conllu(sentence)


def _without_graph(formatted: str, number: int) -> str:
    _log.warning("sentence %d loses its enhanced graph, as the first sentences have none", number)
    (sentence,) = parse_conllu(formatted.split("\n"))
    sentence.empty_nodes = []
    for token in sentence:
        token.deps = BLANK
    return format_conllu(sentence)


def _is_plainly_valid(sentence: Sentence) -> bool:
    """A quick test that most parses pass, since mending takes as long as the fastest parsers do."""
    tokens = sentence.tokens
    pieces = [token.form if token.misc == GLUED else f"{token.form} " for token in tokens]
    for span in sentence.multiword_tokens:
        words = tokens[span.first - 1 : span.last]
        if span.misc not in (BLANK, GLUED) or any(word.misc != BLANK for word in words):
            return False
        pieces[span.first - 1 : span.last] = [span.form, *[""] * (len(words) - 2), " " * (span.misc == BLANK)]
    text = "".join(pieces)
    lemmas = [token.lemma for token in tokens]
    return (
        text.removesuffix(" ") == sentence.text == one_line(text)
        and " ".join(lemmas).split() == lemmas
        and not sentence.empty_nodes
        and all(map(are_tidy, map(_annotation, tokens)))
    )


@lru_cache(maxsize=1 << 14)
def are_tidy(columns: tuple[str, ...]) -> bool:
    """Whether a word's XPOS, FEATS, DEPREL, DEPS and MISC need no mending."""
    xpos, feats, label, deps, misc = columns
    is_sorted = _sorted_features(feats)[0] == feats and _with_one_subtype(label) == label
    return is_sorted and " " not in xpos and deps == BLANK and misc in (BLANK, GLUED)


def _tidy_annotation(sentence: Sentence) -> None:
    for token in sentence:
        token.deprel = _with_one_subtype(token.deprel)
        token.xpos = token.xpos.replace(" ", "_")
        token.feats, others = _sorted_features(token.feats)
        if others:
            token.add_note("Features", others)
    if sentence.empty_nodes or any(token.deps != BLANK for token in sentence):
        nodes = {str(word) for word in range(len(sentence) + 1)}
        nodes |= {f"{node.after}.{node.index}" for node in sentence.empty_nodes}
        for token in sentence:
            token.deps = _sorted_arcs(token.deps, token.id, nodes) or f"{token.head}:{token.deprel}"


@lru_cache(maxsize=4096)
def _with_one_subtype(label: str) -> str:
    relation, subtype, *_ = *label.split(":"), ""
    return f"{relation}:{re.sub('[^a-z]', '', subtype.lower())}".removesuffix(":")


@lru_cache(maxsize=4096)
def _sorted_features(column: str) -> tuple[str, str]:
    """The features that have UD's form, and the others."""
    values: dict[str, set[str]] = {}
    others = []
    for item in column.split("|"):
        if feature := _FEATURE.fullmatch(item):
            values.setdefault(feature[1], set()).update(feature[2].split(","))
        elif item not in (BLANK, ""):
            others.append(item)
    features = (f"{name}={','.join(sorted(found, key=str.lower))}" for name, found in values.items())
    return "|".join(sorted(features, key=str.lower)) or BLANK, ",".join(others)


def _sorted_arcs(column: str, word: int, nodes: set[str]) -> str:
    """The enhanced arcs that have UD's form and another node of the sentence for their head."""
    arcs = {
        (tuple(map(int, arc[1].split("."))), arc[2] + arc[3], arc[0])
        for arc in map(_ENHANCED_ARC.fullmatch, column.split("|"))
        if arc and arc[1] in nodes and arc[1] != str(word) and (arc[2] == "ref" or is_label_of(UD, arc[2]))
    }
    return "|".join(arc for _, _, arc in sorted(arcs))


def _tie_to_text(sentence: Sentence) -> None:
    """The text must be the tokens, with a space after each that lacks `SpaceAfter=No`."""
    for token in sentence:
        token.form, token.lemma = one_line(token.form) or BLANK, one_line(token.lemma) or BLANK
    spans = {span.first: span for span in sentence.multiword_tokens}
    units = [words for _, words in written_tokens(sentence)]
    forms = [spans.get(words[0].id, words[0]).form for words in units]
    glued = _glued_in(one_line(sentence.text), forms)
    if glued is None:
        if characters(sentence.text) not in ("", characters("".join(forms))):
            sentence.comments.append(f"text_orig = {one_line(sentence.text)}")
        glued = spacing(sentence)
        sentence.text = "".join(form + " " * (not tight) for form, tight in zip(forms, glued, strict=True))
    else:
        last = units[-1]
        glued[-1] = GLUED in spans.get(last[0].id, last[0]).misc or GLUED in last[-1].misc
    sentence.text = sentence.text.strip()
    for words, tight in zip(units, glued, strict=True):
        if span := spans.get(words[0].id):
            spans[span.first] = replace(span, misc=_spaced(span.misc, tight))
        for word in words:
            word.misc = _spaced(word.misc, tight and not span)
    sentence.multiword_tokens = list(spans.values())


def _glued_in(text: str, forms: list[str]) -> list[bool] | None:
    """For each token, whether no space follows it; None if the tokens are not the text."""
    glued, position = [], 0
    for form in forms:
        if not text.startswith(form, position):
            return None
        position += len(form)
        glued.append(not text.startswith(" ", position))
        position += not glued[-1]
    return glued if position == len(text) else None


@lru_cache(maxsize=4096)
def _spaced(misc: str, is_glued: bool) -> str:
    notes = [note for note in misc.split("|") if note not in (BLANK, "")]
    kept = [note for note in notes if "SpaceAfter=" not in note or (is_glued and note == GLUED)]
    return "|".join(dict.fromkeys(kept + [GLUED] * is_glued)) or BLANK
