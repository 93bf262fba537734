"""The texts of an experiment, for a parser that runs elsewhere."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from parsers.runtime.outputs import atomic_text
from parsers.text.typography import plain_pair
from rte.corpora import Dataset


def write_texts(datasets: Iterable[Dataset], path: Path) -> int:
    """Write each distinct text and hypothesis on a line, as a parser would get it, and count them."""
    written: set[bytes] = set()
    with atomic_text(path) as stream:
        for pair in (pair for dataset in datasets for pair in dataset):
            for text in plain_pair(pair.text, pair.hypothesis):
                key = hashlib.blake2b(text.encode(), digest_size=12).digest()
                if text and key not in written:
                    written.add(key)
                    stream.write(f"{text.strip()}\n")
    return len(written)
