"""The `transformer` parser: a pre-trained encoder with low-rank adapters (Hu et al. 2022) under a biaffine
head (Dozat and Manning 2017).

An adapter is `down[rank, input]` and `up[output, rank]`, states are `[word, unit]`, and arc scores
`[head, dependent]`.
"""

from pathlib import Path

from parsers.builtin.biaffine.annotation import BiaffineParser
from parsers.learning.model_files import load_model
from parsers.runtime.extras import require_extra

#: `transformer+exact` computes in floats, at two thirds of the speed.
SWITCHES = ("exact",)
MAX_WORDS = 1000


def load(folder: Path, exact: bool = False) -> BiaffineParser:
    require_extra("transformer", "the parser 'transformer'")
    model = load_model(folder, "transformer")
    from parsers.builtin.transformer.inference import Scorer

    return BiaffineParser(model, Scorer(model, exact), MAX_WORDS)
