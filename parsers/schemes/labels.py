"""The labels of each scheme, and how a scheme is told from its labels."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from parsers.errors import unknown_name
from parsers.formats.brackets import PTB
from parsers.sentence import BLANK, ROOT, UD, Sentence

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
_SCHEME_COMMENT = re.compile(r"scheme\s*=\s*(\S+)")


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
    found = (_SCHEME_COMMENT.fullmatch(comment) for comment in sentence.comments)
    return next((match[1] for match in found if match and match[1] in SCHEMES), None)


def recognise(sentences: Iterable[Sentence]) -> str:
    """The scheme that has most of the sentences' labels."""
    labels: Counter[str] = Counter()
    before_ud2 = False
    for sentence in sentences:
        labels.update(token.deprel for token in sentence if token.head != ROOT)
        before_ud2 = before_ud2 or _is_shaped_as_before_ud2(sentence)
    fit = {
        scheme: sum(count for label, count in labels.items() if is_label_of(scheme, label))
        for scheme in LABELS
    }
    best = max(fit, key=fit.__getitem__)
    return UD1 if best == UD and fit[UD1] == fit[UD] > 0 and before_ud2 else best


def _is_shaped_as_before_ud2(sentence: Sentence) -> bool:
    """A short sentence may have no label that tells the schemes apart, and yet a shape that UD v2 forbids."""
    for token in sentence:
        if not 0 < token.head <= len(sentence):
            if token.deprel == "ROOT":
                return True
            continue
        head = sentence.tokens[token.head - 1]
        if (
            (token.deprel == "cc" and head.id < token.id)
            or (token.deprel == "aux" and token.form.lower() == "to")
            or (token.relation == "nmod" and (head.upos in ("VERB", "ADJ") or head.xpos.startswith("VB")))
        ):
            return True
    return False
