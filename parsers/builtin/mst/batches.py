"""Sentences laid end to end, so that one call of a kernel serves many.

A batch has a row for each sentence's root, followed by one for each of its words, and a last row that stands
for no word. Its trees are one array, `heads`, of each row's head; a row that is no word has the last row.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Ints
from parsers.sentence import BLANK, Sentence
from parsers.text.clusters import CLUSTER_ATTRIBUTES, Clustering
from parsers.text.memo import memoised_rows
from parsers.text.spelling import is_all_caps, lower, normal_form, plain_forms, shape

Batch = Sequence[Sentence]

_WORD_ATTRIBUTES = ("CPOSTAG", "POSTAG", "FEATS", "FORM", "LEMMA", "PREFIX", "SUFFIX", "SHAPE")
_ROOT_VALUE, _NO_WORD_VALUE = 1, 0


class GoldBatch(NamedTuple):
    """A batch to learn from."""

    words: Ints
    roots: Ints
    heads: Ints


def roots_of(batch: Batch) -> Ints:
    """The row of each sentence's root, and then the last row."""
    return np.cumsum([0, *(len(sentence) + 1 for sentence in batch)])


def flat_trees(roots: Ints) -> Ints:
    """The trees in which every word hangs from its root."""
    heads = np.empty(roots[-1] + 1, np.int64)
    heads[:-1] = roots[:-1].repeat(roots[1:] - roots[:-1])
    heads[roots] = roots[-1]
    return heads


def join_trees(roots: Ints, trees: Iterable[Sequence[int] | Ints]) -> Ints:
    """One array for some trees, each the heads of words 1 to n."""
    heads = flat_trees(roots)
    for root, tree in zip(roots.tolist(), trees, strict=False):
        heads[root + 1 : root + 1 + len(tree)] += tree
    return heads


def word_rows(heads: Ints) -> Ints:
    """The rows that are words."""
    return np.flatnonzero(heads != len(heads) - 1)


def attribute_names(clusterings: int) -> list[str]:
    """The columns of a table. Those of the second clustering are `CLUSTER4_2` and so on."""
    numbered = (f"{name}_{number}" for number in range(1, clusterings + 1) for name in CLUSTER_ATTRIBUTES)
    return [*_WORD_ATTRIBUTES, *numbered]


def word_tables(batches: Sequence[Batch], clusterings: Sequence[Clustering]) -> list[Ints]:
    """For each batch of tagged sentences, the attributes of its rows."""
    sentences = [sentence for batch in batches for sentence in batch]
    own = _rows(
        (form, token.lemma, token.upos, token.xpos, token.feats)
        for sentence in sentences
        for form, token in zip(_forms(sentence), sentence.tokens, strict=True)
    )
    words = np.hstack([own, *(source.columns(sentences) for source in clusterings)])
    tables, done = [], 0
    for roots in map(roots_of, batches):
        table = np.full((roots[-1] + 1, words.shape[1]), _ROOT_VALUE, np.uint32)
        rows = word_rows(flat_trees(roots))
        table[rows], table[-1] = words[done : done + len(rows)], _NO_WORD_VALUE
        tables.append(table)
        done += len(rows)
    return tables


def _forms(sentence: Sentence) -> list[str]:
    forms = plain_forms(sentence)
    return list(map(lower, forms)) if is_all_caps(forms) else forms


def _describe(columns: tuple[str, str, str, str, str]) -> Iterable[int]:
    form, lemma, upos, xpos, feats = columns
    word = normal_form(form)
    coarse = xpos if upos == BLANK else upos  # a treebank may have only one of the two tags
    stem = word if lemma == BLANK else lower(lemma)
    texts = (coarse, f"{upos} {xpos}", feats, word, stem, word[:5], word[-3:], shape(form))
    return map(hash_text, texts)


_rows = memoised_rows(_describe, len(_WORD_ATTRIBUTES))
