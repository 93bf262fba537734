"""The many spellings of a gold label."""

import re
from collections.abc import Mapping
from enum import Enum
from functools import lru_cache
from typing import Any

from matching.verdict import Label
from parsers.runtime.errors import unknown_name
from rte.corpora.columns import plain


class Gold(Enum):
    """What a label says, before the rest of its file is known."""

    ENTAILMENT = "yes y true t entailment entailed entails entail e positive"
    #: Contradiction beside `unknown`, as in FraCaS; else only the absence of entailment.
    NO = "no false f"
    NOT_ENTAILMENT = (
        "notentailment nonentailment noentailment notentailed nonentailed notentails notentail "
        "doesnotentail negative"
    )
    CONTRADICTION = "contradiction contradicts contradict contradictory contradicted c"
    UNKNOWN = "unknown neutral unk u maybe dontknow"
    #: No beside Y, neutral beside E and C.
    LETTER_N = "n"
    UNLABELLED = "- – — ? _ undef undefined none null na nan hidden unlabelled unlabeled"


_SPELLINGS = {spelling: gold for gold in Gold for spelling in gold.value.split()} | {"": Gold.UNLABELLED}
_NUMBER = re.compile(r"[-+]?\d+(?:[.,]\d*)?")


@lru_cache(maxsize=1024)
def spelling_of(written: str) -> str:
    """A label's plain form. Spreadsheets write 1 as 1.0, and a sign matters."""
    if _NUMBER.fullmatch(written):
        return f"{float(written.replace(',', '.')):g}"
    return plain(written) or written


def known_spellings(chosen: Mapping[Any, Any]) -> dict[str, Gold]:
    """The usual spellings, and those that the user explains with `--labels`."""
    for meaning in map(str, chosen.values()):
        if plain(meaning) not in _SPELLINGS:
            meanings = ["entailment", "not_entailment", "contradiction", "neutral", "unlabelled"]
            raise unknown_name("meaning in --labels", meaning, meanings)
    own = {spelling_of(str(written)): _SPELLINGS[plain(str(meaning))] for written, meaning in chosen.items()}
    return _SPELLINGS | {"-1": Gold.UNLABELLED} | own


def explain_unknown(written: str) -> tuple[str, str]:
    """The cause and the remedy of a label that is not understood."""
    if _NUMBER.fullmatch(written):
        return (
            f"the label '{written}' is a number, and data sets disagree on what numbers mean",
            "Look up this one's order, and give it with --labels (in Python, labels={0: …}). "
            "These are only examples: SNLI, MNLI and ANLI have 0=entailment,1=neutral,2=contradiction; "
            "CommitmentBank has 0=entailment,1=contradiction,2=neutral; "
            "GLUE's RTE has 0=entailment,1=not_entailment; WNLI has 0=no,1=yes.",
        )
    return (
        f"unknown label {written[:40]!r}",
        "Use YES, NO, entailment, contradiction or neutral, or explain yours with --labels WORD=yes,WORD=no.",
    )


def interpret(seen: set[Gold]) -> dict[Gold, tuple[bool | None, Label | None]]:
    """The two-way and three-way answer of each label, given all the labels of its file."""
    three_way = bool(seen & {Gold.CONTRADICTION, Gold.UNKNOWN}) and Gold.NOT_ENTAILMENT not in seen
    if {Gold.NO, Gold.CONTRADICTION} <= seen:
        three_way = False
    negative = {
        Gold.NO: Label.CONTRADICTION,
        Gold.NOT_ENTAILMENT: None,
        Gold.CONTRADICTION: Label.CONTRADICTION,
        Gold.UNKNOWN: Label.UNKNOWN,
        Gold.LETTER_N: Label.UNKNOWN if Gold.CONTRADICTION in seen else Label.CONTRADICTION,
    }
    return {
        Gold.UNLABELLED: (None, None),
        Gold.ENTAILMENT: (True, Label.ENTAILMENT if three_way else None),
        **{gold: (False, label if three_way else None) for gold, label in negative.items()},
    }
