"""CoNLL-U straight from a parser's columns: what `format_valid` writes, without an object for each word."""

import unicodedata
from collections.abc import Sequence

import numpy as np

from parsers.formats.validity import are_tidy
from parsers.sentence import BLANK, GLUED
from parsers.text.batch import Batch
from parsers.text.column import Column
from parsers.text.segmentation import Segmentation


def needs_no_mending(batch: Batch) -> bool:
    """Words and spacing come from the tokeniser, so only what a model has learnt can be amiss."""
    lemmas = list(batch.lemmas.values)
    return (
        " ".join(lemmas).split() == lemmas
        and all(
            are_tidy((xpos, feats, "dep", BLANK, BLANK)) for _, xpos, feats in batch.tags.compact().values
        )
        and all(are_tidy((BLANK, BLANK, label, BLANK, BLANK)) for label in batch.labels.compact().values)
    )


def format_columns(parsed: Segmentation, comments: Sequence[str]) -> list[str]:
    """Each sentence, under a comment of its own."""
    batch = parsed.batch
    numbers = [str(number) for number in range(batch.lengths.max(initial=0) + 1)]
    columns: list[Column[str]] = [
        Column(numbers, batch.ids),
        batch.forms.map("\t".__add__),
        batch.lemmas.map("\t".__add__),
        batch.tags.map(lambda tags: "\t{}\t{}\t{}\t".format(*tags)),
        Column(numbers, batch.heads),
        batch.labels.map("\t".__add__),
        Column([f"\t_\t{BLANK}\n", f"\t_\t{GLUED}\n"], batch.glued.astype(np.int64)),
    ]
    cells = np.stack([np.array(column.values, object)[column.codes] for column in columns], axis=1)
    for number, span in parsed.multiword_tokens:
        line = f"{span.first}-{span.last}\t{span.form}\t_\t_\t_\t_\t_\t_\t_\t{span.misc}\n"
        cells[batch.bounds[number] + span.first - 1, 0] = f"{line}{span.first}"
    return [
        unicodedata.normalize(
            "NFC", f"# {comment}\n# text = {text}\n{''.join(cells[rows].ravel().tolist())}\n"
        )
        for comment, text, rows in zip(comments, parsed.texts, batch.rows(), strict=True)
    ]
