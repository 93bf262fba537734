"""Parsers can be trained on any language, but the entailment rules are for English."""

import logging

from parsers.builtin import BuiltinParser
from parsers.registry import Parser, shipped_parsers

_PROBE = "It was in the house and they had left"
_PROBE_CLASSES = "PRON AUX ADP DET NOUN CCONJ PRON AUX VERB"
_LEAST_AGREEMENT = 7
_log = logging.getLogger(__name__)


def warn_unless_english(parser: Parser) -> None:
    """Warn of a user's model that cannot tag the commonest English words."""
    if not isinstance(parser.adapter, BuiltinParser) or parser.spec in shipped_parsers():
        return
    (sentences,) = parser.adapter.parse([_PROBE])
    found = [token.upos for sentence in sentences for token in sentence]
    if sum(map(str.__eq__, found, _PROBE_CLASSES.split())) < _LEAST_AGREEMENT:
        _log.warning(
            "%s does not look like a model of English, and the entailment rules are for English only. "
            "`rte parse` and `rte score` take any language.",
            parser.name,
        )
