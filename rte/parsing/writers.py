"""The output formats of `rte parse`."""

import json
from collections.abc import Callable

from matching.alignment.evidence import relation_of
from parsers.formats.brackets import format_brackets
from parsers.formats.conllu import format_conllx
from parsers.formats.validity import format_valid
from parsers.graph import build_graph
from parsers.schemes import to_ud
from parsers.sentence import TOKEN_COLUMNS, Sentence, token_columns

JSON_VERSION = 1


def format_triples(sentence: Sentence) -> str:
    """The relations of the common graph, as head, role and dependent between tabs."""
    relations = map(relation_of, build_graph([to_ud(sentence)]).relations)
    lines = [f"# line = {sentence.line}", f"# text = {' '.join(sentence.text.split() or sentence.words)}"]
    lines += [f"{relation.head}\t{relation.role}\t{relation.dependent}" for relation in relations]
    return "\n".join([*lines, "\n"])


def format_json(sentence: Sentence) -> str:
    """One line of JSON Lines."""
    document = {
        "format_version": JSON_VERSION,
        "line": sentence.line,
        "text": sentence.text,
        "tokens": [dict(zip(TOKEN_COLUMNS, token_columns(token), strict=True)) for token in sentence],
        "confidences": sentence.confidences and [round(float(value), 4) for value in sentence.confidences],
        "tree": format_brackets(sentence).strip() if sentence.tree else None,
    }
    return json.dumps(document, ensure_ascii=False) + "\n"


WRITERS: dict[str, Callable[[Sentence], str]] = {
    "conllu": format_valid,
    "conllx": format_conllx,
    "ptb": format_brackets,
    "triples": format_triples,
    "json": format_json,
}
