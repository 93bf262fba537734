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
from parsers.text.batch import Batch, Tags
from parsers.text.clusters import CLUSTER_ATTRIBUTES, Clustering
from parsers.text.memo import memoised_rows
from parsers.text.spans import Spans
from parsers.text.spelling import lower, plain
from parsers.text.words import plain_column, recased

_WORD_ATTRIBUTES = ("CPOSTAG", "POSTAG", "FEATS", "FORM", "LEMMA", "PREFIX", "SUFFIX", "SHAPE")
_ROOT_VALUE, _NO_WORD_VALUE = 1, 0


class GoldBatch(NamedTuple):
    """A batch to learn from."""

    words: Ints
    roots: Ints
    heads: Ints


def roots_of(batch: Sequence[Sentence]) -> Ints:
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


def word_tables(batches: Sequence[Sequence[Sentence]], clusterings: Sequence[Clustering]) -> list[Ints]:
    """For each batch of tagged sentences, the attributes of its rows."""
    whole = Batch.of_tagged([sentence for batch in batches for sentence in batch])
    words = np.hstack([word_attributes(whole), *(source.columns(whole) for source in clusterings)])
    ends = np.cumsum([sum(map(len, batch)) for batch in batches])
    return [
        with_roots(own, roots_of(batch)) for batch, own in zip(batches, np.split(words, ends), strict=False)
    ]


def with_roots(words: Ints, roots: Ints) -> Ints:
    """From a table of some sentences' words, that of their rows."""
    table = np.full((roots[-1] + 1, words.shape[1]), _ROOT_VALUE, np.uint32)
    table[word_rows(flat_trees(roots))], table[-1] = words, _NO_WORD_VALUE
    return table


def word_attributes(batch: Batch) -> Ints:
    """For each word of a tagged batch, its `_WORD_ATTRIBUTES`."""
    forms = recased(plain_column(batch), batch.bounds, lambda own: list(map(lower, own)))
    words = Spans.of(forms.map(plain).values).normal_forms()
    parts = (words, words.prefixes(5), words.suffixes(3), Spans.of(forms.values).shapes())
    word, *spelling = (part.hashes()[forms.codes] for part in parts)
    lemma = Spans.of(batch.lemmas.values).lower().hashes()[batch.lemmas.codes]
    stem = np.where(lemma == hash_text(BLANK), word, lemma)
    return np.column_stack([_tag_rows(batch.tags.values)[batch.tags.codes], word, stem, *spelling])


def _describe_tags(tags: Tags) -> Iterable[int]:
    upos, xpos, feats = tags
    coarse = xpos if upos == BLANK else upos  # a treebank may have only one of the two tags
    return map(hash_text, (coarse, f"{upos} {xpos}", feats))


_tag_rows = memoised_rows(_describe_tags, 3)
