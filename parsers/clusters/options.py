"""How clusters are made. Light to import, for the command line."""

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path


class Method(StrEnum):
    BROWN = "brown"
    HMM = "hmm"
    VECTORS = "vectors"
    SYN_LOW = "syn-low"
    SYN_HIGH = "syn-high"


class Layout(StrEnum):
    """How a file holds its text."""

    WORDS = "words"
    TEXT = "text"
    CONLLU = "conllu"


@dataclass(frozen=True, slots=True)
class ClusterOptions:
    method: Method = Method.BROWN
    layout: Layout = Layout.WORDS
    #: None is the method's usual number.
    classes: int | None = None
    least_count: int = 2
    most_vectors: int = 200_000
    #: The `phrase` model behind syntactic clusters; None is the shipped one.
    grammar: Path | None = None
    seed: int = 0
