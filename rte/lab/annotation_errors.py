"""Finding annotation errors by either method, and presenting them."""

from collections.abc import Mapping, Sequence
from typing import Any

from parsers.formats.treebank import sentence_id
from parsers.runtime.errors import unknown_name
from parsers.sentence import ROOT, Sentence
from rte.lab import three_parsers, variation
from rte.lab.corrections import Correction, planted_scores
from rte.tables import Table, percent

BOTH = "both"
METHODS = (three_parsers.METHOD, variation.METHOD, BOTH)


def find_errors(
    sentences: Sequence[Sentence], method: str, seed: int, jobs: int
) -> dict[str, list[Correction]]:
    """The corrections that each method proposes."""
    if method not in METHODS:
        raise unknown_name("method", method, METHODS)
    found = {}
    if method != variation.METHOD:
        found[three_parsers.METHOD] = three_parsers.parser_errors(sentences, seed, jobs)
    if method != three_parsers.METHOD:
        found[variation.METHOD] = variation.variation_errors(sentences)
    return found


def merged(found: Mapping[str, Sequence[Correction]]) -> list[Correction]:
    """One correction a word, in the treebank's order. Where the methods differ, the later one's is taken."""
    by_word: dict[tuple[int, int], Correction] = {}
    for corrections in found.values():
        for correction in corrections:
            earlier = by_word.get(correction[:2])
            agrees = earlier is not None and earlier.head == correction.head
            by_word[correction[:2]] = correction._replace(method=BOTH) if agrees else correction
    return sorted(by_word.values())


def describe(sentences: Sequence[Sentence], correction: Correction) -> dict[str, Any]:
    """A correction with all that is needed to find and judge it. `line` is where its sentence starts."""
    sentence = sentences[correction.sentence]
    token, words = sentence.tokens[correction.word - 1], sentence.words

    def arc(head: int, label: str) -> dict[str, Any]:
        return {"head": head, "head_form": "ROOT" if head == ROOT else words[head - 1], "label": label}

    return {
        "sentence": correction.sentence + 1,
        "sent_id": sentence_id(sentence),
        "line": sentence.line,
        "word": token.id,
        "form": token.form,
        "context": sentence.context(token.id),
        "annotated": arc(token.head, token.deprel),
        "proposed": arc(correction.head, correction.label),
        "method": correction.method,
    }


def error_table(errors: Sequence[dict[str, Any]], words: int) -> Table:
    """For the errors as `describe` gives them."""
    title = f"{len(errors):,} likely errors in {words:,} words"
    table = Table(title, ("line", "word", "context", "annotated", "proposed", "method"))
    for error in errors:
        arcs = ["{label} of {head} {head_form}".format(**error[side]) for side in ("annotated", "proposed")]
        table.rows.append((str(error["line"]), str(error["word"]), error["context"], *arcs, error["method"]))
    return table


def score_methods(
    planted: Sequence[Correction], found: Mapping[str, Sequence[Correction]]
) -> list[dict[str, Any]]:
    """A row for each method, and one for both if both ran."""
    rows = {**found, BOTH: merged(found)} if len(found) > 1 else found
    return [
        {"method": method, **planted_scores(planted, corrections)} for method, corrections in rows.items()
    ]


def planted_table(planted: int, results: Sequence[dict[str, Any]]) -> Table:
    """For the rows of `score_methods`."""
    table = Table(f"{planted:,} planted errors", ("method", "proposals", "found", "corrected", "precision"))
    for row in results:
        shares = (percent(row[name]) for name in ("recall", "corrected", "precision"))
        table.rows.append((row["method"], f"{row['proposed']:,}", *shares))
    return table
