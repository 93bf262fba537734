"""The texts of an experiment, for a parser that runs elsewhere."""

import hashlib
import logging
from collections.abc import Iterable
from pathlib import Path

from parsers.runtime.outputs import atomic_text

_log = logging.getLogger(__name__)


def write_texts(texts: Iterable[str], path: Path) -> None:
    """Write each distinct text on a line."""
    written: set[bytes] = set()
    with atomic_text(path) as stream:
        for text in texts:
            key = hashlib.blake2b(text.encode(), digest_size=12).digest()
            if text and key not in written:
                written.add(key)
                stream.write(f"{text.strip()}\n")
    _log.info("Wrote %s texts to %s.", f"{len(written):,}", path)
