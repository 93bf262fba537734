"""Decide textual entailment by matching dependency graphs, and score parsers by it.

>>> import rte
>>> rte.check("The goat that Ann fed escaped.", "Ann fed the goat.").entailed
True
"""

import importlib
import logging
import sys
from typing import TYPE_CHECKING, Any

from rte.layers import claim_names
from rte.version import __version__ as __version__

if TYPE_CHECKING:
    from matching.verdict import Evidence, Label, Relation, Verdict
    from parsers.adapter import Adapter
    from parsers.formats.conllu import format_conllu
    from parsers.formats.parses import read_conll, read_ptb
    from parsers.runtime.errors import ParseFailure, RteError
    from parsers.sentence import Sentence, Token
    from rte.api import check, common_graph, judge, parse, run
    from rte.corpora import Pair, read_pairs

__all__ = [
    "Adapter",
    "Evidence",
    "Label",
    "Pair",
    "ParseFailure",
    "Relation",
    "RteError",
    "Sentence",
    "Token",
    "Verdict",
    "check",
    "common_graph",
    "format_conllu",
    "judge",
    "parse",
    "read_conll",
    "read_pairs",
    "read_ptb",
    "run",
]

# Imported on first use, so that `import rte` costs nothing.
_HOMES = {
    "matching.verdict": ("Evidence", "Label", "Relation", "Verdict"),
    "parsers.adapter": ("Adapter",),
    "parsers.runtime.errors": ("ParseFailure", "RteError"),
    "parsers.formats.conllu": ("format_conllu",),
    "parsers.formats.parses": ("read_conll", "read_ptb"),
    "parsers.sentence": ("Sentence", "Token"),
    "rte.api": ("check", "common_graph", "judge", "parse", "run"),
    "rte.corpora": ("Pair", "read_pairs"),
}


def __getattr__(name: str) -> Any:
    home = next((module for module, names in _HOMES.items() if name in names), None)
    if home is None:
        raise AttributeError(f"module 'rte' has no attribute '{name}'")
    if home not in sys.modules:
        _claim("parsers" if home.startswith("parsers.") else "matching")
    globals()[name] = getattr(importlib.import_module(home), name)
    display = importlib.import_module("parsers.runtime.display")
    display.as_html.register(display.Displayable, _draw)
    return globals()[name]


def _claim(layer: str) -> None:
    for file in claim_names(layer):
        logging.getLogger(__name__).warning(
            "rte-workbench has a package of the same name as %s, which can now not be imported. "
            "Rename that if you need both.",
            file,
        )


def _draw(thing: object) -> Any:
    _claim("web")
    return importlib.import_module("rte.notebook").draw(thing)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
