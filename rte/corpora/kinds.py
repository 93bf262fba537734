"""Recognises the kind of a data set, which says what its labels mean and so which matcher suits it."""

import re
from collections.abc import Iterable

from rte.corpora.columns import plain

SEARCH = "search"

MATCHER_FOR_KIND = {
    "pete": "syntactic",
    "rte": "graded",
    SEARCH: "graded",
    "hans": "logical",
    "sick": "logical",
    "fracas": "logical",
    "snli": "logical",
    "med": "logical",
}

# Fields that only one kind's files have.
_TELLING_FIELDS = {
    "word1": "pete",
    "subcase": "hans",
    "relatednessscore": "sick",
    "entailmentjudgment": "sick",
    "fracasanswer": "fracas",
    "annotatorlabels": "snli",
    "sentence1binaryparse": "snli",
    "challenge": "rte",
}
_RTE_TASKS = {"ie", "ir", "qa", "sum", "cd", "mt", "pp", "rc"}
_NAME_OF_A_KIND = re.compile(r"(?<![a-z])(pete|hans|sick|fracas|snli|rte)(?![a-z])")
# Search tasks have under 5% of positive pairs; the others about half.
_SEARCH_MAX_POSITIVE_SHARE = 0.2


def recognise(
    file_name: str, first_record: dict[str, str], spellings: Iterable[str], positive_share: float | None
) -> str | None:
    """The kind that a file declares, or that its fields, its name or its labels give away."""
    fields = {plain(name): value.strip().lower() for name, value in first_record.items()}
    if fields.get("kind") in MATCHER_FOR_KIND:
        return fields["kind"]
    if "topic" in fields and positive_share is not None and positive_share <= _SEARCH_MAX_POSITIVE_SHARE:
        return SEARCH
    if "_monotone" in fields.get("genre", ""):
        return "med"
    for name, kind in _TELLING_FIELDS.items():
        if name in fields:
            return kind
    if fields.get("task") in _RTE_TASKS:
        return "rte"
    if named := _NAME_OF_A_KIND.search(file_name.lower()):
        return named[1]
    is_from_glue = "notentailment" in spellings and ("idx" in fields or "index" in fields)
    return "rte" if is_from_glue else None
