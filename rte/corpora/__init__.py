"""Files of text-hypothesis pairs, in the forms in which they are published and saved."""

from rte.corpora.dataset import Dataset, open_dataset, read_pairs, suite_pairs
from rte.corpora.pair import Pair

__all__ = ["Dataset", "Pair", "open_dataset", "read_pairs", "suite_pairs"]
