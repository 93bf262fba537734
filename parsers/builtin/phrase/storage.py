"""Grammars in the model format. A weight is stored as one byte, on a logarithmic scale."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from parsers.builtin.phrase.grammar import Backbone, Grammar, Layout
from parsers.builtin.phrase.lexicon import Lexicon
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model, pack_strings, unpack_strings

#: A step is a factor of 1.28. Weights below the lowest, 1e-8, become it: none is ever zero.
_STEP = 0.25
_LEVELS = 1e-8 * np.exp(_STEP * np.arange(256))


@dataclass(frozen=True, slots=True)
class Grammars:
    """All that split-merge training yields."""

    backbone: Backbone
    lexicon: Lexicon
    #: The unsplit grammar, and finer ones that only prune.
    coarse: Sequence[Grammar]
    voters: Sequence[Grammar]
    #: For each symbol and state of the first voter, the halves that it took at each split, as bits.
    histories: Sequence[Sequence[str]]


def grammars_to_model(grammars: Grammars) -> Model:
    """A model of the kind `grammars`."""
    backbone, lexicon = grammars.backbone, grammars.lexicon
    settings = {
        "symbols": " ".join(backbone.symbols),
        "tag_count": backbone.tag_count,
        "coarse": len(grammars.coarse),
        "voters": len(grammars.voters),
    }
    arrays = {
        "rules": backbone.rules,
        "words": pack_strings(lexicon.keys),
        "word_tags": lexicon.tags,
        "word_counts": lexicon.counts,
        "histories": pack_strings(" ".join(states) for states in grammars.histories),
    }
    for number, grammar in enumerate([*grammars.coarse, *grammars.voters]):
        arrays[f"states{number}"] = grammar.layout.states
        arrays[f"weights{number}"] = _levels_of(grammar.weights)
        arrays[f"emissions{number}"] = _levels_of(grammar.emissions)
    return Model("grammars", settings, arrays)


def grammars_from_model(model: Model) -> Grammars:
    """The reverse of `grammars_to_model`."""
    settings, arrays = model.settings, model.arrays
    backbone = Backbone(settings["symbols"].split(" "), settings["tag_count"], arrays["rules"])
    words = unpack_strings(arrays["words"])
    lexicon = Lexicon(words, arrays["word_tags"], arrays["word_counts"], len(backbone.symbols))
    grammars = [
        Grammar(
            Layout(backbone.rules, arrays[f"states{number}"]),
            _LEVELS[arrays[f"weights{number}"]],
            _LEVELS[arrays[f"emissions{number}"]],
        )
        for number in range(settings["coarse"] + settings["voters"])
    ]
    histories = [states.split(" ") for states in unpack_strings(arrays["histories"])]
    coarse = settings["coarse"]
    return Grammars(backbone, lexicon, grammars[:coarse], grammars[coarse:], histories)


def _levels_of(weights: Floats) -> Ints:
    return np.asarray(np.rint(np.log(weights.clip(_LEVELS[0], _LEVELS[-1]) / _LEVELS[0]) / _STEP), np.uint8)
