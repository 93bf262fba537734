"""The labels of each scheme, and how a scheme is told from its labels."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache

from parsers.english.function_words import BE
from parsers.runtime.errors import unknown_name
from parsers.schemes.word_forms import LINKING_VERBS, plain_form
from parsers.sentence import BLANK, PTB, ROOT, UD, Sentence, Token

AUTO = "auto"
UD1 = "ud1"
STANFORD = "stanford"
SPACY = "spacy"
CONLL2008 = "conll2008"
PENN2MALT = "penn2malt"

#: The first of several that fit equally well is taken.
SCHEMES = (UD, UD1, STANFORD, SPACY, CONLL2008, PENN2MALT, PTB)

_SHARED = "advcl advmod amod appos aux cc ccomp conj csubj dep det expl mark nsubj parataxis punct root xcomp"
_UD_ONLY = "acl case compound cop discourse dislocated goeswith iobj list nmod nummod reparandum vocative"
_BEFORE_UD2 = "auxpass csubjpass dobj neg nsubjpass"
_STANFORD_AND_SPACY = "acomp agent attr npadvmod pcomp pobj poss preconj predet prep prt quantmod"
_INVENTORIES = {
    UD: f"{_SHARED} {_UD_ONLY} clf fixed flat obj obl orphan",
    UD1: f"{_SHARED} {_UD_ONLY} {_BEFORE_UD2} foreign mwe name remnant",
    STANFORD: f"{_SHARED} {_BEFORE_UD2} {_STANFORD_AND_SPACY} abbrev complm cop discourse erased goeswith "
    "infmod iobj measure mwe nn num number partmod possessive prepc purpcl rcmod ref rel tmod vmod xsubj",
    SPACY: f"{_SHARED} {_BEFORE_UD2} {_STANFORD_AND_SPACY} acl case compound dative intj meta nmod nounmod "
    "npmod nummod oprd relcl",
    CONLL2008: "ADV AMOD APPO BNF CONJ COORD DEP DIR DTV EXT EXTR GAP HMOD HYPH IM IOBJ LGS LOC MNR NAME "
    "NMOD OBJ OPRD P PMOD POSTHON PRD PRN PRP PRT PUT ROOT SBJ SUB SUFFIX TITLE TMP VC VOC",
    PENN2MALT: f"{BLANK} AMOD DEP NMOD OBJ P PMOD PRD ROOT SBAR SUB VC VMOD",
}
LABELS = {scheme: frozenset(inventory.split()) for scheme, inventory in _INVENTORIES.items()}
_SUBTYPE_MARKS = {UD: ":", UD1: ":", STANFORD: "_", SPACY: "|", CONLL2008: "-", PENN2MALT: "-"}
SCHEME_COMMENT = re.compile(r"scheme\s*=\s*(\S+)")


def check_scheme(name: str) -> str:
    """A scheme's name as a user gave it, or an error that lists the names."""
    if name != AUTO and name not in SCHEMES:
        raise unknown_name("scheme", name, (AUTO, *SCHEMES))
    return name


@lru_cache(maxsize=4096)
def is_label_of(scheme: str, label: str) -> bool:
    """Whether a scheme has this label, with any subtype."""
    return (label.partition(_SUBTYPE_MARKS[scheme])[0] or label) in LABELS[scheme]


def declared_scheme(sentence: Sentence) -> str | None:
    """The scheme that a comment names: `# scheme = stanford`."""
    found = (SCHEME_COMMENT.fullmatch(comment) for comment in sentence.comments)
    return next((match[1] for match in found if match and match[1] in SCHEMES), None)


def recognise(sentences: Sequence[Sentence]) -> str:
    """The scheme that has most of the sentences' labels. Where labels do not decide, the trees' shapes do."""
    labels = Counter(token.deprel for sentence in sentences for token in sentence if token.head != ROOT)
    fit = {scheme: _fit(scheme, labels) for scheme in LABELS}
    best = max(fit, key=fit.__getitem__)
    if best in _LOOK_ALIKES:
        other, betrays_other = _LOOK_ALIKES[best]
        if fit[other] == fit[best] > (0, 0) and any(betrays_other(*arc) for arc in _arcs(sentences)):
            return other
    return best


def match_case(sentence: Sentence) -> None:
    """Write `NSUBJ` and `sbj` as the sentence's scheme does."""
    for token in sentence:
        token.deprel = _in_case_of(sentence.scheme, token.deprel)


@lru_cache(maxsize=4096)
def _in_case_of(scheme: str, label: str) -> str:
    recased = label.upper() if scheme in (CONLL2008, PENN2MALT) else label.lower()
    return recased if is_label_of(scheme, recased) and not is_label_of(scheme, label) else label


def _fit(scheme: str, labels: Counter[str]) -> tuple[int, int]:
    """How many of the labels a scheme has in any case, and how many as they are written."""
    known = [label for label in labels if is_label_of(scheme, _in_case_of(scheme, label))]
    as_written = [label for label in known if is_label_of(scheme, label)]
    return sum(labels[label] for label in known), sum(labels[label] for label in as_written)


def _arcs(sentences: Sequence[Sentence]) -> Iterator[tuple[Token, Token]]:
    for sentence in sentences:
        yield from ((t, sentence.tokens[t.head - 1]) for t in sentence if ROOT < t.head <= len(sentence))


def _is_older_than_ud2(token: Token, head: Token) -> bool:
    """Whether UD v2 forbids an arc that its forerunners have."""
    form, label, above = plain_form(token.form), token.deprel.lower(), head.deprel.lower()
    return (
        (head.deprel == "ROOT" and token.deprel.islower())
        or (label == "cc" and head.id < token.id)
        or (label == "aux" and form == "to")
        or (label == "cop" and form in LINKING_VERBS)
        or (label == "nsubj" and above == "xcomp")
        or (label == "ccomp" and plain_form(head.form) in BE)
        or (token.relation.lower() == "nmod" and (head.upos in ("VERB", "ADJ") or head.xpos.startswith("VB")))
    )


def _is_penn2malt_subject(token: Token, head: Token) -> bool:
    """In CoNLL-2008, `SUB` is a clause after its subordinator."""
    return token.deprel.upper() == "SUB" and token.id < head.id


_LOOK_ALIKES = {UD: (UD1, _is_older_than_ud2), CONLL2008: (PENN2MALT, _is_penn2malt_subject)}
