"""What the built-in parsers share.

A built-in kind is a folder in this package with a `parser.py` that defines `load(folder) -> BuiltinParser`.
Its shipped model is `models/<kind>`. The names in its `SWITCHES`, if any, are further flags of `load`.
"""

from __future__ import annotations

import importlib
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from parsers.runtime.errors import unknown_name
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.sentence import Sentence

if TYPE_CHECKING:
    from parsers.text.pipeline import TextPipeline


class BuiltinParser(ABC):
    """An adapter that splits and tokenises with the shared text pipeline."""

    def __init__(self, pipeline: TextPipeline) -> None:
        self.pipeline = pipeline

    @abstractmethod
    def annotate(self, sentences: Sequence[Sentence]) -> None:
        """Give bare sentences their tags, lemmas and one rooted tree each, in place."""

    def parse(self, texts: Sequence[str]) -> list[list[Sentence]]:
        documents = self.pipeline.segment(texts)
        self.annotate([sentence for document in documents for sentence in document])
        return documents

    def parse_words(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        parses = [sentence.bare() for sentence in sentences]
        self.annotate(parses)
        return parses


def builtin_kinds() -> list[str]:
    """The names of the built-in parsers."""
    return sorted(path.parent.name for path in Path(__file__).parent.glob("*/parser.py"))


def load_builtin(
    kind: str, folder: Path | None = None, switches: Sequence[str] = (), **handed: object
) -> BuiltinParser:
    """A built-in parser with the model in `folder`, or its shipped English one. `load` gets `handed` too."""
    if kind not in builtin_kinds():
        raise unknown_name("parser", kind, builtin_kinds())
    module = importlib.import_module(f"{__name__}.{kind}.parser")
    known = getattr(module, "SWITCHES", ())
    for switch in switches:
        if switch not in known:
            raise unknown_name("parser", f"{kind}+{switch}", [kind, *(f"{kind}+{name}" for name in known)])
    flags = {switch.replace("-", "_"): True for switch in switches}
    parser: BuiltinParser = module.load(folder or SHIPPED_MODELS / kind, **flags, **handed)
    return parser
