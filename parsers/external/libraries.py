"""Recognises the objects of spaCy and Stanza, without importing either."""

from typing import Any

from parsers.external.spacy_parser import SpacyParser, sentences_of_doc
from parsers.external.stanza_parser import StanzaParser, sentences_of_document
from parsers.sentence import Sentence


def as_adapter(parser: Any) -> Any:
    """An adapter for a spaCy `Language` or a Stanza `Pipeline`; anything else as it is."""
    if hasattr(parser, "pipe_names") and hasattr(parser, "vocab"):
        return SpacyParser(parser)
    return StanzaParser(parser) if hasattr(parser, "loaded_processors") else parser


def document_sentences(result: Any) -> list[Sentence] | None:
    """The sentences of a spaCy `Doc` or a Stanza `Document`; None for anything else."""
    if hasattr(result, "sents") and hasattr(result, "vocab"):
        return sentences_of_doc(result)
    return sentences_of_document(result) if hasattr(result, "iter_words") else None
