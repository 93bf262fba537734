"""The settings of `rte train phrase`."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class PhraseOptions:
    """How to train the phrase-structure parser."""

    cycles: int = 4
    grammars: int = 2
    markov_order: int = 0
    function_tags: bool = True
    seed: int = 0
    jobs: int = 1
