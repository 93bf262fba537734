"""Words as tables of hashed attributes."""

from collections.abc import Iterable, Sequence

import numpy as np

from parsers.builtin.mst.batches import Batch, flat_forest, roots_of, word_rows
from parsers.clusters.clustering import CLUSTER_ATTRIBUTES, Clustering
from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Ints
from parsers.sentence import BLANK, Sentence
from parsers.text.memo import memoised_rows
from parsers.text.spelling import is_shouted, lower, normal_form, plain_forms, shape

_WORD_ATTRIBUTES = ("CPOSTAG", "POSTAG", "FEATS", "FORM", "LEMMA", "PREFIX", "SUFFIX", "SHAPE")
_ROOT_VALUE, _NO_WORD_VALUE = 1, 0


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
        places = word_rows(flat_forest(roots))
        table[places], table[-1] = words[done : done + len(places)], _NO_WORD_VALUE
        tables.append(table)
        done += len(places)
    return tables


def _forms(sentence: Sentence) -> list[str]:
    forms = plain_forms(sentence)
    return list(map(lower, forms)) if is_shouted(forms) else forms


def _describe(columns: tuple[str, str, str, str, str]) -> Iterable[int]:
    form, lemma, upos, xpos, feats = columns
    word = normal_form(form)
    coarse = xpos if upos == BLANK else upos  # a treebank may have only one of the two tags
    stem = word if lemma == BLANK else lower(lemma)
    texts = (coarse, f"{upos} {xpos}", feats, word, stem, word[:5], word[-3:], shape(form))
    return map(hash_text, texts)


_rows = memoised_rows(_describe, len(_WORD_ATTRIBUTES))
